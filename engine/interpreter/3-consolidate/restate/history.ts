// What an edition records of the units that its amendments changed.

import type { Conversion } from "./readers.ts";
import type { Restatement } from "./restatements.ts";

/** A part of the rules that reads something restated. It was either converted, or is undecided. */
export interface CarriedUnit extends Conversion<Restatement> {
  /** The address of the part. */
  at?: string;
  /** Why it could not be converted with certainty. */
  doubt?: "no-factor" | "also-changed" | "confirmed";
}

/** What the amendments of an edition do to units. */
export interface UnitHistory {
  restatements: Restatement[];
  carried: CarriedUnit[];
}
