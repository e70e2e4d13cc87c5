// A surface as loose triangles, which is all that the three file formats have in common.
import { Fault } from "../../../engine/common/index.ts";

export const HULL_LIMITS = { fileBytes: 400 * 2 ** 20, facets: 2_000_000, offsets: 250_000 } as const;

/** Nine numbers a facet: x, y and z of each corner. Nothing relies on the order of the corners. */
export type Mesh = Float64Array;
export type Axis = 0 | 1 | 2;
export type Point = readonly [number, number, number];

/** Gives the element at an index that is known to exist. */
export const at = (numbers: ArrayLike<number>, index: number): number => numbers[index] as number;

/** The same as `at`, for meshes only. A function that sees one kind of array is several times faster on a million facets. */
export const coordinate = (mesh: Mesh, offset: number): number => mesh[offset] as number;

/** Limits a value to a range. */
export const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

/** Rounds to a number of decimal places, and never gives −0. */
export const rounded = (value: number, places: number): number => Number(value.toFixed(places)) + 0;

/** Divides a range into `count` equal parts, and gives the middle of each. */
export const middles = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => from + ((index + 0.5) * (to - from)) / count);

/** A fault at a line of a text file. */
export class LineFault extends Fault {
  readonly line: number;

  constructor(code: string, line: number, message: string) {
    super(code, message);
    this.line = line;
  }
}

/** Gives the fault for a mesh that is over the limit. */
export const tooManyFacets = (): Fault =>
  new Fault("too-large", `has more than ${HULL_LIMITS.facets / 1e6} million facets. Export a coarser mesh.`);

/** A list of coordinates that grows, up to the limit. */
export class Coordinates {
  private numbers = new Float64Array(9 * 1024);
  length = 0;

  add(x: number, y: number, z: number): void {
    if (this.length === this.numbers.length) {
      if (this.length >= 9 * HULL_LIMITS.facets) throw tooManyFacets();
      const larger = new Float64Array(Math.min(2 * this.length, 9 * HULL_LIMITS.facets));
      larger.set(this.numbers);
      this.numbers = larger;
    }
    this.numbers[this.length++] = x;
    this.numbers[this.length++] = y;
    this.numbers[this.length++] = z;
  }

  all(): Float64Array {
    return this.numbers.subarray(0, this.length);
  }
}

/** Gives the least and greatest coordinate along an axis. `among` can choose the corners that count, by their offset. */
export function extent(mesh: Mesh, axis: Axis, among?: (corner: number) => boolean): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (let corner = 0; corner < mesh.length; corner += 3) {
    if (among && !among(corner)) continue;
    const value = coordinate(mesh, corner + axis);
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return [least, most];
}

/** Gives the normal of the facet at an offset. Its length is twice the facet's area. */
export function normalOf(mesh: Mesh, facet: number): Point {
  const ux = coordinate(mesh, facet + 3) - coordinate(mesh, facet);
  const uy = coordinate(mesh, facet + 4) - coordinate(mesh, facet + 1);
  const uz = coordinate(mesh, facet + 5) - coordinate(mesh, facet + 2);
  const vx = coordinate(mesh, facet + 6) - coordinate(mesh, facet);
  const vy = coordinate(mesh, facet + 7) - coordinate(mesh, facet + 1);
  const vz = coordinate(mesh, facet + 8) - coordinate(mesh, facet + 2);
  return [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx];
}

/** Removes, in place, the facets whose offset `keep` rejects, and gives the shorter mesh. */
export function keepFacets(mesh: Mesh, keep: (facet: number) => boolean): Mesh {
  let end = 0;
  for (let facet = 0; facet < mesh.length; facet += 9) {
    if (!keep(facet)) continue;
    if (end < facet) mesh.copyWithin(end, facet, facet + 9);
    end += 9;
  }
  return mesh.subarray(0, end);
}
