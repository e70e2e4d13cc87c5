// What a value or check can read, whichever branch it takes.
import { memoize } from "../../common/memoize.ts";
import type { Kind } from "../../interpreter/2-validate/rules/vocabulary.ts";
import { type Check, childrenOf, factsOf, type Node, type Variable } from "../../interpreter/4-compile/program.ts";

function variablesIn(node: Node): Variable[] {
  if (node.is === "variable" || node.is === "given") return node.via ? [node.variable, node.via] : [node.variable];
  const own = node.is === "aggregate" && node.key ? variablesIn(node.key.own) : [];
  return own.concat(childrenOf(node).flatMap(variablesIn));
}

const variablesUnder = memoize((variable: Variable): readonly Variable[] => {
  if (variable.is === "input")
    return variable.derivation ? [...variable.derivation.from, variable.derivation.definition] : [];
  return variable.branches.flatMap(({ when, body }) => (when ? [when, body] : [body])).flatMap(variablesIn);
});

/**
 * Takes some inputs and values, and returns them with everything that they can read.
 * With `follow`, only the formulas of the variables that it accepts are looked into.
 */
export function reachOfAll(variables: Iterable<Variable>, follow?: (variable: Variable) => boolean): Set<Variable> {
  const found = new Set(variables);
  for (const variable of found)
    if (follow?.(variable) !== false) for (const each of variablesUnder(variable)) found.add(each);
  return found;
}

/** Takes a formula's node, and returns the variables whose values it uses. Asking whether an input is given is no use. */
export const valuesUsedIn = (node: Node): Variable[] =>
  node.is === "variable" ? [node.variable] : childrenOf(node).flatMap(valuesUsedIn);

/** Takes an input or a value, and returns it with everything that it can read. */
export const reach = memoize((variable: Variable): ReadonlySet<Variable> => reachOfAll([variable]));

/** Takes some variables and a kind of subject, and returns the names of that kind's inputs among them. */
export const inputsAmong = (variables: Iterable<Variable>, kind: Kind): string[] =>
  [...variables].filter((variable) => variable.is === "input" && variable.kind === kind).map(({ name }) => name);

/** Takes a check, and returns its own parts and the facts that decide whether it applies. */
export const variablesOfCheck = ({ when, actual, required, holds, applies }: Check): Variable[] =>
  [when, actual, required, holds, ...factsOf(applies)].filter((variable) => variable !== undefined);

/** Takes a check, and returns everything that it can read. */
export const reachOfCheck = memoize((check: Check): readonly Variable[] => [...reachOfAll(variablesOfCheck(check))]);
