// `size` and `sweep` as the operations offer them: with a hull form, they also weigh the steel.

import type { RuleData, Ship } from "../../../engine/interpreter/index.ts";
import { type SizeOptions, type SweepOptions, type SweepResult, size, sweep } from "../index.ts";
import type { Weighed } from "./steel.ts";

/** The name under which a sweep gives the tonnes. */
export const STEEL_MASS = "steel_mass";

/** Sizes a ship, and adds the tonnes if it has a hull form. The code for hulls is loaded only then. */
export const sizeShip = async (data: RuleData, ship: Ship, options: SizeOptions): Promise<Weighed> =>
  (ship.measured ? (await import("./steel.ts")).sizeAndWeigh : size)(data, ship, options);

/** Sweeps a value or a check of the rules, or the tonnes. */
export const sweepShip = async (data: RuleData, name: string, options: SweepOptions): Promise<SweepResult> =>
  (name === STEEL_MASS ? (await import("./sweep-steel.ts")).sweepSteel : sweep)(data, name, options);
