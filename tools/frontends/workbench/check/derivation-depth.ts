import type { Step } from "../../../../engine/answers/explain/index.ts";

/** About a screenful of steps. */
const MOST_SHOWN = 14;

/** How many levels of a derivation to open at first. */
export function openingDepth(step: Step): number {
  let level = step.uses;
  let [depth, shown] = [1, level.length];
  while (level.length > 0) {
    level = level.flatMap(({ uses }) => uses);
    shown += level.length;
    if (shown > MOST_SHOWN) break;
    depth += 1;
  }
  return depth;
}
