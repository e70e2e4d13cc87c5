// Floats a placed hull at its draughts, and refuses it if it could not float there as one symmetric, closed hull.
import { Fault, formatNumber } from "../../../engine/common/index.ts";
import { Body, cut } from "./geometry/body.ts";
import type { Edges } from "./geometry/edges.ts";
import { openingsBelow } from "./geometry/openings.ts";
import { areaUnder, endOf, outlinesOf, SEGMENT, type Segments, startOf, widestOf } from "./geometry/outline.ts";
import { Waterline } from "./geometry/waterline.ts";
import { at, middles, rounded } from "./mesh.ts";
import { senseOf } from "./placing/axes.ts";
import { placingText } from "./placing/describe.ts";
import type { Placed } from "./placing/place.ts";
import { Question } from "./question.ts";
import type { Offsets } from "./read/offsets.ts";
import { METRES, type Settings, type Spell, type Unit } from "./settings.ts";

/** Gives the waterline of the bare hull at a draught. Throws if the draught lies outside the hull. */
export function waterlineAt(placed: Placed, draught: number, spell: Spell): Waterline {
  const { bare } = placed;
  const [bottom, top] = bare.heights;
  const line = draught > Math.max(bottom, 0) && draught <= top + bare.crack / 50 ? bare.waterline(draught) : undefined;
  if (line && widestOf(line) > bare.crack) return new Waterline(bare, draught, line);
  const reach = `which reaches from ${formatNumber(bottom)} to ${formatNumber(top)} m above the baseline`;
  const mend = `Correct the draught, or give ${spell("units", "…")}, ${spell("baseline", "…")} or, for a model, ${spell("scale", "…")}.`;
  const fitsIn = (units: Unit): boolean => {
    const times = METRES[units] / METRES[placed.placing.units];
    return times > 1 && times * top >= draught && times * bare.length <= 520;
  };
  throw new Question(
    `a draught of ${draught} m lies outside the hull, ${reach}. It was read as ${placingText(placed)}. ${mend}`,
    (Object.keys(METRES) as Unit[]).filter(fitsIn).map((units) => ({ units })),
    "draught-outside",
  );
}

function checkDeckIsDry(placed: Placed, { height, length }: Waterline): void {
  const beneath = placed.bare.waterline(0.75 * height);
  if (beneath && length < 0.88 * (endOf(beneath) - startOf(beneath)))
    throw new Fault(
      "draught-outside",
      `has part of its deck under water at a draught of ${height} m. Correct the draught. It was read as ${placingText(placed)}.`,
    );
}

/**
 * A hull in feet that is read as metres floats very high. A large ship in ballast is up to ten draughts wide too, so
 * below that there is only a note.
 */
function checkFeet({ bare, placing }: Placed, { height, breadth }: Waterline, spell: Spell): string[] {
  if (placing.units !== "m" || breadth <= 7 * height) return [];
  if (breadth > 10 * height && height < 0.2 * bare.heights[1])
    throw new Question(`hardly floats at a draught of ${height} m, so it may be in feet.`, [
      { units: "ft" },
      { units: "m" },
    ]);
  return [`The hull is over 7 draughts wide. If it is in feet, give ${spell("units", "ft")}.`];
}

function checkOpenings(placed: Placed, edges: Edges, draught: number, spell: Spell): string[] {
  const { body, isHalf } = placed;
  const openings = openingsBelow(body, edges, draught, isHalf);
  const hole = openings.find(({ isTransom }) => !isTransom);
  if (!hole) return openings.length > 0 ? ["The mesh is open at its aft end, which is taken as a flat transom."] : [];
  const seam = [0.02, 0.05, 0.1, 0.2, 0.3].find(
    (width) =>
      width > body.seam &&
      openingsBelow(new Body(body.mesh, width), edges, draught, isHalf).every(({ isTransom }) => isTransom),
  );
  const point = placed.inFile(hole.lowest).map((value, axis) => `${"xyz".charAt(axis)} = ${rounded(value, 2)}`);
  const mend = seam
    ? `If that is only a gap between two patches, give ${spell("seam", String(seam))}. Otherwise close the surface there.`
    : "Close the surface there. If that is the edge of the deck, lower the draught.";
  throw new Fault(
    "hole",
    `has a hole below the waterline, with an open edge at ${point.join(", ")}. ${mend} It was read as ${placingText(placed)}.`,
  );
}

/** Both sides are folded onto one, so they must be alike: at the waterline, and in the sections below it. */
function checkSides({ bare, isHalf }: Placed, { height }: Waterline, spell: Spell): void {
  if (isHalf) return;
  const isUneven = (cuts: Segments[], limit: number, tolerance: number): boolean => {
    const areas = [1, -1].map((side) =>
      cuts
        .map((segments) => segments.map((value, index) => ((index % SEGMENT) % 2 === 1 ? side * value : value)))
        .flatMap((segments) => outlinesOf(segments, bare.seam))
        .reduce((sum, { t, v }) => sum + areaUnder({ t, v: v.map((y) => Math.max(y, 0)) }, -Infinity, limit), 0),
    );
    return Math.min(...areas) < (1 - tolerance) * Math.max(...areas);
  };
  const sections = middles(...bare.ends, 7).map((x) => cut(bare.mesh, 0, x));
  if (
    isUneven([cut(bare.mesh, 2, Math.min(height, bare.heights[1]))], Infinity, 0.01) ||
    isUneven(sections, height, 0.008)
  )
    throw new Question(
      `has two sides that differ, so it may be heeled. Export an upright, symmetric hull, or give ${spell("centreplane", "…")}.`,
    );
}

/** A table may end a little short of the stem, at the fore perpendicular for example, but not by a whole station. */
function checkTableEnds({ body, placing }: Placed, upper: Waterline, { stations }: Offsets): string[] {
  const toShip = METRES[placing.units] * (placing.scale ?? 1) * senseOf(placing.forward);
  const places = stations.map((x) => x * toShip).sort((a, b) => a - b);
  const steps = places.slice(1).map((x, index) => x - at(places, index));
  const [foremost, widest] = [at(places, places.length - 1), steps.reduce((most, step) => Math.max(most, step))];
  const missing = upper.stem - foremost;
  if (missing > Math.max(0.01 * upper.length, Math.min(at(steps, steps.length - 1), 0.04 * upper.length)))
    throw new Fault(
      "cut-off",
      "stops short of the stem, so it may be cut off. Add stations as far as the waterline's fore end.",
    );
  return [
    widest > 0.07 * upper.length &&
      `Stations are up to ${formatNumber(widest)} m apart, so the ends of the hull and its angles may be rough.`,
    body.ends[1] > foremost + body.crack &&
      "Waterlines that have some breadth at the foremost station are extended to the centreline.",
    missing > 0.01 * upper.length &&
      `That puts the stem ${formatNumber(rounded(missing, 2))} m forward of the foremost station.`,
  ].filter((each) => each !== false);
}

/** Checks that a hull floats at its upper waterline, and throws if not. Gives what had to be assumed, as sentences. */
export function checkAfloat(
  placed: Placed,
  edges: Edges,
  upper: Waterline,
  table: Offsets | undefined,
  { units, spell }: Settings & { spell: Spell },
): string[] {
  checkDeckIsDry(placed, upper);
  const feet = units || table?.unit ? [] : checkFeet(placed, upper, spell);
  const openings = checkOpenings(placed, edges, upper.height, spell);
  checkSides(placed, upper, spell);
  return [...openings, ...(table ? checkTableEnds(placed, upper, table) : []), ...feet];
}
