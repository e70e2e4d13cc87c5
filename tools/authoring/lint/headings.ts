// Gaps, overlaps, disorder and dead headings in a table, found by trying a key at and between every bound.

import type { Scalar } from "../../../engine/common/index.ts";
import { type Place, quoted, type Report } from "../../../engine/common/index.ts";
import type { Program } from "../../../engine/interpreter/index.ts";
import { type Matcher, matches, placeOf } from "../../../engine/interpreter/index.ts";

/** The rows of a table, or its columns. */
export interface Axis {
  name: "row" | "column";
  keys: readonly string[];
  /** The position of its first key among the arguments of a lookup. */
  offset: number;
  headings: readonly Matcher[][];
  text(index: number): string;
  place(index: number): Place;
}

/** The rows and the columns of a compiled table. It has no columns here if no key picks them. */
export function axesOf({ edition, tables }: Program, id: string): Axis[] {
  const compiled = tables.get(id);
  if (!compiled) return [];
  const { table, rows, columns, keys } = compiled;
  const offset = table.row_keys.length;
  const axes: Axis[] = [
    {
      name: "row",
      keys: table.interpolate ? [] : table.row_keys,
      offset: 0,
      headings: rows,
      text: (index) => quoted(table.rows[index]?.[0]),
      place: (index) => placeOf(edition, id, ["rows", index, 0]),
    },
    {
      name: "column",
      keys: keys.slice(offset, offset + (columns[0]?.length ?? 0)),
      offset,
      headings: columns,
      text: (index) => quoted(table.columns[index]),
      place: (index) => placeOf(edition, id, ["columns", index]),
    },
  ];
  return axes.filter((axis) => axis.keys.length > 0);
}

/** Every way to take one entry from each list. */
export function product<T>(lists: readonly (readonly T[])[]): T[][] {
  return lists.reduce<T[][]>((heads, list) => heads.flatMap((head) => list.map((each) => [...head, each])), [[]]);
}

/** Stands for a choice that no heading names, which only `any` covers. */
const OTHER = "\0";
const MOST_TRIALS = 50_000;

/** One key from each interval that the headings tell apart; numbers come in rising order. */
function trialKeys(parts: readonly Matcher[]): Scalar[] {
  const choices = [...new Set(parts.flatMap((part) => (part.is === "choices" ? part.choices : [])))];
  const bounds = parts.flatMap((part) => (part.is === "range" ? [part.low?.at ?? [], part.high?.at ?? []].flat() : []));
  if (bounds.length === 0) return [...choices, OTHER];
  const points = [...new Set([...bounds, ...choices.map(Number).filter(Number.isFinite)])].sort((a, b) => a - b);
  const between = points.flatMap((point, index) => [point, (point + (points[index + 1] ?? point + 2)) / 2]);
  return [(points[0] as number) - 1, ...between];
}

const covering = ({ headings }: Axis, keys: readonly Scalar[]): number[] =>
  headings.flatMap((parts, index) => (parts.every((part, key) => matches(part, keys[key])) ? [index] : []));

function checkOverlaps(axis: Axis, trials: readonly Scalar[][], report: Report): void {
  const hits = product(trials).map((keys) => ({ keys, found: covering(axis, keys) }));
  axis.headings.forEach((parts, index) => {
    const own = hits.filter(({ found }) => found.includes(index));
    const heading = `${axis.name} ${axis.text(index)}`;
    if (!own.some(({ found }) => found[0] === index)) {
      const first = own[0]?.found[0];
      const why = first === undefined ? "its range is empty" : `${axis.name} ${axis.text(first)} comes first`;
      report(axis.place(index), "dead-row", `${heading} is never read: ${why}. Correct the heading, or remove it.`);
      return;
    }
    // A later heading with `any` where an earlier one is particular is a fallback, and meant to overlap it.
    const yieldsTo = (earlier: number): boolean =>
      parts.some((part, key) => part.is === "any" && axis.headings[earlier]?.[key]?.is !== "any");
    const shared = own.find(({ found: [first = index] }) => first !== index && !yieldsTo(first));
    if (!shared) return;
    const at = shared.keys.flatMap((key, position) => (key === OTHER ? [] : `${axis.keys[position]} = ${key}`));
    report(
      axis.place(index),
      "overlap",
      `${heading} and ${axis.name} ${axis.text(shared.found[0] as number)} both cover ${at.join(", ")}. Narrow one.`,
    );
  });
}

function checkGaps(axis: Axis, trials: readonly Scalar[][], key: number, report: Report): void {
  const points = trials[key] ?? [];
  for (const keys of product(trials.with(key, [0]))) {
    const line = points.map((point) => covering(axis, keys.with(key, point))[0]);
    line.forEach((index, position) => {
      const before = line.slice(0, position).findLast((each) => each !== undefined);
      if (index === undefined || before === undefined || line[position - 1] !== undefined) return;
      if (axis.headings[index]?.[key]?.is !== "range" || axis.headings[before]?.[key]?.is !== "range") return;
      const between = `between ${axis.name}s ${axis.text(before)} and ${axis.text(index)}`;
      const mend = "Close the gap, or give it cells that say refer-to-society.";
      report(
        axis.place(index),
        "gap",
        `nothing covers ${axis.keys[key]} = ${points[position - 1]}, ${between}. ${mend}`,
      );
    });
  }
}

/** The position at which a series that should only rise, or only fall, turns round; -1 if it never does. */
export function turningPoint(series: readonly number[]): number {
  const steps = series.map(
    (each, index) => Number(each > (series[index - 1] ?? each)) - Number(each < (series[index - 1] ?? each)),
  );
  const direction = steps.reduce((sum, step) => sum + step, 0) < 0 ? -1 : 1;
  return steps.indexOf(-direction);
}

function checkOrder(axis: Axis, key: number, report: Report): void {
  const runs = new Map<string, { index: number; start: number }[]>();
  axis.headings.forEach((parts, index) => {
    const part = parts[key];
    const others = JSON.stringify(parts.toSpliced(key, 1));
    if (part?.is === "range")
      runs.set(others, [...(runs.get(others) ?? []), { index, start: part.low?.at ?? -Infinity }]);
  });
  for (const run of runs.values()) {
    const odd = run[turningPoint(run.map(({ start }) => start))];
    if (!odd) continue;
    const message = `${axis.name} ${axis.text(odd.index)} is out of order. Check its bounds, or move it.`;
    report(axis.place(odd.index), "disorder", message);
  }
}

/** Reports gaps, overlaps, disorder and headings that are never read, in every table of a program. */
export function checkHeadings(program: Program, report: Report): void {
  for (const axis of program.edition.tables.flatMap(({ id }) => axesOf(program, id))) {
    const trials = axis.keys.map((_, key) => trialKeys(axis.headings.flatMap((parts) => parts[key] ?? [])));
    if (trials.reduce((count, keys) => count * keys.length, 1) > MOST_TRIALS) {
      report(axis.place(0), "too-large", `the ${axis.name}s have too many keys to check. Split the table.`);
      continue;
    }
    checkOverlaps(axis, trials, report);
    trials.forEach(([first], key) => {
      if (typeof first !== "number") return;
      checkGaps(axis, trials, key, report);
      checkOrder(axis, key, report);
    });
  }
}
