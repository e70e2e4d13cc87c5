// What tools/ may use of interpreter/.

export { type DecimalMark, decimalMarkOf, parseAmount } from "./1-read/fields/amount.ts";
export { inInputUnit, isBlank, isNumeric, loose, readField, variantFor } from "./1-read/fields/field.ts";
export { formsOf, namesIn } from "./1-read/fields/shorthand.ts";
export { convert } from "./1-read/fields/units.ts";
export { AGGREGATES, BUILTINS } from "./1-read/formula/functions.ts";
export { parseFormula, sameFormula } from "./1-read/formula/parse.ts";
export { type Operator, precedence, printTree, type Tree } from "./1-read/formula/tree.ts";
export { addressOf, partAt, pathAt, stepsOf } from "./2-validate/rules/address.ts";
export {
  type FiledAmendment,
  issuerOf,
  loadAmendments,
  loadManifest,
  manifestFile,
  rulebookIds,
} from "./2-validate/rules/amendments.ts";
export { checkCopiedUnits } from "./2-validate/rules/input-units.ts";
export { type Correction, correctionsOf, LOCK_SCHEMA, type Lock, lockFile, readLock } from "./2-validate/rules/lock.ts";
export { buildsOn, declaredBefore, overlap, targetOf } from "./2-validate/rules/order.ts";
export {
  LAYERS,
  type RecordFile,
  readRecords,
  recordFile,
  recordFiles,
} from "./2-validate/rules/records.ts";
export {
  type Entry,
  loadItems,
  loadRulebook,
  loadShared,
  originId,
  type Rulebook,
} from "./2-validate/rules/rulebook.ts";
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
  scalar,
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
export {
  type DeclaredInput,
  type Kind,
  keptBeneath,
  loadVocabulary,
  type Vocabulary,
} from "./2-validate/rules/vocabulary.ts";
export { doubtAbout } from "./2-validate/ship/inputs.ts";
export {
  checkHeading,
  findInput,
  type Heading,
  isRemark,
  nearestInput,
  underHeading,
} from "./2-validate/ship/names.ts";
export { basisIn, basisOf, inFull, matchingVariants, overlay } from "./2-validate/ship/overlay.ts";
export { parseShip } from "./2-validate/ship/parse.ts";
export {
  type Inputs,
  type Locate,
  type Measurement,
  type Member,
  MOST_PROBLEMS,
  readShip,
  readShipData,
  type Ship,
  shipError,
} from "./2-validate/ship/read.ts";
export { type Fields, respell } from "./2-validate/ship/respell.ts";
export { nearestMark } from "./2-validate/ship/scale.ts";
export type { StaleValue } from "./2-validate/ship/ship.ts";
export { inputKey, leftOutAfter, withoutStale } from "./2-validate/ship/stale.ts";
export { following } from "./3-consolidate/apply.ts";
export type { Landing, Resolution } from "./3-consolidate/builder.ts";
export { byName, changePart, isWhole, operationOf, withPart } from "./3-consolidate/change.ts";
export { idsCitedIn, proseIn } from "./3-consolidate/citations.ts";
export { type Conflict, conflictError } from "./3-consolidate/conflict.ts";
export type { Edition } from "./3-consolidate/consolidate.ts";
export { byNumber, consolidate, placeOf, type Revision } from "./3-consolidate/consolidate.ts";
export { fingerprint } from "./3-consolidate/fingerprint.ts";
export { rowHeadings } from "./3-consolidate/grid.ts";
export { type Cause, causeText, type Move } from "./3-consolidate/moves.ts";
export { wordsIn } from "./3-consolidate/names.ts";
export { sameContent, sameHeading } from "./3-consolidate/old.ts";
export { byHeadings } from "./3-consolidate/rebase-grid.ts";
export { nameAfter, type Rename, rekeyed, renamed } from "./3-consolidate/rename.ts";
export { runFrom } from "./3-consolidate/renumber.ts";
export type { CarriedUnit } from "./3-consolidate/restate/history.ts";
export { unitOfCell } from "./3-consolidate/restate/restatements.ts";
export { afterRecord, NOTHING_PUBLISHED, type Published, publishedNow } from "./3-consolidate/versions.ts";
export { originFor, versionsOfEdition, type WrittenFor, writtenFor } from "./3-consolidate/written-for.ts";
export { compile } from "./4-compile/compile.ts";
export { type Matcher, matches } from "./4-compile/headings.ts";
export { INPUT_CHECKS } from "./4-compile/input-checks.ts";
export {
  type Annotation,
  ASSESSMENT_DATE,
  type Check,
  type CompiledTable,
  type Condition,
  childrenOf,
  type Definition,
  erratumAnnotation,
  factsOf,
  type InputVariable,
  type Node,
  type Program,
  type Scope,
  type Type,
  type Variable,
  valueNamed,
  variableNamed,
} from "./4-compile/program.ts";
export { type AggregateNode, termOf } from "./5-evaluate/aggregate.ts";
export { type Decision, decide } from "./5-evaluate/applies.ts";
export { callOf } from "./5-evaluate/calculation.ts";
export { evaluateCheck, reasonOf, topicOf } from "./5-evaluate/evaluate-check.ts";
export { Evaluation, traceOf } from "./5-evaluate/evaluation.ts";
export { findCells } from "./5-evaluate/lookup.ts";
export { usesKeptValue } from "./5-evaluate/read-input.ts";
export type { CheckResult, Status, Unresolved, ValueResult } from "./5-evaluate/rows.ts";
export { Run } from "./5-evaluate/run.ts";
export { type Reading, Subject } from "./5-evaluate/subject.ts";
export type { Tracer } from "./5-evaluate/tracer.ts";
export { compileAmendmentCondition } from "./6-select/amendment-condition.ts";
export { onDay } from "./6-select/assessment.ts";
export { blameChanges } from "./6-select/blame.ts";
export { combinations, editionsIn, type Situation, situations, withDrafts } from "./6-select/combinations.ts";
export { editionDays } from "./6-select/days.ts";
export { dayOf, readRules } from "./6-select/request.ts";
export { loadRules, type RuleData } from "./6-select/rule-data.ts";
export {
  type EditionOptions,
  type Request,
  type Selection,
  selectEdition,
  selectedEdition,
  selectedProgram,
  undecidedText,
} from "./6-select/select.ts";
export { amendmentConditionText, isTransitional, namesInConditions } from "./6-select/terms.ts";
export { branchPaths, type Clash, clashText, inferUnits } from "./units/clashes.ts";
