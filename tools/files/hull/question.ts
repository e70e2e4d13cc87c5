// A hull file that can be read in more than one way is not guessed at: the user is asked.
import { Fault } from "../../../engine/common/index.ts";
import type { Settings } from "./settings.ts";

/** A doubt about how to read a file. Each of its `readings` is measured, so that the message can say what it gives. */
export class Question extends Fault {
  readonly readings: readonly Settings[];

  constructor(message: string, readings: readonly Settings[] = [], code = "hull-unclear") {
    super(code, message);
    this.readings = readings;
  }
}

/** A choice about the file, with the evidence for it as a phrase that can follow "because". */
export interface Choice<Value> {
  value: Value;
  because: string;
}

/** Marks a value as the user's own choice. */
export const given = <Value>(value: Value): Choice<Value> => ({ value, because: "it was given" });
