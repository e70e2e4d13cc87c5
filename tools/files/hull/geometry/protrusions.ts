// A pipe or fender that is merged with the shell shows in an outline as a sudden rise and a matching fall. A fair
// hull has no such pair, so the outline between them is lowered again by their height.
import { at } from "../mesh.ts";
import type { Outline } from "./outline.ts";

/** In radians. An outline that turns outwards by more than this at one point has met a fitting. */
const SUDDEN_TURN = (10 * Math.PI) / 180;
/** In radians. Within this of the shell's direction, the outline runs along the outer face of the fitting. */
const PARALLEL = (3 * Math.PI) / 180;

/** One side of a fitting. `foot` and `shoulder` are the indexes of the points at which it starts and ends. */
interface Flank {
  foot: number;
  shoulder: number;
  height: number;
  /** 1 for a rise, and −1 for a fall. */
  sense: 1 | -1;
}

/** Finds the flanks that rise when the outline is followed forwards (`sense` 1) or backwards (−1). */
function flanksOf({ t, v }: Outline, sense: 1 | -1, least: number, most: number): Flank[] {
  // Rounding leaves pieces that are too short to have a direction.
  const points: number[] = [];
  for (const point of sense > 0 ? t.keys() : [...t.keys()].reverse()) {
    const last = points.at(-1);
    if (last === undefined || Math.hypot(at(t, point) - at(t, last), at(v, point) - at(v, last)) > least / 10)
      points.push(point);
  }
  const headings = points
    .slice(1)
    .map((to, index) =>
      Math.atan2(at(v, to) - at(v, at(points, index)), Math.abs(at(t, to) - at(t, at(points, index)))),
    );
  const flanks: Flank[] = [];
  for (let piece = 1; piece < headings.length; piece += 1) {
    const shell = at(headings, piece - 1);
    if (at(headings, piece) - shell < SUDDEN_TURN || Math.abs(shell) > Math.PI / 3) continue;
    let end = piece;
    while (at(headings, end) > shell + PARALLEL) end += 1;
    if (end === headings.length) continue;
    const [foot, shoulder] = [at(points, piece), at(points, end)];
    const height = at(v, shoulder) - at(v, foot) - Math.tan(shell) * Math.abs(at(t, shoulder) - at(t, foot));
    if (height < least || height > most) continue;
    flanks.push({ foot, shoulder, height, sense });
    piece = end;
  }
  return flanks;
}

/** Gives an outline without the protrusions that stand between `least` and `most` out from it. Recesses stay. */
export function withoutProtrusions(line: Outline, least: number, most: number): Outline {
  const flanks = [...flanksOf(line, 1, least, most), ...flanksOf(line, -1, least, most)].sort(
    (a, b) => a.foot + a.shoulder - b.foot - b.shoulder,
  );
  if (flanks.length < 2) return line;
  const v = [...line.v];
  const unmatched: Flank[] = [];
  for (const flank of flanks) {
    const rise = unmatched.at(-1);
    if (!rise || rise.sense === flank.sense || Math.abs(Math.log(rise.height / flank.height)) > Math.LN2) {
      unmatched.push(flank);
      continue;
    }
    unmatched.pop();
    // A fall followed by a rise is a recess.
    if (rise.sense < 0) continue;
    const between = (from: number, to: number, point: number): number =>
      (at(line.t, point) - at(line.t, from)) / (at(line.t, to) - at(line.t, from)) || 0;
    for (let point = rise.shoulder; point <= flank.shoulder; point += 1)
      v[point] =
        at(v, point) - rise.height - between(rise.shoulder, flank.shoulder, point) * (flank.height - rise.height);
    for (const [from, to] of [
      [rise.foot, rise.shoulder],
      [flank.shoulder, flank.foot],
    ] as const)
      for (let point = from + 1; point < to; point += 1)
        v[point] = at(v, from) + between(from, to, point) * (at(v, to) - at(v, from));
  }
  return { ...line, v };
}
