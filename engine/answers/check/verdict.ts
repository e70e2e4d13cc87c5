// A result with no failed or undecided check can still be no pass.

import type { ResultBuilder } from "../result/result.ts";
import type { Findings } from "./coverage-gaps.ts";

export interface Standing extends Findings {
  anyChecked?: boolean;
  narrowed: boolean;
  wholeShip?: boolean;
}

/** Why not, or undefined for a pass. */
export function shortOfPass({ checks, values, unresolved }: ResultBuilder, standing: Standing): string | undefined {
  const { coverage, refused, anyChecked, narrowed, wholeShip } = standing;
  const passed = checks.filter(({ status }) => status === "pass");
  if (passed.length > 0 && passed.every(({ declared }) => declared)) return "only declared items pass";
  // A topic may hold values alone, or checks of which none binds this ship.
  const answered =
    checks.length === 0
      ? values.length > 0 && unresolved.length === 0
      : values.length > 0 || checks.every(({ status }) => status === "not-applicable");
  if (anyChecked === false) return "no strengthened member was checked";
  if (passed.length === 0 && !(narrowed && answered)) return "no check could be made";
  if (refused.length > 0) return "an area cannot be absent as declared";
  return wholeShip && !coverage.complete ? "the listed members do not cover the whole ship" : undefined;
}
