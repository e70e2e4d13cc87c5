// Cells that an amendment changes, and whether they still look like their neighbours.

import type { Place, Report } from "../../../engine/common/index.ts";
import { inUnit, isTable, type Scalar, type Table } from "../../../engine/common/index.ts";
import type { Edition, Program } from "../../../engine/interpreter/index.ts";
import { sameHeading, unitOfCell } from "../../../engine/interpreter/index.ts";
import type { Uses } from "./uses.ts";

interface ChangedCell {
  row: number;
  column: number;
  /** Absent in a new row or column. */
  old?: Scalar;
  name: string;
  place: Place;
  confirmed: boolean;
}

/** A cell is out of range when it is this many times the greatest of the similar cells, or as far below the least. */
const FAR = 3;
/** Just short of a misplaced decimal point. */
const SLIPPED = 8;

/** The table as it first came into the edition, in the units that it has now. */
function firstForm({ history, units }: Edition, id: string): Table | undefined {
  const item = history.get(id)?.find(({ before }) => before)?.before;
  if (!item || !isTable(item)) return undefined;
  const restated = units.restatements.findLast((each) => each.id === id && !each.isLabel)?.table?.after;
  if (!restated) return item;
  const converted = ([heading, ...cells]: Scalar[]): Scalar[] => [
    heading as Scalar,
    ...cells.map((cell, index) => {
      const [from, to] = [item, restated].map((table) => unitOfCell(table, heading, item.columns[index] ?? ""));
      return inUnit(cell, from, to);
    }),
  ];
  return { ...item, rows: item.rows.map(converted) };
}

function cellAt({ rows, columns }: Table, row?: Scalar, column?: Scalar): Scalar | undefined {
  const index = columns.findIndex((each) => sameHeading(each, column));
  return index < 0 ? undefined : rows.find(([first]) => sameHeading(first, row))?.[index + 1];
}

/** The cells of a table that differ from its first form, each with the change that wrote it. */
export function changedCells(edition: Edition, table: Table): ChangedCell[] {
  const revisions = edition.history.get(table.id) ?? [];
  const before = firstForm(edition, table.id);
  if (!before || revisions.length === 0) return [];
  return table.rows.flatMap(([heading, ...cells], row) =>
    cells.flatMap((cell, column) => {
      const title = table.columns[column];
      const old = cellAt(before, heading, title);
      if (old === cell) return [];
      const wrote = revisions.filter(({ change }) => [change.new].flat(2).includes(cell));
      const fits = (own: Scalar | undefined, other?: Scalar): boolean => own === undefined || sameHeading(own, other);
      const revision =
        wrote.findLast(({ change }) => fits(change.row, heading) && fits(change.column, title)) ?? revisions.at(-1);
      const name = `the cell of ${table.id} for ${heading}, ${title}`;
      return revision ? { row, column, old, name, place: revision.place, confirmed: !!revision.change.confirmed } : [];
    }),
  );
}

const numbers = (line: readonly unknown[]): number[] => line.filter((cell) => typeof cell === "number");

/** 1 if a series only rises, -1 if it only falls; 0 if it does neither, or is too short to tell. */
function directionOf(series: readonly number[]): number {
  const steps = new Set(series.slice(1).map((each, index) => Math.sign(each - (series[index] as number))));
  return new Set(series).size < 3 ? 0 : Number(steps.has(1)) - Number(steps.has(-1));
}

/** A row or a column before and after, and the position of the cell in it. */
interface Line {
  name: string;
  old: number[];
  cells: readonly (Scalar | undefined)[];
  at: number;
}

function disorder({ name, old, cells, at }: Line): string | undefined {
  const direction = directionOf(old);
  if (direction === 0 || directionOf(numbers(cells)) !== 0) return undefined;
  const value = cells[at] as number;
  const [previous = value, next = value] = [numbers(cells.slice(0, at)).at(-1), numbers(cells.slice(at + 1))[0]];
  if (direction * (value - previous) >= 0 && direction * (next - value) >= 0) return undefined;
  return `Its ${name} only ${direction > 0 ? "rose" : "fell"}, and now reads ${numbers(cells).join(", ")}`;
}

function outlier(value: number, old: Scalar | undefined, like: readonly number[]): string | undefined {
  const apart = typeof old === "number" && old * value !== 0 ? Math.abs(value / old) : 1;
  if (apart >= SLIPPED || apart <= 1 / SLIPPED) return `It was ${old}`;
  const [least, most] = [Math.min(...like), Math.max(...like)];
  const inside = value >= (least > 0 ? least / FAR : least * FAR) && value <= (most > 0 ? most * FAR : most / FAR);
  return inside || like.length === 0 ? undefined : `Similar cells lie between ${least} and ${most}`;
}

/** Warns of a changed cell that breaks the order of its row or column, or lies far from its neighbours. */
export function checkCells({ edition }: Program, { sites }: Uses, report: Report): void {
  for (const table of edition.tables) {
    const changed = changedCells(edition, table);
    const before = firstForm(edition, table.id);
    if (!before || changed.length === 0) continue;
    // Rows or columns that formulas pick by name hold different things, which have no order.
    const lookups = sites.flatMap(({ node }) => (node.is === "lookup" && node.table.table === table ? node : []));
    const isSeries = (key: number): boolean => lookups.some(({ args }) => args[key] && args[key].is !== "literal");
    const down = table.row_keys.some((_, key) => isSeries(key));
    const across = (table.column_keys ?? []).some((_, key) => isSeries(table.row_keys.length + key));
    for (const { row, column, old, name, place, confirmed } of changed) {
      const [heading, ...cells] = table.rows[row] ?? [];
      const value = cells[column];
      if (typeof value !== "number" || confirmed) continue;
      const title = table.columns[column];
      const inColumn = numbers(before.rows.map(([each]) => cellAt(before, each, title)));
      const inRow = numbers(before.columns.map((each) => cellAt(before, heading, each)));
      // Rows that only change places put no cell out of order, so an old cell is judged where it stood.
      const frame = old === undefined ? table : before;
      const line = (kind: string, was: number[], headings: readonly (Scalar | undefined)[], own?: Scalar): Line => ({
        name: kind,
        old: was,
        cells: headings.map((each) => (kind === "row" ? cellAt(table, heading, each) : cellAt(table, each, title))),
        at: headings.findIndex((each) => sameHeading(each, own)),
      });
      const rows = frame.rows.map(([first]) => first);
      const lines = [
        ...(down ? [line("column", inColumn, rows, heading)] : []),
        ...(across ? [line("row", inRow, frame.columns, title)] : []),
      ];
      const like = [...numbers([old]), ...lines.flatMap((each) => each.old)];
      const doubt = outlier(value, old, like) ?? lines.map(disorder).find((each) => each);
      const mend = 'Correct it; or, if it is printed so, add "confirmed: true" to the change.';
      if (doubt) report(place, "odd-cell", `${name} is now ${value}. ${doubt}. ${mend}`);
    }
  }
}
