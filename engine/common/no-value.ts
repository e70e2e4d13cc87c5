// What takes the place of a value that cannot be computed, and how two such outcomes combine.

import type { Value } from "./model.ts";

/**
 * When two outcomes have no value, the earlier status here is the one reported. A rule that does not apply needs no
 * inputs, and giving an input cannot help a case that is referred to the society.
 */
const STATUSES = ["not-applicable", "fail", "refer-to-society", "not-held", "missing-input"] as const;

export type NoValueStatus = (typeof STATUSES)[number];

/** Says why there is no value. It takes the place of the value in everything that is computed from it. */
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

  /** Returns a copy with another list of missing inputs. */
  needing(missing: readonly string[]): NoValue {
    return new NoValue(this.status, this.reason, missing, this.clause);
  }
}

export type Outcome = Value | NoValue;

/** Returns whether an outcome says that the rule does not apply. */
export const isNotApplicable = (outcome: unknown): boolean =>
  outcome instanceof NoValue && outcome.status === "not-applicable";

/** Takes the name of an input, and returns the outcome which says that it is missing. */
export const missingInput = (name: string): NoValue => new NoValue("missing-input", "", [name]);

/** Returns whether giving more inputs could turn this outcome into a value. */
export const wantsInputs = (noValue: NoValue): boolean => noValue.missing.length > 0;

/** Returns the entries of both lists, each once. Most calls add nothing, and then no new list is made. */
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

/** Takes two outcomes without a value, and returns one. It has the leading status, and the missing inputs of both. */
export function combine(first: NoValue | undefined, second: NoValue): NoValue {
  if (!first) return second;
  const leading = STATUSES.indexOf(second.status) < STATUSES.indexOf(first.status) ? second : first;
  return wantsInputs(leading) ? leading.needing(union(first.missing, second.missing)) : leading;
}

/** Combines those of the outcomes that have no value. Returns undefined if they all have one. */
export function firstNoValue(outcomes: readonly (Outcome | undefined)[]): NoValue | undefined {
  let noValue: NoValue | undefined;
  for (const outcome of outcomes) if (outcome instanceof NoValue) noValue = combine(noValue, outcome);
  return noValue;
}

/**
 * Takes a condition that lacks inputs, and the outcome of each way that it could lead. Returns the condition, with the
 * inputs added that every one of those ways needs.
 */
export function undecided(condition: NoValue, ways: readonly Outcome[]): NoValue {
  const open = ways
    .filter((way) => !(way instanceof NoValue) || wantsInputs(way))
    .map((way) => (way instanceof NoValue ? way.missing : []));
  const certain = open[0]?.filter((name) => open.every((needs) => needs.includes(name))) ?? [];
  return condition.needing(union(condition.missing, certain));
}
