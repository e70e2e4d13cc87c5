import { memoize } from "../../common/memoize.ts";
import { ASSESSMENT_DATE, type Program } from "../4-compile/program.ts";

const copiesOf = memoize((_: Program) => new Map<string, Program>());

/** The program on a day of assessment: itself, unless its rules read that day. One day always gives the same copy. */
export function onDay(program: Program, asOf: string): Program {
  const variable = program.root.inputs.get(ASSESSMENT_DATE);
  if (!variable || !program.used.has(variable)) return program;
  const byDay = copiesOf(program);
  const copy = byDay.get(asOf) ?? { ...program, asOf };
  byDay.set(asOf, copy);
  return copy;
}
