// Every file is read here, so that no output can replace an input without this being known.
import { closeSync, type Dirent, existsSync, openSync, readdirSync, readFileSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import { IceRulesError, LIMITS } from "../../../engine/common/index.ts";
import { recordInput } from "./inputs.ts";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "the file or its folder does not exist. Check the path.",
  ENOTDIR: "part of the path is not a folder. Check the path.",
  EISDIR: "it is a folder. Name a file.",
  EACCES: "permission is denied. Check its permissions, or choose another place.",
  EPERM: "permission is denied. Close it in other programs, or choose another place.",
  EBUSY: "another program has it open. Close it there.",
  EROFS: "the disk is read-only. Choose another place.",
  ENOSPC: "the disk is full. Make room, or choose another place.",
};

/** Turns an error of the file system into a message for the user: "FILE cannot be VERB: the cause". */
export function fileError(file: string, verb: string, error: unknown): IceRulesError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new IceRulesError("usage", [{ file, code: "file", message: `cannot be ${verb}: ${CAUSES[code] ?? message}` }]);
}

function read<T>(file: string, most: number, reader: () => T): T {
  recordInput(file);
  try {
    const stats = statSync(file);
    if (stats.isCharacterDevice()) throw new Error("it is a device. Name a file.");
    if (stats.size > most)
      throw new Error(
        `it is over the limit of ${most / 2 ** 20} MB. ${most > LIMITS.fileBytes ? "Make it smaller" : "Split it"}.`,
      );
    return reader();
  } catch (error) {
    throw fileError(file, "read", error);
  }
}

/** Returns the bytes of a file. It throws a usage error if the file cannot be read, or has over `most` bytes. */
export const readBytes = (file: string, most: number = LIMITS.fileBytes): Uint8Array =>
  read(file, most, () => readFileSync(file));

/** Returns the text of a UTF-8 file, without its byte-order mark. It throws as `readBytes` does. */
export const readText = (file: string): string =>
  read(file, LIMITS.fileBytes, () => readFileSync(file, "utf8")).replace(/^\ufeff/, "");

let scratch = Buffer.alloc(0);

/** Whether a file can be read, and contains exactly these bytes. It is several times as quick as reading its text. */
export function hasBytes(file: string, bytes: Buffer): boolean {
  recordInput(file);
  if (scratch.length <= bytes.length) scratch = Buffer.allocUnsafe(2 * bytes.length + 1);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    const length = readSync(descriptor, scratch, 0, bytes.length + 1, 0);
    return bytes.equals(scratch.subarray(0, length));
  } catch {
    return false;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

const isFolder = (entry: Dirent, path: string): boolean =>
  entry.isDirectory() || (entry.isSymbolicLink() && existsSync(path) && statSync(path).isDirectory());

/** Returns the files at any depth under `folder`, by their paths from `root`. Node's recursive listing is much slower. */
export function pathsIn(root: string, folder: string): string[] {
  const under = (path: string): string[] =>
    readdirSync(`${root}/${path}`, { withFileTypes: true }).flatMap((entry) => {
      const inner = `${path}/${entry.name}`;
      return isFolder(entry, `${root}/${inner}`) ? under(inner) : inner;
    });
  try {
    return existsSync(join(root, folder)) ? under(folder) : [];
  } catch (error) {
    throw fileError(join(root, folder), "read", error);
  }
}
