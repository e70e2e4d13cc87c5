// A consequence assessment, against the same command in the last release.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { faster, inTurns, type Measure, pair } from "./measure.ts";
import { CLI, run } from "./process.ts";
import { buildRelease } from "./release.ts";

const RELEASE = "dc60063";
const DRAFT = `format: 1
id: trial
title: A larger force outside the bow
changes:
  - { amend: nonbow-force, at: values/nonbow_force/cases/1/formula, old: 4.33 * C_C * D^0.64, new: 4.5 * C_C * D^0.64, reason: Trial. }
`;

/** Times the assessment of a published amendment and of a draft. The release and the draft are put in `folder`. */
export async function measureConsequences(folder: string): Promise<Measure[]> {
  const [release, data] = [join(folder, `consequences-${RELEASE}`), join(folder, "draft")];
  const isBuilt = buildRelease(RELEASE, "tools/project/build/build.ts", release);
  mkdirSync(join(data, "editions/bv"), { recursive: true });
  writeFileSync(join(data, "editions/bv/trial.yaml"), DRAFT);
  const requests = {
    "Consequences of ClassNK 2017": ["classnk@2017-06-30", "classnk@2017-07-01"],
    "Consequences of a larger non-bow force": ["bv", "bv+trial", "--data", data],
  };
  const measures: Measure[] = [];
  for (const [work, editions] of Object.entries(requests)) {
    const timeOf = (cli: string) => (): number =>
      run([cli, "diff", ...editions, "--consequences", "--format", "json"]).time / 1000;
    if (isBuilt) {
      const { now, before } = await inTurns(3, { now: timeOf(CLI), before: timeOf(join(release, "dist/cli.cjs")) });
      measures.push(faster(work, pair(now, before, "s"), before / now, 3));
    } else measures.push({ work, figures: "", result: `needs commit ${RELEASE}`, target: "≥ 3×" });
  }
  return measures;
}
