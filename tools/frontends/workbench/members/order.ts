// Which rows of a list are shown, and in what order.

import { INCOMPLETE } from "../../../../engine/answers/result/index.ts";
import type { Kind } from "../../../../engine/interpreter/index.ts";
import { meaningOf } from "../parts/field.tsx";
import { fieldsOf, textOf } from "../state/ship.ts";
import type { GoverningCheck } from "../worker/summary.ts";

/** The column of results, whose name no input can have. */
export const RESULT = "#result";

export interface Arrangement {
  sort?: { column: string; descending: boolean };
  filter: string;
  /** Only the rows that fail, are undecided, or have a bad entry. */
  attention: boolean;
}

export interface Facts {
  governingOf(row: unknown): GoverningCheck | undefined;
  isFaulty(index: number): boolean;
}

const collator = new Intl.Collator("en", { numeric: true });

const isOpen = (governing?: GoverningCheck): boolean =>
  governing !== undefined && INCOMPLETE.includes(governing.status);

/** A failure is sorted above any utilisation, because some checks have no utilisation. */
const weightOf = (governing?: GoverningCheck): number =>
  (governing?.status === "fail" ? 2e9 : isOpen(governing) ? 1e9 : 0) + (governing?.utilisation ?? -1);

/** Returns the positions in the list of the rows to show, in the order in which to show them. */
export function orderOf(
  kind: Kind,
  rows: readonly unknown[],
  { sort, filter, attention }: Arrangement,
  facts: Facts,
): number[] {
  const words = filter
    .toLowerCase()
    .split(/\s+/)
    .filter((word) => word);
  const matches = (row: unknown): boolean => {
    const text = [...Object.values(fieldsOf(row)).map(textOf), facts.governingOf(row)?.status].join(" ").toLowerCase();
    return words.every((word) => text.includes(word));
  };
  const order = [...rows.keys()].filter((index) => {
    const governing = facts.governingOf(rows[index]);
    const wanted = !attention || governing?.status === "fail" || isOpen(governing) || facts.isFaulty(index);
    return wanted && (words.length === 0 || matches(rows[index]));
  });
  if (!sort) return order;
  const input = kind.inputs.get(sort.column);
  const keys = rows.map((row) => {
    const entry = fieldsOf(row)[sort.column];
    return sort.column === RESULT ? weightOf(facts.governingOf(row)) : ((input && meaningOf(input, entry)) ?? entry);
  });
  const compare = (a: unknown, b: unknown): number =>
    typeof a === "number" && typeof b === "number" ? a - b : collator.compare(textOf(a), textOf(b));
  return order.sort((a, b) => compare(keys[a], keys[b]) * (sort.descending ? -1 : 1));
}
