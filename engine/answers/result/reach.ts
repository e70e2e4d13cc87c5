// What a value or check can read, whichever branch it takes.
import { memoize } from "../../common/memoize.ts";
import type { Kind } from "../../interpreter/2-validate/rules/vocabulary.ts";
import { type Check, childrenOf, factsOf, type Node, type Variable } from "../../interpreter/4-compile/program.ts";

function variablesIn(node: Node): Variable[] {
  if (node.is === "variable" || node.is === "given") return node.via ? [node.variable, node.via] : [node.variable];
  return childrenOf(node).flatMap(variablesIn);
}

const variablesUnder = memoize((variable: Variable): readonly Variable[] => {
  if (variable.is === "input")
    return variable.derivation ? [...variable.derivation.from, variable.derivation.definition] : [];
  return variable.branches.flatMap(({ when, body }) => (when ? [when, body] : [body])).flatMap(variablesIn);
});

/** The slots themselves, and every slot under them. Two inputs may each follow from the other. */
export function reachOfAll(variables: Iterable<Variable>): Set<Variable> {
  const found = new Set(variables);
  for (const variable of found) for (const each of variablesUnder(variable)) found.add(each);
  return found;
}

export const reach = memoize((variable: Variable): ReadonlySet<Variable> => reachOfAll([variable]));

/** The names of the inputs of one kind among some slots. */
export const inputsAmong = (variables: Iterable<Variable>, kind: Kind): string[] =>
  [...variables].filter((variable) => variable.is === "input" && variable.kind === kind).map(({ name }) => name);

export const variablesOfCheck = ({ when, actual, required, holds, applies }: Check): Variable[] =>
  [when, actual, required, holds, ...factsOf(applies)].filter((variable) => variable !== undefined);

export const reachOfCheck = (check: Check): Variable[] => [...reachOfAll(variablesOfCheck(check))];
