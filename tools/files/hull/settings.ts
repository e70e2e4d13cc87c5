// How to read a hull file: the same words serve as flags and as fields of `hull_form`.
import { Fault, type Input, quoted, type Value } from "../../../engine/common/index.ts";
import { readField } from "../../../engine/interpreter/index.ts";

export const HULL_FORM = "hull_form";

export const METRES = { m: 1, mm: 0.001, cm: 0.01, ft: 0.3048, in: 0.0254 } as const;
export const DIRECTIONS = ["+x", "-x", "+y", "-y", "+z", "-z"] as const;
export type Direction = (typeof DIRECTIONS)[number];

export interface Placing {
  units: keyof typeof METRES;
  /** The axes of the file that point to the bow, and up. */
  forward: Direction;
  up: Direction;
  /** In the file's own coordinates. */
  baseline: number;
  centreplane: number;
}

export type Settings = Partial<Placing> & { density?: number };

/** How a setting is written where the user is: as a flag, or as a field. */
export type Spell = (name: keyof Placing, value: string) => string;

export const SETTINGS: Record<keyof Settings, Input> = {
  units: { title: "the unit of the hull file", type: "choice", choices: Object.keys(METRES) },
  forward: { title: "its axis towards the bow", type: "choice", choices: [...DIRECTIONS] },
  up: { title: "its upward axis", type: "choice", choices: [...DIRECTIONS] },
  baseline: { title: "the height of the baseline, in its coordinates" },
  centreplane: { title: "the place of the centreplane, in its coordinates" },
  density: { title: "the water's density in t/m³ (default: 1.025)", range: [0.99, 1.05] },
};

/** A workbook's sheet follows its path, as in lines.xlsx#Offsets. */
export function fileAndSheet(reference: string): { path: string; sheet?: string } {
  const [, path = reference, sheet] = /^(.+\.xls[xm])#(.+)$/i.exec(reference) ?? [];
  return { path, sheet };
}

/** `label` is the setting's name as the user wrote it. */
export function readSetting(name: keyof Settings, label: string, raw: unknown): Value {
  if (name !== "forward" && name !== "up") return readField(label, SETTINGS[name], raw);
  // The reader of choices passes over dashes, and here the sign is the point.
  const direction = String(raw)
    .toLowerCase()
    .replace(/^[xyz]$/, "+$&");
  if (DIRECTIONS.includes(direction as Direction)) return direction;
  throw new Fault("bad-choice", `${label} cannot be ${quoted(raw)}. Use one of: ${DIRECTIONS.join(", ")}.`);
}
