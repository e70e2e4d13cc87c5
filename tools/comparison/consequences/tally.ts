// How one result changes over the cases of a space.

import { COMPARISONS, same } from "../../../engine/common/index.ts";
import type { Case } from "./cases.ts";
import type { Named } from "./report.ts";

export interface Sample {
  /** What samples are ordered by: the change in per cent, or for a shift the new number. */
  rank: number;
  before: number;
  after: number;
  at: readonly number[];
}

export interface Spread {
  least: Sample;
  greatest: Sample;
  cases: number;
  failing: number;
  /** Some case asks for more, or for less. */
  up: boolean;
  down: boolean;
}

const isBelow = (a: Sample, b: Sample): boolean => a.rank < b.rank && COMPARISONS["<"](a.rank, b.rank);

/** The spread of the cases of two spreads together. */
export const joined = (a: Spread, b: Spread): Spread => ({
  least: isBelow(b.least, a.least) ? b.least : a.least,
  greatest: isBelow(a.greatest, b.greatest) ? b.greatest : a.greatest,
  cases: a.cases + b.cases,
  failing: a.failing + b.failing,
  up: a.up || b.up,
  down: a.down || b.down,
});

/** The cases that differ only along the curves' axis. Each list has a spread for each choice on it. */
export interface GridPoint {
  at: readonly number[];
  /** The choices on that axis that were tried. */
  tried: boolean[];
  numbers: (Spread | undefined)[];
  /** By the JSON of what it was and what it is. */
  shifts?: Map<string, (Spread | undefined)[]>;
}

/** A case, with its place among the cells. */
export interface Located {
  at: Case["at"];
  /** A number is much quicker to look up in each tally than the choices that it stands for. */
  cell: number;
  step: number;
}

const cellNumbers = new Map<string, number>();

/** The cell of a case, and its step along the curves' axis. */
export function locate({ at }: Case, along: number): Located {
  const name = at.with(along, -1).join();
  if (!cellNumbers.has(name)) cellNumbers.set(name, cellNumbers.size);
  return { at, cell: cellNumbers.get(name) as number, step: at[along] as number };
}

/**
 * What one case shows of one result. With `from` and `to`, the result has changed in kind. With `before`, both editions
 * give a number. With neither, the case was tried and has nothing to compare.
 */
export interface Finding {
  tally: Tally;
  before?: number;
  after?: number;
  from?: string;
  to?: string;
  /** A member's steel goes in steps, so the direction in which its requirements move is given apart. */
  direction?: number;
  fails?: boolean;
}

function addSample(
  spreads: (Spread | undefined)[],
  step: number,
  sample: Sample,
  direction: number,
  fails = false,
): void {
  spreads[step] ??= { least: sample, greatest: sample, cases: 0, failing: 0, up: false, down: false };
  const spread = spreads[step];
  if (isBelow(sample, spread.least)) spread.least = sample;
  if (isBelow(spread.greatest, sample)) spread.greatest = sample;
  spread.cases += 1;
  spread.failing += Number(fails);
  spread.up ||= direction > 0;
  spread.down ||= direction < 0;
}

/** How one result changes over all the cases of a space. */
export class Tally {
  readonly named: Named;
  readonly cells = new Map<number, GridPoint>();
  /** A check compares it with what is built. */
  requirement = false;
  /** It has moved in a way that no value shows. */
  unique = false;
  /** Its largest rise and its largest fall, by their sign. Finding causes is slow, so it waits until the end. */
  readonly peaks = new Map<number, { percent: number; causes(): readonly string[] }>();

  constructor(named: Named) {
    this.named = named;
  }

  /** Adds what one case shows. A case with nothing to compare is noted too, so that no row claims that it moves. */
  add({ at, cell: key, step }: Located, { before, after = Number.NaN, from, to, direction, fails }: Finding): void {
    let cell = this.cells.get(key);
    if (!cell) {
      cell = { at, tried: [], numbers: [] };
      this.cells.set(key, cell);
    }
    cell.tried[step] = true;
    if (before !== undefined) {
      const rank = same(before, after) ? 0 : (100 * (after - before)) / Math.abs(before);
      addSample(cell.numbers, step, { rank, before, after, at }, direction || rank, fails);
    } else if (from !== undefined) {
      const shift = JSON.stringify([from, to]);
      cell.shifts ??= new Map();
      if (!cell.shifts.has(shift)) cell.shifts.set(shift, []);
      addSample(cell.shifts.get(shift) ?? [], step, { rank: after, before: 0, after, at }, 1);
    }
  }

  /** Keeps a move if it is the largest so far in its direction. */
  offerPeak({ 0: before, 1: after }: readonly [unknown, unknown], causes: () => readonly string[]): void {
    if (typeof before !== "number" || typeof after !== "number" || before === 0) return;
    const percent = (100 * (after - before)) / Math.abs(before);
    const largest = this.peaks.get(Math.sign(percent))?.percent ?? 0;
    if (COMPARISONS[">"](Math.abs(percent), Math.abs(largest))) this.peaks.set(Math.sign(percent), { percent, causes });
  }
}
