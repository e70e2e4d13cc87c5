// A result in which no check fails or is undecided can still fall short of a pass.

import type { ResultBuilder } from "../result/result.ts";
import type { Findings } from "./coverage-gaps.ts";

export interface PassEvidence extends Findings {
  anyChecked?: boolean;
  narrowed: boolean;
  wholeShip?: boolean;
}

/** Takes such a result and what is known of its coverage. Returns why it is not a pass, or undefined if it is one. */
export function whyNoPass({ checks, values, unresolved }: ResultBuilder, evidence: PassEvidence): string | undefined {
  const { coverage, refused, anyChecked, narrowed, wholeShip } = evidence;
  const passed = checks.filter(({ status }) => status === "pass");
  if (passed.length > 0 && passed.every(({ declared }) => declared)) return "only declared items pass";
  // A topic may have only values, or only checks that do not apply to this ship.
  const answered =
    checks.length === 0
      ? values.length > 0 && unresolved.length === 0
      : values.length > 0 || checks.every(({ status }) => status === "not-applicable");
  if (anyChecked === false) return "no strengthened member was checked";
  if (passed.length === 0 && !(narrowed && answered)) return "no check could be made";
  if (refused.length > 0) return "an area cannot be absent as declared";
  return wholeShip && !coverage.complete ? "the listed members do not cover the whole ship" : undefined;
}
