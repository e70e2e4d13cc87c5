// The build parses the package's rule data once, which is most of the time that a query would take.
// A parsed file is used only while its text is the same, and nothing is written at run time.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  fileKey,
  INPUT_CHECKS,
  type Memo,
  type RuleFiles,
  type SourceOptions,
} from "../../../engine/interpreter/index.ts";
import { PACKAGE_ROOT } from "./package.ts";

/** Where some text starts and ends in a group's `.txt` file, which holds what is too long to be worth parsing. */
export type Stretch = [start: number, end: number];

/** What was parsed of one rulebook, or of the vocabulary. The build keeps it only if every edition compiled. */
export interface Preparsed {
  files: Record<string, { text: Stretch; content: unknown }>;
  /** The parsed formulas, which hold whatever the files say, as JSON. */
  entries: [key: string, ...Stretch][];
}

/** `isWhole` while none of its files has gone. */
type Group = Preparsed & { texts: Buffer; isWhole?: boolean };

export const PREPARSED_FOLDER = join(PACKAGE_ROOT, "dist", "preparsed");

/** "tables/book/factors.yaml" belongs to "book". */
export const groupOf = (file: string): string => file.split("/")[1] ?? "";

function readGroup(group: string): Group {
  try {
    const path = join(PREPARSED_FOLDER, group);
    return { ...JSON.parse(readFileSync(`${path}.json`, "latin1")), texts: readFileSync(`${path}.txt`) };
  } catch {
    return { files: {}, entries: [], texts: Buffer.alloc(0) };
  }
}

export function preparsed(files: RuleFiles): SourceOptions["recall"] {
  // The source may have changed since the last build, and with it what parsing gives.
  if (import.meta.filename.endsWith(".ts")) return undefined;
  const groups = new Map<string, Group>();
  const open = (name: string, memo: Memo): Group => {
    const known = groups.get(name);
    if (known) return known;
    const group = readGroup(name);
    group.isWhole = Object.keys(group.files).every((each) => each in files);
    groups.set(name, group);
    // A query needs few of the formulas.
    for (const entry of group.entries)
      memo.set(entry[0], () => JSON.parse(group.texts.toString("utf8", entry[1], entry[2])));
    return group;
  };
  return (file, text, memo) => {
    open(INPUT_CHECKS, memo);
    const group = open(groupOf(file), memo);
    const known = group.files[file];
    if (!known) return group.isWhole ? "new" : "changed";
    if (!group.texts.subarray(...known.text).equals(Buffer.from(text))) return "changed";
    memo.set(fileKey(file), known.content);
    return group.isWhole ? "same" : "changed";
  };
}
