// The outline of a ship's operational manual, with the ship's own values filled in.
import type { Outline, OutlineSection } from "../../../engine/answers/check/index.ts";
import { formatValue } from "../../../engine/common/index.ts";
import { type Block, type Document, list, paragraph, present, strong, type Text } from "../render/document.ts";

function statusBlocks({ status, reason = "" }: Pick<Outline, "status" | "reason">): Block[] {
  if (!status) return [];
  const label = status === "not-applicable" ? "Does not apply to this ship:" : "Not yet known whether this applies:";
  return [paragraph([strong(label), ` ${reason}.`])];
}

function valueLine({ title, value, unit, reason = "", assumed }: OutlineSection["values"][number]): Text {
  const filled: Text =
    value === undefined
      ? [{ text: "to be filled in", style: "term" }, ` (${reason})`]
      : strong(formatValue(value, unit));
  return [`${title}: `, filled, assumed && " (assumed)"];
}

function contentOf(section: OutlineSection): Block[] {
  if (section.status === "not-applicable") return statusBlocks(section);
  const guidance = present(section.text?.trim(), section.reference && `(${section.reference})`).join(" ");
  return [
    ...statusBlocks(section),
    ...(guidance ? [paragraph(guidance)] : []),
    ...list(section.values.filter(({ status }) => status !== "not-applicable").map(valueLine)),
  ];
}

/** The sections come as a flat list with levels. A heading with nothing under it stays, since the user writes there. */
function nested(sections: readonly OutlineSection[]): Block[] {
  const top: Block[] = [];
  const parents: { level: number; blocks: Block[] }[] = [];
  for (const section of sections) {
    while ((parents.at(-1)?.level ?? 0) >= section.level && parents.length > 0) parents.pop();
    const blocks = contentOf(section);
    (parents.at(-1)?.blocks ?? top).push({ type: "section", title: section.heading, blocks });
    parents.push({ level: section.level, blocks });
  }
  return top;
}

/** Takes the outlines that the rules ask for and the name of the ship, and returns them as one document. */
export const outlineDocument = (outlines: readonly Outline[], ship?: string): Document => ({
  kind: "Outline of the manual",
  title: ship ?? "Unnamed ship",
  footer: ship ?? "",
  // The ship's operator issues the manual, so each outline starts with its own title.
  issued: true,
  blocks: outlines.flatMap((outline) => [
    paragraph(present(outline.title, ship).join(": "), "cover-title"),
    paragraph(`An outline after ${outline.clause}. The text under each heading says what to write there.`),
    ...statusBlocks(outline),
    ...nested(outline.sections),
  ]),
});
