// Reads what is asked for: a rulebook, a day, drafts, and a ship's early adoptions.

import { isDate } from "../../common/dates.ts";
import { didYouMean, quoted, usageError } from "../../common/problems.ts";
import { loadAmendments } from "../2-validate/rules/amendments.ts";
import type { Rulebook } from "../2-validate/rules/rulebook.ts";
import { type Ship, shipError } from "../2-validate/ship/read.ts";
import type { RuleData } from "./rule-data.ts";

/** Returns `text` if it is a date, and throws a usage error that starts with `what` if not. */
export function dayOf(text: string, what: string): string {
  if (isDate(text)) return text;
  throw usageError("bad-date", `${what} ${quoted(text)} is not a day of the calendar. Write it as YYYY-MM-DD.`);
}

/** Reads "book@YYYY-MM-DD+draft" into its rulebook, day and draft ids. It throws for any that does not exist. */
export function readRules(data: RuleData, rules: unknown): { rulebook: Rulebook; pinned?: string; drafts: string[] } {
  if (typeof rules !== "string")
    throw usageError("usage", `No rulebook is named. Give "rules" as one of: ${data.rulebookIds.join(", ")}.`);
  if (rules.includes(","))
    throw usageError(
      "usage",
      `${quoted(rules)} names several rulebooks, which only check and size take. Name one of them with --rules.`,
    );
  const [head = "", ...drafts] = rules.trim().split("+");
  const [id = "", ...dates] = head.split("@");
  const rulebook = data.rulebook(id.toLowerCase());
  const pinned = dates.length > 0 ? dayOf(dates.join("@"), "The edition's date") : undefined;
  const draftIds = rulebook.amendments.filter((each) => !each.effective).map((each) => each.id);
  for (const draft of drafts.filter((each) => !draftIds.includes(each))) {
    const mend =
      didYouMean(draft, draftIds) || " A draft is an amendment with no effective date; name a dated one by its date.";
    throw usageError("unknown-name", `${rulebook.manifest.id} has no draft ${quoted(draft)}.${mend}`);
  }
  return { rulebook, pinned, drafts };
}

/** Throws if the ship asks to adopt an amendment that cannot be adopted early. */
export function checkAdoptions(data: RuleData, rulebook: Rulebook, ship: Ship): void {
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
      `early_adoption: ${quoted(id)} is not an amendment that can be adopted early. ${mend}`,
    );
  }
}
