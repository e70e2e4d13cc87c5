// The shear force and the bending moment along one beam, with the patch at a given place.

import { type Placement, responseAt } from "./load-path.ts";
import { across, type Pair } from "./model.ts";
import { crossingForces, type Line, type Response, type Structure } from "./structure.ts";

/** Receives the distance of a section from the start of the beam, and the forces there for a pressure of 1 kN/m². */
export type SectionVisitor = (x: number, shear: number, moment: number) => void;

/** Goes along one beam for one place of the patch. */
export type Walk = (placements: Pair<Placement>, visit: SectionVisitor) => void;

/**
 * Makes a function that visits the sections of a line at which a stress can be greatest: both sides of each change of
 * load, and each point of zero shear. Between those, the shear force is linear and the moment only rises or falls.
 */
export function walker(structure: Structure, line: Line): Walk {
  const known = new Map<Placement, (number[] | undefined)[]>();
  const forces = new Float64Array(line.crossings.length);

  /** Adds the crossing forces from the beams that run along the axis of `where`. */
  function addForces(where: Placement, { shares }: Placement): void {
    let byRank = known.get(where);
    if (!byRank) {
      byRank = [];
      known.set(where, byRank);
    }
    for (const { line: loaded, breadth } of shares) {
      byRank[loaded.rank] ??= crossingForces(structure, line, loaded, responseAt(where, loaded));
      const unit = byRank[loaded.rank] as number[];
      for (let index = 0; index < unit.length; index += 1)
        (forces[index] as number) += breadth * (unit[index] as number);
    }
  }

  return (placements, visit) => {
    const own = placements[line.beam.along];
    const other = placements[across(line.beam.along)];
    forces.fill(0);
    addForces(own, other);
    addForces(other, own);
    let intensity = 0;
    for (const share of other.shares) if (share.line === line) intensity = share.breadth;
    const alone = responseAt(own, line);
    let shear = intensity * alone.shear;
    let moment = intensity * alone.moment;
    for (let index = 0; index < forces.length; index += 1) {
      const unit = line.underCrossings[index] as Response;
      shear += (forces[index] as number) * unit.shear;
      moment += (forces[index] as number) * unit.moment;
    }
    visit(0, shear, moment);
    for (const { from, to, isLoaded, crossing } of own.segments) {
      const length = to - from;
      const load = isLoaded ? intensity * length : 0;
      if (0 < shear && shear < load) visit(from + shear / intensity, 0, moment + (shear * shear) / (2 * intensity));
      moment += (shear - load / 2) * length;
      shear -= load;
      visit(to, shear, moment);
      if (crossing < 0) continue;
      shear -= forces[crossing] as number;
      visit(to, shear, moment);
    }
  };
}
