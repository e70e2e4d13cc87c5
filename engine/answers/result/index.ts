// What tools/ may use of result/.
export type { Coverage, CoveredPart } from "./coverage.ts";
export { programFingerprint, shipFingerprint } from "./fingerprint.ts";
export { withGiven } from "./given.ts";
export { INCOMPLETE, type Remark, type Result, remarkLine, type Verdict, verdictOf } from "./result.ts";
