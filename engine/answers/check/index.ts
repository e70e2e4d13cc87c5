// What tools/ may use of check/.
export { type CheckOptions, check } from "./check.ts";
export { COVERAGE_SCHEMA, loadPlan } from "./coverage-data.ts";
export { checkPlan } from "./coverage-names.ts";
export { readsValue } from "./inputs-read.ts";
export { type Outline, type OutlineSection, outlines } from "./outline.ts";
export { checkEach, combine, type OneCheck, splitRules } from "./several.ts";
