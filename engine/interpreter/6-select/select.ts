import { today } from "../../common/dates.ts";
import type { Clause, Manifest } from "../../common/model.ts";
import { IceRulesError } from "../../common/problems.ts";
import type { FiledAmendment } from "../2-validate/rules/amendments.ts";
import type { Rulebook } from "../2-validate/rules/rulebook.ts";
import type { Ship } from "../2-validate/ship/read.ts";
import { printCitations } from "../3-consolidate/citations.ts";
import { type Annotation, ASSESSMENT_DATE, type Program } from "../4-compile/program.ts";
import { Run } from "../5-evaluate/run.ts";
import { fitOf } from "./amendment-condition.ts";
import { type Applicability, applying, type Circumstances, decideAmendments } from "./applicable.ts";
import { onDay } from "./assessment.ts";
import { fits } from "./combinations.ts";
import { editionNamed, governingDate } from "./dates.ts";
import { latestDay } from "./days.ts";
import { checkAdoptions, dayOf, readRules } from "./request.ts";
import type { RuleData } from "./rule-data.ts";

export interface EditionOptions {
  /** "book", "book@YYYY-MM-DD", and either followed by "+draft-id" for each draft to try. */
  rules: string;
  /** The day of the assessment; today by default. */
  asOf?: string;
}

export interface Request extends EditionOptions {
  /** If nothing gives a date, take the latest edition even if it is not in force yet. Naming a draft does the same. */
  latest?: boolean;
  /** What stands before the name of an edition where a message offers one. */
  flag?: string;
  /** Says whether a transitional amendment's conditions are met, in place of the ship. */
  suppose?: (amendment: FiledAmendment) => boolean | undefined;
}

export interface Selection {
  rulebook: Rulebook;
  /** The day that picks the edition: the one that is pinned, or else the ship's own. */
  contractDate: string;
  /** The day in "book@YYYY-MM-DD". */
  pinned?: string;
  /** The ship's own date of contract, where it gives one. */
  ownDate?: string;
  /** Set when the pinned edition is not the one that applies to the ship, and says so. */
  whatIf?: string;
  asOf: string;
  /** Every amendment of the rulebook, and why it applies or does not. */
  timeline: Applicability[];
  amendments: FiledAmendment[];
  /** Those that may apply, because the ship does not say enough. They are not among `amendments`. */
  undecided: Applicability[];
  /** The conditions of the transitional amendments that were tried on the ship. */
  conditionPrograms: Program[];
  /** A sentence that says that the edition is not included, if it is not. */
  absence?: string;
  /** The same, with how to ask for one that is. */
  notIncluded?: string;
  notes: string[];
  assumptions: string[];
}

const isIncluded = ({ held_from = "" }: Manifest, contractDate: string): boolean => contractDate >= held_from;

/** Without a ship an edition is only read, and has as many transitional amendments as one ship can. */
function timelineOf(
  data: RuleData,
  rulebook: Rulebook,
  dates: Pick<Circumstances, "contractDate" | "asOf" | "drafts" | "pinned">,
  { suppose }: Request,
  ship?: Ship,
): { timeline: Applicability[]; conditionPrograms: Program[]; annotations: Annotation[] } {
  const [conditionPrograms, annotations]: [Program[], Annotation[]] = [[], []];
  const fit: Circumstances["fit"] = (amendment, earlier) => {
    const program = data.conditionProgram(data.edition(rulebook, earlier), amendment);
    conditionPrograms.push(program);
    const supposed = suppose?.(amendment);
    if (supposed !== undefined) return { holds: supposed };
    if (!ship) {
      const together = [...earlier, amendment, ...rulebook.amendments.filter(({ id }) => dates.drafts.includes(id))];
      return { holds: fits(rulebook.amendments).some((met) => together.every((each) => met.includes(each))) };
    }
    const found = fitOf(new Run(onDay(program, dates.asOf), ship).root);
    annotations.push(...found.annotations);
    return found;
  };
  return {
    timeline: decideAmendments(rulebook.amendments, { ...dates, adopted: ship?.earlyAdoption ?? [], fit }),
    conditionPrograms,
    annotations,
  };
}

/** How a pinned edition differs from the one that the ship's own date gives, if it does. */
function whatIfOf(
  manifest: Manifest,
  ownDate: string,
  pinned: string,
  own: Applicability[],
  used: Applicability[],
): string | undefined {
  const apart = (wanted: boolean): string =>
    used
      .flatMap(({ amendment, binds }, index) => (binds === wanted && own[index]?.binds !== binds ? amendment.id : []))
      .join(", ");
  const [more, fewer] = [apart(true), apart(false)];
  const difference = isIncluded(manifest, ownDate)
    ? [more && `lacks amendment ${more}`, fewer && `has amendment ${fewer}`].filter((part) => part).join(" and ")
    : "is not included";
  if (!difference || !isIncluded(manifest, pinned)) return undefined;
  return `This is a what-if under the edition of ${pinned}. The ship's contract is of ${ownDate}, and its own edition ${difference}.`;
}

/**
 * Chooses the edition for a request and a ship.
 *
 * @param undated - allows a ship with no date of contract. Otherwise it needs one, unless `rules` names a day.
 * @returns the amendments that apply, with the reasons, notes and assumptions
 */
export function selectEdition(data: RuleData, request: Request, ship?: Ship, undated = !ship): Selection {
  const { rulebook, pinned, drafts } = readRules(data, request?.rules);
  const { manifest } = rulebook;
  const { flag = "--rules " } = request;
  const stated = request.asOf ?? ship?.inputs[ASSESSMENT_DATE];
  if (ship) checkAdoptions(data, rulebook, ship);
  const own = ship && governingDate(data, ship, !pinned);
  if (ship && own && !own.date && !pinned && !undated) {
    const mend = `Add it, or name the edition: ${flag}${manifest.id}@${manifest.held_to}`;
    const message = `the edition follows from ${own.missing.join(", ")}, which the ship does not give. ${mend}`;
    throw new IceRulesError("ship", [
      { ...ship.locate?.([]), path: [], code: "missing-field", message, word: own.missing[0] },
    ]);
  }
  const ownDate = own?.date;
  const wantsLatest = !ownDate && (request.latest || drafts.length > 0);
  const asOf = dayOf(String(stated ?? pinned ?? (wantsLatest ? latestDay(rulebook) : today())), "The as-of date");
  const contractDate = pinned ?? ownDate ?? asOf;
  const { timeline, conditionPrograms, annotations } = timelineOf(
    data,
    rulebook,
    { contractDate, asOf, drafts, pinned },
    request,
    ship,
  );
  const amendments = applying(timeline);
  const unpinned = (day: string): Applicability[] =>
    timelineOf(data, rulebook, { contractDate: day, asOf: stated ? asOf : today(), drafts }, request, ship).timeline;
  const whatIf = pinned && ownDate && whatIfOf(manifest, ownDate, pinned, unpinned(ownDate), timeline);
  const absence = isIncluded(manifest, contractDate)
    ? undefined
    : `The edition of ${manifest.title} for a contract of ${contractDate} is not included. The oldest one included is ` +
      `for contracts from ${manifest.held_from}.${ship && ownDate && !pinned ? editionNamed(data, data.edition(rulebook, amendments), ship, asOf) : ""}`;
  // Most selections never need the edition itself, so it is built only for a note that cites by id.
  const printed = (note: string): string =>
    note.includes("@(") ? printCitations(data.edition(rulebook, amendments), note) : note;
  const said = (assumed: boolean): string[] => [
    ...new Set(annotations.flatMap(({ kind, text }) => ((kind === "assumption") === assumed ? text : []))),
  ];
  return {
    rulebook,
    contractDate,
    pinned,
    ownDate,
    whatIf,
    asOf,
    timeline,
    amendments,
    undecided: timeline.filter(({ noValue }) => noValue),
    conditionPrograms,
    absence,
    notIncluded:
      absence && `${absence} To use that edition anyway, ask for ${flag}${manifest.id}@${manifest.held_from}`,
    notes: [
      ...(pinned ? [] : (own?.notes ?? [])),
      ...said(false),
      ...(manifest.notes ?? []),
      ...amendments.flatMap(({ notes = [], transcription = [] }) => [...notes, ...transcription]).map(printed),
    ],
    assumptions: [
      ...(whatIf ? [whatIf] : []),
      ...(pinned || ownDate ? [] : [`No date of contract is given, so ${contractDate} is taken.`]),
      ...(stated && !request.asOf ? [`The day of assessment is the ship's ${ASSESSMENT_DATE}, ${asOf}.`] : []),
      ...said(true),
    ],
  };
}

/** A sentence for each amendment of which the ship leaves it open whether it applies; empty if there is none. */
export const undecidedText = ({ undecided }: Selection): string =>
  undecided.map(({ amendment, why }) => `It is undecided whether amendment ${amendment.id} applies: ${why}.`).join(" ");

/** The edition of a selection. It throws when that edition is not included, or is not decided. */
export function selectedEdition(data: RuleData, selection: Selection): ReturnType<RuleData["edition"]> {
  const message = selection.notIncluded ?? undecidedText(selection);
  if (message)
    throw new IceRulesError("not-held", [{ code: selection.notIncluded ? "not-held" : "missing-input", message }]);
  return data.edition(selection.rulebook, selection.amendments);
}

/** The program of a selection, on its day of assessment. */
export const selectedProgram = (data: RuleData, selection: Selection): Program =>
  onDay(data.program(selectedEdition(data, selection)), selection.asOf);

/** Whether a clause applies to the ship. If the ship's edition is not included, only clauses for all ships do. */
export const reaches = ({ notIncluded }: Selection, clause: Clause): boolean =>
  !notIncluded || clause.binds === "all-ships";
