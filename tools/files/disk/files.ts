// The disk, as operations see it.
import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative } from "node:path";
import { readBytes } from "./disk.ts";

export const DISK = {
  exists: (path: string): boolean => existsSync(path),
  read: readBytes,
  pathFrom: (ship: string, path: string): string => relative(dirname(ship), path).replaceAll("\\", "/"),
  /** A ship file names its sheets and its hull by their paths from its own folder. */
  beside:
    (file: string) =>
    (path: string, mostBytes?: number): Uint8Array | undefined => {
      const sibling = isAbsolute(path) ? path : join(dirname(file), path);
      return existsSync(sibling) ? readBytes(sibling, mostBytes) : undefined;
    },
};
