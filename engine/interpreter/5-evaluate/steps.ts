// The interpreter: what each node of a formula comes to. A node is looked at once, and becomes a function.

import type { Value } from "../../common/model.ts";
import { combine, firstNoValue, NoValue, type Outcome, union, wantsInputs } from "../../common/no-value.ts";
import { COMPARISONS, compare, formatNumber, same } from "../../common/numbers.ts";
import { between } from "../1-read/formula/functions.ts";
import type { Branch, Node } from "../4-compile/program.ts";
import { aggregate } from "./aggregate.ts";
import type { Evaluation } from "./evaluation.ts";
import { lookUp } from "./lookup.ts";

type NodeOf<K extends Node["is"]> = Extract<Node, { is: K }>;

export type CompiledFormula = (at: Evaluation) => Outcome;
/** Gives the step of a node's part. */
export type StepOf = (node: Node) => CompiledFormula;

const finite = (at: Evaluation, node: Node, outcome: Outcome): Outcome =>
  typeof outcome === "number" && !Number.isFinite(outcome) ? at.notFinite(node) : outcome;

function arithmetic(node: NodeOf<"operator">, left: CompiledFormula, right: CompiledFormula): CompiledFormula {
  const { operator } = node;
  return (at) => {
    const a = left(at);
    const b = right(at);
    if (typeof a !== "number" || typeof b !== "number") return firstNoValue([a, b]) as NoValue;
    const result =
      operator === "*"
        ? a * b
        : operator === "+"
          ? a + b
          : operator === "-"
            ? a - b
            : operator === "/"
              ? a / b
              : a ** b;
    return Number.isFinite(result) ? result : at.notFinite(node);
  };
}

/** `or` is settled by true, and `and` by false. */
const junction =
  (settles: boolean, left: CompiledFormula, right: CompiledFormula): CompiledFormula =>
  (at) => {
    const a = left(at);
    if (a === settles) return a;
    const b = right(at);
    if (b === settles || !(a instanceof NoValue)) return b;
    // The right side could still settle it, so while that is open, the whole is not yet not-applicable.
    if (a.status === "not-applicable" && b instanceof NoValue && b.status !== a.status) return b;
    // The left side may be the guard of the right, so only the right's wants count.
    return b instanceof NoValue && wantsInputs(b) ? combine(a, b) : a;
  };

function operation(
  node: NodeOf<"operator">,
  [left, right, third]: [CompiledFormula, CompiledFormula, CompiledFormula],
): CompiledFormula {
  switch (node.operator) {
    case "negate":
    case "not": {
      const isNot = node.operator === "not";
      return (at) => {
        const a = left(at);
        return a instanceof NoValue ? a : isNot ? !a : 0 - (a as number);
      };
    }
    case "if":
      return (at) => {
        const holds = left(at);
        return holds instanceof NoValue ? at.either(holds, [right, third]) : holds ? right(at) : third(at);
      };
    case "and":
    case "or":
      return junction(node.operator === "or", left, right);
    default:
      return arithmetic(node, left, right);
  }
}

/** A step that needs all its arguments. */
const strict =
  (node: Node, args: readonly CompiledFormula[], work: (values: Value[], at: Evaluation) => Outcome): CompiledFormula =>
  (at) => {
    const values: Outcome[] = new Array(args.length);
    let noValue: NoValue | undefined;
    for (let index = 0; index < args.length; index += 1) {
      const value = (args[index] as CompiledFormula)(at);
      if (value instanceof NoValue) noValue = combine(noValue, value);
      values[index] = value;
    }
    return noValue ?? finite(at, node, work(values as Value[], at));
  };

/** Most calls have one or two arguments, and need no list of them. */
function builtinCall(node: NodeOf<"builtin">, args: CompiledFormula[]): CompiledFormula {
  const call = node.builtin.call as (...values: (Outcome | undefined)[]) => Value;
  const [left, right] = args;
  if (!left || args.length > 2) return strict(node, args, (values) => call(...values));
  return (at) => {
    const a = left(at);
    const b = right?.(at);
    if (a instanceof NoValue || b instanceof NoValue) return firstNoValue([a, b]) as NoValue;
    return finite(at, node, right ? call(a, b) : call(a));
  };
}

function comparison(node: NodeOf<"compare">, args: CompiledFormula[]): CompiledFormula {
  const { operators } = node;
  const [[operator], [left, right]] = [operators, args];
  if (!operator || !left || !right || args.length > 2)
    return strict(node, args, (all) => operators.every((each, index) => compare(each, all[index], all[index + 1])));
  const numeric = COMPARISONS[operator];
  return (at) => {
    const a = left(at);
    const b = right(at);
    if (a instanceof NoValue || b instanceof NoValue) return firstNoValue([a, b]) as NoValue;
    if (typeof a === "number") return numeric(a, b as number);
    return operator === "==" ? a === b : compare(operator, a, b);
  };
}

function interpolation(node: Node, [argument, ...points]: CompiledFormula[]): CompiledFormula {
  const [abscissae, ordinates] = [0, 1].map((odd) => points.filter((_, index) => index % 2 === odd)) as [
    CompiledFormula[],
    CompiledFormula[],
  ];
  return (at) => {
    const y = (index: number): Outcome => (ordinates[index] as CompiledFormula)(at);
    const x = (argument as CompiledFormula)(at) as number;
    const xs = abscissae.map((point) => point(at)) as number[];
    const noValue = firstNoValue([x, ...xs]);
    if (noValue) return at.either(noValue, ordinates);
    if (xs.some((point, index) => index > 0 && point < (xs[index - 1] as number)))
      return at.outOfRange("its points do not rise");
    const next = xs.findIndex((point) => COMPARISONS["<="](x, point));
    if (next >= 0 && same(x, xs[next] as number)) return y(next);
    if (next <= 0) return at.outOfRange(`${formatNumber(x)} lies beyond the points to interpolate between`);
    const [low, high] = [y(next - 1), y(next)];
    const [from, to] = [xs[next - 1] as number, xs[next] as number];
    return firstNoValue([low, high]) ?? finite(at, node, between(x, from, low as number, to, high as number));
  };
}

export function nodeStep(node: Node, stepOf: StepOf): CompiledFormula {
  switch (node.is) {
    case "literal":
    case "noValue": {
      const outcome = node.is === "noValue" ? node.noValue : node.value;
      return () => outcome;
    }
    case "variable": {
      const { variable, via } = node;
      if (via) return (at) => finite(at, node, at.take(at.subject.readOf(via, variable)));
      if (variable.is === "value") return (at) => at.take(at.subject.read(variable));
      return (at) => finite(at, node, at.take(at.subject.read(variable)));
    }
    case "argument":
      return (at) => at.keys[node.index] as Value;
    case "given": {
      const { variable, via, stated } = node;
      if (via) return ({ subject }) => subject.states(node);
      return ({ subject }) => subject.gives(variable) || (!stated && subject.derives(variable));
    }
    case "listed":
      return ({ subject }) => subject.run.members(node.kind).length > 0;
    case "aggregate":
      return (at) => finite(at, node, at.take(aggregate(at, node)));
    case "with": {
      const replace = stepOf(node.args[2] as Node);
      return (at) => {
        const value = replace(at);
        return value instanceof NoValue
          ? value
          : at.take(at.subject.withOverride(node.pinned, value).read(node.target));
      };
    }
  }
  const args = node.args.map(stepOf) as [CompiledFormula, CompiledFormula, CompiledFormula];
  switch (node.is) {
    case "operator":
      return operation(node, args);
    case "compare":
      return comparison(node, args);
    case "interpolate":
      return interpolation(node, args);
    case "lookup":
      return strict(node, args, (keys, at) => lookUp(at, node.table, keys));
    case "builtin":
      return builtinCall(node, args);
    case "fallback":
      return (at) => {
        const first = args[0](at);
        return first instanceof NoValue && first.status === "not-applicable" ? args[1](at) : first;
      };
  }
}

/** The body of the first branch that holds. The last has no condition. */
export function branchesStep(branches: readonly Branch[], stepOf: StepOf): CompiledFormula {
  return branches.reduceRight<CompiledFormula>(
    (otherwise, branch) => {
      const [when, body, { annotations }] = [branch.when && stepOf(branch.when), stepOf(branch.body), branch];
      return (at) => {
        const holds = when ? when(at) : true;
        if (holds instanceof NoValue) return at.either(holds, [body, otherwise]);
        if (!holds) return otherwise(at);
        if (at.trace) at.trace.branch = branch;
        if (annotations.length > 0) at.annotations = union(at.annotations, annotations);
        return body(at);
      };
    },
    (at) => at.outOfRange("none of its cases holds"),
  );
}
