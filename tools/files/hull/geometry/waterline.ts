// What the rules read off one waterline. Distances are aft of the stem, where it meets that waterline.
import { at, clamp } from "../mesh.ts";
import { type Body, partAt } from "./body.ts";
import { cos, degrees, tan } from "./direction.ts";
import { areaUnder, endOf, firstReaching, type Outline, outlineAt, startOf, widestOf } from "./outline.ts";

export interface Angles {
  /** α: positive where the waterline widens going aft. */
  waterline: number;
  /** β, from the vertical: positive where the side flares. */
  frame: number;
  /** β′, in the plane normal to the waterline. */
  normalFrame: number;
}

/** One waterline of a hull, with its length, breadth and angles. */
export class Waterline {
  readonly body: Body;
  readonly height: number;
  readonly line: Outline;
  /** The x of the stem. */
  readonly stem: number;
  readonly length: number;
  readonly breadth: number;
  private readonly direction: (x: number) => number;

  constructor(body: Body, height: number, line: Outline) {
    this.body = body;
    this.height = height;
    this.line = line;
    this.stem = endOf(line);
    this.length = this.stem - startOf(line);
    this.breadth = 2 * widestOf(line);
    this.direction = body.direction(line);
  }

  /** Gives the half-breadth at a distance aft of the stem. */
  halfBreadth(aft: number): number {
    return outlineAt(this.line, this.stem - aft);
  }

  /** Gives the waterline angle α at a distance aft of the stem, in degrees. */
  angle(aft: number): number {
    return -this.direction(this.stem - aft);
  }

  /** Gives the angles of the shell at a distance aft of the stem, in degrees. */
  angles(aft: number): Angles {
    const { body, height, stem, length } = this;
    const part = partAt(body.section(stem - clamp(aft, body.crack, length - body.crack)), height);
    const [waterline, frame] = [this.angle(aft), part ? body.direction(body.withoutFittings(part))(height) : 0];
    return { waterline, frame, normalFrame: degrees(Math.atan(tan(frame) * cos(waterline))) };
  }

  /** The area forward of a point, on both sides. */
  areaTo(aft: number): number {
    return 2 * areaUnder(this.line, this.stem - aft);
  }

  /** Where the half-breadth first reaches a value, going aft. */
  reaching(halfBreadth: number): number {
    return this.stem - firstReaching(this.line, Math.min(halfBreadth, this.breadth / 2), -1);
  }

  /**
   * The two ends of the parallel side, which are one point if there is none. A waterline meets its greatest breadth
   * at a tangent, so the place is found from where it is still 1%, 4% and 16% short, as on a parabola.
   */
  parallelSide(): [number, number] {
    const [fore = 0, aft = 0] = ([-1, 1] as const).map((sense) => {
      const short = (share: number): number => firstReaching(this.line, (this.breadth / 2) * (1 - share), sense);
      const [near, middle, far] = [short(0.01), short(0.04), short(0.16)];
      if (Math.abs(2 * near - 3 * middle + far) < 0.06 * Math.abs(middle - far)) return this.stem - (2 * middle - far);
      // Any other curve, or a knuckle, is kept to the stretch in which it comes within 0.2% of that breadth.
      const [earliest, latest] = [short(0.002), short(1e-5)];
      return this.stem - clamp(2 * near - middle, Math.min(earliest, latest), Math.max(earliest, latest));
    });
    return fore <= aft ? [fore, aft] : [(fore + aft) / 2, (fore + aft) / 2];
  }

  /** Where the waterline angle falls to `angle` for the last time in the entrance. A hollow bow starts finer. */
  fallingTo(angle: number): number {
    const [entrance] = this.parallelSide();
    const places = Array.from({ length: 101 }, (_, index) => (entrance * index) / 100);
    const last = places.findLastIndex((aft) => this.angle(aft) > angle);
    if (last < 0 || last === 100) return last < 0 ? 0 : entrance;
    let [steeper, finer] = [at(places, last), at(places, last + 1)];
    while (finer - steeper > 1e-4) {
      const middle = (steeper + finer) / 2;
      if (this.angle(middle) > angle) steeper = middle;
      else finer = middle;
    }
    return finer;
  }
}
