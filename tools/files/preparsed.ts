// The build parses the package's rule data once, which is most of the time that a query would take.
// Each parsed file is used only while its text is the same, and nothing is written at run time.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileKey, type Memo, type RuleFiles } from "../../engine/data/source.ts";
import { PACKAGE_ROOT } from "./package.ts";

export const PREPARSED_FILE = join(PACKAGE_ROOT, "dist", "preparsed.json");

export interface Preparsed {
  digests: Record<string, string>;
  entries: [string, unknown][];
}

export const digest = (text: string): string => createHash("sha256").update(text).digest("base64");

export function preparsed(files: RuleFiles): Memo {
  // The source may have changed since the last build, and with it what parsing gives.
  if (import.meta.filename.endsWith(".ts")) return new Map();
  try {
    const { digests, entries }: Preparsed = JSON.parse(readFileSync(PREPARSED_FILE, "utf8"));
    const memo = new Map(entries);
    for (const [file, known] of Object.entries(digests))
      if (digest(files[file] ?? "") !== known) memo.delete(fileKey(file));
    return memo;
  } catch {
    return new Map();
  }
}
