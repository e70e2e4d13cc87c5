// Why a check does not apply, where the cause is an input that the ship leaves out.

import { Stop, wantsInputs } from "../../common/stop.ts";
import {
  type Check,
  type Condition,
  childrenOf,
  type Node,
  partsOf,
  type Slot,
} from "../../interpreter/4-compile/program.ts";
import { type Decision, TESTS } from "../../interpreter/5-evaluate/applies.ts";
import { Evaluation } from "../../interpreter/5-evaluate/evaluation.ts";
import type { Subject } from "../../interpreter/5-evaluate/run.ts";

const isExempt = (outcome: unknown): boolean => outcome instanceof Stop && outcome.status === "not-applicable";

/** Follows only conditions and exemptions: a number that an absent input could move has dropped no check. */
function inNode(evaluation: Evaluation, node: Node): string[] {
  const outcome = evaluation.evaluate(node);
  if (typeof outcome !== "boolean" && !isExempt(outcome)) return [];
  if (node.is === "given") return outcome ? [] : [node.slot.name];
  if (node.is === "listed") return outcome ? [] : [node.kind.list];
  if (node.is === "slot") return inSlot(evaluation.subject, node.slot);
  if (node.is === "aggregate" || node.is === "with") return [];
  const args = childrenOf(node);
  if (node.is === "operator" && node.operator === "if")
    return [args[0], args[evaluation.evaluate(args[0] as Node) ? 1 : 2]].flatMap((arg) =>
      inNode(evaluation, arg as Node),
    );
  const settled = node.is === "operator" && node.operator === (outcome ? "or" : "and");
  if (!settled) return args.flatMap((arg) => inNode(evaluation, arg));
  // Each side that settles it would have to turn. One that lacks an input is still open.
  const wants: string[] = [];
  for (const arg of args) {
    const side = evaluation.evaluate(arg);
    if (side === !outcome || (side instanceof Stop && wantsInputs(side))) continue;
    const own = inNode(evaluation, arg);
    if (own.length === 0) return [];
    wants.push(...own);
  }
  return wants;
}

function inSlot(subject: Subject, slot: Slot): string[] {
  const { outcome } = subject.read(slot);
  if (slot.is === "input" || (typeof outcome !== "boolean" && !isExempt(outcome))) return [];
  const evaluation = new Evaluation(subject.owner(slot), slot);
  const wants: string[] = [];
  for (const { when, body } of slot.branches) {
    const holds = when ? evaluation.evaluate(when) : true;
    // A case that was passed over matters only if it would have given something else.
    if (when && (holds || evaluation.evaluate(body) !== outcome)) wants.push(...inNode(evaluation, when));
    if (holds) return holds === true ? [...wants, ...inNode(evaluation, body)] : wants;
  }
  return wants;
}

/** What a condition on the ship wants in order to hold: nothing when it may hold already, undefined when no input would do. */
function inCondition(subject: Subject, condition: Condition): string[] | undefined {
  if ("fact" in condition) {
    const { fact, test, values } = condition;
    const { outcome } = subject.read(fact);
    if (outcome instanceof Stop ? !isExempt(outcome) : TESTS[test](outcome, values)) return [];
    const wants = inSlot(subject, fact);
    return wants.length > 0 ? wants : undefined;
  }
  const parts = partsOf(condition).map((part) => inCondition(subject, part));
  const open = parts.filter((part) => part !== undefined);
  return open.length < ("all" in condition ? parts.length : 1) ? undefined : open.flat();
}

/** The absent inputs and lists that could make a check bind a subject to which it does not apply. */
export function wantsOf(subject: Subject, check: Check, { stop }: Decision): string[] {
  const { when, actual, required, holds, applies } = check;
  if (applies && isExempt(stop)) return inCondition(subject, applies) ?? [];
  const cause = [when, actual, required, holds].find((part) => {
    const outcome = part && subject.read(part).outcome;
    return isExempt(outcome) || (part === when && outcome === false);
  });
  return cause ? inSlot(subject, cause) : [];
}
