// From the file's units and axes to the ship's. Whatever is not given is told from the shape, or asked for.
import { Fault, formatNumber } from "../../../../engine/common/index.ts";
import { type Axis, at, coordinate, extent, keepFacets, type Mesh, middles } from "../mesh.ts";
import type { Surface } from "../read/surface.ts";
import { DIRECTIONS, type Direction, METRES, type Placing, type Spell } from "../settings.ts";
import { Body } from "./body.ts";
import { endOf, type Outline, outlineAt, startOf, widestOf } from "./outline.ts";

export interface Placed {
  body: Body;
  placing: Placing;
  isHalf: boolean;
}

const axisOf = (direction: Direction): Axis => "xyz".indexOf(direction.charAt(1)) as Axis;
const senseOf = (direction: Direction): number => (direction.startsWith("-") ? -1 : 1);
const directionOf = (axis: Axis, sense: number): Direction => DIRECTIONS[2 * axis + (sense < 0 ? 1 : 0)] as Direction;
const ask = (message: string): Fault => new Fault("hull-unclear", message);

function unitsOf(length: number, breadth: number, spell: Spell): Placing["units"] {
  if (length >= 5 && length <= 520 && breadth <= 90) return "m";
  if (length >= 5000 && length <= 520_000) return "mm";
  throw ask(
    `is ${formatNumber(length)} long, which does not tell its units. Give ${spell("units", "m")}, or mm, cm, ft or in.`,
  );
}

/** Where the centreplane would cross an axis, and how strongly the two ends of the hull point to it. */
function centreplaneOn(mesh: Mesh, along: Axis, axis: Axis): { axis: Axis; plane: number; rank: number } {
  const [[aft, fore], [least, most]] = [extent(mesh, along), extent(mesh, axis)];
  const tips = [aft, fore].map((end) =>
    extent(mesh, axis, (corner) => Math.abs(coordinate(mesh, corner + along) - end) <= 0.01 * (fore - aft)),
  );
  const near = (a: number, b: number): boolean => Math.abs(a - b) <= 0.02 * (most - least);
  const found = (plane: number, rank: number): ReturnType<typeof centreplaneOn> =>
    Math.abs(plane) <= 0.005 * (most - least) ? { axis, plane: 0, rank: rank + 2 } : { axis, plane, rank };
  const [atLeast, atMost] = [tips.every(([low]) => near(low, least)), tips.every(([, high]) => near(high, most))];
  if (atLeast !== atMost) return found(atLeast ? least : most, 1);
  if (atLeast && (near(least, 0) || near(most, 0))) return { axis, plane: 0, rank: 1.5 };
  if (tips.some(([low, high]) => !near((low + high) / 2, (least + most) / 2))) return { axis, plane: 0, rank: 0 };
  return atLeast && !near(least, -most) ? { axis, plane: (least + most) / 2, rank: 0.5 } : found((least + most) / 2, 2);
}

/** The height of the keel amidships, unless the file's own zero lies on the keel line. A dome or skeg may hang lower. */
function baselineOf(body: Body): number {
  const keel = middles(body.ends[0] + 0.3 * body.length, body.ends[1] - 0.3 * body.length, 9).flatMap((x) =>
    body.section(x).slice(0, 1).map(startOf),
  );
  if (keel.length === 0 || (Math.min(...keel) <= body.crack && Math.max(...keel) >= -body.crack)) return 0;
  return at(keel, keel.length >> 1);
}

function isUpsideDown(body: Body): boolean {
  const [bottom, top] = body.heights;
  const [low = 0, high = 0] = [0.01, 0.99].map((share) => {
    const line = body.waterline(bottom + share * (top - bottom));
    return line ? (endOf(line) - startOf(line)) / body.length : 0;
  });
  return low > 0.99 && high < low - 0.01;
}

/** 1 if the bow is at the greater x, −1 if at the lesser, and 0 if the shape does not tell. */
function bowSense(body: Body, waterline: number): number {
  const found = [waterline, waterline + 0.3 * (waterline - body.heights[0])].flatMap((z) => body.waterline(z) ?? []);
  // A transom may be clear of the water. Higher up, a deck may step or the side be open, and the cut ends there.
  const lines = found.filter((line) =>
    found.every(
      (low) =>
        line === found[0] ||
        (startOf(line) <= startOf(low) + 0.02 * body.length && endOf(line) >= endOf(low) - 0.02 * body.length),
    ),
  );
  const breadth = (line: Outline, end: number, share: number): number =>
    outlineAt(line, end ? endOf(line) - share * body.length : startOf(line) + share * body.length) / widestOf(line);
  const [isSquareAft, isSquareForward] = [0, 1].map((end) =>
    lines.some((line) => breadth(line, end, 0.002) > Math.max(0.15, 0.7 * breadth(line, end, 0.02))),
  );
  if (isSquareAft !== isSquareForward) return isSquareAft ? 1 : -1;
  const [aft = 0, fore = 0] = [0, 1].map((end) =>
    lines.reduce((sum, line) => sum + breadth(line, end, 0.03) + breadth(line, end, 0.1), 0),
  );
  // Without a transom the finer end may be either, so it is believed only where x runs forward, as it usually does.
  return lines.length === 0 || fore <= (isSquareAft ? 0.7 : 1.01) * aft ? 1 : 0;
}

/** Moves the surface's own mesh into place. */
export function place({ mesh, table }: Surface, draught: number, given: Partial<Placing>, spell: Spell): Placed {
  const axes: Axis[] = [0, 1, 2];
  const spans = axes.map((axis) => extent(mesh, axis)).map(([least, most]) => most - least);
  const free = axes.filter((axis) => !given.up || axis !== axisOf(given.up));
  const along = given.forward
    ? axisOf(given.forward)
    : table
      ? 0
      : free.reduce((a, b) => (at(spans, b) > at(spans, a) ? b : a));
  if (!free.includes(along))
    throw ask(`cannot have forward and up on one axis. Change ${spell("up", given.up ?? "")}.`);
  if (Math.min(...spans) <= 1e-6 * Math.max(...spans))
    throw new Fault("bad-hull", "is flat, so it is no hull. Export the whole surface.");
  const [centre = { axis: 1, plane: 0, rank: 4 }] = table
    ? []
    : free
        .filter((axis) => axis !== along)
        .map((axis) => centreplaneOn(mesh, along, axis))
        .sort((a, b) => b.rank - a.rank);
  if (centre.rank === 0 && given.centreplane === undefined)
    throw ask(
      `has no plain centreplane: it may be heeled or turned, or hold more than the hull. Export the hull alone, upright and along an axis, or give ${spell("centreplane", "0")}.`,
    );
  const [across, centreplane] = [centre.axis, given.centreplane ?? centre.plane];
  const upward = (3 - along - across) as Axis;
  const units =
    given.units ?? (table?.unit as Placing["units"] | undefined) ?? unitsOf(at(spans, along), at(spans, across), spell);
  const metres = METRES[units] * at(spans, along);
  if (!(metres >= 3 && metres <= 600))
    throw ask(
      `is ${formatNumber(metres)} m long if it is in ${units}, which is no ship. Change ${spell("units", units)}.`,
    );
  const [scale, upSense] = [METRES[units], given.up ? senseOf(given.up) : 1];
  for (let corner = 0; corner < mesh.length; corner += 3) {
    const [x, y, z] = [
      coordinate(mesh, corner + along),
      coordinate(mesh, corner + across),
      coordinate(mesh, corner + upward),
    ];
    mesh[corner] = scale * x;
    mesh[corner + 1] = scale * (y - centreplane);
    mesh[corner + 2] = scale * upSense * z;
  }
  // Facets in the centreplane close a half hull, or are what is left of a grid beyond the stem.
  const thin = 1e-6 * scale * at(spans, along);
  const shell = keepFacets(
    mesh,
    (facet) =>
      Math.max(
        Math.abs(coordinate(mesh, facet + 1)),
        Math.abs(coordinate(mesh, facet + 4)),
        Math.abs(coordinate(mesh, facet + 7)),
      ) > thin,
  );
  const unplaced = new Body(shell);
  if (!given.up && !table && isUpsideDown(unplaced))
    throw ask(
      `seems to be upside down. Give ${spell("up", directionOf(upward, -1))}, or ${directionOf(upward, 1)} if it is not.`,
    );
  const fromTable = table && unplaced.heights[0] >= 0 ? 0 : undefined;
  const base = given.baseline === undefined ? (fromTable ?? baselineOf(unplaced)) : given.baseline * scale * upSense;
  const sense = given.forward ? senseOf(given.forward) : bowSense(unplaced, base + draught);
  if (sense === 0)
    throw ask(
      `does not show which end is the bow. If it is not cut off, give ${spell("forward", directionOf(along, 1))}, or ${directionOf(along, -1)}.`,
    );
  for (let corner = 0; corner < shell.length; corner += 3) {
    shell[corner] = sense * at(shell, corner);
    shell[corner + 2] = at(shell, corner + 2) - base;
  }
  const [port, starboard] = extent(shell, 1);
  return {
    body: sense > 0 && base === 0 ? unplaced : new Body(shell),
    placing: {
      units,
      forward: directionOf(along, sense),
      up: directionOf(upward, upSense),
      baseline: base / scale / upSense + 0,
      centreplane,
    },
    isHalf: Math.min(-port, starboard) < 0.05 * (starboard - port),
  };
}
