// Finds the highest class that a ship meets as it is built.

import { type CheckOptions, check, readsValue } from "../../engine/answers/check/index.ts";
import type { Coverage } from "../../engine/answers/result/index.ts";
import { INCOMPLETE, type Verdict } from "../../engine/answers/result/index.ts";
import type { Scalar } from "../../engine/common/index.ts";
import { didYouMean, ifStale, quoted, usageError } from "../../engine/common/index.ts";
import type { CheckResult, Program, RuleData, Ship, StaleValue } from "../../engine/interpreter/index.ts";
import { inputKey, selectEdition, selectedProgram, withoutStale } from "../../engine/interpreter/index.ts";
import { type Edition, editionOf, type Remarks, remark, remarksOf } from "./basis.ts";
import { DESIGN_FOLDER, loadDesign } from "./load.ts";
import { without } from "./records.ts";
import type { Ladder } from "./schema.ts";

export interface HighestOptions extends CheckOptions {
  /** The input that gives the class. By default, it is the first that the rulebook reads and the ship gives. */
  ladder?: string;
}

export interface ClassOutcome {
  class: string;
  verdict: Verdict;
  /** The listed members cover all that this class strengthens. */
  complete: boolean;
  passed: number;
  failed: number;
  undecided: number;
  manual: number;
}

export interface HighestResult extends Edition, Remarks {
  ship?: string;
  only?: string[];
  /** pass: a class is met, and each higher one fails. fail: every class fails. */
  verdict: Verdict;
  /** Why `possible` is not shown, when no check is undecided there. */
  reason?: string;
  /** At the highest class where nothing fails, or the lowest when all fail. */
  coverage: Coverage;
  ladder: string;
  declared: string | null;
  /** The highest class whose checks all pass. */
  highest: string | null;
  /** A class above that at which nothing fails, but not all is decided; the highest of them. */
  possible: string | null;
  /** The class above the highest at which nothing fails, or the lowest when all fail. */
  next: string | null;
  /** Highest first. */
  classes: ClassOutcome[];
  /** The checks that fail at `next`. */
  blocking: CheckResult[];
  /** The checks that cannot be decided at `possible`. */
  undecided: CheckResult[];
  warnings: string[];
}

function ladderFor(data: RuleData, program: Program, ship: Ship, asked?: string): [string, Ladder] {
  const all = [...loadDesign(data).ladders];
  const usable = all.filter(([name]) => readsValue(program, name));
  const found =
    asked === undefined
      ? (usable.find(([name]) => name in ship.inputs) ?? usable[0])
      : usable.find(([name]) => name === asked);
  if (found) return found;
  const [book, names] = [program.edition.rulebook.manifest.id, usable.map(([name]) => name)];
  const message =
    names.length === 0
      ? `${book} reads no input that has a ladder in ${DESIGN_FOLDER}/. Add one under "ladders".`
      : `${book} has no ladder ${quoted(asked)}.${didYouMean(asked ?? "", names)} Use: ${names.join(", ")}.`;
  throw usageError("unknown-name", message);
}

/** The ship as if it were put forward for this class. What was declared for a lower class does not count for a higher one. */
function shipAt(
  ship: Ship,
  name: string,
  { order, tied = {}, void_above: voided = [] }: Ladder,
  position: number,
): Ship {
  const follows = Object.entries(tied).flatMap(([input, values]) =>
    input in ship.inputs ? [[input, values[position] as Scalar]] : [],
  );
  const inputs = { ...ship.inputs, ...Object.fromEntries(follows), [name]: order[position] };
  if (position >= order.indexOf(String(ship.inputs[name]))) return { ...ship, inputs };
  const lists = Object.entries(ship.lists).map(([list, members]) => [
    list,
    members.map(({ id, inputs: own }) => ({ id, inputs: without(own, voided) })),
  ]);
  const obligations = new Map([...ship.obligations].filter(([, met]) => !met));
  return { ...ship, inputs: without(inputs, voided), lists: Object.fromEntries(lists), obligations };
}

type Checked = Awaited<ReturnType<typeof check>>;

/** Gives a failed row for each input that keeps the ship below this class. One that equals the declared class moves with it. */
function limitsAt(
  { root }: Program,
  ship: Ship,
  declared: unknown,
  { order, limited_by: names = [] }: Ladder,
  position: number,
): CheckResult[] {
  return names
    .filter((name) => ship.inputs[name] !== declared && order.indexOf(String(ship.inputs[name])) > position)
    .map((name) => ({
      name,
      subject: root.kind.id,
      clause: "ship file",
      title: root.inputs.get(name)?.input.title,
      topic: "general",
      status: "fail",
      required: order[position],
      actual: ship.inputs[name],
      reason: `${name} is ${ship.inputs[name]}, and the ship as a whole is assigned no higher class. Raise it once that part qualifies.`,
    }));
}

/** A topic that has only values passes `check`, but that does not show that a class is met. */
const shown = (checked: Checked): Checked =>
  checked.verdict === "pass" && !checked.checks.some(({ status }) => status === "pass")
    ? { ...checked, verdict: "incomplete", reason: "no check could be made" }
    : checked;

/**
 * Checks the ship at one class. The figures that were calculated for a lower class are not used there. They can only be
 * too favourable, so a check that fails even with them is certain to fail.
 */
async function checkAt(data: RuleData, ship: Ship, raised: Ship, options: CheckOptions): Promise<[Checked, Ship]> {
  const { vocabulary } = data;
  const changed = Object.keys(raised.inputs).filter((name) => raised.inputs[name] !== ship.inputs[name]);
  const overridden = new Set([...(ship.overridden ?? []), ...changed.map((name) => inputKey(vocabulary.root, name))]);
  const current = withoutStale(vocabulary, ship, { ...raised, overridden });
  const checked = await check(data, current, options);
  if (checked.verdict !== "incomplete" || current.stale === ship.stale) return [checked, current];
  const failed = (await check(data, raised, options)).checks.filter(
    ({ status, fields }) => status === "fail" && !fields,
  );
  if (failed.length === 0) return [checked, current];
  const keys = new Set(failed.map(({ name, subject }) => `${name} ${subject}`));
  const others = checked.checks.filter(({ name, subject }) => !keys.has(`${name} ${subject}`));
  return [{ ...checked, verdict: "fail", reason: undefined, checks: [...failed, ...others] }, current];
}

function classOutcomeOf(name: string, { verdict, checks, coverage }: Checked): ClassOutcome {
  const count = (...statuses: readonly string[]): number =>
    checks.filter(({ status }) => statuses.includes(status)).length;
  return {
    class: name,
    verdict,
    complete: coverage.complete,
    passed: count("pass"),
    failed: count("fail"),
    undecided: count(...INCOMPLETE),
    manual: count("manual"),
  };
}

function remarksOn(
  program: Program,
  ship: Ship,
  name: string,
  ladder: Ladder,
  classes: readonly ClassOutcome[],
  stale: readonly StaleValue[],
): { warnings: string[]; notes: string[] } {
  const used = new Set([...program.used].map((variable) => variable.name));
  const everyone = [ship, ...Object.values(ship.lists).flat()];
  const given = (names: readonly string[] = []): string =>
    [...new Set(names)].filter((input) => used.has(input) && everyone.some(({ inputs }) => input in inputs)).join(", ");
  const declared = ship.inputs[name];
  const best = classes.findIndex(({ verdict }) => verdict !== "fail");
  const raised = best >= 0 && best < ladder.order.indexOf(String(declared));
  const gaps = best < 0 ? [] : classes.slice(best).filter(({ verdict }) => verdict === "fail");
  const staleNames = (isKept: boolean): string[] =>
    stale.filter(({ input }) => (ifStale(input) === "kept") === isKept).map(({ input }) => input.name);
  const [review, voided, tied] = [
    given([...(ladder.review ?? []), ...staleNames(true)]),
    given([...(ladder.void_above ?? []), ...staleNames(false)]),
    given(Object.keys(ladder.tied ?? {})),
  ];
  const said = (...lines: unknown[]): string[] =>
    lines.filter((line) => typeof line === "string" && line !== "") as string[];
  return {
    warnings: said(
      ...limitsAt(program, ship, ship.inputs[name], ladder, Math.max(best - 1, 0)).map(({ reason }) => reason),
      raised &&
        review &&
        `These were given for ${declared}, and are used unchanged above it: ${review}. Confirm them for the higher class.`,
      voided &&
        (raised || stale.length > 0) &&
        `These were given for ${declared}, and are set aside above it: ${voided}.`,
      raised &&
        [...ship.obligations.values()].includes(true) &&
        `Manual items marked as met for ${declared} are open again above it.`,
      gaps.length > 0 &&
        `A lower class fails: ${gaps.map((each) => each.class).join(", ")}. Check the ship at that class to see why.`,
    ),
    notes: said(tied && `Set to suit each class that is tried, in place of what the ship gives: ${tied}.`),
  };
}

/**
 * Checks a ship at every class, and returns the highest that it meets, with the checks that keep it from the next.
 */
export async function highest(data: RuleData, ship: Ship, options: HighestOptions): Promise<HighestResult> {
  // Each class that is tried decides the amendments afresh.
  const program = selectedProgram(data, { ...selectEdition(data, options, ship), undecided: [] });
  const [name, ladder] = ladderFor(data, program, ship, options.ladder);
  const classes: ClassOutcome[] = [];
  // Only the results that are reported are kept, since each may be large.
  let [best, next]: (Checked | undefined)[] = [];
  let stale: StaleValue[] = [];
  for (const [position, rung] of ladder.order.entries()) {
    const [checked, current] = await checkAt(data, ship, shipAt(ship, name, ladder, position), options);
    const limits = checked.only ? [] : limitsAt(program, ship, ship.inputs[name], ladder, position);
    const result: Checked =
      limits.length > 0 ? { ...checked, verdict: "fail", checks: [...limits, ...checked.checks] } : shown(checked);
    classes.push(classOutcomeOf(rung, result));
    // The values that are set aside matter at the class that is reported, and at the one that stops the ship.
    if (!best) stale = [...(next && result.verdict !== "fail" ? stale : []), ...(current.stale ?? [])];
    if (!best && result.verdict === "fail") next = result;
    else best ??= result;
  }
  const top = classes.findIndex(({ verdict }) => verdict !== "fail");
  const basis = (best ?? next) as Checked;
  const { warnings, notes } = remarksOn(program, ship, name, ladder, classes, stale);
  return {
    ...editionOf(basis),
    ship: basis.ship,
    only: basis.only,
    verdict: basis.verdict,
    reason: best?.reason,
    coverage: basis.coverage,
    ladder: name,
    declared: (ship.inputs[name] as string | undefined) ?? null,
    highest: classes.find(({ verdict }) => verdict === "pass")?.class ?? null,
    possible: best?.verdict === "incomplete" ? (classes[top]?.class ?? null) : null,
    next: (top < 0 ? classes.at(-1) : classes[top - 1])?.class ?? null,
    classes,
    blocking: next?.checks.filter(({ status }) => status === "fail") ?? [],
    undecided: best?.checks.filter(({ status }) => INCOMPLETE.includes(status)) ?? [],
    warnings,
    ...remarksOf([...notes.map((text) => remark("note", text)), ...basis.remarks]),
  };
}
