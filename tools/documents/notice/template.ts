// Fills in the publisher's wording.
import type { Notice } from "../../comparison/index.ts";
import type { TemplateLine } from "../../publication/index.ts";
import { conditionsOf } from "../diff/terms.ts";
import { type Block, paragraph, type Text } from "../render/document.ts";
import { paragraphsOf } from "../rules-view/paragraphs.ts";
import { withDays } from "../rules-view/wording.ts";

/** What stands for each placeholder. */
export type Values = Readonly<Record<string, Text | undefined>>;

const LOOKS = { title: "cover-title", heading: "cover-heading", centred: "cover-line" } as const;

/** The values of the placeholders that are the same throughout a notice. */
export function valuesOf({ publisher, publication, part, amendment, corrected, wording }: Notice): Values {
  const { title, effective, cover = {} } = amendment;
  const dated = (date: string | undefined): string | undefined => date && withDays(date);
  return {
    ...cover,
    publisher,
    publication,
    part,
    title,
    corrected,
    number: cover.number ?? amendment.publication,
    adopted: dated(cover.adopted),
    approved: dated(cover.approved),
    issued: dated(cover.issued),
    effective: dated(effective) ?? wording.no_date,
    conditions: conditionsOf(amendment),
  };
}

/** A template with its placeholders filled in. Undefined if it is empty, or if one of them has no value. */
export function filled(template: string, values: Values): Text | undefined {
  const parts = template.split(/\{(\w+)\}/).map((part, index) => (index % 2 === 0 ? part : values[part]));
  return template === "" || parts.includes(undefined) ? undefined : parts;
}

/** The lines of a cover or a letter. Labelled lines that follow each other are the rows of one table. */
export function passageBlocks(lines: readonly TemplateLine[], values: Values): Block[] {
  const blocks: Block[] = [];
  for (const line of lines) {
    const {
      text: template,
      style,
      label,
    } = typeof line === "string" ? { text: line, style: undefined, label: undefined } : line;
    const [text, last] = [filled(template, values), blocks.at(-1)];
    if (text === undefined) continue;
    if (style) blocks.push(paragraph(text, LOOKS[style]));
    else if (!label)
      for (const each of paragraphsOf(template))
        blocks.push({
          type: "paragraph",
          label: each.label,
          indent: each.depth,
          text: filled(each.text, values) ?? "",
        });
    else if (last?.type === "table") last.rows.push({ cells: [label, text] });
    else blocks.push({ type: "table", rows: [{ cells: [label, text] }], widths: [28, 72] });
  }
  return blocks;
}
