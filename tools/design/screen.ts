// A quick way to reject sizes. It never accepts one: a size that it does not reject is checked in full.

import { inputsAmong, reachOfAll } from "../../engine/answers/result/index.ts";
import { COMPARISONS, memoize, NoValue, type Outcome, SENSES, wantsInputs } from "../../engine/common/index.ts";
import type { Check, Definition, Inputs, Scope, Variable } from "../../engine/interpreter/index.ts";
import { type Run, type Subject, valueNamed } from "../../engine/interpreter/index.ts";
import type { Candidate } from "./candidates.ts";
import { sharing } from "./share.ts";
import { type Basis, figuresOf, type Reads, sizeNamesIn, Trial } from "./trial.ts";

/** One member, without its size, ready to try sizes on. */
export interface Screening {
  trial(size: Inputs): Subject;
  /** For each check: how far the candidate at a position misses it, or undefined if it may pass. */
  misses: ((position: number) => number | undefined)[];
}

const variesIn = memoize((_: Scope) => new Map<string, boolean[]>());

/** For each variable of a scope, by its index: whether it can read one of the `varied` inputs or the `held` values. */
function variesWith(scope: Scope, varied: readonly string[], held: readonly Variable[]): boolean[] {
  const key = JSON.stringify([varied, held.map(({ name }) => name)]);
  const varies =
    variesIn(scope).get(key) ??
    scope.variables.map((variable) => {
      const under = reachOfAll([variable], (each) => !held.includes(each));
      return (
        held.some((each) => under.has(each)) || inputsAmong(under, scope.kind).some((name) => varied.includes(name))
      );
    });
  variesIn(scope).set(key, varies);
  return varies;
}

type OutcomeAt = (position: number) => Outcome;

/**
 * Makes the readers for the parts of one check. It returns a function that takes a member, and then a part, and gives
 * that part's outcome for the candidate at a position. Members and candidates share an outcome if they agree on
 * everything that the check has read so far. When it reads something new, the outcomes that were kept are dropped.
 */
function sharedReaders(
  varied: readonly string[],
  candidates: readonly Candidate[],
): (basis: Basis) => (part: Definition) => OutcomeAt {
  const reads: Reads = new Set();
  const shares = new Map<Definition, { count: number; share: ReturnType<typeof sharing<Outcome>> }>();
  const shareOf = (part: Definition): ReturnType<typeof sharing<Outcome>> => {
    const kept = shares.get(part);
    const share = kept?.count === reads.size ? kept.share : sharing<Outcome>(sizeNamesIn(reads, varied), candidates);
    shares.set(part, { count: reads.size, share });
    return share;
  };
  return (basis) => {
    let latest: { position: number; trial: Trial } | undefined;
    const trialAt = (position: number): Trial => {
      if (latest?.position !== position)
        latest = { position, trial: new Trial(basis, candidates[position]?.inputs ?? {}, reads) };
      return latest.trial;
    };
    return (part) => {
      const work: OutcomeAt = (position) => trialAt(position).read(part).outcome;
      let [count, outcomeAt] = [-1, work];
      return (position) => {
        if (count !== reads.size) [count, outcomeAt] = [reads.size, shareOf(part)(figuresOf(basis, reads), work)];
        return outcomeAt(position);
      };
    };
  };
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
): (inputs: Inputs, holder?: Subject) => Screening {
  const held: Variable[] = holds.flatMap((name) => valueNamed(scope, name) ?? []);
  const varies = variesWith(scope, varied, held);
  const readersOf = memoize((_: Check) => sharedReaders(varied, candidates));
  return (inputs, holder) => {
    const basis: Basis = { scope, base: run.subject(scope.kind, { id: "", inputs }), varies, held, holder };
    const trial = (size: Inputs): Trial => new Trial(basis, size, new Set());
    const reader = (part: Definition | undefined, shared: (part: Definition) => OutcomeAt): OutcomeAt => {
      if (!part) return () => true;
      // A formula that reaches its outcome without looking at the size has that outcome for every size.
      const reads: Reads = new Set();
      const { outcome } = new Trial(basis, {}, reads).read(part);
      return sizeNamesIn(reads, varied).length === 0 ? () => outcome : shared(part);
    };
    const misses = checks.map((check): Screening["misses"][number] => {
      const { sense } = check;
      if (!sense) return () => undefined;
      const shared = readersOf(check)(basis);
      const [applies, actual, required] = [
        reader(check.when, shared),
        reader(check.actual, shared),
        reader(check.required, shared),
      ];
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
