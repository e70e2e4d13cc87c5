// The checks that lint makes of one edition.

import type { Problem } from "../../../engine/common/index.ts";
import {
  compile,
  consolidate,
  type FiledAmendment,
  type Program,
  type Rulebook,
  type Source,
  type Vocabulary,
} from "../../../engine/interpreter/index.ts";
import { checkCases } from "./cases.ts";
import { checkCells } from "./cells.ts";
import { checkCitedIds } from "./citations.ts";
import { checkConflicts } from "./conflicts.ts";
import { type TracedFormula, traceExamples } from "./example-coverage.ts";
import { checkHeadings } from "./headings.ts";
import { checkLoadCases } from "./load-cases.ts";
import { checkLookups } from "./lookups.ts";
import { checkNumbers, checkReferences } from "./references.ts";
import { checkUnits } from "./units.ts";
import { type Uses, usesIn } from "./uses.ts";

/** A rulebook to lint, and what it is read with. */
export interface LintedRulebook {
  source: Source;
  vocabulary: Vocabulary;
  rulebook: Rulebook;
  /** Whether every one of its files could be read. */
  loaded: boolean;
}

export interface ExaminedEdition {
  program: Program;
  uses: Uses;
  problems: Problem[];
  /** Its formulas, each marked if a worked example evaluates it. Absent unless the edition is sound enough to run. */
  formulas?: TracedFormula[];
}

/** Compiles the edition with these amendments, and finds the faults in its clauses and tables, even if it does not compile. */
export function examine(
  { source, vocabulary, rulebook, loaded }: LintedRulebook,
  amendments: readonly FiledAmendment[],
): ExaminedEdition {
  const problems: Problem[] = [];
  const report = source.reporter(problems);
  const edition = consolidate(source, rulebook, amendments, problems);
  checkConflicts(edition, report);
  const program = compile(source, vocabulary, edition, problems);
  const codes = problems.flatMap(({ code }) => (code === "already-made" ? [] : code));
  const uses = usesIn(program);
  checkReferences(edition, report);
  checkCitedIds(edition, report);
  checkNumbers(edition, report);
  // A heading that cannot be read stands in the program as `any`, and would hide every later one.
  if (!codes.includes("bad-heading")) checkHeadings(program, report);
  checkLookups(program, uses, report);
  if (!loaded || codes.length > 0) return { program, uses, problems };
  checkUnits(program, report);
  checkLoadCases(program, uses, report);
  checkCases([program], report);
  checkCells(program, uses, report);
  return { program, uses, problems, formulas: traceExamples(program, report) };
}
