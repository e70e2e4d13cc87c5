// The functions that a formula may call.

import { addYears, daysBetween } from "../../../common/dates.ts";
import { same } from "../../../common/numbers.ts";

export type BaseType = "number" | "boolean" | "text" | "date" | "list";

export interface Builtin {
  takes: readonly (BaseType | "any")[];
  /** The last argument may be repeated. */
  variadic?: boolean;
  /** The last argument may be left out. */
  optional?: boolean;
  gives: BaseType;
  call: (...args: never[]) => number | boolean | string;
}

const RADIAN = Math.PI / 180;

/** Exact at multiples of 90°, so that a division by cos(90) gives a status and not a huge number. */
const sin = (degrees: number): number => (degrees % 180 === 0 ? 0 : Math.sin(degrees * RADIAN));
const cos = (degrees: number): number => ((degrees - 90) % 180 === 0 ? 0 : Math.cos(degrees * RADIAN));

/** In binary, 1.1 * 100 is slightly more than 110. `ceil` must not round it up to 111. */
const snapped = (x: number): number => (same(x, Math.round(x)) ? Math.round(x) : x);

/** Rounds as mathjs does, to 0 to 15 decimals. A tie goes away from zero, although 1.005 is stored as slightly less. */
function round(x: number, digits = 0): number {
  if (!Number.isInteger(digits) || digits < 0 || digits > 15) return Number.NaN;
  const scaled = Math.abs(x) * 10 ** digits;
  if (scaled >= 1e14) return Number(x.toFixed(digits));
  return (Math.sign(x) * Math.floor(Number(scaled.toPrecision(15)) + 0.5 + 1e-9)) / 10 ** digits + 0;
}

const unary = (call: (x: number) => number): Builtin => ({ takes: ["number"], gives: "number", call });

/** Functions that need all their arguments. */
export const BUILTINS: ReadonlyMap<string, Builtin> = new Map<string, Builtin>([
  ["min", { takes: ["number", "number"], variadic: true, gives: "number", call: Math.min }],
  ["max", { takes: ["number", "number"], variadic: true, gives: "number", call: Math.max }],
  ["abs", unary(Math.abs)],
  ["sqrt", unary((x) => (x < 0 && same(1 + x, 1) ? 0 : Math.sqrt(x)))],
  ["cbrt", unary(Math.cbrt)],
  ["exp", unary(Math.exp)],
  ["ln", unary(Math.log)],
  ["log10", unary(Math.log10)],
  ["floor", unary((x) => Math.floor(snapped(x)))],
  ["ceil", unary((x) => Math.ceil(snapped(x)))],
  ["round", { takes: ["number", "number"], optional: true, gives: "number", call: round }],
  ["sin", unary(sin)],
  ["cos", unary(cos)],
  ["tan", unary((degrees) => sin(degrees) / cos(degrees))],
  ["asin", unary((x) => Math.asin(x) / RADIAN)],
  ["acos", unary((x) => Math.acos(x) / RADIAN)],
  ["atan", unary((x) => Math.atan(x) / RADIAN)],
  [
    "one_of",
    {
      takes: ["text", "text"],
      variadic: true,
      gives: "boolean",
      call: (text: string, ...choices: string[]) => choices.includes(text),
    },
  ],
  [
    "has",
    { takes: ["list", "text"], gives: "boolean", call: (list: string[], choice: string) => list.includes(choice) },
  ],
  ["known", { takes: ["any"], variadic: true, gives: "boolean", call: () => true }],
  ["add_years", { takes: ["date", "number"], gives: "date", call: addYears }],
  ["year_of", { takes: ["date"], gives: "number", call: (date: string) => Number(date.slice(0, 4)) }],
  ["days_between", { takes: ["date", "date"], gives: "number", call: daysBetween }],
]);

/** Functions over a list: the type of each argument after the list and before the filter. */
export const AGGREGATES = {
  max_of: ["number"],
  min_of: ["number"],
  sum_of: ["number"],
  any_of: ["boolean"],
  all_of: ["boolean"],
  count_of: [],
  at_max: ["number", "any"],
  at_min: ["number", "any"],
} as const;

export type Aggregate = keyof typeof AGGREGATES;

/** Returns the value at `x` on the straight line through the points (x1, y1) and (x2, y2). */
export function between(x: number, x1: number, y1: number, x2: number, y2: number): number {
  return y1 + ((y2 - y1) * (x - x1)) / (x2 - x1);
}
