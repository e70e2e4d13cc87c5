// Whether a hull is the right way up.
import type { Body } from "../geometry/body.ts";
import { tan } from "../geometry/direction.ts";
import { endOf, SEGMENT, startOf } from "../geometry/outline.ts";
import { at, middles } from "../mesh.ts";

/** Whether most sections amidships fail to reach the centreplane near their bottom, and near their top. */
function openEnds(body: Body): boolean[] {
  const sections = middles(body.ends[0] + 0.3 * body.length, body.ends[1] - 0.3 * body.length, 5).map((x) => {
    const segments = body.cutAt(x);
    const points: { z: number; y: number }[] = [];
    for (let index = 0; index < segments.length; index += SEGMENT)
      for (const end of [index, index + 2]) points.push({ z: at(segments, end), y: at(segments, end + 1) });
    const heights = points.map(({ z }) => z).sort((a, b) => a - b);
    const [bottom, top] = [at(heights, 0), at(heights, heights.length - 1)];
    const middle = points.filter(({ y }) => y <= 2 * body.seam);
    return [bottom, top].map((end) => !middle.some(({ z }) => Math.abs(z - end) < 0.4 * (top - bottom)));
  });
  return [0, 1].map((end) => sections.filter((section) => section[end]).length > sections.length / 2);
}

/**
 * How much the sections widen and narrow going up, as shares of the length. Level steps do not count, so neither do
 * decks, deckhouses and a flat bottom.
 */
function flareOf(body: Body): { widening: number; narrowing: number } {
  const sections = middles(...body.ends, 40);
  const flare = { widening: 0, narrowing: 0 };
  for (const { t, v } of sections.flatMap((x) => body.section(x)))
    for (let point = 1; point < t.length; point += 1) {
      const [rise, run] = [at(t, point) - at(t, point - 1), at(v, point) - at(v, point - 1)];
      if (rise > tan(10) * Math.abs(run))
        flare[run > 0 ? "widening" : "narrowing"] += Math.abs(run) / sections.length / body.length;
    }
  return flare;
}

/** Gives the evidence that a body's z axis points up, as a phrase, or undefined if it may be upside down. */
export function evidenceOfUpright(body: Body): string | undefined {
  const [isOpenBelow, isOpenAbove] = openEnds(body);
  if (isOpenBelow !== isOpenAbove)
    return isOpenAbove ? "the hull is open on that side, where the deck would be" : undefined;
  const [bottom, top] = body.heights;
  const { widening, narrowing } = flareOf(body);
  if (widening + narrowing > 1e-4) {
    // Most files have their origin at the keel, so its place decides how clear the shape must be.
    const margin = Math.abs(bottom) <= body.crack ? 1.2 : Math.abs(top) <= body.crack ? 10 : 2;
    return widening > margin * narrowing ? "the sections widen in that direction" : undefined;
  }
  const [low = 0, high = 0] = [0.01, 0.99].map((share) => {
    const line = body.waterline(bottom + share * (top - bottom));
    return line ? (endOf(line) - startOf(line)) / body.length : 0;
  });
  if (Math.abs(high - low) <= 0.01) return "that is usual, and the hull has the same shape either way up";
  return high > low ? "the ends overhang in that direction" : undefined;
}

/** The same for a hull that is faired through a table. It is always open at the top, so that proves nothing. */
export function evidenceOfUprightTable(body: Body): string | undefined {
  const { widening, narrowing } = flareOf(body);
  return narrowing > 2 * widening + 1e-4 ? undefined : "the table gives heights";
}
