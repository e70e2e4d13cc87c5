// How far each hull area reaches, in metres from the aft end and the baseline, and in frame numbers.

import type { Coverage } from "../../engine/answers/result/index.ts";
import { groupBy } from "../../engine/common/index.ts";
import { nearestMark, type RuleData, type Run } from "../../engine/interpreter/index.ts";
import { areaFinder, hullOf, shellOf, zoningOf } from "../design/hull/zones.ts";
import { firstNumber } from "./numbers.ts";
import type { ScantlingRule } from "./summary-schema.ts";

type Range = [from: number, to: number];

export interface Extent {
  along: Range;
  /** The nearest frames, if the ship file has a frame table that reaches so far. */
  frames?: Range;
  /** Only a hull form gives the heights. */
  up?: Range;
}

const SAMPLES = 100;
const HALVINGS = 10;

const spanOf = (values: readonly number[]): Range => [
  values.reduce((least, each) => Math.min(least, each)),
  values.reduce((most, each) => Math.max(most, each)),
];

function onHull(data: RuleData, run: Run, coverage: Coverage, kind: string): Map<string, Extent> {
  const aftEnd = hullOf(run.ship)?.aftEnd ?? 0;
  const patches = zoningOf(data, run, coverage, kind)?.patches.filter(({ area }) => area) ?? [];
  const extents = [...groupBy(patches, ({ area = "" }) => area)].map(([area, own]): [string, Extent] => [
    area,
    { along: spanOf(own.flatMap(({ x }) => x.map((each) => each - aftEnd))), up: spanOf(own.flatMap(({ z }) => z)) },
  ]);
  return new Map(extents);
}

/** The rules place a trial member at points along the waterline, and each boundary is found by halving. */
function onWaterline(
  data: RuleData,
  run: Run,
  coverage: Coverage,
  kind: string,
  rule: ScantlingRule,
): Map<string, Extent> {
  const { length: lengths, height: heightName = "" } = rule.waterline ?? {};
  const [length, height] = [firstNumber(run.root, lengths), firstNumber(run.root, [heightName])];
  const [scope, areaOf] = [run.program.scopes.get(kind), areaFinder(data, run, coverage, kind)];
  const extents = new Map<string, Extent>();
  if (length === undefined || height === undefined || !scope) return extents;
  const { along, up, trial } = shellOf(data);
  const areaAt = (x: number): string | undefined =>
    areaOf(run.subject(scope.kind, { id: "", inputs: { ...trial, [along]: x, [up]: height } }));
  let [start, area] = [0, areaAt(0)];
  const close = (end: number): void => {
    if (area) extents.set(area, { along: spanOf([...(extents.get(area)?.along ?? []), start, end]) });
  };
  for (let sample = 1; sample <= SAMPLES; sample += 1) {
    let [inside, beyond] = [(length * (sample - 1)) / SAMPLES, (length * sample) / SAMPLES];
    const next = areaAt(beyond);
    if (next === area) continue;
    for (let halving = 0; halving < HALVINGS; halving += 1) {
      const middle = (inside + beyond) / 2;
      if (areaAt(middle) === area) inside = middle;
      else beyond = middle;
    }
    close(beyond);
    [start, area] = [beyond, next];
  }
  close(length);
  for (const [lower, upper] of Object.entries(rule.below ?? {})) {
    const above = extents.get(upper);
    if (above) extents.set(lower, above);
  }
  return extents;
}

/** Returns the extent of each area that can be placed, for the first kind of member in the scantling table. */
export function extentsOf(data: RuleData, run: Run, coverage: Coverage, rule: ScantlingRule): Map<string, Extent> {
  const [kind = ""] = Object.keys(rule.members);
  const extents = hullOf(run.ship) ? onHull(data, run, coverage, kind) : onWaterline(data, run, coverage, kind, rule);
  const withFrames = [...extents].map(([area, extent]): [string, Extent] => {
    const [from, to] = extent.along.map((x) => nearestMark(data.vocabulary, run.ship, x));
    return [area, from === undefined || to === undefined ? extent : { ...extent, frames: [from, to] }];
  });
  return new Map(withFrames);
}
