// What differs between two results of one ship, and why.

import type { SharedResult, Value } from "../../common/model.ts";
import type { Kind } from "../../interpreter/2-validate/rules/vocabulary.ts";
import type { Member } from "../../interpreter/2-validate/ship/read.ts";
import type { Check } from "../../interpreter/4-compile/program.ts";
import type { CheckResult, Status } from "../../interpreter/5-evaluate/rows.ts";
import { Run, Subject } from "../../interpreter/5-evaluate/run.ts";
import { inUnit } from "../../interpreter/units/unit.ts";
import type { Result } from "../result/result.ts";
import { type Both, both, Tracer } from "./causes.ts";
import { sameOutcome } from "./replay.ts";
import type { Effect } from "./report.ts";

interface Row {
  name: string;
  subject: string;
  clause: string;
  title?: string;
  unit?: string;
  value?: Value;
  status?: Status;
}

const SIDES = ["required", "actual"] as const;
const NONE: readonly string[] = [];

/** Rows of one name and subject, in the order of the second. */
function paired<T extends Row>(before: readonly T[], after: readonly T[]): Both<T | undefined>[] {
  const unpaired = new Map<string, Map<string, T>>();
  for (const row of before) {
    if (!unpaired.has(row.subject)) unpaired.set(row.subject, new Map());
    unpaired.get(row.subject)?.set(row.name, row);
  }
  const pairs = after.map((row): Both<T | undefined> => {
    const rows = unpaired.get(row.subject);
    const twin = rows?.get(row.name);
    rows?.delete(row.name);
    return [twin, row];
  });
  for (const row of before) if (unpaired.get(row.subject)?.delete(row.name)) pairs.push([row, undefined]);
  return pairs;
}

/** The first row's figures in the second's unit, so that a change of unit alone moves nothing. */
function inOneUnit<T extends Row>(rows: Both<T | undefined>, ...figures: (keyof T)[]): Both<T | undefined> {
  const [old, fresh] = rows;
  if (!old || !fresh || old.unit === fresh.unit) return rows;
  const converted = figures.map((figure) => [figure, inUnit(old[figure], old.unit, fresh.unit)]);
  return [{ ...old, ...Object.fromEntries(converted) }, fresh];
}

const percentOf = (before: number, after: number): number => (100 * (after - before)) / Math.abs(before);

function effectOf(kind: Effect["kind"], ship: string, [old, fresh]: Both<Row | undefined>): Effect {
  const { name, subject, title, clause } = (fresh ?? old) as Row;
  const shown = (row?: Row): Value | null => (kind === "check" ? row?.status : row?.value) ?? null;
  const [before, after] = [shown(old), shown(fresh)];
  const measured = typeof before === "number" && typeof after === "number" && before !== 0;
  return {
    name,
    subject,
    before,
    after,
    unit: (kind !== "check" && (fresh?.unit ?? old?.unit)) || undefined,
    percent: measured ? percentOf(before, after) : undefined,
    before_status: before === null ? old?.status : undefined,
    after_status: after === null ? fresh?.status : undefined,
    kind,
    ship,
    title,
    clause,
    old_clause: old && old.clause !== clause ? old.clause : undefined,
    causes: NONE,
    cause_ids: NONE,
  };
}

const valuesOf = ({ values, unresolved }: Result): Row[] => [...values, ...unresolved];
/** A contradiction is in the ship file, and no effect of an amendment. */
const checksOf = ({ checks }: Result): CheckResult[] => checks.filter(({ fields }) => !fields);
const moved = ({ before, after }: Effect): boolean => !sameOutcome(before, after);

/** A check that an edition lacks binds no more than one that does not apply. */
const statusOf = (row?: CheckResult): Status => row?.status ?? "not-applicable";

/** The pairs of figures that some effects show, whatever their sign. */
function figuresIn(effects: readonly Found[]): (before: Value, after: Value) => boolean {
  const figure = (value: Value | null): unknown => (typeof value === "number" ? Math.abs(value) : String(value ?? ""));
  const shown = new Map<unknown, Set<unknown>>();
  for (const [{ before, after }] of effects)
    shown.set(figure(before), (shown.get(figure(before)) ?? new Set()).add(figure(after)));
  return (before, after) => shown.get(figure(before))?.has(figure(after)) === true;
}

/** A run that keeps its members' subjects, so that a trace reads what the check has worked out. */
export class KeptRun extends Run {
  private readonly kept = new Map<Member, Subject>();

  override subject(kind: Kind, member: Member): Subject {
    // A subject that is asked for as a member is being copied, to have one of its values replaced.
    if (member instanceof Subject) return super.subject(kind, member);
    if (!this.kept.has(member)) this.kept.set(member, super.subject(kind, member));
    return this.kept.get(member) as Subject;
  }
}

/** An effect, and how to find its causes: ids, which may include unchanged clauses. */
export type Found = [Effect, () => Promise<string[]> | string[]];

function subjectsOf(runs: Both<Run>): Map<string, Both<Subject>> {
  const subjects = new Map([[runs[0].root.id, both((side) => runs[side].root)]]);
  for (const kind of runs[0].program.vocabulary.lists.values())
    for (const member of runs[0].members(kind))
      subjects.set(
        member.id,
        both((side) => runs[side].subject(kind, member)),
      );
  return subjects;
}

async function valueCauses(tracer: Tracer, pair: Both<Subject>, name: string, inBoth: boolean): Promise<string[]> {
  const ships = both((side) => pair[side].run.root);
  const values = both((side) => pair[side].run.program.sheets.get(pair[0].kind.id)?.values.get(name));
  const [old, fresh] = values;
  if (!old || !fresh || inBoth) return tracer.value(pair, values);
  // A value also comes and goes with the conditions of its clause, and with being internal.
  const own = [old.clause.id, fresh.clause.id];
  const conditions = both((side) => pair[side].run.program.conditions.get((side ? fresh : old).clause));
  const gated = old.listed === fresh.listed ? await tracer.binding(ships, conditions, own) : own;
  return gated.length > 0 ? gated : tracer.value(pair, values);
}

/** The checks of a kind that has no members are reported on the ship, so the subjects may be blank ones. */
function sitesOf(pair: Both<Subject>, name: string): [Both<Subject>, Both<Check | undefined>] {
  const sheets = pair.flatMap(({ run }) => [...run.program.sheets.values()]).filter(({ checks }) => checks.has(name));
  const { kind } = sheets.find((sheet) => sheet.kind === pair[0].kind) ?? sheets[0] ?? pair[0];
  return [
    kind === pair[0].kind ? pair : both((side) => pair[side].run.subject(kind, { id: pair[0].id, inputs: {} })),
    both((side) => pair[side].run.program.sheets.get(kind.id)?.checks.get(name)),
  ];
}

/** What moves between two editions of one rulebook. */
export function editionEffects(label: string, runs: Both<Run>, [before, after]: Both<Result>): Found[] {
  let subjects: Map<string, Both<Subject>> | undefined;
  const pairOf = (id: string): Both<Subject> => {
    subjects ??= subjectsOf(runs);
    return subjects.get(id) as Both<Subject>;
  };
  const tracer = new Tracer();
  const found: Found[] = [];
  for (const pair of paired(valuesOf(before), valuesOf(after))) {
    const rows = inOneUnit(pair, "value");
    if (sameOutcome(rows[0]?.value, rows[1]?.value)) continue;
    const effect = effectOf("value", label, rows);
    found.push([effect, () => valueCauses(tracer, pairOf(effect.subject), effect.name, Boolean(rows[0] && rows[1]))]);
  }

  const isShown = figuresIn(found);
  for (const pair of paired(checksOf(before), checksOf(after))) {
    const rows = inOneUnit(pair, "required", "actual");
    const { name, subject } = (rows[1] ?? rows[0]) as CheckResult;
    if (statusOf(rows[0]) !== statusOf(rows[1]))
      found.push([effectOf("check", label, rows), () => tracer.check(...sitesOf(pairOf(subject), name))]);
    for (const side of SIDES) {
      const [old, fresh] = [rows[0]?.[side], rows[1]?.[side]];
      if (old === undefined || fresh === undefined || sameOutcome(old, fresh) || isShown(old, fresh)) continue;
      const effect = effectOf(
        side,
        label,
        both((each) => ({ ...(rows[each] as CheckResult), value: each ? fresh : old })),
      );
      const causes = (): string[] => {
        const [judged, checks] = sitesOf(pairOf(subject), name);
        return tracer.value(
          judged,
          both((each) => checks[each]?.[side]),
        );
      };
      found.push([effect, causes]);
    }
  }
  return found;
}

/** Marks the stricter side. Where only the magnitude counts, the rulebooks may differ in their convention of signs. */
function ranked(effect: Effect, shared?: SharedResult): Effect {
  const size = (value: Value | null): number => {
    if (typeof value === "number") return shared?.stricter === "larger" ? Math.abs(value) : value;
    return shared?.order?.includes(String(value)) ? shared.order.indexOf(String(value)) : Number.NaN;
  };
  const [old, fresh] = [size(effect.before), size(effect.after)];
  if (!shared || Number.isNaN(old + fresh)) return effect;
  const stricter = fresh > old === (shared.stricter !== "lower") ? "after" : "before";
  return {
    ...effect,
    percent: effect.percent === undefined ? undefined : percentOf(old, fresh),
    stricter: sameOutcome(old, fresh) ? undefined : stricter,
  };
}

/** The results that two rulebooks both name. Values in different units are not the same quantity. */
export function rulebookEffects(
  label: string,
  [before, after]: Both<Result>,
  shared: ReadonlyMap<string, SharedResult>,
): { differing: Effect[]; agreed: Effect[] } {
  const common = <T extends Row>(kind: Effect["kind"], old: readonly T[], fresh: readonly T[]): Effect[] =>
    paired(old, fresh)
      .filter(([a, b]) => a && b && (kind === "check" || a.unit === b.unit || a.status || b.status))
      .map((rows) => ({ ...effectOf(kind, label, rows), old_clause: rows[0]?.clause }));
  const values = common("value", valuesOf(before), valuesOf(after));
  return {
    differing: [
      ...values.filter(moved).map((effect) => ranked(effect, shared.get(effect.name))),
      ...common("check", checksOf(before), checksOf(after)).filter(moved),
    ],
    agreed: values.filter((effect) => !moved(effect) && effect.before !== null),
  };
}

/** Numbers by their relative change; then other values; then checks, new failures first. */
export function bySize(a: Effect, b: Effect): number {
  const rank = ({ kind, before, after }: Effect): number => {
    if (kind === "check") return after === "fail" ? 3 : before === "fail" ? 4 : after === "manual" ? 6 : 5;
    return typeof before === "number" && typeof after === "number" ? 0 : before !== null && after !== null ? 1 : 2;
  };
  const size = ({ percent }: Effect): number => Math.round(1e9 * Math.abs(percent ?? Number.MAX_SAFE_INTEGER));
  return rank(a) - rank(b) || size(b) - size(a);
}
