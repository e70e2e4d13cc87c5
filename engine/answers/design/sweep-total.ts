// A sweep of a figure of the whole ship that no rulebook holds, and that the caller works out at each point.

import type { Ship } from "../../interpreter/2-validate/ship/read.ts";
import type { RuleData } from "../../interpreter/6-select/rule-data.ts";
import { withGiven } from "../result/given.ts";
import { type Remark, remarkLine } from "../result/result.ts";
import { EDITION } from "./axis.ts";
import { type Edition, editionOf, type Remarks, remarksOf } from "./basis.ts";
import {
  editionKey,
  gridOf,
  type Point,
  readAxes,
  type SweepOptions,
  type SweepResult,
  verdictOfPoints,
} from "./sweep.ts";

export interface Total {
  name: string;
  title: string;
  unit: string;
  /** The kinds whose members take an input that is swept or given. */
  kinds: readonly string[];
  at(ship: Ship, rules: string): Promise<Pick<Point, "value" | "status" | "reason"> & { basis: Edition & Remarks }>;
}

export async function sweepTotal(data: RuleData, total: Total, options: SweepOptions): Promise<SweepResult> {
  const { vocabulary } = data;
  const { ship, given = {} } = options;
  const kinds = total.kinds.flatMap((id) => vocabulary.kinds.get(id) ?? []);
  const axes = readAxes(data, kinds, options);
  const [points, editions, remarks] = [[] as Point[], new Map<string, Edition>(), new Map<string, Remark>()];
  for (const at of gridOf(axes)) {
    const { [EDITION]: rules = options.rules, ...inputs } = Object.fromEntries(
      axes.map(({ name }, index) => [name, at[index]]),
    );
    const { basis, ...point } = await total.at(
      withGiven(vocabulary, ship, kinds, { ...given, ...inputs }),
      String(rules),
    );
    points.push({ subject: vocabulary.root.id, at, ...point });
    if (!editions.has(editionKey(basis))) editions.set(editionKey(basis), editionOf(basis));
    for (const each of basis.remarks) remarks.set(remarkLine(each), each);
  }
  return {
    name: total.name,
    title: total.title,
    unit: total.unit,
    is_check: false,
    ship: ship?.name,
    given: { ...given },
    editions: [...editions.values()],
    verdict: verdictOfPoints(points),
    over: axes,
    points,
    warnings: [],
    ...remarksOf([...remarks.values()]),
  };
}
