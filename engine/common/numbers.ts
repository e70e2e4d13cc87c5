// Comparing numbers, and printing them so that a rounded figure never misleads.

const TOLERANCE = 1e-9;

/**
 * Returns whether two numbers are equal within rounding error. Formulas, tables, conditions and checks all use this,
 * so that 18.1 + 2.1 equals 20.2 everywhere.
 */
export function same(a: number, b: number): boolean {
  return a === b || Math.abs(a - b) <= Math.max(TOLERANCE * Math.max(Math.abs(a), Math.abs(b)), 1e-12);
}

export const COMPARISONS = {
  "==": same,
  "!=": (a: number, b: number): boolean => !same(a, b),
  "<": (a: number, b: number): boolean => a < b && !same(a, b),
  "<=": (a: number, b: number): boolean => a <= b || same(a, b),
  ">": (a: number, b: number): boolean => a > b && !same(a, b),
  ">=": (a: number, b: number): boolean => a >= b || same(a, b),
} as const;

export type Comparison = keyof typeof COMPARISONS;

/** Applies a comparison to two values. Numbers have the tolerance of `same`, and dates compare as YYYY-MM-DD text. */
export function compare(operator: Comparison, a: unknown, b: unknown): boolean {
  if (typeof a === "number") return COMPARISONS[operator](a, b as number);
  if (operator === "==") return a === b;
  return COMPARISONS[operator](a === b ? 0 : (a as string) < (b as string) ? -1 : 1, 0);
}

/** Prints a number with `digits` significant figures. Digits before the decimal point are never dropped. */
export function formatNumber(value: number, digits = 5): string {
  return String(Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** Prints any value for a reader: a number with its unit, "yes" or "no", a text, or a list. */
export function formatValue(value: unknown, unit?: string, digits?: number): string {
  if (typeof value === "number") return formatNumber(value, digits) + (unit ? ` ${unit}` : "");
  if (typeof value === "boolean") return value ? "yes" : "no";
  return Array.isArray(value) ? value.join(", ") : String(value);
}

/** Prints two values with enough figures to tell them apart, so that a near miss never reads "25 against 25". */
export function formatPair(a: unknown, b: unknown, unit?: string): [string, string] {
  let digits = 5;
  if (typeof a === "number" && typeof b === "number" && !same(a, b)) {
    while (digits < 12 && formatNumber(a, digits) === formatNumber(b, digits)) digits += 1;
  }
  return [formatValue(a, unit, digits), formatValue(b, unit, digits)];
}

/** Rounds a limit to its safe side, so that whatever meets the printed figure also meets the exact limit. */
function safeLimit(limit: number, up: boolean, digits = 5): number {
  const nearest = Number(formatNumber(limit, digits));
  if (same(nearest, limit) || nearest > limit === up) return nearest;
  const step = Math.min(1, 10 ** (Math.floor(Math.log10(Math.abs(limit))) + 1 - digits));
  return Number(formatNumber(nearest + (up ? step : -step), digits));
}

/**
 * Prints a limit and the actual value, with enough figures that the two compare as the exact numbers do. `up` is true
 * for a lower limit, which is rounded up.
 */
export function formatLimit(limit: number, up: boolean, actual: unknown, unit?: string): [string, string] {
  const order = (a: number, b: number): number => (same(a, b) ? 0 : Math.sign(a - b));
  let digits = 5;
  const misleads = (has: number): boolean =>
    order(Number(formatNumber(has, digits)), safeLimit(limit, up, digits)) !== order(has, limit);
  while (digits < 12 && typeof actual === "number" && misleads(actual)) digits += 1;
  return [formatValue(safeLimit(limit, up, digits), unit, digits), formatValue(actual, unit, digits)];
}

/** Prints the value of a result row. A value whose name marks it as a limit is rounded to its safe side. */
export function formatResult({ name, value, unit }: { name: string; value?: unknown; unit?: string }): string {
  const [, least, most] = /^(?:(required_|least_)|(allow(?:able|ed)_|greatest_))/.exec(name) ?? [];
  return formatValue(typeof value === "number" && (least || most) ? safeLimit(value, !most) : value, unit);
}

/** Prints a utilisation with three decimals, rounded up, so that a check that fails never reads 1.000. */
export function formatUtilisation(utilisation: number): string {
  return (Math.max(0, Math.ceil(utilisation * 1000 - 1e-6)) / 1000).toFixed(3);
}
