// How rule data reads in prose, for the terminal and for pages alike.
import type { HistoryEntry } from "../../../engine/answers/show/index.ts";
import { type Body, type Conditions, isRecord } from "../../../engine/common/index.ts";

const TESTS: Readonly<Record<string, string>> = {
  not: "is not",
  has: "includes",
  at_least: "≥",
  at_most: "≤",
  above: ">",
  below: "<",
};

export function conditionsText(conditions: Conditions): string {
  const either = (value: unknown): string => [value].flat().join(" or ");
  const parts = Object.entries(conditions).flatMap(([fact, wanted]) => {
    if (fact === "all") return (wanted as Conditions[]).map(conditionsText);
    if (fact === "any") return `(${(wanted as Conditions[]).map(conditionsText).join(", or ")})`;
    if (isRecord(wanted))
      return Object.entries(wanted).map(([test, value]) => `${fact} ${TESTS[test]} ${either(value)}`);
    return typeof wanted === "boolean" ? `${wanted ? "" : "not "}${fact}` : `${fact} is ${either(wanted)}`;
  });
  return parts.join(" and ");
}

/** A body that is a status, in words; undefined for a formula. */
export function statusText({ not_applicable, refer, fail, not_held, stand_in }: Body): string | undefined {
  if (not_held) return `not held: ${not_held}${stand_in ? ` (${stand_in} stands in)` : ""}`;
  return (
    (not_applicable && `not applicable: ${not_applicable}`) ||
    (refer && `left to the society: ${refer}`) ||
    (fail && `fails: ${fail}`) ||
    undefined
  );
}

export function historyText({ kind, was, title, effective, reason, transcription, inferred }: HistoryEntry): string {
  const note = transcription ? ` Transcription note: ${transcription}` : "";
  if (!reason) return `${effective ?? "Draft"}, ${title}.${note}`;
  const what = kind === "renumbered" ? `renumbered from ${was}` : kind;
  return `${effective ?? "Draft"}, ${title}: ${what}${inferred ? " (inferred)" : ""}. ${reason}${note}`;
}
