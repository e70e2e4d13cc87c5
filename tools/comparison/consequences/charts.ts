// The figures behind the heat map and the curves of one result.

import { choicesAt, type Grid, moves, total } from "./groups.ts";
import type { Axis, Chart, Heat } from "./report.ts";
import type { GridPoint, Spread, Tally } from "./tally.ts";

const farthest = ({ least, greatest }: Spread): number => (-least.rank > greatest.rank ? least.rank : greatest.rank);

function heatOf(cells: readonly GridPoint[], step?: number): Heat {
  const at = (spreads: GridPoint["numbers"]): GridPoint["numbers"] => (step === undefined ? spreads : [spreads[step]]);
  const numbers = cells.flatMap((cell) => at(cell.numbers));
  const moved = total(numbers.filter(moves));
  if (moved) return [moved.least.rank, moved.greatest.rank];
  if (total(numbers)) return [0, 0];
  const shifted = cells.flatMap(({ shifts }) => [...(shifts?.values() ?? [])].flatMap(at));
  return shifted.some((spread) => spread && !Number.isNaN(spread.least.after)) ? "new" : null;
}

/** Through the usual case that moves most. */
function curvesOf(grid: Grid, cells: readonly GridPoint[]): Chart["curves"] {
  const { axes, rows, along } = grid;
  const size = ({ numbers }: GridPoint): number =>
    Math.abs([total(numbers)].map((all) => (all ? farthest(all) : 0))[0] ?? 0);
  const usual = cells.filter(({ at }) => axes.every(({ rare }, axis) => !rare || at[axis] === 0));
  const [most] = usual.toSorted((a, b) => size(b) - size(a));
  if (!most || size(most) === 0) return undefined;
  const held = most.at.with(rows, -1).with(along, -1);
  const line = usual.filter(({ at }) => held.every((choice, axis) => choice < 0 || at[axis] === choice));
  const steps = axes[along] as Axis;
  const percents = (axes[rows] as Axis).choices.map((_, row) => {
    const { numbers = [] } = line.find(({ at }) => at[rows] === row) ?? {};
    return steps.choices.map((_, step) => (numbers[step] ? farthest(numbers[step]) : null));
  });
  return { along: steps.input, at: choicesAt(grid, held), percents };
}

/** The map and the curves of one result. If the map's columns do not affect it, it is mapped along the curves' axis. */
export function chartOf(grid: Grid, tally: Tally): Chart {
  const cells = [...tally.cells.values()];
  const across = cells.some(({ at }) => (at[grid.columns] ?? -1) >= 0);
  const [rows, columns] = [grid.axes[grid.rows], grid.axes[across ? grid.columns : grid.along]] as [Axis, Axis];
  const heat = rows.choices.map((_, row) => {
    const line = cells.filter(({ at }) => at[grid.rows] === row);
    return columns.choices.map((_, column) =>
      across ? heatOf(line.filter(({ at }) => at[grid.columns] === column)) : heatOf(line, column),
    );
  });
  return {
    ...tally.named,
    map: { rows: rows.input, columns: columns.input, cells: heat },
    curves: curvesOf(grid, cells),
  };
}
