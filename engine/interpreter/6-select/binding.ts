// Whom an amendment binds. Nothing else decides it.

import type { NoValue } from "../../common/no-value.ts";
import type { FiledAmendment } from "../2-validate/rules/amendments.ts";
import { declaredBefore, restsOn } from "../2-validate/rules/order.ts";
import { isTransitional, provisoOf } from "./terms.ts";

export interface Standing {
  amendment: FiledAmendment;
  binds: boolean;
  why: string;
  /** Set when the ship does not say enough to decide it. */
  noValue?: NoValue;
}

/** Whether a ship meets an amendment's `applies` and `when`, and the facts that show it. */
export interface Fit {
  holds: boolean | NoValue;
  facts?: string;
}

export interface Circumstances {
  contractDate: string;
  /** Set when the day is asked for, and is not the ship's own. */
  pinned?: string;
  asOf: string;
  /** The ids of the amendments that are adopted early. */
  adopted: readonly string[];
  /** The ids of the drafts that are tried. */
  drafts: readonly string[];
  /** `earlier` are those before it that bind. */
  fit(amendment: FiledAmendment, earlier: readonly FiledAmendment[]): Fit;
}

type Finding = Omit<Standing, "amendment">;

/** Drafts, with the drafts that they are stacked on. */
function stacked(all: readonly FiledAmendment[], drafts: readonly string[]): string[] {
  const ids = new Set(drafts);
  for (const amendment of all.toReversed())
    if (!amendment.effective && ids.has(amendment.id)) for (const id of declaredBefore(amendment)) ids.add(id);
  return all.flatMap(({ id, effective }) => (!effective && ids.has(id) ? id : []));
}

function byDate(amendment: FiledAmendment, { contractDate, pinned, asOf, adopted, drafts }: Circumstances): Finding {
  const { id, effective } = amendment;
  if (!effective) {
    const binds = drafts.includes(id);
    return { binds, why: binds ? "a draft, applied on request" : "a draft, which binds no ship until it has a date" };
  }
  if (amendment.binds === "all-ships" || amendment.corrects) {
    const binds = asOf >= effective;
    const ships = amendment.corrects
      ? "issued on"
      : `binds ${isTransitional(amendment) ? "ships of any age" : "every ship"} from`;
    return { binds, why: `${ships} ${effective}, and the assessment is ${binds ? "as of" : "earlier, as of"} ${asOf}` };
  }
  const day = `${pinned ? "the day asked for" : "the contract"}, ${contractDate}`;
  if (contractDate >= effective) return { binds: true, why: `${day}, is on or after ${effective}` };
  const asked = adopted.includes(id);
  if (asked && asOf >= effective) return { binds: true, why: "adopted early on request" };
  const offer = asked ? `; it cannot be adopted as of ${asOf}` : `; to adopt it early, add early_adoption: ["${id}"]`;
  return {
    binds: false,
    why: `${day}, is before ${effective}${amendment.early_adoption ? offer : ""}`,
  };
}

function asCorrigendum(
  amendment: FiledAmendment,
  corrected: Standing,
  all: readonly FiledAmendment[],
  given: Circumstances,
): Finding {
  const head = `corrects ${corrected.amendment.id}, which`;
  if (!corrected.binds) return { binds: false, why: `${head} ${corrected.noValue ? "is undecided" : "does not bind"}` };
  const dated = byDate(amendment, given);
  // A contract may lie ahead of the assessment, under a later amendment that quotes the corrected text.
  const heir =
    dated.binds || !amendment.effective
      ? undefined
      : all.find((each) => restsOn(each, amendment) && byDate(each, given).binds);
  return {
    binds: dated.binds || heir !== undefined,
    why: `${head} binds; ${heir ? `${heir.id} builds on it` : dated.why}`,
  };
}

function withProviso(amendment: FiledAmendment, dated: Finding, { holds, facts }: Fit): Finding {
  const proviso = `it is for ships where ${provisoOf(amendment)}`;
  if (typeof holds !== "boolean") {
    const lack = holds.missing.length > 0 ? `the ship does not give ${holds.missing.join(", ")}` : holds.reason;
    return { binds: false, why: `${proviso}, and ${lack}`, noValue: holds };
  }
  const shown = facts ? `${proviso}, ${holds ? "and" : "but"} ${facts}` : proviso;
  return { binds: holds, why: holds ? `${dated.why}; ${shown}` : shown };
}

/** Each amendment of a rulebook, in order, with why it binds or does not. */
export function standings(all: readonly FiledAmendment[], circumstances: Circumstances): Standing[] {
  const given = { ...circumstances, drafts: stacked(all, circumstances.drafts) };
  const timeline: Standing[] = [];
  for (const amendment of all) {
    const corrected = timeline.find((each) => each.amendment.id === amendment.corrects);
    const dated = corrected ? asCorrigendum(amendment, corrected, all, given) : byDate(amendment, given);
    const narrowed = dated.binds && isTransitional(amendment);
    timeline.push({
      amendment,
      ...(narrowed ? withProviso(amendment, dated, given.fit(amendment, binding(timeline))) : dated),
    });
  }
  return timeline;
}

export const binding = (timeline: readonly Standing[]): FiledAmendment[] =>
  timeline.flatMap(({ amendment, binds }) => (binds ? amendment : []));
