import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { usageError } from "../../../engine/common/index.ts";
import { fileError } from "./disk.ts";

function filesAt(path: string): string[] {
  let names: string[];
  try {
    if (!statSync(path).isDirectory()) return [path];
    names = readdirSync(path).filter((name) => /^[^.].*\.(ya?ml|json)$/i.test(name));
  } catch (error) {
    throw fileError(path, "read", error);
  }
  if (names.length === 0)
    throw usageError("file", `The folder ${path} contains no ship file. Their names end in .yaml, .yml or .json.`);
  return names.sort().map((name) => join(path, name));
}

/** Takes paths of ship files and of folders. Returns those files and the ship files directly in the folders, each once. */
export const shipFilesAt = (paths: readonly string[]): string[] => [
  ...new Map(paths.flatMap(filesAt).map((file) => [resolve(file), file])).values(),
];
