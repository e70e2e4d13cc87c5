// Tallies what the second edition makes of one ship that was built to the first.

import { type Definition, decide, type Program } from "../../../engine/interpreter/index.ts";
import { type Both, both, Tracer } from "../causes.ts";
import { applicableChecksKey, build, MemberSizer, runOf, type Site } from "./build.ts";
import { memberCases, type ShipCase } from "./cases.ts";
import { type Compared, compareMember, type KindOnShip, type Move } from "./compare-member.ts";
import { canAffect, type KindPlan } from "./plan.ts";
import type { ReachedChanges } from "./reached.ts";
import type { RecurringWork } from "./recurring.ts";
import { locate } from "./tally.ts";

export interface SpaceAssessment extends Site {
  programs: Both<Program>;
  /** The position of the curves' axis. */
  along: number;
  reached: ReachedChanges;
  /** The figures of the moves so far, by their sort and their family of ships. */
  seen: Map<string, Set<string>>;
  compared: RecurringWork<Compared>;
}

/** Tracing is slow, and moves of one sort mostly share their causes. After this many, only one in this many is traced. */
const TRACED = 7;

/** Finds which changes cause a move, unless all that could are already known to move something. */
function trace(
  { reached, seen }: SpaceAssessment,
  { under, sort, figures, subjects, causes }: Move,
  family: string,
): void {
  if (!reached.wants(under)) return;
  const key = `${sort} ${family}`;
  const earlier = seen.get(key) ?? new Set();
  if (earlier.has(figures)) return;
  if (earlier.size < TRACED || earlier.size % TRACED === 0) reached.note(under, subjects, causes);
  seen.set(key, earlier.add(figures));
}

/** Tallies a ship to which the amendments do not apply, so that nothing moves. */
export function tallyUnaffected({ space, axes, plan, along }: SpaceAssessment, ship: ShipCase): void {
  for (const kind of plan.kinds.filter((each) => canAffect(ship, each))) {
    const { subject, values, checks, ladders } = kind;
    const tallies = [
      ...[...values, ...ladders].map(({ tally }) => tally),
      ...checks.flatMap((each) => Object.values(each.tallies)),
    ];
    for (const member of kind === plan.kinds[0] ? [ship] : memberCases(space, axes, subject, ship)) {
      const where = locate(member, along);
      for (const tally of tallies) tally.add(where, { tally, before: 1, after: 1 });
    }
  }
}

function kindOnShip(kind: KindPlan, sizers: Both<MemberSizer>, tracer: Tracer): KindOnShip {
  const applying = (side: 0 | 1, definition?: Definition): Definition | undefined => {
    const { root, program } = sizers[side].run;
    const decision = definition && decide(root, program.conditions.get(definition.clause));
    return decision?.noValue?.status === "not-applicable" ? undefined : definition;
  };
  const values: KindOnShip["values"] = kind.values.map((plan) => [
    plan,
    both((side) => applying(side, plan.rules[side])),
  ]);
  return { kind, sizers, applicableChecks: both((side) => sizers[side].applicableChecks(kind)), values, tracer };
}

/** Builds a ship to the first edition, and tallies what the second makes of it. Returns the number of members compared. */
export function compareShip(job: SpaceAssessment, ship: ShipCase): number {
  const built = build(job, job.programs[0], ship);
  const sizers = both((side) => new MemberSizer(runOf(job.programs[side], built)));
  const [runs, tracer] = [sizers.map(({ run }) => run), new Tracer()];
  const family = JSON.stringify([ship.inputs[job.space.rows], ship.trying]);
  let count = 0;
  for (const [kind, members] of built) {
    if (!canAffect(ship, kind)) continue;
    const context = kindOnShip(kind, sizers, tracer);
    const applying = context.values.flatMap(([, pair]) => pair.map((definition) => Number(definition !== undefined)));
    if (context.applicableChecks.every(({ size }) => size === 0) && !applying.includes(1)) continue;
    const isShip = kind === job.plan.kinds[0];
    const shared = ` ${applying.join("")} ${context.applicableChecks.map(applicableChecksKey).join("/")}`;
    for (const member of members) {
      const { inputs, source } = member;
      const moves: Move[] = [];
      const compare = (): Compared => compareMember(context, member, moves);
      const key = job.compared.keyOf(inputs, source?.inputs, source?.anew) + shared;
      const { findings, anew } = isShip ? compare() : job.compared.resultOf(key, runs, compare);
      member.anew = anew;
      const where = locate(member, job.along);
      for (const finding of findings) finding.tally.add(where, finding);
      for (const move of moves) trace(job, move, family);
    }
    if (!isShip) count += members.length;
  }
  return count;
}
