// Opens a ship that may name a hull file. The engine does not know the field `hull_form`, so it is removed here, by a
// caller that can read files. The geometry code is loaded only for a ship that has a hull.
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

/** Gives the name of the `hull_form` field as a ship's data spells it, or undefined if there is none. */
export function hullKeyIn(raw: unknown): string | undefined {
  const wanted = loose(HULL_FORM);
  return Object.keys(isRecord(raw) ? raw : {}).find((key) => loose(key) === wanted);
}

/**
 * Validates a ship's data and, if it names a hull file, adds what `measure` finds. Gives the ship and its tidied fields.
 * `change` alters the ship before its hull is measured, because another draught or class gives other measurements.
 */
export async function readShipWithHull(
  vocabulary: Vocabulary,
  raw: unknown,
  measure: MeasureFile,
  locate?: Locate,
  change = (ship: Ship): Ship => ship,
): Promise<{ ship: Ship; raw: Fields }> {
  const key = hullKeyIn(raw);
  const { [key ?? HULL_FORM]: written, ...others } = isRecord(raw) ? raw : {};
  const stated = readShipData(vocabulary, key === undefined ? raw : others, locate);
  const read = { ...stated, ship: change(stated.ship) };
  if (key === undefined || isBlank(written)) return read;
  const ship = await (await import("./hull-form.ts")).openHullForm(vocabulary, read.ship, key, written, measure);
  return { ship, raw: { ...read.raw, [key]: written } };
}
