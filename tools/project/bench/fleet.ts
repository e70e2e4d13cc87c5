import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../files/disk/package.ts";
import { atMost, faster, inTurns, type Measure, pair } from "./measure.ts";
import { CLI, example, type Fields, peakIn, REPORT_PEAK, run } from "./process.ts";
import { buildRelease } from "./release.ts";

const RELEASE = "3f45690";

/** The arguments that compare that many variants of a ship. */
function fleetOf(folder: string, ship: Fields, count: number): string[] {
  const fleet = join(folder, `fleet-${count}`);
  mkdirSync(fleet);
  for (let n = 0; n < count; n += 1) {
    const displacement = 9000 + 7 * (n % 1000) + Math.floor(n / 1000);
    writeFileSync(join(fleet, `${n}.json`), JSON.stringify({ ...ship, name: `Ship ${n}`, displacement }));
  }
  return ["diff", "classnk@2017-06-30", "classnk@2017-07-01", "--ship", fleet];
}

export async function measureFleet(folder: string): Promise<Measure[]> {
  const release = join(folder, "release");
  const isBuilt = buildRelease(RELEASE, "tools/build/build.ts", release);
  // The release refuses the inputs that came after it, so both read its own example.
  const ship = example("icebreaker.yaml", isBuilt ? release : PACKAGE_ROOT);
  const [hundred = [], thousand = [], more = []] = [100, 1000, 3000].map((count) => fleetOf(folder, ship, count));
  const released = (args: string[]): number =>
    isBuilt ? run([join(release, "dist/cli.cjs"), ...args]).time : Number.NaN;
  const inFull = [...thousand, "--format", "json"];
  const { few, many, before } = await inTurns(5, {
    few: () => run([CLI, ...hundred]).time,
    many: () => run([CLI, ...thousand]).time,
    before: () => released(thousand),
  });
  const { full, fullBefore } = await inTurns(3, {
    full: () => run([CLI, ...inFull]).time,
    fullBefore: () => released(inFull),
  });
  // Left to itself, Node lets garbage gather for thousands of ships. Under this cap, a run that keeps its ships dies.
  const peak = (args: string[]): number =>
    peakIn(run(["--max-old-space-size=64", "--import", REPORT_PEAK, CLI, ...args]).messages);
  const [lesser, greater] = [peak(thousand), peak(more)];
  const against = (work: string, now: number, then: number, least: number): Measure => ({
    ...faster(work, pair(now, then, "ms"), then / now, least),
    ...(!isBuilt && { figures: `git's history lacks ${RELEASE}`, result: "", met: undefined }),
  });
  return [
    against(`Diff over 1,000 ships against commit ${RELEASE}`, many, before, 2),
    against("The same as JSON, with every effect traced", full, fullBefore, 1),
    atMost("Diff over 1,000 ships against 100", pair(many, few, "ms"), many / few, 11),
    atMost("Peak memory for 3,000 ships against 1,000", pair(greater, lesser, "MB"), greater / lesser, 1.2),
  ];
}
