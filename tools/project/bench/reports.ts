// The memory that the report of a long ship takes, against the same report in the last release.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { longShip } from "./long-ship.ts";
import { faster, lacking, type Measure, pair, scaled, under } from "./measure.ts";
import { CLI, run, runWithPeak } from "./process.ts";
import { buildRelease, LAST_RELEASE } from "./release.ts";

/** The release needs minutes and gigabytes for the largest report, so it is stopped after this many times our own time. */
const PATIENCE = 2;

/** Measures three reports. The release, the ships and the reports are put in `folder`. */
export function measureReports(folder: string): Measure[] {
  const { cli } = buildRelease(LAST_RELEASE, folder);
  const argsFor = (members: number, report: string, ...flags: string[]): string[] => {
    const ship = join(folder, `report-${members}.json`);
    writeFileSync(ship, JSON.stringify(longShip(scaled(members), true)));
    return ["check", ship, "--rules", "bv", "--output", join(folder, report), ...flags];
  };
  const memory = (work: string, args: string[], limit: number): Measure => {
    const { peak } = runWithPeak([CLI, ...args]);
    const row = under(`${work}: peak memory, against commit ${LAST_RELEASE}`, peak, limit, "MB");
    if (!cli) return row;
    const before = runWithPeak([cli, ...args]).peak;
    return { ...row, figures: pair(peak, before, "MB"), result: `${row.result}, ${(peak / before).toFixed(2)}×` };
  };
  const largest = argsFor(20_000, "largest.docx");
  const { time, peak } = runWithPeak([CLI, ...largest]);
  const timeOfLargest = (work: string): Measure => {
    if (!cli) return lacking(work, LAST_RELEASE);
    const before = run([cli, ...largest], undefined, Math.ceil(PATIENCE * time));
    const row = faster(work, pair(time / 1000, before.time / 1000, "s"), before.time / time, 1);
    return before.isStopped ? { ...row, figures: `${row.figures} (stopped)`, result: `over ${row.result}` } : row;
  };
  return [
    memory("Word report of 2,000 members", argsFor(2000, "report.docx"), 350),
    memory("HTML report of 2,000 members with --all", argsFor(2000, "report.html", "--all"), 500),
    under("Word report of 20,000 members: peak memory", peak, 1000, "MB"),
    timeOfLargest(`Its time against commit ${LAST_RELEASE}`),
  ];
}
