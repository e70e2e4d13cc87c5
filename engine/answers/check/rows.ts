// The values and checks of each subject in turn.

import { missingInput, NoValue } from "../../common/no-value.ts";
import type { Check, Scope, Variable } from "../../interpreter/4-compile/program.ts";
import { type Decision, decider } from "../../interpreter/5-evaluate/applies.ts";
import { judge, noValueFields } from "../../interpreter/5-evaluate/judge.ts";
import type { Run } from "../../interpreter/5-evaluate/run.ts";
import { addContradictions } from "../result/acknowledge.ts";
import type { Narrowing } from "../result/contradictions.ts";
import { reachOfAll, variablesOfCheck } from "../result/reach.ts";
import { addValue, type ResultBuilder } from "../result/result.ts";
import type { Plan } from "./plan.ts";
import { type CheckFilter, Survey } from "./survey.ts";
import { Unseen, type Watcher } from "./unseen.ts";
import { wantsOf } from "./wants.ts";

interface Gated {
  check: Check;
  decision: Decision;
  watch?: Watcher;
}

const WHOLE: Narrowing = {};

/** The checks of a kind that has no members: one row each if members are needed. Says whether any could bind. */
function addAbsent(builder: ResultBuilder, run: Run, scope: Scope, checks: readonly Gated[]): boolean {
  const blank = run.subject(scope.kind, { id: run.root.id, inputs: {} });
  const rows = checks
    .map(({ check, decision }) => judge(blank, check, decision).row)
    .filter(({ status }) => status !== "not-applicable");
  for (const { name, subject, clause, title, topic, missing = [] } of scope.kind.needed ? rows : []) {
    const others = missing.filter((each) => !scope.kind.inputs.has(each));
    builder.checks.push({
      name,
      subject,
      clause,
      title,
      topic,
      ...noValueFields(missingInput("").needing([scope.kind.list, ...others])),
    });
  }
  return (
    rows.length > 0 ||
    checks.some(({ check, decision }) => wantsOf(blank, check, decision).some((name) => scope.kind.inputs.has(name)))
  );
}

/** Adds the rows, and what was left out of them. The survey says where the checked members lie. */
export async function addRows(builder: ResultBuilder, run: Run, plan: Plan, checkFilter: CheckFilter): Promise<Survey> {
  const { program } = run;
  const decide = decider(run.root);
  const decisions = new Map<Check, Decision>();
  for (const { checks } of program.scopes.values())
    for (const check of checks.values()) {
      const decision = decide(check.applies);
      decisions.set(check, decision instanceof Promise ? await decision : decision);
    }
  const [survey, unseen] = [new Survey(plan, run, checkFilter, decisions), new Unseen(run, plan)];
  const asked: Variable[] = [];
  for (const scope of program.scopes.values()) {
    if (checkFilter.brief && scope !== program.root && !scope.kind.needed && run.members(scope.kind).length === 0)
      continue;
    const values = [];
    for (const definition of scope.values.values()) {
      if (!definition.listed || !checkFilter.wanted(definition.clause)) continue;
      const decision = decide(program.conditions.get(definition.clause));
      const { noValue } = decision instanceof Promise ? await decision : decision;
      if (noValue?.status !== "not-applicable") values.push(definition);
    }
    const checks = [...scope.checks.values()]
      .filter(({ clause }) => checkFilter.wanted(clause))
      .map((check): Gated => {
        const decision = decisions.get(check) as Decision;
        return { check, decision, watch: checkFilter.brief ? undefined : unseen.watcher(check, decision) };
      });
    if (checkFilter.narrowed) asked.push(...values, ...checks.flatMap(({ check }) => variablesOfCheck(check)));
    for (const subject of run.subjects(scope.kind)) {
      for (const definition of values) {
        const { outcome } = subject.read(definition);
        if (!(outcome instanceof NoValue) || outcome.status !== "not-applicable")
          addValue(builder, subject, definition);
      }
      for (const { check, decision, watch } of checks) {
        const { row, annotations } = judge(subject, check, decision);
        builder.checks.push(row);
        builder.rest(annotations, subject.id);
        watch?.(subject, row);
      }
      survey.see(subject, builder.checks.slice(builder.checks.length - checks.length));
    }
    const absent =
      scope !== program.root && run.members(scope.kind).length === 0 && addAbsent(builder, run, scope, checks);
    if (absent && !scope.kind.needed) unseen.unlisted.push(scope.kind.list);
  }
  addContradictions(builder, run, checkFilter.narrowed ? { reads: reachOfAll(asked) } : WHOLE);
  if (!checkFilter.brief) unseen.tell(builder);
  return survey;
}
