// The least changes that turn one set of clauses and tables into another.

import { type Change, type Clause, isTable, type Scalar, type Table } from "../../common/model.ts";
import { Fault } from "../../common/problems.ts";
import { changePart } from "../../interpreter/3-consolidate/change.ts";
import { atOf, differingParts, type Part } from "../diff/parts.ts";

export type Item = Clause | Table;
export type Items = ReadonlyMap<string, Item>;

export const sameItem = (a: Item | undefined, b: Item): boolean =>
  a !== undefined && isTable(a) === isTable(b) && differingParts(a, b, { examples: true }).length === 0;

/** A row or a cell by its headings, as an editor would name it. */
function byHeadings(
  table: Table,
  { operation, path, row, column, old, new: fresh }: Part,
): Partial<Change> | undefined {
  if (row === undefined) return undefined;
  if (column !== undefined) return operation === "amend" ? { row, column, old, new: fresh } : undefined;
  const cells = (whole: unknown): Scalar[] | undefined => (whole as Scalar[] | undefined)?.slice(1);
  const position = Number(path[1]);
  const after = operation === "add" && position < table.rows.length ? table.rows[position - 1]?.[0] : undefined;
  return { row, after, old: cells(old), new: cells(fresh) };
}

/** Whether a change has this result. Headings do not always pick out one spot: no row comes before the first. */
function gives(item: Item, change: Change, { operation }: Part, result: Item): boolean {
  try {
    return JSON.stringify(changePart(item, change, operation).item) === JSON.stringify(result);
  } catch (error) {
    if (error instanceof Fault) return false;
    throw error;
  }
}

function changesWithin(before: Item, after: Item, reason: string): Change[] {
  let item = before;
  return differingParts(before, after, { examples: true }).map((part): Change => {
    const { operation, path, old, new: fresh } = part;
    const byPath: Change = { [operation]: item.id, at: atOf(path), old, new: fresh, reason };
    const [earlier, headings] = [item, isTable(item) && byHeadings(item, part)];
    item = changePart(item, byPath, operation).item;
    if (byPath.at === "clause") return { renumber: item.id, old, new: fresh, reason };
    const plain: Change = { [operation]: item.id, ...headings, reason };
    return headings && gives(earlier, plain, part, item) ? plain : byPath;
  });
}

/** `staged` holds what waits in `base: false` files, which a change need only name. */
export function changesBetween(before: Items, after: Items, reason: string, staged: Items = new Map()): Change[] {
  const counterpart = (item: Item, among: Items): Item | undefined => {
    const other = among.get(item.id);
    return other && isTable(other) === isTable(item) ? other : undefined;
  };
  const deleted = [...before.values()].filter((item) => !counterpart(item, after));
  return [
    ...deleted.map(({ id, clause }) => ({ delete: id, old: clause, reason })),
    ...[...after.values()].flatMap((item) => {
      const old = counterpart(item, before);
      if (old) return changesWithin(old, item, reason);
      const { id, ...content } = item;
      return { add: id, new: sameItem(staged.get(id), item) ? undefined : content, reason };
    }),
  ];
}
