// The largest rise or fall of a result, in one phrase.
import type { Assessment, Consequence, Peak } from "../../comparison/index.ts";
import type { Text } from "../render/document.ts";
import { prose } from "../rules-view/phrases.ts";
import { axesOf, nameOf, overallWhere, signed, whereText } from "./wording.ts";

/** More choices than this are not listed in a phrase. */
const MOST_CHOICES = 3;

/** The rows in which a result rises, or with a negative `direction`, falls. */
export const rowsGoing = (rows: readonly Consequence[], direction: number): Consequence[] =>
  rows.filter((row) => (direction > 0 ? row.greatest_percent > 0 : row.least_percent < 0));

/** The ships and members that some rows cover, briefly: "icebreakers". Empty if nothing short sets them apart. */
export function briefScope(assessment: Assessment, rows: readonly Consequence[]): string {
  const axes = axesOf(assessment, rows[0] as Consequence);
  const narrowing = Object.entries(overallWhere(axes, rows)).filter(([name, chosen]) => {
    const { choices = [], ordered } = axes.find(({ input }) => input === name) ?? {};
    return chosen.length < choices.length && (ordered || chosen.length <= MOST_CHOICES);
  });
  return narrowing.length > 0 ? whereText(axes, { where: Object.fromEntries(narrowing) }) : "";
}

/** "up to 46%" */
export const upTo = (percent: number): string => `up to ${signed(percent).slice(1)}%`;

/** "Required thickness rises by up to 46% for icebreakers" */
export function peakText(assessment: Assessment, consequences: readonly Consequence[], peak: Peak): Text {
  const own = consequences.filter((row) =>
    (["space", "kind", "name", "subject"] as const).every((key) => row[key] === peak[key]),
  );
  const rows = rowsGoing(own, peak.percent);
  const scope = rows.length > 0 && briefScope(assessment, rows);
  return [
    prose(nameOf(peak)),
    peak.kind === "required" && ",",
    ` ${peak.percent > 0 ? "rises" : "falls"} by ${upTo(peak.percent)}`,
    scope && ` for ${scope}`,
  ];
}
