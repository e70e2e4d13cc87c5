// How the beams of a panel share a load, by the flexibility method. The unknowns are the forces at the crossings,
// and the condition is that the two beams of a crossing deflect alike.

import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { deflectionAt, type Start, solveBeam, type UnitLoad } from "./beam.ts";
import { type Axis, across, at, type Beam, type Pair, type Panel } from "./model.ts";

/** What a load does to one beam while it stands alone on its end supports. */
export interface Response extends Start {
  /** At each of its crossings. */
  deflections: number[];
}

/** A beam in its panel. */
export interface Line {
  beam: Beam;
  length: number;
  /** Its place among the beams that run the same way, in order of position. */
  rank: number;
  /** Where the other beams cross it, in rising order. */
  crossings: number[];
  /** The number of the unknown force at each crossing. */
  unknowns: number[];
  /** Its response to a force of 1 kN at each crossing. */
  underCrossings: Response[];
}

export interface Structure {
  panel: Panel;
  /** In the order of the panel's beams. */
  lines: Line[];
  /** The lines that run along each axis, in order of position. */
  along: Pair<Line[]>;
  /** The inverse of the flexibility matrix of the crossings. */
  stiffness: Float64Array[];
}

/** Gives the response of a line, standing alone, to a load. */
export function responseOf({ beam, length, crossings }: Line, load: UnitLoad): Response {
  const start = solveBeam(beam, length, load);
  const deflections = crossings.map((x) => deflectionAt(beam, start, load, x));
  return { shear: start.shear, moment: start.moment, rotation: start.rotation, deflections };
}

/**
 * Takes the Cholesky factor L of a matrix, and returns the rows of that matrix's inverse. The library's own `solve`
 * walks down the columns, which takes minutes for the 900 crossings of the largest panel. This walks along the rows.
 */
function inverseFrom(factor: Matrix): Float64Array[] {
  const rows = factor.to2DArray().map((row) => Float64Array.from(row));
  return rows.map((_, unit) => {
    const x = new Float64Array(rows.length);
    for (let i = unit; i < rows.length; i += 1) {
      const row = rows[i] as Float64Array;
      let sum = i === unit ? 1 : 0;
      for (let k = unit; k < i; k += 1) sum -= (row[k] as number) * (x[k] as number);
      x[i] = sum / (row[i] as number);
    }
    for (let i = rows.length - 1; i >= 0; i -= 1) {
      const row = rows[i] as Float64Array;
      const solved = (x[i] as number) / (row[i] as number);
      x[i] = solved;
      for (let k = 0; k < i; k += 1) (x[k] as number) -= (row[k] as number) * solved;
    }
    return x;
  });
}

function stiffnessOf(lines: readonly Line[], count: number): Float64Array[] {
  if (count === 0) return [];
  const flexibility = Matrix.zeros(count, count);
  for (const { unknowns, underCrossings } of lines)
    for (const [i, row] of unknowns.entries())
      for (const [j, column] of unknowns.entries()) {
        // The two deflections are equal in theory. Taking the same one keeps the matrix exactly symmetric.
        const deflection = at(at(underCrossings, Math.min(i, j)).deflections, Math.max(i, j));
        flexibility.set(row, column, flexibility.get(row, column) + deflection);
      }
  return inverseFrom(new CholeskyDecomposition(flexibility).lowerTriangularMatrix);
}

/** Prepares a panel for any load. Its beams must lie inside it, and no two at the same place. */
export function structureOf(panel: Panel): Structure {
  const sorted = (axis: Axis): Beam[] =>
    panel.beams.filter(({ along }) => along === axis).sort((a, b) => a.position - b.position);
  const beams: Pair<Beam[]> = [sorted(0), sorted(1)];
  const columns = beams[1].length;
  const lines = panel.beams.map((beam): Line => {
    const rank = beams[beam.along].indexOf(beam);
    const crossings = beams[across(beam.along)].map(({ position }) => position);
    const unknowns = crossings.map((_, other) => (beam.along === 0 ? rank * columns + other : other * columns + rank));
    const line: Line = { beam, length: panel.size[beam.along], rank, crossings, unknowns, underCrossings: [] };
    line.underCrossings = crossings.map((x) => responseOf(line, x));
    return line;
  });
  const linesAlong = (axis: Axis): Line[] => beams[axis].map((beam) => at(lines, panel.beams.indexOf(beam)));
  return {
    panel,
    lines,
    along: [linesAlong(0), linesAlong(1)],
    stiffness: stiffnessOf(lines, beams[0].length * columns),
  };
}

/**
 * Gives the forces that the crossings put on `line`, in the direction of the load, when `loaded` carries a load to
 * which it has this response.
 */
export function crossingForces({ stiffness }: Structure, line: Line, loaded: Line, response: Response): number[] {
  const sign = line.beam.along === loaded.beam.along ? -1 : 1;
  const { unknowns } = loaded;
  return line.unknowns.map((unknown) => {
    const row = stiffness[unknown] as Float64Array;
    let sum = 0;
    for (let index = 0; index < unknowns.length; index += 1)
      sum += (row[unknowns[index] as number] as number) * (response.deflections[index] as number);
    return sign * sum;
  });
}
