import type { Value } from "./model.ts";

/** In order of precedence: what needs no check needs no input either, and no input mends a referral. */
const STATUSES = ["not-applicable", "fail", "refer-to-society", "not-held", "missing-input"] as const;

export type StopStatus = (typeof STATUSES)[number];

/** Why there is no value. It takes the value's place in everything computed from it. */
export class Stop {
  readonly status: StopStatus;
  readonly reason: string;
  /** The inputs that are still needed, or that would stand in. */
  readonly missing: readonly string[];
  /** The clause or table where it arose. */
  readonly clause?: string;

  constructor(status: StopStatus, reason: string, missing: readonly string[] = [], clause?: string) {
    this.status = status;
    this.reason = reason;
    this.missing = missing;
    this.clause = clause;
  }

  needing(missing: readonly string[]): Stop {
    return new Stop(this.status, this.reason, missing, this.clause);
  }
}

export type Outcome = Value | Stop;

export const missingInput = (name: string): Stop => new Stop("missing-input", "", [name]);

/** Whether inputs alone could turn this into a value. */
export const wantsInputs = (stop: Stop): boolean => stop.missing.length > 0;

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
export function combine(first: Stop | undefined, second: Stop): Stop {
  if (!first) return second;
  const leading = STATUSES.indexOf(second.status) < STATUSES.indexOf(first.status) ? second : first;
  return wantsInputs(leading) ? leading.needing(union(first.missing, second.missing)) : leading;
}

export function firstStop(outcomes: readonly (Outcome | undefined)[]): Stop | undefined {
  let stop: Stop | undefined;
  for (const outcome of outcomes) if (outcome instanceof Stop) stop = combine(stop, outcome);
  return stop;
}

/** An undecided condition, together with the inputs that every way forward needs whatever it turns out to be. */
export function undecided(condition: Stop, ways: readonly Outcome[]): Stop {
  const open = ways
    .filter((way) => !(way instanceof Stop) || wantsInputs(way))
    .map((way) => (way instanceof Stop ? way.missing : []));
  const certain = open[0]?.filter((name) => open.every((needs) => needs.includes(name))) ?? [];
  return condition.needing(union(condition.missing, certain));
}
