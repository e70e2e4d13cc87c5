// The parts of a value or check that can be edited, each with the words that stand before it.
import { Fault, isRecord, type Path, type Scalar, type Table } from "../../../../engine/common/index.ts";
import { parseFormula } from "../../../../engine/interpreter/index.ts";

export interface Part {
  path: Path;
  label: string;
  kind: "formula" | "prose";
  content: Scalar;
  /** How far it is indented. */
  depth: number;
  /** On the first part of a case: the path of that case. */
  startsCase?: Path;
}

const FORMULAS: Readonly<Record<string, string>> = {
  when: "If",
  formula: "Formula",
  actual: "Actual",
  required: "Required",
  at_least: "At least",
  at_most: "At most",
  above: "Above",
  below: "Below",
  holds: "Must be true",
};

const PROSE: Readonly<Record<string, string>> = {
  manual: "Requirement",
  not_applicable: "Does not apply",
  refer: "Left to the society",
  fail: "Fails",
  not_held: "Not included",
  otherwise: "If not",
  reason: "If not met",
  assume: "Assumption",
  note: "Note",
};

/** Returns the formulas and texts of a value or check at `path`. Those of its cases and its own names are included. */
export function partsOf(rule: unknown, path: Path, depth = 0, prefix = ""): Part[] {
  const part = (field: string, label: string, kind: Part["kind"], content: unknown): Part[] =>
    content === undefined
      ? []
      : [{ path: [...path, field], label: prefix + label, kind, content: content as Scalar, depth }];
  if (!isRecord(rule)) return [{ path, label: `${prefix}Formula`, kind: "formula", content: rule as Scalar, depth }];
  const cases = (Array.isArray(rule.cases) ? rule.cases : []).flatMap((each, index) => {
    const at = [...path, "cases", index];
    const name = each.when === undefined ? "Otherwise" : `Case ${index + 1}`;
    return partsOf(each, at, depth, `${prefix}${name}: `).map((one, n) => (n === 0 ? { ...one, startsCase: at } : one));
  });
  const named = (entries: unknown, ...fields: string[]): Part[] =>
    Object.entries(isRecord(entries) ? entries : {}).flatMap(([name, each]) =>
      partsOf(each, [...path, ...fields, name], depth + 1, `${name}: `),
    );
  const loadCase = isRecord(rule.load_case) ? rule.load_case : {};
  return [
    ...Object.entries(FORMULAS).flatMap(([field, label]) => part(field, label, "formula", rule[field])),
    ...cases,
    ...Object.entries(PROSE).flatMap(([field, label]) => part(field, label, "prose", rule[field])),
    ...(rule.load_case ? partsOf(loadCase, [...path, "load_case"], depth, "Load case: ") : []),
    ...named(loadCase.overrides, "load_case", "overrides"),
    ...named(rule.where, "where"),
  ];
}

const NUMBER = /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Returns a formula as the rule data holds it: a lone number, true and false are not text. */
export const storedFormula = (formula: string): Scalar =>
  NUMBER.test(formula) ? Number(formula) : formula === "true" || formula === "false" ? formula === "true" : formula;

/** The words that a cell can have in place of a number. */
const CELL_WORDS = ["not-required", "not-permitted", "refer-to-society", "not-held"];

/** Takes what was typed into a cell of a table, and returns its content. It throws a `Fault` that says what to correct. */
export function readCell(typed: string, { rows }: Table, column: number): Scalar {
  const text = typed.trim().replace(/^−/, "-");
  if (text === "") throw new Fault("bad-value", "a cell cannot be empty. Write not-required if nothing is required.");
  if (text.startsWith("=")) parseFormula(text.slice(1));
  if (text.startsWith("=") || CELL_WORDS.includes(text)) return text;
  if (/^-?\d+(,\d+)+$/.test(text))
    throw new Fault("bad-value", `${text} has a comma. Write a decimal point, and nothing between thousands.`);
  const content = storedFormula(text);
  const isText = (cell: unknown): boolean =>
    typeof cell === "string" && !cell.startsWith("=") && !CELL_WORDS.includes(cell);
  if (column > 0 && typeof content === "string" && !rows.some((row) => isText(row[column])))
    throw new Fault("bad-value", `write a number, a formula that starts with =, or one of: ${CELL_WORDS.join(", ")}.`);
  return content;
}
