// Builds a case to one edition: the least size that passes, and every other input at just what its check asks.

import type { Value } from "../../../engine/common/index.ts";
import { NoValue } from "../../../engine/common/index.ts";
import type { Check, Decision, Inputs, RuleData, Subject, Variable } from "../../../engine/interpreter/index.ts";
import { evaluateCheck } from "../../../engine/interpreter/index.ts";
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

/** The series of sizes through which the members of one kind are tried, from the smallest up. */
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

/** The checks of one kind that may apply to a ship. */
export type ApplicableChecks = ReadonlyMap<string, readonly [Check, Decision]>;

/**
 * The position of the least rung that passes, if one is needed and one does. It searches outwards
 * from `near`, because neighbouring cases need much the same. `trial` gives the member in a size.
 */
export function leastRung(
  trial: (size?: Inputs) => Subject,
  applicableChecks: ApplicableChecks,
  ladder: Ladder,
  near: number,
): number | undefined {
  const checks = ladder.checks.flatMap((name) =>
    applicableChecks.has(name) ? [applicableChecks.get(name) as [Check, Decision]] : [],
  );
  let [needed, failed] = [true, false];
  const passes = (rung: number): boolean => {
    const subject = trial(ladder.rungs[rung]);
    let met = false;
    for (const [check, decision] of checks) {
      const { status, missing } = evaluateCheck(subject, check, decision).row;
      // No size makes up for an input that the ship itself lacks, so the search ends here.
      if (
        status === "missing-input" &&
        missing?.some((name) => subject.run.program.root.inputs.has(name) && !subject.kind.inputs.has(name))
      )
        needed = false;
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
export function fittedBy({ actual, required, sense }: Check): Variable | undefined {
  const [branch, other] = actual?.branches ?? [];
  const variable = branch?.body.is === "variable" && !other ? branch.body.variable : undefined;
  const free = variable?.is === "input" && variable.kind === actual?.kind && variable.input.default === undefined;
  return free && required && sense !== "above" && sense !== "below" ? variable : undefined;
}

/** For each of the `wanted` inputs that the subject lacks, what just meets its checks. */
export function fitted(subject: Subject, applicableChecks: ApplicableChecks, wanted: ReadonlySet<Variable>): Inputs {
  const inputs: Record<string, Value> = {};
  for (const [check] of applicableChecks.values()) {
    const variable = fittedBy(check);
    if (!variable || !check.required || !wanted.has(variable) || !(subject.read(variable).outcome instanceof NoValue))
      continue;
    const { outcome } = subject.read(check.required);
    if (outcome instanceof NoValue) continue;
    const sofar = inputs[variable.name] ?? outcome;
    const strictest = check.sense === "at_most" ? Math.min : Math.max;
    inputs[variable.name] = typeof outcome === "number" ? strictest(outcome, sofar as number) : outcome;
  }
  return inputs;
}
