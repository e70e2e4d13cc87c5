// Whether comparisons of numbers contradict each other. Whatever is not linear counts as an unknown of its own.

import type { Node } from "../../../engine/interpreter/index.ts";
import { printTree } from "../../../engine/interpreter/index.ts";
import type { AssumedChoices } from "./possible-values.ts";

/** The coefficient of each unknown; the constant stands under "". */
type Sum = ReadonlyMap<string, number>;

/** The sum is at least zero, or above it. */
interface Bound {
  sum: Sum;
  strict: boolean;
}

/** `high` is at least `low`, or above it. */
export interface Order {
  high: Node;
  low: Node;
  strict: boolean;
}

const constant = (value: number): Sum => new Map([["", value]]);
const constantOf = (sum?: Sum): number | undefined =>
  sum && [...sum.keys()].every((key) => key === "") ? (sum.get("") ?? 0) : undefined;

function plus(a: Sum, b: Sum, factor: number): Sum {
  const sum = new Map(a);
  for (const [key, each] of b) {
    const total = (a.get(key) ?? 0) + factor * each;
    if (Math.abs(total) > 1e-12 * Math.abs(factor * each)) sum.set(key, total);
    else sum.delete(key);
  }
  return sum;
}

/** Elimination can square the number of bounds at each step. */
const MOST_BOUNDS = 400;

/** Fourier–Motzkin elimination. */
function contradict(bounds: readonly Bound[]): boolean {
  const isFalse = ({ sum, strict }: Bound): boolean =>
    strict ? (constantOf(sum) ?? 1) <= 0 : (constantOf(sum) ?? 0) < 0;
  if (bounds.some(isFalse)) return true;
  const unknown = bounds.flatMap(({ sum }) => [...sum.keys()]).find((key) => key !== "");
  if (unknown === undefined || bounds.length > MOST_BOUNDS) return false;
  const share = ({ sum }: Bound): number => sum.get(unknown) ?? 0;
  const pairs = bounds
    .filter((lower) => share(lower) > 0)
    .flatMap((lower) =>
      bounds
        .filter((upper) => share(upper) < 0)
        .map((upper) => ({
          sum: plus(lower.sum, upper.sum, -share(lower) / share(upper)),
          strict: lower.strict || upper.strict,
        })),
    );
  return contradict([...bounds.filter((each) => share(each) === 0), ...pairs]);
}

/** An input's range only says what is plausible, and a rule may well guard against a little more. */
const widened = (range?: readonly [number, number]): number[] | undefined =>
  range && [Math.min(0, 10 * range[0]), Math.max(0, 10 * range[1])];

/** Whether some comparisons cannot all hold. They must come from one definition, so that a name has one meaning. */
export function contradictory(orders: readonly Order[], possible: AssumedChoices): boolean {
  const bounds: Bound[] = [];
  const met = new Set<string>();
  const bound = (high: Sum, low: Sum, strict = false): unknown => bounds.push({ sum: plus(high, low, -1), strict });
  const unknown = (node: Node): Sum => {
    const key = printTree(node.tree);
    const sum = new Map([[key, 1]]);
    if (met.has(key)) return sum;
    met.add(key);
    const range =
      node.is === "variable" && node.variable.is === "input" ? widened(node.variable.input.range) : possible.of(node);
    if (range?.length) {
      bound(sum, constant(Math.min(...(range as number[]))));
      bound(constant(Math.max(...(range as number[]))), sum);
    }
    const name = node.is === "builtin" && node.tree.kind === "call" ? node.tree.name : "";
    if (name === "abs" || name === "sqrt") bound(sum, constant(0));
    for (const arg of node.is === "builtin" ? node.args : []) {
      if (name === "max") bound(sum, sumOf(arg));
      if (name === "min") bound(sumOf(arg), sum);
    }
    return sum;
  };
  const sumOf = (node: Node): Sum => {
    if (node.is === "literal" && typeof node.value === "number") return constant(node.value);
    const formula = possible.formulaOf(node);
    if (formula) return sumOf(formula);
    if (node.is !== "operator" || node.operator === "if") return unknown(node);
    const [a, b] = node.args.map(sumOf) as [Sum, Sum];
    const [left, right] = [constantOf(a), constantOf(b)];
    if (node.operator === "negate") return plus(new Map(), a, -1);
    if (node.operator === "+" || node.operator === "-") return plus(a, b, node.operator === "+" ? 1 : -1);
    if (node.operator === "*" && left !== undefined) return plus(new Map(), b, left);
    if (node.operator !== "^" && right) return plus(new Map(), a, node.operator === "*" ? right : 1 / right);
    return unknown(node);
  };
  for (const { high, low, strict } of orders) bound(sumOf(high), sumOf(low), strict);
  return contradict(bounds);
}
