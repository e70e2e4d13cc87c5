// Brings up to date what a draft points at by number: the clauses that its prose cites, and the examples that it retires.

import { typedCitations } from "../../../engine/answers/show/index.ts";
import { type Change, type Clause, type Example, isRecord } from "../../../engine/common/index.ts";
import { type Edition, partAt, proseIn, sameContent, stepsOf, targetOf } from "../../../engine/interpreter/index.ts";
import { exampleName, readExampleName } from "../lint/retired.ts";

/** The edition that the author meant the draft to give, and the one that it gives now. */
export interface Editions {
  intended: Edition;
  merged: Edition;
}

/** A printed number that a text cited, and the number that the same clause or table has now. */
export type Renumbering = [old: string, fresh: string];

function renumbered(text: string, from: string, { intended, merged }: Editions, made: Renumbering[]): string {
  const spans = [...intended.entries].flatMap(([id, { item }]) => {
    const fresh = merged.entries.get(id)?.item.clause;
    if (fresh === undefined || fresh === item.clause) return [];
    return typedCitations(text, item.clause, from, merged.rulebook.manifest).map((span) => ({
      ...span,
      id,
      old: item.clause,
      fresh,
    }));
  });
  return spans
    .sort((a, b) => b.start - a.start)
    .reduce((result, { start, end, id, old, fresh }) => {
      // A citation may leave out the words that begin the number. If those have changed too, the id says it best.
      const lead = old.slice(0, Math.max(0, old.length - (end - start)));
      made.push([old, fresh]);
      return (
        result.slice(0, start) + (fresh.startsWith(lead) ? fresh.slice(lead.length) : `@(${id})`) + result.slice(end)
      );
    }, text);
}

/** The change with the present numbers in the prose that it writes, and the numbers that were replaced. */
export function withPresentNumbers(change: Change, editions: Editions): { change: Change; numbers: Renumbering[] } {
  const from = editions.intended.entries.get(targetOf(change) ?? "")?.item.clause ?? "";
  const numbers: Renumbering[] = [];
  const field = stepsOf(change.at ?? "")
    .slice(-2)
    .reduceRight<unknown>((part, step) => ({ [step]: part }), change.new);
  const prose = new Set(proseIn(field as Clause).map(({ text }) => text));
  const rewrite = (part: unknown): unknown => {
    if (typeof part === "string") return prose.has(part) ? renumbered(part, from, editions, numbers) : part;
    if (Array.isArray(part)) return part.map(rewrite);
    return isRecord(part)
      ? Object.fromEntries(Object.entries(part).map(([name, each]) => [name, rewrite(each)]))
      : part;
  };
  return { change: { ...change, new: rewrite(change.new) }, numbers };
}

/** A draft's `retires`, counted among the examples as they stand now. An example that has gone is left out. */
export function presentRetires(retires: readonly string[], { intended, merged }: Editions): string[] {
  return retires.flatMap((name) => {
    const { owner, index } = readExampleName(name);
    const [then, now = []] = [intended, merged].map(
      ({ entries }) => partAt(entries.get(owner)?.item, ["examples"]) as Example[] | undefined,
    );
    const example = then?.[index ?? -1];
    if (!example || index === undefined) return name;
    const isIt = (other?: Example): boolean => sameContent([other?.from, other?.given], [example.from, example.given]);
    // An example whose inputs were only rewritten is still at its place.
    const stays = isIt(now[index]) || (then.length <= now.length && !now.some(isIt));
    const found = stays ? index : now.findIndex(isIt);
    return found < 0 ? [] : exampleName(owner, found);
  });
}
