// What is worth showing of one step of a derivation, whatever the format.
import type { Forms, Step } from "../../engine/explain.ts";
import { printTree, type Tree } from "../../engine/formula/tree.ts";
import { formatValue } from "../../engine/numbers.ts";

export interface Equation {
  symbol?: string;
  /** The formula in symbols, then in numbers; a form that would say nothing new is left out. */
  forms: Tree[];
  /** What stands before each form, and last before the result. */
  signs: string[];
  result: string;
  /** The condition of the case that was taken. */
  condition?: Tree;
}

const MOST_TERMS = 12;

/** A function over a long list shows its first terms only. */
function shortened(tree: Tree): Tree {
  if (!("args" in tree)) return tree;
  const long = tree.kind === "call" && tree.name !== "interpolate" && tree.args.length > 2 * MOST_TERMS;
  const rest: Tree[] = long ? [{ kind: "name", name: `and ${tree.args.length - MOST_TERMS} more` }] : [];
  return { ...tree, args: [...tree.args.slice(0, long ? MOST_TERMS : undefined).map(shortened), ...rest] };
}

const hasNumbers = (tree: Tree): boolean =>
  "args" in tree ? tree.args.some(hasNumbers) : tree.kind === "literal" && typeof tree.value === "number";

/** Whether putting the numbers in shows more than the result does. */
export const hasWorking = ({ symbolic, substituted }: Forms): boolean =>
  "args" in substituted && hasNumbers(substituted) && printTree(substituted) !== printTree(symbolic);

export function formsOf(formula: Forms | undefined, withSymbols = true): Tree[] {
  if (!formula) return [];
  const symbols = withSymbols && formula.symbolic.kind !== "literal" ? [formula.symbolic] : [];
  return hasWorking(formula) ? [...symbols, shortened(formula.substituted)] : symbols;
}

export const outcomeText = ({ status, reason, value, unit }: Step): string =>
  status ? `${status}${reason ? ` (${reason})` : ""}` : formatValue(value, unit);

/** "Tab 8, row PC5, column C_D" */
export const cellText = ({ clause, cell }: Step): string =>
  cell ? `${clause}, row ${cell.row}, column ${cell.column}` : (clause ?? "");

/** With `withSymbols` off, only the numbers are given: for a formula that the reader has seen. */
export function equationOf(step: Step, withSymbols = true): Equation {
  const { formula, uses } = step;
  const symbol = step.symbol ?? step.name;
  const { written, symbolic } = formula ?? {};
  const onlyLooksUp =
    written?.kind === "call" && uses.some(({ kind, name }) => kind === "table" && name === written.name);
  const onlyRenames = symbolic?.kind === "name" && symbolic.name === symbol;
  const forms = onlyLooksUp || onlyRenames ? [] : formsOf(formula, withSymbols);
  // "a = b < c = yes" would not read as a condition and its answer.
  const isCondition = typeof step.value === "boolean";
  const signs = [...forms, step].map((part, index) => {
    if (part === step && step.status) return "⇒";
    return isCondition ? (index === 0 ? ":" : "⇒") : "=";
  });
  const condition = withSymbols ? step.condition?.symbolic : undefined;
  return { symbol, forms, signs, result: outcomeText(step), condition };
}
