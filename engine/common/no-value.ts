import type { Value } from "./model.ts";

/** In order of precedence: what needs no check needs no input either, and no input mends a referral. */
const STATUSES = ["not-applicable", "fail", "refer-to-society", "not-held", "missing-input"] as const;

export type NoValueStatus = (typeof STATUSES)[number];

/** Why there is no value. It takes the value's place in everything computed from it. */
export class NoValue {
  readonly status: NoValueStatus;
  readonly reason: string;
  /** The inputs that are still needed, or that would stand in. */
  readonly missing: readonly string[];
  /** The clause or table where it arose. */
  readonly clause?: string;

  constructor(status: NoValueStatus, reason: string, missing: readonly string[] = [], clause?: string) {
    this.status = status;
    this.reason = reason;
    this.missing = missing;
    this.clause = clause;
  }

  needing(missing: readonly string[]): NoValue {
    return new NoValue(this.status, this.reason, missing, this.clause);
  }
}

export type Outcome = Value | NoValue;

/** Whether an outcome says that the rule does not apply. */
export const isNotApplicable = (outcome: unknown): boolean =>
  outcome instanceof NoValue && outcome.status === "not-applicable";

export const missingInput = (name: string): NoValue => new NoValue("missing-input", "", [name]);

/** Whether inputs alone could turn this into a value. */
export const wantsInputs = (noValue: NoValue): boolean => noValue.missing.length > 0;

/** Both lists, each entry once. It gives back one of them when it can, since most calls add nothing. */
export function union<T>(first: readonly T[], second: readonly T[]): readonly T[] {
  if (first.length === 0) return second;
  if (first === second) return first;
  let both: T[] | undefined;
  for (let index = 0; index < second.length; index += 1) {
    const each = second[index] as T;
    if ((both ?? first).includes(each)) continue;
    both ??= first.slice();
    both.push(each);
  }
  return both ?? first;
}

/** One stop for two, which names the inputs that either needs. */
export function combine(first: NoValue | undefined, second: NoValue): NoValue {
  if (!first) return second;
  const leading = STATUSES.indexOf(second.status) < STATUSES.indexOf(first.status) ? second : first;
  return wantsInputs(leading) ? leading.needing(union(first.missing, second.missing)) : leading;
}

export function firstNoValue(outcomes: readonly (Outcome | undefined)[]): NoValue | undefined {
  let noValue: NoValue | undefined;
  for (const outcome of outcomes) if (outcome instanceof NoValue) noValue = combine(noValue, outcome);
  return noValue;
}

/** An undecided condition, together with the inputs that every way forward needs whatever it turns out to be. */
export function undecided(condition: NoValue, ways: readonly Outcome[]): NoValue {
  const open = ways
    .filter((way) => !(way instanceof NoValue) || wantsInputs(way))
    .map((way) => (way instanceof NoValue ? way.missing : []));
  const certain = open[0]?.filter((name) => open.every((needs) => needs.includes(name))) ?? [];
  return condition.needing(union(condition.missing, certain));
}
