// One value or check of a clause, tried with the user's own numbers.

import type { Step } from "../../../../engine/answers/explain/index.ts";
import { query } from "../../../../engine/answers/query/index.ts";
import { withGiven } from "../../../../engine/answers/result/index.ts";
import { type Input, usageError } from "../../../../engine/common/index.ts";
import { type Program, type RuleData, Run, type Scope, type Ship } from "../../../../engine/interpreter/index.ts";
import type { Fields } from "../state/ship.ts";
import { optionsAt, programAt } from "./address.ts";
import { dependenciesOf } from "./dependencies.ts";
import { stepsOf } from "./explain.ts";
import { rowsAbout, type SubjectRows } from "./summary.ts";

export interface TrialRequest {
  rules: string;
  clause: string;
  name: string;
  given: Fields;
}

export interface TrialInput {
  /** Its name in `given`. */
  key: string;
  input: Input;
}

export interface TrialResult extends SubjectRows {
  /** The inputs on the path taken so far, and those that the clause itself reads. */
  asked: TrialInput[];
  missing: string[];
  /** The lists that it needs, which only a ship can give. */
  lists: string[];
  steps: Step[];
  remarks: string[];
}

function inputSteps(steps: readonly Step[]): Step[] {
  const all = new Set(steps);
  for (const step of all) for (const used of step.uses) all.add(used);
  return [...all].filter(({ kind }) => kind === "input");
}

function scopeOf({ scopes }: Program, { clause, name }: TrialRequest): Scope {
  const scope = [...scopes.values()].find(
    ({ values, checks }) => (values.get(name) ?? checks.get(name))?.clause.id === clause,
  );
  if (!scope) throw usageError("unknown-name", `This edition's clause has no ${name}. Choose another value.`);
  return scope;
}

/**
 * Computes one value or check from the user's own numbers, and returns it with its derivation. The ship `whole`
 * supplies the inputs that are not given, but the member is always the one that the user describes.
 */
export async function tryClause(data: RuleData, attempt: TrialRequest, whole?: Ship): Promise<TrialResult> {
  const { rules, name, clause } = attempt;
  const { root, lists } = data.vocabulary;
  const program = programAt(data, rules);
  const options = optionsAt(data, rules);
  const { kind, values } = scopeOf(program, attempt);
  const ship = {
    ...options.ship,
    inputs: whole?.inputs ?? {},
    lists: { ...whole?.lists, ...(kind.list && { [kind.list]: [] }) },
  };
  const inputOf = (key: string): Input | undefined =>
    kind.inputs.get(key) ?? root.inputs.get(key.replace(`${root.id}.`, ""));
  const given = Object.fromEntries(Object.entries(attempt.given).filter(([key]) => inputOf(key)));
  const result = await query(data, name, { ...options, ship, given, subject: kind.id });
  const rows = rowsAbout(result, kind.id);
  const excluded = rows.unresolved.some(({ status }) => status === "not-applicable");
  const run = new Run(program, withGiven(data.vocabulary, ship, [kind], given));
  const steps = stepsOf(run, { is: values.has(name) ? "value" : "check", name, subject: kind.id });

  const shipKey = (input: string): string => (kind !== root && kind.inputs.has(input) ? `${root.id}.${input}` : input);
  const missing = [...rows.checks, ...rows.unresolved]
    .flatMap((row) => row.missing ?? [])
    .map((each) => (each.startsWith(`${kind.id}.`) ? each.slice(kind.id.length + 1) : each));
  const keys = new Set([
    ...missing,
    ...inputSteps(steps).flatMap(({ subject, name: input }) =>
      subject === root.id ? shipKey(input) : subject === kind.id ? input : [],
    ),
    ...result.remarks.flatMap((remark) => remark.default?.input ?? []),
    ...[...(dependenciesOf(program).get(clause)?.inputs ?? [])].flatMap((variable) =>
      variable.kind === root ? shipKey(variable.name) : variable.kind === kind ? variable.name : [],
    ),
    ...Object.keys(given),
  ]);
  return {
    ...rows,
    asked: [...keys].flatMap((key) => [inputOf(key) ?? []].flat().map((input) => ({ key, input }))),
    missing,
    lists: missing.filter((each) => lists.has(each)),
    steps: excluded ? [] : steps,
    remarks: result.assumptions,
  };
}
