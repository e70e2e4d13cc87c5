// A calculation is work that no formula can do, such as solving a system of equations. The vocabulary declares what it
// takes and gives, and whoever loads the rules passes in the code. The engine only carries values there and back.

import type { Value } from "./model.ts";
import type { NoValue } from "./no-value.ts";

/** Values by the names under `takes`. */
export type Arguments = Readonly<Record<string, Value>>;

/** What a calculation is given. */
export interface Call {
  own: Arguments;
  /** The members of the group, in the order of their list. */
  group: readonly Arguments[];
  /** Where the calling subject stands in the group, or -1 if it is the thing that the members name. */
  index: number;
}

/** Gives a number for each name under `gives`, or says why there are none. The same call must give the same answer. */
export type Calculation = (call: Call) => Readonly<Record<string, number>> | NoValue;

/** The code of each calculation, by its name in the vocabulary. */
export type Calculations = Readonly<Record<string, Calculation>>;
