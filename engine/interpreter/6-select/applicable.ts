// Decides which amendments apply to a ship. No other file does.

import type { NoValue } from "../../common/no-value.ts";
import type { FiledAmendment } from "../2-validate/rules/amendments.ts";
import { buildsOn, declaredBefore } from "../2-validate/rules/order.ts";
import { amendmentConditionText, isTransitional } from "./terms.ts";

/** Whether one amendment applies to a ship, and why. */
export interface Applicability {
  amendment: FiledAmendment;
  binds: boolean;
  why: string;
  /** Set when the ship does not say enough to decide it. */
  noValue?: NoValue;
  /** Set when it applies only because this later amendment requires it. */
  requiredBy?: FiledAmendment;
}

/** Whether a ship meets an amendment's `applies` and `when`, and the facts that show it. */
export interface Fit {
  holds: boolean | NoValue;
  facts?: string;
}

/** Everything about a ship and a request that decides which amendments apply. */
export interface Circumstances {
  contractDate: string;
  /** Set when the day is asked for, and is not the ship's own. */
  pinned?: string;
  asOf: string;
  /** The ids of the amendments that are adopted early. */
  adopted: readonly string[];
  /** The ids of the drafts that are tried. */
  drafts: readonly string[];
  /** `earlier` are the amendments before it that apply. */
  fit(amendment: FiledAmendment, earlier: readonly FiledAmendment[]): Fit;
}

type Decision = Pick<Applicability, "binds" | "why" | "noValue">;

/** For each amendment that a later one requires, that later one. */
type Requirements = ReadonlyMap<FiledAmendment, FiledAmendment>;

/** Whether the day of assessment decides if an amendment is in force, rather than the date of contract. */
const goesByAssessment = ({ binds, corrects }: FiledAmendment): boolean => binds === "all-ships" || !!corrects;

/** The ids of the drafts that are asked for, and of the drafts that they are stacked on. */
function withDraftsBelow(all: readonly FiledAmendment[], drafts: readonly string[]): string[] {
  const ids = new Set(drafts);
  for (const amendment of all.toReversed())
    if (!amendment.effective && ids.has(amendment.id)) for (const id of declaredBefore(amendment)) ids.add(id);
  return all.flatMap(({ id, effective }) => (!effective && ids.has(id) ? id : []));
}

function byDate(amendment: FiledAmendment, { contractDate, pinned, asOf, adopted, drafts }: Circumstances): Decision {
  const { id, effective } = amendment;
  if (!effective) {
    const binds = drafts.includes(id);
    return {
      binds,
      why: binds ? "a draft, applied on request" : "a draft, which applies to no ship until it has a date",
    };
  }
  if (goesByAssessment(amendment)) {
    const binds = asOf >= effective;
    const ships = amendment.corrects
      ? "issued on"
      : `applies to ${isTransitional(amendment) ? "ships of any age" : "every ship"} from`;
    return { binds, why: `${ships} ${effective}, and the assessment is ${binds ? "as of" : "earlier, as of"} ${asOf}` };
  }
  const day = `${pinned ? "the day asked for" : "the contract"}, ${contractDate}`;
  if (contractDate >= effective) return { binds: true, why: `${day}, is on or after ${effective}` };
  const asked = adopted.includes(id);
  if (asked && asOf >= effective) return { binds: true, why: "adopted early on request" };
  const offer = asked ? `; it cannot be adopted as of ${asOf}` : `; to adopt it early, add early_adoption: ["${id}"]`;
  return { binds: false, why: `${day}, is before ${effective}${amendment.early_adoption ? offer : ""}` };
}

/** A corrigendum applies only with the amendment that it corrects. A corrigendum to the base needs no such test. */
function withCorrected(amendment: FiledAmendment, dated: Decision, timeline: readonly Applicability[]): Decision {
  if (!amendment.corrects) return dated;
  const corrected = timeline.find((each) => each.amendment.id === amendment.corrects);
  if (!corrected) return { ...dated, why: `corrects the base edition; ${dated.why}` };
  const head = `corrects ${corrected.amendment.id}, which`;
  if (corrected.binds) return { ...dated, why: `${head} applies; ${dated.why}` };
  return { binds: false, why: `${head} ${corrected.noValue ? "is undecided" : "does not apply"}` };
}

function withConditions(amendment: FiledAmendment, dated: Decision, { holds, facts }: Fit): Decision {
  const conditions = `it is for ships where ${amendmentConditionText(amendment)}`;
  if (typeof holds !== "boolean") {
    const lack = holds.missing.length > 0 ? `the ship does not give ${holds.missing.join(", ")}` : holds.reason;
    return { binds: false, why: `${conditions}, and ${lack}`, noValue: holds };
  }
  const shown = facts ? `${conditions}, ${holds ? "and" : "but"} ${facts}` : conditions;
  return { binds: holds, why: holds ? `${dated.why}; ${shown}` : shown };
}

/**
 * An amendment that is not in force yet still applies when one that does apply quotes its text. A contract can lie
 * ahead of the day of assessment, and a draft is written for the latest edition.
 */
function aheadOfItsDay(
  amendment: FiledAmendment,
  all: readonly FiledAmendment[],
  given: Circumstances,
): Decision | undefined {
  if (!amendment.effective || amendment.effective <= given.asOf) return undefined;
  const later = all.slice(all.indexOf(amendment) + 1).find((each) => {
    const counts = each.effective ? goesByAssessment(amendment) : !given.pinned;
    return counts && byDate(each, given).binds && buildsOn(each, amendment);
  });
  return later && { binds: true, why: `${later.id} builds on it` };
}

/** The amendments that must apply if this one does. A required corrigendum brings what it corrects. */
function requirementsOf(amendment: FiledAmendment, timeline: readonly Applicability[]): FiledAmendment[] {
  const ids = declaredBefore(amendment);
  return timeline.flatMap((each) => (!each.binds && ids.includes(each.amendment.id) ? each.amendment : []));
}

/** The decisions on the first `count` amendments, given those that later amendments require. */
function timelineOf(
  all: readonly FiledAmendment[],
  count: number,
  given: Circumstances,
  requiredLater: Requirements,
): Applicability[] {
  let timeline: Applicability[] = [];
  for (const [index, amendment] of all.slice(0, count).entries()) {
    const requiredBy = requiredLater.get(amendment);
    const own = byDate(amendment, given);
    const dated = withCorrected(amendment, own.binds ? own : (aheadOfItsDay(amendment, all, given) ?? own), timeline);
    if (!dated.binds && !requiredBy) {
      timeline.push({ amendment, ...dated });
      continue;
    }
    // Its own conditions may read a value that a required amendment adds, so the requirements are settled first.
    const lacking = requirementsOf(amendment, timeline).map((each) => [each, amendment] as const);
    const settled = timeline.flatMap((each) => (each.requiredBy ? [[each.amendment, each.requiredBy] as const] : []));
    const earlier =
      lacking.length > 0
        ? timelineOf(all, index, given, new Map([...requiredLater, ...settled, ...lacking]))
        : timeline;
    let decided: Applicability = { amendment, ...dated };
    if (requiredBy) decided = { amendment, binds: true, why: `${requiredBy.id} applies, and requires it`, requiredBy };
    else if (isTransitional(amendment))
      decided = { amendment, ...withConditions(amendment, dated, given.fit(amendment, applying(earlier))) };
    if (decided.binds) timeline = earlier;
    timeline.push(decided);
  }
  return timeline;
}

/**
 * Decides which amendments apply.
 *
 * @param all - the amendments of a rulebook, in the order in which they are applied
 * @returns one decision for each of them, in the same order
 */
export function decideAmendments(all: readonly FiledAmendment[], circumstances: Circumstances): Applicability[] {
  const given = { ...circumstances, drafts: withDraftsBelow(all, circumstances.drafts) };
  return timelineOf(all, all.length, given, new Map());
}

/** The amendments of a timeline that apply, in order. */
export const applying = (timeline: readonly Applicability[]): FiledAmendment[] =>
  timeline.flatMap(({ amendment, binds }) => (binds ? amendment : []));
