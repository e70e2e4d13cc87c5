import type { Outline, OutlineSection } from "../../../engine/answers/check/index.ts";
import type { Shown, Treatment } from "../../../engine/answers/show/index.ts";
import { formatValue } from "../../../engine/common/index.ts";
import { escapeMarkdown, markdownTable } from "../render/markdown.ts";
import { blocks, groupBy } from "../text/layout.ts";
import { editionHeading } from "./text.ts";

const MEANINGS: Readonly<Record<Treatment, string>> = {
  computed: "gives numbers, or checks them",
  decided: "a condition that the program decides",
  manual: "prose for a person to confirm; the program decides whether it binds",
  definition: "a definition, a scope or guidance, with nothing to check",
  "not-held": "its substance is in a text that is not held",
};

/** Each clause of an edition, and how it is treated. */
export function coverageMarkdown(shown: Shown): string {
  const groups = groupBy(shown.clauses, ({ treatment }) => treatment);
  const totals = Object.entries(MEANINGS).map(([treatment, meaning]) => [
    treatment,
    String(groups.get(treatment)?.length ?? 0),
    meaning,
  ]);
  const rows = shown.clauses.map((clause) => {
    const listed = Object.entries(clause.values ?? {})
      .filter(([, value]) => !value.internal)
      .map(([name]) => name);
    const names = [...new Set([...listed, ...Object.keys(clause.checks ?? {})])];
    return [clause.clause, clause.title, clause.treatment, names.join(", "), clause.refers_to ?? ""];
  });
  return blocks(
    [`# Coverage of ${escapeMarkdown(shown.title)}`],
    [escapeMarkdown(editionHeading(shown))],
    markdownTable([["Treatment", "Clauses", "Meaning"], ...totals], [1]),
    markdownTable([["Clause", "Title", "Treatment", "Values and checks", "Refers to"], ...rows]),
  );
}

function openLine({ status, reason }: Pick<Outline, "status" | "reason">): string[] {
  if (!status) return [];
  return [
    `**${status === "not-applicable" ? "Does not apply to this ship" : "Not yet known whether this applies"}:** ${escapeMarkdown(reason ?? "")}.`,
  ];
}

function sectionBlocks(section: OutlineSection): string[][] {
  const heading = [`${"#".repeat(section.level + 1)} ${escapeMarkdown(section.heading)}`];
  if (section.status === "not-applicable") return [heading, openLine(section)];
  const values = section.values
    .filter(({ status }) => status !== "not-applicable")
    .map(({ title, value, unit, reason, assumed }) => {
      const filled =
        value === undefined
          ? `*to be filled in* (${escapeMarkdown(reason ?? "")})`
          : `**${escapeMarkdown(formatValue(value, unit))}**`;
      return `- ${escapeMarkdown(title)}: ${filled}${assumed ? " (assumed)" : ""}`;
    });
  const guidance = [section.text?.trim(), section.reference && `(${section.reference})`]
    .filter((part) => part)
    .join(" ");
  return [heading, openLine(section), guidance ? [escapeMarkdown(guidance)] : [], values];
}

export function outlinesMarkdown(outlines: readonly Outline[], ship?: string): string {
  return blocks(
    ...outlines.flatMap((outline) => [
      [`# ${escapeMarkdown([outline.title, ship].filter((part) => part).join(": "))}`],
      [`An outline after ${escapeMarkdown(outline.clause)}. The text under each heading says what to write there.`],
      openLine(outline),
      ...outline.sections.flatMap(sectionBlocks),
    ]),
  );
}
