// Measures how deep a definition nests and how much work it repeats. Rule data that would overflow the stack, or never
// finish, is refused when it is loaded.

import { LIMITS } from "../../common/limits.ts";
import { union } from "../../common/no-value.ts";
import { Fault } from "../../common/problems.ts";
import type { Tree } from "../1-read/formula/tree.ts";
import { childrenOf, type Definition, type Node, type Variable } from "./program.ts";

type With = Extract<Node, { is: "with" }>;

export interface Extent {
  /** The levels of formulas and cases on the deepest path down to an input. */
  levels: number;
  /** Each `with` that its evaluation can reach. */
  withs: readonly With[];
  /** How many times those evaluate a value again. The counts of nested ones multiply. */
  reworkings: number;
}

const NONE: Extent = { levels: 0, withs: [], reworkings: 0 };

/** Returns the number of levels in a formula's tree. */
export const depthOf = (tree: Tree): number => 1 + ("args" in tree ? Math.max(0, ...tree.args.map(depthOf)) : 0);

/** Throws a `Fault` if formulas and cases nest to more levels than the limit. */
export function expectLevels(levels: number): void {
  if (levels <= LIMITS.chainLevels) return;
  throw new Fault(
    "too-deep",
    `with the values that it uses, this nests more than ${LIMITS.chainLevels} levels of formulas and cases. Shorten them, or use a table.`,
  );
}

/** Takes a definition and the extents of the definitions that it uses, and returns its own extent. */
export function extentOf(definition: Definition, known: ReadonlyMap<Variable, Extent>): Extent {
  const of = (variable: Variable): Extent => known.get(variable) ?? NONE;
  let levels = 0;
  let withs: readonly With[] = [];
  const visit = (node: Node, level: number): void => {
    const used = node.is === "variable" ? of(node.variable) : node.is === "with" ? of(node.target) : NONE;
    levels = Math.max(levels, level + used.levels);
    withs = union(withs, node.is === "with" ? [node] : used.withs);
    // The two names that `with` starts with are not read in this subject.
    for (const child of childrenOf(node).slice(node.is === "with" ? 2 : 0)) visit(child, level + 1);
  };
  definition.branches.forEach(({ when, body }, index) => {
    if (when) visit(when, index + 1);
    visit(body, index + 1);
  });
  return { levels, withs, reworkings: withs.reduce((sum, { target }) => sum + 1 + of(target).reworkings, 0) };
}

/** Throws a `Fault` if an extent is over either limit. */
export function expectExtent({ levels, reworkings }: Extent): void {
  expectLevels(levels);
  if (reworkings <= LIMITS.reworkings) return;
  throw new Fault(
    "too-large",
    `"with" inside "with" evaluates values again more than ${LIMITS.reworkings} times here. Nest it less.`,
  );
}
