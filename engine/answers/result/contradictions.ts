// The input checks that a ship does not meet, as rows that name the fields and where they stand.

import { memoize } from "../../common/memoize.ts";
import { fullName, type Value } from "../../common/model.ts";
import { formatValue } from "../../common/numbers.ts";
import type { Kind } from "../../interpreter/2-validate/rules/vocabulary.ts";
import type { Member } from "../../interpreter/2-validate/ship/read.ts";
import type { Check, Field, Program, Variable } from "../../interpreter/4-compile/program.ts";
import type { Decision } from "../../interpreter/5-evaluate/applies.ts";
import { evaluateCheck } from "../../interpreter/5-evaluate/evaluate-check.ts";
import type { CheckResult, FieldAt } from "../../interpreter/5-evaluate/rows.ts";
import type { Run } from "../../interpreter/5-evaluate/run.ts";
import type { Subject } from "../../interpreter/5-evaluate/subject.ts";

/** Of a list's field, only the first few members are named. */
const MOST_LISTED = 6;

export const DOUBT = {
  name: "ambiguous_number",
  title: "A number that reads in two ways",
  clause: "Input check",
  topic: "inputs",
  status: "fail",
} as const;

type Assume = (text: string, subject: string) => void;

export interface Narrowing {
  /** The inputs that the answer rests on. An input check that compares none of them is left out. */
  reads?: ReadonlySet<Variable>;
  /** The kinds whose members are asked about one by one, so that their lists need not be whole. */
  kinds?: readonly Kind[];
}

export function bears({ fields, alongside }: Check, { reads, kinds = [] }: Narrowing): boolean {
  if (fields.some(({ variable, listed }) => listed && kinds.includes(variable.kind))) return false;
  return !reads || [...fields, ...alongside].some(({ variable }) => reads.has(variable));
}

interface Open {
  check: Check;
  position: number;
}

/** Most checks are passed over for want of a field, so each is filed under the last of its subject's own. */
function opener(checks: readonly Check[]): (subject: Subject) => Open[] {
  const filed = new Map<string | undefined, Open[]>();
  checks.forEach((check, position) => {
    const key = check.fields.findLast(({ variable, via }) => !via && variable.kind === check.kind)?.variable.name;
    filed.set(key, [...(filed.get(key) ?? []), { check, position }]);
  });
  return ({ inputs }) => {
    const open = new Array<Open | undefined>(checks.length);
    const add = (key?: string): void =>
      filed.get(key)?.forEach((each) => {
        open[each.position] = each;
      });
    add();
    for (const name in inputs) add(name);
    return open.filter((each) => each !== undefined);
  };
}

/** The input checks that bear on an answer, by the kind that they are made on. */
const bearingOn = memoize((narrowing: Narrowing) =>
  memoize(({ scopes }: Program) =>
    [...scopes.values()].flatMap(({ kind, checks: all }) => {
      const checks = [...all.values()].filter((check) => bears(check, narrowing));
      return checks.length > 0 ? { kind, openTo: opener(checks) } : [];
    }),
  ),
);

function fieldsAt(subject: Subject, { variable, via, listed }: Field): FieldAt[] {
  const { run } = subject;
  const { kind, name, input } = variable;
  const owner = via ? subject.named(via, kind) : subject.owner(variable);
  const owners: readonly Member[] = listed ? run.members(kind) : owner ? [owner] : [];
  const stating = owners.filter(({ inputs }) => Object.hasOwn(inputs, name));
  return stating.slice(0, MOST_LISTED).map(({ id, inputs }) => {
    const path = kind.list ? [kind.list, run.positionOf(kind, id) ?? 0, name] : [name];
    return {
      name,
      subject: id,
      value: (inputs[fullName(name)] ?? inputs[name]) as Value,
      unit: input.unit,
      path,
      ...run.ship.locate?.(path),
    };
  });
}

function describe({ name, subject, value, unit, path, file, line, cell }: FieldAt, row: CheckResult): string {
  const owner = subject === row.subject || path.length === 1 ? "" : `${subject} `;
  const place = [file, cell ?? line].filter((part) => part !== undefined).join(":");
  return `${owner}${name} = ${formatValue(value, unit)}${place ? ` (${place})` : ""}`;
}

function withFields(row: CheckResult, fields: FieldAt[]): CheckResult {
  const stated = fields.map((field) => describe(field, row)).join(", ");
  return { ...row, utilisation: undefined, fields, reason: `${stated}. ${row.reason ?? ""}`.trim() };
}

const BINDS: Decision = { noValue: undefined, facts: {}, annotations: [] };

interface Finding {
  fails: boolean;
  /** What the input check took on trust, or why it could not be made. */
  assumed: string[];
}

/** Null where the subject does not give what the check compares. */
function findingOf(subject: Subject, check: Check): Finding | null {
  if (!subject.statesAll(check.fields)) return null;
  check.prepare?.();
  const { row, annotations } = evaluateCheck(subject, check, BINDS);
  const assumed: string[] = [];
  for (const { clause, text } of annotations) if (clause === check.clause.clause) assumed.push(text);
  if (row.missing && !check.without) assumed.push(`Not compared, for want of ${row.missing.join(", ")}: ${row.title}.`);
  return { fails: row.status === "fail", assumed };
}

/** Judged afresh, since a finding may be another member's, and the row must show this one's fields. */
const contradiction = (subject: Subject, check: Check): CheckResult =>
  withFields(
    evaluateCheck(subject, check, BINDS).row,
    [...check.fields, ...check.alongside].flatMap((field) => fieldsAt(subject, field)),
  );

function* doubts(run: Run, { reads }: Narrowing): Generator<CheckResult> {
  for (const { kind, subject: id, input, reason } of run.ship.doubts ?? []) {
    const variable = run.program.scopes.get(kind)?.inputs.get(input);
    if (!variable || reads?.has(variable) === false) continue;
    const member = run.members(variable.kind)[run.positionOf(variable.kind, id) ?? -1] ?? run.root;
    yield withFields({ ...DOUBT, subject: id, reason }, fieldsAt(run.subject(variable.kind, member), { variable }));
  }
}

/**
 * The contradictions that bear on an answer, whether or not the user has acknowledged them.
 * Where one `member` is asked about, others of its kind are left out.
 */
export function contradictions(
  run: Run,
  narrowing: Narrowing,
  assume: Assume = () => {},
  member?: string,
): CheckResult[] {
  const found = run.ship.doubts ? [...doubts(run, narrowing)] : [];
  for (const { kind, subject, input, reason } of run.ship.assumed ?? []) {
    const variable = run.program.scopes.get(kind)?.inputs.get(input);
    const isOther = member !== undefined && subject !== member && subject !== run.root.id;
    if (variable && !isOther && (narrowing.reads ?? run.program.used).has(variable)) assume(reason, subject);
  }
  const { inputChecks } = run.program;
  for (const { kind, openTo } of inputChecks ? bearingOn(narrowing)(inputChecks) : []) {
    const alone = member === undefined ? undefined : run.subjectWithId(kind, member);
    for (const subject of alone ? [alone] : run.subjects(kind)) {
      for (const { check } of openTo(subject)) {
        const finding = findingOf(subject, check);
        if (!finding) continue;
        for (const text of finding.assumed) assume(text, subject.id);
        if (finding.fails) found.push(contradiction(subject, check));
      }
    }
  }
  return found;
}
