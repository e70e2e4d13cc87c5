import type { CheckResult } from "../../interpreter/5-evaluate/rows.ts";

/** Compares two checks for sorting: the highest utilisation comes first, and checks without one come last. */
export const byUtilisation = (a: CheckResult, b: CheckResult): number => (b.utilisation ?? -1) - (a.utilisation ?? -1);

/** Whether a check has a margin. A yes or no has none, and nor has a count such as two of two required. */
export const hasMargin = ({ utilisation, unit, actual, required }: CheckResult): boolean =>
  utilisation !== undefined && (Boolean(unit) || !Number.isInteger(actual) || !Number.isInteger(required));

/** Returns the check with the highest utilisation of each subject, the highest first. Checks without a margin do not count. */
export function governingChecks(checks: readonly CheckResult[]): CheckResult[] {
  const closest = new Map<string, CheckResult>();
  for (const row of checks) {
    const known = closest.get(row.subject);
    if (!row.fields && hasMargin(row) && (!known || byUtilisation(row, known) < 0)) closest.set(row.subject, row);
  }
  return [...closest.values()].sort(byUtilisation);
}
