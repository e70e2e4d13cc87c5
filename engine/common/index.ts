// What tools/ may use of common/.

export { isDate, today } from "./dates.ts";
export { groupBy } from "./groups.ts";
export { LIMITS } from "./limits.ts";
export {
  type Amendment,
  type Body,
  type Change,
  type CheckRule,
  type Clause,
  type ClauseFile,
  type Conditions,
  type Example,
  FORMAT,
  type Formula,
  type Input,
  isRecord,
  type Scalar,
  SENSES,
  sensesOf,
  type Table,
  type Value,
  type ValueRule,
} from "./model.ts";
export { formatLimit, formatNumber, formatPair, formatResult, formatUtilisation, formatValue } from "./numbers.ts";
export {
  didYouMean,
  Fault,
  formatProblem,
  IceRulesError,
  type Location,
  type Path,
  type Problem,
  quoted,
  usageError,
} from "./problems.ts";
export { remembered } from "./remembered.ts";
