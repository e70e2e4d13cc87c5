// Which axis of the file runs along the ship, which runs across it, and where the centreplane lies.
import { Fault } from "../../../../engine/common/index.ts";
import { type Axis, at, coordinate, extent, type Mesh, normalOf } from "../mesh.ts";
import { type Choice, given, Question } from "../question.ts";
import { DIRECTIONS, type Direction, type Settings, type Spell } from "../settings.ts";

const AXES: Axis[] = [0, 1, 2];

export interface Axes {
  along: Axis;
  across: Axis;
  upward: Axis;
  centreplane: Choice<number>;
  /** The size of the mesh along each axis of the file. */
  spans: number[];
}

const axisOf = (direction: Direction): Axis => "xyz".indexOf(direction.charAt(1)) as Axis;

/** Gives −1 for a direction such as "-x", and 1 for "+x". */
export const senseOf = (direction: Direction): number => (direction.startsWith("-") ? -1 : 1);

/** Gives the direction along an axis, in the sense 1 or −1. */
export const directionOf = (axis: Axis, sense: number): Direction =>
  DIRECTIONS[2 * axis + (sense < 0 ? 1 : 0)] as Direction;

/** Where the centreplane would cross an axis. A higher rank is stronger evidence, and rank 0 is none. */
interface Candidate {
  axis: Axis;
  plane: number;
  rank: number;
  /** For a half hull, the coordinate of its side. */
  side?: number;
}

/** The ends of a whole hull lie midway between its sides, and those of a half hull at one edge. */
function centreplaneOn(mesh: Mesh, along: Axis, axis: Axis): Candidate {
  const [[aft, fore], [least, most]] = [extent(mesh, along), extent(mesh, axis)];
  const tips = [aft, fore].map((end) =>
    extent(mesh, axis, (corner) => Math.abs(coordinate(mesh, corner + along) - end) <= 0.01 * (fore - aft)),
  );
  const near = (a: number, b: number): boolean => Math.abs(a - b) <= 0.02 * (most - least);
  const found = (plane: number, rank: number): Candidate =>
    Math.abs(plane) <= 0.005 * (most - least) ? { axis, plane: 0, rank: rank + 2 } : { axis, plane, rank };
  const [atLeast, atMost] = [tips.every(([low]) => near(low, least)), tips.every(([, high]) => near(high, most))];
  if (atLeast !== atMost) return { ...found(atLeast ? least : most, 1), side: atLeast ? most : least };
  if (atLeast && (near(least, 0) || near(most, 0))) return { axis, plane: 0, rank: 1.5 };
  if (tips.some(([low, high]) => !near((low + high) / 2, (least + most) / 2))) return { axis, plane: 0, rank: 0 };
  return atLeast && !near(least, -most) ? { axis, plane: (least + most) / 2, rank: 0.5 } : found((least + most) / 2, 2);
}

/** A half hull laid on its side is a half hull too. But a keel is longer than a flat of side, which tells them apart. */
function mayLieOnItsSide(mesh: Mesh, along: Axis, best: Candidate, other: Candidate): boolean {
  if (best.rank !== 1 || other.rank !== 1) return false;
  const flatLength = ({ axis, plane, side = plane }: Candidate): number => {
    const isOnFlat = (corner: number): boolean => {
      const normal = normalOf(mesh, corner - (corner % 9));
      const isFarOut = (coordinate(mesh, corner + axis) - plane) / (side - plane) > 0.5;
      return isFarOut && Math.abs(normal[axis]) > 0.999 * Math.hypot(...normal);
    };
    const [from, to] = extent(mesh, along, isOnFlat);
    return Math.max(to - from, 0);
  };
  return flatLength(best) >= 0.95 * flatLength(other);
}

/** Finds the axes of a mesh from its shape and the settings. A table's axes are known. Throws a `Question` in doubt. */
export function axesOf(mesh: Mesh, isTable: boolean, settings: Settings, spell: Spell): Axes {
  const { forward, up, centreplane } = settings;
  const spans = AXES.map((axis) => extent(mesh, axis)).map(([least, most]) => most - least);
  const level = AXES.filter((axis) => !up || axis !== axisOf(up));
  const longest = isTable ? 0 : level.reduce((a, b) => (at(spans, b) > at(spans, a) ? b : a));
  const along = forward ? axisOf(forward) : longest;
  if (!level.includes(along))
    throw new Question(`cannot have forward and up on one axis. Change ${spell("up", up ?? "")}.`);
  if (Math.min(...spans) <= 1e-6 * Math.max(...spans))
    throw new Fault("bad-hull", "is flat, so it is not a hull. Export the whole surface.");
  const candidates = isTable
    ? []
    : level.filter((axis) => axis !== along).map((axis) => centreplaneOn(mesh, along, axis));
  const [best = { axis: 1, plane: 0, rank: 4 }, other] = candidates.sort((a, b) => b.rank - a.rank);
  if (best.rank === 0 && centreplane === undefined)
    throw new Question(
      `has no clear centreplane: it may be heeled or turned, or contain more than the hull. Export the hull alone, upright and along an axis, or give ${spell("centreplane", "0")}.`,
    );
  if (other && mayLieOnItsSide(mesh, along, best, other))
    throw new Question(
      "is a half hull that does not show which axis points up.",
      [best, other].map(({ axis, plane, side = plane }) => ({ up: directionOf(axis, plane - side) })),
    );
  const because = isTable ? "a table gives half-breadths from it" : "both ends of the hull lie on it";
  return {
    along,
    across: best.axis,
    upward: (3 - along - best.axis) as Axis,
    centreplane: centreplane === undefined ? { value: best.plane, because } : given(centreplane),
    spans,
  };
}
