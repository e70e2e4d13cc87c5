// The input checks that a ship does not meet, as rows that name the fields and where they stand.

import { staleName } from "../../common/input-relations.ts";
import { memoize } from "../../common/memoize.ts";
import { fullName, type Value } from "../../common/model.ts";
import { formatValue } from "../../common/numbers.ts";
import type { Kind } from "../../interpreter/2-validate/rules/vocabulary.ts";
import type { Member } from "../../interpreter/2-validate/ship/read.ts";
import { inputKey } from "../../interpreter/2-validate/ship/stale.ts";
import type { Check, Field, Program, Variable } from "../../interpreter/4-compile/program.ts";
import type { Decision } from "../../interpreter/5-evaluate/applies.ts";
import { evaluateCheck } from "../../interpreter/5-evaluate/evaluate-check.ts";
import type { CheckResult, FieldAt } from "../../interpreter/5-evaluate/rows.ts";
import type { Run } from "../../interpreter/5-evaluate/run.ts";
import type { Subject } from "../../interpreter/5-evaluate/subject.ts";
import { reachOfCheck } from "./reach.ts";
import { type IdleSwitch, idleNote, idleSwitches, switchCheckName } from "./switches.ts";

/** Of a list's field, only the first few members are named. */
const MOST_LISTED = 6;

const CONTRADICTION = { clause: "Input check", topic: "inputs", status: "fail" } as const;

/** The contradiction of a number such as 52.500, which may be 52.5 or 52,500. */
export const DOUBT = { name: "ambiguous_number", title: "A number that reads in two ways", ...CONTRADICTION } as const;

type Assume = (text: string, subject: string) => void;

export interface Narrowing {
  /** The inputs that the answer depends on. An input check that compares none of them is left out. */
  reads?: ReadonlySet<Variable>;
  /** The kinds whose members are asked about one by one, so that their lists need not be whole. */
  kinds?: readonly Kind[];
}

/** Takes an input check, and returns whether it concerns an answer that is narrowed in this way. */
export function bears({ fields, alongside }: Check, { reads, kinds = [] }: Narrowing): boolean {
  if (fields.some(({ variable, listed }) => listed && kinds.includes(variable.kind))) return false;
  return !reads || [...fields, ...alongside].some(({ variable }) => reads.has(variable));
}

interface Indexed {
  check: Check;
  position: number;
}

/** Most checks are skipped because a field is absent, so each is indexed by the last of its subject's own fields. */
function indexByField(checks: readonly Check[]): (subject: Subject) => Indexed[] {
  const byField = new Map<string | undefined, Indexed[]>();
  checks.forEach((check, position) => {
    const key = check.fields.findLast(({ variable, via }) => !via && variable.kind === check.kind)?.variable.name;
    byField.set(key, [...(byField.get(key) ?? []), { check, position }]);
  });
  return ({ inputs }) => {
    const found = new Array<Indexed | undefined>(checks.length);
    const add = (key?: string): void =>
      byField.get(key)?.forEach((each) => {
        found[each.position] = each;
      });
    add();
    for (const name in inputs) add(name);
    return found.filter((each) => each !== undefined);
  };
}

/** The input checks that bear on an answer, by the kind that they are made on. */
const bearingOn = memoize((narrowing: Narrowing) =>
  memoize(({ scopes }: Program) =>
    [...scopes.values()].flatMap(({ kind, checks: all }) => {
      const checks = [...all.values()].filter((check) => bears(check, narrowing));
      return checks.length > 0 ? { kind, candidatesFor: indexByField(checks) } : [];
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

/** `read` says which fields the finding depends on. An acknowledgement records the values of those. */
function withFields(
  row: CheckResult,
  subject: Subject,
  named: readonly Field[],
  read = (_: Field): boolean => true,
): CheckResult {
  const fields = new Map<string, FieldAt>();
  const compared: Record<string, Value> = {};
  for (const field of named)
    for (const each of fieldsAt(subject, field)) {
      const isPlain = each.subject === subject.id || (each.path.length === 1 && !subject.kind.inputs.has(each.name));
      const key = isPlain ? each.name : `${each.subject}.${each.name}`;
      fields.set(key, each);
      if (read(field)) compared[key] = each.value;
    }
  const stated = [...fields.values()].map((field) => describe(field, row)).join(", ");
  const reason = `${stated}. ${row.reason ?? ""}`.trim();
  return { ...row, utilisation: undefined, fields: [...fields.values()], compared, reason };
}

const APPLIES: Decision = { noValue: undefined, facts: {}, annotations: [] };

/**
 * A question about one kind of member may override an input that repeats that of a member which it names, such as a
 * frame's spacing. The named member is not asked about, so it is taken to change in the same way.
 */
function isTrial({ run, kind }: Subject, { fields }: Check, { kinds }: Narrowing): boolean {
  const { overridden } = run.ship;
  if (!overridden || !kinds) return false;
  const namesAnother = ({ via, variable }: Field): boolean => {
    const named = (via ?? variable).input.names;
    return named !== undefined && !kinds.some(({ id }) => id === named);
  };
  const isOverridden = ({ via, variable }: Field): boolean =>
    !via && variable.kind === kind && !variable.input.names && overridden.has(inputKey(kind, variable.name));
  return fields.some(namesAnother) && fields.some(isOverridden);
}

/** Makes one input check, and returns its row if the subject contradicts itself. */
function contradictionOf(subject: Subject, check: Check, assume: Assume): CheckResult | undefined {
  check.prepare?.();
  const { row, annotations } = evaluateCheck(subject, check, APPLIES);
  for (const { clause, text } of annotations) if (clause === check.clause.clause) assume(text, subject.id);
  const missing = check.without ? [] : (row.missing ?? []);
  // An input that is out of date has a remark of its own.
  if (missing.some((name) => !(staleName(name) in subject.inputs)))
    assume(
      `Not compared, because ${missing.join(", ")} ${missing.length > 1 ? "are" : "is"} missing: ${row.title}.`,
      subject.id,
    );
  if (row.status !== "fail") return undefined;
  const reads = new Set(reachOfCheck(check));
  return withFields(row, subject, [...check.fields, ...check.alongside], ({ variable }) => reads.has(variable));
}

function* doubts(run: Run, { reads }: Narrowing): Generator<CheckResult> {
  for (const { kind, subject: id, input, reason } of run.ship.doubts ?? []) {
    const variable = run.program.scopes.get(kind)?.inputs.get(input);
    if (!variable || reads?.has(variable) === false) continue;
    const subject = run.subjectWithId(variable.kind, id) ?? run.root;
    yield withFields({ ...DOUBT, subject: id, reason }, subject, [{ variable }]);
  }
}

function switchedOff({ root }: Run, { flag, unread }: IdleSwitch, failure: CheckResult): CheckResult {
  const who = failure.subject === root.id ? "" : ` for ${failure.subject}`;
  const row = {
    ...CONTRADICTION,
    name: switchCheckName(flag.input),
    subject: root.id,
    title: `${flag.input.title}, against the inputs that it leaves unused`,
    reason: `The ship file switches off a check that its other values would fail${who}: ${failure.title} [${failure.clause}]. Correct ${flag.name}, or leave those values out.`,
  };
  const fields = [flag, ...unread].map((variable) => ({ variable, listed: variable.kind !== root.kind }));
  return withFields(row, root, fields);
}

/**
 * Takes a run, and returns the contradictions that bear on an answer, whether or not the user has acknowledged them.
 * What the input checks assume goes to `assume`. With `member`, the other members of its kind are left out.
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
  for (const { kind, candidatesFor } of inputChecks ? bearingOn(narrowing)(inputChecks) : []) {
    const alone = member === undefined ? undefined : run.subjectWithId(kind, member);
    for (const subject of alone ? [alone] : run.subjects(kind)) {
      for (const { check } of candidatesFor(subject)) {
        if (!subject.statesAll(check.fields) || isTrial(subject, check, narrowing)) continue;
        const row = contradictionOf(subject, check, assume);
        if (row) found.push(row);
      }
    }
  }
  for (const idle of idleSwitches(run, narrowing.reads)) {
    if (idle.failure) found.push(switchedOff(run, idle, idle.failure));
    else assume(idleNote(idle), run.root.id);
  }
  return found;
}
