// The input checks that a ship does not meet, as rows that name the fields and where they stand.

import { fullName, type Value } from "../../common/model.ts";
import { formatValue } from "../../common/numbers.ts";
import type { Kind } from "../../interpreter/2-validate/rules/vocabulary.ts";
import type { Member } from "../../interpreter/2-validate/ship/read.ts";
import type { Check, Field, Slot } from "../../interpreter/4-compile/program.ts";
import { judge } from "../../interpreter/5-evaluate/judge.ts";
import type { CheckResult, FieldAt } from "../../interpreter/5-evaluate/rows.ts";
import type { Run, Subject } from "../../interpreter/5-evaluate/run.ts";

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
  reads?: ReadonlySet<Slot>;
  /** The one member that is asked about. Others of its kind are left out. */
  member?: string;
  /** The kinds whose members are asked about one by one, so that their lists need not be whole. */
  kinds?: readonly Kind[];
}

export function bears({ fields, alongside }: Check, { reads, kinds = [] }: Narrowing): boolean {
  if (fields.some(({ slot, listed }) => listed && kinds.includes(slot.kind))) return false;
  return !reads || [...fields, ...alongside].some(({ slot }) => reads.has(slot));
}

function fieldsAt(subject: Subject, { slot, via, listed }: Field): FieldAt[] {
  const { run } = subject;
  const { kind, name, input } = slot;
  const owner = via ? subject.named(via, kind) : subject.owner(slot);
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

/** The row of an input check that is not met. `assume` is told what it took on trust, or why it could not be made. */
function contradiction(subject: Subject, check: Check, assume: (text: string) => void): CheckResult | undefined {
  if (!subject.statesAll(check.fields)) return undefined;
  const { row, marks } = judge(subject, check, { facts: {}, marks: [] });
  for (const { clause, text } of marks) if (clause === check.clause.clause) assume(text);
  if (row.missing && !check.without) assume(`Not compared, for want of ${row.missing.join(", ")}: ${row.title}.`);
  if (row.status !== "fail") return undefined;
  return withFields(
    row,
    [...check.fields, ...check.alongside].flatMap((field) => fieldsAt(subject, field)),
  );
}

function* doubts(run: Run, { reads }: Narrowing): Generator<CheckResult> {
  for (const { kind, subject: id, input, reason } of run.ship.doubts ?? []) {
    const slot = run.program.sheets.get(kind)?.inputs.get(input);
    if (!slot || reads?.has(slot) === false) continue;
    const member = run.members(slot.kind)[run.positionOf(slot.kind, id) ?? -1] ?? run.root;
    yield withFields({ ...DOUBT, subject: id, reason }, fieldsAt(run.subject(slot.kind, member), { slot }));
  }
}

/** The contradictions that bear on an answer, whether or not the user has acknowledged them. */
export function* contradictions(run: Run, narrowing: Narrowing, assume: Assume = () => {}): Generator<CheckResult> {
  const { member } = narrowing;
  yield* doubts(run, narrowing);
  for (const { kind, subject, input, reason } of run.ship.assumed ?? []) {
    const slot = run.program.sheets.get(kind)?.inputs.get(input);
    const isOther = member !== undefined && subject !== member && subject !== run.root.id;
    if (slot && !isOther && (narrowing.reads ?? run.program.used).has(slot)) assume(reason, subject);
  }
  for (const { kind, checks } of run.program.inputChecks?.sheets.values() ?? []) {
    const bearing = [...checks.values()].filter((check) => bears(check, narrowing));
    const alone = member !== undefined && run.positionOf(kind, member) !== undefined;
    for (const subject of bearing.length > 0 ? run.subjects(kind) : []) {
      for (const check of alone && subject.id !== member ? [] : bearing) {
        const row = contradiction(subject, check, (text) => assume(text, subject.id));
        if (row) yield row;
      }
    }
  }
}
