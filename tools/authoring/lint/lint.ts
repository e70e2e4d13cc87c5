// Everything that can be found wrong with rule data without knowing the texts, all at once.

import type { Problem } from "../../../engine/common/index.ts";
import type { Program } from "../../../engine/interpreter/index.ts";
import {
  blameDeletions,
  compile,
  consolidate,
  type Edition,
  loadRulebook,
  loadShared,
  loadVocabulary,
  openSource,
  type Rulebook,
  type RuleFiles,
  rulebookIds,
  type Source,
  type SourceOptions,
  type Vocabulary,
} from "../../../engine/interpreter/index.ts";
import { checkAmendments } from "./amendments.ts";
import { checkCases } from "./cases.ts";
import { checkCells } from "./cells.ts";
import { checkCitations, checkCitedIds } from "./citations.ts";
import { examplesOf, failingExamples } from "./examples.ts";
import { byPlace, type Combination, type Finding, findingOf, overEditions } from "./finding.ts";
import { checkHeadings } from "./headings.ts";
import { joinings } from "./input-checks.ts";
import { checkLookups } from "./lookups.ts";
import { checkMovedUnits } from "./moved-units.ts";
import { checkScope, problemsOnceDated } from "./once-dated.ts";
import { checkPublished } from "./published.ts";
import { type Uses, usesIn } from "./reach.ts";
import { checkNumbers, checkReferences } from "./references.ts";
import { reachOf } from "./ships.ts";
import { booksInLintTarget, editionsInLintTarget, type LintTarget } from "./target.ts";
import { type TracedFormula, traceExamples } from "./trace.ts";
import { checkInputUnits, checkUnits } from "./units.ts";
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

/** Compiles an edition, and finds what can be found even where that fails. */
function examine(
  source: Source,
  vocabulary: Vocabulary,
  rulebook: Rulebook,
  amendments: Edition["amendments"],
): { program: Program; uses: Uses; problems: Problem[]; compiled: boolean } {
  const problems: Problem[] = [];
  const report = source.reporter(problems);
  const edition = consolidate(source, rulebook, amendments, problems);
  const program = compile(source, vocabulary, edition, problems);
  const codes = problems.map(({ code }) => code);
  const uses = usesIn(program);
  checkReferences(edition, report);
  checkCitedIds(edition, report);
  checkNumbers(edition, report);
  // A heading that cannot be read stands in the program as `any`, and would hide every later one.
  if (!codes.includes("bad-heading")) checkHeadings(program, report);
  checkLookups(program, uses, report);
  return { program, uses, problems, compiled: codes.length === 0 };
}

async function lintRulebook(
  source: Source,
  vocabulary: Vocabulary,
  rulebook: Rulebook,
  lintTarget: LintTarget,
  loaded: boolean,
): Promise<Outcome> {
  const found = new Map<Combination, Problem[]>();
  const programs: Program[] = [];
  const formulas: TracedFormula[] = [];
  const tables = new Set<string>();
  let sound = loaded;
  for (const amendments of editionsInLintTarget(rulebook, lintTarget)) {
    const { program, uses, problems, compiled } = examine(source, vocabulary, rulebook, amendments);
    const report = source.reporter(problems);
    blameDeletions(
      source,
      program.edition,
      problems,
      (others) => examine(source, vocabulary, rulebook, others).problems,
    );
    checkAmendments(source, program, problems);
    checkCitations(program.edition, report);
    if (loaded && compiled) {
      checkUnits(program, report);
      checkMovedUnits(program, uses, report);
      checkCases([program], report);
      checkCells(program, uses, report);
      formulas.push(...(await traceExamples(program, report)));
    } else sound = false;
    for (const id of tablesUsed(program, uses)) tables.add(id);
    found.set(
      amendments.map(({ id }) => id),
      problems,
    );
    programs.push(program);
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
  const report = source.reporter(overall);
  if (loaded) {
    const targeted = rulebook.amendments.filter(({ id }) => (lintTarget.draft ?? id) === id);
    for (const amendment of targeted) checkScope(rulebook, amendment, report);
    const problemsIn = async (amendments: Edition["amendments"]): Promise<Problem[]> => {
      const { program, problems, compiled } = examine(source, vocabulary, rulebook, amendments);
      return compiled ? [...problems, ...(await failingExamples(source, program))] : problems;
    };
    for (const draft of targeted.filter(({ effective }) => !effective && !lintTarget.on && !lintTarget.pinned))
      overall.push(...(await problemsOnceDated(source, rulebook, draft, problemsIn)));
  }
  const findings = overEditions(found).map(({ problem, editions, only }) =>
    findingOf(problem, { only, ...reachOf(rulebook, editions, only) }),
  );
  return { findings: [...findings, ...overall.map((problem) => findingOf(problem))], programs, sound };
}

function compileDating(source: Source, vocabulary: Vocabulary, problems: Problem[]): Program {
  const edition = consolidate(source, loadShared(source, "dating", problems), [], problems);
  return compile(source, vocabulary, edition, problems);
}

async function lintInputChecks(source: Source, vocabulary: Vocabulary, problems: Problem[]): Promise<Program[]> {
  const joined = joinings(source, vocabulary, problems);
  const formulas: TracedFormula[] = [];
  checkCases(
    joined.map(({ program }) => program),
    source.reporter(problems),
  );
  for (const { program, examples } of joined)
    formulas.push(...(await traceExamples(program, source.reporter(problems), examples)));
  // Without the rulebook that an example is under, its formulas would seem to have none.
  const examples = joined.flatMap((each) => each.examples).length;
  if (joined[0] && examples === examplesOf(joined[0].program.edition).length) checkExamples(formulas, source, problems);
  return joined.map(({ program }) => program);
}

/** Drops the complaints about names that stand in a file which could not be read: mending that file mends them. */
function withoutEchoes(source: Source, unread: readonly Problem[], findings: readonly Finding[]): Finding[] {
  if (unread.length === 0) return [...findings];
  const broken = new Set(unread.map(({ file }) => file));
  const texts = Object.entries(source.files).filter(([file]) => broken.has(source.locate({ file, path: [] }).file));
  const words = new Set(texts.flatMap(([, text]) => text.match(/[\w.-]+/g) ?? []));
  return findings.filter(({ word }) => word === undefined || !words.has(word));
}

/** The findings, by file and line. It throws only for a rulebook or a draft that does not exist. */
export async function lint(files: RuleFiles, options: LintOptions = {}): Promise<Finding[]> {
  const source = openSource(files, options);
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
    const outcome = await lintRulebook(source, vocabulary, rulebook, options, unread.length === 0);
    findings.push(...withoutEchoes(source, unread, outcome.findings));
    programs.push(...outcome.programs);
    sound &&= outcome.sound;
  }
  if (vocabulary) checkInputUnits(vocabulary, source.reporter(shared));
  if (vocabulary) options.checkMore?.(source, vocabulary, sound && !options.rulebook ? programs : [], shared);
  checkStrayFiles(source, options.otherFiles ?? [], source.reporter(shared));
  if (vocabulary && sound && options.rulebook === undefined) {
    const all = [...programs, ...(await lintInputChecks(source, vocabulary, shared))];
    checkUnusedInputs(source, vocabulary, all, source.reporter(shared));
  }
  // A borrowed table's faults are met once by each rulebook that reads it.
  const all = [...shared.map((problem) => findingOf(problem)), ...findings];
  return [...new Map(all.map((each) => [JSON.stringify([each.file, each.line, each.message]), each])).values()].sort(
    byPlace,
  );
}
