import { Explainer, type Step } from "../../../../engine/answers/explain/index.ts";
import type { Run } from "../../../../engine/interpreter/index.ts";

/** A value or a check of one subject. The two have separate names. */
export interface Target {
  is: "value" | "check";
  name: string;
  subject: string;
  /** Set when the ship is checked under several rulebooks. */
  rulebook?: string;
}

/** Returns the derivation of a value, or of each part of a check. `contradiction` looks among the input checks. */
export function stepsOf(run: Run, { is, name, subject: id }: Target, contradiction = false): Step[] {
  const program = contradiction ? run.program.inputChecks : run.program;
  for (const { kind, values, checks } of program?.scopes.values() ?? []) {
    const member = run.members(kind).find((each) => each.id === id);
    const subject = member ? run.subject(kind, member) : kind.id === id && kind === run.root.kind && run.root;
    const [definition, check] = [values.get(name), checks.get(name)];
    if (subject && is === "value" && definition) return [new Explainer().step(subject, definition)];
    if (subject && is === "check" && check) return new Explainer().check(subject, check);
  }
  return [];
}
