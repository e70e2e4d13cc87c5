// A sheet as it was saved, before its header is understood.
import { Fault, IceRulesError, LIMITS, type Location } from "../../../engine/common/index.ts";

export const EXCEL_ROWS = 1_048_576;

export const SHEET_LIMITS = {
  unpackedBytes: 128 * 2 ** 20,
  /** Rows that hold something: the members, and room for a title. */
  rows: LIMITS.members + 100,
  columns: 1_000,
  cells: 4_000_000,
  lineLength: 100_000,
} as const;

/** `fault` stands for a cell that has no value to read, and says why. A `unit` comes from the cell's number format. */
export type Cell =
  string | number | boolean | { amount: number; unit: string } | { date: string } | { fault: string } | undefined;

export type NumberFormat = (value: number | string) => string;

export interface Row {
  /** From 1, as a spreadsheet shows it. */
  number: number;
  cells: Cell[];
  /** By column: a number as its format shows it, such as 007. */
  shown?: (string | undefined)[];
  /** The columns whose cells are merged across, each with the column where its cell starts. */
  merged?: Map<number, number>;
}

export interface Grid {
  file: string;
  /** The sheet's name in a workbook. */
  sheet?: string;
  /** The separator of a text file. */
  separator?: string;
  /** Blank rows are left out. */
  rows: Row[];
}

/** Whether a cell only carries on one that is merged from its left. */
export const isContinued = ({ merged, cells }: Row, column: number): boolean =>
  (merged?.get(column) ?? column) < column && cells[column] === cells[column - 1];

/** 0 is A, and 26 is AA. */
export const columnName = (column: number): string =>
  (column >= 26 ? columnName(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

export function cellAt({ file, sheet }: Grid, row: number, column: number): Location {
  return { file, cell: `${sheet === undefined ? "" : `${sheet}!`}${columnName(column)}${row}` };
}

export function sheetError(place: Location, code: string, message: string): IceRulesError {
  return new IceRulesError("ship", [{ ...place, code, message }]);
}

export const damaged = (): Fault =>
  new Fault("bad-workbook", "is damaged, or is no xlsx workbook. Open it in a spreadsheet, and save it as .xlsx.");

/** A cell's text without the padding that exports leave; undefined if nothing else is there. */
export const textCell = (text: string): string | undefined =>
  text
    .replace(/[\0\u200b\ufeff]/g, "")
    .replace(/[\u00a0\u202f]/g, " ")
    .trim()
    .normalize() || undefined;

/** Gives the function that adds rows to a grid, up to the limits. */
export function filler(grid: Grid): (row: Row) => void {
  let cells = 0;
  return (row) => {
    const last = row.cells.findLastIndex((cell) => cell !== undefined);
    const refuse = (excess: string): never => {
      const place = cellAt(grid, row.number, Math.max(last, 0));
      throw sheetError(place, "too-large", `the sheet has more than ${excess}. Clear what is not needed, or split it.`);
    };
    if (last < 0) return;
    if (last >= SHEET_LIMITS.columns) refuse(`${SHEET_LIMITS.columns} columns`);
    if (grid.rows.length >= SHEET_LIMITS.rows) refuse(`${LIMITS.members} rows`);
    cells += row.cells.length;
    if (cells > SHEET_LIMITS.cells) refuse(`${SHEET_LIMITS.cells} cells`);
    grid.rows.push(row);
  };
}

/** What a file's first bytes show it to be packed in: xlsx is a zip, and xls a compound document. */
export function containerOf(bytes: Uint8Array): "zip" | "compound" | undefined {
  const start = bytes.subarray(0, 4).join();
  if (start === "80,75,3,4") return "zip";
  return start === "208,207,17,224" ? "compound" : undefined;
}
