// The effect of an amendment on a fleet.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { atMost, type Measure, pair, scaled } from "./measure.ts";
import { CLI, example, type Fields, runWithPeak } from "./process.ts";
import { againstRelease, buildRelease, FIRST_RELEASE } from "./release.ts";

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

/** Times `diff --ship` on a fleet, against the first release. The fleets and the release are put in `folder`. */
export function measureFleet(folder: string): Measure[] {
  const release = buildRelease(FIRST_RELEASE, folder);
  // The release refuses the inputs that came after it, so both read its own example.
  const ship = example("icebreaker.yaml", release.cli ? release.root : undefined);
  const [hundred = [], thousand = [], more = []] = [100, 1000, 3000].map((count) =>
    fleetOf(folder, ship, scaled(count)),
  );
  // Left to itself, Node lets garbage gather for thousands of ships. Under this cap, a run that keeps its ships dies.
  const capped = (args: string[]): ReturnType<typeof runWithPeak> =>
    runWithPeak(["--max-old-space-size=64", CLI, ...args]);
  const [few, many, most] = [capped(hundred), capped(thousand), capped(more)];
  return [
    againstRelease("Diff over 1,000 ships", release, thousand, 2),
    againstRelease("The same as JSON, with every effect traced,", release, [...thousand, "--format", "json"], 1),
    atMost("Diff over 1,000 ships against 100", pair(many.time, few.time, "ms"), many.time / few.time, 11),
    atMost("Peak memory for 3,000 ships against 1,000", pair(most.peak, many.peak, "MB"), most.peak / many.peak, 1.2),
  ];
}
