import { didYouMean, quoted, usageError } from "../../common/problems.ts";
import type { Rulebook } from "../../interpreter/2-validate/rules/rulebook.ts";
import { combinations } from "../../interpreter/6-select/combinations.ts";

export interface Scope {
  /** Only this rulebook. */
  rulebook?: string;
  /** With `rulebook`: only this draft, on the latest edition. */
  draft?: string;
  /** With `draft`: the ids of the amendments under it, where that is not the latest edition. */
  on?: readonly string[];
}

/** Reads "book" or "book+draft". */
export function scopeOf(rules?: string): Scope {
  if (rules === undefined) return {};
  const [, rulebook, draft] = /^([^@+]+)(?:\+([^+]+))?$/.exec(rules.trim()) ?? [];
  if (rulebook) return { rulebook: rulebook.toLowerCase(), draft };
  throw usageError("usage", `Cannot read ${quoted(rules)}. Name a rulebook, for all its editions, or rulebook+draft.`);
}

export function booksInScope(ids: readonly string[], { rulebook }: Scope): readonly string[] {
  if (rulebook === undefined) return ids;
  if (ids.includes(rulebook)) return [rulebook];
  const held = `${didYouMean(rulebook, ids)} The rulebooks are: ${ids.join(", ")}.`;
  throw usageError("unknown-rulebook", `There is no rulebook ${quoted(rulebook)}.${held}`);
}

/** The sets of amendments to try: all that can bind a ship, or the one with the draft. */
export function editionsInScope(rulebook: Rulebook, { draft, on }: Scope): ReturnType<typeof combinations> {
  if (on) return [rulebook.amendments.filter(({ id }) => id === draft || on.includes(id))];
  const sets = combinations(rulebook).filter((set) => draft === undefined || set.some(({ id }) => id === draft));
  if (sets.length > 0) return sets;
  const mend =
    didYouMean(
      String(draft),
      rulebook.amendments.map(({ id }) => id),
    ) || " Check its id, and --data.";
  throw usageError("unknown-name", `${rulebook.manifest.id} has no draft ${quoted(draft)}.${mend}`);
}
