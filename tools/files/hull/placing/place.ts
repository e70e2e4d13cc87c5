// From the file's units and axes to the ship's. Whatever is not given is chosen by evidence, or asked for.
import { formatNumber } from "../../../../engine/common/index.ts";
import { withoutAppendages } from "../geometry/appendages.ts";
import { Body } from "../geometry/body.ts";
import { cos, tan } from "../geometry/direction.ts";
import { type Edges, edgesOf } from "../geometry/edges.ts";
import { at, coordinate, extent, keepFacets, type Mesh, type Point, rounded } from "../mesh.ts";
import { type Choice, given, Question } from "../question.ts";
import type { Offsets } from "../read/offsets.ts";
import type { Surface } from "../read/surface.ts";
import { METRES, type Placing, type Settings, type Spell } from "../settings.ts";
import { type Axes, axesOf, directionOf, senseOf } from "./axes.ts";
import { bowSense } from "./bow.ts";
import { isSloping, type Keel, keelOf } from "./keel.ts";
import { checkProportions, checkWaterlineNumbers, unitsOf } from "./units.ts";
import { evidenceOfUpright, evidenceOfUprightTable } from "./upright.ts";

/** A hull in the ship's axes. */
export interface Placed {
  /** Everything in the file. */
  body: Body;
  /** The hull without its appendages, which is the same body if it has none. */
  bare: Body;
  placing: Placing;
  isHalf: boolean;
  /** Why each part of the placing was chosen, as a phrase that can follow "because". */
  evidence: Record<"units" | "forward" | "up" | "baseline" | "centreplane", string>;
  /** What was noticed on the way, as sentences. */
  notes: string[];
  /** Gives a point in the file's own coordinates, which is how the user will look for it. */
  inFile(point: Point): Point;
}

/** Turns and scales a mesh in place, and drops the facets in the centreplane, which only close a half hull. */
function inShipAxes(mesh: Mesh, { along, across, upward, centreplane, spans }: Axes, [toX, toY, toZ]: Point): Mesh {
  for (let corner = 0; corner < mesh.length; corner += 3) {
    const x = coordinate(mesh, corner + along);
    const y = coordinate(mesh, corner + across);
    const z = coordinate(mesh, corner + upward);
    mesh[corner] = toX * x;
    mesh[corner + 1] = toY * (y - centreplane.value);
    mesh[corner + 2] = toZ * z;
  }
  const thin = 1e-6 * toX * at(spans, along);
  const isOffCentre = (corner: number): boolean => Math.abs(coordinate(mesh, corner + 1)) > thin;
  return keepFacets(mesh, (facet) => isOffCentre(facet) || isOffCentre(facet + 3) || isOffCentre(facet + 6));
}

/** The last move: point the bow to +x, centre the hull, and level it about the point of the baseline amidships. */
interface Move {
  sense: number;
  offCentre: number;
  base: number;
  middle: number;
  trim: number;
}

function moveInPlace(mesh: Mesh, { sense, offCentre, base, middle, trim }: Move): void {
  const [cosine, sine] = [cos(trim), cos(trim) * tan(trim)];
  for (let corner = 0; corner < mesh.length; corner += 3) {
    const [x, z] = [sense * (coordinate(mesh, corner) - middle), coordinate(mesh, corner + 2) - base];
    mesh[corner] = trim === 0 ? sense * coordinate(mesh, corner) : sense * middle + x * cosine + z * sine;
    mesh[corner + 1] = coordinate(mesh, corner + 1) - offCentre;
    mesh[corner + 2] = z * cosine - x * sine;
  }
}

function movedBack([x, y, z]: Point, { sense, offCentre, base, middle, trim }: Move): Point {
  const [cosine, sine, ahead] = [cos(trim), cos(trim) * tan(trim), x - sense * middle];
  return [middle + sense * (ahead * cosine - z * sine), y + offCentre, base + z * cosine + ahead * sine];
}

/** The height of the baseline in metres. `toFile` converts a height back, for a question. */
function baselineOf(body: Body, keel: Keel, isTable: boolean, draught: number, toFile: number): Choice<number> {
  const [bottom] = body.heights;
  if (isTable && bottom > 0.003 * draught)
    throw new Question(
      `starts ${formatNumber(bottom)} m above the baseline, so the bottom of the hull is missing. Add the half-breadths down to height 0. If the keel does lie at the lowest waterline, give that as the baseline.`,
      [{ baseline: rounded(bottom * toFile, 6) }],
    );
  if (isTable && bottom >= 0) return { value: 0, because: "the table's heights start there" };
  const { isStraight } = keel;
  const [low, high] = isStraight ? [keel.height, keel.height] : keel.range;
  const slack = isStraight ? body.crack / 4 : body.crack;
  if (low <= slack && high >= -slack) return { value: 0, because: "the file's origin lies on the keel" };
  return { value: keel.height, because: "the keel amidships lies there" };
}

function forwardOf(
  body: Body,
  waterline: number,
  table: Offsets | undefined,
  settings: Settings,
): Choice<number> | undefined {
  if (settings.forward) return given(senseOf(settings.forward));
  return table?.forward ? { value: table.forward, because: "the table marks AP or FP" } : bowSense(body, waterline);
}

/**
 * Moves a surface's own mesh into the ship's axes, and gives it with the connections of its facets. Throws a
 * `Question` where the file can be read in more than one way.
 */
export function place(
  { mesh, table }: Surface,
  draught: number,
  settings: Settings,
  spell: Spell,
): { placed: Placed; edges: Edges } {
  const { scale = 1, trim = 0, seam } = settings;
  const axes = axesOf(mesh, table !== undefined, settings, spell);
  const { along, across, upward } = axes;
  const [length = 0, breadth = 0, depth = 0] = [along, across, upward].map((axis) => scale * at(axes.spans, axis));
  const units = unitsOf({ length, breadth, depth }, table, settings, spell);
  const toX = scale * METRES[units.value];
  const toY = scale * METRES[(table && settings.half_breadth_units) ?? units.value];
  const toZ = toX * senseOf(settings.up ?? "+z");
  const shell = inShipAxes(mesh, axes, [toX, toY, toZ]);
  const grain = (length * METRES[units.value]) / 100_000;
  const edges = edgesOf(shell, grain);
  const { bare, count } = withoutAppendages(shell, edges, grain);
  const unplaced = new Body(bare, seam);
  const [port, starboard] = extent(bare, 1);
  const [bottom, top] = unplaced.heights;
  if (table?.hasWaterlineNumbers) checkWaterlineNumbers(top, draught, spell);
  checkProportions(
    { length: unplaced.length, breadth: 2 * Math.max(-port, starboard), depth: top - bottom },
    units.value,
    table,
    spell,
  );

  const upright = table ? evidenceOfUprightTable(unplaced) : evidenceOfUpright(unplaced);
  const up = settings.up ? given(settings.up).because : upright;
  if (!up)
    throw new Question(
      "may be upside down.",
      [-1, 1].map((sense) => ({ up: directionOf(upward, sense) })),
    );
  const keel = keelOf(unplaced);
  const base =
    settings.baseline === undefined
      ? baselineOf(unplaced, keel, table !== undefined && trim === 0, draught, 1 / toZ)
      : given(settings.baseline * toZ);
  const forward = forwardOf(unplaced, base.value + draught, table, settings);
  if (!forward)
    throw new Question(
      "does not show which end is the bow.",
      [1, -1].map((sense) => ({ forward: directionOf(along, sense) })),
    );
  const slope = rounded(forward.value * keel.slope, 2);
  if (isSloping(keel) && settings.trim === undefined)
    throw new Question(
      `has a keel that slopes by ${Math.abs(slope)}°. Either the hull was exported with a trim, which must be taken out, or its keel slopes by design.`,
      [{ trim: slope }, { trim: 0 }],
    );

  const isHalf = Math.min(-port, starboard) < 0.05 * (starboard - port);
  // An appendage on one side only has moved the middle of the whole mesh, but not that of the bare hull.
  const isCentred = isHalf || count === 0 || settings.centreplane !== undefined;
  const offCentre = isCentred ? 0 : (port + starboard) / 2;
  const move = {
    sense: forward.value,
    offCentre,
    base: base.value,
    middle: (unplaced.ends[0] + unplaced.ends[1]) / 2,
    trim,
  };
  const isInPlace = move.sense > 0 && offCentre === 0 && move.base === 0 && trim === 0;
  if (!isInPlace) for (const each of new Set([shell, bare])) moveInPlace(each, move);
  const bareBody = isInPlace ? unplaced : new Body(bare, seam);
  const notes = [
    count > 0 &&
      `Small separate parts are taken as appendages: ${count} in all. They count in the displacement, but not in the form of the hull.`,
    isSloping(keel) &&
      trim === 0 &&
      `The keel slopes by ${Math.abs(slope)}°, which is taken as its design. The waterline is level in the file.`,
  ];
  const placed: Placed = {
    body: count === 0 ? bareBody : new Body(shell, seam),
    bare: bareBody,
    placing: {
      units: units.value,
      forward: directionOf(along, forward.value),
      up: directionOf(upward, toZ),
      baseline: base.value / toZ + 0,
      centreplane: axes.centreplane.value + offCentre / toY,
      ...(scale !== 1 && { scale }),
      ...(trim !== 0 && { trim }),
    },
    isHalf,
    evidence: {
      units: units.because,
      forward: forward.because,
      up,
      baseline: base.because,
      centreplane: axes.centreplane.because,
    },
    notes: notes.filter((note) => note !== false),
    inFile: (point) => {
      const [x, y, z] = movedBack(point, move);
      const onAxis = (axis: number): number =>
        axis === along ? x / toX : axis === upward ? z / toZ : y / toY + axes.centreplane.value;
      return [onAxis(0), onAxis(1), onAxis(2)];
    },
  };
  return { placed, edges };
}
