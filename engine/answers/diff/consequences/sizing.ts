// Builds a case to one edition: the least size that passes, and every other input at just what its check asks.

import type { Value } from "../../../common/model.ts";
import { Stop } from "../../../common/stop.ts";
import type { Inputs } from "../../../interpreter/2-validate/ship/read.ts";
import type { Check, Sheet, Slot } from "../../../interpreter/4-compile/program.ts";
import type { Decision } from "../../../interpreter/5-evaluate/applies.ts";
import { judge } from "../../../interpreter/5-evaluate/judge.ts";
import type { Run, Subject } from "../../../interpreter/5-evaluate/run.ts";
import type { RuleData } from "../../../interpreter/6-select/rule-data.ts";
import { measurer } from "../../design/candidates.ts";
import { stepValues } from "../../design/steps.ts";
import { follow } from "./cases.ts";
import type { Named } from "./report.ts";
import { type Space, type SubjectSpace, sizingBy } from "./space.ts";

const MOST_RUNGS = 5000;
const SCAN = 6;

export interface Ladder extends Pick<Named, "name" | "title" | "unit" | "steel"> {
  rungs: Inputs[];
  checks: readonly string[];
  /** The steel of a sized member, or else the input that grows. */
  measure(inputs: Inputs): number | undefined;
}

export function laddersOf(data: RuleData, space: Space, subject: SubjectSpace): Ladder[] {
  const { kind } = subject;
  return subject.ladders.map(({ by, from, to, step, ratio = 2, sets, checks }) => {
    const count = Math.min(MOST_RUNGS, 1 + Math.log(to / from) / Math.log(ratio));
    const values = step
      ? stepValues({ from, to: Math.min(to, from + MOST_RUNGS * step), step })
      : Array.from({ length: count }, (_, index) => from * ratio ** index);
    const rungs = values.map((value) => {
      const inputs = { [by]: value };
      follow(space, subject, sets, inputs, {});
      return inputs;
    });
    const sizing = sizingBy(data, kind, by);
    const { title = by, unit } = sizing?.report ?? kind.inputs.get(by) ?? {};
    const measure = sizing ? measurer(data, sizing, "report") : (inputs: Inputs) => inputs[by];
    return {
      name: sizing ? `${kind.id}_mass` : by,
      title,
      unit,
      rungs,
      checks: checks ?? sizing?.checks ?? [],
      steel: sizing && true,
      measure: (inputs) => [measure(inputs)].find((outcome) => typeof outcome === "number"),
    };
  });
}

/** The checks of one kind that may bind a ship. */
export type Gates = ReadonlyMap<string, readonly [Check, Decision]>;

/**
 * The position of the least rung that passes, if one is needed and one does. It searches outwards
 * from `near`, since neighbouring cases need much the same.
 */
export function leastRung(
  run: Run,
  sheet: Sheet,
  gates: Gates,
  ladder: Ladder,
  inputs: Inputs,
  near: number,
): number | undefined {
  const checks = ladder.checks.flatMap((name) => (gates.has(name) ? [gates.get(name) as [Check, Decision]] : []));
  let [needed, failed] = [true, false];
  const passes = (rung: number): boolean => {
    const subject = run.subject(sheet.kind, { id: "", inputs: { ...inputs, ...ladder.rungs[rung] } });
    let met = false;
    for (const [check, decision] of checks) {
      const { status } = judge(subject, check, decision).row;
      failed = status === "fail";
      if (status === "pass") met = true;
      else if (status !== "not-applicable") return false;
    }
    needed = met;
    return true;
  };
  const last = ladder.rungs.length - 1;
  let [low, high] = [-1, last + 1];
  const search = (from: number): void => {
    for (let [rung, stride] = [from, 1]; needed && high - low > 1; stride *= 3) {
      if (passes(rung)) high = rung;
      else low = rung;
      if (high > last) rung = Math.min(low + stride, last);
      else rung = low < 0 ? Math.max(high - stride, 0) : (low + high) >> 1;
    }
  };
  search(near);
  // The largest sizes can fail a limit of their own, and the search may have leapt over those that pass.
  for (let rung = 0; high > last && failed && rung <= last; rung += SCAN) {
    if (!passes(rung)) continue;
    [low, high] = [Math.max(-1, rung - SCAN), rung];
    search((low + high) >> 1);
  }
  return needed && high <= last ? high : undefined;
}

/** The input that a check compares as it stands, if an amount equal to the requirement meets it. */
export function fittedBy({ actual, required, sense }: Check): Slot | undefined {
  const [branch, other] = actual?.branches ?? [];
  const slot = branch?.body.is === "slot" && !other ? branch.body.slot : undefined;
  const free = slot?.is === "input" && slot.kind === actual?.kind && slot.input.default === undefined;
  return free && required && sense !== "above" && sense !== "below" ? slot : undefined;
}

/** For each of the `wanted` inputs that the subject lacks, what just meets its checks. */
export function fitted(subject: Subject, gates: Gates, wanted: ReadonlySet<Slot>): Inputs {
  const inputs: Record<string, Value> = {};
  for (const [check] of gates.values()) {
    const slot = fittedBy(check);
    if (!slot || !check.required || !wanted.has(slot) || !(subject.read(slot).outcome instanceof Stop)) continue;
    const { outcome } = subject.read(check.required);
    if (outcome instanceof Stop) continue;
    const sofar = inputs[slot.name] ?? outcome;
    const strictest = check.sense === "at_most" ? Math.min : Math.max;
    inputs[slot.name] = typeof outcome === "number" ? strictest(outcome, sofar as number) : outcome;
  }
  return inputs;
}
