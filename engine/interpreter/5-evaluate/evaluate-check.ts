// One check of one subject, as a row of the results.

import { type Clause, fullName, SENSES, type Value } from "../../common/model.ts";
import { combine, NoValue, type Outcome, undecided, union, wantsInputs } from "../../common/no-value.ts";
import { COMPARISONS } from "../../common/numbers.ts";
import {
  type Annotation,
  type Check,
  type Definition,
  type LoadCaseLabel,
  NO_ANNOTATIONS,
} from "../4-compile/program.ts";
import type { Decision } from "./applies.ts";
import type { CheckResult, Status } from "./rows.ts";
import type { Subject } from "./subject.ts";

export const topicOf = (clause: Clause): string => clause.topic ?? "general";

export function citation(subject: Subject, { cites, clause }: Check | Definition): string {
  const id = cites && subject.read(cites).outcome;
  return (typeof id === "string" && subject.run.program.edition.entries.get(id)?.item.clause) || clause.clause;
}

export function reasonOf({ status, reason, missing }: NoValue): string {
  if (status !== "missing-input" && status !== "not-held") return reason;
  const names = missing.join(", ");
  if (status === "missing-input") return `needs ${names}`;
  return `not held: ${reason.replace(/\.$/, "")}${names ? `. To go on, give ${names}` : ""}`;
}

export function noValueFields(noValue: NoValue): {
  status: NoValue["status"];
  reason: string;
  missing?: readonly string[];
} {
  return {
    status: noValue.status,
    reason: reasonOf(noValue),
    missing: wantsInputs(noValue) ? noValue.missing : undefined,
  };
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
  annotations: readonly Annotation[];

  constructor(subject: Subject, check: Check, { annotations }: Decision) {
    const { name, title, clause } = check;
    const cited = citation(subject, check);
    this.row = { name, subject: subject.id, clause: cited, status: "pass", title, topic: topicOf(clause) };
    this.annotations = annotations;
  }

  read(subject: Subject, definition?: Definition): Outcome | undefined {
    if (!definition) return undefined;
    const { outcome, annotations } = subject.read(definition);
    this.annotations = union(this.annotations, annotations);
    return outcome;
  }

  ends(status: Status, reason?: string): this {
    this.row.status = status;
    this.row.reason = reason;
    if (status === "missing-input") this.annotations = NO_ANNOTATIONS;
    return this;
  }

  noValues(noValue: NoValue): this {
    this.ends(noValue.status, reasonOf(noValue));
    if (wantsInputs(noValue)) this.row.missing = noValue.missing;
    return this;
  }
}

const noValueIn = (outcome?: Outcome): NoValue | undefined => (outcome instanceof NoValue ? outcome : undefined);
const valueIn = (outcome?: Outcome): Value | undefined => (outcome instanceof NoValue ? undefined : outcome);
const eitherNoValue = (first?: NoValue, second?: NoValue): NoValue | undefined =>
  second ? combine(first, second) : first;

function judgeManual(
  judged: Judgement,
  { rule }: Check,
  { facts }: Decision,
  met?: boolean,
  gate?: NoValue,
): Judgement {
  const { row } = judged;
  row.requirement = rule.manual?.trim();
  // An obligation that is met is met, whether or not it turns out to bind.
  if (gate && !met) return judged.noValues(gate);
  if (met !== undefined) row.declared = true;
  row.facts = facts;
  if (met === undefined) return judged.ends("manual");
  return judged.ends(met ? "pass" : (rule.unmet ?? "fail"), `marked as ${met ? "met" : "not met"} in the ship file`);
}

/** The load may be on either side: a required thickness has it, and so has an actual stress. */
function governingCase(subject: Subject, { required, actual, holds }: Check): LoadCaseLabel | undefined {
  const caseOf = (part?: Definition): LoadCaseLabel | undefined => (part && subject.read(part).loadCase) ?? undefined;
  return caseOf(required) ?? caseOf(actual) ?? caseOf(holds);
}

export function evaluateCheck(
  subject: Subject,
  check: Check,
  decision: Decision,
): Pick<Judgement, "row" | "annotations"> {
  const { rule, sense, without } = check;
  const judged = new Judgement(subject, check, decision);
  const { row } = judged;
  if (decision.noValue?.status === "not-applicable") return judged.noValues(decision.noValue);
  const when = subject.statesAll(check.fields) && judged.read(subject, check.when);
  if (when === false) return judged.ends("not-applicable", rule.otherwise ?? `it binds only where ${rule.when}`);
  const gate = eitherNoValue(decision.noValue, noValueIn(when));
  if (gate && !wantsInputs(gate)) return judged.noValues(gate);
  const reference = rule.reference ?? check.clause.reference;
  if (reference) row.reference = reference;
  judged.annotations = union(judged.annotations, check.annotations);
  if (rule.manual !== undefined)
    return judgeManual(judged, check, decision, subject.run.ship.obligations.get(check.name), gate);

  const required = judged.read(without ? subject.withoutInput(without) : subject, check.required);
  const actual = judged.read(subject, check.actual);
  const holds = judged.read(subject, check.holds);
  const noValue = sense ? eitherNoValue(noValueIn(required), noValueIn(actual)) : noValueIn(holds);
  if (noValue?.status === "not-applicable") return judged.noValues(noValue);
  if (gate) return judged.noValues(noValue ? undecided(gate, [noValue]) : gate);
  row.required = valueIn(required);
  row.actual = typeof actual === "string" ? (subject.inputs[fullName(String(rule.actual))] ?? actual) : valueIn(actual);
  row.unit = rule.unit;
  row.sense = sense;
  if (noValue) return judged.noValues(noValue);
  if (sense) row.utilisation = utilisationOf(check, required as number, actual as number);
  const loadCase = governingCase(subject, check);
  if (loadCase) row.load_case = loadCase;
  const met = sense ? COMPARISONS[SENSES[sense]](actual as number, required as number) : holds;
  return met ? judged : judged.ends(rule.unmet ?? "fail", rule.reason?.trim());
}
