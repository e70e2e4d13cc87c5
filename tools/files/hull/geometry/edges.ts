// How the facets of a mesh are connected, and which edges are free because they belong to one facet only.
import { at, coordinate, type Mesh } from "../mesh.ts";

/** Numbers each distinct triple of integers, from 0. A Map with text keys takes ten times as long, and as much room. */
function numbering(most: number): (a: number, b: number, c: number) => number {
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * most + 2)));
  const keys = new Int32Array(3 * most);
  let count = 0;
  return (a, b, c) => {
    const mixed = Math.imul(a, 0x9e3779b1) ^ Math.imul(b, 0x85ebca6b) ^ Math.imul(c, 0xc2b2ae35);
    for (let slot = mixed ^ (mixed >>> 15); ; slot += 1) {
      slot &= slots.length - 1;
      const id = at(slots, slot) - 1;
      if (id < 0) {
        keys[3 * count] = a;
        keys[3 * count + 1] = b;
        keys[3 * count + 2] = c;
        slots[slot] = ++count;
        return count - 1;
      }
      if (keys[3 * id] === a && keys[3 * id + 1] === b && keys[3 * id + 2] === c) return id;
    }
  };
}

/** Disjoint sets of numbers (union-find). */
export class Groups {
  private readonly parents: Int32Array;

  constructor(count: number) {
    this.parents = new Int32Array(count).map((_, index) => index);
  }

  of(member: number): number {
    let root = member;
    while (this.parents[root] !== root) root = this.parents[root] = at(this.parents, at(this.parents, root));
    return root;
  }

  join(a: number, b: number): void {
    this.parents[this.of(b)] = this.of(a);
  }
}

export interface Edges {
  /** The offset of the corner at which each free edge starts. It ends at `nextCorner`. */
  free: number[];
  /** The number of the vertex at a corner. */
  vertexAt(corner: number): number;
  /** The number of the connected patch that a corner belongs to. */
  patchAt(corner: number): number;
  /** The number of a facet's part. Parts are joined only along edges of exactly two facets, so two solids that touch stay apart. */
  partAt(facet: number): number;
}

/** Gives the offset of the next corner of the same facet. */
export const nextCorner = (corner: number): number => (corner % 9 === 6 ? corner - 6 : corner + 3);

/** Finds the free edges, patches and parts of a mesh. Corners within one cell of size `grain` count as one vertex. */
export function edgesOf(mesh: Mesh, grain: number): Edges {
  const corners = mesh.length / 3;
  const vertexNumber = numbering(corners);
  const cell = (offset: number): number => Math.round(coordinate(mesh, offset) / grain) | 0;
  const vertices = new Int32Array(corners).map((_, index) =>
    vertexNumber(cell(3 * index), cell(3 * index + 1), cell(3 * index + 2)),
  );
  const [facetNumber, edgeNumber, patches] = [numbering(corners / 3), numbering(corners), new Groups(corners)];
  // For each edge, the corner of its first and of its second facet, plus 1. The second is −1 if there is a third.
  const [firsts, seconds] = [new Int32Array(corners), new Int32Array(corners)];
  const [parts, originals] = [new Groups(corners / 3), new Int32Array(corners / 3)];
  let facets = 0;
  for (let first = 0; first < corners; first += 3) {
    const [a, b, c] = [at(vertices, first), at(vertices, first + 1), at(vertices, first + 2)];
    if (a === b || b === c || a === c) continue;
    const [least, most] = [Math.min(a, b, c), Math.max(a, b, c)];
    const facet = facetNumber(least, a + b + c - least - most, most);
    if (facet < facets) {
      parts.join(at(originals, facet), first / 3);
      continue;
    }
    originals[facets++] = first / 3;
    for (let side = 0; side < 3; side += 1) {
      const [from, to] = [at(vertices, first + side), at(vertices, first + ((side + 1) % 3))];
      const edge = edgeNumber(Math.min(from, to), Math.max(from, to), 0);
      if (firsts[edge] === 0) firsts[edge] = 3 * (first + side) + 1;
      else seconds[edge] = seconds[edge] === 0 ? 3 * (first + side) + 1 : -1;
      patches.join(from, to);
    }
  }
  const free: number[] = [];
  for (let edge = 0; at(firsts, edge) > 0; edge += 1) {
    const [first, second] = [at(firsts, edge), at(seconds, edge)];
    if (second === 0) free.push(first - 1);
    else if (second > 0) parts.join(Math.floor(first / 9), Math.floor(second / 9));
  }
  const vertexAt = (corner: number): number => at(vertices, corner / 3);
  return { free, vertexAt, patchAt: (corner) => patches.of(vertexAt(corner)), partAt: (facet) => parts.of(facet / 9) };
}
