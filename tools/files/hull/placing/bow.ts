// Which end of a hull is the bow.
import type { Body } from "../geometry/body.ts";
import { endOf, type Outline, outlineAt, startOf, widestOf } from "../geometry/outline.ts";
import { at } from "../mesh.ts";
import type { Choice } from "../question.ts";

/** The waterline at a height and those above it, as long as they are whole: a deck may step, and then the cut ends early. */
function waterlinesFrom(body: Body, height: number): Outline[] {
  const [bottom, top] = body.heights;
  const heights = [1, 1.3, 1.6, 2, 2.5].map((times) => bottom + times * (height - bottom));
  const lines = heights.filter((_, index) => !(at(heights, index - 1) >= top)).flatMap((z) => body.waterline(z) ?? []);
  const [low] = lines;
  const slack = 0.02 * body.length;
  return lines.filter((line) => low && startOf(line) <= startOf(low) + slack && endOf(line) >= endOf(low) - slack);
}

/** Tells whether an end (0 for the lesser x) slopes like a bow ramp: by less than 45°, right up to the deck. */
function isRamp(body: Body, end: number): boolean {
  const [bottom, top] = body.heights;
  const [lower, upper] = [0.8, 0.95].map((share) => body.waterline(bottom + share * (top - bottom)));
  if (!lower || !upper) return false;
  const [aft, fore] = [startOf(lower) - startOf(upper), endOf(upper) - endOf(lower)];
  const [own, other] = end ? [fore, aft] : [aft, fore];
  return own > Math.max(0.15 * (top - bottom), other);
}

/**
 * Tells from the shape near the waterline at `height` whether the bow is at the greater x (1) or the lesser (−1).
 * Gives undefined if either end may be the bow.
 */
export function bowSense(body: Body, height: number): Choice<number> | undefined {
  const all = waterlinesFrom(body, height);
  const lines = all.slice(0, 2);
  const [low, high] = [all[0], all.at(-1)];
  // Without a waterline the draught is wrong, which is reported later.
  if (!low || !high) return { value: 1, because: "that is usual" };
  const breadth = (line: Outline, end: number, share: number): number =>
    outlineAt(line, end ? endOf(line) - share * body.length : startOf(line) + share * body.length) / widestOf(line);
  const isFlat = (line: Outline, end: number): boolean =>
    breadth(line, end, 0.002) > Math.max(0.15, 0.7 * breadth(line, end, 0.02));
  const isBlunt = (line: Outline, end: number): boolean =>
    isFlat(line, end) || breadth(line, end, 0.01) > Math.max(0.3, 0.8 * breadth(line, end, 0.03));
  const flat = [0, 1].map((end) => lines.some((line) => isFlat(line, end)));
  // A transom may also be curved, or well clear of the water.
  const [isSquareAft, isSquareForward] = flat.includes(true)
    ? flat
    : [0, 1].map((end) => all.some((line) => isBlunt(line, end)));
  if (isSquareAft !== isSquareForward) {
    // A landing craft's bow is as square as a transom, and so is that of some icebreakers.
    if (isRamp(body, isSquareAft ? 0 : 1)) return undefined;
    return { value: isSquareAft ? 1 : -1, because: "the other end has a transom" };
  }
  const [aft = 0, fore = 0] = [0, 1].map((end) =>
    lines.reduce((sum, line) => sum + breadth(line, end, 0.03) + breadth(line, end, 0.1), 0),
  );
  if (isSquareAft)
    return fore <= 0.7 * aft ? { value: 1, because: "that is usual, and that end is much the narrower" } : undefined;
  // Without a transom no single sign is reliable: an icebreaker's bow is often fuller than its stern. All must agree.
  const isFiner = fore <= 1.01 * aft;
  // Near the water a stern may slope more than a stem, but near the deck it does not.
  const below = all.at(-2) ?? low;
  const overhangsMore = endOf(high) - endOf(below) >= startOf(below) - startOf(high) - body.crack;
  const isOriginAtBow = Math.abs(endOf(low)) < 0.25 * body.length;
  if (!isFiner || !overhangsMore || isOriginAtBow) return undefined;
  return { value: 1, because: "that is usual, and the other end is neither finer nor more raked" };
}
