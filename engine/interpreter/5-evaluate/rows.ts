// One value or check of one subject, as results list it. docs/results.md describes each field.
import type { Sense, Value } from "../../common/model.ts";
import type { StopStatus } from "../../common/stop.ts";

export type Status = "pass" | "manual" | StopStatus;

interface Named {
  name: string;
  /** "ship", or a member's id. */
  subject: string;
  clause: string;
  title?: string;
  unit?: string;
}

export interface ValueResult extends Named {
  value: Value;
}

/** A value that could not be computed. */
export interface Unresolved extends Named {
  status: StopStatus;
  reason: string;
  missing?: readonly string[];
}

export interface CheckResult extends Named {
  status: Status;
  topic: string;
  required?: Value;
  actual?: Value;
  sense?: Sense;
  utilisation?: number;
  reason?: string;
  missing?: readonly string[];
  /** The prose of a manual item. */
  requirement?: string;
  /** The status is the user's word, from `obligations`. */
  declared?: boolean;
  /** The facts that make a manual item bind. */
  facts?: Record<string, Value>;
  reference?: string;
}
