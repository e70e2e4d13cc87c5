// A sweep of the tonnes, against the same command in the last release.
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../files/disk/package.ts";
import { IS_TRIAL, type Measure } from "./measure.ts";
import { CLI, run } from "./process.ts";
import { againstRelease, buildRelease, LAST_RELEASE } from "./release.ts";

/** Times 101 spacings of the first design on the example hull. The release and the design are put in `folder`. */
export function measureSweep(folder: string): Measure[] {
  const [release, design] = [buildRelease(LAST_RELEASE, folder), join(folder, "design.yaml")];
  const hull = ["--hull", join(PACKAGE_ROOT, "examples/hull.csv"), "--draught", "6.5"];
  // The release has no panels, so both sweep the design that it writes.
  run([release.cli ?? CLI, "init", design, "--rules", "bv", "--class", "PC5", ...hull]);
  const over = `spacing=0.3..0.8:${IS_TRIAL ? 0.5 : 0.005}`;
  const args = ["sweep", "steel_mass", design, "--rules", "bv", "--over", over, "--format", "json"];
  return [againstRelease("Sweep of steel_mass over 101 points", release, args, 4)];
}
