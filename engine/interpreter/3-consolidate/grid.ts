// Changes to a table that name its rows, columns and cells by their headings.

import { type Change, isRecord, type Operation, type Scalar, type Table } from "../../common/model.ts";
import { Fault, type Path, quoted } from "../../common/problems.ts";
import { expectOld, sameHeading } from "./old.ts";

/** The heading of each row of a table. */
export const rowHeadings = ({ rows }: Table): Scalar[] => rows.map(([heading]) => heading as Scalar);

function indexOf(headings: readonly Scalar[], wanted: Scalar | undefined, what: string): number {
  const index = headings.findIndex((heading) => sameHeading(heading, wanted));
  if (index >= 0) return index;
  const known = headings.map((heading) => quoted(heading)).join(", ");
  throw new Fault("unknown-name", `the table has no ${what} ${quoted(wanted)}. Its ${what}s are ${known}.`);
}

/** The cells of a row or column in the table's order, from a map by the headings that cross it. */
function cellsOf(written: unknown, crossing: readonly Scalar[], what: string): Scalar[] {
  if (!isRecord(written)) {
    // Rows were once written only as lists.
    if (what === "column") return [written].flat() as Scalar[];
    throw new Fault("bad-change", `give a column's cells by their rows: { ${quoted(crossing[0])}: …, … }.`);
  }
  const cells = new Map(Object.entries(written).map(([heading, cell]) => [indexOf(crossing, heading, what), cell]));
  const lacking = crossing.filter((_, index) => !cells.has(index)).map((heading) => quoted(heading));
  if (lacking.length > 0)
    throw new Fault("bad-change", `there is no cell for the ${what} ${lacking.join(", ")}. Add it.`);
  return crossing.map((_, index) => cells.get(index) as Scalar);
}

/** Columns as rows, each its heading and then its cells. Turned twice, a table is itself again. */
export function turned(table: Table): Table {
  const rows = table.columns.map((heading, index) => [heading, ...table.rows.map((row) => row[index + 1] as Scalar)]);
  return { ...table, columns: rowHeadings(table), rows };
}

/** Changes the whole row with this heading, and gives its position. */
function changeLine(
  table: Table,
  heading: Scalar,
  change: Change,
  operation: Operation,
  what: string,
): [Table, number] {
  const [headings, across] = [rowHeadings(table), what === "row" ? "column" : "row"];
  const put = (index: number, gone: number, ...rows: Scalar[][]): [Table, number] => [
    { ...table, rows: table.rows.toSpliced(index, gone, ...rows) },
    index,
  ];
  const line = (): Scalar[] => [heading, ...cellsOf(change.new, table.columns, across)];
  const fresh = operation === "add" ? heading : operation === "rename" ? (change.new as Scalar) : undefined;
  if (fresh !== undefined && headings.some((each) => sameHeading(each, fresh)))
    throw new Fault("stale-old", `the table already has a ${what} ${quoted(fresh)}. Use "amend".`);
  if (operation === "add") {
    if (change.before !== undefined) return put(indexOf(headings, change.before, what), 0, line());
    return put(change.after === undefined ? headings.length : indexOf(headings, change.after, what) + 1, 0, line());
  }
  const index = indexOf(headings, heading, what);
  const present = table.rows[index]?.slice(1) ?? [];
  if (fresh !== undefined) return put(index, 1, [fresh, ...present]);
  const old = change.old === undefined ? undefined : cellsOf(change.old, table.columns, across);
  expectOld({ old }, present, `${table.id}, ${heading}`);
  return operation === "delete" ? put(index, 1) : put(index, 1, line());
}

/** A copy of the table with one row, column or cell changed, and the path of that part. */
export function changeGrid(table: Table, change: Change, operation: Operation): { item: Table; path: Path } {
  const { row, column } = change;
  if (column === undefined) {
    const [item, index] = changeLine(table, row as Scalar, change, operation, "row");
    return { item, path: ["rows", index] };
  }
  if (row === undefined) {
    const [item, index] = changeLine(turned(table), column, change, operation, "column");
    return { item: turned(item), path: ["columns", index] };
  }
  if (operation !== "amend") throw new Fault("bad-change", 'a single cell can only be amended. Use "amend".');
  const [down, along] = [indexOf(rowHeadings(table), row, "row"), indexOf(table.columns, column, "column") + 1];
  const cells = table.rows[down] as Scalar[];
  expectOld(change, cells[along], `${table.id}, ${row}, ${column}`);
  const rows = table.rows.with(down, cells.toSpliced(along, 1, change.new as Scalar));
  return { item: { ...table, rows }, path: ["rows", down, along] };
}
