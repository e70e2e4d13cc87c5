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
import type { Measure } from "./measure.ts";
import { measureMembers } from "./members.ts";
import { measurePanel } from "./panel.ts";
import { measureStart } from "./start.ts";

const PARTS = {
  formulas: measureFormulas,
  start: measureStart,
  members: measureMembers,
  fleet: measureFleet,
  hull: measureHull,
  panel: measurePanel,
  api: measureApi,
  consequences: measureConsequences,
};
const asked = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "icerules-bench-"));
const measures: Measure[] = [];
try {
  for (const [name, measure] of Object.entries(PARTS).filter(([each]) => asked.length === 0 || asked.includes(each))) {
    process.stderr.write(`Measuring ${name}…\n`);
    measures.push(...(await measure(folder)));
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
console.log(columns([["Work", "Times", "Result", "Target", ""], ...rows], { width: 130, indent: "" }).join("\n"));
process.exitCode = measures.length > 0 && measures.every(({ met }) => met !== false) ? 0 : 1;
