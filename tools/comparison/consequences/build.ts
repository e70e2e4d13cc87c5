// One ship of a design space, with its members, built to the first edition.

import type { Check, Inputs, Program, Scope } from "../../../engine/interpreter/index.ts";
import { type Decision, decide, Run } from "../../../engine/interpreter/index.ts";
import type { Both } from "../causes.ts";
import { type Case, memberCases, type ShipCase } from "./cases.ts";
import { shipOf } from "./formulas.ts";
import { bearsOn, type KindPlan, type Plan } from "./plan.ts";
import type { Axis } from "./report.ts";
import { fitted, type Gates, leastRung } from "./sizing.ts";
import type { Space } from "./space.ts";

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
  readonly run: Run;
  private readonly latest: Map<string, number>;

  /** `latest` has the rung that each member got last, where the search for the next begins. */
  constructor(run: Run, latest: Map<string, number>) {
    this.run = run;
    this.latest = latest;
  }

  gates({ subject }: KindPlan): Gates {
    const gates = new Map<string, [Check, Decision]>();
    for (const check of this.scopeOf(subject.kind.id).checks.values()) {
      const decision = check.rule.manual === undefined && decide(this.run.root, check.applies);
      if (decision && decision.noValue?.status !== "not-applicable") gates.set(check.name, [check, decision]);
    }
    return gates;
  }

  size(
    { subject, ladders, follows }: KindPlan,
    gates: Gates,
    id: string,
    bare: Inputs,
    source?: Inputs,
  ): Pick<Built, "inputs" | "rungs"> {
    const taken = follows && source?.[follows.link.takes];
    const inputs = { ...bare, ...(follows && taken !== undefined && { [follows.link.input]: taken }) };
    const rungs = ladders.map(({ ladder }) => {
      const key = `${id} ${ladder.name}`;
      const near = this.latest.get(key) ?? ladder.rungs.length >> 2;
      const rung = leastRung(this.run, this.scopeOf(subject.kind.id), gates, ladder, inputs, near);
      if (rung !== undefined) this.latest.set(key, rung);
      Object.assign(inputs, ladder.rungs[rung ?? -1]);
      return rung;
    });
    return { inputs, rungs };
  }

  private scopeOf(kind: string): Scope {
    return this.run.program.scopes.get(kind) as Scope;
  }
}

export interface Site {
  space: Space;
  axes: readonly Axis[];
  plan: Plan;
  latest: Both<Map<string, number>>;
}

const liesOn = (member: Case, source: Case): boolean =>
  source.at.every((choice, axis) => choice < 0 || member.at[axis] === -1 || member.at[axis] === choice);

export function build({ space, axes, plan, latest }: Site, program: Program, ship: ShipCase): Map<KindPlan, Built[]> {
  const [root, ...kinds] = plan.kinds;
  const unsized = (each: Case): Built => ({ ...each, bare: each.inputs, rungs: [] });
  const built = new Map([[root, [unsized(ship)]]]);
  for (const kind of kinds) built.set(kind, memberCases(space, axes, kind.subject, ship).map(unsized));
  const memberSizerOf = (): MemberSizer => new MemberSizer(runOf(program, built), latest[0]);
  const memberSizer = memberSizerOf();
  for (const [kind, members] of built) {
    const wanted = [root, kind, ...kinds.filter(({ follows }) => follows?.plan === kind)];
    if (kind === root || !wanted.some((each) => bearsOn(ship, each))) continue;
    const gates = memberSizer.gates(kind);
    for (const member of members) {
      member.source = kind.follows && built.get(kind.follows.plan)?.find((source) => liesOn(member, source));
      Object.assign(member, memberSizer.size(kind, gates, member.id, member.bare, member.source?.inputs));
      Object.assign(member.inputs, fitted(memberSizer.run.subject(kind.subject.kind, member), gates, plan.variables));
    }
  }
  // What one check is fitted to may be needed by the requirement of another.
  for (let more = true; more; ) {
    const last = memberSizerOf();
    const inputs = fitted(last.run.root, last.gates(root), plan.variables);
    Object.assign(ship.inputs, inputs);
    more = Object.keys(inputs).length > 0;
  }
  return built;
}

export function runOf(program: Program, built: ReadonlyMap<KindPlan, Built[]>): Run {
  const [root, ...kinds] = built;
  const lists = Object.fromEntries(
    kinds.flatMap(([{ subject }, members]) => (members.length > 0 ? [[subject.kind.list, members]] : [])),
  );
  return new Run(program, shipOf(root?.[1][0]?.inputs ?? {}, lists));
}
