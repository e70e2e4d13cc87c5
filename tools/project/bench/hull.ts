import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { binaryStl, halfHull, mirrored } from "./exact-hull.ts";
import { IS_TRIAL, inTurns, type Measure, under } from "./measure.ts";
import { CLI, runWithPeak } from "./process.ts";

const HULL = { length: 120, breadth: 22, draught: 7.5, depth: 11, entrance: 32, rake: 28 };

/** Times the measuring of a hull with a million facets, which is put in `folder`. */
export async function measureHull(folder: string): Promise<Measure[]> {
  const file = join(folder, "million.stl");
  // Two sides, 250 strips of 1,000 panels, and two facets a panel.
  writeFileSync(file, binaryStl(mirrored(halfHull(HULL, IS_TRIAL ? 40 : 998, IS_TRIAL ? 10 : 249))));
  let peak = 0;
  const job = (): number => {
    const used = runWithPeak([CLI, "hull", file, "--draught", "7.5"]);
    peak = Math.max(peak, used.peak);
    return used.time / 1000;
  };
  const { seconds } = await inTurns(3, { seconds: job });
  return [under("Hull of a million facets", seconds, 8, "s"), under("Peak memory for that hull", peak, 1000, "MB")];
}
