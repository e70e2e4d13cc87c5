// Finds the holes through which water would get in. Most free edges of a real mesh are harmless: the centreline of a half hull, seams
// between patches that were meshed apart, and the roots of parts that end on the shell or inside it.
import { at, clamp, coordinate, type Point } from "../mesh.ts";
import { type Body, partAt } from "./body.ts";
import { type Edges, Groups, nextCorner } from "./edges.ts";
import { outlineAt, outlinesOf, SEGMENT, startOf } from "./outline.ts";

export interface Opening {
  /** The lowest point of its rim. */
  lowest: Point;
  /** Its whole rim lies in one upright or raked plane across the aft end. */
  isTransom: boolean;
}

interface Edge {
  corner: number;
  from: Point;
  to: Point;
  length: number;
}

const along = ({ from, to }: Edge, share: number): Point => [
  from[0] + share * (to[0] - from[0]),
  from[1] + share * (to[1] - from[1]),
  from[2] + share * (to[2] - from[2]),
];
const distance = (a: Point, b: Point): number =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
const dot = (a: Point, b: Point, c: Point, d: Point): number =>
  (b[0] - a[0]) * (d[0] - c[0]) + (b[1] - a[1]) * (d[1] - c[1]) + (b[2] - a[2]) * (d[2] - c[2]);

/** The edges that have no other running beside them, within the width of a crack. */
function withoutSeams(edges: Edge[], crack: number): Edge[] {
  // Cells about as large as the edges contain only a few each.
  const size = clamp(edges.reduce((sum, { length }) => sum + length, 0) / edges.length, 2 * crack, 8 * crack);
  const cells = new Map<number, Edge[]>();
  const keyOf = (x: number, y: number, z: number): number =>
    (Math.floor(x / size) * 1024 + Math.floor(y / size)) * 1024 + Math.floor(z / size);
  for (const edge of edges) {
    const steps = Math.ceil(edge.length / crack);
    for (let step = 0; step <= steps; step += 1) {
      const key = keyOf(...along(edge, step / steps));
      const cell = cells.get(key);
      if (!cell) cells.set(key, [edge]);
      else if (cell.at(-1) !== edge) cell.push(edge);
    }
  }
  const around = [0, -1.5 * crack, 1.5 * crack];
  return edges.filter((edge) => {
    const middle = along(edge, 0.5);
    const isBeside = (other: Edge): boolean => {
      const share = dot(other.from, middle, other.from, other.to) / other.length ** 2;
      if (share < -0.01 || share > 1.01 || Math.floor(other.corner / 9) === Math.floor(edge.corner / 9)) return false;
      const isParallel = Math.abs(dot(edge.from, edge.to, other.from, other.to)) > 0.9 * edge.length * other.length;
      return isParallel && distance(middle, along(other, share)) <= crack;
    };
    const [x, y, z] = middle;
    return !around.some((dx) =>
      around.some((dy) => around.some((dz) => cells.get(keyOf(x + dx, y + dy, z + dz))?.some(isBeside))),
    );
  });
}

/** Whether an edge lies on another patch, or inside the hull that the other patches make. */
function isCovered(body: Body, { patchAt }: Edges, edge: Edge): boolean {
  const [x, side, z] = along(edge, 0.5);
  const segments = body.cutAt(x + (x > (body.ends[0] + body.ends[1]) / 2 ? -0.01 : 0.01) * body.crack);
  const others = segments.filter(
    (_, index) => patchAt(at(segments, index - (index % SEGMENT) + 4)) !== patchAt(edge.corner),
  );
  const part = partAt(outlinesOf(others, body.crack), z);
  if (!part || z < startOf(part) - body.crack || z > at(part.t, part.t.length - 1) + body.crack) return false;
  return Math.abs(side) <= Math.max(outlineAt(part, z), outlineAt(part, z + body.crack)) + body.crack;
}

function isTransom(body: Body, rim: Edge[], lowest: Point): boolean {
  const points = rim.flatMap(({ from, to }) => [from, to]);
  const highest = points.reduce((top, point) => (point[2] > top[2] ? point : top));
  const rake = clamp((highest[0] - lowest[0]) / (highest[2] - lowest[2]), -1, 1);
  const beyond = (x: number, z: number): number => x - lowest[0] - rake * (z - lowest[2]);
  if (!points.every(([x, , z]) => Math.abs(beyond(x, z)) <= body.crack)) return false;
  // The rim of a hole in a transom has the transom's own facets around it.
  const leadsForward = ({ corner }: Edge): boolean => {
    const third = nextCorner(nextCorner(corner));
    return beyond(at(body.mesh, third), at(body.mesh, third + 2)) > 0.02 * body.crack;
  };
  return lowest[0] < body.ends[0] + 0.05 * body.length && rim.every(leadsForward);
}

/** Finds the openings of a body that reach below a height, and gives the lowest first. */
export function openingsBelow(body: Body, edges: Edges, height: number, isHalf: boolean): Opening[] {
  const { mesh, crack, seam } = body;
  const pointAt = (corner: number): Point => [
    coordinate(mesh, corner),
    coordinate(mesh, corner + 1),
    coordinate(mesh, corner + 2),
  ];
  const wet: Edge[] = [];
  for (const corner of edges.free) {
    const [from, to] = [pointAt(corner), pointAt(nextCorner(corner))];
    const isOnCentreline = Math.max(Math.abs(from[1]), Math.abs(to[1])) <= (isHalf ? seam : seam / 2);
    if (Math.min(from[2], to[2]) < height + seam && !isOnCentreline)
      wet.push({ corner, from, to, length: distance(from, to) });
  }
  const open = withoutSeams(wet, seam).filter(({ from, to }) => Math.min(from[2], to[2]) < height - crack / 50);
  const joined = new Groups(open.length > 0 ? mesh.length / 3 : 0);
  for (const { corner } of open) joined.join(edges.vertexAt(corner), edges.vertexAt(nextCorner(corner)));
  const rims = new Map<number, Edge[]>();
  for (const edge of open) {
    const key = joined.of(edges.vertexAt(edge.corner));
    if (!rims.get(key)?.push(edge)) rims.set(key, [edge]);
  }
  const lengthOf = (rim: Edge[]): number => rim.reduce((sum, edge) => sum + edge.length, 0);
  const samples = (rim: Edge[]): Edge[] => rim.filter((_, index) => index % Math.ceil(rim.length / 5) === 0);
  return [...rims.values()]
    .filter((rim) => lengthOf(rim) > 6 * crack)
    .sort((a, b) => lengthOf(b) - lengthOf(a))
    .slice(0, 200)
    .filter((rim) => !samples(rim).every((edge) => isCovered(body, edges, edge)))
    .map((rim) => {
      const lowest = rim
        .flatMap(({ from, to }) => [from, to])
        .reduce((low, point) => (point[2] < low[2] ? point : low));
      return { lowest, isTransom: isTransom(body, rim, lowest) };
    })
    .sort((a, b) => a.lowest[2] - b.lowest[2]);
}
