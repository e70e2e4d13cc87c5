// Which rows of a list are shown, and in what order.

import { INCOMPLETE } from "../../../../engine/answers/result/index.ts";
import type { Kind } from "../../../../engine/interpreter/index.ts";
import { meaningOf } from "../parts/field.tsx";
import { fieldsOf, textOf } from "../state/ship.ts";
import type { Standing } from "../worker/summary.ts";

/** The column of results, whose name no input can have. */
export const RESULT = "#result";

export interface Arrangement {
  sort?: { column: string; descending: boolean };
  filter: string;
  /** Only the rows that fail, are undecided, or have a bad entry. */
  attention: boolean;
}

export interface Facts {
  standingOf(row: unknown): Standing | undefined;
  isFaulty(index: number): boolean;
}

const collator = new Intl.Collator("en", { numeric: true });

const isOpen = (standing?: Standing): boolean => standing !== undefined && INCOMPLETE.includes(standing.status);

/** A failure outranks any utilisation, since some checks have none. */
const weightOf = (standing?: Standing): number =>
  (standing?.status === "fail" ? 2e9 : isOpen(standing) ? 1e9 : 0) + (standing?.utilisation ?? -1);

/** Positions in the list. */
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
    const text = [...Object.values(fieldsOf(row)).map(textOf), facts.standingOf(row)?.status].join(" ").toLowerCase();
    return words.every((word) => text.includes(word));
  };
  const order = [...rows.keys()].filter((index) => {
    const standing = facts.standingOf(rows[index]);
    const wanted = !attention || standing?.status === "fail" || isOpen(standing) || facts.isFaulty(index);
    return wanted && (words.length === 0 || matches(rows[index]));
  });
  if (!sort) return order;
  const input = kind.inputs.get(sort.column);
  const keys = rows.map((row) => {
    const entry = fieldsOf(row)[sort.column];
    return sort.column === RESULT ? weightOf(facts.standingOf(row)) : ((input && meaningOf(input, entry)) ?? entry);
  });
  const compare = (a: unknown, b: unknown): number =>
    typeof a === "number" && typeof b === "number" ? a - b : collator.compare(textOf(a), textOf(b));
  return order.sort((a, b) => compare(keys[a], keys[b]) * (sort.descending ? -1 : 1));
}
