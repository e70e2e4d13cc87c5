import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { binaryStl, halfHull, mirrored } from "./exact-hull.ts";
import { inTurns, type Measure, under } from "./measure.ts";
import { CLI, peakIn, REPORT_PEAK, run } from "./process.ts";

const HULL = { length: 120, breadth: 22, draught: 7.5, depth: 11, entrance: 32, rake: 28 };

export async function measureHull(folder: string): Promise<Measure[]> {
  const file = join(folder, "million.stl");
  // Two sides, 250 strips of 1,000 panels, and two facets a panel.
  writeFileSync(file, binaryStl(mirrored(halfHull(HULL, 998, 249))));
  let peak = 0;
  const job = (): number => {
    const { time, messages } = run(["--import", REPORT_PEAK, CLI, "hull", file, "--draught", "7.5"]);
    peak = Math.max(peak, peakIn(messages));
    return time / 1000;
  };
  const { seconds } = await inTurns(3, { seconds: job });
  return [under("Hull of a million facets", seconds, 8, "s"), under("Peak memory for that hull", peak, 1000, "MB")];
}
