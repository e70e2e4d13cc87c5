import { ASSESSMENT_DATE, type Program } from "../4-compile/program.ts";

const copies = new WeakMap<Program, Map<string, Program>>();

/** The program on a day of assessment: itself, unless its rules read that day. One day always gives the same copy. */
export function onDay(program: Program, asOf: string): Program {
  const slot = program.root.inputs.get(ASSESSMENT_DATE);
  if (!slot || !program.used.has(slot)) return program;
  const byDay = copies.get(program) ?? new Map<string, Program>();
  const copy = byDay.get(asOf) ?? { ...program, asOf };
  copies.set(program, byDay.set(asOf, copy));
  return copy;
}
