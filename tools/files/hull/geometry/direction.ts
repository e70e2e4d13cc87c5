// The direction of a faceted outline, as the fair curve through it would have it.
import { at, clamp } from "../mesh.ts";
import { intervalOf } from "../read/curve.ts";
import type { Outline } from "./outline.ts";
import { outlineAt } from "./outline.ts";

const STEPS = 20;
/** A sharper turn is a knuckle, and what lies beyond it says nothing of this side. */
const KNUCKLE = 16;

/** Converts radians to degrees. */
export const degrees = (radians: number): number => (radians * 180) / Math.PI;
/** Gives the tangent of an angle in degrees. */
export const tan = (angle: number): number => Math.tan((angle * Math.PI) / 180);
/** Gives the cosine of an angle in degrees. */
export const cos = (angle: number): number => Math.cos((angle * Math.PI) / 180);

/** The slope at 0 of the parabola that best fits weighted samples. */
function fittedSlope(samples: readonly (readonly [step: number, value: number])[]): number {
  const moment = (power: number, ofValues: boolean): number =>
    samples.reduce(
      (sum, [step, value]) => sum + (1 - (step / (STEPS + 1)) ** 2) ** 2 * step ** power * (ofValues ? value : 1),
      0,
    );
  const [a = 0, b = 0, c = 0, d = 0, e = 0] = [0, 1, 2, 3, 4].map((power) => moment(power, false));
  const [p = 0, q = 0, r = 0] = [0, 1, 2].map((power) => moment(power, true));
  return (
    (a * (q * e - d * r) - p * (b * e - d * c) + c * (b * r - q * c)) /
    (a * (c * e - d * d) - b * (b * e - d * c) + c * (b * d - c * c))
  );
}

/**
 * Gives a function that returns, for any t, the angle in degrees from the t axis towards the v axis. It is fitted over a few facets either way, but
 * over no less than `least` and no more than `most`.
 */
export function directionOf(line: Outline, least: number, most: number): (t: number) => number {
  const { t, v, size } = line;
  const girth = [0];
  for (let point = 1; point < t.length; point += 1)
    girth.push(at(girth, point - 1) + Math.hypot(at(t, point) - at(t, point - 1), at(v, point) - at(v, point - 1)));
  const total = at(girth, girth.length - 1);
  const pointAt = (along: number): [number, number] => [
    outlineAt({ t: girth, v: t }, along),
    outlineAt({ t: girth, v }, along),
  ];
  const chord = (from: number, to: number): number => {
    const [[t0, v0], [t1, v1]] = [pointAt(Math.min(from, to)), pointAt(Math.max(from, to))];
    return degrees(Math.atan2(v1 - v0, t1 - t0));
  };
  return (where) => {
    const piece = intervalOf(t, where) + 1;
    const beside = [size.slice(Math.max(piece - 3, 0), piece), size.slice(piece + 1, piece + 4)].map((sizes) =>
      Math.max(0, ...sizes),
    );
    const facet = Math.max(at(size, piece), Math.min(...beside));
    const centre = outlineAt({ t, v: girth }, where);
    const reach = clamp(2.5 * facet, least, most);
    // Near an end, the fit makes up on one side for what it lacks on the other.
    const step = Math.max(reach, 2 * reach - Math.min(centre, total - centre)) / STEPS;
    // At a knuckle itself, the side of the lesser t counts: for a frame or the stem, the side under water.
    const own = centre < step ? chord(centre, centre + step) : chord(centre - step, centre);
    const taken = [0];
    for (const sense of [-1, 1]) {
      let [older, old] = [own, own];
      for (let count = 1; count <= STEPS; count += 1) {
        const along = centre + sense * count * step;
        const heading = chord(along - sense * step, along);
        if (along < 0 || along > total) break;
        if (Math.abs(heading - older) > KNUCKLE) {
          if (count > 1) taken.pop();
          break;
        }
        taken.push(sense * count);
        [older, old] = [old, heading];
      }
    }
    if (taken.length < 5) return own;
    const points = taken.map((count) => [count, pointAt(centre + count * step)] as const);
    const [dt = 0, dv = 0] = [0, 1].map((axis) =>
      fittedSlope(points.map(([count, point]) => [count, at(point, axis)])),
    );
    return degrees(Math.atan2(dv, dt));
  };
}

/** Tells whether an outline zigzags near `where`. A stem does so when the grid of the mesh does not follow it. */
export function isStepped({ t, v }: Outline, where: number, within: number): boolean {
  const headings = t.flatMap((to, point) => {
    const [rise, run] = [to - at(t, point - 1), at(v, point) - at(v, point - 1)];
    return Math.abs(to - where) <= within && Math.hypot(rise, run) > within / 1000
      ? degrees(Math.atan2(run, rise))
      : [];
  });
  const turns = headings
    .map((heading, index) => heading - at(headings, index - 1))
    .filter((turn) => Math.abs(turn) > KNUCKLE);
  return turns.filter((turn, index) => turn * at(turns, index - 1) < 0).length >= 3;
}
