// What tools/ may use of check/.
export { type CheckOptions, check } from "./check.ts";
export { COVERAGE_SCHEMA, loadCoverageData } from "./coverage-data.ts";
export { checkCoverageNames } from "./coverage-names.ts";
export { readsValue } from "./inputs-read.ts";
export { type Outline, type OutlineSection, outlines } from "./outline.ts";
export { checkEach, combine, type OneCheck, splitRules } from "./several.ts";
