// The interpreter: what each node of a formula comes to.

import type { Value } from "../../common/model.ts";
import { COMPARISONS, compare, formatNumber, same } from "../../common/numbers.ts";
import { combine, firstStop, type Outcome, Stop, undecided, union, wantsInputs } from "../../common/stop.ts";
import { ARITHMETIC, between } from "../1-read/formula/functions.ts";
import { printTree } from "../1-read/formula/tree.ts";
import type { Branch, Definition, Mark, Node } from "../4-compile/program.ts";
import { aggregate } from "./aggregate.ts";
import { lookUp } from "./lookup.ts";
import type { Reading, Subject } from "./run.ts";

type NodeOf<K extends Node["is"]> = Extract<Node, { is: K }>;

/** What an explanation needs to know of an evaluation. */
export interface Trace {
  outcomes: Map<Node, Outcome>;
  branch?: Branch;
}

/** The working-out of one definition for one subject. */
export class Evaluation {
  readonly subject: Subject;
  readonly definition: Definition;
  private readonly trace?: Trace;
  marks: readonly Mark[] = [];
  /** The keys of the table whose cell is being evaluated. */
  keys: readonly Value[] = [];

  constructor(subject: Subject, definition: Definition, trace?: Trace) {
    this.subject = subject;
    this.definition = definition;
    this.trace = trace;
  }

  reading(): Reading {
    const outcome = this.fromBranch(0);
    return { outcome, marks: outcome instanceof Stop ? this.marks : union(this.marks, this.definition.marks) };
  }

  outOfRange(reason: string): Stop {
    const { name, clause } = this.definition;
    return new Stop(
      "refer-to-society",
      `${name} is outside the range of ${clause.clause}: ${reason}`,
      [],
      clause.clause,
    );
  }

  evaluate(node: Node): Outcome {
    let outcome = this.compute(node);
    if (typeof outcome === "number" && !Number.isFinite(outcome))
      outcome = this.outOfRange(`${printTree(node.tree)} has no finite value`);
    this.trace?.outcomes.set(node, outcome);
    return outcome;
  }

  private take({ outcome, marks }: Reading): Outcome {
    this.marks = union(this.marks, marks);
    return outcome;
  }

  private fromBranch(index: number): Outcome {
    const branch = this.definition.branches[index] as Branch;
    const holds = branch.when ? this.evaluate(branch.when) : true;
    if (holds instanceof Stop)
      return this.either(holds, () => [this.evaluate(branch.body), this.fromBranch(index + 1)]);
    if (!holds) return this.fromBranch(index + 1);
    if (this.trace) this.trace.branch = branch;
    this.marks = union(this.marks, branch.marks);
    return this.evaluate(branch.body);
  }

  /** Looks down each way that an undecided condition could lead, only to name all the missing inputs at once. */
  private either(condition: Stop, ways: () => Outcome[]): Stop {
    if (!wantsInputs(condition) || this.trace) return condition;
    const { marks } = this;
    const stop = undecided(condition, ways());
    this.marks = marks;
    return stop;
  }

  private compute(node: Node): Outcome {
    switch (node.is) {
      case "literal":
        return node.value;
      case "slot":
        return this.take(node.via ? this.subject.readOf(node.via, node.slot) : this.subject.read(node.slot));
      case "argument":
        return this.keys[node.index] as Value;
      case "stop":
        return node.stop;
      case "given":
        return this.subject.states(node) || (!node.stated && !node.via && this.subject.derives(node.slot));
      case "listed":
        return this.subject.run.members(node.kind).length > 0;
      case "operator":
        return this.operate(node);
      case "interpolate":
        return this.interpolate(node.args);
      case "fallback": {
        const first = this.evaluate(node.args[0] as Node);
        return first instanceof Stop && first.status === "not-applicable" ? this.evaluate(node.args[1] as Node) : first;
      }
      case "with": {
        const replacement = this.evaluate(node.args[2] as Node);
        return replacement instanceof Stop
          ? replacement
          : this.take(this.subject.pinning(node.pinned, replacement).read(node.target));
      }
      case "aggregate":
        return this.take(aggregate(this.subject.run, node, (subject) => new Evaluation(subject, this.definition)));
    }
    const args = node.args.map((arg) => this.evaluate(arg));
    const stop = firstStop(args);
    if (stop) return stop;
    if (node.is === "lookup") return lookUp(this, node.table, args as Value[]);
    if (node.is === "builtin") return node.builtin.call(...(args as never[]));
    return node.operators.every((operator, index) => compare(operator, args[index], args[index + 1]));
  }

  private operate({ operator, args }: NodeOf<"operator">): Outcome {
    const [left, right, third] = args as [Node, Node, Node];
    const a = this.evaluate(left);
    switch (operator) {
      case "negate":
        return a instanceof Stop ? a : 0 - (a as number);
      case "not":
        return a instanceof Stop ? a : !a;
      case "if":
        return a instanceof Stop
          ? this.either(a, () => [this.evaluate(right), this.evaluate(third)])
          : this.evaluate(a ? right : third);
      case "and":
      case "or": {
        const settles = operator === "or";
        if (a === settles) return a;
        const b = this.evaluate(right);
        if (b === settles || !(a instanceof Stop)) return b;
        // The right side could still settle it, so while that is open, the whole is not yet not-applicable.
        if (a.status === "not-applicable" && b instanceof Stop && b.status !== a.status) return b;
        // The left side may be the guard of the right, so only the right's wants count.
        return b instanceof Stop && wantsInputs(b) ? combine(a, b) : a;
      }
      default: {
        const b = this.evaluate(right);
        return typeof a === "number" && typeof b === "number"
          ? ARITHMETIC[operator](a, b)
          : (firstStop([a, b]) as Stop);
      }
    }
  }

  private interpolate([argument, ...points]: Node[]): Outcome {
    const y = (index: number): Outcome => this.evaluate(points[2 * index + 1] as Node);
    const x = this.evaluate(argument as Node) as number;
    const xs = points.filter((_, index) => index % 2 === 0).map((point) => this.evaluate(point)) as number[];
    const stop = firstStop([x, ...xs]);
    if (stop) return this.either(stop, () => xs.map((_, index) => y(index)));
    if (xs.some((point, index) => index > 0 && point < (xs[index - 1] as number)))
      return this.outOfRange("its points do not rise");
    const next = xs.findIndex((point) => COMPARISONS["<="](x, point));
    if (next >= 0 && same(x, xs[next] as number)) return y(next);
    if (next <= 0) return this.outOfRange(`${formatNumber(x)} lies beyond the points to interpolate between`);
    const [low, high] = [y(next - 1), y(next)];
    return (
      firstStop([low, high]) ?? between(x, xs[next - 1] as number, low as number, xs[next] as number, high as number)
    );
  }
}
