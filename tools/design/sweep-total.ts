// A sweep of a figure of the whole ship that no rulebook defines, and that the caller works out at each point.

import { type Given, withGiven } from "../../engine/answers/result/index.ts";
import type { RuleData, Ship } from "../../engine/interpreter/index.ts";
import { tooManyPoints } from "./axis.ts";
import type { Edition, Remarks } from "./basis.ts";
import { gridOf, type Point, readAxes, Sweeping, type SweepOptions, type SweepResult } from "./sweep.ts";

export interface Total {
  name: string;
  title: string;
  unit: string;
  /** The kinds whose members take an input that is swept or given. */
  kinds: readonly string[];
  /** The most points that it is worked out at, and the sentence that says why. */
  limit: { points: number; why: string };
  /** `ship` already has the `given` inputs of the point. */
  at(
    ship: Ship,
    rules: string,
    given: Given,
  ): Promise<Pick<Point, "value" | "status" | "reason"> & { basis: Edition & Remarks }>;
}

/** Works a total out at each point of a sweep, and returns the points as any sweep does. */
export async function sweepTotal(data: RuleData, total: Total, options: SweepOptions): Promise<SweepResult> {
  const { vocabulary } = data;
  const kinds = total.kinds.flatMap((id) => vocabulary.kinds.get(id) ?? []);
  const axes = readAxes(data, kinds, options);
  const count = axes.reduce((product, { values }) => product * values.length, 1);
  const { points: most, why } = total.limit;
  if (count > most) throw tooManyPoints(count, `${why} Use longer steps, or fewer values.`, most);
  const sweeping = new Sweeping(axes, options);
  const points: Point[] = [];
  for (const at of gridOf(axes)) {
    const { rules, given } = sweeping.askedAt(at);
    const { basis, ...point } = await total.at(withGiven(vocabulary, options.ship, kinds, given), rules, given);
    points.push({ subject: vocabulary.root.id, at, ...point });
    sweeping.restOn(basis);
  }
  return sweeping.finish({ name: total.name, title: total.title, unit: total.unit, is_check: false }, points, []);
}
