// What `lint --record` writes: the lock with its new records, and a file for each that has the old and new content.

import { didYouMean, quoted, usageError } from "../../../engine/common/index.ts";
import {
  afterRecord,
  type Lock,
  lockFile,
  NOTHING_PUBLISHED,
  publishedNow,
  type RuleData,
  readLock,
  readRecords,
  recordFile,
  recordFiles,
  strictly,
} from "../../../engine/interpreter/index.ts";
import { yamlFile } from "../yaml.ts";
import { compareWithLock, type Departure, partNamed } from "./published.ts";
import type { Reason } from "./reasons.ts";
import { recordBetween, recordText, withPresent } from "./record-text.ts";

export interface Recorded {
  /** In the order in which to write them. The lock comes last, so that it never names a record that is missing. */
  files: { file: string; text: string }[];
  /** What the new records say has changed. */
  changes: string[];
  /** What else the editor should know. */
  remarks: string[];
}

type Group = Omit<Reason, "books"> & { changes: string[] };

/** The departures under their reasons. One that several reasons name is listed under each. */
function grouped(
  departures: readonly Departure[],
  reasons: readonly Omit<Reason, "books">[],
  otherwise: string,
): Group[] {
  const isNamed = ({ part = "" }: Departure, ids: readonly string[]): boolean => ids.includes(part);
  const texts = (some: readonly Departure[]): string[] => some.map(({ text }) => text);
  const rest = departures.filter((each) => !reasons.some(({ ids }) => isNamed(each, ids)));
  return [
    ...reasons.map(({ ids, reason }) => ({
      ids,
      reason,
      changes: texts(departures.filter((each) => isNamed(each, ids))),
    })),
    { ids: [], reason: otherwise, changes: texts(rest) },
  ].filter(({ changes }) => changes.length > 0);
}

/**
 * Works out the records that bring a rulebook's lock up to date. The old content comes from its earlier records.
 *
 * @param reason the reason for each change that `reasons` does not name
 * @returns the files to write, or nothing if the lock and its records are up to date
 */
export function recorded(
  data: RuleData,
  book: string,
  date: string,
  reason: string,
  reasons: readonly Omit<Reason, "books">[] = [],
): Recorded | undefined {
  const { source, vocabulary } = data;
  const { lock, earlier } = strictly((problems) => ({
    lock: readLock(source, book, problems),
    earlier: readRecords(source, book, problems),
  }));
  const { departures, fingerprints } = compareWithLock(source, vocabulary, data.rulebook(book), lock);
  const groups = grouped(departures, reasons, reason);
  if (groups.length === 0 && earlier.length > 0) return undefined;
  const records: Lock["records"] = [
    ...(lock?.records ?? []),
    ...groups.map((each) => ({ date, reason: each.reason, changes: each.changes })),
  ];
  const present = publishedNow(data.rulebook(book));
  const files: Recorded["files"] = [];
  const unchanged = reasons.flatMap(({ ids }) => ids).filter((id) => !departures.some(({ part }) => part === id));
  const known = Object.values(fingerprints).flatMap((parts) => Object.keys(parts).map(partNamed));
  const stray = unchanged.find((id) => !known.includes(id));
  // Its changes would otherwise be recorded under the wrong reason.
  if (stray)
    throw usageError(
      "unknown-name",
      `Nothing is recorded: a reason names ${quoted(stray)}, which ${book} does not have.${didYouMean(stray, known) || " Correct the id."}`,
    );
  const remarks =
    unchanged.length > 0
      ? [`A reason is given for ${[...new Set(unchanged)].join(", ")} of ${book}, but nothing has changed there.`]
      : [];
  if (earlier.length === 0) {
    const last = records.at(-1) ?? { date, reason };
    const file = recordFile(book, records.length, last.date);
    files.push({
      file,
      text: recordText(book, recordBetween(NOTHING_PUBLISHED, present, last.date, last.reason), true),
    });
    if (lock)
      remarks.push(
        `The lock of ${book} had only fingerprints. Its content is now kept in ${file}, so that each later correction records the old content too.`,
      );
  } else {
    let before = earlier.reduce(afterRecord, NOTHING_PUBLISHED);
    // A user's lock may be older than the records of the package, whose numbers are then taken.
    const first = Math.max(records.length - groups.length, recordFiles(source, book).at(-1)?.number ?? 0) + 1;
    for (const [index, group] of groups.entries()) {
      // The last record also takes in what the lock leaves out, such as worked examples.
      const after = index === groups.length - 1 ? present : withPresent(before, present, group.ids);
      const file = recordFile(book, first + index, date);
      files.push({ file, text: recordText(book, recordBetween(before, after, date, group.reason), false) });
      before = after;
    }
  }
  const comment = `# The lock on the published editions of ${book}. Only "icerules lint --record" writes this file.`;
  if (groups.length > 0) files.push({ file: lockFile(book), text: yamlFile([comment], { records, fingerprints }) });
  return { files, changes: departures.map(({ text }) => text), remarks };
}
