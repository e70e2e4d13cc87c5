// Watching an evaluation node by node. Explanations and change reports do this; an ordinary check does not.

import type { Outcome } from "../../common/no-value.ts";
import type { Branch, Node } from "../4-compile/program.ts";

/** Given to an `Evaluation`, a tracer is called for every node that the evaluation reaches. */
export interface Tracer {
  /**
   * Gives the outcome of a node. `evaluate(node)` gives the ordinary outcome, and calls the tracer for the node's parts.
   * A tracer may return another outcome, to ask what the formula would then give.
   */
  visit(node: Node, evaluate: (node: Node) => Outcome): Outcome;
  /** Called with the case whose condition holds, before its formula is evaluated. */
  takeBranch?(branch: Branch): void;
}

/** The tracer that changes nothing, and records what each node gave and which case was taken. */
export class Trace implements Tracer {
  readonly outcomes = new Map<Node, Outcome>();
  branch?: Branch;

  visit(node: Node, evaluate: (node: Node) => Outcome): Outcome {
    const outcome = evaluate(node);
    this.outcomes.set(node, outcome);
    return outcome;
  }

  takeBranch(branch: Branch): void {
    this.branch = branch;
  }
}
