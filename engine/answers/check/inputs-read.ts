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
import { reachOfAll, variablesOfCheck } from "../result/reach.ts";

const nodesOf = ({ branches }: Definition): Node[] =>
  branches.flatMap(({ when, body }) => (when ? [when, body] : [body]));
const testedIn = (node: Node): InputVariable[] =>
  node.is === "given" ? [node.variable] : childrenOf(node).flatMap(testedIn);

/** The inputs that these checks test with `given`, whichever branch they take. */
export function optionalInputs(checks: Iterable<Check>): Set<InputVariable> {
  const variables = [...reachOfAll([...checks].flatMap(variablesOfCheck))];
  const derivations = new Set(
    variables.map((variable) => variable.is === "input" && variable.derivation?.definition.clause),
  );
  const own = variables.filter((variable) => variable.is === "value").filter(({ clause }) => !derivations.has(clause));
  return new Set(own.flatMap(nodesOf).flatMap(testedIn));
}

const reachOfUsed = memoize((used: Program["used"]) => reachOfAll(used));

/** The inputs that the edition's clauses read, and those from which any of them can follow. */
export const editionReads = ({ used }: Program): ReadonlySet<Variable> => reachOfUsed(used);

const readIn = (node: Node): Variable[] =>
  node.is === "variable" ? [node.variable] : childrenOf(node).flatMap(readIn);
const valued = new WeakMap<object, ReadonlySet<Variable>>();

/** Whether the edition reads the value of a ship's input, and does more than ask if it is given. */
export function readsValue({ scopes, conditions, root }: Program, name: string): boolean {
  let variables = valued.get(scopes);
  if (!variables) {
    const definitions = [...scopes.values()].flatMap((scope) =>
      scope.variables.filter((variable) => variable.is === "value"),
    );
    variables = new Set([
      ...definitions.flatMap(nodesOf).flatMap(readIn),
      ...[...conditions.values()].flatMap(factsOf),
    ]);
    valued.set(scopes, variables);
  }
  return variables.has(root.inputs.get(name) as Variable);
}
