import { isDate, today } from "../../common/dates.ts";
import type { Clause } from "../../common/model.ts";
import { didYouMean, IceRulesError, quoted, usageError } from "../../common/problems.ts";
import { Stop } from "../../common/stop.ts";
import { type FiledAmendment, loadAmendments } from "../2-validate/rules/amendments.ts";
import type { Rulebook } from "../2-validate/rules/rulebook.ts";
import { type Ship, shipError } from "../2-validate/ship/read.ts";
import { ASSESSMENT_DATE, type Program } from "../4-compile/program.ts";
import { Run } from "../5-evaluate/run.ts";
import { onDay } from "./assessment.ts";
import type { RuleData } from "./rule-data.ts";

export interface EditionOptions {
  /** "book", "book@YYYY-MM-DD", and either followed by "+draft-id" for each draft to try. */
  rules: string;
  /** The day of the assessment; today by default. */
  asOf?: string;
}

interface Request extends EditionOptions {
  /** What stands before the name of an edition where a message offers one. */
  flag?: string;
}

export interface Standing {
  amendment: FiledAmendment;
  binds: boolean;
  why: string;
}

export interface Selection {
  rulebook: Rulebook;
  contractDate: string;
  asOf: string;
  /** Every amendment of the rulebook, and why it binds or does not. */
  timeline: Standing[];
  amendments: FiledAmendment[];
  /** Set when the edition is not held, and says so. */
  absence?: string;
  /** The same, with how to ask for one that is. */
  notHeld?: string;
  notes: string[];
  assumptions: string[];
}

function dayOf(text: string, what: string): string {
  if (isDate(text)) return text;
  throw usageError("bad-date", `${what} ${quoted(text)} is not a day of the calendar. Write it as YYYY-MM-DD.`);
}

/** The date of contract that the dating clauses give, or the inputs that they lack. */
function governingDate(data: RuleData, ship: Ship): { date?: string; missing: string[]; notes: string[] } {
  const program = data.dating();
  const definition = program.root.values.get("governing_date");
  if (!definition)
    throw usageError(
      "missing-field",
      'rules/dating/ defines no "governing_date". Give a date: --rules BOOK@YYYY-MM-DD.',
    );
  const { outcome, marks } = new Run(program, ship).root.read(definition);
  if (!(outcome instanceof Stop)) return { date: String(outcome), missing: [], notes: marks.map(({ text }) => text) };
  if (outcome.status !== "missing-input") {
    const dates = Object.keys(ship.inputs).filter((input) => [...program.used].some(({ name }) => name === input));
    throw shipError(ship, dates.slice(-1), "bad-date", `${outcome.reason}.`);
  }
  return { missing: [...outcome.missing], notes: [] };
}

function checkAdoptions(data: RuleData, rulebook: Rulebook, ship: Ship): void {
  for (const id of ship.earlyAdoption) {
    const own = rulebook.amendments.filter((each) => each.id === id);
    const known = own.length > 0 ? own : data.rulebookIds.flatMap((book) => loadAmendments(data.source, book, []));
    if (known.some((each) => each.id === id && each.early_adoption)) continue;
    const open = rulebook.amendments.filter((each) => each.early_adoption).map((each) => `"${each.id}"`);
    const mend = open.length > 0 ? `Under ${rulebook.manifest.id}, only these can: ${open.join(", ")}.` : "Remove it.";
    throw shipError(
      ship,
      ["early_adoption"],
      "bad-value",
      `early_adoption: ${quoted(id)} is no amendment that can be adopted early. ${mend}`,
    );
  }
}

function standing(
  amendment: FiledAmendment,
  contractDate: string,
  asOf: string,
  asked: boolean,
): Omit<Standing, "amendment"> {
  const { effective } = amendment;
  if (!effective)
    return {
      binds: asked,
      why: asked ? "a draft, applied on request" : "a draft, which binds no ship until it has a date",
    };
  if (amendment.binds === "all-ships") {
    const binds = asOf >= effective;
    return {
      binds,
      why: `binds every ship from ${effective}, and the assessment is ${binds ? "as of" : "earlier, as of"} ${asOf}`,
    };
  }
  if (contractDate >= effective)
    return { binds: true, why: `the contract, ${contractDate}, is on or after ${effective}` };
  if (asked && asOf >= effective) return { binds: true, why: "adopted early on request" };
  const offer = asked
    ? `; it cannot be adopted as of ${asOf}`
    : `; to adopt it early, add early_adoption: ["${amendment.id}"]`;
  return {
    binds: false,
    why: `the contract, ${contractDate}, is before ${effective}${amendment.early_adoption ? offer : ""}`,
  };
}

/** A sentence that names the edition of an older ship, where the rules have a value `governing_edition`. */
function editionNamed(
  data: RuleData,
  rulebook: Rulebook,
  amendments: FiledAmendment[],
  ship: Ship,
  asOf: string,
): string {
  const edition = data.edition(rulebook, amendments);
  if (!edition.clauses.some(({ values }) => values?.governing_edition)) return "";
  const program = onDay(data.program(edition), asOf);
  const definition = program.root.values.get("governing_edition");
  const outcome = definition && new Run(program, ship).root.read(definition).outcome;
  if (!(outcome instanceof Stop)) return outcome ? ` This ship falls under the ${outcome}.` : "";
  return outcome.missing.length > 0
    ? ` Give ${outcome.missing.join(", ")} to learn which edition binds this ship.`
    : "";
}

/** Which amendments bind. Without a date in `rules`, a ship must have a date of contract, unless it is `undated`. */
export function selectEdition(data: RuleData, options: Request, ship?: Ship, undated = !ship): Selection {
  if (typeof options?.rules !== "string")
    throw usageError("usage", `No rulebook is named. Give "rules" as one of: ${data.rulebookIds.join(", ")}.`);
  const [head = "", ...drafts] = options.rules.trim().split("+");
  const [id = "", ...dates] = head.split("@");
  const rulebook = data.rulebook(id.toLowerCase());
  const { manifest } = rulebook;
  const { flag = "--rules " } = options;
  const pinned = dates.length > 0 ? dayOf(dates.join("@"), "The edition's date") : undefined;
  const asOf = dayOf(String(options.asOf ?? ship?.inputs[ASSESSMENT_DATE] ?? pinned ?? today()), "The as-of date");
  const draftIds = rulebook.amendments.filter((each) => !each.effective).map((each) => each.id);
  for (const draft of drafts.filter((each) => !draftIds.includes(each))) {
    const mend =
      didYouMean(draft, draftIds) || " A draft is an amendment with no effective date; name a dated one by its date.";
    throw usageError("unknown-name", `${manifest.id} has no draft ${quoted(draft)}.${mend}`);
  }
  if (ship) checkAdoptions(data, rulebook, ship);

  const own = ship && !pinned ? governingDate(data, ship) : undefined;
  if (ship && own && !own.date && !undated) {
    const mend = `Add it, or name the edition: ${flag}${manifest.id}@${manifest.held_to}`;
    const message = `the edition follows from ${own.missing.join(", ")}, which the ship does not give. ${mend}`;
    throw new IceRulesError("ship", [
      { ...ship.locate?.([]), path: [], code: "missing-field", message, word: own.missing[0] },
    ]);
  }
  const contractDate = pinned ?? own?.date ?? asOf;
  const timeline = rulebook.amendments.map((amendment) => {
    const asked = (amendment.effective ? (ship?.earlyAdoption ?? []) : drafts).includes(amendment.id);
    return { amendment, ...standing(amendment, contractDate, asOf, asked) };
  });
  const amendments = timeline.filter(({ binds }) => binds).map(({ amendment }) => amendment);
  const absence =
    manifest.held_from && contractDate < manifest.held_from
      ? `The edition of ${manifest.title} for a contract of ${contractDate} is not held: only that for contracts from ` +
        `${manifest.held_from} is.${own?.date && ship ? editionNamed(data, rulebook, amendments, ship, asOf) : ""}`
      : undefined;
  return {
    rulebook,
    contractDate,
    asOf,
    timeline,
    amendments,
    absence,
    notHeld:
      absence && `${absence} To use the edition held anyway, ask for ${flag}${manifest.id}@${manifest.held_from}`,
    notes: [
      ...(own?.notes ?? []),
      ...(manifest.notes ?? []),
      ...amendments.flatMap(({ notes = [], transcription = [] }) => [...notes, ...transcription]),
    ],
    assumptions: pinned || own?.date ? [] : [`No date of contract is given, so ${contractDate} is taken.`],
  };
}

/** The edition of a selection, for work that has no answer when it is not held. */
export function heldEdition(data: RuleData, selection: Selection): ReturnType<RuleData["edition"]> {
  if (selection.notHeld) throw new IceRulesError("not-held", [{ code: "not-held", message: selection.notHeld }]);
  return data.edition(selection.rulebook, selection.amendments);
}

/** The program of a selection, on its day of assessment. */
export const heldProgram = (data: RuleData, selection: Selection): Program =>
  onDay(data.program(heldEdition(data, selection)), selection.asOf);

/** Whether a clause binds the ship of a selection. Where its edition is not held, only those for all ships do. */
export const reaches = ({ notHeld }: Selection, clause: Clause): boolean => !notHeld || clause.binds === "all-ships";
