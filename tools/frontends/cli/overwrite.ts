import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { isRecord, usageError } from "../../../engine/common/index.ts";
import { parseShip } from "../../../engine/interpreter/index.ts";
import { readText } from "../../files/disk/disk.ts";

/** The same for every path of one file; undefined for what is no plain file. */
function identity(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** The paths that a ship file's fields could stand for. A file that cannot be read is refused later. */
function pathsIn(file: string): string[] {
  try {
    const { raw } = parseShip(file, readText(file));
    const texts = Object.values(isRecord(raw) ? raw : {}).filter((each) => typeof each === "string");
    return texts
      .flatMap((text) => [text, text.replace(/#[^#]*$/, "")])
      .map((path) => resolve(dirname(file), path.trim().replaceAll("\\", "/")));
  } catch {
    return [];
  }
}

/** Refuses an output that would replace one of the files named, or a sheet that one of them takes a list from. */
export function refuseOverwrite(output: string, named: readonly string[]): void {
  const target = identity(output);
  if (target === undefined) return;
  const files = named.filter(identity);
  const sheets = /\.(csv|tsv|tab|txt|xlsx)$/i.test(output) ? files.flatMap(pathsIn) : [];
  if ([...files, ...sheets].some((file) => identity(file) === target))
    throw usageError(
      "file",
      `--output ${output} would replace the ship file, or another that is read. Choose another name.`,
    );
}
