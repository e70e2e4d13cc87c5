// A hull in ship's axes: metres, x forward, y from the centreplane and z up. Both sides are folded onto one.
import { type Axis, at, clamp, coordinate, extent, type Mesh } from "../mesh.ts";
import { directionOf } from "./direction.ts";
import { areaUnder, endOf, type Outline, outlinesOf, SEGMENT, type Segments, startOf } from "./outline.ts";
import { withoutProtrusions } from "./protrusions.ts";

/** Cuts the facets with a plane across `axis`, and gives the segments in the other two axes. A corner on the plane counts as beyond it. */
export function cut(mesh: Mesh, axis: Axis, where: number, facets?: Iterable<number>): Segments {
  const [t, v] = axis === 0 ? [2, 1] : [0, 1];
  const segments: Segments = [];
  const visit = (facet: number): void => {
    const start = segments.length;
    for (let side = 0; side < 9; side += 3) {
      const [a, b] = [facet + side, facet + ((side + 3) % 9)];
      if (coordinate(mesh, a + axis) < where === coordinate(mesh, b + axis) < where) continue;
      const share = (where - coordinate(mesh, a + axis)) / (coordinate(mesh, b + axis) - coordinate(mesh, a + axis));
      segments.push(
        coordinate(mesh, a + t) + share * (coordinate(mesh, b + t) - coordinate(mesh, a + t)),
        coordinate(mesh, a + v) + share * (coordinate(mesh, b + v) - coordinate(mesh, a + v)),
      );
    }
    if (segments.length > start) segments.push(facet);
  };
  if (facets) for (const facet of facets) visit(facet);
  else for (let facet = 0; facet < mesh.length; facet += 9) visit(facet);
  return segments;
}

function folded(segments: Segments): Segments {
  const half: Segments = [];
  for (let index = 0; index < segments.length; index += SEGMENT) {
    const [t0, y0, t1, y1, facet] = [
      at(segments, index),
      at(segments, index + 1),
      at(segments, index + 2),
      at(segments, index + 3),
      at(segments, index + 4),
    ];
    if (y0 * y1 < 0) {
      const middle = t0 + (y0 / (y0 - y1)) * (t1 - t0);
      half.push(t0, Math.abs(y0), middle, 0, facet, middle, 0, t1, Math.abs(y1), facet);
    } else half.push(t0, Math.abs(y0), t1, Math.abs(y1), facet);
  }
  return half;
}

const BANDS = 64;

/** A mesh in the ship's axes, which can be cut into sections, waterlines and a profile. */
export class Body {
  readonly mesh: Mesh;
  readonly ends: [number, number];
  readonly heights: [number, number];
  readonly length: number;
  /** The tolerance of the geometry: anything smaller is taken as an imperfection of the mesh. */
  readonly crack: number;
  /** The widest gap between patches that is bridged. It equals `crack`, unless the user allows more. */
  readonly seam: number;
  /** The facets that reach into each of several bands along the hull. */
  private readonly bands: number[][] = Array.from({ length: BANDS }, () => []);

  constructor(mesh: Mesh, seam = 0) {
    this.mesh = mesh;
    this.ends = extent(mesh, 0);
    this.heights = extent(mesh, 2);
    this.length = this.ends[1] - this.ends[0];
    this.crack = this.length / 2000;
    this.seam = Math.max(seam, this.crack);
    for (let facet = 0; facet < mesh.length; facet += 9) {
      const last = this.bandOf(
        Math.max(coordinate(mesh, facet), coordinate(mesh, facet + 3), coordinate(mesh, facet + 6)),
      );
      for (
        let band = this.bandOf(
          Math.min(coordinate(mesh, facet), coordinate(mesh, facet + 3), coordinate(mesh, facet + 6)),
        );
        band <= last;
        band += 1
      )
        this.bands[band]?.push(facet);
    }
  }

  private bandOf(x: number): number {
    return clamp(Math.floor((BANDS * (x - this.ends[0])) / this.length), 0, BANDS - 1);
  }

  /** The segments of a transverse section, as z and y. */
  cutAt(x: number): Segments {
    return folded(cut(this.mesh, 0, x, this.bands[this.bandOf(x)]));
  }

  /** The half-breadth against z. Through a bulb, a section has two parts. */
  section(x: number): Outline[] {
    return outlinesOf(this.cutAt(x), this.seam);
  }

  /** The half-breadth against x, for the hull itself. A rudder or the top of a bulb may make a separate outline, which is left out. */
  waterline(z: number): Outline | undefined {
    const lines = outlinesOf(folded(cut(this.mesh, 2, Math.min(z, this.heights[1]))), this.seam);
    const [largest] = lines.sort((a, b) => areaUnder(b) - areaUnder(a));
    return largest && this.withoutFittings(largest);
  }

  /** The foremost x against z. */
  profile(): Outline[] {
    const { mesh, crack } = this;
    const edges: Segments = [];
    for (let facet = 0; facet < mesh.length; facet += 9) {
      const [a, b, c] = [coordinate(mesh, facet + 1), coordinate(mesh, facet + 4), coordinate(mesh, facet + 7)];
      if (Math.min(a, b, c) > crack || Math.max(a, b, c) < -crack) continue;
      for (let side = 0; side < 9; side += 3) {
        const [from, to] = [facet + side, facet + ((side + 3) % 9)];
        edges.push(
          coordinate(mesh, from + 2),
          coordinate(mesh, from),
          coordinate(mesh, to + 2),
          coordinate(mesh, to),
          facet,
        );
      }
    }
    return outlinesOf(edges, this.seam);
  }

  /** Takes pipes, fenders and the like off an outline, where the mesh has them merged with the shell. */
  withoutFittings(line: Outline): Outline {
    return withoutProtrusions(line, this.crack / 5, Math.min(this.length / 100, 1));
  }

  /** Gives the faired direction of an outline of this body, as a function of t. */
  direction(line: Outline): (t: number) => number {
    return directionOf(line, this.length / 400, this.length / 16);
  }
}

/** Gives the outline that contains `t`, or else the nearest one. */
export function partAt(parts: readonly Outline[], t: number): Outline | undefined {
  const distance = (part: Outline): number => Math.max(startOf(part) - t, t - endOf(part));
  return parts.toSorted((a, b) => distance(a) - distance(b))[0];
}
