// One ship under two editions, and the causes of what moves between them, asked by subject and name.

import type { Check, Run, Subject } from "../../engine/interpreter/index.ts";
import { type Both, both, Tracer } from "./causes.ts";

/** The checks of a kind that has no members are reported on the ship, so the subjects may be blank ones. */
function sitesOf(pair: Both<Subject>, name: string): [Both<Subject>, Both<Check | undefined>] {
  const own = both((side) => pair[side].run.program.scopes.get(pair[0].kind.id)?.checks.get(name));
  if (own[0] ?? own[1]) return [pair, own];
  const scopes = pair.flatMap(({ run }) => [...run.program.scopes.values()]).filter(({ checks }) => checks.has(name));
  const { kind } = scopes[0] ?? pair[0];
  return [
    kind === pair[0].kind ? pair : both((side) => pair[side].run.subject(kind, { id: pair[0].id, inputs: {} })),
    both((side) => pair[side].run.program.scopes.get(kind.id)?.checks.get(name)),
  ];
}

/** Finds the causes of the effects on one ship, from its runs under the two editions. */
export class Workings {
  private readonly tracer = new Tracer();
  private readonly runs: Both<Run>;

  constructor(runs: Both<Run>) {
    this.runs = runs;
  }

  ofValue(subject: string, name: string, inBoth: boolean): string[] {
    const { tracer } = this;
    const pair = this.pairOf(subject);
    const ships = both((side) => pair[side].run.root);
    const values = both((side) => pair[side].run.program.scopes.get(pair[0].kind.id)?.values.get(name));
    const [old, fresh] = values;
    if (!old || !fresh || inBoth) return tracer.value(pair, values);
    // A value also comes and goes with the conditions of its clause, and with being internal.
    const own = [old.clause.id, fresh.clause.id];
    const conditions = both((side) => pair[side].run.program.conditions.get((side ? fresh : old).clause));
    const gated = old.listed === fresh.listed ? tracer.binding(ships, conditions, own) : own;
    return gated.length > 0 ? gated : tracer.value(pair, values);
  }

  ofCheck(subject: string, name: string): string[] {
    return this.tracer.check(...sitesOf(this.pairOf(subject), name));
  }

  ofSide(subject: string, name: string, side: "required" | "actual"): string[] {
    const [judged, checks] = sitesOf(this.pairOf(subject), name);
    return this.tracer.value(
      judged,
      both((each) => checks[each]?.[side]),
    );
  }

  private pairOf(subject: string): Both<Subject> {
    const { runs } = this;
    for (const kind of runs[0].program.vocabulary.lists.values()) {
      const [old, fresh] = both((side) => runs[side].subjectWithId(kind, subject));
      if (old && fresh) return [old, fresh];
    }
    return both((side) => runs[side].root);
  }
}
