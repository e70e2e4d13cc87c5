// One ship of a design space, with its members, built to the first edition.

import { memoize } from "../../../engine/common/index.ts";
import type { Check, Inputs, Program, Scope, Subject } from "../../../engine/interpreter/index.ts";
import { type Decision, decide } from "../../../engine/interpreter/index.ts";
import { type Case, memberCases, type ShipCase } from "./cases.ts";
import { shipOf } from "./formulas.ts";
import { canAffect, type KindPlan, type Plan } from "./plan.ts";
import type { RecurringWork } from "./recurring.ts";
import type { Axis } from "./report.ts";
import { type ApplicableChecks, fitted, type Ladder, leastRung } from "./sizing.ts";
import type { Space } from "./space.ts";
import { RecordingRun, type SizeFamily } from "./trial.ts";

export interface Built extends Case {
  /** Before it was sized. */
  bare: Inputs;
  /** The member that it follows. */
  source?: Built;
  /** For each ladder, the rung that it got, if any. */
  rungs: (number | undefined)[];
  /** Set once it is compared: the same member built to the second edition. */
  anew?: Pick<Built, "inputs" | "rungs">;
}

/** Sizes members under one edition. */
export class MemberSizer {
  readonly run: RecordingRun;
  /** For each ladder, how far the last member's rung was from the expected one. The next is usually as far off. */
  private readonly offsets = new Map<Ladder, number>();

  constructor(run: RecordingRun) {
    this.run = run;
  }

  /** The checks of a kind that may apply to the ship. */
  applicableChecks({ subject }: KindPlan): ApplicableChecks {
    const applicableChecks = new Map<string, [Check, Decision]>();
    for (const check of this.scopeOf(subject.kind.id).checks.values()) {
      const decision = check.rule.manual === undefined && decide(this.run.root, check.applies);
      if (decision && decision.noValue?.status !== "not-applicable")
        applicableChecks.set(check.name, [check, decision]);
    }
    return applicableChecks;
  }

  /**
   * The least size of a member that passes. The search starts near the `rungs` that it is given. `source` has the inputs
   * of the member that it follows.
   */
  size(
    { subject, ladders, follows }: KindPlan,
    applicableChecks: ApplicableChecks,
    { bare, rungs: expected }: Pick<Built, "bare" | "rungs">,
    source: Inputs | undefined,
    family: SizeFamily,
  ): Pick<Built, "inputs" | "rungs"> {
    const taken = follows && source?.[follows.link.takes];
    const inputs = { ...bare, ...(follows && taken !== undefined && { [follows.link.input]: taken }) };
    const rungs = ladders.map(({ ladder }, index) => {
      const start = expected[index] ?? ladder.rungs.length >> 2;
      const near = Math.max(0, Math.min(start + (this.offsets.get(ladder) ?? 0), ladder.rungs.length - 1));
      const trial = (size?: Inputs): Subject =>
        this.run.subject(subject.kind, { id: "", inputs: { ...inputs, ...size } }, family);
      const rung = leastRung(trial, applicableChecks, ladder, near);
      if (rung !== undefined) this.offsets.set(ladder, rung - start);
      Object.assign(inputs, ladder.rungs[rung ?? -1]);
      return rung;
    });
    return { inputs, rungs };
  }

  private scopeOf(kind: string): Scope {
    return this.run.program.scopes.get(kind) as Scope;
  }
}

const sizeInputsOf = memoize(
  ({ ladders, follows }: KindPlan): ReadonlySet<string> =>
    new Set([
      ...ladders.flatMap(({ ladder }) => Object.keys(ladder.rungs[0] ?? {})),
      ...(follows ? [follows.link.input] : []),
    ]),
);

/** A new family for the trial sizes of a member. They differ in every input that sizing or fitting gives it. */
export function familyOf(kind: KindPlan, { bare, inputs }: Built): SizeFamily {
  const varying = sizeInputsOf(kind);
  const fittedLater =
    inputs === bare ? [] : Object.keys(inputs).filter((name) => !varying.has(name) && !(name in bare));
  return { varying: fittedLater.length > 0 ? new Set([...varying, ...fittedLater]) : varying, readings: [] };
}

/** Text that is the same for two ships only if the same checks apply to them, with the same certainty. */
export const applicableChecksKey = (applicableChecks: ApplicableChecks): string =>
  [...applicableChecks].map(([name, [, { noValue }]]) => name + (noValue?.status ?? "")).join();

/** A design space as it is being assessed. */
export interface Site {
  space: Space;
  axes: readonly Axis[];
  plan: Plan;
  /** The rungs that each member got on the last ship of the same sort, whatever its size and class. */
  latest: Map<string, Built["rungs"]>;
  sized: RecurringWork<Pick<Built, "inputs" | "rungs">>;
}

const liesOn = (member: Case, source: Case): boolean =>
  source.at.every((choice, axis) => choice < 0 || member.at[axis] === -1 || member.at[axis] === choice);

/** The ship and its members by kind, each built to just meet `program`. */
export function build(
  { space, axes, plan, latest, sized }: Site,
  program: Program,
  ship: ShipCase,
): Map<KindPlan, Built[]> {
  const [root, ...kinds] = plan.kinds;
  const unsized = (each: Case): Built => ({ ...each, bare: each.inputs, rungs: [] });
  const built = new Map([[root, [unsized(ship)]]]);
  for (const kind of kinds) built.set(kind, memberCases(space, axes, kind.subject, ship).map(unsized));
  const memberSizerOf = (): MemberSizer => new MemberSizer(runOf(program, built));
  const memberSizer = memberSizerOf();
  const sort = ship.at
    .filter((_, axis) => ![space.rows, space.along].includes(axes[axis]?.input ?? "") && !axes[axis]?.rare)
    .join();
  for (const [kind, members] of built) {
    const wanted = [root, kind, ...kinds.filter(({ follows }) => follows?.plan === kind)];
    if (kind === root || !wanted.some((each) => canAffect(ship, each))) continue;
    const applicableChecks = memberSizer.applicableChecks(kind);
    const shared = `${ship.inputs[space.rows]} ${applicableChecksKey(applicableChecks)}`;
    for (const member of members) {
      member.source = kind.follows && built.get(kind.follows.plan)?.find((source) => liesOn(member, source));
      const place = `${sort} ${member.id}`;
      const size = (): Pick<Built, "inputs" | "rungs"> => {
        const family = familyOf(kind, member);
        const { inputs, rungs } = memberSizer.size(
          kind,
          applicableChecks,
          { ...member, rungs: latest.get(place) ?? [] },
          member.source?.inputs,
          family,
        );
        const subject = memberSizer.run.subject(kind.subject.kind, { id: member.id, inputs }, family);
        return { inputs: { ...inputs, ...fitted(subject, applicableChecks, plan.variables) }, rungs };
      };
      const taken = kind.follows && member.source?.inputs[kind.follows.link.takes];
      const key = JSON.stringify([shared, member.id, member.bare, taken]);
      Object.assign(member, sized.resultOf(key, [memberSizer.run], size));
      latest.set(place, member.rungs);
    }
  }
  // What one check is fitted to may be needed by the requirement of another.
  for (let more = true; more; ) {
    const last = memberSizerOf();
    const inputs = fitted(last.run.root, last.applicableChecks(root), plan.variables);
    Object.assign(ship.inputs, inputs);
    more = Object.keys(inputs).length > 0;
  }
  return built;
}

/** A run of one edition on a built ship. */
export function runOf(program: Program, built: ReadonlyMap<KindPlan, Built[]>): RecordingRun {
  const [root, ...kinds] = built;
  const lists = Object.fromEntries(
    kinds.flatMap(([{ subject }, members]) => (members.length > 0 ? [[subject.kind.list, members]] : [])),
  );
  return new RecordingRun(program, shipOf(root?.[1][0]?.inputs ?? {}, lists));
}
