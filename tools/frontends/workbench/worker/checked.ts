// The open ship, checked under each of its rulebooks.
import { splitRules } from "../../../../engine/answers/check/index.ts";
import type { Result } from "../../../../engine/answers/result/index.ts";
import { IceRulesError, type Problem } from "../../../../engine/common/index.ts";
import {
  type EditionOptions,
  type Member,
  type Program,
  type RuleData,
  Run,
  readShip,
  type Ship,
  selectEdition,
  selectedProgram,
} from "../../../../engine/interpreter/index.ts";
import { type Figure, figuresOf } from "../../../figures/figures.ts";
import type { Settings } from "../../../files/hull/settings.ts";
import check from "../../../operations/check.ts";
import { type Answer, type Context, perform } from "../../../operations/operation.ts";
import { problemsOf } from "../problems.ts";
import { type Fields, rowsOf } from "../state/ship.ts";
import { addressOf } from "./address.ts";
import { type Form, formFor } from "./form.ts";
import { readingsIn, readOpenShip } from "./hull.ts";
import { type Labeller, labellerFor } from "./labels.ts";
import { type Summary, summarise } from "./summary.ts";
import type { HullFile } from "./upload.ts";

export interface Case extends EditionOptions {
  ship: Fields;
  hull?: HullFile;
  /** The topic that the check is narrowed to. */
  only?: string;
}

/** The edition of one rulebook under which the ship was checked. */
export interface UsedEdition {
  rulebook: string;
  title: string;
  /** The edition, as a link names it. */
  address: string;
  /** The id of each clause, by its printed number. */
  clauseIds: Map<string, string>;
  /** If the ship's edition is not included: a sentence that says so, and the date of the first edition that is. */
  absent?: { text?: string; firstIncluded: string };
}

/** It has either `problems` or a `summary`. The form is there in both cases, because problems are corrected in it. */
export interface Checked {
  form?: Form;
  problems: readonly Problem[];
  summary?: Summary;
  editions: UsedEdition[];
  figures?: Figure[];
  /** With a hull form: all the ship's own inputs, and the lists that the ship file leaves to be measured. */
  measured?: { inputs: Ship["inputs"]; lists: Map<string, readonly Member[]> };
  /** Set if the hull file can be read in several ways: the settings for each way. */
  hullReadings?: readonly Settings[];
}

/** What the worker keeps of the last check, to answer questions about it. */
export interface Current {
  options: EditionOptions;
  hull?: HullFile;
  ship?: Ship;
  /** By rulebook. There is none for an edition that is not included or not decided. */
  runs?: Map<string, Run>;
  answer?: Answer<Result>;
  label?: Labeller;
}

const NO_RULES: Problem = { code: "missing-field", path: ["rules"], message: "Choose what is to be checked." };

/** Returns the ship's edition. If its dates are wrong or that edition is not included, it returns the latest. */
function programFor(data: RuleData, options: EditionOptions, ship?: Ship): Program | undefined {
  const latest = { rules: options.rules.replace(/[@+].*/, "") };
  for (const select of [() => selectEdition(data, options, ship), () => selectEdition(data, latest)]) {
    try {
      const { rulebook, amendments } = select();
      return data.program(data.edition(rulebook, amendments));
    } catch (error) {
      if (!(error instanceof IceRulesError)) throw error;
    }
  }
  return undefined;
}

/** The dates alone, so that a bad entry elsewhere does not swap the form for another edition's. */
function datesOf(data: RuleData, fields: Fields): Ship | undefined {
  const kept = ([name]: [string, unknown]): boolean =>
    name === "early_adoption" || data.vocabulary.root.inputs.get(name)?.type === "date";
  try {
    return readShip(data.vocabulary, Object.fromEntries(Object.entries(fields).filter(kept)));
  } catch {
    return undefined;
  }
}

/** The engine asks for a missing date in the words of the command line, and names no field. */
function atDate(problem: Problem, form?: Form): Problem {
  const { code, word = "" } = problem;
  if (code !== "missing-field" || !form?.dating.includes(word)) return problem;
  const message = `the edition follows from ${word}, which the ship does not give. Enter it, or choose an edition above.`;
  return { ...problem, path: [word], message };
}

/** Returns the ship's edition of one rulebook, and the ship under that edition if it can be evaluated. */
function underOne(data: RuleData, options: EditionOptions, ship: Ship): { edition: UsedEdition; run?: Run } {
  const selection = selectEdition(data, options, ship);
  const { notIncluded, absence, rulebook, undecided } = selection;
  const clauses = notIncluded ? [] : (programFor(data, options, ship)?.edition.clauses ?? []);
  return {
    edition: {
      rulebook: rulebook.manifest.id,
      title: rulebook.manifest.title,
      address: addressOf(data, selection, ship),
      clauseIds: new Map(clauses.toReversed().map(({ id, clause }) => [clause, id])),
      absent: notIncluded ? { text: absence, firstIncluded: String(rulebook.manifest.held_from) } : undefined,
    },
    run: !notIncluded && undecided.length === 0 ? new Run(selectedProgram(data, selection), ship) : undefined,
  };
}

/** Under several rulebooks, each has its own pictures, because their hull areas differ. */
function figuresUnder(data: RuleData, runs: ReadonlyMap<string, Run>, result: Result): Figure[] {
  return [...runs].flatMap(([id, run]) => {
    if (!result.rulebooks) return figuresOf(data, run, result);
    const own = <Row extends { rulebook?: string }>(rows: Row[]): Row[] =>
      rows.filter(({ rulebook }) => rulebook === id);
    const part = { ...result, rulebook: id, checks: own(result.checks), values: own(result.values) };
    return figuresOf(data, run, part).map((figure) => ({ ...figure, title: `${figure.title} (${id})` }));
  });
}

/** Checks the open ship. Returns what the page shows, and what the worker keeps for later questions. */
export async function checkCase(context: Context, asked: Case): Promise<[Checked, Current]> {
  const { data } = context;
  const { ship: fields, hull, only, ...options } = asked;
  const current: Current = { options, hull };
  const formUnder = (programs: (Program | undefined)[]): Form =>
    formFor(
      data,
      programs.filter((each) => !!each),
    );
  let form: Form | undefined;
  try {
    if (!options.rules) throw new IceRulesError("ship", [NO_RULES]);
    const books = splitRules(data, options.rules).map((rules) => ({ ...options, rules }));
    const programs = books.map((book) => programFor(data, book, datesOf(data, fields)));
    form = formUnder(programs);
    const ship = await readOpenShip(data.vocabulary, fields, hull);
    current.ship = ship;
    const answer = await perform(check, { ...options, only: only ? [only] : undefined, ship: () => ship }, context);
    const all = books.map((book) => underOne(data, book, ship));
    // A narrowed check leaves out a rulebook that has no such topic.
    const under = all.filter(({ edition }) => answer.result.rulebook.split(",").includes(edition.rulebook));
    const runs = new Map(under.flatMap(({ edition, run }) => (run ? [[edition.rulebook, run]] : [])));
    const measuredLists = Object.entries(ship.lists).filter(
      ([list, members]) => members.length > rowsOf(fields, list).length,
    );
    const label = labellerFor(data.vocabulary, ship);
    const checked: Checked = {
      // Other inputs than the dates may decide which amendments apply to the ship.
      form: formUnder(all.map(({ run }, index) => run?.program ?? programs[index])),
      problems: [],
      summary: summarise(data.vocabulary, answer.result, label),
      editions: under.map(({ edition }) => edition),
      figures: figuresUnder(data, runs, answer.result),
      measured: ship.measured && { inputs: ship.inputs, lists: new Map(measuredLists) },
    };
    return [checked, { ...current, runs, answer, label }];
  } catch (error) {
    const problems = problemsOf(error).map((problem) => atDate(problem, form));
    return [{ form, problems, editions: [], hullReadings: readingsIn(error) }, current];
  }
}
