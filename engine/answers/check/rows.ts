// The values and checks of each subject in turn.

import { missingInput, Stop } from "../../common/stop.ts";
import type { Check, Sheet, Slot } from "../../interpreter/4-compile/program.ts";
import { type Decision, decider } from "../../interpreter/5-evaluate/applies.ts";
import { judge, stopFields } from "../../interpreter/5-evaluate/judge.ts";
import type { Run } from "../../interpreter/5-evaluate/run.ts";
import { addContradictions } from "../result/acknowledge.ts";
import type { Narrowing } from "../result/contradictions.ts";
import { reachOfAll, slotsOfCheck } from "../result/reach.ts";
import { addValue, type ResultBuilder } from "../result/result.ts";
import type { Plan } from "./plan.ts";
import { type Scope, Survey } from "./survey.ts";
import { Unseen, type Watcher } from "./unseen.ts";
import { wantsOf } from "./wants.ts";

interface Gated {
  check: Check;
  decision: Decision;
  watch?: Watcher;
}

const WHOLE: Narrowing = {};

/** The checks of a kind that has no members: one row each if members are needed. Says whether any could bind. */
function addAbsent(builder: ResultBuilder, run: Run, sheet: Sheet, checks: readonly Gated[]): boolean {
  const blank = run.subject(sheet.kind, { id: run.root.id, inputs: {} });
  const rows = checks
    .map(({ check, decision }) => judge(blank, check, decision).row)
    .filter(({ status }) => status !== "not-applicable");
  for (const { name, subject, clause, title, topic, missing = [] } of sheet.kind.needed ? rows : []) {
    const others = missing.filter((each) => !sheet.kind.inputs.has(each));
    builder.checks.push({
      name,
      subject,
      clause,
      title,
      topic,
      ...stopFields(missingInput("").needing([sheet.kind.list, ...others])),
    });
  }
  return (
    rows.length > 0 ||
    checks.some(({ check, decision }) => wantsOf(blank, check, decision).some((name) => sheet.kind.inputs.has(name)))
  );
}

/** Adds the rows, and what was left out of them. The survey says where the checked members lie. */
export async function addRows(builder: ResultBuilder, run: Run, plan: Plan, scope: Scope): Promise<Survey> {
  const { program } = run;
  const decide = decider(run.root);
  const decisions = new Map<Check, Decision>();
  for (const { checks } of program.sheets.values())
    for (const check of checks.values()) {
      const decision = decide(check.applies);
      decisions.set(check, decision instanceof Promise ? await decision : decision);
    }
  const [survey, unseen] = [new Survey(plan, run, scope, decisions), new Unseen(run, plan)];
  const asked: Slot[] = [];
  for (const sheet of program.sheets.values()) {
    if (scope.brief && sheet !== program.root && !sheet.kind.needed && run.members(sheet.kind).length === 0) continue;
    const values = [];
    for (const definition of sheet.values.values()) {
      if (!definition.listed || !scope.wanted(definition.clause)) continue;
      const decision = decide(program.conditions.get(definition.clause));
      const { stop } = decision instanceof Promise ? await decision : decision;
      if (stop?.status !== "not-applicable") values.push(definition);
    }
    const checks = [...sheet.checks.values()]
      .filter(({ clause }) => scope.wanted(clause))
      .map((check): Gated => {
        const decision = decisions.get(check) as Decision;
        return { check, decision, watch: scope.brief ? undefined : unseen.watcher(check, decision) };
      });
    if (scope.narrowed) asked.push(...values, ...checks.flatMap(({ check }) => slotsOfCheck(check)));
    for (const subject of run.subjects(sheet.kind)) {
      for (const definition of values) {
        const { outcome } = subject.read(definition);
        if (!(outcome instanceof Stop) || outcome.status !== "not-applicable") addValue(builder, subject, definition);
      }
      for (const { check, decision, watch } of checks) {
        const { row, marks } = judge(subject, check, decision);
        builder.checks.push(row);
        builder.rest(marks, subject.id);
        watch?.(subject, row);
      }
      survey.see(subject, builder.checks.slice(builder.checks.length - checks.length));
    }
    const absent =
      sheet !== program.root && run.members(sheet.kind).length === 0 && addAbsent(builder, run, sheet, checks);
    if (absent && !sheet.kind.needed) unseen.unlisted.push(sheet.kind.list);
  }
  addContradictions(builder, run, scope.narrowed ? { reads: reachOfAll(asked) } : WHOLE);
  if (!scope.brief) unseen.tell(builder);
  return survey;
}
