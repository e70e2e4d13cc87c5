// What has changed between the edition that an author saw and the one to which the amendment is applied, and by what.

import type { FiledAmendment } from "../2-validate/rules/amendments.ts";
import type { EditionBuilder, View } from "./builder.ts";
import type { Item } from "./change.ts";
import { sameContent } from "./old.ts";
import { versionsOf } from "./versions.ts";

export type Cause =
  /** An `absent` amendment is one that the author saw, and that this edition does not have. */
  | { kind: "amendment" | "absent"; id: string }
  | { kind: "correction"; date: string; reason: string }
  /** The rule files were edited, and `lint --record` has not been run since. */
  | { kind: "unrecorded" };

/** A change to one clause or table. It has no `before` if it was added, and no `after` if it was deleted. */
export interface Move {
  id: string;
  before?: Item;
  after?: Item;
  cause: Cause;
}

/** A cause as the subject of a sentence: "amendment A". */
export function causeText(cause: Cause): string {
  if (cause.kind === "correction") return `the correction of ${cause.date}`;
  if (cause.kind === "unrecorded") return "an unrecorded edit of the rule files";
  return cause.kind === "absent" ? `leaving out amendment ${cause.id}` : `amendment ${cause.id}`;
}

/** The editions on the way from `view` to the present version with `amendments`, each with what leads to it. */
function route(
  { source, past }: Pick<EditionBuilder, "source" | "past">,
  view: View,
  amendments: readonly FiledAmendment[],
): [View, Cause][] {
  const steps: [View, Cause][] = [];
  for (let age = view.age - 1; age >= 0; age -= 1) {
    const record = versionsOf(source, past.present)[age]?.record;
    const cause: Cause = record
      ? { kind: "correction", date: record.date, reason: record.reason.trim() }
      : { kind: "unrecorded" };
    steps.push([{ age, amendments: view.amendments }, cause]);
  }
  const ids = new Set(view.amendments.map(({ id }) => id));
  const stepTo = (cause: Cause): number =>
    steps.push([{ age: 0, amendments: past.known.filter(({ id }) => ids.has(id)) }, cause]);
  for (const { id } of view.amendments.toReversed())
    if (!amendments.some((each) => each.id === id) && ids.delete(id)) stepTo({ kind: "absent", id });
  for (const { id } of amendments) if (!ids.has(id) && ids.add(id)) stepTo({ kind: "amendment", id });
  return steps;
}

/** Every change to a clause or table between `view` and the present version with `amendments`, the oldest first. */
export function movesSince(
  context: Pick<EditionBuilder, "source" | "past">,
  view: View,
  amendments: readonly FiledAmendment[],
): Move[] {
  let earlier = context.past.build(view).entries;
  return route(context, view, amendments).flatMap(([next, cause]) => {
    const [from, to] = [earlier, context.past.build(next).entries];
    earlier = to;
    return [...new Set([...from.keys(), ...to.keys()])].flatMap((id) => {
      const [before, after] = [from.get(id)?.item, to.get(id)?.item];
      return sameContent(before, after) ? [] : { id, before, after, cause };
    });
  });
}
