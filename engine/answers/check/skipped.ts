// Finds the checks that do not apply only because an optional input is not given.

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

/** Whether anything under a node asks if an input is given. If nothing does, no absent input can be the cause. */
const asks: (node: Node) => boolean = memoize((node: Node) => {
  if (node.is === "variable") return asksUnder(node.variable);
  return node.is === "given" || node.is === "listed" || childrenOf(node).some(asks);
});
const asksUnder: (variable: Variable) => boolean = memoize(
  (variable: Variable) =>
    variable.is === "value" && variable.branches.some(({ when, body }) => (when && asks(when)) || asks(body)),
);

/**
 * The absent inputs behind a node. Only conditions and "not applicable" are followed, because an absent input that
 * merely changes a number skips no check.
 */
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
  let absent = NONE;
  for (const arg of args) {
    // Every side that decides it alone would have to change. A side that lacks an input has not decided it.
    const side = settled ? evaluation.evaluate(arg) : undefined;
    if (side === !outcome || (side instanceof NoValue && wantsInputs(side))) continue;
    const own = inNode(evaluation, arg, side);
    if (settled && own.length === 0) return NONE;
    absent = union(absent, own);
  }
  return absent;
}

function inVariable(subject: Subject, variable: Variable): readonly string[] {
  if (variable.is === "input" || !asksUnder(variable)) return NONE;
  const { outcome } = subject.read(variable);
  if (typeof outcome !== "boolean" && !isNotApplicable(outcome)) return NONE;
  const evaluation = new Evaluation(subject.owner(variable), variable);
  let absent = NONE;
  for (const { when, body } of variable.branches) {
    const holds = when ? evaluation.evaluate(when) : true;
    // A case that was passed over matters only if it would have given something else.
    if (when && asks(when) && (holds || evaluation.evaluate(body) !== outcome))
      absent = union(absent, inNode(evaluation, when, holds));
    if (holds) return holds === true ? union(absent, inNode(evaluation, body, outcome)) : absent;
  }
  return absent;
}

/**
 * The absent inputs that a condition on the ship needs in order to be met. The list is empty if it may be met already,
 * and undefined if no input would help.
 */
function inCondition(subject: Subject, condition: Condition): readonly string[] | undefined {
  if ("fact" in condition) {
    if (!isNotApplicable(decide(subject.run.root, condition).noValue)) return [];
    const absent = inVariable(subject, condition.fact);
    return absent.length > 0 ? absent : undefined;
  }
  const parts = partsOf(condition).map((part) => inCondition(subject, part));
  const open = parts.filter((part) => part !== undefined);
  return open.length < ("all" in condition ? parts.length : 1) ? undefined : open.flat();
}

/** Takes a check that does not apply to a subject. Returns the absent inputs and lists that could make it apply. */
export function inputsThatWouldApply(subject: Subject, check: Check, { noValue }: Decision): readonly string[] {
  const { when, actual, required, holds, applies } = check;
  if (applies && isNotApplicable(noValue)) return [...new Set(inCondition(subject, applies))];
  const cause = [when, actual, required, holds].find((part) => {
    const outcome = part && subject.read(part).outcome;
    return isNotApplicable(outcome) || (part === when && outcome === false);
  });
  return cause ? inVariable(subject, cause) : [];
}
