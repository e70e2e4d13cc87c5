// Pipes, fenders, skegs, gondolas and rudders are usually exported as small closed solids that touch the hull.
import { at, coordinate, extent, keepFacets, type Mesh, normalOf } from "../mesh.ts";
import { type Edges, edgesOf, nextCorner } from "./edges.ts";

/** A solid is small if, seen from ahead, it covers less than this share of the breadth squared. */
const SMALL_FRONT = 0.03;
/** It is also small if its surface is less than this share of the length times the breadth, as that of a sloping pipe is. */
const SMALL_SURFACE = 0.02;

function surfaceOf(mesh: Mesh): number {
  let area = 0;
  for (let facet = 0; facet < mesh.length; facet += 9) area += Math.hypot(...normalOf(mesh, facet)) / 2;
  return area;
}

function spanOf(mesh: Mesh, axis: 0 | 1 | 2): number {
  const [least, most] = extent(mesh, axis);
  return most - least;
}

/**
 * Takes the small closed solids out of a mesh in the ship's axes, whose connections are `edges`. Gives the bare hull,
 * which is the same mesh if there are none, and how many were taken out.
 */
export function withoutAppendages(mesh: Mesh, edges: Edges, grain: number): { bare: Mesh; count: number } {
  // The solids of a half hull are open at the centreplane.
  const isOpenAt = (part: Mesh, corner: number): boolean =>
    Math.max(Math.abs(coordinate(part, corner + 1)), Math.abs(coordinate(part, nextCorner(corner) + 1))) > grain;
  const open = new Set(
    edges.free.filter((corner) => isOpenAt(mesh, corner)).map((corner) => edges.partAt(corner - (corner % 9))),
  );
  const parts = new Map<number, number[]>();
  for (let facet = 0; facet < mesh.length; facet += 9) {
    const part = edges.partAt(facet);
    if (!open.has(part) && !parts.get(part)?.push(facet)) parts.set(part, [facet]);
  }
  const [length, breadth] = [spanOf(mesh, 0), 2 * Math.max(...extent(mesh, 1).map(Math.abs))];
  const small = new Set<number>();
  let surface = 0;
  for (const [part, facets] of parts) {
    if (facets.length < 4 || facets.length === mesh.length / 9) continue;
    const solid = new Float64Array(9 * facets.length).map((_, index) =>
      at(mesh, at(facets, Math.floor(index / 9)) + (index % 9)),
    );
    const area = surfaceOf(solid);
    const isSmall =
      spanOf(solid, 1) * spanOf(solid, 2) < SMALL_FRONT * breadth ** 2 || area < SMALL_SURFACE * length * breadth;
    // A panel of the shell between two bulkheads has no free edge in the mesh, but has some when it stands alone.
    if (!isSmall || edgesOf(solid, grain).free.some((corner) => isOpenAt(solid, corner))) continue;
    small.add(part);
    surface += area;
  }
  // Where small solids make up much of the surface, they are the plates of the shell itself.
  if (small.size === 0 || surface > 0.3 * surfaceOf(mesh)) return { bare: mesh, count: 0 };
  return { bare: keepFacets(mesh.slice(), (facet) => !small.has(edges.partAt(facet))), count: small.size };
}
