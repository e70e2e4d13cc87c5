// The earlier releases, built from git's history.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { PACKAGE_ROOT } from "../../files/disk/package.ts";
import { faster, lacking, type Measure, pair } from "./measure.ts";
import { CLI, run } from "./process.ts";

export const FIRST_RELEASE = "3f45690";
export const LAST_RELEASE = "dc60063";

const BUILD_SCRIPTS = { [FIRST_RELEASE]: "tools/build/build.ts", [LAST_RELEASE]: "tools/project/build/build.ts" };

export interface Release {
  commit: string;
  root: string;
  /** The file of its command line. It is absent where git's history does not have the commit. */
  cli?: string;
}

/** Builds a release under `folder`, unless that has been done. Returns where it is. */
export function buildRelease(commit: keyof typeof BUILD_SCRIPTS, folder: string): Release {
  const root = join(folder, commit);
  const release = { commit, root, cli: join(root, "dist/cli.cjs") };
  if (existsSync(release.cli)) return release;
  const archive = spawnSync("git", ["archive", "--format=zip", commit], { cwd: PACKAGE_ROOT, maxBuffer: 2 ** 28 });
  if (archive.status !== 0) return { commit, root };
  for (const [name, bytes] of Object.entries(
    unzipSync(archive.stdout, { filter: (file) => !file.name.endsWith("/") }),
  )) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), bytes);
  }
  symlinkSync(realpathSync(join(PACKAGE_ROOT, "node_modules")), join(root, "node_modules"), "junction");
  const { status, stderr } = spawnSync(process.execPath, ["--import", "tsx", BUILD_SCRIPTS[commit]], { cwd: root });
  if (status !== 0) throw new Error(`Commit ${commit} does not build: ${stderr}`);
  return release;
}

/** Runs one command here and in a release, and returns the row of their times. Each takes seconds, so it is run once. */
export function againstRelease(
  what: string,
  { commit, cli }: Release,
  args: readonly string[],
  least: number,
): Measure {
  const work = `${what} against commit ${commit}`;
  if (!cli) return lacking(work, commit);
  const [now, before] = [run([CLI, ...args]).time / 1000, run([cli, ...args]).time / 1000];
  return faster(work, pair(now, before, "s"), before / now, least);
}
