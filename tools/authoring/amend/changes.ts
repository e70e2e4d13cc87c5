// The least changes that turn one set of clauses and tables into another.

import { type Change, type Clause, Fault, isTable, type Table } from "../../../engine/common/index.ts";
import { byName, byNumber, changePart, type Rename, renamed, runFrom } from "../../../engine/interpreter/index.ts";
import { atOf, differingParts } from "../../comparison/parts.ts";
import { gridChanges } from "./grid.ts";

export type Item = Clause | Table;
export type Items = ReadonlyMap<string, Item>;

/** Whether two clauses or tables say the same, worked examples included. */
export const sameItem = (a: Item | undefined, b: Item): boolean =>
  a !== undefined && isTable(a) === isTable(b) && differingParts(a, b, { examples: true }).length === 0;

/** The changes that turn one version of a clause or table into another. Each names its part, and counts no positions. */
export function changesWithin(before: Item, after: Item): Change[] {
  const grid = isTable(before) && isTable(after);
  const apart = grid ? { ...after, rows: before.rows, columns: before.columns } : after;
  let item = before;
  const others = differingParts(before, apart, { examples: true }).map(
    ({ operation, path, old, new: fresh }): Change => {
      if (atOf(path) === "clause") return { renumber: before.id, old, new: fresh };
      const change = { [operation]: before.id, ...byName(item, path, operation), old, new: fresh };
      // The next change names its part as this one leaves it.
      item = changePart(item, change, operation).item;
      return change;
    },
  );
  return grid ? [...others, ...gridChanges(before, after)] : others;
}

/** Renumberings that carry their followers along, where every one of those is meant to move so. Makes them in `kept`. */
function runsOf(kept: Map<string, Item>, after: Items): Change[] {
  return [...kept.values()].sort(byNumber()).flatMap(({ id }) => {
    const item = kept.get(id) as Item;
    const change: Change = { renumber: id, old: item.clause, new: after.get(id)?.clause, following: true };
    let run: Change[] = [];
    try {
      if (change.old !== change.new) run = runFrom(item, change, [...kept.values()]);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
    }
    if (run.length < 2 || run.some((each) => after.get(each.renumber as string)?.clause !== each.new)) return [];
    for (const { renumber = "", new: clause } of run) kept.set(renumber, { ...kept.get(renumber), clause } as Item);
    return change;
  });
}

/**
 * The least changes that turn one set of clauses and tables into another, each with `reason`.
 *
 * @param staged what waits in `base: false` files, which a change need only name
 * @param renames the values that have only got a new name
 */
export function changesBetween(
  before: Items,
  after: Items,
  reason: string,
  staged: Items = new Map(),
  renames: readonly Rename[] = [],
): Change[] {
  const stays = (item: Item): boolean => after.has(item.id) && isTable(after.get(item.id) as Item) === isTable(item);
  const following = (item: Item): Item => (isTable(item) ? item : renames.reduce(renamed, item));
  const kept = new Map([...before.values()].filter(stays).map((item) => [item.id, following(item)]));
  const changes: Change[] = [
    ...[...before.values()].filter((item) => !stays(item)).map(({ id, clause }) => ({ delete: id, old: clause })),
    ...renames.map(({ id, old, new: fresh }) => ({ rename: id, old, new: fresh })),
    ...runsOf(kept, after),
    ...[...after.values()].flatMap((item) => {
      const old = kept.get(item.id);
      if (old) return changesWithin(old, item);
      const { id, ...content } = item;
      return { add: id, new: sameItem(staged.get(id), item) ? undefined : content };
    }),
  ];
  return changes.map((change) => ({ ...change, reason }));
}
