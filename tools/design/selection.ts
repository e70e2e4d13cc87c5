// Which members are sized, when the user does not want all of them to change.

import { checkEach, combine } from "../../engine/answers/check/index.ts";
import { didYouMean, quoted, usageError } from "../../engine/common/index.ts";
import type { CheckResult, EditionOptions, RuleData, Run, Ship } from "../../engine/interpreter/index.ts";
import type { Design, Sizing } from "./load.ts";
import type { SizedMember } from "./sized.ts";
import { someOf } from "./some-of.ts";

export interface MemberSelection {
  /** Size only these members. Each entry is a member's id, or the name of a whole list. */
  members?: readonly string[];
  /** Size only the members that fail a check which their size decides. With `members`, it chooses among those. */
  failing?: boolean;
}

/** Returns the names of the checks that a kind of member is sized by. */
export const sizingChecks = (sizing?: Sizing): string[] => [
  ...(sizing?.checks ?? []),
  ...(sizing?.choose?.checks ?? []),
];

export interface SizableMember {
  id: string;
  list: string;
  fails: boolean;
}

/** Takes a ship and its checks. Returns each member that can be sized, and whether a check of its size fails. */
export function sizableMembers({ sizings }: Design, ship: Ship, checks: readonly CheckResult[]): SizableMember[] {
  const failed = checks.filter(({ status }) => status === "fail");
  return sizings.flatMap((sizing) => {
    const [{ list }, own] = [sizing.kind, sizingChecks(sizing)];
    const failing = new Set(failed.filter(({ name }) => own.includes(name)).map(({ subject }) => subject));
    return (ship.lists[list] ?? []).map(({ id }) => ({ id, list, fails: failing.has(id) }));
  });
}

function namedMembers(design: Design, ship: Ship, names: readonly string[]): Set<string> {
  const lists = design.sizings.map(({ kind }) => kind.list);
  const ids = new Set(sizableMembers(design, ship, []).map(({ id }) => id));
  return new Set(
    names.flatMap((written) => {
      const name = written.trim().normalize();
      if (ids.has(name)) return name;
      if (lists.includes(name)) return (ship.lists[name] ?? []).map(({ id }) => id);
      const mend = didYouMean(name, [...ids, ...lists]) || " Give the id of a member, or the name of a list.";
      throw usageError("unknown-name", `${quoted(name)} is not among the ship's ${lists.join(", ")}.${mend}`);
    }),
  );
}

/** Returns the ids of the members that a request selects, or undefined if it asks for all of them. */
export async function selectMembers(
  data: RuleData,
  design: Design,
  ship: Ship,
  { members, failing, rules, asOf }: MemberSelection & EditionOptions,
): Promise<Set<string> | undefined> {
  const named = members && namedMembers(design, ship, members);
  if (!failing) return named;
  const { checks } = combine(await checkEach(data, ship, { rules, asOf }));
  const failed = sizableMembers(design, ship, checks).filter(({ id, fails }) => fails && (named?.has(id) ?? true));
  return new Set(failed.map(({ id }) => id));
}

/** Returns whether one of the rulebooks has a check that this kind of member can be sized by. */
export const canBeSized = (runs: readonly Run[], { kind, needed_by: checks }: Sizing): boolean =>
  runs.some(({ program }) => checks.some((name) => program.scopes.get(kind.id)?.checks.has(name)));

/** Returns the warnings for a selection that is empty, or that has members for which no size was looked for. */
export function selectionWarnings(
  { design, runs }: { design: Design; runs: readonly Run[] },
  selected: ReadonlySet<string>,
  rows: readonly SizedMember[],
  { failing }: MemberSelection,
): string[] {
  if (selected.size === 0)
    return [`There is nothing to size: no member ${failing ? "fails a check of its size" : "is selected"}.`];
  const tried = new Set(rows.filter(({ status }) => status !== "follows").map(({ id }) => id));
  return design.sizings.flatMap((sizing) => {
    const kept = (runs[0]?.members(sizing.kind) ?? [])
      .map(({ id }) => id)
      .filter((id) => selected.has(id) && !tried.has(id));
    const reason = canBeSized(runs, sizing)
      ? `the ship gives results that hold only for that size. To size it, remove ${sizing.settle?.unless_given.join(" and ")}`
      : `${sizing.kind.title.toLowerCase()} cannot be sized under these rules. Change it by hand`;
    return kept.length > 0 ? `${someOf(kept)}: the size stays as it is, because ${reason}.` : [];
  });
}
