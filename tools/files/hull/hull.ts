// Reads a hull file, places it in the ship's axes and measures it.

import { Fault, formatNumber, IceRulesError } from "../../../engine/common/index.ts";
import { differing, otherReadings, type Stated } from "./confirm.ts";
import { checkAfloat, waterlineAt } from "./floating.ts";
import { Shell } from "./geometry/shell.ts";
import { LineFault, rounded } from "./mesh.ts";
import type { Measured } from "./particulars.ts";
import { type Known, particularsOf } from "./particulars.ts";
import type { Hull } from "./placed-hull.ts";
import { placingReasons } from "./placing/describe.ts";
import { place } from "./placing/place.ts";
import { Question } from "./question.ts";
import { readSurface } from "./read/surface.ts";
import type { Settings, Spell } from "./settings.ts";

export type { Hull, Measured };

export interface HullRequest extends Settings, Known {
  draught: number;
  lowerDraught?: number;
  sheet?: string;
  stated?: Stated;
  spell: Spell;
}

async function measure(file: string, bytes: Uint8Array, request: HullRequest): Promise<Measured> {
  const { draught, lowerDraught, spell } = request;
  const surface = await readSurface(file, bytes, request);
  const { source, table } = surface;
  if (table?.hasStationNumbers)
    throw new Question(
      `gives the numbers of its stations or frames, but not their positions. Add a column headed x, or give the distance from one number to the next with ${spell("station_spacing", "…")}. If the numbers are positions, that distance is 1.`,
      [{ station_spacing: 1 }],
    );
  const { placed, edges } = place(surface, draught, request, spell);
  const upper = waterlineAt(placed, draught, spell);
  const hull: Hull = {
    ...placed,
    file,
    source,
    upper,
    reasons: [...(table?.reasons ?? []), ...placingReasons(placed)],
    assumptions: [...(table?.assumptions ?? []), ...placed.notes, ...checkAfloat(placed, edges, upper, table, request)],
    lower: lowerDraught === undefined ? undefined : waterlineAt(placed, lowerDraught, spell),
    shell: new Shell(placed.bare, draught, placed.body),
  };
  return { hull, ...particularsOf(hull, request) };
}

/** Measures the file with some settings changed. Gives the fault if it cannot be read in that way. */
type Retry = (reading: Settings) => Promise<Measured | Fault>;

const spelled = (reading: Settings, spell: Spell): string =>
  Object.entries(reading)
    .flatMap(([name, value]) => (value === undefined ? [] : spell(name as keyof Settings, String(value))))
    .join(" and ");

/** Says what each reading of a question would give. A reading that raises a second question is followed one step further. */
async function outcomes(
  readings: readonly Settings[],
  retry: Retry,
  request: HullRequest,
  isFirst = true,
): Promise<string[]> {
  const { spell, stated = {} } = request;
  const sentences: string[] = [];
  for (const reading of readings) {
    const result = await retry(reading);
    if (result instanceof Question && result.code === "hull-unclear" && result.readings.length > 1 && isFirst) {
      const further = result.readings.map((next) => ({ ...reading, ...next }));
      sentences.push(...(await outcomes(further, retry, request, false)));
    } else if (result instanceof Fault) {
      const cause =
        result.code === "draught-outside"
          ? "the draught does not fit the hull"
          : "it does not give a ship that can be measured";
      sentences.push(`With ${spelled(reading, spell)}, ${cause}.`);
    } else {
      const figure = (name: string, places: number): string =>
        formatNumber(rounded(Number(result.figures[name]), places));
      const fits =
        Object.keys(stated).length > 0 && differing(result, stated).length === 0 ? ", which fits the ship file" : "";
      sentences.push(
        `With ${spelled(reading, spell)}, it is ${figure("waterline_length", 1)} m by ${figure("breadth", 1)} m and ${figure("displacement", 0)} t, with a stem angle of ${figure("stem_angle", 1)}°${fits}.`,
      );
    }
  }
  return sentences;
}

async function betterReadingOf(
  measured: Measured,
  retry: Retry,
  { stated = {}, spell }: HullRequest,
): Promise<string | undefined> {
  if (differing(measured, stated).length === 0) return undefined;
  for (const reading of otherReadings(measured, stated)) {
    const result = await retry(reading);
    if (!(result instanceof Fault) && differing(result, stated).length === 0) return spelled(reading, spell);
  }
  return undefined;
}

/**
 * Reads and measures the hull in `bytes` at the request's draught. `file` names it in messages. Throws an
 * `IceRulesError` if the file is faulty, or if it can be read in several ways; the message then says what each gives.
 */
export async function measureHull(file: string, bytes: Uint8Array, request: HullRequest): Promise<Measured> {
  const retry: Retry = (reading) =>
    measure(file, bytes, { ...request, ...reading }).catch((error: unknown) => {
      if (error instanceof Fault) return error;
      throw error;
    });
  const result = await retry({});
  if (!(result instanceof Fault)) return { ...result, betterReading: await betterReadingOf(result, retry, request) };
  const readings = result instanceof Question ? await outcomes(result.readings, retry, request) : [];
  const line = result instanceof LineFault ? result.line : undefined;
  const message = [result.message, ...readings].join(" ");
  // A front end can offer the readings of a question as choices.
  throw Object.assign(new IceRulesError("ship", [{ file, line, code: result.code, message }]), { cause: result });
}
