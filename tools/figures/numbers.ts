import { type Subject, variableNamed } from "../../engine/interpreter/index.ts";

/** Returns the first of the named values or inputs that is a number for this subject, if any is. */
export function firstNumber(subject: Subject, names: readonly string[] = []): number | undefined {
  const scope = subject.run.program.scopes.get(subject.kind.id);
  for (const name of names) {
    const variable = variableNamed(scope, name);
    const outcome = variable && subject.read(variable).outcome;
    if (typeof outcome === "number") return outcome;
  }
  return undefined;
}
