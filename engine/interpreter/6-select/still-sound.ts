// An edition that adds amendments to a sound one is sound too, if what they touch is, and the rest sees no difference.

import type { Problem } from "../../common/problems.ts";
import type { Source } from "../2-validate/rules/source.ts";
import type { Vocabulary } from "../2-validate/rules/vocabulary.ts";
import type { Edition } from "../3-consolidate/consolidate.ts";
import { compileItems } from "../4-compile/compile.ts";
import { inferUnits } from "../units/clashes.ts";

/** All that other clauses can tell of some clauses and tables. */
interface Outside {
  /** A line for each value and check, and the name by which it is known. */
  offers: Map<string, string>;
  /** A line for each table key that declares no unit, with the unit that it is passed. All who pass it must agree. */
  guesses: string[];
}

/** Undefined if those items have a fault, or a clash of units. */
function outsideOf(source: Source, vocabulary: Vocabulary, edition: Edition, ids: Set<string>): Outside | undefined {
  const problems: Problem[] = [];
  const program = compileItems(source, vocabulary, edition, problems, ids);
  if (problems.length > 0) return undefined;
  const { clashes, measures, keys } = inferUnits(program);
  if (clashes.length > 0) return undefined;
  const offers = new Map<string, string>();
  for (const { kind, values, checks } of program.scopes.values()) {
    for (const [name, value] of values)
      if (ids.has(value.clause.id)) offers.set(JSON.stringify([kind.id, name, value.type, measures.get(value)]), name);
    for (const [name, check] of checks) if (ids.has(check.clause.id)) offers.set(`${kind.id} ${name}`, name);
  }
  return { offers, guesses: [...keys.values()].map((term) => JSON.stringify(term)) };
}

/** The ids of the clauses and tables that have one of these words anywhere but in their examples. */
function mentioning({ entries }: Edition, words: readonly string[]): string[] {
  if (words.length === 0) return [];
  return [...entries].flatMap(([id, { item }]) => {
    const text = JSON.stringify({ ...item, examples: undefined });
    return words.some((word) => text.includes(word)) ? id : [];
  });
}

/**
 * `after` has the amendments of `before`, and then others. False means only that the whole must be compiled to know.
 * How long a chain of values has grown is not judged here, but wherever that chain is compiled.
 */
export function isStillSound(source: Source, vocabulary: Vocabulary, before: Edition, after: Edition): boolean {
  const added = after.amendments.slice(before.amendments.length);
  if (after.renames.length > before.renames.length || added.some(({ choices }) => choices)) return false;
  const touched = [...after.history].flatMap(([id, revisions]) =>
    revisions.some(({ amendment }) => added.includes(amendment)) ? id : [],
  );
  const deleted = touched.filter((id) => !after.entries.has(id));
  if (mentioning(after, deleted).length > 0) return false;
  // A table has no type or unit of its own: each formula that reads it finds them afresh.
  const tables = touched.filter((id) => [...before.tables, ...after.tables].some((table) => table.id === id));
  const ids = new Set([...touched, ...mentioning(after, tables)]);
  const now = outsideOf(source, vocabulary, after, ids);
  const then = now && outsideOf(source, vocabulary, before, ids);
  if (!now || !then || !now.guesses.every((line) => then.guesses.includes(line))) return false;
  const changed = [...then.offers, ...now.offers].flatMap(([line, name]) =>
    then.offers.has(line) && now.offers.has(line) ? [] : name,
  );
  return mentioning(after, changed).every((id) => ids.has(id));
}
