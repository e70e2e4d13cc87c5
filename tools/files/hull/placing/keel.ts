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
  isStraight: boolean;
  /** In degrees, rising towards the greater x. */
  slope: number;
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
  if (points.length < 2) return { height: 0, range: [0, 0], isStraight: false, slope: 0 };
  const slope = median(
    points.slice(1).map(({ x, z }, index) => (z - at(heights, index)) / (x - (points[index]?.x ?? 0))),
  );
  const height = median(points.map(({ x, z }) => z - slope * x));
  const onLine = points.filter(({ x, z }) => Math.abs(z - height - slope * x) <= body.crack / 2);
  const range: Keel["range"] = [Math.min(...heights), Math.max(...heights)];
  if (onLine.length > points.length / 2) return { height, range, isStraight: true, slope: degrees(Math.atan(slope)) };
  // A keel that is faired through a table, or slightly curved, slopes if it rises about equally in both halves.
  const third = Math.ceil(points.length / 3);
  const [low, high] = [points.slice(0, third), points.slice(-third)];
  const rise = median(high.map(({ z }) => z)) - median(low.map(({ z }) => z));
  const bend = median(heights) - median(low.map(({ z }) => z)) - rise / 2;
  const run = median(high.map(({ x }) => x)) - median(low.map(({ x }) => x));
  const isSteady = Math.abs(bend) < 0.25 * Math.abs(rise) && Math.abs(rise) > 4 * body.crack;
  return { height: median(heights), range, isStraight: false, slope: isSteady ? degrees(Math.atan(rise / run)) : 0 };
}

/** Whether a keel slopes by enough to change what is measured. */
export const isSloping = ({ slope }: Keel): boolean => Math.abs(slope) > 0.1;
