// Setting up Node's standard streams takes a tenth of the time of a query, so it is put off until one is needed.
import { fstatSync, statSync, writeSync } from "node:fs";

/** Listens for errors of a standard stream from when it is first used. */
export function onStreamError(name: "stdout" | "stderr", listener: (error: NodeJS.ErrnoException) => void): void {
  const lazy = Object.getOwnPropertyDescriptor(process, name) as PropertyDescriptor;
  Object.defineProperty(process, name, {
    ...lazy,
    get() {
      Object.defineProperty(process, name, lazy);
      return process[name].on("error", listener);
    },
  });
}

/** Returns false if standard output is certainly not a terminal. It does not set up the stream to find out. */
export function mayBeTerminal(): boolean {
  const output = fstatSync(1);
  return output.isCharacterDevice() && output.rdev !== statSync("/dev/null", { throwIfNoEntry: false })?.rdev;
}

/**
 * Writes to a file or a pipe, and returns the bytes that could not be written at once. The caller gives those to the
 * stream, which waits or reports the error.
 */
function leftOver(piece: string | Uint8Array): Uint8Array {
  const bytes = typeof piece === "string" ? Buffer.from(piece) : piece;
  try {
    return bytes.subarray(writeSync(1, bytes));
  } catch {
    return bytes;
  }
}

/** Writes to standard output no faster than the reader reads, and stops if it has gone. */
export function print(pieces: Iterator<string | Uint8Array>, byStream = mayBeTerminal()): void {
  let streaming = byStream;
  for (let next = pieces.next(); !next.done; next = pieces.next()) {
    const piece = streaming ? next.value : leftOver(next.value);
    if (piece.length === 0) continue;
    streaming = true;
    if (process.stdout.write(piece)) continue;
    process.stdout.once("drain", () => print(pieces, true));
    return;
  }
}
