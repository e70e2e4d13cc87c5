// The rows of a sheet as the members of a list.

import {
  Fault,
  formatProblem,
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
import { cellAt, type Grid, isContinued, type Row } from "./grid.ts";
import { type AtCell, type Header, readHeader, type SheetOptions } from "./header.ts";
import { spillFinder } from "./spill.ts";

export interface SheetList {
  members: Fields[];
  /** Remarks for the user that are not errors. */
  notes: string[];
  /** The cell of a path that starts with a member's position. */
  locate(path: Path): Location;
}

const NOTHING = /^([-–—]|n\/a)$/i;
const TOTAL =
  /^((grand |sub[- ]?)?total[set]?|sum(m[ae])?|gesamt|yhteensä|итого|всего|[合小总總][計计]|합계|Σ)( [\p{L} ]+)?( ?\(.*\))? ?:?$/iu;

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

function fieldIn(heading: Heading, input: Input | undefined, row: Row, column: number, mark: DecimalMark): unknown {
  const [cell, shown] = [row.cells[column], row.shown?.[column]];
  if (shown && (!input || input.type === "text")) return shown;
  if (typeof cell === "object" && "amount" in cell)
    return input && isNumeric(input) ? underHeading(heading, input, `${cell.amount} ${cell.unit}`) : shown;
  if (typeof cell === "object") {
    if ("fault" in cell) throw new Fault("bad-cell", `${heading.name} ${cell.fault}`);
    if (input?.type === "date") return cell.date;
    const mend = `Format the cell as ${input && isNumeric(input) ? "a number" : "text"}, and type it again.`;
    throw new Fault(
      "bad-cell",
      `${heading.name} contains a date, ${cell.date}. A spreadsheet turns entries such as 2.5 or 1-3 into dates. ${mend}`,
    );
  }
  if (!input) return String(cell);
  if (typeof cell === "string") return NOTHING.test(cell) ? undefined : underHeading(heading, input, cell, mark);
  // Where 52.500 was typed for 52,500, the spreadsheet took it for a fraction too.
  const seen = typeof cell === "number" && isNumeric(input) ? (shown ?? String(cell)) : undefined;
  return underHeading(heading, input, Number(seen) === cell ? seen : cell);
}

function textIn({ cells, shown }: Row, column: number): string {
  const cell = cells[column];
  return shown?.[column] ?? (typeof cell === "object" ? Object.values(cell).join(" ") : String(cell));
}

/** Why a row is not a member, if it is a row of totals or a heading merged across the sheet. */
function asideOf(kind: Kind, { columns }: Header, row: Row, id: number): string | undefined {
  const filled = [...row.cells.keys()].filter((column) => row.cells[column] !== undefined);
  const [first = 0] = filled;
  const label = row.cells[id] ?? row.cells[first];
  if (typeof label !== "string") return undefined;
  // A row that makes a choice, such as a hull area, describes a member, whatever its name.
  const chooses = filled.some((column) => {
    const [heading, cell] = [columns[column], row.cells[column]];
    const input = typeof heading === "object" ? kind.inputs.get(heading.name) : undefined;
    return input && !isNumeric(input) && typeof cell === "string" && cell !== label && !NOTHING.test(cell);
  });
  if (TOTAL.test(label) && !chooses) return `${quoted(label)} starts a row of totals`;
  const isAcross = filled.length > 2 && filled.every((column) => row.merged?.get(column) === first);
  return isAcross ? `${quoted(label)} is a heading across the sheet` : undefined;
}

/** Reads the rows of a grid as members of a kind, or as entries of a catalogue. Throws an error that lists the faulty cells. */
export function membersOf(vocabulary: Vocabulary, kind: Kind, grid: Grid, options: SheetOptions = {}): SheetList {
  const { catalogue, forEditing } = options;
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
  const header = readHeader(vocabulary, kind, grid, atCell, options);
  const { columns } = header;
  const columnOf = (name: unknown): number =>
    columns.findIndex((each) => typeof each === "object" && each.name === name);
  const [id, mark] = [columnOf("id"), decimalMark(kind, grid, header)];
  const notes: string[] = [];
  const note = (row: Row, message: string, column = Math.max(id, 0)): unknown =>
    notes.push(formatProblem({ ...cellAt(grid, row.number, column), code: "note", message }));
  if (header.unknown.length > 0) note(header.row, `these columns are not read: ${header.unknown.join(", ")}.`);
  const leftOut = header.row.cells.filter((cell) => typeof cell === "string" && /^#./.test(cell));
  if (forEditing && leftOut.length > 0)
    note(header.row, `these columns start with #, and are left out: ${leftOut.join(", ")}.`);
  const rows = header.body.filter((row) => {
    if (row.cells.every((cell, column) => NOTHING.test(String(cell ?? "-")) || columns[column] === "ignored"))
      return false;
    const aside = asideOf(kind, header, row, id);
    if (aside) note(row, `${aside}, which is skipped.`);
    return !aside;
  });
  const spillIn = grid.separator === "," ? spillFinder(kind, { ...header, body: rows }) : undefined;
  const read = (heading: Heading, row: Row, column: number): unknown => {
    const input = kind.inputs.get(heading.name);
    try {
      return fieldIn(heading, input, row, column, mark);
    } catch (error) {
      // The word "unreadable" keeps the entry from being taken for a value. An id or a text would accept it.
      if (!(error instanceof Fault) || !forEditing || !input || input.type === "text") throw error;
      note(row, error.message, column);
      return `unreadable: ${textIn(row, column)} ${heading.unit ?? ""}`.trim();
    }
  };
  const unheaded = new Set<number>();
  const members = rows.map((row) => {
    const member: Fields = {};
    const split = spillIn?.(row) ?? -1;
    if (split >= 0) {
      const isLong = row.cells.length > header.row.cells.length;
      const sign = isLong ? "more cells than the header" : "a bare figure for a remark";
      const mend = `Write it with a decimal point and no separators${isLong ? "" : ", or add a word to the remark"}.`;
      const number = row.cells.slice(split, split + 2).join();
      refuse(row, split, "csv", `this row has ${sign}, so a comma may have split the number ${number}. ${mend}`);
      return member;
    }
    if (row.cells[id] === undefined && !catalogue && !kind.unnamed && !forEditing)
      refuse(row, id, "missing-field", "this row has no id. Give it one, or delete the row.");
    row.cells.forEach((cell, column) => {
      const heading = columns[column];
      const keptAs = heading
        ? header.kept.get(column)
        : forEditing && !isContinued(row, column) && `column ${column + 1}`;
      if (keptAs && cell !== undefined) {
        const earlier = Object.hasOwn(member, keptAs) ? `${member[keptAs]}; ` : "";
        member[keptAs] = earlier + textIn(row, column);
        return;
      }
      if (cell === undefined || heading === "ignored" || unheaded.has(column)) return;
      if (!heading && isContinued(row, column)) return;
      if (!heading) {
        unheaded.add(column);
        refuse(row, column, "unknown-field", "this column has no heading. Give it one, or # to leave it out.");
        return;
      }
      atCell(row, column, () => {
        const value = read(heading, row, column);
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
    notes,
    locate: ([index, name]) =>
      cellAt(place, numbers[Number(index)] ?? top, columnOf(name) < 0 ? Math.max(id, 0) : columnOf(name)),
  };
}
