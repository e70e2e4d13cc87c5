// Works out a ship's date of contract, and the name of its edition, from the rule data.

import { NoValue } from "../../common/no-value.ts";
import { usageError } from "../../common/problems.ts";
import { type Ship, shipError } from "../2-validate/ship/read.ts";
import type { Edition } from "../3-consolidate/consolidate.ts";
import { Run } from "../5-evaluate/run.ts";
import { onDay } from "./assessment.ts";
import type { RuleData } from "./rule-data.ts";

export interface Dating {
  date?: string;
  missing: readonly string[];
  notes: string[];
}

/** The date of contract that the dating clauses give, or the inputs that they lack. Bad dates throw only if it is `needed`. */
export function governingDate(data: RuleData, ship: Ship, needed: boolean): Dating {
  const none = { missing: [], notes: [] };
  const dated = (): boolean =>
    Object.keys(ship.inputs).some((name) => data.vocabulary.root.inputs.get(name)?.type === "date");
  if (!needed && !dated()) return none;
  const program = data.dating();
  const definition = program.root.values.get("governing_date");
  if (!definition) {
    if (!needed) return none;
    throw usageError(
      "missing-field",
      'rules/dating/ defines no "governing_date". Give a date: --rules BOOK@YYYY-MM-DD.',
    );
  }
  const { outcome, annotations } = new Run(program, ship).root.read(definition);
  if (!(outcome instanceof NoValue))
    return { date: String(outcome), missing: [], notes: annotations.map(({ text }) => text) };
  if (outcome.status !== "missing-input" && needed) {
    const dates = Object.keys(ship.inputs).filter((input) => [...program.used].some(({ name }) => name === input));
    throw shipError(ship, dates.slice(-1), "bad-date", `${outcome.reason}.`);
  }
  return { missing: outcome.missing, notes: [] };
}

/** A sentence that names the edition of an older ship, where the rules have a value `governing_edition`. */
export function editionNamed(data: RuleData, edition: Edition, ship: Ship, asOf: string): string {
  if (!edition.clauses.some(({ values }) => values?.governing_edition)) return "";
  const program = onDay(data.program(edition), asOf);
  const definition = program.root.values.get("governing_edition");
  const outcome = definition && new Run(program, ship).root.read(definition).outcome;
  if (!(outcome instanceof NoValue)) return outcome ? ` This ship falls under the ${outcome}.` : "";
  const { missing } = outcome;
  return missing.length > 0 ? ` Give ${missing.join(", ")} to learn which edition applies to this ship.` : "";
}
