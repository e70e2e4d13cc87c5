import { dayBefore, isDate, today } from "../../common/dates.ts";
import type { Amendment, Manifest } from "../../common/model.ts";

export interface EditionDay<A extends Amendment> {
  day: string;
  /** Those that take effect on it; none for the base edition. */
  amendments: A[];
}

/** The editions of a rulebook that are included, oldest first, each by a day on which it was in force. */
export function editionDays<A extends Amendment>(book: {
  manifest?: Manifest;
  amendments: readonly A[];
}): EditionDay<A>[] {
  const { manifest, amendments } = book;
  const days = [...new Set(amendments.flatMap(({ effective = "" }) => (isDate(effective) ? effective : [])))].sort();
  const base = manifest?.held_from ?? (days[0] ? dayBefore(days[0]) : manifest?.held_to);
  return (base ? [base, ...days.filter((day) => day > base)] : days).map((day) => ({
    day,
    amendments: amendments.filter(({ effective }) => effective === day),
  }));
}

/** Today, or the day on which the last edition takes effect if that is later. */
export const latestDay = (book: Parameters<typeof editionDays>[0]): string =>
  [today(), ...editionDays(book).map(({ day }) => day)].sort().at(-1) as string;
