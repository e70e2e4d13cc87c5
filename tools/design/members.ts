// How many members a ship has, and the ship with only some of them.

import type { Ship } from "../../engine/interpreter/index.ts";

/** Returns the number of members in all the lists of a ship. */
export const memberCount = ({ lists }: Ship): number =>
  Object.values(lists).reduce((sum, { length }) => sum + length, 0);

/** Returns a copy of a ship that has only the members with these ids. */
export function withMembersAmong(ship: Ship, ids: ReadonlySet<string>): Ship {
  const lists = Object.entries(ship.lists).map(([list, members]) => [list, members.filter(({ id }) => ids.has(id))]);
  return { ...ship, lists: Object.fromEntries(lists) };
}
