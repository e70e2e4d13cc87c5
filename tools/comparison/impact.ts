// What differs between two results of one ship, and why.

import type { Result } from "../../engine/answers/result/index.ts";
import type { SharedResult, Value } from "../../engine/common/index.ts";
import { groupBy, inUnit } from "../../engine/common/index.ts";
import type { CheckResult, Status } from "../../engine/interpreter/index.ts";
import type { Both } from "./causes.ts";
import { sameOutcome } from "./replay.ts";
import type { Effect } from "./report.ts";
import type { Workings } from "./workings.ts";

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
const VALUE = ["value"] as const;
const NONE: readonly string[] = [];

/** Rows of one name and subject, in the order of the second. */
function paired<T extends Row>(before: readonly T[], after: readonly T[]): Both<T | undefined>[] {
  const unpaired = groupBy(before, ({ subject }) => subject);
  const pairs = after.map((row): Both<T | undefined> => {
    // Two editions list most rows in one order, so the twin is usually the first that is left.
    const rows = unpaired.get(row.subject) ?? [];
    const index = rows.findIndex(({ name }) => name === row.name);
    return [index === 0 ? rows.shift() : index > 0 ? rows.splice(index, 1)[0] : undefined, row];
  });
  const left = new Set([...unpaired.values()].flat());
  for (const row of before) if (left.has(row)) pairs.push([row, undefined]);
  return pairs;
}

/** The first row's figures in the second's unit, so that a change of unit alone moves nothing. */
function inOneUnit<T extends Row>(rows: Both<T | undefined>, figures: readonly (keyof T)[]): Both<T | undefined> {
  const { 0: old, 1: fresh } = rows;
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

/** A check that an edition does not have counts as one that does not apply. */
const statusOf = (row?: CheckResult): Status => row?.status ?? "not-applicable";

/** The pairs of figures that some effects show, whatever their sign. */
function figuresIn(effects: readonly Found[]): (before: Value, after: Value) => boolean {
  const figure = (value: Value | null): unknown => (typeof value === "number" ? Math.abs(value) : String(value ?? ""));
  const shown = new Map<unknown, Set<unknown>>();
  for (const [{ before, after }] of effects)
    shown.set(figure(before), (shown.get(figure(before)) ?? new Set()).add(figure(after)));
  return (before, after) => shown.get(figure(before))?.has(figure(after)) === true;
}

/** An effect, and how to find its causes: ids, which may include unchanged clauses. */
export type Found = [Effect, (workings: Workings) => string[]];

/** What moves between two editions of one rulebook. */
export function editionEffects(label: string, [before, after]: Both<Result>): Found[] {
  const found: Found[] = [];
  for (const pair of paired(valuesOf(before), valuesOf(after))) {
    const rows = inOneUnit(pair, VALUE);
    if (sameOutcome(rows[0]?.value, rows[1]?.value)) continue;
    const effect = effectOf("value", label, rows);
    const [{ subject, name }, inBoth] = [effect, Boolean(rows[0] && rows[1])];
    found.push([effect, (workings) => workings.ofValue(subject, name, inBoth)]);
  }

  const isShown = figuresIn(found);
  for (const pair of paired(checksOf(before), checksOf(after))) {
    const rows = inOneUnit(pair, SIDES);
    const { name, subject } = (rows[1] ?? rows[0]) as CheckResult;
    if (statusOf(rows[0]) !== statusOf(rows[1]))
      found.push([effectOf("check", label, rows), (workings) => workings.ofCheck(subject, name)]);
    for (const side of SIDES) {
      const old = rows[0]?.[side];
      const fresh = rows[1]?.[side];
      if (old === undefined || fresh === undefined || sameOutcome(old, fresh) || isShown(old, fresh)) continue;
      const figures: Both<Row> = [
        { ...(rows[0] as CheckResult), value: old },
        { ...(rows[1] as CheckResult), value: fresh },
      ];
      found.push([effectOf(side, label, figures), (workings) => workings.ofSide(subject, name, side)]);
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
