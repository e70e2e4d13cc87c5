// The build parses the package's rule data once, which is most of the time that a query would take.
// A parsed file is used only while its text is the same, and nothing is written at run time.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileKey, INPUT_CHECKS, type SourceOptions } from "../../../engine/interpreter/index.ts";
import { hasBytes } from "./disk.ts";
import { PACKAGE_ROOT } from "./package.ts";

/** Where some text starts and ends in a group's `.txt` file. A run decodes only the parts that it needs. */
export type ByteRange = [start: number, end: number];

/** What was parsed of one rulebook, or of the vocabulary. The build keeps it only if every edition compiled. */
export interface Preparsed {
  files: Record<string, { text: ByteRange; content: unknown }>;
  /**
   * The parsed formulas, which stay valid when files change. Each line is `entryStart` and JSON. The lines are grouped
   * by the length of their key.
   */
  entries: Record<string, ByteRange>;
}

/** `isWhole` is true if all the files of the group still exist. */
type Group = Preparsed & { texts: Buffer; isWhole: boolean };

export const PREPARSED_FOLDER = join(PACKAGE_ROOT, "dist", "preparsed");

/** "tables/book/factors.yaml" belongs to "book". The records of a book, which only drafts need, are a group apart. */
export const groupOf = (file: string): string => file.split("/").slice(1, -1).join(".");

/** The file that holds the `Preparsed` data of a group. */
export const indexFile = (group: string): string => join(PREPARSED_FOLDER, `${group}.json`);

/** Returns the text with which the line of an entry starts. */
export const entryStart = (key: string): string => `\n${JSON.stringify(key)}`;

function readGroup(name: string, paths: ReadonlyMap<string, string>): Group {
  try {
    const { files, entries }: Preparsed = JSON.parse(readFileSync(indexFile(name), "latin1"));
    const isWhole = Object.keys(files).every((each) => paths.has(each));
    return { files, entries, texts: readFileSync(join(PREPARSED_FOLDER, `${name}.txt`)), isWhole };
  } catch {
    return { files: {}, entries: {}, texts: Buffer.alloc(0), isWhole: true };
  }
}

function entryIn({ entries, texts }: Group, key: string): unknown {
  const range = entries[key.length];
  if (!range) return undefined;
  const lines = texts.toString("utf8", range[0], range[1]);
  const start = entryStart(key);
  const at = lines.indexOf(start);
  return at < 0 ? undefined : JSON.parse(lines.slice(at + start.length, lines.indexOf("\n", at + 1)));
}

/** Takes the path on disk of each rule file. Returns the options that let the engine use what the build parsed. */
export function preparsed(paths: ReadonlyMap<string, string>): SourceOptions {
  // The source may have changed since the last build, and with it what parsing gives. `npm test` has just built it.
  if (import.meta.filename.endsWith(".ts") && !process.env.ICERULES_BUILD_IS_FRESH) return {};
  const groups = new Map<string, Group>();
  // Each file is compared once, so that an edit while the program runs cannot give it two versions.
  const unedited = new Map<string, boolean>();
  const open = (name: string): Group => {
    if (!groups.has(name)) groups.set(name, readGroup(name, paths));
    return groups.get(name) as Group;
  };
  return {
    stored(key) {
      open(INPUT_CHECKS);
      for (const group of groups.values()) {
        const entry = entryIn(group, key);
        if (entry !== undefined) return entry;
      }
      return undefined;
    },
    recall(file, memo) {
      const { files, texts, isWhole } = open(groupOf(file));
      const known = files[file];
      if (!known) return isWhole ? "new" : "changed";
      if (!unedited.has(file)) unedited.set(file, hasBytes(paths.get(file) ?? "", texts.subarray(...known.text)));
      if (!unedited.get(file)) return "changed";
      memo.set(fileKey(file), known.content);
      return isWhole ? "same" : "changed";
    },
  };
}
