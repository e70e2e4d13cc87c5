// How to read a hull file: the same words serve as flags and as fields of `hull_form`.
import { Fault, type Input, quoted, type Value } from "../../../engine/common/index.ts";
import { readField } from "../../../engine/interpreter/index.ts";

export const HULL_FORM = "hull_form";

export const METRES = { m: 1, mm: 0.001, cm: 0.01, ft: 0.3048, in: 0.0254 } as const;
export const DIRECTIONS = ["+x", "-x", "+y", "-y", "+z", "-z"] as const;
export type Direction = (typeof DIRECTIONS)[number];

export type Unit = keyof typeof METRES;

/** How the coordinates of a file relate to the ship. */
export interface Placing {
  units: Unit;
  /** The axis of the file that points to the bow. */
  forward: Direction;
  up: Direction;
  /** In the file's own coordinates, as is the centreplane. */
  baseline: number;
  centreplane: number;
  /** The ship is this many times as long as the model in the file. */
  scale?: number;
  /** The degrees by which the hull in the file is trimmed by the stern. */
  trim?: number;
}

/** What the user can say about a hull file. Whatever is left out is chosen by evidence, or asked for. */
export interface Settings extends Partial<Placing> {
  seam?: number;
  station_spacing?: number;
  waterline_spacing?: number;
  half_breadth_units?: Unit;
  density?: number;
}

/** Writes a setting as the user would give it: as a flag, or as a field of the ship file. */
export type Spell = (name: keyof Settings, value: string) => string;

const UNITS = Object.keys(METRES);

export const SETTINGS: Record<keyof Settings, Input> = {
  units: { title: "the unit of the hull file", type: "choice", choices: UNITS },
  scale: { title: "the scale of a model, such as 25 for 1:25", range: [0.001, 1000] },
  forward: { title: "the file's axis that points to the bow", type: "choice", choices: [...DIRECTIONS] },
  up: { title: "the file's axis that points up", type: "choice", choices: [...DIRECTIONS] },
  baseline: { title: "the height of the baseline, in the file's coordinates" },
  centreplane: { title: "the position of the centreplane, in the file's coordinates" },
  trim: {
    title: "the trim by the stern to take out, in degrees; 0 if the keel slopes by design",
    unit: "deg",
    range: [-15, 15],
  },
  seam: { title: "the widest gap between patches of the mesh, in metres", unit: "m", range: [0.001, 0.5] },
  station_spacing: {
    title: "the distance between numbered stations or frames, in the table's unit",
    range: [0.001, 100_000],
  },
  waterline_spacing: {
    title: "the distance between numbered waterlines, in the table's unit",
    range: [0.001, 100_000],
  },
  half_breadth_units: { title: "the unit of a table's half-breadths, if it differs", type: "choice", choices: UNITS },
  density: { title: "the water's density in t/m³ (default: 1.025)", range: [0.99, 1.05] },
};

/** Splits a reference such as lines.xlsx#Offsets into the file's path and the sheet's name. */
export function fileAndSheet(reference: string): { path: string; sheet?: string } {
  const [, path = reference, sheet] = /^(.+\.xls[xm])#(.+)$/i.exec(reference) ?? [];
  return { path, sheet };
}

/** Reads and validates the value of a setting. `label` is its name as the user wrote it, for messages. */
export function readSetting(name: keyof Settings, label: string, raw: unknown): Value {
  if (name === "scale" && typeof raw === "string")
    return readField(label, SETTINGS.scale, raw.replace(/^1\s*[:/]\s*/, ""));
  if (name !== "forward" && name !== "up") return readField(label, SETTINGS[name], raw);
  // The general reader of choices ignores dashes, which would lose the sign of the axis.
  const direction = String(raw)
    .toLowerCase()
    .replace(/^[xyz]$/, "+$&");
  if (DIRECTIONS.includes(direction as Direction)) return direction;
  throw new Fault("bad-choice", `${label} cannot be ${quoted(raw)}. Use one of: ${DIRECTIONS.join(", ")}.`);
}
