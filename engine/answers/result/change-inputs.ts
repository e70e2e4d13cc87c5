// New values for inputs of a whole ship, as `check ship.yaml spacing=0.35` gives them.

import { groupBy } from "../../common/groups.ts";
import { didYouMean, quoted, usageError } from "../../common/problems.ts";
import type { Kind, Vocabulary } from "../../interpreter/2-validate/rules/vocabulary.ts";
import type { Member, Ship } from "../../interpreter/2-validate/ship/read.ts";
import { applyChanges, type Given, isShipField, type MemberChange } from "./given.ts";

/** A member has an input that it states, that has a default, or that goes with another input which it states. */
function has(kind: Kind, name: string): (member: Member) => boolean {
  const input = kind.inputs.get(name);
  const implying = [...kind.inputs.values()].filter(({ implies }) => implies === name).map((each) => each.name);
  const names = [name, ...implying, ...(input?.implies ? [input.implies] : [])];
  return ({ inputs }) => input?.default !== undefined || names.some((each) => each in inputs);
}

/** By the name of an input, the lists in which that name means something else than in the others. */
type OtherMeanings = Readonly<Record<string, readonly string[]>>;

function changesFor(
  { root, lists }: Vocabulary,
  members: Ship["lists"],
  written: string,
  raw: unknown,
  otherMeanings: OtherMeanings,
): MemberChange[] {
  const [name = "", list] = written.split(".").reverse();
  const among = [...lists.values()].filter((kind) => (list ?? kind.list) === kind.list);
  const declaring = among.filter((kind) => kind.inputs.has(name));
  if (declaring.length === 0 || written.split(".").length > 2) {
    const known = [...(list ? [] : root.inputs.keys()), ...among.flatMap((kind) => [...kind.inputs.keys()])];
    const mend = among.length > 0 ? didYouMean(name, known) : didYouMean(list ?? "", lists.keys());
    throw usageError("unknown-field", `Unknown input ${quoted(written)}.${mend}`);
  }
  const listed = declaring.filter((kind) => members[kind.list]?.length);
  if (listed.length === 0) {
    const homes = declaring.map((kind) => kind.list).join(" or ");
    throw usageError(
      "unknown-field",
      `${written} belongs to each of the ${homes}, and the ship lists none. Leave it out.`,
    );
  }
  const having = listed.filter((kind) => members[kind.list]?.some(has(kind, name)));
  // A list that is named takes the input on all its members.
  if (list || having.length === 0) return listed.map((kind) => ({ kind, given: { [name]: raw } }));
  const meant = having.filter((kind) => !otherMeanings[name]?.includes(kind.list));
  return (meant.length > 0 ? meant : having).map((kind) => ({ kind, given: { [name]: raw }, takes: has(kind, name) }));
}

/** If an input and the one that it implies are both given, they are set together, so that neither replaces the other. */
function withImplied(change: MemberChange, _: number, all: readonly MemberChange[]): MemberChange {
  const { kind, given } = change;
  const implies = (a: Given, b: Given): boolean =>
    Object.keys(a).some((name) => Object.hasOwn(b, kind.inputs.get(name)?.implies ?? ""));
  const linked = all.filter((each) => each.kind === kind && (implies(each.given, given) || implies(given, each.given)));
  return { ...change, given: Object.assign({}, ...linked.map((each) => each.given), given) };
}

/**
 * Takes a ship and new values by name, and returns the changed ship. Consequences of the change are worked out again,
 * and results from elsewhere are no longer used unless the change can only help them. `overridden` says what was set.
 *
 * A name that the ship itself has is the ship's. Any other is set on every member that has it, or on all members that
 * can take it if none has it. `frames.spacing` sets an input on every member of one list. A list under
 * `otherMeanings` is changed only if it is named, or if no other list has the input.
 */
export function changeInputs(
  vocabulary: Vocabulary,
  ship: Ship,
  given: Given,
  otherMeanings: OtherMeanings = {},
): Ship {
  const byOwner = groupBy(Object.entries(given), ([name]) => (isShipField(vocabulary, name) ? "ship" : "members"));
  return applyChanges(vocabulary, ship, Object.fromEntries(byOwner.get("ship") ?? []), (lists) =>
    (byOwner.get("members") ?? [])
      .flatMap(([name, raw]) => changesFor(vocabulary, lists, name, raw, otherMeanings))
      .map(withImplied),
  );
}
