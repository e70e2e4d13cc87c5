import { combine, missingInput, type Outcome, Stop, union, wantsInputs } from "../../common/stop.ts";
import type { Mark, Node } from "../4-compile/program.ts";
import type { Evaluation } from "./evaluation.ts";
import type { Reading, Subject } from "./run.ts";

export type AggregateNode = Extract<Node, { is: "aggregate" }>;

/** Up to this many members, a missing input names its member; beyond, it names the list. */
const FEW = 12;

/** A member's term, or undefined when the filter or its own status leaves it out. */
export function termOf(evaluation: Evaluation, { filter, args: [term] }: AggregateNode): Outcome | undefined {
  const included = filter ? evaluation.evaluate(filter) : true;
  const outcome = included === true && term ? evaluation.evaluate(term) : included;
  return included === false || (outcome instanceof Stop && outcome.status === "not-applicable") ? undefined : outcome;
}

function attributed(stop: Stop, { kind, id, run }: Subject): Stop {
  const owner = run.members(kind).length > FEW ? kind.list : id;
  const missing = stop.missing.map((name) => (kind.inputs.has(name) ? `${owner}.${name}` : name));
  return new Stop(
    stop.status,
    wantsInputs(stop) ? stop.reason : `${kind.id} ${id}: ${stop.reason}`,
    missing,
    stop.clause,
  );
}

/** The list itself is wanted, with whatever else of the ship any member of it would need. */
function listWanted(at: Evaluation, node: AggregateNode): Stop {
  const term = termOf(at.beside(at.subject.run.subject(node.kind, { id: "", inputs: {} })), node);
  const others = term instanceof Stop ? term.missing.filter((name) => !node.kind.inputs.has(name)) : [];
  return missingInput(node.kind.list).needing([node.kind.list, ...others]);
}

function reduce(at: Evaluation, node: AggregateNode): Reading {
  const { run } = at.subject;
  const { name, kind } = node;
  if (kind.needed && run.members(kind).length === 0) return { outcome: listWanted(at, node), marks: [] };
  const sign = name.includes("max") ? 1 : -1;
  let marks: readonly Mark[] = [];
  let stop: Stop | undefined;
  let sum = 0;
  let best: { term: number; evaluation: Evaluation } | undefined;
  for (const subject of run.subjects(kind)) {
    const evaluation = at.beside(subject);
    const term = termOf(evaluation, node);
    marks = union(marks, evaluation.marks);
    if (term instanceof Stop) stop = combine(stop, attributed(term, subject));
    else if (name === "any_of" ? term === true : name === "all_of" && term === false)
      return { outcome: term as boolean, marks };
    else if (term !== undefined) {
      sum += Number(term);
      if (!best || sign * Number(term) > sign * best.term) best = { term: Number(term), evaluation };
    }
  }
  if (stop) return { outcome: stop, marks };
  if (name === "any_of" || name === "all_of") return { outcome: name === "all_of", marks };
  if (name === "sum_of" || name === "count_of") return { outcome: sum, marks };
  if (!best) return { outcome: new Stop("not-applicable", `it concerns none of the ${kind.list}`), marks };
  const [, result] = node.args;
  const outcome = result ? best.evaluation.evaluate(result) : best.term;
  return {
    outcome: outcome instanceof Stop ? attributed(outcome, best.evaluation.subject) : outcome,
    marks: union(marks, best.evaluation.marks),
  };
}

export function aggregate(at: Evaluation, node: AggregateNode): Reading {
  const { run } = at.subject;
  const known = run.aggregates?.get(node);
  if (known) return known;
  const reading = reduce(at, node);
  run.aggregates = (run.aggregates ?? new Map()).set(node, reading);
  return reading;
}
