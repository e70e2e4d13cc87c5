import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { atMost, inTurns, type Measure, pair } from "./measure.ts";
import { CLI, run } from "./process.ts";

const QUERY = ["query", "nonbow_force", "polar_class=PC5", "displacement=13687", "--rules"];

/** The two changes of docs/write-an-amendment.md. */
const DRAFT = `format: 1
id: trial
title: New ice trials
changes:
  - { amend: class_factors, row: PC5, column: C_C, old: 3.1, new: 3.3, reason: New ice trials. }
  - amend: nonbow-force
    at: values/nonbow_force/cases/1/formula
    old: 4.33 * C_C * D^0.64
    new: 4.5 * C_C * D^0.64
    reason: New ice trials.
`;

/** Times a query from a cold start, with and without a draft. The draft is put in `folder`. */
export async function measureStart(folder: string): Promise<Measure[]> {
  const data = join(folder, "data");
  mkdirSync(join(data, "editions/bv"), { recursive: true });
  writeFileSync(join(data, "editions/bv/trial.yaml"), DRAFT);
  const { node, ours, draft } = await inTurns(31, {
    node: () => run(["-e", "0"]).time,
    ours: () => run([CLI, ...QUERY, "bv@2026-01-01"]).time,
    draft: () => run([CLI, ...QUERY, "bv@2026-01-01+trial", "--data", data]).time,
  });
  return [
    atMost("Cold query against node -e 0", pair(ours, node, "ms"), ours / node, 5),
    atMost("The same with a draft under --data", pair(draft, node, "ms"), draft / node, 15),
  ];
}
