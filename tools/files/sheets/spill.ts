// In a file of commas, an unquoted 22,5 moves every later cell of its row one column to the right.
import { Fault } from "../../../engine/common/index.ts";
import {
  type DeclaredInput,
  isNumeric,
  isRemark,
  type Kind,
  readField,
  underHeading,
} from "../../../engine/interpreter/index.ts";
import type { Cell, Row } from "./grid.ts";
import type { Header } from "./header.ts";

const FIGURE = /^-?\d+(\.\d+)? ?(mm|cm|m)?$/;

/** Gives the function that finds the column where a comma may have split a number of a row, or else -1. */
export function spillFinder(kind: Kind, { columns, row: top, body }: Header): (row: Row) => number {
  const width = top.cells.length;
  const inputAt = (column: number): DeclaredInput | undefined => {
    const heading = columns[column];
    return typeof heading === "object" ? kind.inputs.get(heading.name) : undefined;
  };
  const fits = (cell: Cell, column: number): boolean => {
    const [heading, input] = [columns[column], inputAt(column)];
    try {
      if (input && typeof heading === "object" && cell !== undefined && cell !== "-" && !input.scale)
        readField(heading.name, input, underHeading(heading, input, cell));
      return true;
    } catch (error) {
      if (error instanceof Fault) return false;
      throw error;
    }
  };
  // A column of remarks accepts any moved cell, so a bare number there is the only sign of the shift.
  const prose = [...columns.keys()].filter(
    (column) =>
      columns[column] === "ignored" &&
      (isRemark(String(top.cells[column]).replace(/^# */, "")) ||
        body.some(({ cells }) => /^\p{L}/u.test(String(cells[column] ?? "")))),
  );
  const allEndInComma = body.every(({ cells }) => cells.length === width + 1 && cells[width] === undefined);
  const hasPoints = body.length > 1 && body.some(({ cells }) => cells.some((cell) => /^\d+\.\d+$/.test(String(cell))));
  return ({ cells }) => {
    const isPair = (cell: Cell, column: number): boolean =>
      /^-?\d+$/.test(String(cell)) && /^\d+( ?[^\d\s.,]\S*)?$/.test(String(cells[column + 1]));
    if (cells.slice(width).some((cell) => cell !== undefined)) return cells.findIndex(isPair);
    const figure = prose.find((column) => FIGURE.test(String(cells[column])));
    const end = figure ?? (cells.length > width && !(allEndInComma && hasPoints) ? width : 0);
    return cells.slice(0, end).findIndex((cell, column) => {
      const input = inputAt(column);
      if (!input || !isNumeric(input) || !isPair(cell, column)) return false;
      if (figure === undefined && allEndInComma && /^\d{3}/.test(String(cells[column + 1]))) return false;
      const rejoined = cells.toSpliced(column, 2, `${cell}.${cells[column + 1]}`);
      return rejoined.every((each, at) => at < column || fits(each, at));
    });
  };
}
