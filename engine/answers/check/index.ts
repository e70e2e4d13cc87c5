// What tools/ may use of check/.
export { type CheckOptions, check } from "./check.ts";
export { type Outline, type OutlineSection, outlines } from "./outline.ts";
export { COVERAGE_SCHEMA, loadPlan } from "./plan.ts";
export { checkPlan } from "./plan-names.ts";
export { readsValue } from "./reads.ts";
