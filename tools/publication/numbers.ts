// How the printed numbers of clauses, tables and figures relate to each other.
import type { Heading } from "./load.ts";

/** The number by which an item is sorted: "Annex 1, Table 3.3.5-1" stands where "Annex 1, 3.3.5-1" would. */
export const positionOf = (number: string): string => number.replace(/\b(?:Table|Fig\.?) (?=\d+\.)/, "");

/** Whether a number stands under a prefix. 3.3.1-2 stands under 3.3 and under 3.3.1, and 3.3.10 does not stand under 3.3.1. */
export const isUnder = (number: string, prefix: string): boolean =>
  number.startsWith(prefix) && /^[.,( -]/.test(number.slice(prefix.length));

/** A number without the division that one of the headings names: "Sec 2, 4.4.1" gives "4.4.1". */
export function shortNumber(number: string, headings: readonly Heading[]): string {
  const division = headings.find(
    ({ prefix }) => /\p{L}/u.test(prefix) && !prefix.includes(", ") && isUnder(number, prefix),
  );
  return division ? number.slice(division.prefix.length).replace(/^,? /, "") : number;
}
