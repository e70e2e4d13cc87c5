// What stands in the way of a verdict: missing inputs, texts that are not included, and cases left to the society.

import { groupBy } from "../../../engine/common/index.ts";
import type { CheckResult, Unresolved } from "../../../engine/interpreter/index.ts";
import { type Block, paragraph } from "../render/document.ts";
import { shortList, type TextOptions } from "./blocks.ts";
import { count, some, unique } from "./words.ts";

/** The first word of a check's topic: "hull" for "hull/plating". */
const mainTopic = ({ topic }: CheckResult): string => topic.split("/")[0] ?? topic;

/** Returns a list with each reason once, after the subjects and checks that it is given for. */
export function reasons(rows: readonly (CheckResult | Unresolved)[], options: TextOptions): Block[] {
  const explained = rows.filter(({ reason }) => reason);
  const items = [...groupBy(explained, ({ reason }) => reason ?? "")].map(([reason, group]) => {
    const subjects = some(unique(group.map(({ subject }) => subject)), options.all ? Infinity : 5);
    const clauses = some(unique(group.map(({ clause }) => `[${clause}]`)), 3);
    const titles = new Set(group.map(({ title }) => title));
    return `${subjects}: ${titles.size === 1 ? `${group[0]?.title} ` : ""}${clauses}: ${reason}`;
  });
  return shortList(items, options);
}

/** The input that most checks need and nothing else besides. Between equals, the one that most checks need at all. */
function mostUseful(rows: readonly CheckResult[]): Block[] {
  const needs = rows.flatMap(({ missing = [] }) => missing.map((name) => ({ name, isAlone: missing.length === 1 })));
  const [best] = [...groupBy(needs, ({ name }) => name)]
    .map(([name, own]) => ({ name, needed: own.length, decided: own.filter(({ isAlone }) => isAlone).length }))
    .sort((a, b) => b.decided - a.decided || b.needed - a.needed);
  if (!best || best.needed < 2) return [];
  const alone = best.decided > 0 ? `, and for ${best.decided} it is the only input that is missing` : "";
  return [paragraph(`Give ${best.name} first: ${count(best.needed, "check needs", "checks need")} it${alone}.`)];
}

/** Returns the input to give first, and then an entry for each topic with the inputs that its checks need. */
export function missingInputs(rows: readonly CheckResult[], options: TextOptions): Block[] {
  const { all } = options;
  const items = [...groupBy(rows, all ? ({ topic }) => topic : mainTopic)].map(([topic, group]) => {
    const needs = group.flatMap(({ subject, missing = [] }) => missing.map((name) => ({ name, subject })));
    const names = [...groupBy(needs, ({ name }) => name)].map(([name, entries]) => {
      const members = unique(entries.map(({ subject }) => subject)).filter((subject) => subject !== "ship");
      if (members.length === 0) return name;
      return `${name} (${all || members.length <= 3 ? members.join(", ") : count(members.length, "member")})`;
    });
    return `${topic}, ${count(group.length, "check")}: ${some(names, all ? Infinity : 5)}`;
  });
  return [...mostUseful(rows), ...shortList(items, options)];
}
