// Arithmetic, logic, comparisons and function calls, and what each gives when one of its parts has no value.

import type { Value } from "../../common/model.ts";
import { combine, firstNoValue, NoValue, type Outcome, wantsInputs } from "../../common/no-value.ts";
import { COMPARISONS, type Comparison, compare, formatNumber, same } from "../../common/numbers.ts";
import { between } from "../1-read/formula/functions.ts";
import type { Operator } from "../1-read/formula/tree.ts";
import type { Node, NodeOf } from "../4-compile/program.ts";
import type { Evaluation } from "./evaluation.ts";
import type { CompiledFormula, Evaluate } from "./formula.ts";

function calculate(operator: Operator, a: number, b: number): number {
  if (operator === "*") return a * b;
  if (operator === "+") return a + b;
  if (operator === "-") return a - b;
  return operator === "/" ? a / b : a ** b;
}

function arithmetic(node: NodeOf<"operator">, left: CompiledFormula, right: CompiledFormula): Evaluate {
  const { operator } = node;
  return (at) => {
    const a = at.run(left);
    const b = at.run(right);
    if (typeof a !== "number" || typeof b !== "number") return firstNoValue([a, b]) as NoValue;
    return at.finite(node, calculate(operator, a, b));
  };
}

/** `and` and `or`. `decisive` is the value with which one side decides alone: false for `and`, true for `or`. */
function logic(decisive: boolean, left: CompiledFormula, right: CompiledFormula): Evaluate {
  return (at) => {
    const a = at.run(left);
    if (a === decisive) return a;
    const b = at.run(right);
    if (b === decisive || !(a instanceof NoValue)) return b;
    // The right side could still decide alone, so the whole is not yet known to be not-applicable.
    if (a.status === "not-applicable" && b instanceof NoValue && b.status !== a.status) return b;
    // The left side may be there to guard the right. So the right's missing inputs count, but not its other statuses.
    return b instanceof NoValue && wantsInputs(b) ? combine(a, b) : a;
  };
}

/** Takes an operator's node and its compiled operands, and returns the function that applies the operator. */
export function operation(node: NodeOf<"operator">, args: readonly CompiledFormula[]): Evaluate {
  const [first, second, third] = args as [CompiledFormula, CompiledFormula, CompiledFormula];
  switch (node.operator) {
    case "negate":
    case "not": {
      const isNot = node.operator === "not";
      return (at) => {
        const a = at.run(first);
        return a instanceof NoValue ? a : isNot ? !a : 0 - (a as number);
      };
    }
    case "if":
      return (at) => {
        const holds = at.run(first);
        if (holds instanceof NoValue) return at.undecided(holds, () => [at.run(second), at.run(third)]);
        return at.run(holds ? second : third);
      };
    case "and":
    case "or":
      return logic(node.operator === "or", first, second);
    default:
      return arithmetic(node, first, second);
  }
}

/** Returns a function that evaluates every argument, and calls `apply` with their values if they all have one. */
export function withAllArguments(
  node: Node,
  args: readonly CompiledFormula[],
  apply: (values: Value[], at: Evaluation) => Outcome,
): Evaluate {
  return (at) => {
    const values: Outcome[] = new Array(args.length);
    let noValue: NoValue | undefined;
    for (let index = 0; index < args.length; index += 1) {
      const value = at.run(args[index] as CompiledFormula);
      if (value instanceof NoValue) noValue = combine(noValue, value);
      values[index] = value;
    }
    return noValue ?? at.finite(node, apply(values as Value[], at));
  };
}

/** Returns the function for a call such as `max(a, b)`. */
export function builtinCall(node: NodeOf<"builtin">, args: readonly CompiledFormula[]): Evaluate {
  const call = node.builtin.call as (...values: Value[]) => Value;
  return withAllArguments(node, args, (values) => call(...values));
}

/** Returns the function for a comparison, or for a chain of them such as `0 < x <= 1`. */
export function comparison({ operators }: NodeOf<"compare">, args: readonly CompiledFormula[]): Evaluate {
  return (at) => {
    let left = at.run(args[0] as CompiledFormula);
    let noValue = left instanceof NoValue ? left : undefined;
    let holds = true;
    for (let index = 0; index < operators.length; index += 1) {
      const right = at.run(args[index + 1] as CompiledFormula);
      if (right instanceof NoValue) noValue = combine(noValue, right);
      else if (!noValue) holds &&= compare(operators[index] as Comparison, left, right);
      left = right;
    }
    return noValue ?? holds;
  };
}

/** Returns the function for `interpolate(x, x1, y1, x2, y2, …)`. It evaluates only the values of y that it needs. */
export function interpolation(node: Node, [argument, ...points]: readonly CompiledFormula[]): Evaluate {
  const abscissae = points.filter((_, index) => index % 2 === 0);
  const ordinates = points.filter((_, index) => index % 2 === 1);
  return (at) => {
    const y = (index: number): Outcome => at.run(ordinates[index] as CompiledFormula);
    const x = at.run(argument as CompiledFormula) as number;
    const xs = abscissae.map((point) => at.run(point)) as number[];
    const noValue = firstNoValue([x, ...xs]);
    if (noValue) return at.undecided(noValue, () => ordinates.map((each) => at.run(each)));
    if (xs.some((point, index) => index > 0 && point < (xs[index - 1] as number)))
      return at.outOfRange("its points do not rise");
    const next = xs.findIndex((point) => COMPARISONS["<="](x, point));
    if (next >= 0 && same(x, xs[next] as number)) return y(next);
    if (next <= 0) return at.outOfRange(`${formatNumber(x)} lies beyond the points to interpolate between`);
    const [low, high] = [y(next - 1), y(next)];
    const [from, to] = [xs[next - 1] as number, xs[next] as number];
    return firstNoValue([low, high]) ?? at.finite(node, between(x, from, low as number, to, high as number));
  };
}
