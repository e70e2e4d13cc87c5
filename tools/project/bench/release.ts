import { spawnSync } from "node:child_process";
import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { PACKAGE_ROOT } from "../../files/disk/package.ts";

/** Builds an earlier commit in the folder `root`, by its build `script`. Returns false where git has no history. */
export function buildRelease(commit: string, script: string, root: string): boolean {
  const archive = spawnSync("git", ["archive", "--format=zip", commit], { cwd: PACKAGE_ROOT, maxBuffer: 2 ** 28 });
  if (archive.status !== 0) return false;
  for (const [name, bytes] of Object.entries(
    unzipSync(archive.stdout, { filter: (file) => !file.name.endsWith("/") }),
  )) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), bytes);
  }
  symlinkSync(realpathSync(join(PACKAGE_ROOT, "node_modules")), join(root, "node_modules"), "junction");
  const { status, stderr } = spawnSync(process.execPath, ["--import", "tsx", script], { cwd: root });
  if (status !== 0) throw new Error(`Commit ${commit} does not build: ${stderr}`);
  return true;
}
