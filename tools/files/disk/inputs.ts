// The files that one run of a command has read. No output may replace one of them.
import { statSync } from "node:fs";

/** It stays undefined in the library and the server, which write nothing and may run for a long time. */
let inputs: Set<string> | undefined;

/** Starts to keep the paths of the files that are read. A command calls it once, before it reads anything. */
export function protectInputs(): void {
  inputs = new Set();
}

/** Records that a file is read. Only the readers in disk.ts call it. */
export function recordInput(path: string): void {
  inputs?.add(path);
}

/** It is the same for every path and link of one file, and undefined for anything that is not a plain file. */
function identity(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** Returns the first of `paths` that leads to the same file as `target`, if there is one. */
export function sameFileAmong(target: string, paths: Iterable<string>): string | undefined {
  const wanted = identity(target);
  return wanted === undefined ? undefined : [...paths].find((path) => identity(path) === wanted);
}

/** Returns the path by which this run has read the file at `target`, or undefined if it has not read it. */
export const inputAt = (target: string): string | undefined => sameFileAmong(target, inputs ?? []);
