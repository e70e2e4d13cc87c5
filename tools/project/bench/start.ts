import { join } from "node:path";
import { draftQuery, QUERY } from "../build/bytecode.ts";
import { atMost, inTurns, type Measure, pair } from "./measure.ts";
import { CLI, run } from "./process.ts";

export async function measureStart(folder: string): Promise<Measure[]> {
  const drafted = draftQuery(join(folder, "data"));
  const { node, ours, draft } = await inTurns(21, {
    node: () => run(["-e", "0"]).time,
    ours: () => run([CLI, ...QUERY, "bv@2026-01-01"]).time,
    draft: () => run([CLI, ...drafted]).time,
  });
  return [
    atMost("Cold query against node -e 0", pair(ours, node, "ms"), ours / node, 3),
    atMost("The same with a draft under --data", pair(draft, node, "ms"), draft / node, 4),
  ];
}
