import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import { parseShip } from "../../../engine/interpreter/index.ts";
import { PACKAGE_ROOT } from "../../files/disk/package.ts";
import { atMost, figure, inTurns, type Measure } from "./measure.ts";

type Fields = Record<string, unknown>;

export const CLI = join(PACKAGE_ROOT, "dist/cli.cjs");
export const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

/** Runs Node to its end, and gives the milliseconds taken and what it wrote to standard error. */
export function run(args: readonly string[]): { time: number; messages: string } {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
    // Settings such as extra certificates slow every start of Node, which would flatter the ratios.
    env: {},
  });
  if (status === null || status === 2) throw new Error(`node ${args.join(" ")} failed: ${stderr}`);
  return { time: performance.now() - start, messages: stderr };
}

/** In MB, from the messages of a run with REPORT_PEAK. */
export const peakIn = (messages: string): number => Number(/peak (\d+)/.exec(messages)?.[1]) / 1024;

const example = (name: string): Fields =>
  parseShip(name, readFileSync(join(PACKAGE_ROOT, "examples", name), "utf8")).raw as Fields;

export async function measureStart(): Promise<Measure[]> {
  const query = [CLI, "query", "nonbow_force", "polar_class=PC5", "displacement=13687", "--rules", "bv@2026-01-01"];
  const { node, ours } = await inTurns(21, { node: () => run(["-e", "0"]).time, ours: () => run(query).time });
  return [atMost("Cold query against node -e 0", `${figure(ours)} ms, ${figure(node)} ms`, ours / node, 5)];
}

export async function measureMembers(folder: string): Promise<Measure[]> {
  const ship = example("research-ship.yaml");
  let peak = 0;
  const job = (count: number): (() => number) => {
    const grown = (list: string): Fields[] => {
      const members = ship[list] as Fields[];
      return Array.from({ length: count / 2 }, (_, n) => ({
        ...members[n % members.length],
        id: `${list}-${n}`,
        span: 1.5 + (n % 97) / 100,
      }));
    };
    const file = join(folder, `members-${count}.yaml`);
    writeFileSync(
      file,
      stringify({ ...ship, plates: grown("plates"), frames: grown("frames") }, { aliasDuplicateObjects: false }),
    );
    return () => {
      const { time, messages } = run([
        "--import",
        REPORT_PEAK,
        CLI,
        "check",
        file,
        "--rules",
        "bv",
        "--format",
        "json",
      ]);
      peak = Math.max(peak, peakIn(messages));
      return time;
    };
  };
  const { few, many } = await inTurns(3, { few: job(2000), many: job(20000) });
  return [
    atMost("Check of 20,000 members against 2,000", `${figure(many)} ms, ${figure(few)} ms`, many / few, 10),
    {
      work: "Peak memory for 20,000 members",
      figures: "",
      result: `${figure(peak)} MB`,
      target: "< 500 MB",
      met: peak < 500,
    },
  ];
}

export async function measureFleet(folder: string): Promise<Measure[]> {
  const ship = example("icebreaker.yaml");
  const job = (count: number): (() => number) => {
    const fleet = join(folder, `fleet-${count}`);
    mkdirSync(fleet);
    for (let n = 0; n < count; n += 1) {
      writeFileSync(
        join(fleet, `${n}.json`),
        JSON.stringify({ ...ship, name: `Ship ${n}`, displacement: 9000 + 7 * n }),
      );
    }
    return () => run([CLI, "diff", "classnk@2017-06-30", "classnk@2017-07-01", "--ship", fleet]).time;
  };
  const { few, many } = await inTurns(1, { few: job(100), many: job(1000) });
  return [atMost("Diff over 1,000 ships against 100", `${figure(many)} ms, ${figure(few)} ms`, many / few, 11)];
}
