// What is included of each rulebook, and which of its amendments apply to a ship.

import { type Correction, correctionsOf } from "../../interpreter/2-validate/rules/lock.ts";
import type { Ship } from "../../interpreter/2-validate/ship/read.ts";
import type { RuleData } from "../../interpreter/6-select/rule-data.ts";
import { type EditionOptions, selectEdition } from "../../interpreter/6-select/select.ts";
import { termsOf } from "../../interpreter/6-select/terms.ts";

export interface Timeline {
  rulebook: string;
  title: string;
  publication: string;
  /** The rulebook that it is derived from. */
  extends?: string;
  held_from: string | null;
  held_to: string;
  /** The rest concerns a ship. */
  contract_date?: string;
  pinned?: string;
  what_if?: string;
  as_of?: string;
  not_held?: string;
  notes: string[];
  corrections: Correction[];
  amendments: {
    id: string;
    title: string;
    effective: string | null;
    scope: "contract" | "all-ships";
    early_adoption: boolean;
    /** Which ships it applies to, in words. */
    terms: string;
    corrects?: string;
    binds?: boolean;
    /** Set when the ship leaves it open: the inputs that would decide it. */
    missing?: readonly string[];
    why?: string;
  }[];
}

/** The editions of each rulebook. With a ship or a date, it also says why each amendment applies or does not. */
export function editions(data: RuleData, options: Partial<EditionOptions> & { ship?: Ship } = {}): Timeline[] {
  const { ship, asOf } = options;
  return (options.rules === undefined ? data.rulebookIds : [options.rules]).map((rules) => {
    const { rulebook, timeline, contractDate, notIncluded, notes, ...selection } = selectEdition(
      data,
      { rules, asOf },
      ship,
    );
    const { id, title, publication, held_from = null, held_to } = rulebook.manifest;
    const dated = ship !== undefined || asOf !== undefined || rules.includes("@");
    return {
      rulebook: id,
      title,
      publication,
      extends: rulebook.manifest.extends,
      held_from,
      held_to,
      ...(dated && {
        contract_date: selection.ownDate ?? contractDate,
        pinned: selection.pinned,
        what_if: selection.whatIf,
        as_of: selection.asOf,
        not_held: notIncluded,
      }),
      notes: notes.filter((note) => !rulebook.amendments.some((each) => each.notes?.includes(note))),
      corrections: correctionsOf(data.source, rulebook, rulebook.amendments),
      amendments: timeline.map(({ amendment, binds, why, noValue }) => ({
        id: amendment.id,
        title: amendment.title,
        effective: amendment.effective ?? null,
        scope: amendment.binds ?? "contract",
        early_adoption: amendment.early_adoption ?? false,
        terms: termsOf(amendment),
        corrects: amendment.corrects,
        ...(dated && { binds, why, missing: noValue?.missing }),
      })),
    };
  });
}
