// Reads a table: finds the cell for some keys, or interpolates between two rows.

import type { Value } from "../../common/model.ts";
import { firstNoValue, NoValue, type Outcome } from "../../common/no-value.ts";
import { COMPARISONS, formatValue, same } from "../../common/numbers.ts";
import { between } from "../1-read/formula/functions.ts";
import { findHeading } from "../4-compile/headings.ts";
import type { Cell, CompiledTable } from "../4-compile/program.ts";
import type { Evaluation } from "./evaluation.ts";

const pointOf = ({ table }: CompiledTable, row: number): number => table.rows[row]?.[0] as number;

/**
 * Takes a table and its keys, and returns the column and the rows that they pick: one row, or two to interpolate
 * between. There are no rows when the table does not cover the keys.
 */
export function findCells(compiled: CompiledTable, keys: readonly Value[]): { rows: number[]; column: number } {
  const column = findHeading(compiled.columns, keys, compiled.table.row_keys.length);
  if (column < 0) return { rows: [], column };
  if (!compiled.table.interpolate) {
    const row = findHeading(compiled.rows, keys, 0);
    return { rows: row < 0 ? [] : [row], column };
  }
  const x = keys[0] as number;
  const next = compiled.rows.findIndex((_, row) => COMPARISONS["<="](x, pointOf(compiled, row)));
  if (next >= 0 && same(x, pointOf(compiled, next))) return { rows: [next], column };
  return { rows: next > 0 ? [next - 1, next] : [], column };
}

function cellAt(evaluation: Evaluation, { cells }: CompiledTable, row: number, column: number): Outcome {
  const { node, annotations } = (cells[row] as Cell[])[column] as Cell;
  evaluation.annotate(annotations);
  return node.is === "literal" ? node.value : evaluation.evaluate(node);
}

/** Returns what a table gives for some keys. The notes and errata of the cells that are read go to the evaluation. */
export function lookUp(evaluation: Evaluation, compiled: CompiledTable, keys: readonly Value[]): Outcome {
  const { rows, column } = findCells(compiled, keys);
  const first = rows[0];
  if (first === undefined) {
    const { clause } = compiled.table;
    const asked = keys.map((key, index) => `${compiled.keys[index]} ${formatValue(key)}`).join(", ");
    return new NoValue("refer-to-society", `${clause} has no entry for ${asked}`, [], clause);
  }
  evaluation.keys = keys;
  const low = cellAt(evaluation, compiled, first, column);
  if (rows.length === 1) return low;
  const high = cellAt(evaluation, compiled, first + 1, column);
  return (
    firstNoValue([low, high]) ??
    between(keys[0] as number, pointOf(compiled, first), low as number, pointOf(compiled, first + 1), high as number)
  );
}
