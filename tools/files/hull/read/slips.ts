// A slipped decimal point or a wrong digit makes one half-breadth stand out from those around it, in a way that no fair hull does.

/** Half-breadths by waterline, then by station. A blank is undefined. */
type Breadths = (number | undefined)[][];

export interface Slip {
  level: number;
  station: number;
  /** The half-breadths next to it. */
  around: number[];
}

const known = (values: (number | undefined)[]): number[] => values.filter((value) => value !== undefined);

/** Finds the first half-breadth that is far too large or too small for its neighbours, if there is one. */
export function findSlip(breadths: Breadths): Slip | undefined {
  const widths = breadths.map((line) => known(line).reduce((most, each) => Math.max(most, each), 0));
  // The median is the ship's half-breadth even if one figure is ten times too large.
  const typical = widths.toSorted((a, b) => a - b)[widths.length >> 1] ?? 0;
  const aboveAndBelow = (level: number, station: number): number[] =>
    known([breadths[level - 1]?.[station], breadths[level + 1]?.[station]]);
  const isSlip = (value: number, level: number, station: number, along: number[], up: number[]): boolean => {
    const [leastAlong, mostAlong, leastUp, mostUp] = [
      Math.min(...along),
      Math.max(...along),
      Math.min(...up),
      Math.max(...up),
    ];
    if (!(mostAlong > 0 && mostUp > 0)) return false;
    const isPeak = value > 1.3 * Math.max(mostAlong, mostUp) && value > 3 * Math.min(mostAlong, mostUp);
    // A whole station may have slipped, and then only the stations beside it show that.
    const isRidge = leastAlong > 0 && value > 5 * mostAlong && value > 0.5 * typical;
    const isPit = along.length === 2 && leastAlong > 4 * value && (leastUp > 4 * value || leastAlong > 0.5 * typical);
    // Over a bulb a section narrows too, but then the wider station beside it narrows as well.
    const wider = breadths[level]?.[station - 1] === mostAlong ? station - 1 : station + 1;
    const fitsTenfold = 10 * value >= 0.8 * leastUp && 10 * value <= 1.25 * mostUp;
    const isEnclosed = up.length === 2 || (level > 0 && breadths[level + 1] === undefined) || leastUp > 0.9 * typical;
    const isNotch =
      isEnclosed && leastUp > 4 * value && fitsTenfold && mostAlong >= 0.9 * Math.min(...aboveAndBelow(level, wider));
    // Where the side is nearly flat, a much smaller mistake shows.
    const side = [...known([-2, -1, 1, 2].map((step) => breadths[level]?.[station + step])), ...up];
    const [least, most] = [Math.min(...side), Math.max(...side)];
    const isFlatSide = side.length === 4 + up.length && least > 0.5 * typical && most <= 1.1 * least;
    const isDent = isFlatSide && (value > 1.05 * most || value < 0.9 * least);
    return isPeak || isRidge || isPit || isNotch || isDent;
  };
  for (const [level, line] of breadths.entries())
    for (const [station, value] of line.entries()) {
      const [along, up] = [known([line[station - 1], line[station + 1]]), aboveAndBelow(level, station)];
      if (value && isSlip(value, level, station, along, up)) return { level, station, around: [...along, ...up] };
    }
  return undefined;
}
