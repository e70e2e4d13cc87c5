import type { CheckResult } from "../../interpreter/5-evaluate/rows.ts";

/** Compares two checks for sorting: the highest utilisation comes first, and checks without one come last. */
export const byUtilisation = (a: CheckResult, b: CheckResult): number => (b.utilisation ?? -1) - (a.utilisation ?? -1);
