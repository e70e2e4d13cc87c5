// Gathers the cases that move alike into rows, each of which is every combination of some choices.

import type { Scalar } from "../../../common/model.ts";
import type { Axis, Group } from "./report.ts";
import { type Cell, joined, type Spread } from "./tally.ts";

export interface Grid {
  axes: readonly Axis[];
  /** Positions among the axes. A space with no `columns` has -1. */
  rows: number;
  columns: number;
  along: number;
}

export interface Row extends Pick<Group, "where" | "cases"> {
  spread: Spread;
}

interface Tile {
  at: readonly number[];
  spreads: readonly (Spread | undefined)[];
  whole?: Spread;
  taken: boolean;
}

export const moves = (spread?: Spread): boolean => spread !== undefined && (spread.up || spread.down);

export function total(spreads: readonly (Spread | undefined)[]): Spread | undefined {
  const some = spreads.filter((spread) => spread !== undefined);
  return some.length > 0 ? some.reduce(joined) : undefined;
}

export function choicesAt({ axes }: Grid, at: readonly number[]): Record<string, Scalar> {
  const chosen = axes.map(({ input, choices, rare }, axis) => [input, rare && !at[axis] ? null : choices[at[axis] ?? -1]]);
  return Object.fromEntries(chosen.filter(([, choice]) => choice !== undefined && choice !== null));
}

/** Within a tenth, or half a point. */
const near = (a: number, b: number): boolean => Math.abs(a - b) <= Math.max(0.5, 0.1 * Math.min(Math.abs(a), Math.abs(b)));
const spreadOf = (tiles: readonly Tile[]): Spread => total(tiles.map(({ whole }) => whole)) as Spread;

function rowOf(grid: Grid, tiles: readonly Tile[], narrowed: ReadonlySet<number>): Row {
  const { axes, along, rows, columns } = grid;
  const steps = (axes[along] as Axis).choices.map((_, step) => total(tiles.map(({ spreads }) => spreads[step])));
  const where: Row["where"] = {};
  for (const [axis, { input, choices }] of axes.entries()) {
    const covered = choices.filter((_, choice) =>
      axis === along ? moves(steps[choice]) : tiles.some(({ at }) => at[axis] === choice),
    );
    const named = axis === along ? steps.some((step) => step && !moves(step)) : narrowed.has(axis);
    if ((named || axis === rows || axis === columns) && covered.length > 0 && !covered.includes(null))
      where[input] = covered as Scalar[];
  }
  const spread = total(steps.filter(moves)) as Spread;
  return { where, cases: spread.cases, spread };
}

/**
 * A row grows from one cell, an axis at a time, while all that it takes in moves the same way. Where no case has the
 * result, nothing stands in its way. With `apart`, choices of the map's columns share a row only if their ranges agree.
 */
export function rowsOf(grid: Grid, cells: Iterable<Cell>, pick: (cell: Cell) => Tile["spreads"] | undefined, apart: boolean): Row[] {
  const tiles = [...cells].map((cell): Tile => {
    const spreads = pick(cell) ?? [];
    return { at: cell.at, spreads, whole: total(spreads), taken: false };
  });
  const turn = (axis: number): number => (grid.axes[axis]?.rare ? 2 : Number(axis === grid.columns));
  const order = [...grid.axes.keys()].filter((axis) => axis !== grid.along).sort((a, b) => turn(a) - turn(b));
  const rows: Row[] = [];
  for (const seed of tiles) {
    if (seed.taken || !moves(seed.whole)) continue;
    const box = seed.at.map((choice) => new Set([choice]));
    const [held, narrowed] = [[seed], new Set<number>()];
    const alike = ({ whole, taken }: Tile): boolean =>
      !taken && whole?.up === seed.whole?.up && whole?.down === seed.whole?.down;
    for (const axis of order) {
      const line = tiles.filter(({ at }) => order.every((other) => other === axis || box[other]?.has(at[other] as number)));
      const own = spreadOf(held);
      for (const choice of grid.axes[axis]?.choices.keys() ?? []) {
        if (choice === seed.at[axis]) continue;
        const slab = line.filter(({ at }) => at[axis] === choice);
        const agrees = (): boolean =>
          (["least", "greatest"] as const).every((end) => near(own[end].rank, spreadOf(slab)[end].rank));
        if (slab.every(alike) && (slab.length === 0 || !apart || axis !== grid.columns || agrees())) {
          box[axis]?.add(choice);
          held.push(...slab);
        } else narrowed.add(axis);
      }
    }
    for (const tile of held) tile.taken = true;
    rows.push(rowOf(grid, held, narrowed));
  }
  return rows;
}
