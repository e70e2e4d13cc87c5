// From the text of a formula to its `Tree`. mathjs parses the text, and only the constructs listed here are accepted.

import { create, parseDependencies } from "mathjs/number";
import { LIMITS } from "../../../common/limits.ts";
import type { Formula } from "../../../common/model.ts";
import type { Comparison } from "../../../common/numbers.ts";
import { Fault, quoted } from "../../../common/problems.ts";
import { type Operator, printTree, type Tree } from "./tree.ts";

/** The fields of mathjs's nodes that are read here. */
interface Parsed {
  type: string;
  value?: unknown;
  name?: string;
  op?: string;
  fn?: string | Parsed;
  implicit?: boolean;
  isPercentage?: boolean;
  args?: Parsed[];
  params?: Parsed[];
  conditionals?: string[];
  content?: Parsed;
  condition?: Parsed;
  trueExpr?: Parsed;
  falseExpr?: Parsed;
  object?: Parsed;
  index?: { dotNotation: boolean };
}

const OPERATORS = new Map<unknown, Operator>([
  ["add", "+"],
  ["subtract", "-"],
  ["multiply", "*"],
  ["divide", "/"],
  ["pow", "^"],
  ["unaryMinus", "negate"],
  ["not", "not"],
  ["and", "and"],
  ["or", "or"],
]);
const COMPARISONS = new Map<unknown, Comparison>([
  ["equal", "=="],
  ["unequal", "!="],
  ["smaller", "<"],
  ["smallerEq", "<="],
  ["larger", ">"],
  ["largerEq", ">="],
]);

const forbidden = (message: string): Fault => new Fault("forbidden-construct", message);
const tooDeep = (): Fault =>
  new Fault("too-deep", `the formula nests more than ${LIMITS.formulaDepth} levels. Name its parts under "where".`);

/** Converts a node of mathjs. Whatever has no case here is refused, so a formula can neither assign nor run code. */
function convert(node: Parsed | undefined, depth: number): Tree {
  if (depth > LIMITS.formulaDepth) throw tooDeep();
  const all = (nodes: (Parsed | undefined)[] = []): Tree[] => nodes.map((each) => convert(each, depth + 1));
  switch (node?.type) {
    case "ParenthesisNode":
      return convert(node.content, depth + 1);
    case "ConstantNode":
      if (typeof node.value === "string" || typeof node.value === "boolean" || Number.isFinite(node.value)) {
        return { kind: "literal", value: node.value as Formula };
      }
      throw forbidden(`${String(node.value)} is not a value. Write a finite number, a text, true or false.`);
    case "SymbolNode":
      return { kind: "name", name: String(node.name) };
    case "AccessorNode":
      if (node.object?.type !== "SymbolNode" || !node.index?.dotNotation) break;
      return { kind: "name", name: String(node.name), owner: node.object.name };
    case "ConditionalNode":
      return { kind: "operator", operator: "if", args: all([node.condition, node.trueExpr, node.falseExpr]) };
    case "RelationalNode":
      return {
        kind: "compare",
        operators: (node.conditionals ?? []).flatMap((name) => COMPARISONS.get(name) ?? []),
        args: all(node.params),
      };
    case "FunctionNode":
      if (typeof node.fn !== "object" || node.fn.type !== "SymbolNode") break;
      return { kind: "call", name: String(node.fn.name), args: all(node.args) };
    case "OperatorNode": {
      if (node.implicit) throw forbidden('two terms stand side by side. Write the "*" between them.');
      const comparison = COMPARISONS.get(node.fn);
      if (comparison) return { kind: "compare", operators: [comparison], args: all(node.args) };
      const operator = OPERATORS.get(node.fn);
      if (operator && !node.isPercentage) return { kind: "operator", operator, args: all(node.args) };
      throw forbidden(
        `the operator "${node.isPercentage ? "%" : node.op}" is not allowed. Use + - * / ^, comparisons, and, or, not.`,
      );
    }
    case "AssignmentNode":
      throw forbidden('a formula cannot assign. Write "==" to compare, or name a part under "where".');
  }
  throw forbidden("only arithmetic, comparisons, logic and calls are allowed in a formula. Rewrite it with those.");
}

let mathParse: ((text: string) => unknown) | undefined;

/** A document reads each formula several times. The cache is limited, because a server may see formulas without end. */
const trees = new Map<string, Tree>();
const MOST_KEPT = 5000;

/** Takes a formula as it is written, and returns its tree. Throws a `Fault` if it cannot be read or is not allowed. */
export function parseFormula(formula: Formula): Tree {
  if (typeof formula !== "string") return convert({ type: "ConstantNode", value: formula }, 0);
  if (trees.size >= MOST_KEPT) trees.clear();
  if (!trees.has(formula)) trees.set(formula, parseText(formula));
  return trees.get(formula) as Tree;
}

function parseText(formula: string): Tree {
  if (formula.length > LIMITS.formulaLength) {
    throw new Fault(
      "too-large",
      `the formula is over ${LIMITS.formulaLength} characters. Name its parts under "where".`,
    );
  }
  if (formula.trim() === "") throw new Fault("syntax", "the formula is empty. Write one.");
  // mathjs would silently ignore the rest of the line.
  if (formula.replace(/"[^"]*"/g, "").includes("#"))
    throw forbidden('a formula cannot contain a "#" comment. Move it out.');
  mathParse ??= create({ parseDependencies: parseDependencies ?? {} }).parse;
  let parsed: unknown;
  try {
    parsed = mathParse(formula.replace(/\s/g, " "));
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    throw new Fault(
      "syntax",
      `cannot read the formula ${quoted(formula)}: ${(error as Error).message}. Check its brackets and operators.`,
    );
  }
  return convert(parsed as Parsed, 0);
}

/** Returns whether two formulas differ only in spacing, needless brackets and the spelling of numbers. */
export function sameFormula(a: Formula, b: Formula): boolean {
  if (a === b) return true;
  try {
    return printTree(parseFormula(a)) === printTree(parseFormula(b));
  } catch (error) {
    if (error instanceof Fault) return false;
    throw error;
  }
}
