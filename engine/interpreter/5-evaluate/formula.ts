// Turns each node of a formula into a function, once. Checks, explanations and change reports all run these functions.

import { memoize } from "../../common/memoize.ts";
import type { Value } from "../../common/model.ts";
import { NoValue, type Outcome } from "../../common/no-value.ts";
import type { Node } from "../4-compile/program.ts";
import { aggregate } from "./aggregate.ts";
import { calculate } from "./calculation.ts";
import type { Evaluation } from "./evaluation.ts";
import { lookUp } from "./lookup.ts";
import { builtinCall, comparison, interpolation, operation, withAllArguments } from "./operators.ts";
import { usesKeptValue } from "./read-input.ts";
import { worstCase } from "./worst-case.ts";

/** Gives the outcome of one node within an evaluation. It evaluates the node's parts with `Evaluation.run`. */
export type Evaluate = (at: Evaluation) => Outcome;

/** A node together with the function that evaluates it. */
export interface CompiledFormula {
  node: Node;
  evaluate: Evaluate;
}

/** Takes a node, and returns its compiled form. The same node always gives the same object. */
export const compileFormula: (node: Node) => CompiledFormula = memoize((node: Node) => ({
  node,
  evaluate: functionFor(node),
}));

function functionFor(node: Node): Evaluate {
  switch (node.is) {
    case "literal":
    case "noValue": {
      const outcome = node.is === "noValue" ? node.noValue : node.value;
      return () => outcome;
    }
    case "variable": {
      const { variable, via } = node;
      if (via) return (at) => at.finite(node, at.use(at.subject.readOf(via, variable)));
      return (at) => at.finite(node, at.use(at.subject.read(variable)));
    }
    case "argument":
      return (at) => at.keys[node.index] as Value;
    case "given": {
      const { variable, via, stated } = node;
      if (via) return ({ subject }) => subject.states(node);
      return ({ subject }) =>
        (subject.gives(variable) || (!stated && subject.derives(variable))) &&
        !(node.current && usesKeptValue(subject, variable));
    }
    case "listed":
      return ({ subject }) => subject.run.members(node.kind).length > 0;
    case "aggregate":
      return (at) => at.finite(node, at.use(aggregate(at, node)));
    case "worst":
      return (at) => worstCase(at, node);
    case "calculation":
      return (at) => calculate(at, node);
    case "with": {
      const replacement = compileFormula(node.args[2] as Node);
      return (at) => {
        const value = at.run(replacement);
        if (value instanceof NoValue) return value;
        return at.use(at.subject.withOverride(node.overridden, value).read(node.target));
      };
    }
  }
  const args = node.args.map(compileFormula);
  switch (node.is) {
    case "operator":
      return operation(node, args);
    case "compare":
      return comparison(node, args);
    case "interpolate":
      return interpolation(node, args);
    case "lookup":
      return withAllArguments(node, args, (keys, at) => lookUp(at, node.table, keys));
    case "builtin":
      return builtinCall(node, args);
    case "fallback": {
      const [preferred, fallback] = args as [CompiledFormula, CompiledFormula];
      return (at) => {
        const outcome = at.run(preferred);
        return outcome instanceof NoValue && outcome.status === "not-applicable" ? at.run(fallback) : outcome;
      };
    }
  }
}
