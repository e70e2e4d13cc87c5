// The values and checks of each subject in turn.

import { missingInput, NoValue } from "../../common/no-value.ts";
import type { Check, Scope, Variable } from "../../interpreter/4-compile/program.ts";
import { type Decision, decide } from "../../interpreter/5-evaluate/applies.ts";
import { evaluateCheck, noValueFields } from "../../interpreter/5-evaluate/evaluate-check.ts";
import type { Run } from "../../interpreter/5-evaluate/run.ts";
import { addContradictions } from "../result/acknowledge.ts";
import type { Narrowing } from "../result/contradictions.ts";
import { reachOfAll, variablesOfCheck } from "../result/reach.ts";
import { addValue, type ResultBuilder } from "../result/result.ts";
import { type CheckFilter, Survey } from "./coverage-count.ts";
import type { Plan } from "./coverage-data.ts";
import { Unseen, type Watcher } from "./omissions.ts";
import { wantsOf } from "./skipped.ts";

interface Gated {
  check: Check;
  decision: Decision;
  watch: Watcher;
}

const WHOLE: Narrowing = {};

/** The checks of a kind that has no members: one row each if members are needed. Says whether any could bind. */
function addAbsent(builder: ResultBuilder, run: Run, scope: Scope, checks: readonly Gated[]): boolean {
  const blank = run.subject(scope.kind, { id: run.root.id, inputs: {} });
  const rows = checks
    .map(({ check, decision }) => evaluateCheck(blank, check, decision).row)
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
export function addRows(builder: ResultBuilder, run: Run, plan: Plan, checkFilter: CheckFilter): Survey {
  const { program } = run;
  const [survey, unseen] = [new Survey(plan, run, checkFilter), new Unseen(run, plan)];
  const asked: Variable[] = [];
  for (const scope of program.scopes.values()) {
    const values = [];
    for (const definition of scope.values.values()) {
      if (!definition.listed || !checkFilter.wanted(definition.clause)) continue;
      const { noValue } = decide(run.root, program.conditions.get(definition.clause));
      if (noValue?.status !== "not-applicable") values.push(definition);
    }
    const checks = [...scope.checks.values()]
      .filter(({ clause }) => checkFilter.wanted(clause))
      .map((check): Gated => {
        const decision = decide(run.root, check.applies);
        return { check, decision, watch: unseen.watcher(check, decision) };
      });
    if (checkFilter.narrowed) asked.push(...values, ...checks.flatMap(({ check }) => variablesOfCheck(check)));
    for (const subject of run.subjects(scope.kind)) {
      for (const definition of values) {
        const { outcome } = subject.read(definition);
        if (!(outcome instanceof NoValue) || outcome.status !== "not-applicable")
          addValue(builder, subject, definition);
      }
      for (const { check, decision, watch } of checks) {
        const { row, annotations } = evaluateCheck(subject, check, decision);
        builder.checks.push(row);
        builder.annotate(annotations, subject.id);
        watch(subject, row);
      }
      survey.see(subject, builder.checks.slice(builder.checks.length - checks.length));
    }
    const absent =
      scope !== program.root && run.members(scope.kind).length === 0 && addAbsent(builder, run, scope, checks);
    if (absent && !scope.kind.needed) unseen.unlisted.push(scope.kind.list);
  }
  addContradictions(builder, run, checkFilter.narrowed ? { reads: reachOfAll(asked) } : WHOLE);
  unseen.tell(builder);
  return survey;
}
