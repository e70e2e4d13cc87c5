import type { Ship, Vocabulary } from "../../../engine/interpreter/index.ts";
import { printable } from "../../documents/text/words.ts";
import { openShip } from "../sheets/ship.ts";
import { readBytes } from "./disk.ts";
import { DISK } from "./files.ts";

/** A ship file on disk, with the sheets beside it: the ship, its plain data, and notes for the user. */
export function openShipFile(vocabulary: Vocabulary, file: string): ReturnType<typeof openShip> {
  return openShip(vocabulary, file, readBytes(file), DISK.beside(file));
}

/** For commands: the ship, after its notes have gone to standard error. */
export async function readShipFile(vocabulary: Vocabulary, file: string): Promise<Ship> {
  const { ship, notes } = await openShipFile(vocabulary, file);
  for (const note of notes) process.stderr.write(`${printable(note)}\n`);
  return ship;
}
