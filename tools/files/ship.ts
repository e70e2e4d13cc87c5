import type { Vocabulary } from "../../engine/data/vocabulary.ts";
import { parseShip, readShip, type Ship } from "../../engine/ship/read.ts";
import { readBytes } from "./disk.ts";

export async function readShipFile(vocabulary: Vocabulary, file: string): Promise<Ship> {
  const { raw, locate } = parseShip(file, new TextDecoder().decode(readBytes(file)));
  return readShip(vocabulary, raw, locate);
}
