// The open ship, checked.
import type { Result } from "../../../../engine/answers/result/index.ts";
import { IceRulesError, type Problem } from "../../../../engine/common/index.ts";
import {
  type EditionOptions,
  heldProgram,
  type Program,
  type RuleData,
  Run,
  readShip,
  type Ship,
  selectEdition,
} from "../../../../engine/interpreter/index.ts";
import { type Figure, figuresOf } from "../../../figures/figures.ts";
import check from "../../../operations/check.ts";
import { type Answer, type Context, perform } from "../../../operations/operation.ts";
import { problemsOf } from "../problems.ts";
import type { Fields } from "../state/ship.ts";
import { addressOf } from "./address.ts";
import { type Form, formOf } from "./form.ts";
import { readOpenShip } from "./hull.ts";
import { type Summary, summarise } from "./summary.ts";

export interface Case extends EditionOptions {
  ship: Fields;
}

/** It has either `problems` or a `summary`. The form is there in both cases, because problems are corrected in it. */
export interface Checked {
  form?: Form;
  problems: readonly Problem[];
  summary?: Summary;
  figures?: Figure[];
  /** The ship's own inputs, where it has a hull form: those that it leaves out were measured. */
  withHull?: Ship["inputs"];
  /** The edition that was used, as a link names it. */
  rules?: string;
  /** If the ship's edition is not included: the suffix of the first edition that is. */
  held?: string;
  /** With `held`: a sentence that says which edition is not included. */
  absence?: string;
}

/** What the worker keeps of the last check, to answer questions about it. */
export interface Current {
  options: EditionOptions;
  ship?: Ship;
  run?: Run;
  answer?: Answer<Result>;
}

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

/** Checks the open ship. Returns what the page shows, and what the worker keeps for later questions. */
export async function checkCase(context: Context, { ship: fields, ...options }: Case): Promise<[Checked, Current]> {
  const { data } = context;
  const program = programFor(data, options, datesOf(data, fields));
  const form = program && formOf(data, program);
  let ship: Ship | undefined;
  try {
    const read = await readOpenShip(data.vocabulary, fields);
    ship = read;
    const answer = await perform(check, { ...options, ship: () => read }, context);
    const { result } = answer;
    const selection = selectEdition(data, options, ship);
    const { notHeld, absence, rulebook } = selection;
    const run =
      program && !notHeld && selection.undecided.length === 0 ? new Run(heldProgram(data, selection), ship) : undefined;
    const checked: Checked = {
      // Other inputs than the dates may decide which amendments apply to the ship.
      form: run ? formOf(data, run.program) : form,
      problems: [],
      summary: summarise(data.vocabulary, result),
      figures: run && figuresOf(data, run, result),
      withHull: ship.measured && ship.inputs,
      rules: addressOf(data, selection, ship),
      held: notHeld && `@${rulebook.manifest.held_from}`,
      absence,
    };
    return [checked, { options, ship, run, answer }];
  } catch (error) {
    return [
      { form, problems: problemsOf(error).map((problem) => atDate(problem, form)) },
      { options, ship },
    ];
  }
}
