// Tables and results as CSV and xlsx. Text is always written as text, never as a formula.

import Papa from "papaparse";
import type { Result } from "../../../engine/answers/result/index.ts";
import type { CheckResult } from "../../../engine/interpreter/index.ts";
import type { Gauging } from "../../figures/gauging.ts";
import { editionSentence, tally } from "../text/summary.ts";
import { printableLines } from "../text/words.ts";
import { gaugingBasis, gaugingRows } from "./gauging.ts";
import type { OutCell, OutRows, OutSheet } from "./out-sheet.ts";

/** Where a spreadsheet could start a formula: some locales also split a CSV line at each semicolon. */
const FORMULA_START = /^(?=\s*[=+\-@])|(?<=[;\t\r\n])(?=[=+\-@])/g;

function csvCell(cell: OutCell): string | number | boolean {
  if (typeof cell === "number" || typeof cell === "boolean") return cell;
  return printableLines(typeof cell === "string" ? cell : (cell?.join(", ") ?? "")).replace(FORMULA_START, "'");
}

export function csvOf(rows: OutRows): string {
  const cells = rows.map((row) => row.map(csvCell));
  return `${Papa.unparse(cells, { newline: "\r\n" })}\r\n`;
}

export async function workbookOf(sheets: readonly OutSheet[]): Promise<Uint8Array> {
  return (await import("./xlsx-write.ts")).writeWorkbook(sheets);
}

const CHECK_COLUMNS = [
  "subject",
  "name",
  "title",
  "clause",
  "status",
  "sense",
  "required",
  "actual",
  "unit",
  "utilisation",
  "declared",
  "topic",
  "missing",
  "reason",
  "requirement",
] as const satisfies readonly (keyof CheckResult)[];

const checkRows = ({ checks }: Result): OutRows => [
  CHECK_COLUMNS,
  ...checks.map((check) => CHECK_COLUMNS.map((column) => check[column])),
];

const valueRows = ({ values, unresolved }: Result): OutRows => [
  ["subject", "name", "title", "clause", "value", "unit", "status", "reason"],
  ...values.map((row) => [row.subject, row.name, row.title, row.clause, row.value, row.unit]),
  ...unresolved.map((row) => [row.subject, row.name, row.title, row.clause, null, row.unit, row.status, row.reason]),
];

const basisRows = (result: Result): OutRows => [
  ["item", "text"],
  ["ship", result.ship],
  ["verdict", `${result.verdict}: ${tally(result)}`],
  ...(result.only ? [["only these topics", result.only]] : []),
  ["edition", editionSentence(result)],
  ...result.assumptions.map((text) => ["assumption", text]),
  ...result.notes.map((text) => ["note", text]),
];

/** One row a check, with the field names of the JSON result. */
export const resultCsv = (result: Result): string => csvOf(checkRows(result));

/** The checks, the values, what they depend on, and the gauging sheet of each rulebook. */
export const resultXlsx = (result: Result, gaugings: readonly Gauging[] = []): Promise<Uint8Array> =>
  workbookOf([
    { name: "Checks", rows: checkRows(result) },
    { name: "Values", rows: valueRows(result) },
    { name: "Basis", rows: basisRows(result) },
    ...gaugings.map((gauging) => ({
      name: gaugings.length > 1 ? `Gauging ${gauging.rulebook}` : "Gauging",
      above: [gaugingBasis(gauging)],
      rows: gaugingRows(gauging),
    })),
  ]);
