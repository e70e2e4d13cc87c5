// Finds the header of a sheet, and the input under each of its columns.

import { Fault, quoted } from "../../../engine/common/index.ts";
import {
  checkHeading,
  convert,
  findInput,
  type Heading,
  isRemark,
  type Kind,
  loose,
  nearestInput,
  type Vocabulary,
} from "../../../engine/interpreter/index.ts";
import { type Cell, cellAt, type Grid, isContinued, type Row, sheetError } from "./grid.ts";
import { containsNumber, isLeftOut, joinTiers } from "./tiers.ts";

export interface Header {
  row: Row;
  /** By column. One that is left out on purpose is "ignored", and one without a heading undefined. */
  columns: (Heading | "ignored" | undefined)[];
  /** The rows of members. */
  body: Row[];
  /** The headings of a maker's further columns in a catalogue. */
  unknown: string[];
  /** With `forEditing`: the field name for each column that is no input, but whose text is kept. */
  kept: Map<number, string>;
}

/** How a sheet is read, if not as a plain list of members. */
export interface SheetOptions {
  /** For a catalogue: the inputs to read. Its rows need no ids. */
  catalogue?: readonly string[];
  /**
   * For a table in which the user will correct the entries. Remarks, unknown columns and faulty cells are kept in the
   * members, and validating the ship then reports them.
   */
  forEditing?: boolean;
}

/** Runs `work`, and records its fault at a cell. */
export type AtCell = (row: Row, column: number, work: () => void) => void;

/** How far down the header is looked for. */
export const TITLE_ROWS = 50;
const ID_NAMES = ["id", "name", "mark", "member", "label"];

const inputOver = (kind: Kind, cell: Cell): Heading | undefined =>
  typeof cell === "string" ? findInput(kind, cell) : undefined;

function idColumn(kind: Kind, cells: readonly Cell[]): number {
  const words = Array.from(cells, (cell) => (typeof cell === "string" && !inputOver(kind, cell) ? loose(cell) : ""));
  const names = [...ID_NAMES, loose(`${kind.id} id`), loose(kind.id)];
  return names.map((name) => words.indexOf(name)).find((column) => column >= 0) ?? -1;
}

/** Counts the cells of a row that could be headings of inputs of this kind. */
export const headingCount = (kind: Kind, cells: readonly Cell[]): number =>
  cells.filter((cell) => inputOver(kind, cell)).length + (idColumn(kind, cells) < 0 ? 0 : 1);

const unitIn = (cell: Cell): string | undefined =>
  typeof cell === "string" ? cell.replace(/^[[(]|[\])]$/g, "").replace(/^[-–— ]*$/, "") || undefined : undefined;

/** A row of units has no id and no number, and at least one unit of its column. */
function isUnitRow(kind: Kind, { columns, row: header }: Header, row?: Row): row is Row {
  if (!row || containsNumber(row)) return false;
  let units = 0;
  for (const [column, heading] of columns.entries()) {
    const written = row.cells[column] === header.cells[column] ? undefined : unitIn(row.cells[column]);
    if (typeof heading !== "object" || written === undefined) continue;
    if (heading.name === "id" && !/^(units?|text)$/i.test(written)) return false;
    const own = kind.inputs.get(heading.name)?.unit;
    if ((own && convert(1, written, own) !== undefined) || /^units?$/i.test(written)) units += 1;
  }
  return units > 0;
}

function takeUnits(kind: Kind, { columns, row: header }: Header, row: Row, atCell: AtCell): void {
  for (const [column, heading] of columns.entries()) {
    const unit = row.cells[column] === header.cells[column] ? undefined : unitIn(row.cells[column]);
    const input = typeof heading === "object" ? kind.inputs.get(heading.name) : undefined;
    if (typeof heading !== "object" || !input || unit === undefined) continue;
    atCell(row, column, () => {
      checkHeading({ ...heading, unit }, input);
      if (heading.unit !== undefined && convert(1, unit, heading.unit) !== 1)
        throw new Fault(
          "bad-unit",
          `${heading.name} is headed both ${quoted(heading.unit)} and ${quoted(unit)}. Keep one.`,
        );
      heading.unit = unit;
    });
  }
}

function unknownColumn(vocabulary: Vocabulary, kind: Kind, text: string): Fault {
  const home = [vocabulary.root, ...vocabulary.lists.values()].find((each) => findInput(each, text));
  const near = home
    ? ` It belongs ${home.list ? `to the ${home.list}` : "in the ship file"}.`
    : nearestInput(kind, text, ["id"]);
  return new Fault(
    "unknown-field",
    `unknown column ${quoted(text)}.${near} To leave a column out, start its heading with #.`,
  );
}

/** The header at a row, joined to a tier below or above it if it has one, and the index of its last row. */
function withTiers(kind: Kind, rows: readonly Row[], index: number): { row: Row; last: number } {
  const [above, row, below] = [rows[index - 1], rows[index] as Row, rows[index + 1]];
  const id = idColumn(kind, row.cells);
  if (below && !containsNumber(below) && id >= 0 && [undefined, row.cells[id]].includes(below.cells[id])) {
    const both = joinTiers(kind, row, below);
    const isNamedBelow = (cell: Cell, column: number): boolean =>
      ![undefined, inputOver(kind, row.cells[column])?.name].includes(inputOver(kind, cell)?.name);
    if (both.cells.some(isNamedBelow)) return { row: both, last: index + 1 };
  }
  const first = row.cells.findIndex((cell) => cell !== undefined);
  const isTitle = above?.cells.every((cell) => cell === undefined || cell === above.cells[first]);
  if (!above || above.number !== row.number - 1 || isTitle || containsNumber(above)) return { row, last: index };
  // Text above a column without a heading is part of the title, unless it names the column.
  const cells = joinTiers(kind, above, row).cells.map((cell, column) =>
    row.cells[column] === undefined && headingCount(kind, [cell]) === 0 ? undefined : cell,
  );
  return {
    row: { ...row, cells: cells.slice(0, Math.max(row.cells.length, cells.findLastIndex(Boolean) + 1)) },
    last: index,
  };
}

/** Finds a sheet's header and the input of each column. */
export function readHeader(
  vocabulary: Vocabulary,
  kind: Kind,
  grid: Grid,
  atCell: AtCell,
  { catalogue, forEditing }: SheetOptions,
): Header {
  const counts = grid.rows.slice(0, TITLE_ROWS).map(({ cells }) => headingCount(kind, cells));
  const most = Math.max(0, ...counts);
  // The first full header is used. Otherwise, members above a second and wider header would be taken for a title.
  const full = counts.findIndex((count, index) => count > 1 && idColumn(kind, grid.rows[index]?.cells ?? []) >= 0);
  const index = full >= 0 ? full : counts.indexOf(most);
  if (most === 0) {
    const [row] = grid.rows;
    const typical = [...kind.inputs.values()].filter(({ sample }) => sample !== undefined).map(({ name }) => name);
    const wanted = `Start with a row of column names: ${["id", ...typical.slice(0, 3)].join(", ")} and so on.`;
    const cause = row ? `no row names the columns of ${kind.list}` : "the sheet is empty";
    throw sheetError(cellAt(grid, row?.number ?? 1, 0), "no-header", `${cause}. ${wanted}`);
  }
  const { row, last } = withTiers(kind, grid.rows, index);
  const id = idColumn(kind, row.cells);
  if (id < 0 && !catalogue && !kind.unnamed)
    throw sheetError(
      cellAt(grid, row.number, 0),
      "missing-field",
      `no column is headed "id". Add one, with a name for each row.`,
    );
  const header: Header = { row, columns: [], body: grid.rows.slice(last + 1), unknown: [], kept: new Map() };
  const seen = new Map<string, string>();
  for (const [column, cell] of row.cells.entries()) {
    if (cell === undefined || isContinued(row, column)) continue;
    header.columns[column] = "ignored";
    const text = typeof cell === "object" ? Object.values(cell).join() : String(cell);
    atCell(row, column, () => {
      if (typeof cell === "object" && "fault" in cell) throw new Fault("bad-cell", `this heading ${cell.fault}`);
      const heading = column === id ? { name: "id" } : findInput(kind, text);
      if (!heading && forEditing && !text.startsWith("#")) {
        header.kept.set(column, isRemark(text) ? text.toLowerCase() : text);
        return;
      }
      if (!heading && isLeftOut(text)) return;
      if (catalogue && column !== id && !catalogue.includes(heading?.name ?? "")) {
        header.unknown.push(text);
        return;
      }
      if (!heading) throw unknownColumn(vocabulary, kind, text);
      const [earlier, input] = [seen.get(heading.name), kind.inputs.get(heading.name)];
      if (earlier)
        throw new Fault(
          "duplicate-field",
          `${quoted(text)} and ${quoted(earlier)} both give ${heading.name}. Keep one.`,
        );
      if (input) checkHeading(heading, input);
      seen.set(heading.name, text);
      header.columns[column] = heading;
    });
  }
  const [above, below] = [grid.rows[index - 1], header.body[0]];
  if (isUnitRow(kind, header, above)) takeUnits(kind, header, above, atCell);
  if (isUnitRow(kind, header, below)) takeUnits(kind, header, header.body.shift() as Row, atCell);
  return header;
}
