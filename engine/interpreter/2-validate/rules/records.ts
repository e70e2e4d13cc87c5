// The files in which `lint --record` keeps what was published and how it was corrected, with old and new content.

import type { Change, Example } from "../../../common/model.ts";
import type { Problem } from "../../../common/problems.ts";
import { file, list, named, type Schema, text } from "./schema-parts.ts";
import type { Source } from "./source.ts";

/** What a record changes: the base edition, the `base: false` files, and the dated amendments. */
export const LAYERS = ["base", "staged", "amendments"] as const;
export type Layer = (typeof LAYERS)[number];

/** A publication or a correction. The first record of a rulebook adds all of its content. */
export interface RecordFile extends Partial<Record<Layer, Change[]>> {
  date: string;
  reason: string;
  /** The new worked examples of each clause whose examples have changed. They are no part of the correction. */
  examples?: Record<string, Example[]>;
}

const changes = (description: string): Schema => list(description, { type: "object" });

const RECORD_SCHEMA = file(
  "A publication or a correction",
  {
    date: text("The day."),
    reason: text("Why."),
    base: changes("Changes to the clauses and tables of the base edition."),
    staged: changes("Changes to those that wait for an amendment to bring them in."),
    amendments: changes("Changes to the dated amendments, each named by its id."),
    examples: named("By clause: its worked examples, where they have changed.", changes("The examples."), "."),
  },
  ["date", "reason"],
);

/** The file of a record. `number` is its place among the records of the lock, counted from 1, unless that is taken. */
export const recordFile = (book: string, number: number, date: string): string =>
  `editions/published/${book}/${String(number).padStart(3, "0")}-${date}.yaml`;

/** The record files of a rulebook, oldest first. Their names give their numbers and dates, so none is read. */
export function recordFiles(source: Source, book: string): { file: string; number: number; date: string }[] {
  return source.list(`editions/published/${book}`).flatMap((file) => {
    const [, number, date] = /\/(\d+)-(\d{4}-\d\d-\d\d)\.yaml$/.exec(file) ?? [];
    return date ? { file, number: Number(number), date } : [];
  });
}

/** The content of each record file of a rulebook, oldest first. One that cannot be read is added to `problems`. */
export function readRecords(source: Source, book: string, problems: Problem[]): (RecordFile & { file: string })[] {
  return recordFiles(source, book).flatMap(({ file }) => {
    const content = source.read<RecordFile>(file, RECORD_SCHEMA, problems);
    return content ? { ...content, file } : [];
  });
}
