// A document for Word, in named styles that a publisher can replace with its own.
import {
  type FileChild,
  Footer,
  ImageRun,
  type IParagraphOptions,
  type IStylesOptions,
  Packer,
  PageNumber,
  Paragraph,
  SimpleField,
  Tab,
  TextRun,
  Document as WordDocument,
} from "docx";
import { type Block, type Document, linked, marked, type Picture, strong, type Text } from "../render/document.ts";
import { capital } from "../text/words.ts";
import type { Png } from "./pictures.ts";
import { plainText } from "./text.ts";
import { withRows } from "./word-rows.ts";
import { anchored, bookmarkOf, COLOURS, type Context, runsOf, tracked, xmlText } from "./word-runs.ts";
import { TEXT_WIDTH, WASH, wordTable } from "./word-table.ts";

const heading = (size: number, before: number, more?: IParagraphOptions): object => ({
  run: { size, bold: true, color: COLOURS.ink },
  paragraph: { keepNext: true, keepLines: true, spacing: { before, after: 70 }, ...more },
});

const barred = (color: string, fill: string, size: number): IParagraphOptions => ({
  border: { left: { style: "single", size, color, space: 6 } },
  shading: { type: "clear", color: "auto", fill },
  indent: { left: 160 },
  spacing: { before: 100, after: 100 },
});

const centred = (size: number, before: number, after: number, bold = true): object => ({
  run: { size, bold },
  paragraph: { alignment: "center", spacing: { before, after } },
});

const contentsLine = (level: number): object => ({
  run: { bold: level === 0 },
  paragraph: {
    indent: { left: 300 * level },
    spacing: { before: level === 0 ? 100 : 0, after: 20 },
    tabStops: [{ type: "right", position: TEXT_WIDTH, leader: "dot" }],
  },
});

/** The room for the number of a paragraph. */
const HANGING = 420;

const CELL = { spacing: { before: 0, after: 0 } };

/** Sizes are in half points, and distances in twentieths of a point. */
const STYLES: IStylesOptions = {
  default: {
    document: { run: { font: "Arial", size: 19, language: { value: "en-GB" } }, paragraph: { spacing: { after: 70 } } },
    title: heading(34, 0),
    heading1: heading(25, 340, { border: { bottom: { style: "single", size: 10, color: COLOURS.accent, space: 2 } } }),
    heading2: heading(21, 240),
    heading3: heading(19, 160),
    heading4: heading(19, 120),
  },
  paragraphStyles: Object.entries({
    Subtitle: { run: { bold: true, allCaps: true, color: COLOURS.accent, characterSpacing: 12 } },
    Caption: { paragraph: { keepNext: true, spacing: { before: 160 } } },
    Footer: { run: { size: 15, color: COLOURS.muted } },
    Lead: { paragraph: { keepNext: true, keepLines: true } },
    Instruction: { paragraph: { keepNext: true, keepLines: true, spacing: { before: 260, after: 70 } } },
    "Cover Title": centred(40, 1200, 400),
    "Cover Heading": centred(26, 300, 300),
    "Cover Line": centred(21, 120, 120, false),
    "Contents 1": contentsLine(0),
    "Contents 2": contentsLine(1),
    "Contents 3": contentsLine(2),
    Aside: { paragraph: barred("CFD6DE", WASH, 18) },
    Pass: { run: { size: 22 }, paragraph: barred(COLOURS.pass, "EDF7F0", 36) },
    Fail: { run: { size: 22 }, paragraph: barred(COLOURS.fail, "FDEEEC", 36) },
    Incomplete: { run: { size: 22 }, paragraph: barred(COLOURS.open, "FFF5DC", 36) },
    "Table Text": { run: { size: 17 }, paragraph: CELL },
    "Table Heading": { run: { size: 17, bold: true }, paragraph: CELL },
    "Dense Text": { run: { size: 15 }, paragraph: CELL },
    "Dense Heading": { run: { size: 14, bold: true }, paragraph: CELL },
    "After Table": { run: { size: 8 }, paragraph: CELL },
  }).map(([name, style]) => ({ id: name.replace(" ", ""), name, basedOn: "Normal", ...style })),
};

/** `pictures` are the drawings that are not yet placed. */
type Writing = Context & { pictures: Png[]; writtenRows: Uint8Array[] };

/** The width of the text in pixels. */
const PIXELS = Math.floor(TEXT_WIDTH / 15) - 2;

function pictureOf({ caption, drawings }: Picture, { pictures, numberOf }: Writing): Paragraph {
  const width = Math.floor(PIXELS / drawings.length);
  const description = xmlText(plainText(caption));
  const children = pictures.splice(0, drawings.length).map(({ data, ratio }) => {
    const altText = { id: String(numberOf()), name: "Picture", description };
    return new ImageRun({ type: "png", data, transformation: { width, height: width * ratio }, altText });
  });
  return new Paragraph({ children });
}

function childrenOf(block: Block, level: number, context: Writing): FileChild[] {
  const line = (text: Text, options: IParagraphOptions): Paragraph =>
    new Paragraph({ ...options, children: runsOf(text, context) });
  switch (block.type) {
    case "contents":
      return block.entries.map(({ text, link, level }) => {
        const page = [
          new TextRun({ children: [new Tab()] }),
          new SimpleField(`PAGEREF ${bookmarkOf(link, context)} \\h`, " "),
        ];
        const children = [...runsOf(linked(text, link), context), ...page];
        return new Paragraph({ style: `Contents${Math.min(level + 1, 3)}`, children });
      });
    case "page-break":
      return [new Paragraph({ style: "AfterTable", pageBreakBefore: true, keepNext: true })];
    case "section": {
      const inner = { ...context, revision: block.revision ?? context.revision };
      const children = anchored(block.anchor, runsOf(block.title, inner), inner);
      return [
        new Paragraph({ style: `Heading${Math.min(level, 4)}`, outlineLevel: level - 1, children }),
        ...block.blocks.flatMap((each) => childrenOf(each, level + 1, inner)),
      ];
    }
    case "paragraph": {
      const { text, look, indent = 0, mark, label } = block;
      const options = { style: look?.split("-").map(capital).join(""), run: tracked(mark, context) };
      if (!label)
        return [line(marked(text, mark), { ...options, indent: indent ? { left: 300 * indent } : undefined })];
      const [number = [], words = []] = [label, text].map((part) => runsOf(marked(part, mark), context));
      const children = [...number, new TextRun({ children: [new Tab()] }), ...words];
      return [new Paragraph({ ...options, indent: { left: 300 * indent + HANGING, hanging: HANGING }, children })];
    }
    case "list":
      return block.items.map((item) => line(item, { bullet: { level: 0 }, indent: { left: 300, hanging: 220 } }));
    case "facts": {
      const half = Math.ceil(block.facts.length / 2);
      const pair = ([label, value]: [Text, Text] = ["", ""]): Text[] => [label, strong(value)];
      const rows = block.facts
        .slice(0, half)
        .map((fact, index) => ({ cells: [...pair(fact), "", ...pair(block.facts[half + index])] }));
      return childrenOf({ type: "table", rows, right: [1, 4], widths: [34, 15, 2, 34, 15] }, level, context);
    }
    case "table":
      // Word joins tables that touch.
      return [wordTable(block, context, context.writtenRows), new Paragraph({ style: "AfterTable" })];
    case "picture":
      return [line(block.caption, { style: "Caption" }), pictureOf(block, context)];
  }
}

const hasContents = (blocks: readonly Block[]): boolean =>
  blocks.some((block) => block.type === "contents" || (block.type === "section" && hasContents(block.blocks)));

/** A document as the bytes of a .docx file. `pictures` are its drawings, in the order of `drawingsIn`. */
export async function writeWord(
  { kind, title, footer, blocks, issued }: Document,
  pictures: readonly Png[],
): Promise<Uint8Array> {
  const numbers = new Map<string | number, number>();
  const numberOf = (key: string | number = numbers.size): number => {
    if (!numbers.has(key)) numbers.set(key, numbers.size + 1);
    return numbers.get(key) as number;
  };
  const context: Writing = { numberOf, room: 72, issued, pictures: [...pictures], writtenRows: [] };
  const foot = new Paragraph({
    style: "Footer",
    tabStops: [{ type: "right", position: TEXT_WIDTH }],
    children: [
      new TextRun(xmlText(footer)),
      ...[new Tab(), PageNumber.CURRENT, " / ", PageNumber.TOTAL_PAGES].map(
        (each) => new TextRun({ children: [each] }),
      ),
    ],
  });
  const margin = { top: 850, bottom: 1000, left: 906, right: 800, footer: 480 };
  const head = [
    new Paragraph({ style: "Subtitle", text: kind }),
    new Paragraph({ style: "Title", text: xmlText(title) }),
  ];
  const children = [...(issued ? [] : head), ...blocks.flatMap((block) => childrenOf(block, 1, context))];
  const bytes = await Packer.toArrayBuffer(
    new WordDocument({
      title: xmlText(`${kind}: ${title}`),
      creator: "icerules",
      lastModifiedBy: "icerules",
      styles: STYLES,
      // Word fills in the page numbers of a table of contents when it opens the file.
      features: { updateFields: hasContents(blocks) },
      sections: [
        { properties: { page: { margin } }, footers: { default: new Footer({ children: [foot] }) }, children },
      ],
    }),
  );
  return withRows(new Uint8Array(bytes), context.writtenRows);
}
