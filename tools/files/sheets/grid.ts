// A sheet as it was saved, before its header is understood.
import { Fault, IceRulesError, LIMITS, type Location } from "../../../engine/common/index.ts";

export const EXCEL_ROWS = 1_048_576;

export const SHEET_LIMITS = {
  unpackedBytes: 128 * 2 ** 20,
  /** Rows that are not blank: the members, and some more for a title. */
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

/** Tells whether a cell is only the continuation of a merged cell to its left. */
export const isContinued = ({ merged, cells }: Row, column: number): boolean =>
  (merged?.get(column) ?? column) < column && cells[column] === cells[column - 1];

/** Gives the letters of a column from its index: 0 is A, and 26 is AA. */
export const columnName = (column: number): string =>
  (column >= 26 ? columnName(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

/** Gives the location of a cell for a message, from its row number (from 1) and column index (from 0). */
export function cellAt({ file, sheet }: Grid, row: number, column: number): Location {
  return { file, cell: `${sheet === undefined ? "" : `${sheet}!`}${columnName(column)}${row}` };
}

/** Makes the error for one problem at a place in a sheet. */
export function sheetError(place: Location, code: string, message: string): IceRulesError {
  return new IceRulesError("ship", [{ ...place, code, message }]);
}

/** Makes the fault for a workbook that cannot be read. */
export const damaged = (): Fault =>
  new Fault("bad-workbook", "is damaged, or is not an xlsx workbook. Open it in a spreadsheet, and save it as .xlsx.");

/** Removes the spaces and invisible characters that exports leave in a cell. Gives undefined if nothing remains. */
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

/** Tells from a file's first bytes whether it is a zip, as xlsx is, or a compound document, as xls is. */
export function containerOf(bytes: Uint8Array): "zip" | "compound" | undefined {
  const start = bytes.subarray(0, 4).join();
  if (start === "80,75,3,4") return "zip";
  return start === "208,207,17,224" ? "compound" : undefined;
}
