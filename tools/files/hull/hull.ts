// A hull file, read, placed and found to float.
import { Fault, formatNumber, IceRulesError } from "../../../engine/common/index.ts";
import { cut } from "./geometry/body.ts";
import { openingsBelow } from "./geometry/openings.ts";
import { areaUnder, endOf, outlinesOf, SEGMENT, startOf, widestOf } from "./geometry/outline.ts";
import { type Placed, place } from "./geometry/placing.ts";
import { Shell } from "./geometry/shell.ts";
import { Waterline } from "./geometry/waterline.ts";
import { at, LineFault, type Point } from "./mesh.ts";
import { type Known, type Particulars, particularsOf } from "./particulars.ts";
import { readSurface, type Surface } from "./read/surface.ts";
import { METRES, type Placing, type Spell } from "./settings.ts";

export interface Hull extends Placed {
  file: string;
  /** What the file was, in words. */
  source: string;
  upper: Waterline;
  lower?: Waterline;
  shell: Shell;
  /** What was taken for granted in reading it. */
  assumptions: string[];
}

export interface Measured extends Particulars {
  hull: Hull;
}

export interface HullRequest extends Partial<Placing>, Known {
  draught: number;
  lowerDraught?: number;
  sheet?: string;
  spell: Spell;
}

/** A point in the file's own coordinates, which is how the user will look for it. */
function inFile({ placing: { units, forward, up, baseline, centreplane } }: Placed, [x, y, z]: Point): string {
  const own = (direction: string, value: number): number =>
    (direction.startsWith("-") ? -value : value) / METRES[units];
  const value = (name: string): number =>
    forward.endsWith(name) ? own(forward, x) : up.endsWith(name) ? own(up, z) + baseline : own("+", y) + centreplane;
  return [..."xyz"].map((name) => `${name} = ${Number(value(name).toFixed(2))}`).join(", ");
}

export function placingText({ placing: { units, forward, up, baseline, centreplane }, isHalf }: Placed): string {
  const across = "xyz".replace(forward.charAt(1), "").replace(up.charAt(1), "");
  const planes = `the baseline at ${up.charAt(1)} = ${formatNumber(baseline)} and the centreplane at ${across} = ${formatNumber(centreplane)}`;
  return `${isHalf ? "a half" : "a whole"} hull in ${units}, with ${forward} forward, ${up} up, ${planes}`;
}

function waterlineAt(placed: Placed, draught: number, spell: Spell): Waterline {
  const { body } = placed;
  const [bottom, top] = body.heights;
  const line = draught > Math.max(bottom, 0) && draught <= top + body.crack / 50 ? body.waterline(draught) : undefined;
  if (line && widestOf(line) > body.crack) return new Waterline(body, draught, line);
  const reach = `which reaches from ${formatNumber(bottom)} to ${formatNumber(top)} m above the baseline`;
  const mend = `It was read as ${placingText(placed)}. Mend the draught, or give ${spell("units", "…")} or ${spell("baseline", "…")}.`;
  throw new Fault("draught-outside", `a draught of ${draught} m lies outside the hull, ${reach}. ${mend}`);
}

/** Both sides are folded onto one, so they must be alike. */
function checkSides({ body, isHalf }: Placed, { height, line }: Waterline, spell: Spell): void {
  if (isHalf) return;
  const segments = cut(body.mesh, 2, Math.min(height, body.heights[1]));
  const areas = [1, -1].map((side) =>
    outlinesOf(
      segments.map((value, index) => ((index % SEGMENT) % 2 === 1 ? side * value : value)),
      body.crack,
    ).reduce((most, each) => Math.max(most, areaUnder(each)), 0),
  );
  if (Math.min(...areas) < 0.99 * areaUnder(line))
    throw new Fault(
      "hull-unclear",
      `has two sides that differ at the waterline. Export an upright, symmetric hull, or give ${spell("centreplane", "…")}.`,
    );
}

/** What rests on fairing a table. A waterline that stops short of the stem is run out to it, but not the one measured. */
function tableAssumptions({ body, placing }: Placed, upper: Waterline, stations: number[]): (string | false)[] {
  const places = stations.map((x) => x * METRES[placing.units] * (placing.forward.startsWith("-") ? -1 : 1));
  const widest = places.slice(1).reduce((most, x, index) => Math.max(most, Math.abs(x - at(places, index))), 0);
  const foremost = Math.max(at(places, 0), at(places, places.length - 1));
  if (upper.stem > foremost + 0.01 * upper.length)
    throw new Fault(
      "cut-off",
      "stops short of the stem, so it may be cut off. Add stations as far as the waterline's fore end.",
    );
  return [
    widest > 0.07 * upper.length &&
      `Stations stand up to ${formatNumber(widest)} m apart, so the ends of the hull and its angles may be rough.`,
    body.ends[1] > foremost + body.crack &&
      "Waterlines that reach past the foremost station are run out to the centreline.",
  ];
}

function floated(file: string, surface: Surface, request: HullRequest): Hull {
  const { draught, lowerDraught, spell } = request;
  const placed = place(surface, draught, request, spell);
  const upper = waterlineAt(placed, draught, spell);
  const beneath = placed.body.waterline(0.75 * draught);
  if (beneath && upper.length < 0.88 * (endOf(beneath) - startOf(beneath)))
    throw new Fault(
      "draught-outside",
      `has part of its deck under water at a draught of ${draught} m. Mend the draught. It was read as ${placingText(placed)}.`,
    );
  const isShallow = !request.units && upper.breadth > 8 * draught;
  if (isShallow && draught < 0.2 * placed.body.heights[1] && placed.placing.units === "m")
    throw new Fault(
      "hull-unclear",
      `hardly floats at a draught of ${draught} m, so it may be in feet. Give ${spell("units", "ft")}, or m.`,
    );
  const openings = openingsBelow(placed.body, draught, placed.isHalf);
  const hole = openings.find(({ isTransom }) => !isTransom);
  if (hole) {
    const mend = `Close the surface there; if that is the deck's edge, lower the draught. It was read as ${placingText(placed)}.`;
    throw new Fault(
      "hole",
      `has a hole below the waterline, with an open edge at ${inFile(placed, hole.lowest)}. ${mend}`,
    );
  }
  checkSides(placed, upper, spell);
  const assumptions = [
    openings.length > 0 && "The mesh is open at its aft end, which is taken as a flat transom.",
    ...(surface.table ? tableAssumptions(placed, upper, surface.table.stations) : []),
    isShallow && `The hull is over 8 draughts wide. If it is in feet, give ${spell("units", "ft")}.`,
  ].filter((each) => each !== false);
  const lower = lowerDraught === undefined ? undefined : waterlineAt(placed, lowerDraught, spell);
  return { ...placed, file, source: surface.source, upper, lower, shell: new Shell(placed.body, draught), assumptions };
}

/** Reads and measures a hull file. */
export async function measureHull(file: string, bytes: Uint8Array, request: HullRequest): Promise<Measured> {
  try {
    const hull = floated(file, await readSurface(file, bytes, request.sheet), request);
    return { hull, ...particularsOf(hull, request) };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const line = error instanceof LineFault ? error.line : undefined;
    throw new IceRulesError("ship", [{ file, line, code: error.code, message: error.message }]);
  }
}
