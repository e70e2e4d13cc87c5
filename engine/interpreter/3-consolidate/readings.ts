// What an amendment would mean in each edition that its author may have seen.

import { memoize } from "../../common/memoize.ts";
import type { Change, Clause } from "../../common/model.ts";
import { unlessFault } from "../../common/problems.ts";
import { isPosition, stepsOf } from "../2-validate/rules/address.ts";
import type { FiledAmendment } from "../2-validate/rules/amendments.ts";
import type { Entry } from "../2-validate/rules/rulebook.ts";
import { type Applied, apply } from "./apply.ts";
import type { EditionBuilder, View } from "./builder.ts";
import { allViews, certainView, possibleViews } from "./views.ts";

/** An amendment, applied to one edition exactly as it is written. */
export interface Reading {
  view: View;
  /** That edition before the amendment, and its clauses and tables after it. */
  seen: EditionBuilder;
  result: ReadonlyMap<string, Entry>;
  /** What each change did there, by its index. A change that does not fit has no entry. */
  steps: ReadonlyMap<number, Applied[]>;
  /** How many signs there are that the author did not see this edition. */
  misfits: number;
}

type Context = Pick<EditionBuilder, "source" | "amendments" | "past">;

/** The changes that an amendment makes in an edition, each with its index. */
export function dueChanges({ amendments }: Pick<Context, "amendments">, amendment: FiledAmendment): [number, Change][] {
  const has = (id: string): boolean => amendments.some((each) => each.id === id);
  return [...amendment.changes.entries()].filter(
    ([, { since, until }]) => (!since || has(since)) && !(until && has(until)),
  );
}

/** Whether a change depends on the order of a list, of rows or of columns. */
const countsPositions = ({ at, row, new: fresh }: Change): boolean =>
  at === undefined ? row !== undefined && Array.isArray(fresh) : stepsOf(at).some(isPosition);

function read(context: Context, amendment: FiledAmendment, view: View): Reading {
  const seen = context.past.build(view);
  const result = new Map(seen.entries);
  const steps = new Map<number, Applied[]>();
  const due = dueChanges(context, amendment);
  for (const [index, change] of due) {
    const place = { file: amendment.file, path: ["changes", index] };
    unlessFault(() => steps.set(index, apply(result, seen.rulebook, change, place)));
  }
  // An author who uses a value's former name has not seen the edition that renamed it.
  const formerNames = seen.renames.filter(
    ({ old }) =>
      ![...result.values()].some(({ item }) => (item as Clause).values?.[old]) &&
      due.some(([, change]) => new RegExp(`\\b${old}\\b`).test(JSON.stringify(change.new) ?? "")),
  );
  return { view, seen, result, steps, misfits: due.length - steps.size + formerNames.length };
}

function fewestMisfits(readings: readonly Reading[]): Reading[] {
  const least = Math.min(...readings.map(({ misfits }) => misfits));
  return readings.filter(({ misfits }) => misfits === least);
}

export interface Readings {
  /** Set if the lock or `written_for` says which edition the author saw. */
  certain?: ReturnType<typeof certainView>;
  /** Those that explain the whole amendment best, the earliest first. There is at least one. */
  best(): Reading[];
  /** The one in the edition that the author is known to have seen, or else in the earliest that fits. */
  earliest(): Reading;
  /** Those from which one change is to be carried over, the earliest first. None, if it fits no edition. */
  of(index: number): Reading[];
}

/** The ways to read an amendment. Each is worked out when it is first needed. */
export function readingsOf(context: Context, amendment: FiledAmendment): Readings {
  const certain = certainView(context, amendment);
  const known = new Map<string, Reading>();
  const readAll = (views: readonly View[]): Reading[] =>
    views.map((view) => {
      const key = [view.age, ...view.amendments.map(({ id }) => id)].join("+");
      if (!known.has(key)) known.set(key, read(context, amendment, view));
      return known.get(key) as Reading;
    });
  const possible = (): Reading[] => readAll(possibleViews(context, amendment, certain));
  const best = memoize((_: FiledAmendment): Reading[] => {
    // `amend` writes no positions, so any in a draft were typed by hand, perhaps long after `written_for`.
    const counts = !certain?.isPublished && amendment.changes.some(countsPositions);
    const likely = counts ? [] : certain ? [certain] : possibleViews(context, amendment, undefined, true);
    const fitting = readAll(likely).filter(({ misfits }) => misfits === 0);
    return fitting.length > 0 ? fitting : fewestMisfits(possible());
  });
  return {
    certain,
    best: () => best(amendment),
    earliest: () => (certain ? best(amendment) : fewestMisfits(possible()))[0] as Reading,
    of(index) {
      for (const tier of [() => best(amendment), possible, () => readAll(allViews(context, amendment))]) {
        const fitting = fewestMisfits(tier().filter(({ steps }) => steps.has(index)));
        const age = fitting.at(-1)?.view.age;
        if (age === undefined) continue;
        // A name says which part is meant, so it is read in the latest version that has it.
        return countsPositions(amendment.changes[index] as Change)
          ? fitting
          : fitting.filter(({ view }) => view.age === age);
      }
      return [];
    },
  };
}
