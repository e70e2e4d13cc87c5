// Measures the built package against its targets. Each figure is a ratio of two runs made side by side.
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { columns } from "../../documents/writers/columns.ts";
import { measureApi } from "./api.ts";
import { measureConsequences } from "./consequences.ts";
import { measureFleet } from "./fleet.ts";
import { measureFormulas } from "./formulas.ts";
import { measureHull } from "./hull.ts";
import { IS_TRIAL, type Measure } from "./measure.ts";
import { measureMembers } from "./members.ts";
import { measurePanel } from "./panel.ts";
import { measureReports } from "./reports.ts";
import { measureStart } from "./start.ts";
import { measureSweep } from "./sweep.ts";

const PARTS: Record<string, (folder: string) => Measure[] | Promise<Measure[]>> = {
  formulas: measureFormulas,
  start: measureStart,
  members: measureMembers,
  fleet: measureFleet,
  hull: measureHull,
  panel: measurePanel,
  api: measureApi,
  consequences: measureConsequences,
  sweep: measureSweep,
  reports: measureReports,
};

/** A part that fails is a missed row, so that the figures of the other parts are not lost. */
async function rowsOf(name: string, folder: string): Promise<Measure[]> {
  const start = performance.now();
  process.stderr.write(`Measuring ${name}… `);
  try {
    return (await PARTS[name]?.(folder)) ?? [];
  } catch (error) {
    console.error(error);
    return [{ work: name, figures: "", result: "failed to run", target: "", met: false }];
  } finally {
    process.stderr.write(`${Math.round((performance.now() - start) / 1000)} s\n`);
  }
}

const asked = process.argv.slice(2).filter((word) => word !== "--trial");
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`The benchmark has no part "${unknown}". Choose from: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}
const folder = mkdtempSync(join(tmpdir(), "icerules-bench-"));
const measures: Measure[] = [];
try {
  for (const name of new Set(asked.length > 0 ? asked : Object.keys(PARTS))) {
    const own = await rowsOf(name, folder);
    measures.push(...own.map((row) => (IS_TRIAL && row.target ? { ...row, met: undefined } : row)));
  }
} finally {
  rmSync(folder, { recursive: true });
}
const rows = measures.map(({ work, figures, result, target, met }) => [
  work,
  figures,
  result,
  target,
  met === undefined ? "NOT MEASURED" : met ? "met" : "MISSED",
]);
console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
console.log(columns([["Work", "Figures", "Result", "Target", ""], ...rows], { width: 160, indent: "" }).join("\n"));
process.exitCode = measures.every(({ met }) => met !== false) ? 0 : 1;
