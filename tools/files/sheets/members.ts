// The rows of a sheet as the members of a list.

import {
  Fault,
  IceRulesError,
  type Input,
  type Location,
  type Path,
  type Problem,
  quoted,
} from "../../../engine/common/index.ts";
import {
  type DecimalMark,
  decimalMarkOf,
  type Fields,
  type Heading,
  isNumeric,
  type Kind,
  MOST_PROBLEMS,
  underHeading,
  type Vocabulary,
} from "../../../engine/interpreter/index.ts";
import { type Cell, cellAt, type Grid, type Row } from "./grid.ts";
import { type AtCell, type Header, readHeader } from "./header.ts";

export interface SheetList {
  members: Fields[];
  /** The cell of a path that starts with a member's position. */
  locate(path: Path): Location;
}

const NOTHING = /^([-–—]|n\/a)$/i;
const TOTAL = /^((grand |sub-?)?totals?|sum):?$/i;

/** 1,250 is read only where the sheet's other numbers all have decimal commas, and 1.250 only where none may. */
function decimalMark(kind: Kind, grid: Grid, { columns, body }: Header): DecimalMark {
  const marks = new Set<string | undefined>();
  for (const [column, heading] of columns.entries()) {
    const input = typeof heading === "object" ? kind.inputs.get(heading.name) : undefined;
    for (const { cells } of input && isNumeric(input) ? body : []) {
      const cell = cells[column];
      if (typeof cell === "string" && /[.,]/.test(cell)) marks.add(decimalMarkOf(cell));
    }
  }
  if (marks.has(",")) return marks.has(".") ? "either" : ",";
  return grid.separator === ";" && !marks.has(".") ? "either" : ".";
}

function fieldIn(heading: Heading, input: Input | undefined, cell: Cell, mark: DecimalMark): unknown {
  if (typeof cell === "object") {
    if ("fault" in cell) throw new Fault("bad-cell", `${heading.name} ${cell.fault}`);
    if (input?.type === "date") return cell.date;
    const mend = `Format the cell as ${input && isNumeric(input) ? "a number" : "text"}, and type it again.`;
    throw new Fault(
      "bad-cell",
      `${heading.name} holds a date, ${cell.date}; a spreadsheet makes one of 2.5 or 1-3. ${mend}`,
    );
  }
  if (!input) return String(cell);
  return typeof cell === "string" && NOTHING.test(cell) ? undefined : underHeading(heading, input, cell, mark);
}

/** An unquoted 22,5 moves every later cell of its row one column to the right. Gives the column where it may stand. */
function splitNumber(grid: Grid, header: Header, { cells }: Row): number {
  if (grid.separator !== "," || cells.length <= header.row.cells.length) return -1;
  return cells.findIndex((cell, column) => /^-?\d+$/.test(String(cell)) && /^\d/.test(String(cells[column + 1])));
}

export function membersOf(vocabulary: Vocabulary, kind: Kind, grid: Grid): SheetList {
  const problems: Problem[] = [];
  const refuse = (row: Row, column: number, code: string, message: string): void => {
    if (problems.push({ ...cellAt(grid, row.number, column), code, message }) >= MOST_PROBLEMS)
      throw new IceRulesError("ship", problems);
  };
  const atCell: AtCell = (row, column, work) => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      refuse(row, column, error.code, error.message);
    }
  };
  const header = readHeader(vocabulary, kind, grid, atCell);
  const { columns } = header;
  const columnOf = (name: unknown): number =>
    columns.findIndex((each) => typeof each === "object" && each.name === name);
  const [id, mark] = [columnOf("id"), decimalMark(kind, grid, header)];
  const rows = header.body.filter(({ cells }) =>
    cells.some((cell, column) => cell !== undefined && columns[column] !== "ignored"),
  );
  const unheaded = new Set<number>();
  const members = rows.map((row) => {
    const member: Fields = {};
    const split = splitNumber(grid, header, row);
    if (split >= 0) {
      const mend = "If a comma has split a number, write it with a decimal point and no separators.";
      refuse(row, split, "csv", `this row has more cells than the header. ${mend}`);
      return member;
    }
    if (row.cells[id] === undefined)
      refuse(row, id, "missing-field", "this row has no id. Give it one, or delete the row.");
    else if (TOTAL.test(String(row.cells[id])))
      refuse(
        row,
        id,
        "bad-value",
        `${quoted(row.cells[id])} starts a row of totals, which is no ${kind.id}. Delete the row.`,
      );
    row.cells.forEach((cell, column) => {
      const heading = columns[column];
      if (cell === undefined || heading === "ignored" || unheaded.has(column)) return;
      if (!heading) {
        unheaded.add(column);
        refuse(row, column, "unknown-field", "this column has no heading. Give it one, or # to leave it out.");
        return;
      }
      atCell(row, column, () => {
        const value = fieldIn(heading, kind.inputs.get(heading.name), cell, mark);
        if (value !== undefined) member[heading.name] = value;
      });
    });
    return member;
  });
  if (problems.length > 0) throw new IceRulesError("ship", problems);
  const numbers = rows.map(({ number }) => number);
  const [top, place] = [header.row.number, { ...grid, rows: [] }];
  return {
    members,
    locate: ([index, name]) => cellAt(place, numbers[Number(index)] ?? top, columnOf(name) < 0 ? id : columnOf(name)),
  };
}
