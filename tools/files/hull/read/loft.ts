// A fine half mesh through a table of offsets. The stem falls between stations, so each waterline is first extended to
// its own ends, and the surface is then faired along lines that follow those ends.
import { Fault } from "../../../../engine/common/index.ts";
import { at, Coordinates, clamp, type Mesh, type Point } from "../mesh.ts";
import { fairCurve, intervalOf, runOut } from "./curve.ts";
import type { Offsets } from "./offsets.ts";

const COLUMNS = 280;
const ROWS = 48;

interface Waterline {
  ends: [number, number];
  breadth: (x: number) => number;
}

/** The height of the deck at each station. Blanks above it are filled in, so that it does not read as a waterline's end. */
function underDeck({ stations, levels, breadths }: Offsets): { deck: number[]; filled: number[][] } {
  const widest = breadths.map((line) => line.reduce((most: number, each) => Math.max(most, each ?? 0), 0));
  const tops = stations.map((_, station) => {
    const top = breadths.findLastIndex((line) => line[station] !== undefined);
    // A bulb is blank above too, but it is narrow.
    return (breadths[top]?.[station] ?? 0) > 0.5 * at(widest, top) ? top : levels.length - 1;
  });
  const filled = breadths.map((line, level) => {
    const whole = line.map((each, station) => each ?? breadths[Math.min(level, at(tops, station))]?.[station]);
    const isHull = (each?: number): boolean => (each ?? 0) > 0;
    const [first, last] = [whole.findIndex(isHull), whole.findLastIndex(isHull)];
    const gap = whole.findIndex(
      (each, station) =>
        each === undefined &&
        station > first &&
        station < last &&
        isHull(breadths[level - 1]?.[station]) &&
        isHull(breadths[level + 1]?.[station] ?? 1),
    );
    const lone = whole.findIndex(
      (each, station) => !each && Math.min(whole[station - 1] ?? 0, whole[station + 1] ?? 0) > 0.5 * at(widest, level),
    );
    const missing = lone < 0 ? gap : lone;
    if (missing >= 0)
      throw new Fault(
        "hole",
        `has a hole: station ${stations[missing]} has no half-breadth at waterline ${levels[level]}, though there is hull around it. Fill it in.`,
      );
    return whole.map((each) => each ?? 0);
  });
  return { deck: tops.map((top) => at(levels, top)), filled };
}

/** `open` is the end, 0 or 1, at which the table may stop short of the stem. */
function waterlineOf(stations: number[], line: number[], open: number): Waterline | undefined {
  const [first, last] = [line.findIndex((each) => each > 0), line.findLastIndex((each) => each > 0)];
  if (first < 0) return undefined;
  const [knots, values] = [stations.slice(first, last + 1), line.slice(first, last + 1)];
  const reach = 0.25 * (at(stations, stations.length - 1) - at(stations, 0));
  const [before = 0, after = 0] = [first, last].map((station, end) => {
    const run = end ? runOut(knots.toReversed(), values.toReversed()) : runOut(knots, values);
    const room = Math.abs(at(stations, station + (end ? 1 : -1)) - at(stations, station));
    if (!Number.isNaN(room)) return Math.min(run, room);
    return end === open && run < reach ? run : 0;
  });
  // A point very near the end adds nothing but its rounding.
  const close = (end: number, sense: number, run: number): void => {
    if (run === 0) return;
    const tip = at(knots, end) + sense * run;
    const replaced = run < 0.05 * Math.abs(at(knots, end - sense) - at(knots, end)) ? 1 : 0;
    const place = sense < 0 ? 0 : knots.length - replaced;
    knots.splice(place, replaced, tip);
    values.splice(place, replaced, 0);
  };
  close(knots.length - 1, 1, after);
  close(0, -1, before);
  if (knots.length < 2) return undefined;
  return { ends: [at(knots, 0), at(knots, knots.length - 1)], breadth: fairCurve(knots, values) };
}

/** Rows of points up the side, each from one end of the hull to the other. */
function surfaceOf({ stations, levels }: Offsets, filled: number[][]): Point[][] {
  const bluntness = (station: number): number => filled.reduce((sum, line) => sum + at(line, station), 0);
  const found = filled.map((line) =>
    waterlineOf(stations, line, bluntness(0) < bluntness(stations.length - 1) ? 0 : 1),
  );
  // A waterline without breadth under one that has some is the keel.
  const lines = found.flatMap((line, level) => {
    const ends = (line ?? found[level + 1])?.ends;
    return ends ? [{ ends, breadth: line?.breadth ?? (() => 0), z: at(levels, level) }] : [];
  });
  if (lines.length < 2)
    throw new Fault("bad-hull", "has half-breadths on fewer than two waterlines. Give the whole hull.");
  const heights = lines.map(({ z }) => z);
  const [aft, fore] = [0, 1].map((end) =>
    fairCurve(
      heights,
      lines.map(({ ends }) => at(ends, end)),
    ),
  ) as [Waterline["breadth"], Waterline["breadth"]];
  const pivot = (Math.max(...lines.map(({ ends }) => ends[0])) + Math.min(...lines.map(({ ends }) => ends[1]))) / 2;
  /** From −1 at one end, by 0 at the pivot, to 1 at the other. */
  const xAt = (share: number, from: number, to: number): number => {
    const middle = clamp(pivot, from + 0.1 * (to - from), to - 0.1 * (to - from));
    return middle + share * (share < 0 ? middle - from : to - middle);
  };
  const shares = Array.from({ length: COLUMNS + 1 }, (_, column) => {
    const even = (2 * column) / COLUMNS - 1;
    return 0.7 * even + 0.3 * Math.sin((even * Math.PI) / 2);
  });
  const frames = shares.map((share) =>
    fairCurve(
      heights,
      lines.map(({ ends, breadth }) => Math.max(0, breadth(xAt(share, ...ends)))),
    ),
  );
  const parts = Math.ceil(ROWS / (heights.length - 1));
  return Array.from({ length: parts * (heights.length - 1) + 1 }, (_, row) => {
    const level = Math.floor(row / parts);
    const z = at(heights, level) + ((row % parts) / parts) * (at(heights, level + 1) - at(heights, level) || 0);
    const [from, to] = [aft(z), fore(z)];
    return frames.map((frame, column): Point => [xAt(at(shares, column), from, to), Math.max(0, frame(z)), z]);
  });
}

/** Gives a fine mesh of one side of the hull, faired through a table of offsets. */
export function loft(offsets: Offsets): Mesh {
  const { deck, filled } = underDeck(offsets);
  const inboard = ([x, , z]: Point): Point => [x, 0, z];
  const side = surfaceOf(offsets, filled).map((row) => [
    inboard(row[0] as Point),
    ...row,
    inboard(row.at(-1) as Point),
  ]);
  const rows = [(side[0] ?? []).map(inboard), ...side];
  const isAboveDeck = ([x, , z]: Point): boolean => {
    const station = intervalOf(offsets.stations, x);
    return z > Math.min(at(deck, station), at(deck, station + 1));
  };
  const corners = new Coordinates();
  for (const [index, upper] of rows.slice(1).entries()) {
    const lower = rows[index] ?? [];
    for (let column = 1; column < upper.length; column += 1) {
      const [a, b, c, d] = [lower[column - 1], lower[column], upper[column], upper[column - 1]] as [
        Point,
        Point,
        Point,
        Point,
      ];
      if (!isAboveDeck(c) && !isAboveDeck(d)) for (const point of [a, b, c, a, c, d]) corners.add(...point);
    }
  }
  return corners.all();
}
