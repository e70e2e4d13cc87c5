// A consequence assessment, against the same command in the last release.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { IS_TRIAL, type Measure } from "./measure.ts";
import { againstRelease, buildRelease, LAST_RELEASE } from "./release.ts";

const DRAFT = `format: 1
id: trial
title: A larger force outside the bow
changes:
  - { amend: nonbow-force, at: values/nonbow_force/cases/1/formula, old: 4.33 * C_C * D^0.64, new: 4.5 * C_C * D^0.64, reason: Trial. }
`;

/** Times the assessment of a published amendment and of a draft. The release and the draft are put in `folder`. */
export function measureConsequences(folder: string): Measure[] {
  const [release, data] = [buildRelease(LAST_RELEASE, folder), join(folder, "draft")];
  mkdirSync(join(data, "editions/bv"), { recursive: true });
  writeFileSync(join(data, "editions/bv/trial.yaml"), DRAFT);
  // A trial compares each edition with itself, which leaves nothing to assess.
  const requests = {
    "Consequences of ClassNK 2017": [IS_TRIAL ? "classnk@2017-07-01" : "classnk@2017-06-30", "classnk@2017-07-01"],
    "Consequences of a larger non-bow force": [IS_TRIAL ? "bv+trial" : "bv", "bv+trial", "--data", data],
  };
  return Object.entries(requests).map(([work, editions]) =>
    againstRelease(work, release, ["diff", ...editions, "--consequences", "--format", "json"], 3),
  );
}
