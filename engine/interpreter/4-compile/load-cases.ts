// The meaning of `worst` and `at_worst`: one `with` for each load case that the edition declares.

import { Fault } from "../../common/problems.ts";
import type { Tree } from "../1-read/formula/tree.ts";
import type { Kind } from "../2-validate/rules/vocabulary.ts";
import {
  type Definition,
  type LoadCase,
  type LoadCaseLabel,
  NO_ANNOTATIONS,
  type Node,
  type NodeOf,
  type Variable,
} from "./program.ts";
import { BOOLEAN, expectType } from "./types.ts";

/** The subject as the ship file describes it. It is always one of the cases, and needs no declaration. */
export const ORDINARY_CASE: LoadCaseLabel = { name: "ordinary", title: "The ordinary load" };

/** What `worst` needs from the compilation. */
export interface LoadCaseFinder {
  /** The values that declare the load cases of a kind of subject, in the order of their clauses. */
  loadCases(kind: Kind): Definition[];
  /** Resolves the formulas of a definition, if that is still to be done. */
  finish(definition: Definition): void;
}

const TRUE: Node = { is: "literal", value: true, type: BOOLEAN, tree: { kind: "literal", value: true } };

function nodeFor(variable: Variable): NodeOf<"variable"> {
  return { is: "variable", variable, type: variable.type, tree: { kind: "name", name: variable.name } };
}

/** For a load case: each variable that it overrides, followed by its replacement. For any other variable: nothing. */
export function overridesOf(variable: Variable, finder: LoadCaseFinder): Node[] {
  if (variable.is === "input" || !variable.loadCase) return [];
  for (const replacement of variable.loadCase.replacements) finder.finish(replacement);
  return [...variable.loadCase.overrides].flat().map(nodeFor);
}

/** The node of `with(target, loadCase, true)`. */
function inCase(target: NodeOf<"variable">, loadCase: Definition, finder: LoadCaseFinder): Node {
  const written = [target, nodeFor(loadCase), TRUE];
  const tree: Tree = { kind: "call", name: "with", args: written.map((arg) => arg.tree) };
  const args = [...written, ...overridesOf(loadCase, finder)];
  return { is: "with", target: target.variable, overridden: loadCase, args, tree, type: target.type };
}

/** Takes a call of `worst(x)` or `at_worst(x, y)` with its resolved arguments, and returns its node. */
export function resolveWorst(tree: Tree, args: Node[], finder: LoadCaseFinder): Node {
  const [key, result = key] = args;
  if (key?.is !== "variable" || result?.is !== "variable" || key.via || result.via)
    throw new Fault(
      "wrong-arguments",
      "only the name of a value can be compared over the load cases. Give the formula a name.",
    );
  if (key.variable.kind !== result.variable.kind)
    throw new Fault("wrong-arguments", '"at_worst" takes two names of one kind of subject.');
  expectType(key, "number");
  const declared = finder.loadCases(key.variable.kind).map((definition) => {
    const { label, when, annotations } = definition.loadCase as LoadCase;
    finder.finish(when);
    const keyInCase = inCase(key, definition, finder);
    const resultInCase = result === key ? keyInCase : inCase(result, definition, finder);
    return { label, when: nodeFor(when), key: keyInCase, result: resultInCase, annotations };
  });
  const cases = [{ label: ORDINARY_CASE, when: TRUE, key, result, annotations: NO_ANNOTATIONS }, ...declared];
  const parts = new Set([...args, ...declared.flatMap((each) => [each.key, each.result, each.when])]);
  return { is: "worst", cases, args: [...parts], tree, type: result.type };
}
