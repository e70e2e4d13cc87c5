// What tools/ may use of lint/.
export { testInputChecks } from "./input-checks.ts";
export { type Finding, lint } from "./lint.ts";
export { NO_REASON } from "./slips.ts";
export { booksInLintTarget, type LintTarget, lintTargetOf } from "./target.ts";
export { type Outdated, type Tested, testExamples } from "./test.ts";
export { checkStrayFiles } from "./unused.ts";
