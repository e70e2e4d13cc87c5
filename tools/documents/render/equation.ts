// What is worth showing of one step of a derivation, whatever the format.
import type { Forms, Step } from "../../../engine/answers/explain/index.ts";
import { formatResult } from "../../../engine/common/index.ts";
import { printTree, type Tree } from "../../../engine/interpreter/index.ts";
import { headingText } from "../rules-view/grid.ts";
import { condition as inSentence } from "../rules-view/phrases.ts";
import { namesOf } from "../rules-view/plain-trees.ts";
import { muted, strong, type Text } from "./document.ts";
import { isWords } from "./tex.ts";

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

/** The answer to a condition that has no numbers to show: a truth, or a comparison of words. */
function plainTruth(tree: Tree): boolean | undefined {
  if (tree.kind === "literal") return tree.value === true;
  const parts = "args" in tree ? tree.args.map((arg) => (arg.kind === "literal" ? arg.value : undefined)) : [];
  if (!parts.every((part) => typeof part === "string")) return undefined;
  const found = parts.lastIndexOf(parts[0] as string) > 0;
  if (tree.kind === "call" && tree.name === "one_of") return found;
  const operator = tree.kind === "compare" ? tree.operators.join() : undefined;
  return operator === "==" ? found : operator === "!=" ? !found : undefined;
}

/** Drops the branch that was not taken, and all but the first terms of a function over a long list. */
function shortened(tree: Tree): Tree {
  if (!("args" in tree)) return tree;
  const [first, second, third] = tree.args as [Tree, Tree, Tree];
  const truth = tree.kind === "operator" && tree.operator === "if" ? plainTruth(first) : undefined;
  if (truth !== undefined) return shortened(truth ? second : third);
  if (tree.kind === "call" && tree.name === "if_applicable" && first.kind === "literal") return first;
  const long = tree.kind === "call" && tree.name !== "interpolate" && tree.args.length > 2 * MOST_TERMS;
  const rest: Tree[] = long ? [{ kind: "name", name: `and ${tree.args.length - MOST_TERMS} more` }] : [];
  return { ...tree, args: [...tree.args.slice(0, long ? MOST_TERMS : undefined).map(shortened), ...rest] };
}

const hasNumbers = (tree: Tree): boolean =>
  "args" in tree ? tree.args.some(hasNumbers) : tree.kind === "literal" && typeof tree.value === "number";

/** Whether putting the numbers in shows more than the result does. */
export function hasWorking({ symbolic, substituted }: Forms): boolean {
  const numbers = shortened(substituted);
  return "args" in numbers && hasNumbers(numbers) && printTree(numbers) !== printTree(symbolic);
}

/** A formula in symbols and then in numbers, without any form that would say nothing new. */
export function formsOf(formula: Forms | undefined, withSymbols = true): Tree[] {
  if (!formula) return [];
  const symbols = withSymbols && formula.symbolic.kind !== "literal" ? [formula.symbolic] : [];
  return hasWorking(formula) ? [...symbols, shortened(formula.substituted)] : symbols;
}

/** The result of a step with its unit, or else its status and the reason. */
export function outcomeText({ name, status, reason, value, unit }: Step): string {
  if (!status) return formatResult({ name, value, unit });
  // The reasons for these two name their status already.
  return status === "not-held" || status === "missing-input"
    ? `${reason}`
    : `${status.replaceAll("-", " ")}: ${reason}`;
}

/** "Tab 8, row PC5, column C_D" */
export const cellText = ({ clause, cell }: Step): string =>
  cell ? `${clause}, row ${headingText(cell.row)}, column ${headingText(cell.column)}` : (clause ?? "");

/** The table's cell, for a value that is nothing but that cell. */
export function lookupOf({ formula, uses }: Step): Step | undefined {
  const written = formula?.written;
  return written?.kind === "call"
    ? uses.find(({ kind, name }) => kind === "table" && name === written.name)
    : undefined;
}

/** With `withSymbols` off, only the numbers are given: for a formula that the reader has seen. */
export function equationOf(step: Step, withSymbols = true): Equation {
  const { formula } = lookupOf(step) ?? step;
  const symbol = step.symbol ?? step.name;
  const onlyRenames = formula?.symbolic.kind === "name" && formula.symbolic.name === symbol;
  const forms = onlyRenames ? [] : formsOf(formula, withSymbols);
  // "a = b < c = yes" would not read as a condition and its answer.
  const isCondition = typeof step.value === "boolean";
  const signs = [undefined, ...forms].map((previous, index) => {
    const afterChoice = previous?.kind === "operator" && previous.operator === "if";
    if (afterChoice || (index === forms.length && step.status)) return "⇒";
    return isCondition ? (previous ? "⇒" : ":") : "=";
  });
  const condition = withSymbols ? step.condition?.symbolic : undefined;
  return { symbol, forms, signs, result: outcomeText(step), condition };
}

/** The names of a step's formula are its symbols already, where it has some. */
function conditionText(tree: Tree): Text {
  const symbols = namesOf(tree).flatMap((name) => (isWords(name) ? [] : [[name, { symbol: name }]]));
  return inSentence(tree, Object.fromEntries(symbols));
}

/** Symbol, formula, numbers and result. */
export function equationText({ symbol, forms, signs, result, condition }: Equation): Text {
  const subject = symbol ? [{ tree: { kind: "name", name: symbol } as const }] : [];
  const math = [...subject, ...forms.map((tree, index) => ({ tree, sign: signs[index] }))];
  const last = signs[forms.length];
  return [
    math.length > 0 && { math },
    last && (last === ":" ? ": " : ` ${last}\u00a0`),
    strong(result.replace(/^(-?[\d.]+) /, "$1\u00a0").replace(/^-/, "−")),
    condition && muted([" since\u00a0", conditionText(condition)]),
  ];
}
