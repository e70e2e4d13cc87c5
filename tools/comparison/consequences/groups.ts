// Gathers the cases that move alike into rows, each of which is every combination of some choices.

import { groupBy, type Scalar } from "../../../engine/common/index.ts";
import type { Axis, Group } from "./report.ts";
import { type GridPoint, joined, type Spread } from "./tally.ts";

export interface Grid {
  axes: readonly Axis[];
  /** Positions among the axes. A space with no `columns` has -1. */
  rows: number;
  columns: number;
  along: number;
}

export interface Row extends Pick<Group, "where" | "cases" | "partly"> {
  spread: Spread;
}

interface Tile {
  cell: GridPoint;
  spreads: GridPoint["numbers"];
  whole?: Spread;
  /** The axis whose rare choice it tries, or -1. */
  rare: number;
  taken: boolean;
}

interface Grown {
  row: Row;
  tiles: Tile[];
}

/** One change of status gets no more rows than this. The last of them encloses all that are left. */
const MOST_ROWS = 4;

/** Whether any case of a spread asks for more or for less. */
export const moves = (spread?: Spread): boolean => spread !== undefined && (spread.up || spread.down);

/** The spread of all these cases together. Undefined if there are none. */
export function total(spreads: readonly (Spread | undefined)[]): Spread | undefined {
  const some = spreads.filter((spread) => spread !== undefined);
  return some.length > 0 ? some.reduce(joined) : undefined;
}

/** The inputs of a case by name, from the positions of its choices. A usual choice of a rare axis is left out. */
export function choicesAt({ axes }: Grid, at: readonly number[]): Record<string, Scalar> {
  const chosen = axes.map(({ input, choices, rare }, axis) => [
    input,
    rare && !at[axis] ? null : choices[at[axis] ?? -1],
  ]);
  return Object.fromEntries(chosen.filter(([, choice]) => choice !== undefined && choice !== null));
}

/** Within a tenth, or half a point. */
const near = (a: number, b: number): boolean =>
  Math.abs(a - b) <= Math.max(0.5, 0.1 * Math.min(Math.abs(a), Math.abs(b)));
const spreadOf = (tiles: readonly Tile[]): Spread => total(tiles.map(({ whole }) => whole)) as Spread;
const alike = (seed: Tile, { whole, taken }: Tile): boolean =>
  !taken && whole?.up === seed.whole?.up && whole?.down === seed.whole?.down;

function rowOf(grid: Grid, tiles: readonly Tile[], narrowed: (axis: number) => boolean): Row {
  const { axes, along, rows, columns } = grid;
  const steps = (axes[along] as Axis).choices.map((_, step) => total(tiles.map(({ spreads }) => spreads[step])));
  const where: Row["where"] = {};
  for (const [axis, { input, choices }] of axes.entries()) {
    const covered = choices.filter((_, choice) =>
      axis === along ? moves(steps[choice]) : tiles.some(({ cell }) => cell.at[axis] === choice),
    );
    const named =
      axis === along
        ? steps.some((spread, step) => !moves(spread) && tiles.some(({ cell }) => cell.tried[step]))
        : narrowed(axis);
    if ((named || axis === rows || axis === columns) && covered.length > 0 && !covered.includes(null))
      where[input] = covered as Scalar[];
  }
  const spread = total(steps.filter(moves)) as Spread;
  return { where, cases: spread.cases, spread };
}

/** The tiles that try the same rare choice as a seed, or none like it; and all those that try a rare choice. */
interface Neighbours {
  peers: readonly Tile[];
  rareTiles: readonly Tile[];
}

/** Grows a row from one cell, an axis at a time, while all that it takes in moves the same way. */
function grow(grid: Grid, { peers, rareTiles }: Neighbours, seed: Tile, apart: boolean): Grown {
  const main = [...grid.axes.keys()].filter((axis) => axis !== grid.along && !grid.axes[axis]?.rare);
  const box = seed.cell.at.map((choice) => new Set([choice]));
  const inside = ({ cell: { at } }: Tile, except = -1): boolean => {
    for (const axis of main) if (axis !== except && !box[axis]?.has(at[axis] as number)) return false;
    return true;
  };
  const order = main.toSorted((a, b) => Number(a === grid.columns) - Number(b === grid.columns));
  // When the row grows along one axis, it still has the seed's choices on all the later ones. So for each axis, only the
  // tiles with those choices need to be looked at.
  const candidates = [peers];
  for (const axis of order.slice(1).reverse())
    candidates.unshift((candidates[0] as Tile[]).filter(({ cell }) => cell.at[axis] === seed.cell.at[axis]));
  const [held, narrowed] = [[seed], new Set([seed.rare])];
  for (const [position, axis] of order.entries()) {
    const [line, own] = [(candidates[position] as Tile[]).filter((tile) => inside(tile, axis)), spreadOf(held)];
    for (const choice of grid.axes[axis]?.choices.keys() ?? []) {
      const slab = choice === seed.cell.at[axis] ? [] : line.filter(({ cell }) => cell.at[axis] === choice);
      if (slab.length === 0) continue;
      const agrees = (): boolean =>
        (["least", "greatest"] as const).every((end) => near(own[end].rank, spreadOf(slab)[end].rank));
      if (slab.every((tile) => alike(seed, tile)) && (!apart || axis !== grid.columns || agrees())) {
        box[axis]?.add(choice);
        held.push(...slab);
      } else narrowed.add(axis);
    }
  }
  // A rare choice joins the usual row where it moves alike. If it alone stays still, the row names the usual choice.
  const rare = seed.rare < 0 ? rareTiles.filter((tile) => inside(tile)) : [];
  const moving = [...(grid.axes[grid.along]?.choices.keys() ?? [])].filter((step) =>
    held.some(({ spreads }) => moves(spreads[step])),
  );
  const joining = rare.filter((tile) => alike(seed, tile) && moving.some((step) => tile.spreads[step]));
  const everywhere =
    apart && held.every(({ spreads }) => spreads.every((each) => each?.least.rank && each.greatest.rank));
  for (const { cell, rare: axis } of everywhere ? rare : [])
    if (cell.numbers.length > 0 && !rare.some((each) => each.rare === axis && moves(each.whole))) narrowed.add(axis);
  for (const tile of [...held, ...joining]) tile.taken = true;
  return { row: rowOf(grid, [...held, ...joining], (axis) => narrowed.has(axis)), tiles: [...held, ...joining] };
}

function tilesOf(
  { axes }: Grid,
  cells: Iterable<GridPoint>,
  pick: (cell: GridPoint) => Tile["spreads"] | undefined,
): Tile[] {
  const tiles = [...cells].map((cell): Tile => {
    const spreads = pick(cell) ?? [];
    const rare = axes.findIndex((axis, position) => axis.rare && (cell.at[position] as number) > 0);
    return { cell, spreads, whole: total(spreads), rare, taken: false };
  });
  return tiles.sort((a, b) => a.rare - b.rare);
}

function cover(grid: Grid, tiles: readonly Tile[], apart: boolean): Grown[] {
  const rows: Grown[] = [];
  const rareTiles = tiles.filter(({ rare }) => rare >= 0);
  const choiceOf = ({ rare, cell }: Tile): string => (rare < 0 ? "" : `${rare} ${cell.at[rare]}`);
  const byChoice = groupBy(tiles, choiceOf);
  for (const seed of tiles)
    if (!seed.taken && moves(seed.whole))
      rows.push(grow(grid, { peers: byChoice.get(choiceOf(seed)) ?? [], rareTiles }, seed, apart));
  return rows;
}

/** Rows of numbers. Choices of the map's columns share one only if their ranges agree. */
export const numberRows = (grid: Grid, cells: Iterable<GridPoint>): Row[] =>
  cover(
    grid,
    tilesOf(grid, cells, ({ numbers }) => numbers),
    true,
  ).flatMap(({ row }) => (row.spread.least.rank || row.spread.greatest.rank ? row : []));

/** Rows of the cells for which `pick` gives something. */
export function statusRows(
  grid: Grid,
  cells: Iterable<GridPoint>,
  pick: (cell: GridPoint) => Tile["spreads"] | undefined,
): Row[] {
  const tiles = tilesOf(grid, cells, pick);
  const rows = cover(grid, tiles, false);
  if (rows.length <= MOST_ROWS) return rows.map(({ row }) => row);
  const largest = rows.toSorted((a, b) => b.row.cases - a.row.cases);
  const exact = largest.slice(0, MOST_ROWS - 1).filter(({ row }) => 4 * row.cases >= spreadOf(tiles).cases);
  const found = largest.slice(exact.length).flatMap((grown) => grown.tiles);
  const choices = (some: readonly Tile[], axis: number): number => new Set(some.map(({ cell }) => cell.at[axis])).size;
  const rare = found.every((tile) => tile.rare === found[0]?.rare) ? (found[0]?.rare ?? -1) : -1;
  const peers = tiles.filter((tile) => tile.rare === rare);
  const narrowed = (axis: number): boolean => axis === rare || choices(found, axis) < choices(peers, axis);
  return [...exact.map(({ row }) => row), { ...rowOf(grid, found, narrowed), partly: true }];
}
