// The geometry of a panel's members, which needs no loads and no scantlings.

import { across, type Beam, type Pair, type Panel } from "./model.ts";

export type Placed = Pick<Beam, "along" | "position">;

/** The time to solve a panel grows with the sixth power of its members, so there is a limit. */
const MOST_MEMBERS = 60;
/** Members that are closer than this, in m, are at the same place. */
const SAME_PLACE = 0.01;

const parallelTo = (beam: Placed, beams: readonly Placed[]): number[] =>
  beams.filter((other) => other !== beam && other.along === beam.along).map(({ position }) => position);

/** Counts the other beams that run the same way as this one, at the same place. */
export const othersAtSamePlace = (beam: Placed, beams: readonly Placed[]): number =>
  parallelTo(beam, beams).filter((position) => Math.abs(position - beam.position) < SAME_PLACE).length;

/** Gives the mean distance from a beam to its two neighbours, each of which is a beam or an edge of the panel. */
export function spacingOf(beam: Placed, beams: readonly Placed[], size: Pair): number {
  const others = parallelTo(beam, beams);
  const before = Math.max(0, ...others.filter((position) => position < beam.position));
  const after = Math.min(size[across(beam.along)], ...others.filter((position) => position > beam.position));
  return (after - before) / 2;
}

/** Gives the longest stretch of a beam that no other beam crosses. */
export function longestBay(beam: Placed, beams: readonly Placed[], size: Pair): number {
  const length = size[beam.along];
  const crossings = beams.filter(({ along, position }) => along !== beam.along && 0 < position && position < length);
  const supports = [...crossings.map(({ position }) => position).sort((a, b) => a - b), length];
  return Math.max(...supports.map((position, index) => position - (supports[index - 1] ?? 0)));
}

/** Says why a panel cannot be solved, or gives undefined if it can. */
export function faultOf({ beams, size, framesAlong }: Panel): string | undefined {
  if (beams.length > MOST_MEMBERS) return `The panel has more than ${MOST_MEMBERS} members.`;
  if (beams.some(({ along, position }) => position <= 0 || position >= size[across(along)]))
    return "A member lies outside the panel, or on its edge.";
  if (beams.some((beam) => othersAtSamePlace(beam, beams) > 0))
    return "Two members of the panel lie at the same place.";
  if (beams.every(({ along }) => along === framesAlong))
    return "No member of the panel runs across its ordinary frames.";
  return undefined;
}
