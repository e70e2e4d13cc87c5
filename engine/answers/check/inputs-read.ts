// Which inputs an edition reads, and which it can do without.

import { memoize } from "../../common/memoize.ts";
import {
  type Check,
  childrenOf,
  type Definition,
  factsOf,
  type InputVariable,
  type Node,
  type Program,
  type Variable,
} from "../../interpreter/4-compile/program.ts";
import { reachOfAll, valuesUsedIn, variablesOfCheck } from "../result/reach.ts";

const nodesOf = ({ branches }: Definition): Node[] =>
  branches.flatMap(({ when, body }) => (when ? [when, body] : [body]));
const testedIn = (node: Node): InputVariable[] =>
  node.is === "given" ? [node.variable] : childrenOf(node).flatMap(testedIn);

const testedBy = memoize((definition: Definition) => nodesOf(definition).flatMap(testedIn));

/** Returns the inputs that these checks test with `given`, in any of their branches. */
export function optionalInputs(checks: Iterable<Check>): Set<InputVariable> {
  // What a derivation asks for is not optional to the check, which reads only the derived input.
  const variables = reachOfAll([...checks].flatMap(variablesOfCheck), ({ is }) => is === "value");
  const own = [...variables].filter((variable) => variable.is === "value");
  return new Set(own.flatMap(testedBy));
}

const reachOfUsed = memoize((used: Program["used"]) => reachOfAll(used));

/** Returns the inputs that the edition's clauses read, and the inputs from which any of those can follow. */
export const editionReads = ({ used }: Program): ReadonlySet<Variable> => reachOfUsed(used);

// Every copy of a program for a day of assessment has the same scopes and conditions.
const valuesRead = memoize((scopes: Program["scopes"]) => {
  const variables = [...scopes.values()].flatMap((scope) => scope.variables);
  return new Set(
    variables.flatMap((variable) => (variable.is === "value" ? nodesOf(variable).flatMap(valuesUsedIn) : [])),
  );
});
const factsRead = memoize((conditions: Program["conditions"]) => new Set([...conditions.values()].flatMap(factsOf)));

/** Whether the edition reads the value of the ship's input that has this name, and does more than ask if it is given. */
export function readsValue({ scopes, conditions, root }: Program, name: string): boolean {
  const input = root.inputs.get(name) as Variable;
  return valuesRead(scopes).has(input) || factsRead(conditions).has(input);
}
