import { didYouMean, quoted, usageError } from "../../../engine/common/index.ts";
import type { Rulebook } from "../../../engine/interpreter/index.ts";
import { combinations, dayOf, withDrafts } from "../../../engine/interpreter/index.ts";

/** What `lint` or `test` is asked to examine. */
export interface LintTarget {
  /** Only this rulebook. */
  rulebook?: string;
  /** With `rulebook`: only this draft, on the latest edition. */
  draft?: string;
  /** With `draft`: the ids of the amendments under it, where that is not the latest edition. */
  on?: readonly string[];
  /** With `draft`: the day of the edition under it, where that is not the latest. */
  pinned?: string;
  /** With `draft`: further drafts that it is tried with. */
  stack?: readonly string[];
}

/** Reads "book", "book+draft" or "book@YYYY-MM-DD+draft". No text at all means every rulebook. */
export function lintTargetOf(rules?: string): LintTarget {
  if (rules === undefined) return {};
  const [, rulebook, day, named = ""] = /^([^@+]+)(?:@([^+]+)(?=\+))?((?:\+[^+]+)*)$/.exec(rules.trim()) ?? [];
  const drafts = named.split("+").slice(1);
  if (rulebook)
    return {
      rulebook: rulebook.toLowerCase(),
      draft: drafts.pop(),
      ...(drafts.length > 0 && { stack: drafts }),
      ...(day && { pinned: dayOf(day, "The edition's date") }),
    };
  throw usageError("usage", `Cannot read ${quoted(rules)}. Name a rulebook, for all its editions, or rulebook+draft.`);
}

/** The ids of the rulebooks to examine. It throws if the target names one that does not exist. */
export function booksInLintTarget(ids: readonly string[], { rulebook }: LintTarget): readonly string[] {
  if (rulebook === undefined) return ids;
  if (ids.includes(rulebook)) return [rulebook];
  const known = `${didYouMean(rulebook, ids)} The rulebooks are: ${ids.join(", ")}.`;
  throw usageError("unknown-rulebook", `There is no rulebook ${quoted(rulebook)}.${known}`);
}

/** The sets of amendments to try: all that can apply to a ship, or those with the draft. */
export function editionsInLintTarget(
  rulebook: Rulebook,
  { draft, on, pinned, stack = [] }: LintTarget,
): ReturnType<typeof combinations> {
  if (on) return [rulebook.amendments.filter(({ id }) => id === draft || on.includes(id))];
  if (draft === undefined) return combinations(rulebook);
  const ids = rulebook.amendments.map(({ id }) => id);
  for (const id of [...stack, draft].filter((each) => !ids.includes(each))) {
    const mend = didYouMean(id, ids) || " Check its id, and --data.";
    throw usageError("unknown-name", `${rulebook.manifest.id} has no draft ${quoted(id)}.${mend}`);
  }
  const isDated = rulebook.amendments.some(({ id, effective }) => id === draft && effective);
  if (!isDated || pinned || stack.length > 0) return withDrafts(rulebook, [...stack, draft], pinned);
  return combinations(rulebook).filter((set) => set.some(({ id }) => id === draft));
}
