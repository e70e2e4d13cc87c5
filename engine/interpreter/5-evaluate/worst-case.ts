// `worst` and `at_worst`: a value is evaluated in every load case that applies, and the greatest governs.

import { combine, isNotApplicable, NoValue, type Outcome } from "../../common/no-value.ts";
import { COMPARISONS } from "../../common/numbers.ts";
import type { CaseToCompare, NodeOf } from "../4-compile/program.ts";
import type { Evaluation } from "./evaluation.ts";

/**
 * Takes the node of `worst` or `at_worst`, and returns its outcome in the governing load case.
 * A case in which the value does not apply is skipped. If a case that may apply has no value, nor has the result.
 */
export function worstCase(at: Evaluation, { cases }: NodeOf<"worst">): Outcome {
  const earlier = at.loadCase;
  let governing: { of: CaseToCompare; key: number } | undefined;
  let [noValue, skipped]: (NoValue | undefined)[] = [];
  let compared = 0;
  for (const each of cases) {
    const applies = at.evaluate(each.when);
    if (applies === false || isNotApplicable(applies)) continue;
    if (applies === true) at.annotate(each.annotations);
    const key = applies instanceof NoValue ? applies : at.evaluate(each.key);
    if (typeof key === "number") {
      compared += 1;
      // Of equal cases, the first governs.
      if (!governing || COMPARISONS[">"](key, governing.key)) governing = { of: each, key };
    } else if (isNotApplicable(key)) skipped ??= key as NoValue;
    else noValue = combine(noValue, key as NoValue);
  }
  if (noValue || !governing) return (noValue ?? skipped) as NoValue;
  const { key, result, label } = governing.of;
  const outcome = result === key ? governing.key : at.evaluate(result);
  // What the conditions and the other cases have read does not name this result's case.
  at.loadCase = earlier;
  if (compared > 1) at.dependOn(label);
  return outcome;
}
