// A document for a terminal.
import { printTree, type Tree } from "../../../engine/interpreter/index.ts";
import { STATUS_LABELS } from "../render/badge.tsx";
import { digitsOf } from "../render/digits.ts";
import {
  type Block,
  type Document,
  type Paragraph,
  present,
  type Span,
  spansOf,
  type Table,
  type Text,
} from "../render/document.ts";
import { printable } from "../text/words.ts";
import { columns, wrap } from "./columns.ts";
import { fitted } from "./one-screen.ts";

/** The tree with words in place of "? :", and with each number as it was written. */
function spoken(tree: Tree): Tree {
  if (tree.kind === "literal" && digitsOf(tree) !== String(tree.value)) return { kind: "name", name: digitsOf(tree) };
  if (!("args" in tree)) return tree;
  if (tree.kind === "operator" && tree.operator === "if") {
    const [test, yes, no] = tree.args.map((arg) => printTree(spoken(arg)));
    return { kind: "name", name: `(${yes} if ${test}, else ${no})` };
  }
  return {
    ...tree,
    args: tree.args.map(spoken),
    ...(tree.kind === "call" && { name: tree.name.replaceAll("_", " ") }),
  };
}

function wordsOf({ text, math, status, note }: Span): string {
  if (note) return ` (${plainText(note)})`;
  if (status) return status === "fail" ? "FAIL" : STATUS_LABELS[status].words;
  return text ?? present(...(math ?? []).flatMap(({ sign, tree }) => [sign, printTree(spoken(tree))])).join(" ");
}

/** A text as a plain string, with marks written as [-deleted-] and {+inserted+}. */
export function plainText(text: Text): string {
  return spansOf(text)
    .map((span, index, spans) => {
      const [open, close] = span.mark === "old" ? ["[-", "-]"] : ["{+", "+}"];
      const edge = (step: number, sign: string): string =>
        !span.mark || spans[index + step]?.mark === span.mark ? "" : sign;
      return edge(-1, open) + wordsOf(span) + edge(1, close);
    })
    .join("")
    .replaceAll("\u00a0", " ");
}

const SIGNS = { old: "-", new: "+" };

/** A column is given about this many characters at least; more columns go to a further table. */
const COLUMN = 10;

/** The length of the line that stands for a page break. */
const RULE = 72;

/** Deep derivations stop indenting here, so that they still fit. */
const DEEPEST_STEP = 14;

interface Page {
  width: number;
  brief?: boolean;
  issued?: boolean;
}

function tableLines({ header, rows, right = [] }: Table, width: number, indent: string): string[] {
  const all = [...(header ? [{ cells: header, mark: undefined }] : []), ...rows];
  const texts = all.map(({ cells }) => cells.map(plainText));
  const isCode = (cell: Text | undefined): boolean => spansOf(cell)[0]?.style === "code";
  const isMarked = rows.some(({ mark }) => mark);
  const lines = (shown: number[]): string[] =>
    columns(
      texts.map((cells, row) => {
        const mark = all[row]?.mark;
        return [...(isMarked ? [mark ? SIGNS[mark] : ""] : []), ...shown.map((column) => cells[column] ?? "")];
      }),
      {
        width,
        indent,
        right: shown.flatMap((column, at) => (right.includes(column) ? at + Number(isMarked) : [])),
        unbroken: shown.flatMap((column, at) => (isCode(rows[0]?.cells[column]) ? at + Number(isMarked) : [])),
      },
    );
  const [first = 0, ...others] = (texts[0] ?? []).keys();
  const whole = lines([first, ...others]);
  const fits = (each: string[]): boolean => each.every(({ length }) => length <= width);
  const inParts = (size: number): string[] =>
    Array.from({ length: Math.ceil(others.length / size) }, (_, part) => [
      ...(part > 0 ? [""] : []),
      ...lines([first, ...others.slice(part * size, (part + 1) * size)]),
    ]).flat();
  if (fits(whole) || others.length < 2) return whole;
  let size = Math.min(others.length, Math.max(1, Math.floor(width / COLUMN) - 4));
  // Columns of numbers cannot wrap, so fewer of them may have to stand side by side.
  while (size > 1 && others.every((column) => right.includes(column)) && !fits(inParts(size))) size -= 1;
  return inParts(size);
}

function paragraphLines(block: Paragraph, width: number, indent: string): string[] {
  const { text, look, indent: depth, mark, label } = block;
  const words = plainText(text);
  if (look === "verbatim") return [indent + "  ".repeat(depth ?? 0) + printable(words)];
  if (look === "step" || look === "working") {
    const stem = indent + "│ ".repeat(Math.min(depth ?? 0, DEEPEST_STEP));
    return look === "step"
      ? wrap(words, width, stem, `${stem}    `)
      : wrap(words, width, `${stem}│   `, `${stem}│     `);
  }
  const first = indent + "  ".repeat(depth ?? 0) + (mark ? `${SIGNS[mark]} ` : "");
  if (label) return wrap(words, width, `${first}${plainText(label)} `);
  return wrap(words, width, first, depth === undefined ? indent : " ".repeat(first.length + 2));
}

function labelledLines(facts: readonly [Text, Text][], width: number, indent: string): string[] {
  const labels = facts.map(([label]) => `${plainText(label)}: `);
  const widest = Math.max(...labels.map(({ length }) => length));
  return facts.flatMap(([, value], index) => wrap(plainText(value), width, indent + labels[index]?.padEnd(widest)));
}

const moreLine = (shown: number, total: number | undefined, indent: string): string[] =>
  total !== undefined && total > shown ? [`${indent}… and ${total - shown} more, which --all lists.`] : [];

/** `level` counts the sections around the block. */
function blockLines(block: Block, page: Page, level: number): string[] {
  const { width, brief } = page;
  const indent = "  ".repeat(level);
  switch (block.type) {
    case "contents":
      return block.entries.flatMap((entry) => wrap(plainText(entry.text), width, indent + "  ".repeat(entry.level)));
    case "page-break":
      return ["-".repeat(Math.min(width, RULE))];
    case "section": {
      const title = wrap(plainText(block.title), width, indent, `${indent}    `);
      const rule = level === 0 && !brief ? ["=".repeat(Math.max(...title.map(({ length }) => length)))] : [];
      return [...title, ...rule, ...linesOf(block.blocks, page, level + 1)];
    }
    case "paragraph":
      return paragraphLines(block, width, indent);
    case "list":
      return [
        ...block.items.flatMap((item) => wrap(plainText(item), width, `${indent}- `)),
        ...moreLine(block.items.length, block.total, indent),
      ];
    case "facts":
      return brief
        ? labelledLines(block.facts, width, indent)
        : tableLines({ type: "table", rows: block.facts.map((cells) => ({ cells })) }, width, indent);
    case "table": {
      const inset = brief ? indent || "  " : indent;
      return [...tableLines(block, width, inset), ...moreLine(block.rows.length, block.total, inset)];
    }
    case "picture":
      return block.instead
        ? [...wrap(plainText(block.caption), width, indent), ...linesOf(block.instead, page, level)]
        : [];
  }
}

/** In a brief document, a paragraph with an indent goes on from the one before, unless it starts a derivation. */
const continues = (block: Block): boolean =>
  block.type === "paragraph" && block.indent !== undefined && !(block.look === "step" && block.indent === 0);

/** Whether a blank line parts two blocks. The deeper they lie, the closer they are set. */
function standApart(before: Block, block: Block, { brief, issued }: Page, level: number): boolean {
  if (issued && (block.type !== "paragraph" || block.look === "instruction" || before.type !== "paragraph"))
    return true;
  if (before.type !== "paragraph") return level < (brief ? 1 : 2);
  if (!brief) return level < 2 && block.type !== "paragraph";
  return level === 0 && block.type !== "facts" && !continues(block);
}

function linesOf(blocks: readonly Block[], page: Page, level: number): string[] {
  const parts = blocks
    .map((block) => ({ block, lines: blockLines(block, page, level) }))
    .filter(({ lines }) => lines.length > 0);
  return parts.flatMap(({ block, lines }, index) => {
    const before = parts[index - 1]?.block;
    return before && standApart(before, block, page, level) ? ["", ...lines] : lines;
  });
}

/** The document as plain text, wrapped to `width` characters. */
export function writeText(document: Document, width: number): string {
  const { title, brief, issued } = document;
  const blocks = fitted(document, (some) => linesOf(some, { width, brief, issued }, 0).length);
  const heading = brief || issued ? [] : [...wrap(plainText(title), width), ""];
  return `${[...heading, ...linesOf(blocks, { width, brief, issued }, 0)].join("\n")}\n`;
}
