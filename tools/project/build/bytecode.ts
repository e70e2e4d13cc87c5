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
  - amend: nonbow-force
    at: values/nonbow_force/cases/1/formula
    old: 4.33 * C_C * D^0.64
    new: "4.5 * C_C * max(D, 12000)^0.64" # a little more
    reason: To see what it does.
`;

export const QUERY = ["query", "nonbow_force", "polar_class=PC5", "displacement=13687", "--rules"];

/** Writes an editor's folder with one draft, and gives the arguments of a query under it. */
export function draftQuery(folder: string): string[] {
  mkdirSync(join(folder, "editions/bv"), { recursive: true });
  writeFileSync(join(folder, "editions/bv/trial.yaml"), DRAFT);
  return [...QUERY, "bv@2026-01-01+trial", "--data", folder];
}

export async function writeBytecode(dist: string): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "icerules-build-"));
  try {
    const outfile = join(folder, "rehearse.cjs");
    await build({ entryPoints: [join(import.meta.dirname, "rehearse.ts")], outfile, bundle: true, platform: "node" });
    const runs = [
      ["program.cjs", "check", "examples/research-ship.yaml", "--rules", "bv"],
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
