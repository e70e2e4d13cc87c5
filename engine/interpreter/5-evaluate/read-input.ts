// Where an input gets its value: from the ship file, from other inputs, or from its default.

import { ifStale } from "../../common/input-relations.ts";
import { memoize } from "../../common/memoize.ts";
import type { Value } from "../../common/model.ts";
import { missingInput, NoValue } from "../../common/no-value.ts";
import { type Annotation, type InputVariable, NO_ANNOTATIONS, type Variable } from "../4-compile/program.ts";
import { Evaluation } from "./evaluation.ts";
import type { Reading, Subject } from "./subject.ts";

/** The inputs that are being derived now. Two inputs may each follow from the other, and this ends the loop. */
const deriving: { variable: InputVariable; id: string }[] = [];

function stated({ inputs, id, run }: Subject, { name, foreign }: InputVariable): Reading | undefined {
  if (!Object.hasOwn(inputs, name)) return undefined;
  const given = inputs[name] as Value;
  const unknown = foreign?.find((choice) => [given].flat().includes(choice));
  const outcome = unknown ? new NoValue("refer-to-society", `this edition has no ${name} "${unknown}"`) : given;
  return { outcome, annotations: run.ship.measured?.basisOf(id, name, given) ?? NO_ANNOTATIONS };
}

function derived(subject: Subject, variable: InputVariable): Reading | undefined {
  const { derivation } = variable;
  const { id, kind, run } = subject;
  const isGiven = (source: InputVariable): boolean =>
    source.kind === kind || source.kind === run.root.kind
      ? subject.gives(source)
      : subject.states({ variable: source, listed: true });
  if (!derivation?.from.some(isGiven) || deriving.some((each) => each.variable === variable && each.id === id))
    return undefined;
  deriving.push({ variable, id });
  try {
    const { outcome, annotations } = new Evaluation(subject, derivation.definition).reading();
    if (!(outcome instanceof NoValue)) return { outcome, annotations, derived: true };
    // If one input of the ship would give this input to every member, that is the one to ask for.
    const isOfShip = (name: string): boolean => run.root.kind.inputs.has(name) && !kind.inputs.has(name);
    const asksShip = outcome.status === "missing-input" && outcome.missing.every(isOfShip);
    return asksShip && variable.input.default === undefined ? { outcome, annotations: NO_ANNOTATIONS } : undefined;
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

const keptNotes = new WeakSet<Annotation>();
const keptNote = memoize(({ name }: InputVariable): Annotation => {
  const text = `${name} was given before a change that may affect it, and is used as it is. Confirm that it still holds.`;
  const note: Annotation = { kind: "assumption", text };
  keptNotes.add(note);
  return note;
});

/** A value that is out of date is worked out again. Where that cannot be done, the vocabulary says whether it is kept. */
function refreshed(subject: Subject, variable: InputVariable): Reading | undefined {
  const { name, input } = variable;
  if (!subject.run.ship.stale || !Object.hasOwn(subject.inputs, variable.staleName)) return undefined;
  const fresh = derived(subject, variable);
  if (fresh?.derived) return fresh;
  const old = ifStale(input) === "kept" && stated(subject, variable);
  if (!old) return { outcome: missingInput(name), annotations: NO_ANNOTATIONS };
  // A formula that does not apply to this subject shows that the change has no bearing on it.
  return input.depends_on ? { ...old, annotations: [keptNote(variable)] } : old;
}

/** Takes a subject and an input or a value, and returns whether it depends on one that is kept from before a change. */
export const usesKeptValue = (subject: Subject, variable: Variable): boolean =>
  subject.run.ship.stale !== undefined && subject.read(variable).annotations.some((each) => keptNotes.has(each));

/** Takes a subject and one of its own inputs, and returns the input's value, or that it is missing. It is never zero by default. */
export function readInput(subject: Subject, variable: InputVariable): Reading {
  return refreshed(subject, variable) ?? stated(subject, variable) ?? derived(subject, variable) ?? absent(variable);
}
