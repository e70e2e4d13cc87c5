// Fair curves through the points of a table of offsets.
import { at, clamp } from "../mesh.ts";

/** Gives the index of the interval of ascending `knots` that contains `t`, or of the nearest one. */
export function intervalOf(knots: ArrayLike<number>, t: number): number {
  let [low, high] = [0, knots.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (at(knots, middle) <= t) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * Gives a fair curve through points, as a parabola between each two. Each takes its bend from the side where the bend is
 * steadier, so that a knuckle or the start of the flat of side sends no ripple along the curve, as it would in a spline.
 */
export function fairCurve(knots: readonly number[], values: readonly number[]): (t: number) => number {
  const slopes = knots
    .slice(1)
    .map((knot, index) => (at(values, index + 1) - at(values, index)) / (knot - at(knots, index)));
  const bendAt = (index: number): number =>
    (at(slopes, index) - at(slopes, index - 1)) / (at(knots, index + 1) - at(knots, index - 1));
  const bends = slopes.map((slope, index) => {
    const [before, after] = [bendAt(index), bendAt(index + 1)];
    const unevenness = (bend: number, beyond: number): number =>
      (Number.isNaN(beyond) ? Math.abs(before - after) : Math.abs(bend - beyond)) ** 2 + 1e-30;
    const [left, right] = [unevenness(before, bendAt(index - 1)), unevenness(after, bendAt(index + 2))];
    const blend = Number.isNaN(before + after)
      ? before || after || 0
      : (before * right + after * left) / (left + right);
    // Only at a crest may the curve pass beyond its two points.
    if (at(slopes, index - 1) * at(slopes, index + 1) < 0 && before * after > 0) return blend;
    const most = Math.abs(slope) / (at(knots, index + 1) - at(knots, index));
    return clamp(blend, -most, most);
  });
  const widthOf = (index: number): number => at(knots, index + 1) - at(knots, index);
  return (t) => {
    const index = intervalOf(knots, t);
    // Beside a flat, the curve runs into it at a tangent, which is seldom at a point.
    for (const sense of [-1, 1]) {
      if (slopes[index + sense] !== 0) continue;
      const [curved, flat] = sense > 0 ? [index, index + 1] : [index + 1, index];
      const arriving = at(slopes, index - sense) + sense * at(bends, index - sense) * widthOf(index - sense);
      const share = (2 * at(slopes, index)) / arriving;
      if (!(share > 0 && share < 1)) continue;
      const left = Math.max(1 - Math.abs(t - at(knots, curved)) / (share * widthOf(index)), 0);
      return at(values, flat) + (at(values, curved) - at(values, flat)) * left ** 2;
    }
    return (
      at(values, index) + (t - at(knots, index)) * (at(slopes, index) + at(bends, index) * (t - at(knots, index + 1)))
    );
  };
}

/** Gives the distance beyond the first of three points at which the parabola through them reaches zero, or Infinity. */
export function runOut([t0 = 0, t1 = NaN, t2 = NaN]: number[], [y0 = 0, y1 = NaN, y2 = NaN]: number[]): number {
  const [near, far] = [Math.abs(t1 - t0), Math.abs(t2 - t0)];
  const chord = (y1 - y0) / near;
  const bend = ((y2 - y1) / (far - near) - chord) / far || 0;
  const slope = chord - bend * near;
  // A hollow line that flattens just short of zero ends about where its tangent does.
  const root = slope ** 2 - 4 * bend * y0;
  return slope > 0 ? (2 * y0) / (slope + Math.sqrt(Math.max(root, 0))) : Infinity;
}
