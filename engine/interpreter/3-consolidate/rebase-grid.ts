// Carries a change to the rows, columns or cells of a table over to a later version of that table.

import type { Change, Operation, Scalar, Table } from "../../common/model.ts";
import { gapAt, type Pairs, pairEntries, placeByName } from "./align.ts";
import { rowHeadings, turned } from "./grid.ts";
import { sameContent, sameHeading } from "./old.ts";
import { disagreement, type Intent, type Outcome } from "./outcome.ts";

type Axis = "row" | "column";

/** A heading that is one plain word or number overlaps no other, so its place in the table changes no result. */
const isPlain = (heading: unknown): boolean => !/[<>≤≥,|]|^any$/.test(String(heading));

const along = (table: Table, axis: Axis): Table => (axis === "row" ? table : turned(table));

const pairsOn = (axis: Axis, earlier: Table, later: Table): Pairs =>
  pairEntries(
    along(earlier, axis).rows,
    along(later, axis).rows,
    (a, b) => sameHeading(a[0], b[0]),
    (a, b) => sameContent(a.slice(1), b.slice(1)),
  );

/**
 * A change to the rows or columns of a table, with headings in place of any positions.
 *
 * @returns undefined if headings cannot say it, as when a column is added one cell at a time
 */
export function byHeadings(
  change: Change,
  operation: Operation,
  table: Table,
  path: Intent["path"],
): Change | undefined {
  if (change.at === undefined) return change;
  const [field, index, cell] = path as [string, number?, number?];
  if (index === undefined) return undefined;
  const { id } = table;
  const row = table.rows[index]?.[0];
  if (field === "columns" || cell !== undefined) {
    if (operation !== "amend") return undefined;
    if (field === "columns") return { rename: id, column: table.columns[index], new: change.new };
    if (cell === 0) return { rename: id, row, new: change.new };
    const column = table.columns[(cell as number) - 1];
    return column === undefined ? undefined : { amend: id, row, column, old: change.old, new: change.new };
  }
  const [heading, ...cells] = [change.new].flat() as Scalar[];
  if (operation === "add") return { add: id, row: heading, before: row, new: cells };
  const old = table.rows[index]?.slice(1);
  if (operation === "delete") return { delete: id, row, old };
  return sameHeading(heading, row) ? { amend: id, row, old, new: cells } : undefined;
}

interface Move {
  before: Table;
  after: Table;
  now: Table;
  /** The conflict over the whole table, for what cannot be pinned to one row or cell. */
  whole(why: string): Outcome;
}

const indexOn = (table: Table, axis: Axis, heading: unknown): number =>
  rowHeadings(along(table, axis)).findIndex((each) => sameHeading(each, heading as Scalar));

function cellOutcome({ before, now, whole }: Move, change: Change): Outcome {
  const [i, j] = [indexOn(before, "row", change.row), indexOn(before, "column", change.column)];
  const [down, across] = [pairsOn("row", before, now)[i], pairsOn("column", before, now)[j]];
  if (down === undefined || across === undefined)
    return whole(`removed or replaced the ${down === undefined ? "row" : "column"} of this cell`);
  const [row, column] = [now.rows[down]?.[0], now.columns[across]];
  const [base, theirs] = [before.rows[i]?.[j + 1], now.rows[down]?.[across + 1]];
  if (sameContent(base, theirs))
    return { is: "lands", change: { amend: now.id, row, column, old: theirs, new: change.new } };
  return disagreement({ id: now.id, path: ["rows", down, across + 1], row, column, base, theirs, mine: change.new });
}

/** The cells of a row or column by the present headings that cross it; undefined if those are not the author's. */
function cellsNow(
  { before, now }: Move,
  axis: Axis,
  line: readonly Scalar[] = [],
): Record<string, unknown> | undefined {
  const pairs = pairsOn(axis === "row" ? "column" : "row", before, now);
  const cells = along(now, axis).columns.map((heading, index) => [heading, line[pairs.indexOf(index) + 1]] as const);
  return cells.every((_, index) => pairs.includes(index)) ? Object.fromEntries(cells) : undefined;
}

const cellsOf = (table: Table, index: number): Record<string, unknown> =>
  Object.fromEntries(table.columns.map((heading, at) => [heading, table.rows[index]?.[at + 1]]));

function newLine(move: Move, axis: Axis, change: Change): Outcome {
  const { before, after, now, whole } = move;
  const [heading, present] = [change[axis], along(now, axis)];
  const index = indexOn(after, axis, heading);
  const cells = cellsNow(move, axis, along(after, axis).rows[index]);
  if (!cells) return whole(`added a ${axis === "row" ? "column" : "row"}, for which the new ${axis} has no cell`);
  const twin = indexOn(now, axis, heading);
  if (twin >= 0)
    return sameContent(cellsOf(present, twin), cells) ? { is: "already-made" } : whole(`added the same ${axis}`);
  const headings = rowHeadings(present);
  const gap = gapAt(pairsOn(axis, before, now), index, headings.length);
  const isFree = !now.interpolate && [heading, ...headings.slice(gap.start, gap.end)].every(isPlain);
  if (gap.start !== gap.end && !isFree) return whole(`changed the ${axis}s at the same place, and their order matters`);
  const next = headings[placeByName(headings.map(String), gap, String(heading))];
  const anyOrder = isFree && !Array.isArray(change.new);
  return { is: "lands", change: { add: now.id, [axis]: heading, before: next, new: cells }, anyOrder };
}

function lineOutcome(move: Move, axis: Axis, change: Change): Outcome {
  const { before, after, now, whole } = move;
  if (change.add !== undefined) return newLine(move, axis, change);
  const index = indexOn(before, axis, change[axis]);
  const pairs = pairsOn(axis, before, now);
  const [found, present] = [pairs[index], along(now, axis)];
  if (found === undefined) {
    const { start, end } = gapAt(pairs, index, present.rows.length);
    return change.delete !== undefined && start >= end
      ? { is: "already-made" }
      : whole(`removed or replaced this ${axis}`);
  }
  const heading = present.rows[found]?.[0];
  if (change.rename !== undefined) {
    if (sameHeading(heading, change[axis])) return { is: "lands", change };
    const path = axis === "row" ? ["rows", found, 0] : ["columns", found];
    return disagreement({ id: now.id, path, base: change[axis], theirs: heading, mine: change.new });
  }
  const [base, mine] = [before, after].map((table) => cellsNow(move, axis, along(table, axis).rows[index]));
  const theirs = cellsOf(present, found);
  const [operation, fresh] = change.delete === undefined ? ["amend", mine] : ["delete", undefined];
  if (sameContent(base, theirs))
    return { is: "lands", change: { [operation]: now.id, [axis]: heading, old: theirs, new: fresh } };
  return sameContent(theirs, fresh) ? { is: "already-made" } : whole(`changed this ${axis}`);
}

/**
 * Finds the row, column or cell that a change is about in the present version of its table.
 *
 * @returns the change as it applies to `now`, or the conflict that stops it
 */
export function rebaseGrid(intent: Intent, written: Change, operation: Operation, now: Table): Outcome {
  const [before, after] = [intent.before as Table, intent.after as Table];
  const whole = (why: string): Outcome =>
    disagreement({ id: now.id, path: [], base: before, theirs: now, mine: intent.finished([]), covers: [], why });
  const change = byHeadings(written, operation, before, intent.path);
  if (!change) {
    const isInPlace = sameContent([before.columns, rowHeadings(before)], [now.columns, rowHeadings(now)]);
    return isInPlace ? { is: "lands", change: written } : whole("moved the rows or columns that this change counts");
  }
  const move = { before, after, now, whole };
  if (change.row !== undefined && change.column !== undefined) return cellOutcome(move, change);
  return lineOutcome(move, change.row === undefined ? "column" : "row", change);
}
