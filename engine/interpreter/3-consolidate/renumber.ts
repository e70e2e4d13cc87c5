// One renumbering that carries those after it along.

import { type Change, type Clause, isTable, type Table } from "../../common/model.ts";
import { Fault } from "../../common/problems.ts";

type Item = Clause | Table;

/** Text at the even positions, and numbers at the odd. */
const piecesOf = (number: unknown): string[] => String(number).split(/(\d+)/);

/** A change for `first`, and one for each clause or table that follows it at the level where its number moves. */
export function runFrom(first: Item, { following: _, ...change }: Change, items: readonly Item[]): Change[] {
  const [old, fresh] = [piecesOf(change.old), piecesOf(change.new)];
  const level = old.findIndex((piece, index) => piece !== fresh[index]);
  if (level < 0 || level % 2 === 0 || old.with(level, fresh[level] ?? "").join("") !== change.new)
    throw new Fault(
      "bad-change",
      'with "following", "old" and "new" must differ in one number, as 4.4.2 and 4.4.3 do.',
    );
  const step = Number(fresh[level]) - Number(old[level]);
  const followers = items.flatMap((item): Change[] => {
    const pieces = piecesOf(item.clause);
    const under = old.slice(0, level).every((piece, index) => piece === pieces[index]);
    if (item === first || isTable(item) !== isTable(first) || !under || !(Number(pieces[level]) >= Number(old[level])))
      return [];
    const moved = pieces.with(level, String(Number(pieces[level]) + step)).join("");
    return [{ ...change, renumber: item.id, old: item.clause, new: moved }];
  });
  return [change, ...followers];
}
