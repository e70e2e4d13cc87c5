// A document as GitHub's Markdown.
import {
  type Block,
  type Document,
  labelledText,
  linked,
  marked,
  present,
  type Span,
  spansOf,
  strong,
  type Table,
  type Text,
} from "../render/document.ts";
import { texOf, texOfSign } from "../render/tex.ts";
import { plainText } from "./text.ts";

/** Text that stays text on one line of Markdown: in a paragraph, a heading, a list item or a table's cell. */
function escaped(text: string): string {
  return (
    text
      // An underscore inside a word is never emphasis, and names read better without the backslash.
      .replace(/[\\`*[\]<>|~$&#@]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&")
      .replace(/:(?=\/\/)|(?<=www)\./gi, "\\$&")
  );
}

/** The name in the Markdown of each section that a link leads to, by the section's anchor. */
type Targets = ReadonlyMap<string, string>;

function spanMarkdown({ style, mark, math, note, link, ...span }: Span, targets?: Targets): string {
  if (note) return ` (${inline(note, targets)})`;
  const target = link && targets?.get(link);
  const tex = math && present(...math.flatMap(({ sign, tree }) => [sign && texOfSign(sign), texOf(tree)])).join(" ");
  // This form of inline TeX is a code span wherever it is not typeset, and so is never markup.
  const bare = tex ? `$\`${tex.replaceAll("|", "¦")}\`$` : escaped(plainText(span).replace(/[\s\p{Cc}]+/gu, " "));
  return bare.replace(/\S(.*\S)?/, (words) => {
    const stars = tex ? "" : style === "strong" || span.status === "fail" ? "**" : style === "term" ? "*" : "";
    const styled = stars + (target ? `[${words}](#${target})` : words) + stars;
    return !mark ? styled : mark === "old" ? `<del>${styled}</del>` : `<ins>${styled}</ins>`;
  });
}

/** A text as one line of Markdown. Links are kept only if they lead to one of the `targets`. */
export const inline = (text: Text, targets?: Targets): string =>
  spansOf(text)
    .map((span) => spanMarkdown(span, targets))
    .join("")
    .trim()
    .replace(/^[-+=](?![\d.])/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");

function tableLines({ header, rows, right = [] }: Table, targets: Targets): string[] {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const head = header ?? rows[0]?.cells.map(() => "") ?? [];
  return [
    line(head.map((cell) => inline(cell))),
    line(head.map((_, column) => (right.includes(column) ? "--:" : "---"))),
    ...rows.map(({ cells, mark }) => line(cells.map((cell) => inline(marked(cell, mark), targets)))),
  ];
}

const STARTS: Readonly<Record<string, string>> = { aside: "> ", "cover-title": "# " };

function partsOf(block: Block, level: number, targets: Targets): string[][] {
  const inner = (blocks: Block[]): string[][] => blocks.flatMap((each) => partsOf(each, level + 1, targets));
  switch (block.type) {
    case "contents":
      return [
        block.entries.map(({ text, link, level }) => `${"  ".repeat(level)}- ${inline(linked(text, link), targets)}`),
      ];
    case "page-break":
      return [["---"]];
    case "section": {
      const target = block.anchor && targets.get(block.anchor);
      const heading = `${"#".repeat(Math.min(level, 6))} ${inline(block.title)}`;
      return [...(target ? [[`<a id="${target}"></a>`]] : []), [heading], ...inner(block.blocks)];
    }
    case "paragraph": {
      const { look = "", label, indent = 0, mark } = block;
      const text = marked(labelledText(block), mark);
      const start = STARTS[look] ?? (label ? "&emsp;".repeat(indent) : "");
      return [[start + inline(look === "cover-heading" ? strong(text) : text, targets)]];
    }
    case "list":
      return [block.items.map((item) => `- ${inline(item, targets)}`)];
    case "facts":
      return [block.facts.map(([label, value]) => `- ${inline([label, ": ", strong(value)])}`)];
    case "table":
      return [tableLines(block, targets)];
    case "picture":
      // Markdown has no safe way to hold a drawing.
      return block.instead ? [[inline(block.caption)], ...inner(block.instead)] : [];
  }
}

const anchorsIn = (blocks: readonly Block[]): string[] =>
  blocks.flatMap((block) => (block.type === "section" ? [...present(block.anchor), ...anchorsIn(block.blocks)] : []));

/** A document as Markdown. Only an issued document has links, since their targets clutter the plain text. */
export const writeMarkdown = ({ kind, title, blocks, issued }: Document): string => {
  const targets = new Map(issued ? anchorsIn(blocks).map((anchor, index) => [anchor, `s${index + 1}`]) : []);
  const heading = issued ? [] : [[`# ${inline(present(kind, title).join(": "))}`]];
  const parts = [...heading, ...blocks.flatMap((block) => partsOf(block, 2, targets))];
  return `${parts.map((lines) => lines.join("\n")).join("\n\n")}\n`;
};
