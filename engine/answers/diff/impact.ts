// What differs between two results of one ship, and why.

import type { SharedResult, Value } from "../../common/model.ts";
import type { Ship } from "../../interpreter/2-validate/ship/read.ts";
import type { Program } from "../../interpreter/4-compile/program.ts";
import type { CheckResult, Status } from "../../interpreter/5-evaluate/rows.ts";
import { Run, type Subject } from "../../interpreter/5-evaluate/run.ts";
import { inUnit } from "../../interpreter/units/unit.ts";
import type { Result } from "../result/result.ts";
import { type Both, Tracer } from "./causes.ts";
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

const NONE: readonly string[] = [];

function paired<T extends Row>(before: readonly T[], after: readonly T[]): Both<T | undefined>[] {
  const index = (rows: readonly T[]): Map<string, T> => new Map(rows.map((row) => [`${row.name} ${row.subject}`, row]));
  const [old, fresh] = [index(before), index(after)];
  return [...new Set([...fresh.keys(), ...old.keys()])].map((key) => [old.get(key), fresh.get(key)]);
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

/** Alike for two effects that show the same figures, whatever their sign. */
const figuresOf = ({ before, after }: Effect): string =>
  [before, after].map((each) => (typeof each === "number" ? Math.abs(each) : each)).join();

/** What moves between two editions of one rulebook. The causes are ids, and may include unchanged clauses. */
export async function editionEffects(
  label: string,
  ship: Ship,
  programs: Both<Program>,
  [before, after]: Both<Result>,
): Promise<Effect[]> {
  const runs = [new Run(programs[0], ship), new Run(programs[1], ship)] as const;
  const ships = [runs[0].root, runs[1].root] as const;
  const subjects = new Map<string, Both<Subject>>([[ships[0].id, ships]]);
  for (const kind of programs[0].vocabulary.lists.values())
    for (const member of runs[0].members(kind))
      subjects.set(member.id, [runs[0].subject(kind, member), runs[1].subject(kind, member)]);
  const tracer = new Tracer();
  const effects: Effect[] = [];

  for (const rows of paired(valuesOf(before), valuesOf(after)).map((each) => inOneUnit(each, "value"))) {
    if (sameOutcome(rows[0]?.value, rows[1]?.value)) continue;
    const effect = effectOf("value", label, rows);
    const pair = subjects.get(effect.subject) as Both<Subject>;
    const [old, fresh] = programs.map(({ sheets }) => sheets.get(pair[0].kind.id)?.values.get(effect.name));
    const own = [old, fresh].flatMap((definition) => definition?.clause.id ?? []);
    const conditions = [
      old && programs[0].conditions.get(old.clause),
      fresh && programs[1].conditions.get(fresh.clause),
    ] as const;
    // A value also comes and goes with the conditions of its clause, and with being internal.
    const unlisted = old && fresh && !(rows[0] && rows[1]);
    const gated = unlisted ? (old.listed === fresh.listed ? await tracer.binding(ships, conditions, own) : own) : [];
    effects.push({ ...effect, cause_ids: gated.length > 0 ? gated : tracer.value(pair, [old, fresh]) });
  }

  const shown = new Set(effects.map(figuresOf));
  for (const rows of paired(checksOf(before), checksOf(after)).map((each) => inOneUnit(each, "required", "actual"))) {
    const { name, subject } = (rows[1] ?? rows[0]) as CheckResult;
    const sameStatus = statusOf(rows[0]) === statusOf(rows[1]);
    const sides = (["required", "actual"] as const).filter(
      (side) => rows.every((row) => row?.[side] !== undefined) && !sameOutcome(rows[0]?.[side], rows[1]?.[side]),
    );
    if (sameStatus && sides.length === 0) continue;
    const pair = subjects.get(subject) as Both<Subject>;
    // The checks of a kind that has no members are reported on the ship.
    const sheets = programs.flatMap((program) => [...program.sheets.values()]).filter(({ checks }) => checks.has(name));
    const { kind } = sheets.find((sheet) => sheet.kind === pair[0].kind) ?? (sheets[0] as (typeof sheets)[0]);
    const blank = { id: subject, inputs: {} };
    const judged =
      kind === pair[0].kind ? pair : ([runs[0].subject(kind, blank), runs[1].subject(kind, blank)] as const);
    const [old, fresh] = programs.map((program) => program.sheets.get(kind.id)?.checks.get(name));
    if (!sameStatus)
      effects.push({ ...effectOf("check", label, rows), cause_ids: await tracer.check(judged, [old, fresh]) });
    for (const side of sides) {
      const [first, second] = rows.map((row) => row && { ...row, value: row[side] });
      const effect = effectOf(side, label, [first, second]);
      if (!shown.has(figuresOf(effect)))
        effects.push({ ...effect, cause_ids: tracer.value(judged, [old?.[side], fresh?.[side]]) });
    }
  }
  return effects;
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
  const size = ({ percent }: Effect): number => Number(Math.abs(percent ?? Number.MAX_SAFE_INTEGER).toFixed(9));
  return rank(a) - rank(b) || size(b) - size(a);
}
