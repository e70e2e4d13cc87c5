// Evaluates one check for one subject, and gives its row of the results.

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

/** Returns the topic of a clause, by which `--only` selects it. */
export const topicOf = (clause: Clause): string => clause.topic ?? "general";

/** Returns the printed number to cite for a value or a check: that of its own clause, unless `cites` names another. */
export function citation(subject: Subject, { cites, clause }: Check | Definition): string {
  const id = cites && subject.read(cites).outcome;
  return (typeof id === "string" && subject.run.program.edition.entries.get(id)?.item.clause) || clause.clause;
}

/** Takes an outcome without a value, and returns the reason to show to the user. */
export function reasonOf({ status, reason, missing }: NoValue): string {
  if (status !== "missing-input" && status !== "not-held") return reason;
  const names = missing.join(", ");
  if (status === "missing-input") return `needs ${names}`;
  return `not included: ${reason.replace(/\.$/, "")}${names ? `. To continue, give ${names}` : ""}`;
}

/** Takes an outcome without a value, and returns the fields that describe it in a row. */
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

/** Builds the row of a check, and gathers the annotations that it depends on. */
class RowBuilder {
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

  withStatus(status: Status, reason?: string): this {
    this.row.status = status;
    this.row.reason = reason;
    if (status === "missing-input") this.annotations = NO_ANNOTATIONS;
    return this;
  }

  withoutValue(noValue: NoValue): this {
    this.withStatus(noValue.status, reasonOf(noValue));
    if (wantsInputs(noValue)) this.row.missing = noValue.missing;
    return this;
  }
}

const noValueIn = (outcome?: Outcome): NoValue | undefined => (outcome instanceof NoValue ? outcome : undefined);
const valueIn = (outcome?: Outcome): Value | undefined => (outcome instanceof NoValue ? undefined : outcome);
const eitherNoValue = (first?: NoValue, second?: NoValue): NoValue | undefined =>
  second ? combine(first, second) : first;

function manualItem(
  builder: RowBuilder,
  { rule }: Check,
  { facts }: Decision,
  met?: boolean,
  doubt?: NoValue,
): RowBuilder {
  const { row } = builder;
  row.requirement = rule.manual?.trim();
  // An obligation that is marked as met passes, even while it is not known whether it applies.
  if (doubt && !met) return builder.withoutValue(doubt);
  if (met !== undefined) row.declared = true;
  row.facts = facts;
  if (met === undefined) return builder.withStatus("manual");
  return builder.withStatus(
    met ? "pass" : (rule.unmet ?? "fail"),
    `marked as ${met ? "met" : "not met"} in the ship file`,
  );
}

/** The load may be on either side: a required thickness has it, and so has an actual stress. */
function governingCase(subject: Subject, { required, actual, holds }: Check): LoadCaseLabel | undefined {
  const caseOf = (part?: Definition): LoadCaseLabel | undefined => (part && subject.read(part).loadCase) ?? undefined;
  return caseOf(required) ?? caseOf(actual) ?? caseOf(holds);
}

/**
 * Takes a subject, a check, and the decision on the check's `applies`. Returns the row for the results, and the
 * assumptions, notes and errata that the row depends on.
 */
export function evaluateCheck(
  subject: Subject,
  check: Check,
  decision: Decision,
): Pick<RowBuilder, "row" | "annotations"> {
  const { rule, sense, without } = check;
  const builder = new RowBuilder(subject, check, decision);
  const { row } = builder;
  if (decision.noValue?.status === "not-applicable") return builder.withoutValue(decision.noValue);
  const when = subject.statesAll(check.fields) && builder.read(subject, check.when);
  if (when === false)
    return builder.withStatus("not-applicable", rule.otherwise ?? `it applies only where ${rule.when}`);
  // This is set when the check is not known to apply.
  const doubt = eitherNoValue(decision.noValue, noValueIn(when));
  if (doubt && !wantsInputs(doubt)) return builder.withoutValue(doubt);
  const reference = rule.reference ?? check.clause.reference;
  if (reference) row.reference = reference;
  builder.annotations = union(builder.annotations, check.annotations);
  if (rule.manual !== undefined)
    return manualItem(builder, check, decision, subject.run.ship.obligations.get(check.name), doubt);

  const required = builder.read(without ? subject.withoutInput(without) : subject, check.required);
  const actual = builder.read(subject, check.actual);
  const holds = builder.read(subject, check.holds);
  const noValue = sense ? eitherNoValue(noValueIn(required), noValueIn(actual)) : noValueIn(holds);
  if (noValue?.status === "not-applicable") return builder.withoutValue(noValue);
  if (doubt) return builder.withoutValue(noValue ? undecided(doubt, [noValue]) : doubt);
  row.required = valueIn(required);
  row.actual = typeof actual === "string" ? (subject.inputs[fullName(String(rule.actual))] ?? actual) : valueIn(actual);
  row.unit = rule.unit;
  row.sense = sense;
  if (noValue) return builder.withoutValue(noValue);
  if (sense) row.utilisation = utilisationOf(check, required as number, actual as number);
  const loadCase = governingCase(subject, check);
  if (loadCase) row.load_case = loadCase;
  const met = sense ? COMPARISONS[SENSES[sense]](actual as number, required as number) : holds;
  return met ? builder : builder.withStatus(rule.unmet ?? "fail", rule.reason?.trim());
}
