// The topics that a check can be narrowed to, such as "hull" or "plating".

import type { Clause } from "../../common/model.ts";
import { didYouMean, quoted, usageError } from "../../common/problems.ts";
import type { Edition } from "../../interpreter/3-consolidate/consolidate.ts";
import { topicOf } from "../../interpreter/5-evaluate/evaluate-check.ts";

/** Whether a topic such as "hull/plating" is the one that is wanted, or has it as one of its words. */
const isUnder = (topic: string, wanted: string): boolean => `/${topic}/`.includes(`/${wanted}/`);

const topicsOf = ({ clauses }: Edition): string[] =>
  clauses.filter((clause) => clause.values || clause.checks).map(topicOf);

/** Returns those of the wanted topics that an edition has. */
export function topicsIn(edition: Edition, wanted: readonly string[]): string[] {
  const topics = topicsOf(edition);
  return wanted.filter((each) => topics.some((topic) => isUnder(topic, each)));
}

/** Throws a usage error if a wanted topic is in none of the editions. */
export function checkTopics(editions: readonly Edition[], wanted: readonly string[]): void {
  const unknown = wanted.find((each) => editions.every((edition) => topicsIn(edition, [each]).length === 0));
  if (unknown === undefined) return;
  const topics = [...new Set(editions.flatMap(topicsOf))].sort();
  const mend = didYouMean(
    unknown,
    topics.flatMap((topic) => topic.split("/")),
  );
  throw usageError(
    "unknown-topic",
    `There is no topic ${quoted(unknown)}.${mend} Use any word of: ${topics.join(", ")}.`,
  );
}

/** Whether a clause falls under one of the wanted topics. With none wanted, every clause does. */
export const isWanted = (clause: Clause, wanted: readonly string[]): boolean =>
  wanted.length === 0 || wanted.some((each) => isUnder(topicOf(clause), each));
