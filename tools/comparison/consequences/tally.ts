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

export const joined = (a: Spread, b: Spread): Spread => ({
  least: COMPARISONS["<"](b.least.rank, a.least.rank) ? b.least : a.least,
  greatest: COMPARISONS[">"](b.greatest.rank, a.greatest.rank) ? b.greatest : a.greatest,
  cases: a.cases + b.cases,
  failing: a.failing + b.failing,
  up: a.up || b.up,
  down: a.down || b.down,
});

/** The cases that differ only along the curves' axis. Each list has a spread for each choice on it. */
export interface Cell {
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
  cell: string;
  step: number;
}

export const locate = ({ at }: Case, along: number): Located => ({
  at,
  cell: at.with(along, -1).join(),
  step: at[along] as number,
});

function add(spreads: (Spread | undefined)[], step: number, sample: Sample, way: number, fails = false): void {
  const one = { least: sample, greatest: sample, cases: 1, failing: Number(fails), up: way > 0, down: way < 0 };
  spreads[step] = spreads[step] ? joined(spreads[step], one) : one;
}

export class Tally {
  readonly named: Named;
  readonly cells = new Map<string, Cell>();
  /** A check compares it with what is built. */
  requirement = false;
  /** It has moved in a way that no value shows. */
  unique = false;
  /** Its largest rise and its largest fall, by their sign. Finding causes is slow, so it waits until the end. */
  readonly peaks = new Map<number, { percent: number; causes(): readonly string[] }>();

  constructor(named: Named) {
    this.named = named;
  }

  /** Notes the case, so that no row takes it in unless it moves. */
  cell({ at, cell, step }: Located): Cell {
    let found = this.cells.get(cell);
    if (!found) {
      found = { at, tried: [], numbers: [] };
      this.cells.set(cell, found);
    }
    found.tried[step] = true;
    return found;
  }

  /** A member's steel and its verdict go in steps, so the `way` in which its requirements move is given apart. */
  number(where: Located, before: number, after: number, way?: number, fails?: boolean): void {
    const rank = same(before, after) ? 0 : (100 * (after - before)) / Math.abs(before);
    add(this.cell(where).numbers, where.step, { rank, before, after, at: where.at }, way || rank, fails);
  }

  /** Keeps a move if it is the largest so far in its direction. */
  offerPeak(before: unknown, after: unknown, causes: () => readonly string[]): void {
    if (typeof before !== "number" || typeof after !== "number" || before === 0) return;
    const percent = (100 * (after - before)) / Math.abs(before);
    const largest = this.peaks.get(Math.sign(percent))?.percent ?? 0;
    if (COMPARISONS[">"](Math.abs(percent), Math.abs(largest))) this.peaks.set(Math.sign(percent), { percent, causes });
  }

  shift(where: Located, from: string, to: string, after = Number.NaN): void {
    const cell = this.cell(where);
    cell.shifts ??= new Map();
    const { shifts } = cell;
    const key = JSON.stringify([from, to]);
    if (!shifts.has(key)) shifts.set(key, []);
    add(shifts.get(key) ?? [], where.step, { rank: after, before: 0, after, at: where.at }, 1);
  }
}
