// Runs of Node, timed from outside.
import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseShip } from "../../../engine/interpreter/index.ts";
import { PACKAGE_ROOT } from "../../files/disk/package.ts";

export type Fields = Record<string, unknown>;

export const CLI = join(PACKAGE_ROOT, "dist/cli.cjs");
export const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

/** Runs Node to its end, and gives the milliseconds taken and what it wrote to standard error. */
export function run(args: readonly string[], outputFile?: string): { time: number; messages: string } {
  const output = outputFile === undefined ? "ignore" : openSync(outputFile, "w");
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    stdio: ["ignore", output, "pipe"],
    encoding: "utf8",
    // Settings such as extra certificates slow every start of Node, which would flatter the ratios.
    env: {},
  });
  const time = performance.now() - start;
  if (output !== "ignore") closeSync(output);
  // A crash also ends with status 1.
  if (status === null || status === 2 || /^\s+at /m.test(stderr))
    throw new Error(`node ${args.join(" ")} failed: ${stderr}`);
  return { time, messages: stderr };
}

/** In MB, from the messages of a run with REPORT_PEAK. */
export const peakIn = (messages: string): number => Number(/peak (\d+)/.exec(messages)?.[1]) / 1024;

export const example = (name: string, root = PACKAGE_ROOT): Fields =>
  parseShip(name, readFileSync(join(root, "examples", name), "utf8")).raw as Fields;
