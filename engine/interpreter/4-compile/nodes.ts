// Builds nodes that are not written in any formula.

import type { Operator } from "../1-read/formula/tree.ts";
import type { Node } from "./program.ts";
import { BOOLEAN, NUMBER } from "./types.ts";

/** A product of nodes, or a logical operation on them. */
export const operation = (operator: Operator, ...args: Node[]): Node => ({
  is: "operator",
  operator,
  args,
  type: operator === "*" ? NUMBER : BOOLEAN,
  tree: { kind: "operator", operator, args: args.map(({ tree }) => tree) },
});

/** A node multiplied by a factor. */
export const scaled = (node: Node, value = 1): Node =>
  value === 1 ? node : operation("*", node, { is: "literal", value, type: NUMBER, tree: { kind: "literal", value } });
