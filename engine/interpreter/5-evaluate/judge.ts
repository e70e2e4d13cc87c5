// One check of one subject, as a row of the results.

import { type Clause, fullName, SENSES, type Value } from "../../common/model.ts";
import { COMPARISONS } from "../../common/numbers.ts";
import { firstStop, type Outcome, Stop, undecided, union, wantsInputs } from "../../common/stop.ts";
import type { Check, Definition, Mark } from "../4-compile/program.ts";
import type { Decision } from "./applies.ts";
import type { CheckResult } from "./rows.ts";
import type { Subject } from "./run.ts";

export const topicOf = (clause: Clause): string => clause.topic ?? "general";

export function citation(subject: Subject, { cites, clause }: Check | Definition): string {
  const id = cites && subject.read(cites).outcome;
  return (typeof id === "string" && subject.run.program.edition.entries.get(id)?.item.clause) || clause.clause;
}

export function reasonOf({ status, reason, missing }: Stop): string {
  const names = missing.join(", ");
  if (status === "missing-input") return `needs ${names}`;
  if (status !== "not-held") return reason;
  return `not held: ${reason.replace(/\.$/, "")}${names ? `. To go on, give ${names}` : ""}`;
}

export function stopFields(stop: Stop): { status: Stop["status"]; reason: string; missing?: readonly string[] } {
  return { status: stop.status, reason: reasonOf(stop), missing: wantsInputs(stop) ? stop.missing : undefined };
}

/** Demand over capacity. It has no meaning for temperatures and other numbers that may be negative. */
function utilisationOf(check: Check, required: number, actual: number): number | undefined {
  const [demand, capacity] =
    check.sense === "at_least" || check.sense === "above" ? [required, actual] : [actual, required];
  return demand >= 0 && capacity > 0 && check.rule.unit !== "°C" ? demand / capacity : undefined;
}

export function judge(
  subject: Subject,
  check: Check,
  decision: Decision,
): { row: CheckResult; marks: readonly Mark[] } {
  const { rule, clause, name, title, sense } = check;
  const row: CheckResult = {
    name,
    subject: subject.id,
    clause: citation(subject, check),
    status: "pass",
    title,
    topic: topicOf(clause),
  };
  let { marks } = decision;
  const read = (definition?: Definition, from = subject): Outcome | undefined => {
    const reading = definition && from.read(definition);
    marks = union(marks, reading?.marks ?? []);
    return reading?.outcome;
  };
  const done = (fields: Partial<CheckResult>): ReturnType<typeof judge> => ({
    row: Object.assign(row, fields),
    marks: row.status === "missing-input" ? [] : marks,
  });

  if (decision.stop?.status === "not-applicable") return done(stopFields(decision.stop));
  const when = check.fields.every((field) => subject.states(field)) && read(check.when);
  if (when === false)
    return done({ status: "not-applicable", reason: rule.otherwise ?? `it binds only where ${rule.when}` });
  const gate = firstStop([decision.stop, when]);
  if (gate && !wantsInputs(gate)) return done(stopFields(gate));
  const reference = rule.reference ?? clause.reference;
  if (reference) row.reference = reference;
  marks = union(marks, check.marks);

  if (rule.manual !== undefined) {
    const met = subject.run.ship.obligations.get(name);
    row.requirement = rule.manual.trim();
    // An obligation that is met is met, whether or not it turns out to bind.
    if (gate && !met) return done(stopFields(gate));
    if (met === undefined) return done({ status: "manual", facts: decision.facts });
    return done({
      status: met ? "pass" : (rule.unmet ?? "fail"),
      declared: true,
      facts: decision.facts,
      reason: `marked as ${met ? "met" : "not met"} in the ship file`,
    });
  }

  const [required, actual, holds] = [
    read(check.required, check.without && subject.lacking(check.without)),
    read(check.actual),
    read(check.holds),
  ];
  const stop = firstStop(sense ? [required, actual] : [holds]);
  if (stop?.status === "not-applicable") return done(stopFields(stop));
  if (gate) return done(stopFields(stop ? undecided(gate, [stop]) : gate));
  const shown = (outcome?: Outcome): Value | undefined => (outcome instanceof Stop ? undefined : outcome);
  Object.assign(row, { required: shown(required), actual: shown(actual), unit: rule.unit, sense });
  if (typeof actual === "string") row.actual = subject.inputs[fullName(String(rule.actual))] ?? actual;
  if (stop) return done(stopFields(stop));
  if (sense) row.utilisation = utilisationOf(check, required as number, actual as number);
  const met = sense ? COMPARISONS[SENSES[sense]](actual as number, required as number) : holds;
  return done(met ? {} : { status: rule.unmet ?? "fail", reason: rule.reason?.trim() });
}
