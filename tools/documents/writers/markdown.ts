// A document as GitHub's Markdown.
import {
  type Block,
  type Document,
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

function spanMarkdown({ style, mark, math, note, ...span }: Span): string {
  if (note) return ` (${inline(note)})`;
  const tex = math && present(...math.flatMap(({ sign, tree }) => [sign && texOfSign(sign), texOf(tree)])).join(" ");
  // This form of inline TeX is a code span wherever it is not typeset, and so is never markup.
  const bare = tex ? `$\`${tex.replaceAll("|", "¦")}\`$` : escaped(plainText(span).replace(/[\s\p{Cc}]+/gu, " "));
  return bare.replace(/\S(.*\S)?/, (words) => {
    const stars = tex ? "" : style === "strong" || span.status === "fail" ? "**" : style === "term" ? "*" : "";
    const styled = stars + words + stars;
    return !mark ? styled : mark === "old" ? `<del>${styled}</del>` : `<ins>${styled}</ins>`;
  });
}

export const inline = (text: Text): string =>
  spansOf(text)
    .map(spanMarkdown)
    .join("")
    .trim()
    .replace(/^[-+=](?![\d.])/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");

function tableLines({ header, rows, right = [] }: Table): string[] {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const head = header ?? rows[0]?.cells.map(() => "") ?? [];
  return [
    line(head.map(inline)),
    line(head.map((_, column) => (right.includes(column) ? "--:" : "---"))),
    ...rows.map(({ cells, mark }) => line(cells.map((cell) => inline(marked(cell, mark))))),
  ];
}

function partsOf(block: Block, level: number): string[][] {
  const inner = (blocks: Block[]): string[][] => blocks.flatMap((each) => partsOf(each, level + 1));
  switch (block.type) {
    case "section":
      return [[`${"#".repeat(Math.min(level, 6))} ${inline(block.title)}`], ...inner(block.blocks)];
    case "paragraph":
      return [[(block.look === "aside" ? "> " : "") + inline(marked(block.text, block.mark))]];
    case "list":
      return [block.items.map((item) => `- ${inline(item)}`)];
    case "facts":
      return [block.facts.map(([label, value]) => `- ${inline([label, ": ", strong(value)])}`)];
    case "table":
      return [tableLines(block)];
    case "picture":
      // Markdown has no safe way to hold a drawing.
      return block.instead ? [[inline(block.caption)], ...inner(block.instead)] : [];
  }
}

export const writeMarkdown = ({ kind, title, blocks }: Document): string => {
  const parts = [[`# ${inline(present(kind, title).join(": "))}`], ...blocks.flatMap((block) => partsOf(block, 2))];
  return `${parts.map((lines) => lines.join("\n")).join("\n\n")}\n`;
};
