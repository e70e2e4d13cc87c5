// What tools/ may use of check/.
export { type CheckOptions, check } from "./check.ts";
export { type Outline, type OutlineSection, outlines } from "./outline.ts";
