import type { Scalar } from "../../../common/model.ts";
import type { Comparison } from "../../../common/numbers.ts";

export type Operator = "+" | "-" | "*" | "/" | "^" | "negate" | "not" | "and" | "or" | "if";

/** A formula as plain data: the one tree behind evaluation, dependencies, typesetting and diffs. */
export type Tree =
  | { kind: "literal"; value: Scalar }
  | { kind: "name"; name: string; owner?: string }
  | { kind: "operator"; operator: Operator; args: Tree[] }
  | { kind: "compare"; operators: Comparison[]; args: Tree[] }
  | { kind: "call"; name: string; args: Tree[] };

const PRECEDENCE: Readonly<Record<Operator, number>> = {
  if: 1,
  or: 2,
  and: 3,
  "+": 5,
  "-": 5,
  "*": 6,
  "/": 6,
  negate: 7,
  not: 7,
  "^": 8,
};

/** Returns the precedence of a node. An operand with a lower precedence than its place needs is put in brackets. */
export function precedence(tree: Tree): number {
  if (tree.kind === "operator") return PRECEDENCE[tree.operator];
  if (tree.kind === "literal" && typeof tree.value === "number" && tree.value < 0) return PRECEDENCE["-"];
  return tree.kind === "compare" ? 4 : 9;
}

/** Prints a tree as a formula that parses back to the same tree, with no needless brackets. */
export function printTree(tree: Tree): string {
  const own = precedence(tree);
  const part = (arg: Tree | undefined, least: number): string =>
    arg && precedence(arg) < least ? `(${printTree(arg)})` : arg ? printTree(arg) : "";
  switch (tree.kind) {
    case "literal":
      return JSON.stringify(tree.value);
    case "name":
      return tree.owner ? `${tree.owner}.${tree.name}` : tree.name;
    case "call":
      return `${tree.name}(${tree.args.map(printTree).join(", ")})`;
    case "compare":
      return tree.args
        .map((arg, index) => (index ? `${tree.operators[index - 1]} ` : "") + part(arg, own + 1))
        .join(" ");
    case "operator": {
      const [first, second, third] = tree.args;
      if (tree.operator === "if") return `${part(first, own + 1)} ? ${part(second, own + 1)} : ${part(third, own)}`;
      if (tree.operator === "negate") return `-${part(first, own + 1)}`;
      if (tree.operator === "not") return `not ${part(first, own + 1)}`;
      if (tree.operator === "^") return `${part(first, own + 1)}^${part(second, own + 1)}`;
      return `${part(first, own)} ${tree.operator} ${part(second, own + 1)}`;
    }
  }
}
