// Everything that can be found wrong with rule data without knowing the texts, all at once.

import type { Problem } from "../../../engine/common/index.ts";
import type { Program } from "../../../engine/interpreter/index.ts";
import {
  blameChanges,
  checkCopiedUnits,
  compile,
  consolidate,
  type Edition,
  loadRulebook,
  loadShared,
  loadVocabulary,
  openSource,
  type RuleFiles,
  rulebookIds,
  type Source,
  type SourceOptions,
  type Vocabulary,
} from "../../../engine/interpreter/index.ts";
import { CALCULATIONS } from "../../grillage/calculations.ts";
import { checkAmendments } from "./amendments.ts";
import { checkCases } from "./cases.ts";
import { checkCitations } from "./citations.ts";
import { type ExaminedEdition, examine, type LintedRulebook } from "./edition.ts";
import { type TracedFormula, traceExamples } from "./example-coverage.ts";
import { examplesOf, failingExamples } from "./examples.ts";
import { byPlace, type Combination, type Finding, findingOf, overEditions } from "./finding.ts";
import { compileInputChecks } from "./input-checks.ts";
import { checkMovedUnits } from "./moved-units.ts";
import { checkScope, problemsOnceDated } from "./once-dated.ts";
import { checkOvertaken } from "./overtaken.ts";
import { checkPublished } from "./published.ts";
import { whoGets } from "./ships.ts";
import { checkSlips } from "./slips.ts";
import { booksInLintTarget, editionsInLintTarget, type LintTarget } from "./target.ts";
import { checkInputUnits } from "./units.ts";
import { checkStrayFiles, checkUnusedInputs, checkUnusedItems, checkUnusedTables, tablesUsed } from "./unused.ts";

export type { Finding } from "./finding.ts";

export interface LintOptions extends SourceOptions, LintTarget {
  /** Paths in the data folders that are not among the files, since they are not YAML. */
  otherFiles?: readonly string[];
  /** Checks the data that belongs to no rulebook. It is given every edition, or none unless all are sound. */
  checkMore?: (source: Source, vocabulary: Vocabulary, programs: readonly Program[], problems: Problem[]) => void;
}

interface Outcome {
  findings: Finding[];
  programs: Program[];
  /** Every file was read and every edition compiled, so that what seems unused truly is. */
  sound: boolean;
}

function checkExamples(formulas: readonly TracedFormula[], source: Source, problems: Problem[]): void {
  const settled = new Set(formulas.filter(({ evaluated }) => evaluated).map(({ key }) => key));
  for (const { key, place, name } of formulas) {
    if (settled.has(key)) continue;
    settled.add(key);
    source.reporter(problems)(place, "no-example", `no worked example evaluates ${name}. Add one under "examples".`);
  }
}

/** The problems of one edition, each at the line of the change that brought it in. */
function problemsOf(book: LintedRulebook, { program, problems: found }: ExaminedEdition): Problem[] {
  const { source } = book;
  const { edition } = program;
  const problems = blameChanges(source, edition.amendments, found, (others) => examine(book, others).problems);
  const report = source.reporter(problems);
  checkAmendments(source, program, problems);
  checkCitations(source, edition, report);
  checkOvertaken(source, program, report);
  checkMovedUnits(source, edition, report);
  checkSlips(source, edition, report);
  // A citation that another amendment has overtaken can be found in both ways.
  const isOvertaken = ({ file, line }: Problem): boolean =>
    problems.some((each) => each.code === "overtaken" && each.file === file && each.line === line);
  return problems.filter((each) => each.code !== "stale-citation" || !isOvertaken(each));
}

/** What will go wrong with the targeted amendments in editions that they have not been tried on. */
function checkFuture(book: LintedRulebook, { draft, on, pinned }: LintTarget, problems: Problem[]): void {
  const { source, rulebook } = book;
  const problemsIn = (amendments: Edition["amendments"]): Problem[] => {
    const examined = examine(book, amendments);
    return [...problemsOf(book, examined), ...(examined.formulas ? failingExamples(source, examined.program) : [])];
  };
  for (const amendment of rulebook.amendments.filter(({ id }) => (draft ?? id) === id)) {
    checkScope(rulebook, amendment, source.reporter(problems));
    if (!amendment.effective && !on && !pinned)
      problems.push(...problemsOnceDated(source, rulebook, amendment, problemsIn));
  }
}

function lintRulebook(book: LintedRulebook, lintTarget: LintTarget): Outcome {
  const { source, vocabulary, rulebook, loaded } = book;
  const found = new Map<Combination, Problem[]>();
  const programs: Program[] = [];
  const formulas: TracedFormula[] = [];
  const tables = new Set<string>();
  let sound = loaded;
  for (const amendments of editionsInLintTarget(rulebook, lintTarget)) {
    const examined = examine(book, amendments);
    if (examined.formulas) formulas.push(...examined.formulas);
    else sound = false;
    for (const id of tablesUsed(examined.program, examined.uses)) tables.add(id);
    found.set(
      amendments.map(({ id }) => id),
      problemsOf(book, examined),
    );
    programs.push(examined.program);
  }
  const overall: Problem[] = [];
  if (sound && lintTarget.draft === undefined) {
    checkExamples(formulas, source, overall);
    checkUnusedTables(source, programs, tables, source.reporter(overall));
    checkUnusedItems(rulebook, source.reporter(overall));
  } else if (sound) {
    // What the draft leaves alone may have its examples in other editions.
    const { file, changes = [] } = rulebook.amendments.find(({ id }) => id === lintTarget.draft) ?? {};
    const added = changes.flatMap((change) => (change.new === undefined ? change.add : []));
    checkExamples(
      formulas.filter(({ id, place }) => place.file === file || added.includes(id)),
      source,
      overall,
    );
  }
  if (loaded && lintTarget.draft === undefined) checkPublished(source, vocabulary, rulebook, overall);
  if (loaded) checkFuture(book, lintTarget, overall);
  const findings = overEditions(found).map(({ problem, editions, only }) =>
    findingOf(problem, { only, ...whoGets(rulebook, editions, only) }),
  );
  return { findings: [...findings, ...overall.map((problem) => findingOf(problem))], programs, sound };
}

function compileDating(source: Source, vocabulary: Vocabulary, problems: Problem[]): Program {
  const edition = consolidate(source, loadShared(source, "dating", problems), [], problems);
  return compile(source, vocabulary, edition, problems);
}

function lintInputChecks(source: Source, vocabulary: Vocabulary, problems: Problem[]): Program[] {
  const joined = compileInputChecks(source, vocabulary, problems);
  const formulas: TracedFormula[] = [];
  checkCases(
    joined.map(({ program }) => program),
    source.reporter(problems),
  );
  for (const { program, examples } of joined)
    formulas.push(...traceExamples(program, source.reporter(problems), examples));
  // Without the rulebook that an example is under, its formulas would seem to have none.
  const examples = joined.flatMap((each) => each.examples).length;
  if (joined[0] && examples === examplesOf(joined[0].program.edition).length) checkExamples(formulas, source, problems);
  return joined.map(({ program }) => program);
}

/** Drops findings about names from a file that could not be read. They go away when that file is corrected. */
function withoutKnockOnFindings(source: Source, unread: readonly Problem[], findings: readonly Finding[]): Finding[] {
  if (unread.length === 0) return [...findings];
  const broken = new Set(unread.map(({ file }) => file));
  const texts = Object.entries(source.files).filter(([file]) => broken.has(source.locate({ file, path: [] }).file));
  const words = new Set(texts.flatMap(([, text]) => text.match(/[\w.-]+/g) ?? []));
  return findings.filter(({ word }) => word === undefined || !words.has(word));
}

/**
 * Examines rule data. It throws only if the options name a rulebook or a draft that does not exist.
 *
 * @param files - the text of each rule file, by its path
 * @returns the errors and warnings, by file and line
 */
export async function lint(files: RuleFiles, options: LintOptions = {}): Promise<Finding[]> {
  const source = openSource(files, { calculations: CALCULATIONS, ...options });
  const books = booksInLintTarget(rulebookIds(source), options);
  const shared: Problem[] = [];
  const findings: Finding[] = [];
  const vocabulary = loadVocabulary(source, shared);
  const unreadWords = [...shared];
  const programs = vocabulary && shared.length === 0 ? [compileDating(source, vocabulary, shared)] : [];
  let sound = shared.length === 0;
  for (const id of books) {
    const unread: Problem[] = [];
    const rulebook = loadRulebook(source, id, unread);
    shared.push(...unread);
    const lostDraft =
      unread.length > 0 && options.draft && !rulebook?.amendments.some((each) => each.id === options.draft);
    if (!vocabulary || !rulebook || lostDraft) {
      sound = false;
      continue;
    }
    unread.push(...unreadWords);
    const outcome = lintRulebook({ source, vocabulary, rulebook, loaded: unread.length === 0 }, options);
    findings.push(...withoutKnockOnFindings(source, unread, outcome.findings));
    programs.push(...outcome.programs);
    sound &&= outcome.sound;
  }
  checkCopiedUnits(source, shared);
  if (vocabulary) checkInputUnits(vocabulary, source.reporter(shared));
  if (vocabulary) options.checkMore?.(source, vocabulary, sound && !options.rulebook ? programs : [], shared);
  checkStrayFiles(source, options.otherFiles ?? [], source.reporter(shared));
  if (vocabulary && sound && options.rulebook === undefined) {
    const all = [...programs, ...lintInputChecks(source, vocabulary, shared)];
    checkUnusedInputs(source, vocabulary, all, source.reporter(shared));
  }
  // A borrowed table's faults are met once by each rulebook that reads it.
  const all = [...shared.map((problem) => findingOf(problem)), ...findings];
  return [...new Map(all.map((each) => [JSON.stringify([each.file, each.line, each.message]), each])).values()].sort(
    byPlace,
  );
}
