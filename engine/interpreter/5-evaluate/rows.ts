// One value or check of one subject, as results list it. docs/results.md describes each field.
import type { Sense, Value } from "../../common/model.ts";
import type { NoValueStatus } from "../../common/no-value.ts";
import type { Location, Path } from "../../common/problems.ts";
import type { LoadCaseLabel } from "../4-compile/program.ts";

export type Status = "pass" | "manual" | NoValueStatus;

interface Named {
  name: string;
  /** "ship", or a member's id. */
  subject: string;
  clause: string;
  /** The id of the clause's rulebook. Only a result under several rulebooks has it. */
  rulebook?: string;
  title?: string;
  unit?: string;
}

export interface ValueResult extends Named {
  value: Value;
  /** The load case that governs the value, where more than one applies. */
  load_case?: LoadCaseLabel;
}

/** A value that could not be computed. */
export interface Unresolved extends Named {
  status: NoValueStatus;
  reason: string;
  missing?: readonly string[];
}

/** A field of the ship file, and where it stands. */
export interface FieldAt extends Location {
  name: string;
  subject: string;
  value: Value;
  unit?: string;
  path: Path;
}

export interface CheckResult extends Named {
  status: Status;
  topic: string;
  required?: Value;
  actual?: Value;
  sense?: Sense;
  utilisation?: number;
  /** The load case that governs the requirement, where more than one applies. */
  load_case?: LoadCaseLabel;
  reason?: string;
  missing?: readonly string[];
  /** The prose of a manual item. */
  requirement?: string;
  /** The user declared the status, under `obligations`. */
  declared?: boolean;
  /** The facts that make a manual item apply. */
  facts?: Record<string, Value>;
  reference?: string;
  /** Only a contradiction has these: the fields that cannot all be right. */
  fields?: FieldAt[];
  /** Only a contradiction has these: the values that an acknowledgement of it records. */
  compared?: Record<string, Value>;
  /** The user's reason for letting a contradiction stand. */
  acknowledged?: string;
}
