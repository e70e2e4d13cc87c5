// Functions over the members of a list, such as `max_of` and `sum_of`.

import { combine, missingInput, NoValue, type Outcome, union, wantsInputs } from "../../common/no-value.ts";
import type { AggregateKey, Annotation, Node } from "../4-compile/program.ts";
import type { Evaluation } from "./evaluation.ts";
import type { Reading, Subject } from "./subject.ts";

export type AggregateNode = Extract<Node, { is: "aggregate" }>;

/** Up to this many members, a missing input names its member; beyond, it names the list. */
const FEW = 12;

/** A member's term, or undefined when the filter or its own status leaves it out. */
export function termOf(evaluation: Evaluation, { filter, args: [term] }: AggregateNode): Outcome | undefined {
  const included = filter ? evaluation.evaluate(filter) : true;
  const outcome = included === true && term ? evaluation.evaluate(term) : included;
  return included === false || (outcome instanceof NoValue && outcome.status === "not-applicable")
    ? undefined
    : outcome;
}

/** Gives the same status, with the member named in its reason and in its missing inputs. */
export function attributed(noValue: NoValue, { kind, id, run }: Subject): NoValue {
  const owner = run.members(kind).length > FEW ? kind.list : id;
  const missing = noValue.missing.map((name) => (kind.inputs.has(name) ? `${owner}.${name}` : name));
  return new NoValue(
    noValue.status,
    wantsInputs(noValue) ? noValue.reason : `${kind.id} ${id}: ${noValue.reason}`,
    missing,
    noValue.clause,
  );
}

/** Says that the list is missing, together with the inputs of the ship that any member of it would need. */
function missingList(at: Evaluation, node: AggregateNode): NoValue {
  const term = termOf(at.forSubject(at.subject.run.subject(node.kind, { id: "", inputs: {} })), node);
  const others = term instanceof NoValue ? term.missing.filter((name) => !node.kind.inputs.has(name)) : [];
  return missingInput(node.kind.list).needing([node.kind.list, ...others]);
}

function reduce(at: Evaluation, node: AggregateNode, members: Iterable<Subject>): Reading {
  const { run } = at.subject;
  const { name, kind } = node;
  if (kind.needed && run.members(kind).length === 0) return { outcome: missingList(at, node), annotations: [] };
  const sign = name.includes("max") ? 1 : -1;
  let annotations: readonly Annotation[] = [];
  let noValue: NoValue | undefined;
  let sum = 0;
  let best: { term: number; evaluation: Evaluation } | undefined;
  for (const subject of members) {
    const evaluation = at.forSubject(subject);
    const term = termOf(evaluation, node);
    annotations = union(annotations, evaluation.annotations);
    if (term instanceof NoValue) noValue = combine(noValue, attributed(term, subject));
    else if (name === "any_of" ? term === true : name === "all_of" && term === false)
      return { outcome: term as boolean, annotations };
    else if (term !== undefined) {
      sum += Number(term);
      if (!best || sign * Number(term) > sign * best.term) best = { term: Number(term), evaluation };
    }
  }
  if (noValue) return { outcome: noValue, annotations };
  if (name === "any_of" || name === "all_of") return { outcome: name === "all_of", annotations };
  if (name === "sum_of" || name === "count_of") return { outcome: sum, annotations };
  if (!best) return { outcome: new NoValue("not-applicable", `it concerns none of the ${kind.list}`), annotations };
  const [, result] = node.args;
  const outcome = result ? best.evaluation.evaluate(result) : best.term;
  return {
    outcome: outcome instanceof NoValue ? attributed(outcome, best.evaluation.subject) : outcome,
    annotations: union(annotations, best.evaluation.annotations),
  };
}

/** The members that have one value of the key, and the function's result for them. */
interface Group {
  members: Subject[];
  reading?: Reading;
}

/** A subject whose key has no value is like no member. */
function groupOf(at: Evaluation, node: AggregateNode, { own, each }: AggregateKey): Group {
  const { run } = at.subject;
  const groups = run.root.cached(node, () => {
    const byKey = new Map<Outcome, Group>();
    for (const member of run.subjects(node.kind)) {
      const key = at.forSubject(member).evaluate(each);
      if (!(key instanceof NoValue)) byKey.get(key)?.members.push(member) ?? byKey.set(key, { members: [member] });
    }
    return byKey;
  });
  return groups.get(at.forSubject(at.subject).evaluate(own)) ?? { members: [] };
}

/** Takes an evaluation and a function over a list, and returns the members that the function is taken over. */
export const membersOf = (at: Evaluation, node: AggregateNode): Iterable<Subject> =>
  node.key ? groupOf(at, node, node.key).members : at.subject.run.subjects(node.kind);

/** Evaluates a function over a list, such as `max_of`. It is the same for every subject with one key, so the ship caches it. */
export function aggregate(at: Evaluation, node: AggregateNode): Reading {
  if (!node.key) return at.subject.run.root.cached(node, () => reduce(at, node, membersOf(at, node)));
  const group = groupOf(at, node, node.key);
  group.reading ??= reduce(at, node, group.members);
  return group.reading;
}
