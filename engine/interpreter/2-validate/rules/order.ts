// The order in which amendments are applied: by day, and within a day each after those that it depends on.

import { memoize } from "../../../common/memoize.ts";
import { type Amendment, type Change, OPERATIONS } from "../../../common/model.ts";
import { entryName, stepFor, stepsOf } from "./address.ts";

/** What a corrigendum to the base edition writes under `corrects`. */
export const BASE = "base";

/** The id of the clause or table that a change names. */
export function targetOf(change: Change): string | undefined {
  for (const operation of OPERATIONS) if (change[operation] !== undefined) return change[operation];
  return undefined;
}

const plain = (part: unknown): string => JSON.stringify(part ?? null).replace(/[\s"]/g, "");

/** The part of its clause or table that a change names. An open step stands for every row. */
function spotOf(change: Change): (string | undefined)[] {
  const { at, row, column, renumber, rename, old } = change;
  if (renumber !== undefined) return ["clause"];
  if (at !== undefined) {
    const steps = stepsOf(at);
    const isNewEntry = (change.before ?? change.after) !== undefined;
    return isNewEntry ? [...steps, stepFor(steps.at(-1), entryName(steps.at(-1), change.new))] : steps;
  }
  if (row === undefined && column === undefined) return rename === undefined ? [] : ["values", String(old)];
  return ["rows", ...[row, column].map((heading) => (heading === undefined ? undefined : plain(heading)))];
}

/** Whether two changes touch the same part of the rules. */
export function overlap(a: Change, b: Change): boolean {
  if (targetOf(a) !== targetOf(b)) return false;
  const [first, second] = [spotOf(a), spotOf(b)];
  return first.every((step, i) => !step || !second[i] || step === second[i]);
}

/** The ids that an amendment says come before it. */
export const declaredBefore = ({ follows = [], corrects }: Amendment): string[] => [follows, corrects ?? []].flat();

/** Whether one amendment changes what the other wrote. */
function quotes(later: Amendment, earlier: Amendment): boolean {
  // What is put into a list, or in the place of something deleted, does not tell the new from the old.
  const isNew = (made: Change): boolean =>
    made.add !== undefined &&
    !/\/(\d+|\(end\))$/.test(made.at ?? "") &&
    !earlier.changes.some((each) => each.delete && overlap(each, made));
  const takesUp = (change: Change, made: Change): boolean =>
    overlap(change, made) &&
    (plain(spotOf(change)) === plain(spotOf(made))
      ? change.old !== undefined && plain(change.old) === plain(made.new)
      : isNew(made) && spotOf(change).length >= spotOf(made).length);
  return later !== earlier && later.changes.some((change) => earlier.changes.some((made) => takesUp(change, made)));
}

const quotesOf = memoize((later: Amendment) => memoize((earlier: Amendment) => quotes(later, earlier)));

/** Whether an amendment needs another before it: it says so, or its changes show it. */
export const buildsOn = (later: Amendment, earlier: Amendment): boolean =>
  declaredBefore(later).includes(earlier.id) || (quotesOf(later)(earlier) && !quotesOf(earlier)(later));

/** Each after those that it needs, and otherwise as given. Nothing if they need each other in a circle. */
function sorted<A>(given: readonly A[], needs: (later: A, earlier: A) => boolean): A[] | undefined {
  const order: A[] = [];
  for (let left = given; left.length > 0; left = left.filter((each) => !order.includes(each))) {
    const next = left.find((each) => !left.some((other) => needs(each, other)));
    if (!next) return undefined;
    order.push(next);
  }
  return order;
}

/** The day by which an amendment is ordered. A corrigendum may be issued before what it corrects takes effect. */
export function orderingDay(amendment: Amendment, all: readonly Amendment[]): string {
  const corrected = all.find(({ id }) => id === amendment.corrects)?.effective ?? "";
  return [corrected, amendment.effective ?? "9999-12-31"].sort()[1] as string;
}

/**
 * Sorts amendments into the order in which they are applied. Where nothing else decides, the names of the files do.
 *
 * @returns nothing if they follow each other in a circle
 */
export function inOrder<A extends Amendment & { file: string }>(amendments: readonly A[]): A[] | undefined {
  const day = (amendment: A): string => orderingDay(amendment, amendments);
  const key = (amendment: A): string => day(amendment) + amendment.file.replace(/\.ya?ml$/, "");
  const byDay = amendments.toSorted((a, b) => (key(a) < key(b) ? -1 : 1));
  const declared = (later: A, earlier: A): boolean => declaredBefore(later).includes(earlier.id);
  return (
    sorted(byDay, (later, earlier) => (day(later) === day(earlier) ? buildsOn : declared)(later, earlier)) ??
    sorted(byDay, declared)
  );
}
