import {
  closeSync,
  type Dirent,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { IceRulesError, LIMITS } from "../../../engine/common/index.ts";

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

export function fileError(file: string, verb: string, error: unknown): IceRulesError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new IceRulesError("usage", [{ file, code: "file", message: `cannot be ${verb}: ${CAUSES[code] ?? message}` }]);
}

function read<T>(file: string, most: number, reader: () => T): T {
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

export const readBytes = (file: string, most: number = LIMITS.fileBytes): Uint8Array =>
  read(file, most, () => readFileSync(file));

/** UTF-8 text, without its byte-order mark. */
export const readText = (file: string): string =>
  read(file, LIMITS.fileBytes, () => readFileSync(file, "utf8")).replace(/^\ufeff/, "");

let scratch = Buffer.alloc(0);

/** Whether a file can be read, and holds just these bytes. It is several times as quick as reading its text. */
export function holdsBytes(file: string, bytes: Buffer): boolean {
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

/** All but folders, at any depth under `folder`, by their paths from `root`. Node's recursive listing is much slower. */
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

/** Long text comes in pieces, so that it is never in memory at once. */
export type Content = string | Uint8Array | Iterable<string>;

export const piecesIn = (content: Content): Iterable<string | Uint8Array> =>
  typeof content === "string" || content instanceof Uint8Array ? [content] : content;

function write(file: string, content: Content, mode?: number): void {
  const descriptor = openSync(file, "w", mode);
  try {
    for (const piece of piecesIn(content)) writeFileSync(descriptor, piece);
  } finally {
    closeSync(descriptor);
  }
}

/** Writes a file whole or not at all: a failure leaves what was there. */
export function writeWhole(file: string, content: Content): void {
  let draft: string | undefined;
  try {
    const stats = existsSync(file) ? statSync(file) : undefined;
    // A device or a pipe cannot be replaced by renaming, and must not be.
    if (stats && !stats.isFile()) {
      write(file, content);
      return;
    }
    const target = stats ? realpathSync(file) : file;
    draft = `${target}.${process.pid}.part`;
    write(draft, content, stats?.mode);
    renameSync(draft, target);
  } catch (error) {
    if (draft && existsSync(draft)) rmSync(draft);
    throw fileError(file, "written", error);
  }
}
