// A table of half-breadths: stations one way and waterlines the other, or a list of x, y and z.
import { Fault, type Location } from "../../../../engine/common/index.ts";
import { type Cell, cellAt, type Grid, type Row, sheetError } from "../../sheets/grid.ts";
import { at, HULL_LIMITS } from "../mesh.ts";
import type { Settings, Unit } from "../settings.ts";
import { markIn, numberIn, type TableAxis, titleIn, unitIn } from "./headings.ts";
import { axisOf, inOrder, notANumber, type Positions, positionsOf, type Series } from "./positions.ts";
import { findSlip } from "./slips.ts";

export interface Offsets {
  /** Both ascend. */
  stations: number[];
  levels: number[];
  /** By level, then by station. A blank is undefined. */
  breadths: (number | undefined)[][];
  /** As the headings name it. */
  unit?: Unit;
  /** 1 or −1, if AP or FP show in which direction the bow lies. */
  forward?: number;
  /** The stations are only numbered, and their spacing is not known. */
  hasStationNumbers: boolean;
  /** The waterlines are headed like "WL 1", which may be a height or a number. */
  hasWaterlineNumbers: boolean;
  /** Which headings were taken for what, as sentences. */
  reasons: string[];
  assumptions: string[];
}

/** A table before its half-breadths are read: its two axes, and the cell at each crossing. */
interface Layout {
  x: Positions;
  z: Positions;
  stations: number[];
  levels: number[];
  crossing(level: number, station: number): { row: Row; column: number } | undefined;
}

const LAYOUT = "Give a row of waterline heights, then for each station its x and its half-breadths.";

/** The columns of a list of points. */
function listColumns(cells: Cell[]): { x: number[]; y: number; z: number[] } | undefined {
  const titles = cells.map((cell) => (typeof cell === "string" && !/\d/.test(cell) ? cell : ""));
  const y = titles.findIndex((title) => /^(y(?![a-z])|half)/i.test(title));
  const on = (axis: TableAxis): number[] =>
    [...titles.keys()].filter((column) => column !== y && titleIn(titles[column])?.axis === axis);
  const [x, z] = [on("x"), on("z")];
  return y >= 0 && x.length > 0 && z.length > 0 && marksIn(cells) < 2 ? { x, y, z } : undefined;
}

const marksIn = (cells: Cell[]): number => cells.filter((cell) => markIn(cell)?.value !== undefined).length;

/** Scores how much a row looks like a row of the table, which tells the separator of a text file. */
export const offsetsScore = (cells: Cell[]): number => (listColumns(cells) ? 1000 : marksIn(cells));

const columnOf = (grid: Grid, title: Cell, rows: Row[], column: number): Series => ({
  title,
  cells: rows.map(({ cells }) => cells[column]),
  place: (index) => cellAt(grid, rows[index]?.number ?? 0, column),
});

function checkRowLengths(grid: Grid, rows: Row[], width: number): void {
  for (const row of rows) {
    const stray = row.cells.findLastIndex((cell) => cell !== undefined);
    if (stray >= width)
      throw sheetError(
        cellAt(grid, row.number, stray),
        "bad-value",
        "this offset has no heading. Has a decimal comma split a number?",
      );
  }
  const last = rows.at(-1) as Row;
  if (grid.separator && last.cells.length < width && rows.every((row) => row === last || row.cells.length >= width))
    throw sheetError(
      cellAt(grid, last.number, last.cells.length - 1),
      "cut-off",
      "the table is cut off here. Save or copy it again.",
    );
}

function spanOf(all: Series[]): number {
  const values = (all.at(-1)?.cells ?? []).flatMap((cell) => markIn(cell)?.value ?? []).sort((a, b) => a - b);
  return at(values, values.length - 1) - at(values, 0);
}

function tableLayout(grid: Grid, header: Row, below: Row[], settings: Settings): Layout {
  const first = Math.max(
    1,
    header.cells.findIndex((cell, column) => column > 0 && (markIn(cell) || /\d/.test(String(cell ?? "")))),
  );
  // A second row of headings, such as the heights under the waterlines' numbers, has no position of its own.
  const second = below[0] as Row;
  const hasSecond =
    second.cells.slice(0, first).every((cell) => !markIn(cell) && (cell === undefined || titleIn(cell))) &&
    marksIn(second.cells) >= marksIn(header.cells) - 1;
  const [headers, rows] = hasSecond ? [[header, second], below.slice(1)] : [[header], below];
  const width = Math.max(...headers.map(({ cells }) => cells.findLastIndex((cell) => cell !== undefined) + 1));
  checkRowLengths(grid, rows, width);
  const columns = Array.from({ length: width - first }, (_, index) => first + index);
  const across = headers.map(
    ({ number, cells }): Series => ({
      title: undefined,
      cells: columns.map((column) => cells[column]),
      place: (index) => cellAt(grid, number, first + index),
    }),
  );
  const titles = (column: number): Cell[] =>
    headers.map(({ cells }) => cells[column]).filter((cell) => cell !== undefined);
  const untitled = Array.from({ length: first }, (_, column) => columnOf(grid, undefined, rows, column));
  const shown = (all: Series[]): TableAxis | undefined => all.map(axisOf).find(Boolean);
  // The title in the corner may belong to the row or to the column. A ship is longer than it is deep, which tells
  // the stations from the waterlines unless they are only numbered.
  const corner = untitled.flatMap((_, column) => titles(column).flatMap((title) => titleIn(title) ?? []));
  const isByTitle =
    corner.length > 0 &&
    corner.every(({ axis, isNumbered }) => axis === "x" && (isNumbered || spanOf(across) > 10 * spanOf(untitled)));
  const isLongerDown = spanOf(untitled) >= spanOf(across);
  const hasStationRows = shown(across)
    ? shown(across) === "z"
    : shown(untitled)
      ? shown(untitled) === "x"
      : isLongerDown || (isByTitle && rows.length >= columns.length);
  const [downAxis, acrossAxis]: [TableAxis, TableAxis] = hasStationRows ? ["x", "z"] : ["z", "x"];
  const titleOn = (axis: TableAxis, cells: Cell[]): Cell =>
    cells.findLast((cell) => (titleIn(cell)?.axis ?? downAxis) === axis);
  const down = untitled.map((series, column) => ({ ...series, title: titleOn(downAxis, titles(column)) }));
  const titled = across.map((series, index) => ({
    ...series,
    title: titleOn(acrossAxis, headers[index]?.cells.slice(0, first) ?? []),
  }));
  const x = positionsOf("x", hasStationRows ? down : titled, settings.station_spacing);
  const z = positionsOf("z", hasStationRows ? titled : down, settings.waterline_spacing);
  const [stations, levels] = [inOrder(x), inOrder(z)];
  return {
    x,
    z,
    stations: stations.map((index) => x.values[index] as number),
    levels: levels.map((index) => z.values[index] as number),
    crossing: (level, station) => {
      const [row, column] = hasStationRows ? [stations[station], levels[level]] : [levels[level], stations[station]];
      return { row: rows[row as number] as Row, column: first + (column as number) };
    },
  };
}

function listLayout(
  grid: Grid,
  header: Row,
  rows: Row[],
  columns: { x: number[]; y: number; z: number[] },
  settings: Settings,
): Layout {
  const seriesOn = (axis: TableAxis): Series[] =>
    columns[axis].map((column) => columnOf(grid, header.cells[column], rows, column));
  const x = positionsOf("x", seriesOn("x"), settings.station_spacing);
  const z = positionsOf("z", seriesOn("z"), settings.waterline_spacing);
  const distinct = ({ values }: Positions): number[] =>
    [...new Set(values)].filter((value) => value !== undefined).sort((a, b) => a - b);
  const [stations, levels] = [distinct(x), distinct(z)];
  if (stations.length * levels.length > 3 * rows.length)
    throw new Fault(
      "bad-hull",
      "lists points that do not share their waterlines. Give each station at the same heights.",
    );
  const points = new Map<string, Row>();
  for (const [index, row] of rows.entries()) {
    const key = `x = ${x.values[index]}, z = ${z.values[index]}`;
    if (z.values[index] === undefined) continue;
    if (points.has(key))
      throw sheetError(cellAt(grid, row.number, columns.y), "out-of-order", `${key} is given twice. Keep one.`);
    points.set(key, row);
  }
  const crossing: Layout["crossing"] = (level, station) => {
    const row = points.get(`x = ${stations[station]}, z = ${levels[level]}`);
    return row && { row, column: columns.y };
  };
  return { x, z, stations, levels, crossing };
}

function breadthIn(cell: Cell, place: () => Location): number | undefined {
  if (cell === undefined || (typeof cell === "string" && /^[-–—]$/.test(cell))) return undefined;
  const value = numberIn(cell);
  if (value === undefined || !Number.isFinite(value)) throw notANumber(place(), "a half-breadth", cell);
  if (value >= 0) return value;
  const mend = "Give its distance from the centreline, or a blank where there is no hull.";
  throw sheetError(place(), "bad-value", `a half-breadth cannot be ${value}. ${mend}`);
}

function breadthsOf(grid: Grid, { stations, levels, crossing }: Layout): Offsets["breadths"] {
  const placeOf = (level: number, station: number): Location => {
    const { row, column } = crossing(level, station) as { row: Row; column: number };
    return cellAt(grid, row.number, column);
  };
  const breadths = levels.map((_, level) =>
    stations.map((_, station) => {
      const found = crossing(level, station);
      return found && breadthIn(found.row.cells[found.column], () => placeOf(level, station));
    }),
  );
  const slip = findSlip(breadths);
  if (!slip) return breadths;
  const cause = `the half-breadth ${breadths[slip.level]?.[slip.station]} does not fit those around it, which are ${slip.around.join(", ")}`;
  throw sheetError(
    placeOf(slip.level, slip.station),
    "bad-value",
    `${cause}. Has its decimal point slipped, or is a digit wrong? Correct it.`,
  );
}

/** The one unit that the rows above the half-breadths name, apart from that of the half-breadths if it was given. */
function unitOf(headings: Row[], { half_breadth_units }: Settings): Unit | undefined {
  const named = new Set(
    headings.flatMap(({ cells }) => cells.flatMap((cell) => (typeof cell === "string" && unitIn(cell)) || [])),
  );
  if (half_breadth_units) named.delete(half_breadth_units);
  if (named.size > 1)
    throw new Fault("bad-hull", `mixes units: ${[...named].join(" and ")}. Give the whole table in one unit.`);
  return [...named][0];
}

/** Refuses a table whose headings say that it gives whole breadths, which would make the ship twice as wide. */
function checkHalfBreadths(grid: Grid, headings: Row[]): void {
  if (headings.some(({ cells }) => cells.some((cell) => /half/i.test(String(cell))))) return;
  for (const { number, cells } of headings) {
    const column = cells.findIndex((cell) =>
      /^\D*\b(full|whole|total)[ _-]?(breadth|beam|width)\D*$/i.test(String(cell)),
    );
    if (column >= 0)
      throw sheetError(
        cellAt(grid, number, column),
        "bad-value",
        "this heading says that the table gives whole breadths. Halve them, and head them as half-breadths.",
      );
  }
}

/** Reads the offsets in a sheet. The settings give the spacing of numbered stations and waterlines. */
export function offsetsIn(grid: Grid, settings: Settings): Offsets {
  const start = grid.rows.findIndex(({ cells }) => offsetsScore(cells) >= 2);
  const header = grid.rows[start];
  const rows = grid.rows.slice(start + 1).filter(({ cells }) => !/^#/.test(String(cells[0])));
  if (!header || rows.length < 2)
    throw new Fault("bad-hull", `is not an STL or OBJ mesh, nor a table of offsets. ${LAYOUT}`);
  if (rows.length * header.cells.length > HULL_LIMITS.offsets)
    throw new Fault("too-large", `has more than ${HULL_LIMITS.offsets} offsets. Leave out some stations.`);
  checkHalfBreadths(grid, grid.rows.slice(0, start + 1));
  const columns = listColumns(header.cells);
  const layout = columns
    ? listLayout(grid, header, rows, columns, settings)
    : tableLayout(grid, header, rows, settings);
  const { x, z, stations, levels } = layout;
  if (stations.length < 3 || levels.length < 2)
    throw new Fault("bad-hull", `needs at least three stations and two waterlines. ${LAYOUT}`);
  // Uneven steps, such as 0, 0.25, 0.5 and 1, are heights whatever their title says.
  const hasWaterlineNumbers = z.areNumbers && levels.every((level) => Number.isInteger(2 * level) && level < 100);
  const asHeights = `The waterlines' headings are taken as heights, so ${levels.at(-1)} is that far above the baseline. If they only count the waterlines, give the waterline spacing.`;
  return {
    stations,
    levels,
    breadths: breadthsOf(grid, layout),
    unit: unitOf(grid.rows.slice(0, start + 2), settings),
    forward: x.forward,
    hasStationNumbers: x.areNumbers,
    hasWaterlineNumbers,
    reasons: [x.reason, z.reason],
    assumptions: [...x.assumptions, ...z.assumptions, ...(hasWaterlineNumbers ? [asHeights] : [])],
  };
}
