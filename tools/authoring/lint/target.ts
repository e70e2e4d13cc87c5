import { didYouMean, quoted, usageError } from "../../../engine/common/index.ts";
import type { Rulebook } from "../../../engine/interpreter/index.ts";
import { combinations, withDrafts } from "../../../engine/interpreter/index.ts";

export interface LintTarget {
  /** Only this rulebook. */
  rulebook?: string;
  /** With `rulebook`: only this draft, on the latest edition. */
  draft?: string;
  /** With `draft`: the ids of the amendments under it, where that is not the latest edition. */
  on?: readonly string[];
  /** With `draft`: further drafts that it is tried with. */
  stack?: readonly string[];
}

/** Reads "book", with "+draft" for each draft. */
export function lintTargetOf(rules?: string): LintTarget {
  if (rules === undefined) return {};
  const [, rulebook, named = ""] = /^([^@+]+)((?:\+[^+]+)*)$/.exec(rules.trim()) ?? [];
  const drafts = named.split("+").slice(1);
  if (rulebook)
    return { rulebook: rulebook.toLowerCase(), draft: drafts.pop(), ...(drafts.length > 0 && { stack: drafts }) };
  throw usageError("usage", `Cannot read ${quoted(rules)}. Name a rulebook, for all its editions, or rulebook+draft.`);
}

export function booksInLintTarget(ids: readonly string[], { rulebook }: LintTarget): readonly string[] {
  if (rulebook === undefined) return ids;
  if (ids.includes(rulebook)) return [rulebook];
  const held = `${didYouMean(rulebook, ids)} The rulebooks are: ${ids.join(", ")}.`;
  throw usageError("unknown-rulebook", `There is no rulebook ${quoted(rulebook)}.${held}`);
}

/** The sets of amendments to try: all that can bind a ship, or the one with the draft. */
export function editionsInLintTarget(
  rulebook: Rulebook,
  { draft, on, stack = [] }: LintTarget,
): ReturnType<typeof combinations> {
  if (on) return [rulebook.amendments.filter(({ id }) => id === draft || on.includes(id))];
  if (draft === undefined) return combinations(rulebook);
  const ids = rulebook.amendments.map(({ id }) => id);
  for (const id of [...stack, draft].filter((each) => !ids.includes(each))) {
    const mend = didYouMean(id, ids) || " Check its id, and --data.";
    throw usageError("unknown-name", `${rulebook.manifest.id} has no draft ${quoted(id)}.${mend}`);
  }
  if (stack.length > 0) return withDrafts(rulebook, [...stack, draft]);
  return combinations(rulebook).filter((set) => set.some(({ id }) => id === draft));
}
