// What tools/ may use of interpreter/.
export { type DecimalMark, decimalMarkOf } from "./1-read/fields/amount.ts";
export { isBlank, isNumeric, loose, readField } from "./1-read/fields/field.ts";
export { formsOf } from "./1-read/fields/shorthand.ts";
export { convert } from "./1-read/fields/units.ts";
export { parseFormula } from "./1-read/formula/parse.ts";
export { type Operator, precedence, printTree, type Tree } from "./1-read/formula/tree.ts";
export { loadAmendments, loadManifest, manifestFile } from "./2-validate/rules/amendments.ts";
export { LOCK_SCHEMA, lockFile, readLock } from "./2-validate/rules/lock.ts";
export {
  fields,
  file,
  flag,
  ID,
  list,
  NAME,
  named,
  number,
  oneOf,
  type Schema,
  text,
} from "./2-validate/rules/schema-parts.ts";
export { ITEM_SCHEMAS, SCHEMAS } from "./2-validate/rules/schemas.ts";
export {
  fileKey,
  type Memo,
  openSource,
  type RuleFiles,
  type Source,
  type SourceOptions,
  strictly,
} from "./2-validate/rules/source.ts";
export { validate } from "./2-validate/rules/validate.ts";
export { type DeclaredInput, type Kind, keptBeneath, type Vocabulary } from "./2-validate/rules/vocabulary.ts";
export {
  checkHeading,
  findInput,
  type Heading,
  isRemark,
  nearestInput,
  underHeading,
} from "./2-validate/ship/names.ts";
export { basisIn, inFull } from "./2-validate/ship/overlay.ts";
export { parseShip } from "./2-validate/ship/parse.ts";
export {
  type Locate,
  type Measurement,
  type Member,
  MOST_PROBLEMS,
  readShip,
  readShipData,
  type Ship,
} from "./2-validate/ship/read.ts";
export { type Fields, respell } from "./2-validate/ship/respell.ts";
export { operationOf } from "./3-consolidate/change.ts";
export type { Edition } from "./3-consolidate/consolidate.ts";
export { sameContent } from "./3-consolidate/old.ts";
export { INPUT_CHECKS } from "./4-compile/input-checks.ts";
export {
  ASSESSMENT_DATE,
  type Check,
  type Condition,
  childrenOf,
  erratumMark,
  factsOf,
  type InputSlot,
  type Node,
  type Program,
  type Sheet,
  type Slot,
  slotNamed,
} from "./4-compile/program.ts";
export { topicOf } from "./5-evaluate/judge.ts";
export type { CheckResult, Status, Unresolved, ValueResult } from "./5-evaluate/rows.ts";
export { Run, Subject } from "./5-evaluate/run.ts";
export { combinations } from "./6-select/combinations.ts";
export { editionDays } from "./6-select/days.ts";
export { loadRules, type RuleData } from "./6-select/rule-data.ts";
export {
  type EditionOptions,
  heldProgram,
  type Request,
  type Selection,
  selectEdition,
} from "./6-select/select.ts";
export { isTransitional, provisoWords, termsOf } from "./6-select/terms.ts";
