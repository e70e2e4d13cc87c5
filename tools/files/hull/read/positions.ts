// From the headings along one side of a table of offsets to the positions of its stations or waterlines.
import { formatNumber, type Location, quoted } from "../../../../engine/common/index.ts";
import { type Cell, sheetError } from "../../sheets/grid.ts";
import { at } from "../mesh.ts";
import { type Mark, markIn, type TableAxis, type Title, titleIn, unitIn } from "./headings.ts";

/** A row or column of headings. A table may have two for one axis, such as frame numbers and x. */
export interface Series {
  title: Cell;
  cells: Cell[];
  place(index: number): Location;
}

/** Gives the axis that a series shows by its headings or its title, if any. */
export const axisOf = ({ title, cells }: Series): TableAxis | undefined =>
  cells.map((cell) => markIn(cell)?.axis).find(Boolean) ?? titleIn(title)?.axis;

function kindOf({ title, cells }: Series): Title | undefined {
  const marks = cells.flatMap((cell) => markIn(cell) ?? []).filter(({ value }) => value);
  const isNumbered = marks.length > 0 && marks.every((mark) => mark.isNumbered);
  return isNumbered ? { isNumbered } : titleIn(title);
}

/** Explains why a cell has no number, as an error at that cell. */
export function notANumber(place: Location, what: string, cell: Cell): Error {
  const cause = typeof cell === "object" && "fault" in cell ? cell.fault : `this is ${quoted(cell)}.`;
  return sheetError(place, "bad-value", `${what} must be a number: ${cause}`);
}

/** The position of a perpendicular that is given by name alone: AP is usually 0, and even steps lead to either. */
function perpendicularAt(marks: Mark[], index: number): number | undefined {
  const value = (offset: number): number => marks[index + offset]?.value ?? NaN;
  const side = Number.isNaN(value(-1) + value(-2)) ? 1 : -1;
  const [near, next, far, beyond] = [value(side), value(2 * side), value(3 * side), value(-side)];
  const step = near - next;
  const fits = (position: number): boolean => (position - near) * step > 0 && !((beyond - position) * step <= 0);
  if (fits(0) && Math.abs(near) <= 2 * Math.abs(step)) return 0;
  const isEven = Math.abs(step - (next - far)) < 0.01 * Math.abs(step);
  // Stations are often halved towards the ends, and there are 10 or 20 of them.
  return (isEven || [10, 20].includes(near + step)) && fits(near + step) ? near + step : undefined;
}

export interface Positions {
  /** For each heading. It is undefined for a line that is left out, such as the deck's edge. */
  values: (number | undefined)[];
  /** The values are numbers of stations or waterlines, and no spacing was given for them. */
  areNumbers: boolean;
  /** 1 if AP or FP show that the values grow towards the bow, and −1 if towards the stern. */
  forward?: number;
  reason: string;
  assumptions: string[];
  place: Series["place"];
}

function forwardBy(all: Series[], values: (number | undefined)[]): number | undefined {
  const known = values.filter((value) => value !== undefined).sort((a, b) => a - b);
  const middle = (at(known, 0) + at(known, known.length - 1)) / 2;
  for (const { cells } of all)
    for (const [index, cell] of cells.entries()) {
      const name = markIn(cell)?.name;
      if (name === "AP" || name === "FP")
        return Math.sign((values[index] ?? middle) - middle) * (name === "FP" ? 1 : -1);
    }
  return undefined;
}

/**
 * Gives the positions along an axis from the series that head it. Positions are preferred to numbers, unless a
 * `spacing` is given, by which the numbers are then multiplied.
 */
export function positionsOf(axis: TableAxis, all: Series[], spacing?: number): Positions {
  const rank = (series: Series): number => {
    const kind = kindOf(series);
    if (!series.cells.some((cell) => markIn(cell)?.value)) return 0;
    return kind === undefined ? 2 : kind.isNumbered === (spacing !== undefined) ? 3 : 1;
  };
  // Among equals, the series next to the half-breadths is the likeliest.
  const series = all.reduce((best, each) => (rank(each) >= rank(best) ? each : best));
  const [what, things] =
    axis === "x" ? ["a station's position", "stations' positions"] : ["a waterline's height", "waterlines' heights"];
  const marks = series.cells.map((cell, index): Mark => {
    const mark = markIn(cell) ?? all.map(({ cells }) => markIn(cells[index])).find((other) => other?.name === "uneven");
    if (mark && Number.isFinite(mark.value ?? 0)) return mark;
    throw notANumber(series.place(index), what, cell);
  });
  const assumptions = new Set<string>();
  const values = marks.map(({ value, name }, index) => {
    if (name === "uneven") {
      assumptions.add(
        `The offsets headed ${quoted(series.cells[index] ?? "deck")} are left out, because they have no single height.`,
      );
      return undefined;
    }
    const position = value ?? perpendicularAt(marks, index);
    if (position === undefined)
      throw sheetError(
        series.place(index),
        "bad-value",
        `the position of ${name} does not follow from the stations beside it. Write it here, as in "${name} 96.5".`,
      );
    if (value === undefined)
      assumptions.add(`${name} is taken at ${formatNumber(position)}, as the stations beside it suggest.`);
    return position * (spacing ?? 1);
  });
  if (
    axis === "x" &&
    spacing === undefined &&
    typeof series.title === "string" &&
    !kindOf(series) &&
    !unitIn(series.title)
  )
    assumptions.add(
      `The heading ${quoted(series.title)} is not known, so the figures under it are taken as positions. If they only count the stations or frames, give the station spacing.`,
    );
  const source =
    typeof series.title === "string" && titleIn(series.title)
      ? `under ${quoted(series.title)}`
      : `from ${series.place(0).cell} onwards`;
  const preferred = all.length > 1 && spacing === undefined ? ", because positions are preferred to numbers" : "";
  return {
    values,
    areNumbers: spacing === undefined && kindOf(series)?.isNumbered === true,
    forward: forwardBy(all, values) || undefined,
    reason: `The ${things} are the figures ${source}${spacing === undefined ? preferred : `, times the given spacing of ${spacing}`}.`,
    assumptions: [...assumptions],
    place: series.place,
  };
}

/** Gives the indexes of the headings in ascending order of position. They may run either way, but only one way. */
export function inOrder({ values, place }: Positions): number[] {
  const indexes = [...values.keys()].filter((index) => values[index] !== undefined);
  const value = (rank: number): number => values[at(indexes, rank)] ?? NaN;
  const steps = indexes.slice(1).map((_, rank) => Math.sign(value(rank + 1) - value(rank)));
  const sense = steps.reduce((sum, step) => sum + step, 0) < 0 ? -1 : 1;
  const wrong = steps.findIndex((step) => step !== sense) + 1;
  if (wrong > 0) {
    const cause = `the offsets are out of order: ${value(wrong)} follows ${value(wrong - 1)}`;
    throw sheetError(
      place(at(indexes, wrong)),
      "out-of-order",
      `${cause}. List each station and waterline once, in order.`,
    );
  }
  if (sense < 0) indexes.reverse();
  // A slipped decimal point in the greatest position leaves the order intact.
  const [first, before, last] = [value(0), value(indexes.length - 2), value(indexes.length - 1)];
  if (indexes.length > 4 && before > 0 && last / 10 > before && last - before > 5 * (before - first))
    throw sheetError(
      place(at(indexes, indexes.length - 1)),
      "bad-value",
      `${last} lies far beyond ${before}, which comes before it. Has its decimal point slipped?`,
    );
  return indexes;
}
