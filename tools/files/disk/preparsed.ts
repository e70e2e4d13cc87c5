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

/** What was parsed of one rulebook, or of the vocabulary. The build keeps it only if every edition compiled. */
export interface Preparsed {
  files: Record<string, { text: string; content: unknown }>;
  /** Entries of the memo that hold whatever the files say. */
  entries: [key: string, json: string][];
}

export const PREPARSED_FOLDER = join(PACKAGE_ROOT, "dist", "preparsed");

/** "tables/book/factors.yaml" belongs to "book". */
export const groupOf = (file: string): string => file.split("/")[1] ?? "";

function readGroup(group: string): Preparsed {
  try {
    return JSON.parse(readFileSync(join(PREPARSED_FOLDER, `${group}.json`), "utf8"));
  } catch {
    return { files: {}, entries: [] };
  }
}

export function preparsed(files: RuleFiles): SourceOptions["recall"] {
  // The source may have changed since the last build, and with it what parsing gives.
  if (import.meta.filename.endsWith(".ts")) return undefined;
  const groups = new Map<string, Preparsed>();
  const open = (name: string, memo: Memo): Preparsed => {
    const group = groups.get(name) ?? readGroup(name);
    // A query needs few of the formulas.
    if (!groups.has(name)) for (const [key, json] of group.entries) memo.set(key, () => JSON.parse(json));
    groups.set(name, group);
    return group;
  };
  return (file, text, memo) => {
    open(INPUT_CHECKS, memo);
    const group = open(groupOf(file), memo);
    const known = group.files[file];
    if (known?.text !== text) return false;
    memo.set(fileKey(file), known.content);
    return Object.keys(group.files).every((each) => each in files);
  };
}
