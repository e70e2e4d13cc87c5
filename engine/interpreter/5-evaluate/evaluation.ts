// The working-out of one definition for one subject. What each node does is in steps.ts.

import type { Value } from "../../common/model.ts";
import { remembered } from "../../common/remembered.ts";
import { type Outcome, Stop, undecided, union, wantsInputs } from "../../common/stop.ts";
import { printTree } from "../1-read/formula/tree.ts";
import { type Branch, type Definition, NO_MARKS, type Node } from "../4-compile/program.ts";
import type { Reading, Subject } from "./run.ts";
import { branchesStep, nodeStep, type Step, type StepOf } from "./steps.ts";

/** What an explanation needs to know of an evaluation. */
export interface Trace {
  outcomes: Map<Node, Outcome>;
  branch?: Branch;
}

const NO_KEYS: readonly Value[] = [];

/** A node's step calls those of its parts directly; or, where each must be seen, by way of `evaluate`. */
const direct: StepOf = (node) => nodeStep(node, direct);
const seen: StepOf = (node) => {
  const step = seenStep(node);
  return (at) => at.evaluate(node, step);
};
const directStep = remembered(direct);
const seenStep = remembered((node: Node) => nodeStep(node, seen));
const seenBranches = remembered((branches: readonly Branch[]) => branchesStep(branches, seen));

type Working = (subject: Subject) => Reading;

/** Most definitions are one plain formula, and many only pass a value on. */
function working(definition: Definition): Working {
  const [first] = definition.branches;
  const body = first && !first.when && first.marks.length === 0 ? first.body : undefined;
  if (body?.is === "slot" && body.slot.is === "value" && !body.via && definition.marks.length === 0) {
    const { slot } = body;
    return (subject) => subject.read(slot);
  }
  const step = body ? direct(body) : branchesStep(definition.branches, direct);
  return (subject) => new Evaluation(subject, definition).reading(step);
}

export class Evaluation {
  readonly subject: Subject;
  readonly definition: Definition;
  readonly trace?: Trace;
  marks = NO_MARKS;
  /** The keys of the table whose cell is being evaluated. */
  keys = NO_KEYS;

  constructor(subject: Subject, definition: Definition, trace?: Trace) {
    this.subject = subject;
    this.definition = definition;
    this.trace = trace;
  }

  /** The way by which a subject works out its own values. */
  static of(subject: Subject, definition: Definition): Reading {
    definition.step ??= working(definition);
    return (definition.step as Working)(subject);
  }

  reading(step = seenBranches(this.definition.branches)): Reading {
    const outcome = step(this);
    if (!this.subject.run.marking) return { outcome, marks: NO_MARKS };
    return { outcome, marks: outcome instanceof Stop ? this.marks : union(this.marks, this.definition.marks) };
  }

  /** With a trace, and in a subclass, every node under this one comes here too. */
  evaluate(node: Node, step?: Step): Outcome {
    const outcome = (step ?? (this.trace || this.constructor !== Evaluation ? seenStep : directStep)(node))(this);
    this.trace?.outcomes.set(node, outcome);
    return outcome;
  }

  /** A plain evaluation of the same definition for another subject. */
  beside(subject: Subject): Evaluation {
    return new Evaluation(subject, this.definition);
  }

  take({ outcome, marks }: Reading): Outcome {
    if (marks.length > 0) this.marks = union(this.marks, marks);
    return outcome;
  }

  /** Looks down each way that an undecided condition could lead, only to name all the missing inputs at once. */
  either(condition: Stop, ways: readonly Step[]): Stop {
    if (!wantsInputs(condition) || this.trace) return condition;
    const { marks } = this;
    const outcomes = ways.map((way) => way(this));
    this.marks = marks;
    return undecided(condition, outcomes);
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

  notFinite({ tree }: Node): Stop {
    return this.outOfRange(`${printTree(tree)} has no finite value`);
  }
}
