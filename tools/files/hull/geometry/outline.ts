// The outer edge of a cut through the mesh. Only the outermost crossing counts, so it does not matter which way a
// facet faces, whether it is there twice, or what decks and bulkheads lie inside.
import { at, clamp } from "../mesh.ts";
import { intervalOf } from "../read/curve.ts";

/** Five numbers a segment: t and v at one end, t and v at the other, and the offset of its facet. */
export type Segments = number[];
export const SEGMENT = 5;

/** The greatest v for each t, as a line through points. Two points at one t make a step. */
export interface Outline {
  t: number[];
  v: number[];
  /** For the piece that ends at each point: the length of the segment that it is part of, and that one's facet. */
  size: number[];
  facet: number[];
}

/** Gives the outer outlines of a cut's segments. Gaps up to `crack` wide are bridged, and a wider one starts a new outline. */
export function outlinesOf(segments: Segments, crack: number): Outline[] {
  const ends = new Float64Array((2 * segments.length) / SEGMENT);
  for (let index = 0; index < ends.length; index += 1)
    ends[index] = at(segments, SEGMENT * (index >> 1) + 2 * (index & 1));
  ends.sort();
  const knots: number[] = [];
  for (const end of ends) if (!(end - at(knots, knots.length - 1) < 1e-6 * crack)) knots.push(end);
  const valueAt = (segment: number, t: number): number => {
    const share = (t - at(segments, segment)) / (at(segments, segment + 2) - at(segments, segment));
    return at(segments, segment + 1) + clamp(share, 0, 1) * (at(segments, segment + 3) - at(segments, segment + 1));
  };
  const outermost = new Int32Array(knots.length).fill(-1);
  const reached = new Float64Array(knots.length).fill(-Infinity);
  for (let segment = 0; segment < segments.length; segment += SEGMENT) {
    const from = Math.min(at(segments, segment), at(segments, segment + 2));
    const to = Math.max(at(segments, segment), at(segments, segment + 2));
    for (let piece = intervalOf(knots, from); at(knots, piece + 1) <= to; piece += 1) {
      const middle = (at(knots, piece) + at(knots, piece + 1)) / 2;
      const value = middle > from ? valueAt(segment, middle) : -Infinity;
      if (value > at(reached, piece)) {
        reached[piece] = value;
        outermost[piece] = segment;
      }
    }
  }
  const outlines: Outline[] = [];
  let line: Outline | undefined;
  for (let piece = 0; piece < knots.length; piece += 1) {
    const segment = at(outermost, piece);
    if (segment < 0) continue;
    const from = at(knots, piece);
    while (outermost[piece + 1] === segment) piece += 1;
    if (!line || from - at(line.t, line.t.length - 1) > crack) {
      line = { t: [], v: [], size: [], facet: [] };
      outlines.push(line);
    }
    const size = Math.sqrt(
      (at(segments, segment + 2) - at(segments, segment)) ** 2 +
        (at(segments, segment + 3) - at(segments, segment + 1)) ** 2,
    );
    const [first, to, last] = [valueAt(segment, from), at(knots, piece + 1), line.t.length - 1];
    if (!(Math.abs(from - at(line.t, last)) + Math.abs(first - at(line.v, last)) < 1e-6 * crack))
      addPoint(line, from, first, 0, -1);
    addPoint(line, to, valueAt(segment, to), size, at(segments, segment + 4));
  }
  return outlines;
}

function addPoint(line: Outline, t: number, v: number, size: number, facet: number): void {
  line.t.push(t);
  line.v.push(v);
  line.size.push(size);
  line.facet.push(facet);
}

/** Gives the least t of an outline. */
export const startOf = ({ t }: Outline): number => at(t, 0);
/** Gives the greatest t of an outline. */
export const endOf = ({ t }: Outline): number => at(t, t.length - 1);
/** Gives the greatest v of an outline. */
export const widestOf = ({ v }: Outline): number => v.reduce((most, each) => Math.max(most, each), -Infinity);

/** Gives an outline's v at `where`. Outside the outline, it gives v at the nearer end. */
export function outlineAt({ t, v }: Pick<Outline, "t" | "v">, where: number): number {
  const piece = intervalOf(t, where);
  const share = clamp((where - at(t, piece)) / (at(t, piece + 1) - at(t, piece)) || 0, 0, 1);
  return at(v, piece) + share * (at(v, piece + 1) - at(v, piece));
}

/** Gives the area between an outline and its t axis, optionally between two values of t. */
export function areaUnder({ t, v }: Pick<Outline, "t" | "v">, from = -Infinity, to = Infinity): number {
  let area = 0;
  for (let piece = 1; piece < t.length; piece += 1) {
    const [a, b] = [Math.max(at(t, piece - 1), from), Math.min(at(t, piece), to)];
    if (b <= a) continue;
    const share = ((a + b) / 2 - at(t, piece - 1)) / (at(t, piece) - at(t, piece - 1));
    area += (b - a) * (at(v, piece - 1) + share * (at(v, piece) - at(v, piece - 1)));
  }
  return area;
}

/** Gives the t at which an outline first reaches `value`, coming from its start (`sense` 1) or from its end (−1). */
export function firstReaching({ t, v }: Outline, value: number, sense: 1 | -1): number {
  const point = sense > 0 ? v.findIndex((each) => each >= value) : v.findLastIndex((each) => each >= value);
  const share = (at(v, point) - value) / (at(v, point) - at(v, point - sense));
  return at(t, point) + (share * (at(t, point - sense) - at(t, point)) || 0);
}
