// The working-out of one definition for one subject. What each node does is in steps.ts.

import { memoize } from "../../common/memoize.ts";
import type { Value } from "../../common/model.ts";
import { NoValue, type Outcome, undecided, union, wantsInputs } from "../../common/no-value.ts";
import { printTree } from "../1-read/formula/tree.ts";
import { type Branch, type Definition, NO_ANNOTATIONS, type Node } from "../4-compile/program.ts";
import type { Reading, Subject } from "./run.ts";
import { branchesStep, type CompiledFormula, nodeStep, type StepOf } from "./steps.ts";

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
const directStep = memoize(direct);
const seenStep = memoize((node: Node) => nodeStep(node, seen));
const seenBranches = memoize((branches: readonly Branch[]) => branchesStep(branches, seen));

type Working = (subject: Subject) => Reading;

/** Most definitions are one plain formula, and many only pass a value on. */
function working(definition: Definition): Working {
  const [first] = definition.branches;
  const body = first && !first.when && first.annotations.length === 0 ? first.body : undefined;
  if (body?.is === "variable" && body.variable.is === "value" && !body.via && definition.annotations.length === 0) {
    const { variable } = body;
    return (subject) => subject.read(variable);
  }
  const step = body ? direct(body) : branchesStep(definition.branches, direct);
  return (subject) => new Evaluation(subject, definition).reading(step);
}

export class Evaluation {
  readonly subject: Subject;
  readonly definition: Definition;
  readonly trace?: Trace;
  annotations = NO_ANNOTATIONS;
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
    if (!this.subject.run.marking) return { outcome, annotations: NO_ANNOTATIONS };
    return {
      outcome,
      annotations: outcome instanceof NoValue ? this.annotations : union(this.annotations, this.definition.annotations),
    };
  }

  /** With a trace, and in a subclass, every node under this one comes here too. */
  evaluate(node: Node, step?: CompiledFormula): Outcome {
    const outcome = (step ?? (this.trace || this.constructor !== Evaluation ? seenStep : directStep)(node))(this);
    this.trace?.outcomes.set(node, outcome);
    return outcome;
  }

  /** A plain evaluation of the same definition for another subject. */
  beside(subject: Subject): Evaluation {
    return new Evaluation(subject, this.definition);
  }

  take({ outcome, annotations }: Reading): Outcome {
    if (annotations.length > 0) this.annotations = union(this.annotations, annotations);
    return outcome;
  }

  /** Looks down each way that an undecided condition could lead, only to name all the missing inputs at once. */
  either(condition: NoValue, ways: readonly CompiledFormula[]): NoValue {
    if (!wantsInputs(condition) || this.trace) return condition;
    const { annotations } = this;
    const outcomes = ways.map((way) => way(this));
    this.annotations = annotations;
    return undecided(condition, outcomes);
  }

  outOfRange(reason: string): NoValue {
    const { name, clause } = this.definition;
    return new NoValue(
      "refer-to-society",
      `${name} is outside the range of ${clause.clause}: ${reason}`,
      [],
      clause.clause,
    );
  }

  notFinite({ tree }: Node): NoValue {
    return this.outOfRange(`${printTree(tree)} has no finite value`);
  }
}
