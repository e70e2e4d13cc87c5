import { remembered } from "../../common/remembered.ts";
import { ASSESSMENT_DATE, type Program } from "../4-compile/program.ts";

const copiesOf = remembered((_: Program) => new Map<string, Program>());

/** The program on a day of assessment: itself, unless its rules read that day. One day always gives the same copy. */
export function onDay(program: Program, asOf: string): Program {
  const slot = program.root.inputs.get(ASSESSMENT_DATE);
  if (!slot || !program.used.has(slot)) return program;
  const byDay = copiesOf(program);
  const copy = byDay.get(asOf) ?? { ...program, asOf };
  byDay.set(asOf, copy);
  return copy;
}
