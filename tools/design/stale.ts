// What sizing puts out of date: the changes to write for it, and the words that tell the user.

import { groupBy, ifStale, NoValue, type Value } from "../../engine/common/index.ts";
import { type Kind, Run, type Ship, type StaleValue } from "../../engine/interpreter/index.ts";
import type { Update } from "./sized.ts";
import { someOf } from "./some-of.ts";

interface Updated extends StaleValue {
  value: Value | null;
}

/** A value that is worked out again, null for one that is no longer used, or undefined for one that stays as it is. */
function newValueOf(runs: readonly Run[], { kind, subject: id, input }: StaleValue): Value | null | undefined {
  for (const run of runs) {
    const [subject, variable] = [
      run.subjectWithId(kind, id) ?? run.root,
      run.program.scopes.get(kind.id)?.inputs.get(input.name),
    ];
    const reading = variable && subject.read(variable);
    const isRemoved = !Object.hasOwn(subject.inputs, input.name);
    if (isRemoved) return null;
    if (reading?.derived && !(reading.outcome instanceof NoValue))
      return reading.outcome === subject.inputs[input.name] ? undefined : reading.outcome;
  }
  return ifStale(input) === "kept" ? undefined : null;
}

/** One sentence for each set of subjects that have the same inputs in it. */
function sentences(values: readonly Updated[], say: (names: string, cause: string) => string): string[] {
  const subjects = [...groupBy(values, ({ kind, subject }) => `${kind.id} ${subject}`).values()].map((own) => ({
    id: (own[0] as Updated).subject,
    text: say(own.map(({ input }) => input.name).join(", "), (own[0] as Updated).cause),
  }));
  return [...groupBy(subjects, ({ text }) => text)].map(([text, all]) => `${someOf(all.map(({ id }) => id))}: ${text}`);
}

/**
 * Takes the runs of the ship as built and the sized ship. Returns what must change in the ship's file so that no value
 * in it is out of date, with a warning for each value that is dropped and an assumption for each that is worked out again.
 */
export function staleUpdates(
  asBuilt: readonly Run[],
  sized: Ship,
): { updates: Update[]; warnings: string[]; assumptions: string[] } {
  const runs = asBuilt.map(({ program }) => new Run(program, sized));
  const keyOf = (kind: Kind, id: string): string => `${kind.id} ${id}`;
  // A value may go out of date more than once, and the first cause is named.
  const once = new Map(
    sized.stale?.toReversed().map((each) => [`${keyOf(each.kind, each.subject)} ${each.input.name}`, each]),
  );
  const updated = [...once.values()].reverse().flatMap((stale): Updated[] => {
    const value = newValueOf(runs, stale);
    return value === undefined ? [] : [{ ...stale, value }];
  });
  const updates = [...groupBy(updated, ({ kind, subject }) => keyOf(kind, subject)).values()].map((own): Update => {
    const { kind, subject: id } = own[0] as Updated;
    return { id, kind: kind.id, changes: Object.fromEntries(own.map(({ input, value }) => [input.name, value])) };
  });
  return {
    updates,
    warnings: sentences(
      updated.filter(({ value }) => value === null),
      (names, cause) =>
        `${cause} has changed, so these values are out of date and are left out: ${names}. Give new values where a check asks for them.`,
    ),
    assumptions: sentences(
      updated.filter(({ value }) => value !== null),
      (names, cause) => `${cause} has changed, so these values are worked out again: ${names}.`,
    ),
  };
}
