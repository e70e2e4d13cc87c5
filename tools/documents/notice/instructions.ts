// The body of a notice: under the publication's headings, an instruction for each change and then its marked text.
import type { ChangeEntry, Notice } from "../../comparison/index.ts";
import { isUnder, positionOf, shortNumber } from "../../publication/index.ts";
import { headingOf, redlineBlocks } from "../diff/redline.ts";
import { namesOf, onlyRenumbered } from "../diff/wording.ts";
import {
  type Block,
  labelledText,
  marked,
  muted,
  paragraph,
  type Section,
  spansOf,
  strong,
  type Text,
} from "../render/document.ts";
import { prose } from "../rules-view/phrases.ts";
import { unique } from "../text/words.ts";
import { filled } from "./template.ts";

/** What an instruction calls a clause or table with this number: "Paragraph 8.6.5", or "Table 2.1". */
export function designation({ wording }: Notice, { type }: ChangeEntry, number: string): Text {
  const template =
    type === "table" && !/\bTab/.test(number)
      ? wording.table_in
      : /^\p{L}{2,}/u.test(number)
        ? "{clause}"
        : /-\d|\(\w{1,3}\)/.test(number)
          ? wording.sub_paragraph
          : wording.paragraph;
  return filled(template, { clause: number }) ?? number;
}

function instructionOf(notice: Notice, change: ChangeEntry): Text {
  const { wording, headings } = notice;
  const [number, former] = [change.clause, change.old_clause ?? ""].map((each) => shortNumber(each, headings)) as [
    string,
    string,
  ];
  if (change.kind !== "renumbered")
    return filled(wording[change.kind], { clause: designation(notice, change, number) }) ?? "";
  const template = onlyRenumbered(change) ? wording.renumbered : wording.renumbered_and_amended;
  return filled(template, { former: designation(notice, change, former), clause: number }) ?? "";
}

const hasMarks = (blocks: readonly Block[]): boolean =>
  blocks.some(
    (block) => block.type !== "paragraph" || block.mark || spansOf(labelledText(block)).some(({ mark }) => mark),
  );

function markedText(notice: Notice, change: ChangeEntry): Block[] {
  // A circular only names what it deletes.
  if (onlyRenumbered(change) || (change.kind === "deleted" && notice.form === "circular")) return [];
  const { blocks, isPartial } = redlineBlocks(change, "publisher", { whole: true });
  const heading = headingOf(change, (number) => shortNumber(number, notice.headings), "\u00a0 ");
  // A change that leaves no mark on the printed text is put in words.
  const inWords = hasMarks([paragraph(heading), ...blocks]) ? [] : unique(change.reasons.map(({ reason }) => reason));
  return [
    paragraph(strong(heading), "lead"),
    ...blocks,
    ...inWords.map((reason) => paragraph(marked(prose(reason, namesOf(change)), "new"))),
    ...(isPartial && notice.wording.unchanged ? [paragraph(muted(notice.wording.unchanged))] : []),
  ];
}

/** The changes of a notice under their headings. A circular gives each instruction its number from `numbers`. */
export function instructionBlocks(notice: Notice, numbers: readonly (string | undefined)[] = []): Block[] {
  const outermost: Block[] = [];
  const open: { prefix: string; section: Section }[] = [];
  const add = (...blocks: Block[]): number => (open.at(-1)?.section.blocks ?? outermost).push(...blocks);
  for (const [index, change] of notice.changes.entries()) {
    const above = notice.headings
      .filter(({ prefix }) => isUnder(positionOf(change.clause), prefix))
      .sort((a, b) => a.prefix.length - b.prefix.length);
    // A table or figure whose number names no chapter stays under the headings that are open.
    const staysInPlace =
      change.type === "table" &&
      above.every(({ prefix }, level) => open[level]?.prefix === prefix) &&
      !/\d\.\d+\./.test(change.clause);
    while (!staysInPlace && open.some(({ prefix }, level) => above[level]?.prefix !== prefix)) open.pop();
    for (const { prefix, number, title } of above.slice(open.length)) {
      const section: Section = { type: "section", title: [`${number}\u00a0 `, prose(title)], blocks: [] };
      add(section);
      open.push({ prefix, section });
    }
    add(
      { type: "paragraph", look: "instruction", label: numbers[index], text: instructionOf(notice, change) },
      ...markedText(notice, change),
    );
  }
  return outermost;
}
