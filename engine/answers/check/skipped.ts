// Why a check does not apply, where the cause is an input that the ship leaves out.

import { memoize } from "../../common/memoize.ts";
import { isNotApplicable, NoValue, type Outcome, union, wantsInputs } from "../../common/no-value.ts";
import {
  type Check,
  type Condition,
  childrenOf,
  type Node,
  partsOf,
  type Variable,
} from "../../interpreter/4-compile/program.ts";
import { type Decision, decide } from "../../interpreter/5-evaluate/applies.ts";
import { Evaluation } from "../../interpreter/5-evaluate/evaluation.ts";
import type { Subject } from "../../interpreter/5-evaluate/subject.ts";

const NONE: readonly string[] = [];

/** Whether anything under a node asks if an input is given. Where nothing does, there is nothing to work out. */
const asks: (node: Node) => boolean = memoize((node: Node) => {
  if (node.is === "variable") return asksUnder(node.variable);
  return node.is === "given" || node.is === "listed" || childrenOf(node).some(asks);
});
const asksUnder: (variable: Variable) => boolean = memoize(
  (variable: Variable) =>
    variable.is === "value" && variable.branches.some(({ when, body }) => (when && asks(when)) || asks(body)),
);

/** Follows only conditions and exemptions: a number that an absent input could move has dropped no check. */
function inNode(evaluation: Evaluation, node: Node, known?: Outcome): readonly string[] {
  if (!asks(node)) return NONE;
  const outcome = known ?? evaluation.evaluate(node);
  if (typeof outcome !== "boolean" && !isNotApplicable(outcome)) return NONE;
  if (node.is === "given") return outcome ? [] : [node.variable.name];
  if (node.is === "listed") return outcome ? [] : [node.kind.list];
  if (node.is === "variable") return inVariable(evaluation.subject, node.variable);
  if (node.is === "aggregate" || node.is === "with") return [];
  if (node.is === "worst") return inNode(evaluation, node.args[0] as Node);
  const args = childrenOf(node);
  if (node.is === "operator" && node.operator === "if") {
    const holds = evaluation.evaluate(args[0] as Node);
    return union(inNode(evaluation, args[0] as Node, holds), inNode(evaluation, args[holds ? 1 : 2] as Node));
  }
  const settled = node.is === "operator" && node.operator === (outcome ? "or" : "and");
  let wants = NONE;
  for (const arg of args) {
    // Each side that settles it would have to turn. One that lacks an input is still open.
    const side = settled ? evaluation.evaluate(arg) : undefined;
    if (side === !outcome || (side instanceof NoValue && wantsInputs(side))) continue;
    const own = inNode(evaluation, arg, side);
    if (settled && own.length === 0) return NONE;
    wants = union(wants, own);
  }
  return wants;
}

function inVariable(subject: Subject, variable: Variable): readonly string[] {
  if (variable.is === "input" || !asksUnder(variable)) return NONE;
  const { outcome } = subject.read(variable);
  if (typeof outcome !== "boolean" && !isNotApplicable(outcome)) return NONE;
  const evaluation = new Evaluation(subject.owner(variable), variable);
  let wants = NONE;
  for (const { when, body } of variable.branches) {
    const holds = when ? evaluation.evaluate(when) : true;
    // A case that was passed over matters only if it would have given something else.
    if (when && asks(when) && (holds || evaluation.evaluate(body) !== outcome))
      wants = union(wants, inNode(evaluation, when, holds));
    if (holds) return holds === true ? union(wants, inNode(evaluation, body, outcome)) : wants;
  }
  return wants;
}

/** What a condition on the ship wants in order to hold: nothing when it may hold already, undefined when no input would do. */
function inCondition(subject: Subject, condition: Condition): readonly string[] | undefined {
  if ("fact" in condition) {
    if (!isNotApplicable(decide(subject.run.root, condition).noValue)) return [];
    const wants = inVariable(subject, condition.fact);
    return wants.length > 0 ? wants : undefined;
  }
  const parts = partsOf(condition).map((part) => inCondition(subject, part));
  const open = parts.filter((part) => part !== undefined);
  return open.length < ("all" in condition ? parts.length : 1) ? undefined : open.flat();
}

/** The absent inputs and lists that could make a check bind a subject to which it does not apply. */
export function wantsOf(subject: Subject, check: Check, { noValue }: Decision): readonly string[] {
  const { when, actual, required, holds, applies } = check;
  if (applies && isNotApplicable(noValue)) return [...new Set(inCondition(subject, applies))];
  const cause = [when, actual, required, holds].find((part) => {
    const outcome = part && subject.read(part).outcome;
    return isNotApplicable(outcome) || (part === when && outcome === false);
  });
  return cause ? inVariable(subject, cause) : [];
}
