// Runs of Node, timed from outside.
import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseShip } from "../../../engine/interpreter/index.ts";
import { PACKAGE_ROOT } from "../../files/disk/package.ts";

export type Fields = Record<string, unknown>;

export const CLI = join(PACKAGE_ROOT, "dist/cli.cjs");
const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

/** What one run of Node took, in milliseconds, and what it wrote to standard error. */
interface Outcome {
  time: number;
  messages: string;
  /** It was stopped at its time limit. */
  isStopped: boolean;
}

/** Runs Node to its end, or for at most `timeout` milliseconds. Its output goes to `outputFile`, or nowhere. */
export function run(args: readonly string[], outputFile?: string, timeout?: number): Outcome {
  const output = outputFile === undefined ? "ignore" : openSync(outputFile, "w");
  const start = performance.now();
  const { status, stderr, error } = spawnSync(process.execPath, args, {
    stdio: ["ignore", output, "pipe"],
    encoding: "utf8",
    // Settings such as extra certificates slow every start of Node, which would flatter the ratios.
    env: {},
    timeout,
    killSignal: "SIGKILL",
  });
  const time = performance.now() - start;
  if (output !== "ignore") closeSync(output);
  const isStopped = (error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT";
  // A crash also ends with status 1.
  if (!isStopped && (status === null || status === 2 || /^\s+at |fault of its own/m.test(stderr)))
    throw new Error(`node ${args.join(" ")} failed: ${stderr}`);
  return { time, messages: stderr, isStopped };
}

/** Runs Node to its end, and gives the milliseconds taken and its peak memory in MB. */
export function runWithPeak(args: readonly string[], outputFile?: string): { time: number; peak: number } {
  const { time, messages } = run(["--import", REPORT_PEAK, ...args], outputFile);
  return { time, peak: Number(/peak (\d+)/.exec(messages)?.[1]) / 1024 };
}

/** Reads an example ship as plain data, from the package or from another folder that has `examples`. */
export const example = (name: string, root = PACKAGE_ROOT): Fields =>
  parseShip(name, readFileSync(join(root, "examples", name), "utf8")).raw as Fields;
