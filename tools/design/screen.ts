// A quick way to rule sizes out. It never accepts one: what it lets through is judged in full.

import { inputsAmong, reach } from "../../engine/answers/result/index.ts";
import { COMPARISONS, NoValue, type Outcome, SENSES, wantsInputs } from "../../engine/common/index.ts";
import type { Check, Definition, Inputs, Scope, Variable } from "../../engine/interpreter/index.ts";
import { type Reading, type Run, Subject } from "../../engine/interpreter/index.ts";
import type { Candidate } from "./candidates.ts";
import { sharing } from "./share.ts";

/** A member with another size. Whatever no size can change, such as its loads, is read from the member itself. */
class Trial extends Subject {
  /** Something that was read so far rests on the size. */
  sawSize = false;
  private readonly base: Subject;
  private readonly varies: readonly boolean[];

  constructor(scope: Scope, base: Subject, varies: readonly boolean[], size: Inputs) {
    super(base.run, scope, { id: base.id, inputs: size });
    this.base = base;
    this.varies = varies;
  }

  private owns(variable: Variable): boolean {
    // The values of the input checks lie beyond the list, and may derive a size.
    const owned = variable.kind === this.kind && this.varies[variable.index] !== false;
    if (owned && variable.is === "input") this.sawSize = true;
    return owned;
  }

  override read(variable: Variable): Reading {
    return this.owns(variable) ? super.read(variable) : this.base.read(variable);
  }

  override gives(variable: Variable): boolean {
    return this.owns(variable) ? super.gives(variable) : this.base.gives(variable);
  }

  override withOverride(...override: Parameters<Subject["withOverride"]>): Subject {
    this.sawSize = true;
    const inputs = { ...this.base.inputs, ...this.inputs };
    return this.run.subject(this.kind, { id: this.id, inputs }).withOverride(...override);
  }
}

/** One member, without its size, ready to try sizes on. */
export interface Bench {
  trial(size: Inputs): Subject;
  /** For each check: how far the candidate at a position misses it, or undefined if it may pass. */
  misses: ((position: number) => number | undefined)[];
}

export function screen(
  run: Run,
  scope: Scope,
  varied: readonly string[],
  candidates: readonly Candidate[],
  checks: readonly Check[],
): (inputs: Inputs) => Bench {
  const inputsUnder = scope.variables.map((variable) => inputsAmong(reach(variable), scope.kind));
  const varies = inputsUnder.map((names) => names.some((name) => varied.includes(name)));
  const shared = new Map<Definition, ReturnType<typeof sharing<Outcome>>>();
  return (inputs) => {
    const base = run.subject(scope.kind, { id: "", inputs });
    const trial = (size: Inputs): Trial => new Trial(scope, base, varies, size);
    let latest: { position: number; subject: Subject } | undefined;
    const trialAt = (position: number): Subject => {
      if (latest?.position !== position) latest = { position, subject: trial(candidates[position]?.inputs ?? {}) };
      return latest.subject;
    };
    const reader = (part?: Definition): ((position: number) => Outcome) => {
      if (!part) return () => true;
      // A formula that reaches its outcome without looking at the size has that outcome for every size.
      const probe = trial({});
      const { outcome } = probe.read(part);
      if (!probe.sawSize) return () => outcome;
      const share = shared.get(part) ?? sharing<Outcome>(inputsUnder[part.index] ?? [], candidates);
      shared.set(part, share);
      return share(inputs, (position) => trialAt(position).read(part).outcome);
    };
    const misses = checks.map((check): Bench["misses"][number] => {
      const { sense } = check;
      if (!sense) return () => undefined;
      const [binds, actual, required] = [reader(check.when), reader(check.actual), reader(check.required)];
      const meets = COMPARISONS[SENSES[sense]];
      return (position) => {
        const [wanted, has] = [required(position), actual(position)];
        if (typeof wanted === "number" && typeof has === "number")
          return meets(has, wanted) || binds(position) !== true ? undefined : Math.abs(Math.log(has / wanted)) || 0;
        const hopeful = [wanted, has].some(
          (each) => each instanceof NoValue && (each.status === "not-applicable" || wantsInputs(each)),
        );
        return hopeful || binds(position) !== true ? undefined : Infinity;
      };
    });
    return { trial, misses };
  };
}
