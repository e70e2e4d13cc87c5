// The shear force and the bending moment along one beam, with the patch at a given place.

import { type Placement, responseAt } from "./load-path.ts";
import { at } from "./model.ts";
import { crossingForces, type Line, type Response, type Structure } from "./structure.ts";

/** The forces at a distance x from the start of a beam. A moment is positive where the flange is in tension. */
export interface Section {
  x: number;
  shear: number;
  moment: number;
}

/**
 * The forces in one beam at the sections where a stress can be greatest: both sides of each change of load, and each
 * point of zero shear. Between those, the shear force is linear and the moment only rises or falls.
 *
 * A search moves the patch thousands of times, so the figures are kept in arrays that each move writes over.
 */
export class BeamForces {
  /** The first `count` entries of each array are in use. They are for a pressure of 1 kN/m². */
  readonly x: Float64Array;
  readonly shear: Float64Array;
  readonly moment: Float64Array;
  count = 0;
  private readonly structure: Structure;
  private readonly line: Line;
  private readonly atCrossings: Float64Array;
  /** The crossing forces from 1 kN/m on each loaded beam, by that beam's rank. */
  private readonly known = new Map<Placement, (number[] | undefined)[]>();

  constructor(structure: Structure, line: Line) {
    this.structure = structure;
    this.line = line;
    this.atCrossings = new Float64Array(line.crossings.length);
    // A crossing and the two edges of its strip each end a segment, and a segment has at most three sections.
    const most = 3 * (3 * line.crossings.length + 4);
    this.x = new Float64Array(most);
    this.shear = new Float64Array(most);
    this.moment = new Float64Array(most);
  }

  /** Works out the forces with the patch at these places along the ship and upwards. */
  movePatch(horizontal: Placement, vertical: Placement): void {
    const { line, atCrossings } = this;
    const own = line.beam.along === 0 ? horizontal : vertical;
    const other = line.beam.along === 0 ? vertical : horizontal;
    atCrossings.fill(0);
    this.addCrossingForces(own, other);
    this.addCrossingForces(other, own);
    let intensity = 0;
    for (const share of other.shares) if (share.line === line) intensity = share.breadth;
    const alone = responseAt(own, line);
    let shear = intensity * alone.shear;
    let moment = intensity * alone.moment;
    for (let index = 0; index < atCrossings.length; index += 1) {
      const unit = line.underCrossings[index] as Response;
      shear += (atCrossings[index] as number) * unit.shear;
      moment += (atCrossings[index] as number) * unit.moment;
    }
    this.count = 0;
    this.add(0, shear, moment);
    for (const { from, to, isLoaded, crossing } of own.segments) {
      const length = to - from;
      const load = isLoaded ? intensity * length : 0;
      if (0 < shear && shear < load) this.add(from + shear / intensity, 0, moment + (shear * shear) / (2 * intensity));
      moment += (shear - load / 2) * length;
      shear -= load;
      this.add(to, shear, moment);
      if (crossing < 0) continue;
      shear -= atCrossings[crossing] as number;
      this.add(to, shear, moment);
    }
  }

  /** Gives a copy of the present forces, for a pressure in kN/m². */
  sections(pressure: number): Section[] {
    return Array.from({ length: this.count }, (_, index) => ({
      x: at(this.x, index),
      shear: pressure * at(this.shear, index),
      moment: pressure * at(this.moment, index),
    }));
  }

  private add(x: number, shear: number, moment: number): void {
    this.x[this.count] = x;
    this.shear[this.count] = shear;
    this.moment[this.count] = moment;
    this.count += 1;
  }

  /** Adds the forces that come from the loaded beams that run along the axis of `where`. */
  private addCrossingForces(where: Placement, { shares }: Placement): void {
    const { atCrossings } = this;
    let byRank = this.known.get(where);
    if (!byRank) {
      byRank = [];
      this.known.set(where, byRank);
    }
    for (const { line: loaded, breadth } of shares) {
      byRank[loaded.rank] ??= crossingForces(this.structure, this.line, loaded, responseAt(where, loaded));
      const unit = byRank[loaded.rank] as number[];
      for (let index = 0; index < unit.length; index += 1)
        (atCrossings[index] as number) += breadth * (unit[index] as number);
    }
  }
}
