// What tools/ may use of common/.

export type { Arguments, Calculations, Call } from "./calculation.ts";
export { isDate, today } from "./dates.ts";
export { groupBy } from "./groups.ts";
export { ifStale } from "./input-relations.ts";
export { LIMITS } from "./limits.ts";
export { memoize } from "./memoize.ts";
export {
  type Amendment,
  type Body,
  type Change,
  type CheckRule,
  type Clause,
  type Conditions,
  type Example,
  FORMAT,
  type Form,
  type Formula,
  fullName,
  type Input,
  isRecord,
  isTable,
  type LocalValue,
  type Manifest,
  type Scalar,
  SENSES,
  type SharedResult,
  sensesOf,
  type Table,
  type Value,
  type ValueRule,
} from "./model.ts";
export { NoValue, type Outcome, wantsInputs } from "./no-value.ts";
export {
  COMPARISONS,
  type Comparison,
  compare,
  formatLimit,
  formatNumber,
  formatPair,
  formatResult,
  formatUtilisation,
  formatValue,
  same,
} from "./numbers.ts";
export {
  attempt,
  didYouMean,
  Fault,
  formatProblem,
  IceRulesError,
  type Location,
  type Path,
  type Place,
  type Problem,
  quoted,
  type Report,
  unlessFault,
  usageError,
  within,
} from "./problems.ts";
export { inUnit, parseUnit, ratio, UNIT_NAMES } from "./unit.ts";
