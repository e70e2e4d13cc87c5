// The changes that turn one table's grid into another's, each naming its place by headings.

import type { Change, Scalar, Table } from "../../../engine/common/index.ts";
import { changePart, operationOf, rowHeadings, sameHeading } from "../../../engine/interpreter/index.ts";
import { alignHeadings, sameCell } from "../../comparison/parts.ts";

type Axis = "row" | "column";

const AXES = ["column", "row"] as const;
const headingsOf = (table: Table, axis: Axis): Scalar[] => (axis === "row" ? rowHeadings(table) : table.columns);

function cellOf(table: Table, row: Scalar, column: Scalar): Scalar | undefined {
  const cells = table.rows.find(([heading]) => sameHeading(heading, row));
  return cells?.[table.columns.findIndex((heading) => sameHeading(heading, column)) + 1];
}

/** A row or column of `table`, by the headings that cross it in `frame`. */
function lineOf(table: Table, axis: Axis, heading: Scalar, frame: Table): Record<string, unknown> {
  return Object.fromEntries(
    headingsOf(frame, axis === "row" ? "column" : "row").map((other) => [
      String(other),
      axis === "row" ? cellOf(table, heading, other) : cellOf(table, other, heading),
    ]),
  );
}

/** The changes that turn the rows, columns and cells of one version of a table into those of another. */
export function gridChanges(before: Table, after: Table): Change[] {
  const { id } = before;
  const changes: Change[] = [];
  let table = before;
  const make = (change: Change): void => {
    changes.push(change);
    table = changePart(table, change, operationOf(change).operation).item as Table;
  };
  const pairsOn = (axis: Axis): [Scalar | undefined, Scalar | undefined][] => {
    const [old, fresh] = [headingsOf(before, axis), headingsOf(after, axis)];
    return alignHeadings(old, fresh).map(([i, j]) => [old[i ?? -1], fresh[j ?? -1]]);
  };
  // All go before any come, so that one that moves is never in the table twice.
  for (const axis of AXES) {
    for (const [old, fresh] of pairsOn(axis)) {
      if (old === undefined) continue;
      if (fresh === undefined) make({ delete: id, [axis]: old, old: lineOf(table, axis, old, table) });
      else if (!sameHeading(old, fresh)) make({ rename: id, [axis]: old, new: fresh });
    }
  }
  for (const axis of AXES) {
    const wanted = headingsOf(after, axis);
    for (const [old, fresh] of pairsOn(axis)) {
      if (old !== undefined || fresh === undefined) continue;
      const [present, position] = [headingsOf(table, axis), wanted.indexOf(fresh)];
      const place =
        position >= present.length ? {} : position > 0 ? { after: present[position - 1] } : { before: present[0] };
      make({ add: id, [axis]: fresh, ...place, new: lineOf(after, axis, fresh, table) });
    }
  }
  for (const row of rowHeadings(after)) {
    for (const column of after.columns) {
      const [old, fresh] = [cellOf(table, row, column), cellOf(after, row, column)];
      if (!sameCell(old, fresh)) make({ amend: id, row, column, old, new: fresh });
    }
  }
  return changes;
}
