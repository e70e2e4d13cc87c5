// Which steps a report works out, and in what order: each once, and none before a step that it uses.

import { Explainer, type Step } from "../../../engine/answers/explain/index.ts";
import type { Result } from "../../../engine/answers/result/index.ts";
import { byUtilisation } from "../../../engine/answers/result/index.ts";
import { groupBy } from "../../../engine/common/index.ts";
import type { Check, CheckResult, Run, Scope, Subject } from "../../../engine/interpreter/index.ts";
import { listedScopes } from "./inputs.ts";

export interface WorkedCheck {
  row: CheckResult;
  /** By name: required, actual, holds. */
  parts: Step[];
}

export type Entry = Step | WorkedCheck;

/**
 * The steps of one subject. The ship's come in stages, since some must wait for the members of a list.
 * Where a list and the ship feed each other, a member's group also has the steps of others that it cannot wait for.
 */
export interface Group {
  subject: string;
  scope: Scope;
  after?: Scope;
  entries: Entry[];
}

/** A longer list is worked out for a choice of its members. */
export const MOST_WORKED = 15;
/** A ship with more members than this cannot have them all worked out, nor all listed in Word. */
export const MOST_LISTED = 5000;

/** The members that govern a check or are the first under a clause, and then those closest to failing. */
function chosenIds(ids: readonly string[], result: Result): Set<string> {
  const members = new Set(ids);
  const failing = ({ status }: CheckResult): number => Number(status === "fail");
  const checks = result.checks
    .filter(({ subject, status }) => members.has(subject) && (status === "pass" || status === "fail"))
    .sort((a, b) => failing(b) - failing(a) || byUtilisation(a, b));
  const values = result.values.filter(({ subject }) => members.has(subject));
  const chosen = new Set<string>();
  const cover = (rows: readonly { name: string; clause: string; subject: string }[], keepsFirst: boolean): void => {
    for (const group of groupBy(rows, ({ name, clause }) => `${name} ${clause}`).values())
      if (keepsFirst || !group.some(({ subject }) => chosen.has(subject))) chosen.add(group[0]?.subject ?? "");
  };
  cover(checks, true);
  cover(values, false);
  for (const id of [...checks.map(({ subject }) => subject), ...ids]) if (chosen.size < MOST_WORKED) chosen.add(id);
  return chosen;
}

/** The ids of the subjects to work out. */
export function workedIds(run: Run, result: Result, all = false): Set<string> {
  const lists = Object.values(run.ship.lists).map((members) => members.map(({ id }) => id));
  return new Set([run.root.id, ...lists.flatMap((ids) => (all ? ids : [...chosenIds(ids, result)]))]);
}

export const isCheck = (entry: Entry): entry is WorkedCheck => "row" in entry;
const usesOf = (entry: Entry): Step[] => (isCheck(entry) ? entry.parts.flatMap(({ uses }) => uses) : entry.uses);
const subjectOf = (entry: Entry): string => (isCheck(entry) ? entry.row : entry).subject;
const clauseIdOf = (entry: Entry): string | undefined => (isCheck(entry) ? entry.parts[0] : entry)?.id;

/**
 * Makes a function that gives every value and decided check of a subject, with all that they depend on. It leaves out
 * the steps that it has given before.
 */
function gatherer(run: Run, result: Result, explainer: Explainer): (subject: Subject) => Entry[] {
  const given = new WeakSet<Entry>();
  const values = groupBy(result.values, ({ subject }) => subject);
  const checks = groupBy(result.checks, ({ subject }) => subject);
  return (subject) => {
    const entries: Entry[] = [];
    const add = (entry: Entry): void => {
      if (given.has(entry)) return;
      given.add(entry);
      entries.push(entry);
      for (const step of usesOf(entry)) add(step);
    };
    const scope = run.program.scopes.get(subject.kind.id) as Scope;
    for (const { name } of values.get(subject.id) ?? []) {
      const definition = scope.values.get(name);
      if (definition) add(explainer.step(subject, definition));
    }
    for (const row of checks.get(subject.id) ?? []) {
      if (row.requirement || row.status === "not-applicable" || row.status === "missing-input") continue;
      const check = scope.checks.get(row.name) as Check | undefined;
      const parts = [check?.required, check?.actual, check?.holds].flatMap((part) =>
        part ? [explainer.step(subject, part)] : [],
      );
      if (parts.length > 0) add({ row, parts });
    }
    return entries;
  };
}

/**
 * Takes a checked ship and the ids of the subjects to work out, and gives their groups in order. The governing members
 * decide that order. The steps of each other member are made in its turn and then dropped, so a long list fits in memory.
 */
export function* groupsOf(run: Run, result: Result, worked: ReadonlySet<string>): Generator<Group> {
  const { program, root } = run;
  const scopes = listedScopes(program, run.ship);
  const scopeOf = new Map(scopes.flatMap((scope) => run.members(scope.kind).map(({ id }) => [id, scope] as const)));
  const governing = workedIds(run, result);
  const members = scopes.flatMap(({ kind }) =>
    run.members(kind).flatMap(({ id }) => (governing.has(id) ? (run.subjectWithId(kind, id) ?? []) : [])),
  );
  const explainer = new Explainer();
  const gather = gatherer(run, result, explainer);
  const entries = [root, ...members].flatMap(gather);

  const feeders = new Map<Entry, Set<Scope>>();
  /** The lists whose members' values an entry rests on. */
  const feedersOf = (entry: Entry): Set<Scope> => {
    const own = (step: Step): Scope[] => (step.kind === "input" ? [] : [scopeOf.get(step.subject) ?? []].flat());
    const found = feeders.get(entry) ?? new Set(usesOf(entry).flatMap((step) => [...feedersOf(step), ...own(step)]));
    feeders.set(entry, found);
    return found;
  };
  const bySubject = groupBy(entries, subjectOf);
  const ordered: Scope[] = [];
  const visited = new Set<Scope>();
  const place = (scope: Scope): void => {
    if (visited.has(scope)) return;
    visited.add(scope);
    for (const { id } of run.members(scope.kind))
      for (const entry of bySubject.get(id) ?? []) for (const feeder of feedersOf(entry)) place(feeder);
    ordered.push(scope);
  };
  for (const scope of scopes) place(scope);

  const rank = new Map(program.edition.clauses.map(({ id }, index) => [id as string | undefined, index]));
  const done = new WeakSet<Entry>();
  const dropped = new Set<string>();
  const group = (subject: string, scope: Scope, after?: Scope): Group => {
    const own = (bySubject.get(subject) ?? [])
      .filter((entry) => isCheck(entry) || (entry.kind === "value" && !entry.local))
      .filter((entry) => subject !== root.id || ordered.findLast((each) => feedersOf(entry).has(each)) === after)
      .sort((a, b) => (rank.get(clauseIdOf(a)) ?? 0) - (rank.get(clauseIdOf(b)) ?? 0));
    const inOrder: Entry[] = [];
    const emit = (entry: Entry): void => {
      if (done.has(entry) || !worked.has(subjectOf(entry)) || dropped.has(subjectOf(entry))) return;
      done.add(entry);
      for (const step of usesOf(entry)) emit(step);
      inOrder.push(entry);
    };
    for (const entry of own) emit(entry);
    return { subject, scope, after, entries: inOrder };
  };
  yield group(root.id, program.root);
  for (const scope of ordered) {
    for (const member of run.members(scope.kind).filter(({ id }) => worked.has(id))) {
      const { id } = member;
      if (governing.has(id)) {
        yield group(id, scope);
        continue;
      }
      const own = gather(run.subject(scope.kind, member)).filter((entry) => subjectOf(entry) === id);
      bySubject.set(id, [...(bySubject.get(id) ?? []), ...own]);
      yield group(id, scope);
      bySubject.delete(id);
      explainer.forget(id);
      dropped.add(id);
    }
    yield group(root.id, program.root, scope);
  }
}
