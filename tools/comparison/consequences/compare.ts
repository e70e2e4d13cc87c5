// Tallies what the second edition makes of one ship that was built to the first.

import { inUnit, NoValue, type Outcome } from "../../../engine/common/index.ts";
import type { CheckResult, Definition, Program, Subject } from "../../../engine/interpreter/index.ts";
import { decide, evaluateCheck } from "../../../engine/interpreter/index.ts";
import { type Both, both, Tracer } from "../causes.ts";
import { sameOutcome } from "../replay.ts";
import type { Spot } from "../touched.ts";
import { type Built, build, MemberSizer, runOf, type Site } from "./build.ts";
import { memberCases, type ShipCase } from "./cases.ts";
import { bearsOn, type KindPlan, type ValuePlan } from "./plan.ts";
import type { Reached } from "./reached.ts";
import type { Gates } from "./sizing.ts";
import { type Located, locate, type Tally } from "./tally.ts";

export interface Job extends Site {
  programs: Both<Program>;
  /** The position of the curves' axis. */
  along: number;
  reached: Reached;
  /** How often each result has moved in each way, in each family of ships. */
  seen: Map<string, number>;
}

/** Tracing is dear, and moves of one kind mostly share their causes. After so many, only one in so many is traced. */
const TRACED = 7;
const ABSENT = new NoValue("not-applicable", "");
const APPLIES = "applies";

const stateOf = (outcome: Outcome): string =>
  outcome instanceof NoValue ? outcome.status : typeof outcome === "number" ? APPLIES : String(outcome);

/** A check applies if it has a requirement, though the case may lack what to compare with it. */
function standingOf(row?: CheckResult): string {
  const { status = "not-applicable", required } = row ?? {};
  return status === "pass" || status === "fail" || (status === "missing-input" && required !== undefined)
    ? APPLIES
    : status;
}

/** Says whether it moved. A lack of inputs counts only beside a number. */
function record(tally: Tally, where: Located, before: Outcome, after: Outcome): boolean {
  const [from, to] = [stateOf(before), stateOf(after)];
  const lacking = (from === "missing-input" && to !== APPLIES) || (to === "missing-input" && from !== APPLIES);
  const moved = !lacking && !sameOutcome(before, after);
  if (typeof before === "number" && typeof after === "number" && (before !== 0 || !moved))
    tally.number(where, before, after);
  else if (moved) tally.shift(where, before === 0 ? "0" : from, to, typeof after === "number" ? after : undefined);
  else tally.cell(where);
  return moved;
}

const failsAnew = ([old, fresh]: Both<CheckResult | undefined>): boolean =>
  old?.status === "pass" && fresh?.status === "fail";

/** Positive where a check comes nearer to failing. */
function wayOf([old, fresh]: Both<CheckResult | undefined>): number {
  if (failsAnew([old, fresh])) return 1;
  const [before = 0, after = 0] = [old?.utilisation, fresh?.utilisation];
  return old?.status !== "pass" || fresh?.status !== "pass" || sameOutcome(before, after) ? 0 : after - before;
}

interface KindJob {
  job: Job;
  kind: KindPlan;
  memberSizers: Both<MemberSizer>;
  gates: Both<Gates>;
  /** The values, each with its definitions where their clauses can bind the ship. */
  values: [ValuePlan, Both<Definition | undefined>][];
  tracer: Tracer;
  /** The same for ships that differ only in size or form. */
  family: string;
}

function compareSizes(
  { kind }: KindJob,
  member: Built,
  where: Located,
  rows: ReadonlyMap<string, Both<CheckResult | undefined>>,
): void {
  const { source, anew = member } = member;
  for (const [index, { ladder, tally }] of kind.ladders.entries()) {
    tally.cell(where);
    if (member.rungs[index] === undefined) continue;
    const linked = ladder.steel ? kind.follows?.plan.ladders.find((each) => each.ladder.steel)?.ladder : undefined;
    const [before, after] = [
      [member, source],
      [anew, source?.anew ?? source],
    ].map(([own, other]) => {
      const [amount, more] = [own && ladder.measure(own.inputs), linked ? other && linked.measure(other.inputs) : 0];
      return amount === undefined || more === undefined ? undefined : amount + more;
    });
    const judged = ladder.checks.map((name) => rows.get(name)).filter((pair) => pair !== undefined);
    const ways = sameOutcome(before, after) ? judged.map(wayOf) : [];
    if (before === undefined) continue;
    if (after === undefined || anew.rungs[index] === undefined) {
      if (judged.some(failsAnew)) tally.shift(where, APPLIES, "fail");
    } else tally.number(where, before, after, Math.max(0, ...ways) || Math.min(0, ...ways), judged.some(failsAnew));
  }
}

function compareCase(context: KindJob, member: Built): void {
  const { job, kind, memberSizers, gates, values, tracer, family } = context;
  const where = locate(member, job.along);
  const subjectOf = (side: 0 | 1, inputs: Built["inputs"]): Subject =>
    memberSizers[side].run.subject(kind.subject.kind, { id: member.id, inputs });
  const judged = (subjects: Both<Subject>): Map<string, Both<CheckResult | undefined>> =>
    new Map(
      kind.checks.map(({ name }) => [
        name,
        both((side) => {
          const gate = gates[side].get(name);
          return gate && evaluateCheck(subjects[side], ...gate).row;
        }),
      ]),
    );
  let subjects = both((side) => subjectOf(side, member.inputs));
  let rows = judged(subjects);

  const differs = ([old, fresh]: Both<CheckResult | undefined>): boolean =>
    old?.status !== fresh?.status || wayOf([old, fresh]) !== 0;
  const resize = kind.ladders.some(({ ladder }) =>
    ladder.checks.some((name) => differs(rows.get(name) ?? [undefined, undefined])),
  );
  if (resize || member.source?.anew)
    member.anew = memberSizers[1].size(
      kind,
      gates[1],
      member.id,
      member.bare,
      (member.source?.anew ?? member.source)?.inputs,
    );
  compareSizes(context, member, where, rows);
  const rebuilt = member.anew && { ...member.inputs, ...member.anew.inputs };
  // A member that only the second edition calls for has no size but the one that it gets there.
  const unbuilt = member.rungs.length > 0 && member.rungs.every((rung) => rung === undefined);
  if (rebuilt && unbuilt) {
    subjects = both((side) => subjectOf(side, rebuilt));
    rows = judged(subjects);
  }

  const spare = rebuilt && subjectOf(1, rebuilt);
  const outcomesOf = ([old, fresh]: Both<Definition | undefined>, units = [old?.unit, fresh?.unit]): Both<Outcome> => {
    const [before, after] = [
      old ? subjects[0].read(old).outcome : ABSENT,
      fresh ? subjects[1].read(fresh).outcome : ABSENT,
    ];
    // A member that is now far too small may leave a requirement without a value, just where it rises most.
    const lost = typeof before === "number" && after instanceof NoValue && after.status !== "not-applicable";
    return [inUnit(before, units[0], units[1]), lost && spare && fresh ? spare.read(fresh).outcome : after];
  };
  const trace = (under: readonly Spot[], move: string, causes: () => readonly string[]): void => {
    if (!job.reached.wants(under)) return;
    const key = `${move} ${family}`;
    const seen = job.seen.get(key) ?? 0;
    job.seen.set(key, seen + 1);
    if (seen < TRACED || seen % TRACED === 0) job.reached.note(under, subjects, causes);
  };
  const figuresOf = (outcomes: Both<Outcome>): string =>
    outcomes.map((each) => (typeof each === "number" ? Math.abs(each) : stateOf(each))).join();
  const own = (rules: Both<{ clause: { id: string } } | undefined>): string[] =>
    rules.flatMap((rule) => rule?.clause.id ?? []);
  const keyOf = (name: string, outcomes: Both<Outcome>): string =>
    `${kind.subject.kind.id} ${name} ${outcomes.map(stateOf)}`;

  const shown = new Map<string, Tally>();
  for (const [{ tally, rules, under }, binding] of values) {
    const outcomes = outcomesOf(binding);
    if (!record(tally, where, ...outcomes)) continue;
    const figures = figuresOf(outcomes);
    shown.set(figures, tally);
    const causes = (): string[] => [
      ...(binding.every((each) => each) ? [] : own(rules)),
      ...tracer.value(subjects, rules),
    ];
    tally.offerPeak(...outcomes, causes);
    trace(under, keyOf(tally.named.name, outcomes), causes);
  }
  for (const { name, tallies, rules, under } of kind.checks) {
    const [old, fresh] = rows.get(name) ?? [];
    const part = (side: "when" | "required" | "actual" | "holds"): Both<Definition | undefined> =>
      both((each) => rules[each]?.[side]);
    const [from, to] = [standingOf(old), standingOf(fresh)];
    for (const tally of Object.values(tallies)) tally.cell(where);
    if (from === "missing-input" || to === "missing-input" || (from === to && to !== APPLIES)) continue;
    if (from !== to) tallies.check.shift(where, from, to);
    else tallies.check.number(where, 1, 1, 0, failsAnew([old, fresh]));
    if (from !== to || old?.status !== fresh?.status)
      trace(under, keyOf(name, [from, String(fresh?.status)]), () => [
        ...own(rules),
        ...(["when", "required", "actual", "holds"] as const).flatMap((side) => tracer.value(subjects, part(side))),
      ]);
    for (const side of from === to ? (["required", "actual"] as const) : []) {
      const outcomes = outcomesOf(
        part(side),
        rules.map((rule) => rule?.rule.unit),
      );
      if (!record(tallies[side], where, ...outcomes)) continue;
      const figures = figuresOf(outcomes);
      const value = shown.get(figures);
      if (value) value.requirement = true;
      else tallies[side].unique = true;
      const causes = (): string[] => tracer.value(subjects, part(side));
      tallies[side].offerPeak(...outcomes, causes);
      trace(under, keyOf(name, outcomes), causes);
    }
  }
}

/** For a ship that the amendments do not bind: nothing moves. */
export function spareShip({ space, axes, plan, along }: Job, ship: ShipCase): void {
  for (const kind of plan.kinds.filter((each) => bearsOn(ship, each))) {
    const { subject, values, checks, ladders } = kind;
    const tallies = [
      ...[...values, ...ladders].map(({ tally }) => tally),
      ...checks.flatMap((each) => Object.values(each.tallies)),
    ];
    for (const member of kind === plan.kinds[0] ? [ship] : memberCases(space, axes, subject, ship))
      for (const tally of tallies) tally.number(locate(member, along), 1, 1);
  }
}

/** Gives the number of members compared. */
export function compareShip(job: Job, ship: ShipCase): number {
  const built = build(job, job.programs[0], ship);
  const memberSizers = both((side) => new MemberSizer(runOf(job.programs[side], built), job.latest[side]));
  const tracer = new Tracer();
  const family = JSON.stringify([ship.inputs[job.space.rows], ship.trying]);
  let count = 0;
  for (const [kind, members] of built) {
    if (!bearsOn(ship, kind)) continue;
    const binding = (side: 0 | 1, definition?: Definition): Definition | undefined => {
      const decision =
        definition && decide(memberSizers[side].run.root, job.programs[side].conditions.get(definition.clause));
      return decision?.noValue?.status === "not-applicable" ? undefined : definition;
    };
    const values: KindJob["values"] = [];
    for (const plan of kind.values) values.push([plan, [binding(0, plan.rules[0]), binding(1, plan.rules[1])]]);
    const gates = [memberSizers[0].gates(kind), memberSizers[1].gates(kind)] as const;
    const idle = gates.every(({ size }) => size === 0) && values.every(([, pair]) => !pair[0] && !pair[1]);
    if (idle) continue;
    for (const member of members) compareCase({ job, kind, memberSizers, gates, values, tracer, family }, member);
    if (kind !== job.plan.kinds[0]) count += members.length;
  }
  return count;
}
