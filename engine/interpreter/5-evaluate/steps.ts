// The interpreter: what each node of a formula comes to. A node is looked at once, and becomes a function.

import type { Value } from "../../common/model.ts";
import { COMPARISONS, compare, formatNumber, same } from "../../common/numbers.ts";
import { combine, firstStop, type Outcome, Stop, union, wantsInputs } from "../../common/stop.ts";
import { between } from "../1-read/formula/functions.ts";
import type { Branch, Node } from "../4-compile/program.ts";
import { aggregate } from "./aggregate.ts";
import type { Evaluation } from "./evaluation.ts";
import { lookUp } from "./lookup.ts";

type NodeOf<K extends Node["is"]> = Extract<Node, { is: K }>;

export type Step = (at: Evaluation) => Outcome;
/** Gives the step of a node's part. */
export type StepOf = (node: Node) => Step;

const finite = (at: Evaluation, node: Node, outcome: Outcome): Outcome =>
  typeof outcome === "number" && !Number.isFinite(outcome) ? at.notFinite(node) : outcome;

function arithmetic(node: NodeOf<"operator">, left: Step, right: Step): Step {
  const { operator } = node;
  return (at) => {
    const a = left(at);
    const b = right(at);
    if (typeof a !== "number" || typeof b !== "number") return firstStop([a, b]) as Stop;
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
  (settles: boolean, left: Step, right: Step): Step =>
  (at) => {
    const a = left(at);
    if (a === settles) return a;
    const b = right(at);
    if (b === settles || !(a instanceof Stop)) return b;
    // The right side could still settle it, so while that is open, the whole is not yet not-applicable.
    if (a.status === "not-applicable" && b instanceof Stop && b.status !== a.status) return b;
    // The left side may be the guard of the right, so only the right's wants count.
    return b instanceof Stop && wantsInputs(b) ? combine(a, b) : a;
  };

function operation(node: NodeOf<"operator">, [left, right, third]: [Step, Step, Step]): Step {
  switch (node.operator) {
    case "negate":
    case "not": {
      const isNot = node.operator === "not";
      return (at) => {
        const a = left(at);
        return a instanceof Stop ? a : isNot ? !a : 0 - (a as number);
      };
    }
    case "if":
      return (at) => {
        const holds = left(at);
        return holds instanceof Stop ? at.either(holds, [right, third]) : holds ? right(at) : third(at);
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
  (node: Node, args: readonly Step[], work: (values: Value[], at: Evaluation) => Outcome): Step =>
  (at) => {
    const values: Outcome[] = new Array(args.length);
    let stop: Stop | undefined;
    for (let index = 0; index < args.length; index += 1) {
      const value = (args[index] as Step)(at);
      if (value instanceof Stop) stop = combine(stop, value);
      values[index] = value;
    }
    return stop ?? finite(at, node, work(values as Value[], at));
  };

/** Most calls have one or two arguments, and need no list of them. */
function builtinCall(node: NodeOf<"builtin">, args: Step[]): Step {
  const call = node.builtin.call as (...values: (Outcome | undefined)[]) => Value;
  const [left, right] = args;
  if (!left || args.length > 2) return strict(node, args, (values) => call(...values));
  return (at) => {
    const a = left(at);
    const b = right?.(at);
    if (a instanceof Stop || b instanceof Stop) return firstStop([a, b]) as Stop;
    return finite(at, node, right ? call(a, b) : call(a));
  };
}

function comparison(node: NodeOf<"compare">, args: Step[]): Step {
  const { operators } = node;
  const [[operator], [left, right]] = [operators, args];
  if (!operator || !left || !right || args.length > 2)
    return strict(node, args, (all) => operators.every((each, index) => compare(each, all[index], all[index + 1])));
  const numeric = COMPARISONS[operator];
  return (at) => {
    const a = left(at);
    const b = right(at);
    if (a instanceof Stop || b instanceof Stop) return firstStop([a, b]) as Stop;
    if (typeof a === "number") return numeric(a, b as number);
    return operator === "==" ? a === b : compare(operator, a, b);
  };
}

function interpolation(node: Node, [argument, ...points]: Step[]): Step {
  const [abscissae, ordinates] = [0, 1].map((odd) => points.filter((_, index) => index % 2 === odd)) as [
    Step[],
    Step[],
  ];
  return (at) => {
    const y = (index: number): Outcome => (ordinates[index] as Step)(at);
    const x = (argument as Step)(at) as number;
    const xs = abscissae.map((point) => point(at)) as number[];
    const stop = firstStop([x, ...xs]);
    if (stop) return at.either(stop, ordinates);
    if (xs.some((point, index) => index > 0 && point < (xs[index - 1] as number)))
      return at.outOfRange("its points do not rise");
    const next = xs.findIndex((point) => COMPARISONS["<="](x, point));
    if (next >= 0 && same(x, xs[next] as number)) return y(next);
    if (next <= 0) return at.outOfRange(`${formatNumber(x)} lies beyond the points to interpolate between`);
    const [low, high] = [y(next - 1), y(next)];
    const [from, to] = [xs[next - 1] as number, xs[next] as number];
    return firstStop([low, high]) ?? finite(at, node, between(x, from, low as number, to, high as number));
  };
}

export function nodeStep(node: Node, stepOf: StepOf): Step {
  switch (node.is) {
    case "literal":
    case "stop": {
      const outcome = node.is === "stop" ? node.stop : node.value;
      return () => outcome;
    }
    case "slot": {
      const { slot, via } = node;
      if (via) return (at) => finite(at, node, at.take(at.subject.readOf(via, slot)));
      if (slot.is === "value") return (at) => at.take(at.subject.read(slot));
      return (at) => finite(at, node, at.take(at.subject.read(slot)));
    }
    case "argument":
      return (at) => at.keys[node.index] as Value;
    case "given": {
      const { slot, via, stated } = node;
      if (via) return ({ subject }) => subject.states(node);
      return ({ subject }) => subject.gives(slot) || (!stated && subject.derives(slot));
    }
    case "listed":
      return ({ subject }) => subject.run.members(node.kind).length > 0;
    case "aggregate":
      return (at) => finite(at, node, at.take(aggregate(at, node)));
    case "with": {
      const replace = stepOf(node.args[2] as Node);
      return (at) => {
        const value = replace(at);
        return value instanceof Stop ? value : at.take(at.subject.pinning(node.pinned, value).read(node.target));
      };
    }
  }
  const args = node.args.map(stepOf) as [Step, Step, Step];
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
        return first instanceof Stop && first.status === "not-applicable" ? args[1](at) : first;
      };
  }
}

/** The body of the first branch that holds. The last has no condition. */
export function branchesStep(branches: readonly Branch[], stepOf: StepOf): Step {
  return branches.reduceRight<Step>(
    (otherwise, branch) => {
      const [when, body, { marks }] = [branch.when && stepOf(branch.when), stepOf(branch.body), branch];
      return (at) => {
        const holds = when ? when(at) : true;
        if (holds instanceof Stop) return at.either(holds, [body, otherwise]);
        if (!holds) return otherwise(at);
        if (at.trace) at.trace.branch = branch;
        if (marks.length > 0) at.marks = union(at.marks, marks);
        return body(at);
      };
    },
    (at) => at.outOfRange("none of its cases holds"),
  );
}
