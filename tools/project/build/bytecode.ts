// Node compiles a function when it is first called, so a bundle's bytecode is taken after a run like a user's.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { PACKAGE_ROOT } from "../../files/disk/package.ts";

const DRAFT = `format: 1
id: trial
title: A trial
changes:
  - amend: transverse-plating
    at: values/transverse_net_thickness/where/b/formula
    old: min(patch_height, span - spacing / 4)
    new: "min(1.1 * patch_height, span - spacing / 4)" # a little more
    reason: To see what it does.
  - { amend: class_factors, row: PC1, column: C_L, old: 7.46, new: 7.5, reason: Likewise. }
`;

const PLATE =
  "polar_class=PC3 displacement=9000 area=Mi spacing=0.4 span=2 yield_stress=355 framing_angle=90 protected=yes";

function draftQuery(folder: string): string[] {
  mkdirSync(join(folder, "editions/bv"), { recursive: true });
  writeFileSync(join(folder, "editions/bv/trial.yaml"), DRAFT);
  return ["query", "required_thickness", ...PLATE.split(" "), "--rules", "bv+trial", "--data", folder];
}

export async function writeBytecode(dist: string): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "icerules-build-"));
  try {
    const outfile = join(folder, "rehearse.cjs");
    await build({ entryPoints: [join(import.meta.dirname, "rehearse.ts")], outfile, bundle: true, platform: "node" });
    const runs = [
      ["program.cjs", "check", "examples/research-ship.yaml", "--rules", "bv"],
      ["program.cjs", "diff", "classnk@2017-06-30", "classnk@2017-07-01", "--ship", "examples/icebreaker.yaml"],
      ["query.cjs", ...draftQuery(folder)],
    ];
    // A run that fails, as on unsound data, only leaves less bytecode.
    for (const [bundle = "", ...args] of runs) {
      const env = { ...process.env, NODE_OPTIONS: "", BUNDLE: join(dist, bundle) };
      spawnSync(process.execPath, [outfile, ...args], { cwd: PACKAGE_ROOT, env, stdio: "ignore" });
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
