// The shell as members see it: its angles at a position, and its area in strips.
import { at, clamp, coordinate, middles, normalOf } from "../mesh.ts";
import { type Body, partAt } from "./body.ts";
import { cos, degrees, tan } from "./direction.ts";
import { endOf, type Outline, outlineAt, outlinesOf, SEGMENT, type Segments, startOf } from "./outline.ts";
import { Waterline } from "./waterline.ts";

const LEVELS = 32;
const STRIPS = 140;

/** In degrees: from the horizontal, and from the centreline in plan, where a bow's is positive. */
export interface Slope {
  inclination: number;
  waterline: number;
}

/** A slice across the hull, as a line up its girth. */
export interface Strip {
  x: number;
  width: number;
  y: number[];
  z: number[];
  /** The shell's area up to each point, on both sides. */
  area: number[];
  /** Of the piece that ends at each point. */
  slopes: Slope[];
}

const FLAT: Slope = { inclination: 0, waterline: 0 };

function cached<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as Value;
}

/** The shell of a hull, for placing members on it and measuring its area. */
export class Shell {
  /** The bare hull. */
  readonly body: Body;
  /** The shell with its appendages, if it has any: a member may lie on a skeg. */
  private readonly appended?: Shell;
  /** No rule strengthens the shell above this. */
  readonly top: number;
  private readonly levels = new Map<number, { line: Waterline; side: [number, number] } | undefined>();
  private readonly sections = new Map<number, { segments: Segments; parts: Outline[] }>();
  private sliced?: Strip[];

  constructor(body: Body, draught: number, whole = body) {
    if (whole !== body) this.appended = new Shell(whole, draught);
    this.body = body;
    this.top = Math.min(body.heights[1], draught + 4);
  }

  /** A figure of the waterline at any height, interpolated between the two nearest of a fixed set of waterlines. */
  private between(z: number, figure: (line: Waterline, side: [number, number]) => number): number {
    const { body, top } = this;
    const bottom = body.heights[0] + body.crack;
    const place = clamp((LEVELS * (z - bottom)) / (top - bottom), 0, LEVELS);
    const [below, above] = [Math.floor(place), Math.ceil(place)].map((level) => {
      const found = cached(this.levels, level, () => {
        const height = bottom + (level * (top - bottom)) / LEVELS;
        const outline = body.waterline(height);
        const line = outline && new Waterline(body, height, outline);
        return line && { line, side: line.parallelSide() };
      });
      return found && figure(found.line, found.side);
    });
    return below === undefined || above === undefined ? (below ?? above ?? 0) : below + (place % 1) * (above - below);
  }

  /** Gives the x of the stem at a height. */
  stemAt(z: number): number {
    return this.between(z, ({ stem }) => stem);
  }

  /** The x at which the waterline at a height starts (0) or stops (1) running parallel to the centreline, going aft. */
  parallelAt(z: number, end: 0 | 1): number {
    return this.between(z, ({ stem }, side) => stem - side[end]);
  }

  private facetSlope(facet: number): Slope & { stretch: number } {
    const { mesh } = this.body;
    const [x, y, z] = normalOf(mesh, facet);
    const size = Math.hypot(x, y, z);
    // Facets face either way, but the outward normal of a side points away from the centreplane.
    const outward =
      y * (coordinate(mesh, facet + 1) + coordinate(mesh, facet + 4) + coordinate(mesh, facet + 7)) < 0 ? -x : x;
    return {
      inclination: degrees(Math.acos(Math.abs(z) / size)),
      waterline: Math.abs(y) < 1e-6 * size ? 0 : degrees(Math.atan2(outward, Math.abs(y))),
      stretch: 1 / Math.max(Math.hypot(y, z) / size, 0.1),
    };
  }

  /** The facet of a section's level piece at a height, which its outline of half-breadths passes over. */
  private levelFacet(segments: Segments, z: number): number | undefined {
    const isLevel = (index: number): boolean =>
      Math.abs(at(segments, index) - z) + Math.abs(at(segments, index + 2) - z) < this.body.crack / 100 &&
      Math.abs(at(segments, index + 1) - at(segments, index + 3)) > this.body.crack / 10;
    for (let index = 0; index < segments.length; index += SEGMENT) if (isLevel(index)) return at(segments, index + 4);
    return undefined;
  }

  /** Gives the slope of the shell at a point, or undefined if there is no shell within `slack` along the ship and a fifth of that in height. */
  slopeAt(x: number, z: number, slack: number): Slope | undefined {
    const { body } = this;
    for (const shift of [0, -0.1, 0.1, -0.5, 0.5, -1, 1]) {
      const place = Math.round((x + shift * slack) / body.crack) * body.crack;
      const { segments, parts } = cached(this.sections, place, () => {
        const cut = body.cutAt(place);
        return { segments: cut, parts: outlinesOf(cut, body.seam) };
      });
      const part = partAt(parts, z);
      const room = shift === 0 ? body.crack : slack / 5;
      if (!part || z < startOf(part) - room || z > endOf(part) + room) continue;
      const level = z <= startOf(part) + body.crack / 10 ? this.levelFacet(segments, startOf(part)) : undefined;
      if (level !== undefined) return this.facetSlope(level);
      const aft = this.stemAt(z) - place;
      const waterline = this.between(z, (line) => line.angle(aft));
      const frame = body.direction(body.withoutFittings(part))(clamp(z, startOf(part), endOf(part)));
      return { inclination: 90 - Math.abs(degrees(Math.atan(tan(frame) * cos(waterline)))), waterline };
    }
    return this.appended?.slopeAt(x, z, slack);
  }

  private strip(x: number, width: number): Strip {
    const segments = this.body.cutAt(x);
    const strip: Strip = { x, width, y: [], z: [], area: [], slopes: [] };
    const add = (y: number, z: number, facet?: number): void => {
      const last = strip.y.length - 1;
      const slope = facet === undefined ? undefined : this.facetSlope(facet);
      const girth = slope ? slope.stretch * Math.hypot(y - at(strip.y, last), z - at(strip.z, last)) : 0;
      strip.y.push(y);
      strip.z.push(z);
      strip.area.push((strip.area[last] ?? 0) + 2 * width * girth);
      strip.slopes.push(slope ?? FLAT);
    };
    for (const part of outlinesOf(segments, this.body.seam).filter((each) => startOf(each) < this.top)) {
      add(0, startOf(part));
      for (const [point, z] of part.t.entries()) {
        const facet = at(part.facet, point) < 0 ? this.levelFacet(segments, z) : at(part.facet, point);
        if (z < this.top) add(at(part.v, point), z, facet);
        else {
          add(outlineAt(part, this.top), this.top, facet);
          break;
        }
      }
    }
    return strip;
  }

  /** Gives the shell as transverse strips, from aft forward. The first is the transom, which has no width. */
  strips(): Strip[] {
    const { ends, crack, length } = this.body;
    if (this.sliced) return this.sliced;
    const { y, z } = this.strip(ends[0] + crack / 10, 0);
    let sum = 0;
    const area = y.map((each, point) => (sum += (each + at(y, point - 1)) * (at(z, point) - at(z, point - 1)) || 0));
    const transom = { x: ends[0], width: 0, y, z, area, slopes: y.map(() => ({ inclination: 90, waterline: -90 })) };
    this.sliced = [transom, ...middles(...ends, STRIPS).map((x) => this.strip(x, length / STRIPS))];
    return this.sliced;
  }
}
