// Where an input gets its value: from the ship file, from other inputs, or from its default.

import { memoize } from "../../common/memoize.ts";
import type { Value } from "../../common/model.ts";
import { missingInput, NoValue } from "../../common/no-value.ts";
import { type InputVariable, NO_ANNOTATIONS } from "../4-compile/program.ts";
import { Evaluation } from "./evaluation.ts";
import type { Reading, Subject } from "./subject.ts";

/** The inputs that are being derived now. Two inputs may each follow from the other, and this ends the loop. */
const deriving: InputVariable[] = [];

function stated({ inputs, id, run }: Subject, { name, foreign }: InputVariable): Reading | undefined {
  if (!Object.hasOwn(inputs, name)) return undefined;
  const given = inputs[name] as Value;
  const unknown = foreign?.find((choice) => [given].flat().includes(choice));
  const outcome = unknown ? new NoValue("refer-to-society", `this edition has no ${name} "${unknown}"`) : given;
  return { outcome, annotations: run.ship.measured?.basisOf(id, name, given) ?? NO_ANNOTATIONS };
}

function derived(subject: Subject, variable: InputVariable): Reading | undefined {
  const { derivation } = variable;
  if (!derivation?.from.some(subject.gives, subject) || deriving.includes(variable)) return undefined;
  deriving.push(variable);
  try {
    const { outcome, annotations } = new Evaluation(subject, derivation.definition).reading();
    return outcome instanceof NoValue ? undefined : { outcome, annotations, derived: true };
  } finally {
    deriving.pop();
  }
}

const absent = memoize(
  ({ name, input, assumed }: InputVariable): Reading =>
    input.default === undefined
      ? { outcome: missingInput(name), annotations: NO_ANNOTATIONS }
      : { outcome: input.default, annotations: assumed },
);

/** Takes a subject and one of its own inputs, and returns the input's value, or that it is missing. It is never zero by default. */
export function readInput(subject: Subject, variable: InputVariable): Reading {
  return stated(subject, variable) ?? derived(subject, variable) ?? absent(variable);
}
