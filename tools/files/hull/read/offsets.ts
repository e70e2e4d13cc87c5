// A table of half-breadths: stations one way and waterlines the other, or a list of x, y and z.
import { Fault, quoted } from "../../../../engine/common/index.ts";
import { type Cell, cellAt, type Grid, type Row, sheetError } from "../../sheets/grid.ts";
import { at, HULL_LIMITS } from "../mesh.ts";

export interface Offsets {
  /** Both ascend. */
  stations: number[];
  levels: number[];
  /** By level, then by station. A blank is undefined. */
  breadths: (number | undefined)[][];
  /** As the headings name it. */
  unit?: string;
}

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const UNIT = /(?<![a-z])(mm|cm|m|ft)(?![a-z])/i;

function numberIn(cell: Cell): number | undefined {
  if (typeof cell !== "string") return typeof cell === "number" ? cell : undefined;
  const text = cell.replace(",", ".").replace("−", "-");
  return NUMBER.test(text) ? Number(text) : undefined;
}

/** "0.5", "WL 0.5", "z = 500 mm" and so on. "WL 3" may be the third waterline, so a bare whole number is not enough. */
function headingIn(cell: Cell): number | undefined {
  if (typeof cell !== "string") return numberIn(cell);
  const bare = cell.replace(UNIT, "").replace(/[[\]()]/g, "");
  const counted = /^wl\D*\d\d?$/i.test(cell);
  return counted && !/^wl\D*0$/i.test(cell)
    ? undefined
    : numberIn(bare.replace(/^(wl|[xz])[\s=:_]*|wl\s*$/i, "").trim());
}

const AXIS_NAMES = [/^(x|station)/i, /^(y|half)/i, /^(z|height|waterline)/i];
const listColumns = (cells: Row["cells"]): number[] =>
  AXIS_NAMES.map((name) => cells.findIndex((cell) => typeof cell === "string" && name.test(cell) && !/\d/.test(cell)));

/** How much a row looks like the table's own, which tells the separator of a text file. */
export const offsetsScore = (cells: Row["cells"]): number =>
  listColumns(cells).includes(-1) ? cells.filter((cell) => headingIn(cell) !== undefined).length : 1000;

function reader(grid: Grid): (row: Row, column: number, what: string, read?: typeof numberIn) => number {
  return (row, column, what, read = numberIn) => {
    const cell = row.cells[column];
    const value = read(cell);
    if (value !== undefined && Number.isFinite(value)) return value;
    const cause = typeof cell === "object" && "fault" in cell ? cell.fault : `this is ${quoted(cell)}.`;
    throw sheetError(cellAt(grid, row.number, column), "bad-value", `${what} must be a number: ${cause}`);
  };
}

function breadthIn(grid: Grid, row: Row, column: number): number | undefined {
  const cell = row.cells[column];
  if (cell === undefined || (typeof cell === "string" && /^[-–—]$/.test(cell))) return undefined;
  const value = reader(grid)(row, column, "a half-breadth");
  if (value >= 0) return value;
  const mend = "Give its distance from the centreline, or a blank where there is no hull.";
  throw sheetError(cellAt(grid, row.number, column), "bad-value", `a half-breadth cannot be ${value}. ${mend}`);
}

/** The positions of the values in ascending order. They may run either way, but only one. */
function inOrder(values: number[], place: (index: number) => ReturnType<typeof cellAt>): number[] {
  const steps = values.slice(1).map((value, index) => Math.sign(value - at(values, index)));
  const sense = steps.reduce((sum, step) => sum + step, 0) < 0 ? -1 : 1;
  const wrong = steps.findIndex((step) => step !== sense) + 1;
  if (wrong > 0) {
    const cause = `the offsets are out of order: ${values[wrong]} follows ${values[wrong - 1]}`;
    throw sheetError(place(wrong), "out-of-order", `${cause}. List each station and waterline once, in order.`);
  }
  return sense > 0 ? [...values.keys()] : [...values.keys()].reverse();
}

function fromTable(grid: Grid, header: Row, rows: Row[]): Offsets {
  const read = reader(grid);
  const width = header.cells.findLastIndex((cell) => cell !== undefined);
  // Station numbers may stand before the column of positions.
  const first = Math.max(
    1,
    header.cells.findIndex((cell, column) => column > 0 && /\d/.test(String(cell ?? ""))),
  );
  const heads = header.cells
    .slice(first, width + 1)
    .map((_, index) =>
      read(header, first + index, "a heading, which is a waterline's height or a station's position,", headingIn),
    );
  const sides = rows.map((row) => read(row, first - 1, "a row's position", headingIn));
  for (const row of rows) {
    const stray = row.cells.findLastIndex((cell) => cell !== undefined);
    if (stray > width)
      throw sheetError(
        cellAt(grid, row.number, stray),
        "bad-value",
        "this offset has no heading. Has a decimal comma split a number?",
      );
  }
  const last = rows.at(-1) as Row;
  if (grid.separator && last.cells.length <= width && rows.every((row) => row === last || row.cells.length > width))
    throw sheetError(
      cellAt(grid, last.number, last.cells.length - 1),
      "cut-off",
      "the table is cut off here. Save or copy it again.",
    );
  const across = inOrder(heads, (index) => cellAt(grid, header.number, first + index));
  const down = inOrder(sides, (index) => cellAt(grid, rows[index]?.number ?? 0, first - 1));
  const cell = (row: number, column: number): number | undefined => breadthIn(grid, rows[row] as Row, first + column);
  const [columns, lines] = [across.map((index) => at(heads, index)), down.map((index) => at(sides, index))];
  const span = (values: number[]): number => at(values, values.length - 1) - at(values, 0);
  // A ship is longer than it is deep, which tells the stations from the waterlines.
  return span(lines) >= span(columns)
    ? { stations: lines, levels: columns, breadths: across.map((column) => down.map((row) => cell(row, column))) }
    : { stations: columns, levels: lines, breadths: down.map((row) => across.map((column) => cell(row, column))) };
}

function fromList(grid: Grid, header: Row, rows: Row[]): Offsets {
  const [x = 0, y = 0, z = 0] = listColumns(header.cells);
  const read = reader(grid);
  const points = rows.map((row) => ({ row, station: read(row, x, "x"), level: read(row, z, "z") }));
  const distinct = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);
  const [stations, levels] = [distinct(points.map((each) => each.station)), distinct(points.map((each) => each.level))];
  if (stations.length * levels.length > 3 * points.length)
    throw new Fault(
      "bad-hull",
      "lists points that do not share their waterlines. Give each station at the same heights.",
    );
  const breadths = levels.map(() => stations.map((): number | undefined => undefined));
  for (const { row, station, level } of points) {
    const [line, column] = [breadths[levels.indexOf(level)] ?? [], stations.indexOf(station)];
    if (line[column] !== undefined)
      throw sheetError(
        cellAt(grid, row.number, y),
        "out-of-order",
        `x = ${station}, z = ${level} is given twice. Keep one.`,
      );
    line[column] = breadthIn(grid, row, y);
  }
  return { stations, levels, breadths };
}

export function offsetsIn(grid: Grid): Offsets {
  const isHeader = ({ cells }: Row): boolean =>
    offsetsScore(cells) >= 2 || cells.filter((cell) => /^wl/i.test(String(cell))).length >= 2;
  const start = grid.rows.findIndex(isHeader);
  const [header, rows] = [
    grid.rows[start],
    grid.rows.slice(start + 1).filter(({ cells }) => !/^#/.test(String(cells[0]))),
  ];
  const layout = "Give a row of waterline heights, then for each station its x and its half-breadths.";
  if (!header || rows.length < 2) throw new Fault("bad-hull", `is no STL, OBJ or table of offsets. ${layout}`);
  if (rows.length * header.cells.length > HULL_LIMITS.offsets)
    throw new Fault("too-large", `has more than ${HULL_LIMITS.offsets} offsets. Leave out some stations.`);
  const offsets = (listColumns(header.cells).includes(-1) ? fromTable : fromList)(grid, header, rows);
  if (offsets.stations.length < 3 || offsets.levels.length < 2)
    throw new Fault("bad-hull", `needs at least three stations and two waterlines. ${layout}`);
  const headings = grid.rows
    .slice(0, start + 1)
    .flatMap(({ cells }) => cells.filter((cell) => typeof cell === "string"));
  const units = new Set(
    headings.flatMap((cell) => (/\d\s*m\b.*[a-z]/i.test(cell) ? [] : (UNIT.exec(cell)?.[1]?.toLowerCase() ?? []))),
  );
  if (units.size > 1)
    throw new Fault("bad-hull", `mixes units: ${[...units].join(" and ")}. Give the whole table in one.`);
  return { ...offsets, unit: [...units][0] };
}
