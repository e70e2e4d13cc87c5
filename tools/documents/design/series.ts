// A sweep's points as the series that its table and chart show.

import { formatNumber, formatResult, formatUtilisation, formatValue, groupBy } from "../../../engine/common/index.ts";
import type { Axis, Point, SweepResult } from "../../design/index.ts";

export interface Series {
  label: string;
  /** One for each value of the first axis. */
  points: (Point | undefined)[];
}

/** Gives a title with its unit, if it has one. */
export const titled = ({ title, unit }: { title: string; unit?: string }): string =>
  unit ? `${title} (${unit})` : title;

/** Gives a value of an axis as text. It is not rounded, so values that are close stay apart. */
export const axisValue = (value: unknown): string =>
  typeof value === "number" ? formatNumber(value, 12) : formatValue(value);

/** Divides the points of a sweep into series: one for each member and each value of the second axis. */
export function seriesOf({ over, points, name }: SweepResult): Series[] {
  const [first, second] = over as [Axis, Axis?];
  const several = points.some(({ subject }) => subject !== points[0]?.subject);
  const labelOf = ({ subject, at }: Point): string => {
    const value = `${typeof at[1] === "string" ? "" : `${second?.name} `}${axisValue(at[1])}${second?.unit ? ` ${second.unit}` : ""}`;
    return [...(several ? [subject] : []), ...(second ? [value] : [])].join(", ") || name;
  };
  return [...groupBy(points, labelOf)].map(([label, group]) => {
    const byValue = new Map(group.map((point) => [point.at[0], point]));
    return { label, points: first.values.map((value) => byValue.get(value)) };
  });
}

/** Gives what a table shows for a point: its value, or its status if it has none. */
export function pointText(point: Point | undefined, name = ""): string {
  if (!point || point.value === null) return point?.status ?? "not-applicable";
  return point.status === "computed"
    ? formatResult({ name, value: point.value })
    : `${formatUtilisation(point.value as number)} ${point.status}`;
}

/** Gives a sweep as a table: a header, and then a row for each value of the first axis. */
export function sweepTable(result: SweepResult): string[][] {
  const [axis, series] = [result.over[0] as Axis, seriesOf(result)];
  return [
    [titled({ title: axis.name, unit: axis.unit }), ...series.map(({ label }) => label)],
    ...axis.values.map((value, index) => [
      axisValue(value),
      ...series.map(({ points }) => pointText(points[index], result.name)),
    ]),
  ];
}

/** Gives the reasons why points have no value, each reason once. */
export function gapReasons({ points }: SweepResult): string[] {
  const gaps = points.filter(({ value, reason }) => value === null && reason);
  return [...new Set(gaps.map(({ status, reason }) => `${status}: ${reason}`))];
}

/** Gives a sentence that says what stays the same at all points of a sweep. */
export function fixedLine({ given, points }: SweepResult): string {
  const subjects = new Set(points.map(({ subject }) => subject));
  const inputs = Object.entries(given).map(([name, value]) => `${name}=${formatValue(value)}`);
  return `${subjects.size === 1 ? `For ${points[0]?.subject}` : `For ${subjects.size} members`}${inputs.length > 0 ? `, with ${inputs.join(", ")}` : ""}.`;
}
