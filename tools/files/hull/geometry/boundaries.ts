// The points of a waterline from which the rules set the boundaries of their areas. Each lies where the waterline is
// almost straight, so on a faceted hull it can jump by metres from one draught to the next. The points are therefore
// faired over the waterlines just above and below.
import { clamp } from "../mesh.ts";
import { Waterline } from "./waterline.ts";

/** Distances aft of the stem. */
export interface Boundaries {
  /** Where the waterline angle falls to 10°. */
  tenDegrees: number;
  /** Where the parallel side starts. */
  entrance: number;
  /** Where the parallel side ends. */
  run: number;
}

/** The waterlines that are faired over lie this share of the hull's length apart. */
const STEP = 1 / 1000;

function pointsOn(waterline: Waterline): Boundaries {
  const [entrance, run] = waterline.parallelSide();
  return { tenDegrees: waterline.fallingTo(10), entrance, run };
}

/**
 * Gives the faired points of a waterline. They are a weighted mean over four waterlines at fixed heights, whose
 * weights change gradually with the draught. A point that moves steadily with the draught is given exactly.
 */
export function boundariesOf(waterline: Waterline): Boundaries {
  const { body, height, stem, length } = waterline;
  const step = STEP * body.length;
  const faired = { tenDegrees: 0, entrance: 0, run: 0 };
  for (const offset of [-1, 0, 1, 2]) {
    const z = (Math.floor(height / step) + offset) * step;
    const outline = z > body.heights[0] && z < body.heights[1] ? body.waterline(z) : undefined;
    const near = outline && new Waterline(body, z, outline);
    // Next to a deck or the bottom, there is nothing to fair over.
    if (!near || Math.abs(near.length / length - 1) > 0.15) return pointsOn(waterline);
    const [points, weight] = [pointsOn(near), (2 - Math.abs(z - height) / step) / 4];
    for (const name of ["tenDegrees", "entrance", "run"] as const) {
      // The stem itself may jump, where the waterline leaves a bulb, but the points along the side do not move with it.
      faired[name] += weight * (points[name] === 0 ? 0 : points[name] + stem - near.stem);
    }
  }
  const within = (aft: number): number => clamp(aft, 0, length);
  return { tenDegrees: within(faired.tenDegrees), entrance: within(faired.entrance), run: within(faired.run) };
}
