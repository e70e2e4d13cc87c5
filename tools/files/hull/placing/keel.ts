// The line of the keel amidships, which gives the baseline and shows a trim.
import type { Body } from "../geometry/body.ts";
import { degrees } from "../geometry/direction.ts";
import { firstReaching, type Outline, outlineAt, startOf, widestOf } from "../geometry/outline.ts";
import { at, middles } from "../mesh.ts";

export interface Keel {
  /** Its height amidships. */
  height: number;
  /** Its lowest and highest point over the middle of the hull. */
  range: [number, number];
  /** In degrees, rising towards the greater x. It is undefined if the keel is not straight. */
  slope?: number;
}

const median = (values: number[]): number =>
  at(
    values.toSorted((a, b) => a - b),
    values.length >> 1,
  );

/** The height of a section's bottom on the centreline, without a box keel or gondola that is merged with it. */
function bottomOf(section: Outline, crack: number): number {
  const [lowest, widest] = [startOf(section), widestOf(section)];
  const [inner, outer] = [firstReaching(section, 0.35 * widest, 1), firstReaching(section, 0.45 * widest, 1)];
  const bottom = inner - 3.5 * (outer - inner);
  if (bottom - lowest <= crack) return lowest;
  // Under a flat or rising bottom, an appendage is about as wide halfway down as at its root. A V section is not.
  const [halfway, root] = [0.5, 0.9].map((share) => outlineAt(section, lowest + share * (bottom - lowest))) as [
    number,
    number,
  ];
  return halfway >= 0.75 * root ? bottom : lowest;
}

/** Fits a line to the keel by medians, so that a dome, a skeg or a cut-up on part of the length does not move it. */
export function keelOf(body: Body): Keel {
  const [aft, fore] = body.ends;
  const points = middles(aft + 0.25 * body.length, fore - 0.25 * body.length, 21).flatMap((x) => {
    const parts = body.section(x);
    const widest = Math.max(...parts.map(widestOf));
    const section = parts.find((part) => widestOf(part) > 0.5 * widest);
    return section ? { x: x - (aft + fore) / 2, z: bottomOf(section, body.crack) } : [];
  });
  const heights = points.map(({ z }) => z);
  if (points.length < 2) return { height: 0, range: [0, 0] };
  const slope = median(
    points.slice(1).map(({ x, z }, index) => (z - at(heights, index)) / (x - (points[index]?.x ?? 0))),
  );
  const height = median(points.map(({ x, z }) => z - slope * x));
  const onLine = points.filter(({ x, z }) => Math.abs(z - height - slope * x) <= body.crack / 2);
  const range: Keel["range"] = [Math.min(...heights), Math.max(...heights)];
  return onLine.length > points.length / 2
    ? { height, range, slope: degrees(Math.atan(slope)) }
    : { height: median(heights), range };
}

/** Whether a straight keel slopes by enough to change what is measured. */
export const isSloping = ({ slope = 0 }: Keel): boolean => Math.abs(slope) > 0.1;
