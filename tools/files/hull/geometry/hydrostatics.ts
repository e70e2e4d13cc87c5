// The volume and the waterplane area of a floating hull.
import { at, coordinate, extent, middles } from "../mesh.ts";
import type { Body } from "./body.ts";
import { areaUnder, type Outline, outlineAt, outlinesOf, SEGMENT, type Segments, widestOf } from "./outline.ts";

const SECTIONS = 300;
const STRIPS = 100;

/** The underside of a section: −z against the half-breadth. */
function undersideOf(body: Body, segments: Segments): Outline[] {
  const turned: Segments = [];
  for (let index = 0; index < segments.length; index += SEGMENT)
    turned.push(
      at(segments, index + 1),
      -at(segments, index),
      at(segments, index + 3),
      -at(segments, index + 2),
      at(segments, index + 4),
    );
  return outlinesOf(turned, body.seam);
}

/** The water inside a section's outer half-breadths, such as that between twin skegs: its area, and its width at the surface. */
function tunnelIn(body: Body, segments: Segments, draught: number): { area: number; width: number } {
  const parts = undersideOf(body, segments);
  const outer = parts.at(-1)?.t.at(-1) ?? 0;
  const tunnel = { area: 0, width: 0 };
  let lowest = Infinity;
  for (const y of middles(outer, 0, STRIPS)) {
    const part = parts.find(({ t }) => at(t, 0) <= y && y <= at(t, t.length - 1));
    // A half hull may stop just short of the centreplane.
    if (!part && y < body.crack) continue;
    const bottom = part ? -outlineAt(part, y) : Infinity;
    lowest = Math.min(lowest, bottom);
    if (lowest >= draught) continue;
    tunnel.area += ((Math.min(bottom, draught) - lowest) * outer) / STRIPS;
    if (bottom > draught) tunnel.width += outer / STRIPS;
  }
  return tunnel;
}

/** Gives the moulded volume of a body up to a draught, and the area of its waterline there. */
export function hydrostatics(body: Body, draught: number, waterline: Outline): { volume: number; area: number } {
  const { mesh } = body;
  const [aft, fore] = extent(mesh, 0, (corner) => coordinate(mesh, corner + 2) <= draught);
  const [from, to] = [Math.min(aft, at(waterline.t, 0)), Math.max(fore, waterline.t.at(-1) ?? fore)];
  const step = (to - from) / SECTIONS;
  let [volume, area] = [0, 2 * areaUnder(waterline)];
  for (const x of middles(from, to, SECTIONS)) {
    const segments = body.cutAt(x);
    const parts = outlinesOf(segments, body.seam).filter((part) => widestOf(part) > 0);
    const tunnel = tunnelIn(body, segments, draught);
    volume += 2 * step * parts.reduce((sum, part) => sum + areaUnder(part, -Infinity, draught), -tunnel.area);
    area -= 2 * step * tunnel.width;
  }
  return { volume, area };
}
