import { IceRulesError, type Problem } from "../../../engine/common/index.ts";

/** Any failure, as something to show. */
export function problemsOf(error: unknown): readonly Problem[] {
  if (error instanceof IceRulesError) return error.problems;
  return [{ code: "fault", message: `icerules has a fault of its own, and gives no result: ${error}` }];
}
