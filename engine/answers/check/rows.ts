// Evaluates the values and checks of each subject in turn, and adds their rows to a result.

import { missingInput, NoValue } from "../../common/no-value.ts";
import type { Check, Scope, Variable } from "../../interpreter/4-compile/program.ts";
import { type Decision, decide } from "../../interpreter/5-evaluate/applies.ts";
import { evaluateCheck, noValueFields } from "../../interpreter/5-evaluate/evaluate-check.ts";
import type { Run } from "../../interpreter/5-evaluate/run.ts";
import { addContradictions } from "../result/acknowledge.ts";
import type { Narrowing } from "../result/contradictions.ts";
import { reachOfAll, variablesOfCheck } from "../result/reach.ts";
import { addValue, type ResultBuilder } from "../result/result.ts";
import { type CheckFilter, CoverageCounter } from "./coverage-count.ts";
import type { CoverageData } from "./coverage-data.ts";
import { Omissions, type Watcher } from "./omissions.ts";
import { inputsThatWouldApply } from "./skipped.ts";

interface DecidedCheck {
  check: Check;
  decision: Decision;
  watch: Watcher;
}

const WHOLE: Narrowing = {};

/**
 * Handles a kind of subject that has no members. If members are needed, each check gets one row that asks for them.
 * Returns whether any of the checks could apply to such a member.
 */
function addEmptyList(builder: ResultBuilder, run: Run, scope: Scope, checks: readonly DecidedCheck[]): boolean {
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
    checks.some(({ check, decision }) =>
      inputsThatWouldApply(blank, check, decision).some((name) => scope.kind.inputs.has(name)),
    )
  );
}

/**
 * Adds the rows of a run to a result, with the contradictions and the assumptions on what was not checked. Returns the
 * count of checked members in each area.
 */
export function addRows(
  builder: ResultBuilder,
  run: Run,
  coverageData: CoverageData,
  checkFilter: CheckFilter,
): CoverageCounter {
  const { program } = run;
  const [counter, omissions] = [new CoverageCounter(coverageData, run, checkFilter), new Omissions(run, coverageData)];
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
      .map((check): DecidedCheck => {
        const decision = decide(run.root, check.applies);
        return { check, decision, watch: omissions.watcher(check, decision) };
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
      counter.count(subject, builder.checks.slice(builder.checks.length - checks.length));
    }
    const absent =
      scope !== program.root && run.members(scope.kind).length === 0 && addEmptyList(builder, run, scope, checks);
    if (absent && !scope.kind.needed) omissions.unlisted.push(scope.kind.list);
  }
  addContradictions(builder, run, checkFilter.narrowed ? { reads: reachOfAll(asked) } : WHOLE);
  omissions.report(builder);
  return counter;
}
