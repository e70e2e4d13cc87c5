// What tools/ may use of result/.

export { acknowledgementLine } from "./acknowledge.ts";
export { cautionsOf } from "./cautions.ts";
export { changeInputs } from "./change-inputs.ts";
export type { Coverage, CoveredPart } from "./coverage.ts";
export { editionFingerprint, programFingerprint, shipFingerprint } from "./fingerprint.ts";
export { fitting, type Given, withGiven } from "./given.ts";
export { byUtilisation, governingChecks, hasMargin } from "./order.ts";
export { inputsAmong, reach, reachOfAll, reachOfCheck } from "./reach.ts";
export { INCOMPLETE, type Remark, type Result, remarkLine, type Verdict, verdictOf } from "./result.ts";
