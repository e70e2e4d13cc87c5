// A ship file may name its hull, and plain data may not: the engine does not know the field, so only a caller that
// has files to offer can take it out. Nothing of the geometry is loaded for a ship without one.
import { isRecord } from "../../../engine/common/index.ts";
import {
  type Fields,
  isBlank,
  type Locate,
  loose,
  readShipData,
  type Ship,
  type Vocabulary,
} from "../../../engine/interpreter/index.ts";
import type { MeasureFile } from "./hull-form.ts";
import { HULL_FORM } from "./settings.ts";

/** The name under which a ship's data has the field. */
export function hullKeyIn(raw: unknown): string | undefined {
  const wanted = loose(HULL_FORM);
  return Object.keys(isRecord(raw) ? raw : {}).find((key) => loose(key) === wanted);
}

export async function readShipWithHull(
  vocabulary: Vocabulary,
  raw: unknown,
  measure: MeasureFile,
  locate?: Locate,
): Promise<{ ship: Ship; raw: Fields }> {
  const key = hullKeyIn(raw);
  if (key === undefined) return readShipData(vocabulary, raw, locate);
  const { [key]: written, ...others } = raw as Fields;
  const read = readShipData(vocabulary, others, locate);
  if (isBlank(written)) return read;
  const ship = await (await import("./hull-form.ts")).openHullForm(vocabulary, read.ship, key, written, measure);
  return { ship, raw: { ...read.raw, [key]: written } };
}
