// Keeps the digits of a formula's numbers as the author wrote them: 0.10 must not be printed as 0.1.
import type { Formula } from "../../../engine/common/index.ts";
import { parseFormula, type Tree } from "../../../engine/interpreter/index.ts";

type Literal = Extract<Tree, { kind: "literal" }> & { digits?: string };

const NUMBERS = /(?<![\p{L}\d_.])(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/giu;

/** Parses a formula for printing. Each number in the tree remembers how it was written, which `digitsOf` gives back. */
export function parseForPrint(formula: Formula): Tree {
  const written =
    String(formula)
      .replace(/"[^"]*"|'[^']*'/g, "")
      .match(NUMBERS) ?? [];
  let next = 0;
  // The arguments of every node are in the order of the text, so the numbers are met in that order too.
  const annotate = (tree: Tree): Tree => {
    if ("args" in tree) return { ...tree, args: tree.args.map(annotate) };
    if (tree.kind !== "literal" || typeof tree.value !== "number") return tree;
    const digits = written[next++] ?? "";
    return /^\d+\.\d*0$/.test(digits) && Number(digits) === tree.value ? ({ ...tree, digits } as Literal) : tree;
  };
  return annotate(parseFormula(formula));
}

/** The text of a literal, with its trailing zeros if it came from `parseForPrint`. */
export const digitsOf = (literal: Literal): string => literal.digits ?? String(literal.value);
