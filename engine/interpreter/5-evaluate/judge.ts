// One check of one subject, as a row of the results.

import { type Clause, fullName, SENSES, type Value } from "../../common/model.ts";
import { COMPARISONS } from "../../common/numbers.ts";
import { combine, type Outcome, Stop, undecided, union, wantsInputs } from "../../common/stop.ts";
import { type Check, type Definition, type Mark, NO_MARKS } from "../4-compile/program.ts";
import type { Decision } from "./applies.ts";
import type { CheckResult, Status } from "./rows.ts";
import type { Subject } from "./run.ts";

export const topicOf = (clause: Clause): string => clause.topic ?? "general";

export function citation(subject: Subject, { cites, clause }: Check | Definition): string {
  const id = cites && subject.read(cites).outcome;
  return (typeof id === "string" && subject.run.program.edition.entries.get(id)?.item.clause) || clause.clause;
}

export function reasonOf({ status, reason, missing }: Stop): string {
  if (status !== "missing-input" && status !== "not-held") return reason;
  const names = missing.join(", ");
  if (status === "missing-input") return `needs ${names}`;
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

/** A row in the making, and what it rests on. */
class Judgement {
  readonly row: CheckResult;
  marks: readonly Mark[];

  constructor(subject: Subject, check: Check, { marks }: Decision) {
    const { name, title, clause } = check;
    const cited = citation(subject, check);
    this.row = { name, subject: subject.id, clause: cited, status: "pass", title, topic: topicOf(clause) };
    this.marks = marks;
  }

  read(subject: Subject, definition?: Definition): Outcome | undefined {
    if (!definition) return undefined;
    const { outcome, marks } = subject.read(definition);
    this.marks = union(this.marks, marks);
    return outcome;
  }

  ends(status: Status, reason?: string): this {
    this.row.status = status;
    this.row.reason = reason;
    if (status === "missing-input") this.marks = NO_MARKS;
    return this;
  }

  stops(stop: Stop): this {
    this.ends(stop.status, reasonOf(stop));
    if (wantsInputs(stop)) this.row.missing = stop.missing;
    return this;
  }
}

const stopIn = (outcome?: Outcome): Stop | undefined => (outcome instanceof Stop ? outcome : undefined);
const valueIn = (outcome?: Outcome): Value | undefined => (outcome instanceof Stop ? undefined : outcome);
const eitherStop = (first?: Stop, second?: Stop): Stop | undefined => (second ? combine(first, second) : first);

function judgeManual(judged: Judgement, { rule }: Check, { facts }: Decision, met?: boolean, gate?: Stop): Judgement {
  const { row } = judged;
  row.requirement = rule.manual?.trim();
  // An obligation that is met is met, whether or not it turns out to bind.
  if (gate && !met) return judged.stops(gate);
  if (met !== undefined) row.declared = true;
  row.facts = facts;
  if (met === undefined) return judged.ends("manual");
  return judged.ends(met ? "pass" : (rule.unmet ?? "fail"), `marked as ${met ? "met" : "not met"} in the ship file`);
}

export function judge(subject: Subject, check: Check, decision: Decision): Pick<Judgement, "row" | "marks"> {
  const { rule, sense, without } = check;
  const judged = new Judgement(subject, check, decision);
  const { row } = judged;
  if (decision.stop?.status === "not-applicable") return judged.stops(decision.stop);
  const when = subject.statesAll(check.fields) && judged.read(subject, check.when);
  if (when === false) return judged.ends("not-applicable", rule.otherwise ?? `it binds only where ${rule.when}`);
  const gate = eitherStop(decision.stop, stopIn(when));
  if (gate && !wantsInputs(gate)) return judged.stops(gate);
  const reference = rule.reference ?? check.clause.reference;
  if (reference) row.reference = reference;
  judged.marks = union(judged.marks, check.marks);
  if (rule.manual !== undefined)
    return judgeManual(judged, check, decision, subject.run.ship.obligations.get(check.name), gate);

  const required = judged.read(without ? subject.lacking(without) : subject, check.required);
  const actual = judged.read(subject, check.actual);
  const holds = judged.read(subject, check.holds);
  const stop = sense ? eitherStop(stopIn(required), stopIn(actual)) : stopIn(holds);
  if (stop?.status === "not-applicable") return judged.stops(stop);
  if (gate) return judged.stops(stop ? undecided(gate, [stop]) : gate);
  row.required = valueIn(required);
  row.actual = typeof actual === "string" ? (subject.inputs[fullName(String(rule.actual))] ?? actual) : valueIn(actual);
  row.unit = rule.unit;
  row.sense = sense;
  if (stop) return judged.stops(stop);
  if (sense) row.utilisation = utilisationOf(check, required as number, actual as number);
  const met = sense ? COMPARISONS[SENSES[sense]](actual as number, required as number) : holds;
  return met ? judged : judged.ends(rule.unmet ?? "fail", rule.reason?.trim());
}
