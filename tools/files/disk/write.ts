// Every file is written here: whole or not at all, and never over an input or a read-only file.
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { usageError } from "../../../engine/common/index.ts";
import { fileError } from "./disk.ts";
import { inputAt } from "./inputs.ts";

/** Long text comes in pieces, so that it is never in memory at once. */
export type Content = string | Uint8Array | Iterable<string>;

export interface WriteOptions {
  /** The file is meant to be a new version of one that this run has read. */
  replace?: boolean;
}

/** Returns any content as a sequence of pieces. */
export const piecesIn = (content: Content): Iterable<string | Uint8Array> =>
  typeof content === "string" || content instanceof Uint8Array ? [content] : content;

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
let postponements = 0;

function listenForStop(method: "on" | "off"): void {
  for (const signal of STOP_SIGNALS) process[method](signal, stopNow);
}

function stopNow(signal: NodeJS.Signals): void {
  listenForStop("off");
  process.kill(process.pid, signal);
}

/**
 * Runs synchronous `work`, and returns its result. If the user presses Ctrl-C meanwhile, the process stops only
 * afterwards, so that the work can remove its temporary files.
 */
export function withoutInterruption<T>(work: () => T): T {
  if (postponements === 0) listenForStop("on");
  postponements += 1;
  try {
    return work();
  } finally {
    // Node delivers a signal in its next full turn of the event loop, so the listeners must stay for two turns.
    setImmediate(() =>
      setImmediate(() => {
        postponements -= 1;
        if (postponements === 0) listenForStop("off");
      }),
    );
  }
}

/** A rename would replace a read-only file, and so would any write by an administrator. So the mode is read too. */
function isReadOnly(file: string): boolean {
  try {
    const stats = statSync(file);
    if (!stats.isFile()) return false;
    accessSync(file, constants.W_OK);
    return (stats.mode & 0o222) === 0;
  } catch {
    return existsSync(file);
  }
}

/**
 * Throws a usage error if this run has read `file`, or if it is read-only or cannot be made.
 * A command that writes several files calls this for all of them before it writes the first.
 */
export function checkTarget(file: string, { replace = false }: WriteOptions = {}): void {
  const input = replace ? undefined : inputAt(file);
  if (input !== undefined)
    throw usageError(
      "file",
      `Writing ${file} would replace the ship file or another input: this command reads ${input}. Choose another name.`,
    );
  if (isReadOnly(file))
    throw usageError("file", `${file} is read-only, so it was not replaced. Make it writable, or choose another name.`);
  checkFolderOf(file);
}

/** Throws a usage error if no file can be made at this path, because it is a folder or its folder is missing or locked. */
function checkFolderOf(file: string): void {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats?.isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
    if (!stats || stats.isFile()) accessSync(dirname(stats ? realpathSync(file) : file), constants.W_OK);
  } catch (error) {
    throw fileError(file, "written", error);
  }
}

function write(file: string, content: Content, mode?: number): void {
  const descriptor = openSync(file, "w", mode);
  try {
    // The mode of a new file is narrowed by the user's umask, so it is set again.
    if (mode !== undefined) fchmodSync(descriptor, mode);
    for (const piece of piecesIn(content)) writeFileSync(descriptor, piece);
  } finally {
    closeSync(descriptor);
  }
}

function writeAndRename(target: string, content: Content, mode?: number): void {
  const part = `${target}.${process.pid}.part`;
  try {
    write(part, content, mode);
    renameSync(part, target);
  } finally {
    if (existsSync(part)) rmSync(part);
  }
}

/** Writes `content` to `file`. If that fails, it throws a usage error, and the earlier file is as it was. */
export function writeWhole(file: string, content: Content, options?: WriteOptions): void {
  checkTarget(file, options);
  try {
    const stats = existsSync(file) ? statSync(file) : undefined;
    // A device or a pipe cannot be replaced by renaming, and must not be.
    if (stats && !stats.isFile()) write(file, content);
    else withoutInterruption(() => writeAndRename(stats ? realpathSync(file) : file, content, stats?.mode));
  } catch (error) {
    throw fileError(file, "written", error);
  }
}
