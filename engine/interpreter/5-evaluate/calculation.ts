// Gathers the values that a calculation takes, from the calling subject and from the other members of its group.

import type { Arguments, Call } from "../../common/calculation.ts";
import type { Value } from "../../common/model.ts";
import { combine, firstNoValue, NoValue, type Outcome, wantsInputs } from "../../common/no-value.ts";
import type { Annotation, CalculationCall, Node } from "../4-compile/program.ts";
import { attributed } from "./aggregate.ts";
import type { Evaluation } from "./evaluation.ts";
import type { Subject } from "./subject.ts";

export type CalculationNode = Extract<Node, { is: "calculation" }>;
type Group = NonNullable<CalculationCall["group"]>;

/** One listed member of a group. Its values are read when they are first needed. */
interface GroupMember {
  id: string;
  read?: { values: Arguments | NoValue; annotations: readonly Annotation[] };
}

function valuesOf(at: Evaluation, takes: readonly [string, Node][]): Arguments | NoValue {
  const outcomes = takes.map(([, node]) => at.evaluate(node));
  return firstNoValue(outcomes) ?? Object.fromEntries(takes.map(([name], index) => [name, outcomes[index] as Value]));
}

/** The listed members, by the id that they name. */
function groupsIn({ run }: Subject, { by }: Group): Map<string, GroupMember[]> {
  const groups = new Map<string, GroupMember[]>();
  for (const { id, inputs } of run.members(by.kind)) {
    if (inputs[by.name] === undefined) continue;
    const key = String(inputs[by.name]).normalize();
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push({ id });
  }
  return groups;
}

/** Another member that is exempt or unsound makes this one neither, but leaves it undecided. */
function asObstacle(noValue: NoValue, member: Subject): NoValue {
  const named = attributed(noValue, member);
  return wantsInputs(named) ? named : new NoValue("refer-to-society", named.reason, [], named.clause);
}

function otherMember(at: Evaluation, { by, takes }: Group, member: GroupMember): Arguments | NoValue {
  if (!member.read) {
    const subject = at.subject.run.subjectWithId(by.kind, member.id) as Subject;
    const evaluation = at.forSubject(subject);
    const values = valuesOf(evaluation, takes);
    const { annotations } = evaluation;
    member.read = { values: values instanceof NoValue ? asObstacle(values, subject) : values, annotations };
  }
  at.annotate(member.read.annotations);
  return member.read.values;
}

/** The caller's own values always come from the caller, which may be a changed copy of the listed member. */
function groupOf(at: Evaluation, node: CalculationNode, group: Group): Pick<Call, "group" | "index"> | NoValue {
  const { subject } = at;
  const key = group.includesCaller ? subject.inputs[group.by.name] : subject.id;
  const groups = key === undefined ? undefined : subject.run.root.cached(node, (root) => groupsIn(root, group));
  const members = [...(groups?.get(String(key).normalize()) ?? [])];
  if (group.includesCaller && !members.some(({ id }) => id === subject.id)) members.push({ id: subject.id });
  const index = group.includesCaller ? members.findIndex(({ id }) => id === subject.id) : -1;
  const rows = members.map((member, place) =>
    place === index ? valuesOf(at, group.takes) : otherMember(at, group, member),
  );
  const noValue = firstNoValue(rows.filter((row) => row instanceof NoValue));
  return noValue ?? { group: rows as Arguments[], index };
}

/** Gives everything that a calculation takes for the subject of an evaluation, or the reason why something is lacking. */
export function callOf(at: Evaluation, node: CalculationNode): Call | NoValue {
  const own = valuesOf(at, node.call.takes);
  const members = node.call.group ? groupOf(at, node, node.call.group) : { group: [], index: -1 };
  if (members instanceof NoValue) return own instanceof NoValue ? combine(own, members) : members;
  return own instanceof NoValue ? own : { own, ...members };
}

/** Evaluates one result of a calculation. */
export function calculate(at: Evaluation, node: CalculationNode): Outcome {
  const { calculate: code, name, result } = node.call;
  const { clause } = at.definition.clause;
  if (!code) return new NoValue("not-held", `this program has no calculation named ${name}`, [], clause);
  const call = callOf(at, node);
  if (call instanceof NoValue) return call;
  const results = code(call);
  if (results instanceof NoValue) return new NoValue(results.status, results.reason, results.missing, clause);
  return at.finite(node, results[result] ?? Number.NaN);
}
