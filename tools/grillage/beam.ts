// One beam on its two end supports, with shear deformation, solved exactly from the conditions at its start.

import type { Beam, Interval } from "./model.ts";

/** An even load of 1 kN/m on each interval, or a force of 1 kN at one point. */
export type UnitLoad = readonly Interval[] | number;

/** The shear force, the bending moment and the rotation of the section at the start of a beam. */
export interface Start {
  shear: number;
  moment: number;
  rotation: number;
}

const NO_LOAD: UnitLoad = [];

/** t^order / order!, and zero for a negative t. */
function bracket(t: number, order: number): number {
  let result = t > 0 ? 1 : 0;
  for (let step = 1; step <= order; step += 1) result *= t / step;
  return result;
}

/** The moment about x of the load before x (order 1), and the first two integrals of that moment (orders 2 and 3). */
function loadTerm(load: UnitLoad, x: number, order: number): number {
  if (typeof load === "number") return bracket(x - load, order);
  let sum = 0;
  for (const { from, to } of load) sum += bracket(x - from, order + 1) - bracket(x - to, order + 1);
  return sum;
}

const momentAt = (start: Start, load: UnitLoad, x: number): number =>
  start.moment + start.shear * x - loadTerm(load, x, 1);

const rotationAt = (beam: Beam, start: Start, load: UnitLoad, x: number): number =>
  start.rotation - (start.moment * x + (start.shear * x * x) / 2 - loadTerm(load, x, 2)) / beam.bendingStiffness;

/** Gives the deflection at x, in the direction of the load, from the conditions at the start. */
export function deflectionAt(beam: Beam, start: Start, load: UnitLoad, x: number): number {
  const bending = (start.moment * x * x) / 2 + (start.shear * x * x * x) / 6 - loadTerm(load, x, 3);
  const shear = start.shear * x - loadTerm(load, x, 1);
  return start.rotation * x - bending / beam.bendingStiffness + shear / beam.shearStiffness;
}

/** Gives the conditions at the start of a beam of this length under a load, such that both its ends are satisfied. */
export function solveBeam(beam: Beam, length: number, load: UnitLoad): Start {
  const [startIsFixed, endIsFixed] = beam.fixed;
  // Besides the shear force, a fixed start has an unknown moment, and a simple one an unknown rotation.
  const startWith = (shear: number, other: number): Start => ({
    shear,
    moment: startIsFixed ? other : 0,
    rotation: startIsFixed ? 0 : other,
  });
  // Both of these must be zero at the far end, and both are linear in the two unknowns.
  const misfit = (start: Start, under: UnitLoad): [number, number] => [
    deflectionAt(beam, start, under, length),
    endIsFixed ? rotationAt(beam, start, under, length) : momentAt(start, under, length),
  ];
  const [a, c] = misfit(startWith(1, 0), NO_LOAD);
  const [b, d] = misfit(startWith(0, 1), NO_LOAD);
  const [e, f] = misfit(startWith(0, 0), load);
  const determinant = a * d - b * c;
  return startWith((b * f - d * e) / determinant, (c * e - a * f) / determinant);
}
