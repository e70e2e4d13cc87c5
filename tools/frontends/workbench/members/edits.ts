// Changes to a list that touch whole rows or blocks of cells.

import { usageError } from "../../../../engine/common/index.ts";
import type { Kind, Vocabulary } from "../../../../engine/interpreter/index.ts";
import { entryOf, type Fields, fieldsOf, idOf, isBlank, rowsOf, textOf, withField } from "../state/ship.ts";

/** Returns a function that gives ids which no member of the ship has. */
export function idMaker({ lists }: Vocabulary, ship: Fields, kind: Kind): () => string {
  const taken = new Set([...lists.keys()].flatMap((list) => rowsOf(ship, list).map((row) => idOf(row))));
  let number = rowsOf(ship, kind.list).length;
  return () => {
    do number += 1;
    while (taken.has(`${kind.id}-${number}`));
    return `${kind.id}-${number}`;
  };
}

export interface Block {
  cells: readonly (readonly string[])[];
  /** The rows on screen from the one pasted into, by their positions in the list; and likewise the columns. */
  rows: readonly number[];
  columns: readonly string[];
}

/** Lays a block over the rows as a spreadsheet would, and adds rows for what runs past the last. */
export function withBlock(list: readonly unknown[], { cells, rows, columns }: Block, newId: () => string): unknown[] {
  const width = cells.reduce((most, line) => Math.max(most, line.length), 0);
  if (width > columns.length) {
    const mend = "Paste further left, or copy the header row too.";
    throw usageError("usage", `The pasted block is ${width} columns wide, and ${columns.length} are left. ${mend}`);
  }
  const changed = [...list];
  cells.forEach((line, offset) => {
    const index = rows[offset] ?? changed.length;
    changed[index] = line.reduce(
      (row: Fields, text, column) => withField(row, [columns[column] as string], entryOf(text.trim(), columns[column])),
      fieldsOf(changed[index] ?? { id: newId() }),
    );
  });
  return changed;
}

/**
 * Returns the rows with imported members merged in. A member with a known id updates its row, and any other is added.
 * If the members have a column, its blank cells clear that field too.
 */
export function merged(rows: readonly unknown[], members: readonly Fields[]): unknown[] {
  // Only the first member with an id updates a row. A second is added, so that it is reported and not lost.
  const byId = new Map(members.toReversed().map((member) => [idOf(member), member]));
  byId.delete("");
  const columns = new Set(members.flatMap(Object.keys));
  const updated = (row: unknown, member: Fields): Fields =>
    Object.fromEntries(
      Object.entries({ ...fieldsOf(row), ...member }).filter(([name]) => name in member || !columns.has(name)),
    );
  const known = new Set(rows.map(idOf));
  return [
    ...rows.map((row) => (byId.has(idOf(row)) ? updated(row, byId.get(idOf(row)) as Fields) : row)),
    ...members.filter((member) => !known.has(idOf(member)) || byId.get(idOf(member)) !== member),
  ];
}

export const REMARKS = "remarks";

/**
 * Returns the rows without a column that is no input. Its entries go to the field `into`, or are dropped if there is
 * none. In the remarks they keep their heading. In an input they keep the unit of that heading.
 */
export function withColumnMoved(rows: readonly unknown[], column: string, into?: string): Fields[] {
  const [, unit] = /[[(]([^[\]()]+)[\])]$/.exec(column) ?? [];
  return rows.map((row) => {
    const { [column]: entry, ...others } = fieldsOf(row);
    if (into === undefined || isBlank(entry)) return others;
    const text = textOf(entry);
    if (into !== REMARKS)
      return { ...others, [into]: unit && /^-?[\d.,]+$/.test(text) ? `${text} ${unit}` : entryOf(text) };
    return { ...others, [into]: [textOf(others[into]), `${column}: ${text}`].filter((part) => part).join("; ") };
  });
}
