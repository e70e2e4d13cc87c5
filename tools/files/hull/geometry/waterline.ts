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

  halfBreadth(aft: number): number {
    return outlineAt(this.line, this.stem - aft);
  }

  angle(aft: number): number {
    return -this.direction(this.stem - aft);
  }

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
   * Gives the two ends of the parallel side, which are one point if there is none. A waterline meets its greatest
   * breadth at a tangent, where a millimetre of unfairness would move the point by metres. So the point is
   * extrapolated from where the waterline is still 1%, 4% and 16% narrower, as on a parabola.
   */
  parallelSide(): [number, number] {
    const [fore = 0, aft = 0] = ([-1, 1] as const).map((sense) => {
      const short = (share: number): number => firstReaching(this.line, (this.breadth / 2) * (1 - share), sense);
      const [near, middle, far] = [short(0.01), short(0.04), short(0.16)];
      const onParabola = 2 * middle - far;
      // Any other curve, or a knuckle, is extrapolated from closer to the greatest breadth.
      const [earliest, tangent] = [short(0.002), 2 * short(0.001) - short(0.004)];
      const latest = sense * Math.min(sense * tangent, sense * short(1e-5));
      if (process.env.DBG) console.log(sense,[near,middle,far,earliest,tangent,short(1e-5),onParabola,2*near-middle].map(x=>x.toFixed(2)).join(" "),Math.abs(2 * near - middle - onParabola) / Math.abs(middle - far));
      const fromCloser = clamp(2 * near - middle, Math.min(earliest, latest), Math.max(earliest, latest));
      // One estimate gives way to the other gradually, so that the point cannot jump between two draughts.
      const misfit = Math.abs(2 * near - middle - onParabola) / Math.abs(middle - far);
      const share = misfit < Infinity ? clamp((misfit - 0.04) / 0.16, 0, 1) : 1;
      return clamp(this.stem - onParabola - share * (fromCloser - onParabola), 0, this.length);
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
