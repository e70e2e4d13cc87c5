// `size` and `sweep` as the front ends offer them: with a hull form, they also weigh the steel.

import type { RuleData, Ship } from "../../../engine/interpreter/index.ts";
import { type SizeOptions, type SweepOptions, type SweepResult, size, sweep } from "../index.ts";
import type { Weighed } from "./steel.ts";

export const STEEL_MASS = "steel_mass";

export const sizeShip = async (data: RuleData, ship: Ship, options: SizeOptions): Promise<Weighed> =>
  (ship.measured ? (await import("./steel.ts")).sizeAndWeigh : size)(data, ship, options);

export const sweepShip = async (data: RuleData, name: string, options: SweepOptions): Promise<SweepResult> =>
  name === STEEL_MASS ? (await import("./steel.ts")).sweepSteel(data, options) : sweep(data, name, options);
