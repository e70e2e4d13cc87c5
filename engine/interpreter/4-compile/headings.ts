// The headings of a table's rows and columns: reading them, and finding the one that covers some keys.

import { memoize } from "../../common/memoize.ts";
import type { Scalar, Value } from "../../common/model.ts";
import { COMPARISONS, same } from "../../common/numbers.ts";
import { Fault, quoted } from "../../common/problems.ts";

export interface Bound {
  at: number;
  closed: boolean;
}

/** What one part of a table's heading covers. */
export type Matcher = { is: "any" } | { is: "choices"; choices: string[] } | { is: "range"; low?: Bound; high?: Bound };

/** Up to this many headings are tried in turn. Longer lists are indexed by their first choice. */
const FEW = 4;

const NUMBER = "(-?\\d+(?:\\.\\d+)?(?:e-?\\d+)?)";
const RANGE = new RegExp(`^(?:${NUMBER}(<=?))?[^<>=\\d-][^<>=]*(?:([<>]=?)${NUMBER})?$`);

function parsePart(part: string): Matcher {
  if (part === "any") return { is: "any" };
  const compact = part.replace(/\s/g, "").replaceAll("≤", "<=").replaceAll("≥", ">=");
  if (!/[<>]/.test(compact)) return { is: "choices", choices: part.split(",").map((choice) => choice.trim()) };
  const [whole, first, before, after, last] = RANGE.exec(compact) ?? [];
  if (!whole || (before && after?.startsWith(">"))) {
    throw new Fault(
      "bad-heading",
      `cannot read the range ${quoted(part)}. Write it like "t <= 10", "10 < t <= 15" or "t > 15".`,
    );
  }
  const bound = (at?: string, sign?: string): Bound | undefined =>
    sign ? { at: Number(at), closed: sign.endsWith("=") } : undefined;
  return after?.startsWith(">")
    ? { is: "range", low: bound(last, after) }
    : { is: "range", low: bound(first, before), high: bound(last, after) };
}

/** Takes a heading and the names of its keys, and returns one matcher for each key. */
export function parseHeading(heading: Scalar | undefined, keys: readonly string[]): Matcher[] {
  const parts = String(heading).split("|");
  if (parts.length === keys.length) return parts.map((part) => parsePart(part.trim()));
  throw new Fault(
    "bad-heading",
    `the heading ${quoted(heading)} needs one part for each of ${keys.join(", ")}, with "|" between them.`,
  );
}

/** Returns whether one part of a heading covers the value of its key. */
export function matches(matcher: Matcher, key: Value | undefined): boolean {
  if (matcher.is === "any") return true;
  if (matcher.is === "choices") {
    const { choices } = matcher;
    if (typeof key === "number") return choices.some((choice) => same(Number(choice), key));
    const text = typeof key === "string" ? key : String(key);
    return choices.length === 1 ? choices[0] === text : choices.includes(text);
  }
  const { low, high } = matcher;
  if (typeof key !== "number") return false;
  return (
    (!low || COMPARISONS[low.closed ? ">=" : ">"](key, low.at)) &&
    (!high || COMPARISONS[high.closed ? "<=" : "<"](key, high.at))
  );
}

/** For each choice in the first key, a position before which no heading covers it. */
const startsOf = memoize((headings: readonly Matcher[][]) => {
  const starts = new Map<unknown, number>();
  for (const [position, [first]] of headings.entries()) {
    if (first?.is !== "choices") break;
    for (const choice of first.choices) if (!starts.has(choice)) starts.set(choice, position);
  }
  return starts;
});

/** Returns the position of the first heading that covers the keys from `offset` on, or -1 if none does. */
export function findHeading(headings: readonly Matcher[][], keys: readonly Value[], offset: number): number {
  const start = headings.length > FEW ? (startsOf(headings).get(keys[offset]) ?? 0) : 0;
  for (let position = start; position < headings.length; position += 1) {
    const parts = headings[position] as Matcher[];
    let index = 0;
    while (index < parts.length && matches(parts[index] as Matcher, keys[offset + index])) index += 1;
    if (index === parts.length) return position;
  }
  return -1;
}
