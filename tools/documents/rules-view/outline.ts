import type { Outline, OutlineSection } from "../../../engine/answers/check/index.ts";
import { formatValue } from "../../../engine/common/index.ts";
import { inline } from "../writers/markdown.ts";

function openLine({ status, reason }: Pick<Outline, "status" | "reason">): string[] {
  if (!status) return [];
  return [
    `**${status === "not-applicable" ? "Does not apply to this ship" : "Not yet known whether this applies"}:** ${inline(reason ?? "")}.`,
  ];
}

function sectionBlocks(section: OutlineSection): string[][] {
  const heading = [`${"#".repeat(section.level + 1)} ${inline(section.heading)}`];
  if (section.status === "not-applicable") return [heading, openLine(section)];
  const values = section.values
    .filter(({ status }) => status !== "not-applicable")
    .map(({ title, value, unit, reason, assumed }) => {
      const filled =
        value === undefined ? `*to be filled in* (${inline(reason ?? "")})` : `**${inline(formatValue(value, unit))}**`;
      return `- ${inline(title)}: ${filled}${assumed ? " (assumed)" : ""}`;
    });
  const guidance = [section.text?.trim(), section.reference && `(${section.reference})`]
    .filter((part) => part)
    .join(" ");
  return [heading, openLine(section), guidance ? [inline(guidance)] : [], values];
}

export function outlinesMarkdown(outlines: readonly Outline[], ship?: string): string {
  const parts = outlines.flatMap((outline) => [
    [`# ${inline([outline.title, ship].filter((part) => part).join(": "))}`],
    [`An outline after ${inline(outline.clause)}. The text under each heading says what to write there.`],
    openLine(outline),
    ...outline.sections.flatMap(sectionBlocks),
  ]);
  return `${parts
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n")}\n`;
}
