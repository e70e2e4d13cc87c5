// A quick way to reject sizes. It never accepts one: a size that it does not reject is checked in full.

import { inputsAmong, reachOfAll } from "../../engine/answers/result/index.ts";
import { COMPARISONS, NoValue, type Outcome, SENSES, wantsInputs } from "../../engine/common/index.ts";
import type { Check, Definition, Inputs, Scope, Variable } from "../../engine/interpreter/index.ts";
import { type Reading, type Run, Subject, valueNamed } from "../../engine/interpreter/index.ts";
import type { Candidate } from "./candidates.ts";
import { sharing } from "./share.ts";

/** Values that keep the figures of the member as it now stands, whatever size is tried. */
interface Held {
  variables: readonly Variable[];
  holder?: Subject;
}

/** A member with another size. Whatever no size can change, such as its loads, is read from the member itself. */
class Trial extends Subject {
  /** Something that was read so far depends on the size. */
  sawSize = false;
  private readonly base: Subject;
  private readonly varies: readonly boolean[];
  private readonly held: Held;

  constructor(scope: Scope, base: Subject, varies: readonly boolean[], held: Held, size: Inputs) {
    super(base.run, scope, { id: base.id, inputs: size });
    this.base = base;
    this.varies = varies;
    this.held = held;
  }

  private owns(variable: Variable): boolean {
    // `varies` has no entry for the values of the input checks. They count as varying, because they may derive a size.
    const owned = variable.kind === this.kind && this.varies[variable.index] !== false;
    if (owned && variable.is === "input") this.sawSize = true;
    return owned;
  }

  override read(variable: Variable): Reading {
    const { holder, variables } = this.held;
    if (holder && variables.includes(variable)) return holder.read(variable);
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

/**
 * Prepares `checks` for trying the candidates, in which the `varied` inputs change. It returns a function that gives the
 * bench of a member. The values named in `holds` are then read from that member's `holder`.
 */
export function screen(
  run: Run,
  scope: Scope,
  varied: readonly string[],
  candidates: readonly Candidate[],
  checks: readonly Check[],
  holds: readonly string[] = [],
): (inputs: Inputs, holder?: Subject) => Bench {
  const variables: Variable[] = holds.flatMap((name) => valueNamed(scope, name) ?? []);
  // A held value counts as one more input of whatever reads it.
  const inputsUnder = scope.variables.map((variable) => {
    const under = reachOfAll([variable], (each) => !variables.includes(each));
    return [...inputsAmong(under, scope.kind), ...variables.filter((each) => under.has(each)).map(({ name }) => name)];
  });
  const changing = [...varied, ...variables.map(({ name }) => name)];
  const varies = inputsUnder.map((names) => names.some((name) => changing.includes(name)));
  const shared = new Map<Definition, ReturnType<typeof sharing<Outcome>>>();
  return (inputs, holder) => {
    const figures = variables.map((variable) => [variable.name, holder?.read(variable).outcome]);
    const key: Inputs = { ...inputs, ...Object.fromEntries(figures) };
    const base = run.subject(scope.kind, { id: "", inputs });
    const trial = (size: Inputs): Trial => new Trial(scope, base, varies, { variables, holder }, size);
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
      return share(key, (position) => trialAt(position).read(part).outcome);
    };
    const misses = checks.map((check): Bench["misses"][number] => {
      const { sense } = check;
      if (!sense) return () => undefined;
      const [applies, actual, required] = [reader(check.when), reader(check.actual), reader(check.required)];
      const meets = COMPARISONS[SENSES[sense]];
      return (position) => {
        const [wanted, has] = [required(position), actual(position)];
        if (typeof wanted === "number" && typeof has === "number")
          return meets(has, wanted) || applies(position) !== true ? undefined : Math.abs(Math.log(has / wanted)) || 0;
        const hopeful = [wanted, has].some(
          (each) => each instanceof NoValue && (each.status === "not-applicable" || wantsInputs(each)),
        );
        return hopeful || applies(position) !== true ? undefined : Infinity;
      };
    });
    return { trial, misses };
  };
}
