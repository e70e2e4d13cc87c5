// Every edition that a rulebook can give to some ship, for lint and the worked examples.

import { dayBefore, isDate } from "../../common/dates.ts";
import { memoize } from "../../common/memoize.ts";
import type { Scalar, Value } from "../../common/model.ts";
import { attempt } from "../../common/problems.ts";
import type { FiledAmendment } from "../2-validate/rules/amendments.ts";
import type { Rulebook } from "../2-validate/rules/rulebook.ts";
import { compileConditions } from "../4-compile/conditions.ts";
import { type Condition, leavesOf } from "../4-compile/program.ts";
import { ANY } from "../4-compile/types.ts";
import { testFor } from "../5-evaluate/rules-engine.ts";
import { type Applicability, applying, type Circumstances, decideAmendments } from "./applicable.ts";

const LAST_DAY = "9999-12-31";
const MOST_SHIPS = 50_000;

/** A value that a condition names, and its neighbours on either side. */
function around(value: Scalar): Value[] {
  if (typeof value === "number") return [-1e-6, 0, 1e-6].map((part) => value + part * (Math.abs(value) || 1));
  if (typeof value === "boolean") return [true, false];
  // With a letter after it, a day sorts between itself and the next.
  return isDate(value) ? [dayBefore(value), value, `${value}T`] : [value, ""];
}

/** An amendment's `applies`, on facts of any type. An unsound one counts as met: compiling it reports the fault. */
const conditionOf = memoize(({ applies = {} }: FiledAmendment): Condition<{ name: string }> => {
  const compile = (): Condition<{ name: string }> => compileConditions(applies, (name) => ({ name, type: ANY }));
  return attempt(() => {}, { file: "", path: [] }, compile) ?? { all: [] };
});

/** For each fact, enough values to fall on every side of every test. */
function addTrials(amendment: FiledAmendment, trials: Map<string, Value[]>): void {
  for (const { fact, test, values } of leavesOf(conditionOf(amendment))) {
    const earlier = trials.get(fact.name) ?? [];
    const fresh =
      test === "has"
        ? [[], ...[[], ...earlier].map((list) => [list, values].flat() as string[])]
        : values.flatMap(around);
    trials.set(fact.name, [...new Set([...earlier, ...fresh])]);
  }
}

function meets(amendment: FiledAmendment, ship: Record<string, Value>): boolean {
  const condition = conditionOf(amendment);
  const { holds } = testFor(condition)(leavesOf(condition).map(({ fact }) => ship[fact.name] as Value));
  return holds === true && (!amendment.when || ship[amendment.when] === true);
}

/** Each set of amendments whose conditions one ship can meet together. A `when` formula is tried as true and as false. */
export function fits(amendments: readonly FiledAmendment[]): FiledAmendment[][] {
  const trials = new Map<string, Value[]>();
  for (const amendment of amendments) {
    addTrials(amendment, trials);
    if (amendment.when) trials.set(amendment.when, [true, false]);
  }
  let ships: Record<string, Value>[] = [{}];
  for (const [name, values] of trials)
    ships = ships.flatMap((ship) => values.map((value) => ({ ...ship, [name]: value }))).slice(0, MOST_SHIPS);
  const met = (ship: Record<string, Value>): FiledAmendment[] => amendments.filter((each) => meets(each, ship));
  const ways = distinct(ships.map(met));
  // Conditions that no ship meets must not hide an amendment from lint.
  const unmet = amendments.filter((amendment) => !ways.some((way) => way.includes(amendment)));
  return unmet.length > 0 ? [...ways, [...(ways[0] ?? []), ...unmet]] : ways;
}

const distinct = (sets: readonly FiledAmendment[][]): FiledAmendment[][] => [
  ...new Map(sets.map((set) => [set.map(({ id }) => id).join("+"), set])).values(),
];

/** The dates, requests and facts of one kind of ship, and the amendments that then apply. */
export interface Situation extends Omit<Circumstances, "fit"> {
  /** The amendments whose `applies` and `when` the ship meets. */
  met: readonly FiledAmendment[];
  timeline: Applicability[];
}

function situation(
  all: readonly FiledAmendment[],
  dates: Omit<Circumstances, "fit">,
  met: readonly FiledAmendment[],
): Situation {
  return {
    ...dates,
    met,
    timeline: decideAmendments(all, { ...dates, fit: (each) => ({ holds: met.includes(each) }) }),
  };
}

/**
 * Every situation that the dated amendments tell apart.
 *
 * @returns situations whose dates are effective dates, or "" for any day before the first of those
 */
export function situations(amendments: readonly FiledAmendment[]): Situation[] {
  const days = ["", ...new Set(amendments.flatMap(({ effective }) => effective ?? []).sort())];
  const requests: string[][] = [[]];
  for (const { id } of amendments.filter((each) => each.early_adoption && each.effective))
    requests.push(...requests.map((list) => [...list, id]));
  const ways = fits(amendments);
  return days.flatMap((contractDate) =>
    days.flatMap((asOf) =>
      requests.flatMap((adopted) =>
        ways.map((met) => situation(amendments, { contractDate, asOf, adopted, drafts: [] }, met)),
      ),
    ),
  );
}

/** The different sets of amendments that apply in some situations. */
export const editionsIn = (all: readonly Situation[]): FiledAmendment[][] =>
  distinct(all.map(({ timeline }) => applying(timeline)));

/**
 * What "book+draft" means: the latest edition, in force or not, with these drafts on top.
 *
 * @param pinned - the day in "book@day+draft", whose edition is then taken instead
 * @returns the amendments of each such edition. There are several where amendments have conditions.
 */
export function withDrafts({ amendments }: Rulebook, drafts: readonly string[], pinned?: string): FiledAmendment[][] {
  const dates = { contractDate: pinned ?? LAST_DAY, asOf: pinned ?? LAST_DAY, pinned, adopted: [], drafts };
  return editionsIn(fits(amendments).map((met) => situation(amendments, dates, met))).filter((set) =>
    drafts.every((id) => set.some((each) => each.id === id)),
  );
}

/** Every set of amendments that can apply to a ship, then each draft on the latest edition. */
export function combinations(rulebook: Rulebook): FiledAmendment[][] {
  const { amendments } = rulebook;
  return distinct([
    ...editionsIn(situations(amendments)),
    ...amendments.flatMap(({ id, effective }) => (effective ? [] : withDrafts(rulebook, [id]))),
  ]);
}
