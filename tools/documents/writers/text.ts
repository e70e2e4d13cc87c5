// A document for a terminal.
import { printTree, type Tree } from "../../../engine/interpreter/index.ts";
import { STATUS_LABELS } from "../render/badge.tsx";
import { type Block, type Document, present, type Span, spansOf, type Table, type Text } from "../render/document.ts";
import { table, wrap } from "../text/layout.ts";

function spoken(tree: Tree): Tree {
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

/** The words alone, with [-what goes-] and {+what comes+}. */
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

function tableLines({ header, rows, right = [] }: Table, width: number, indent: string): string[] {
  const all = [...(header ? [{ cells: header, mark: undefined }] : []), ...rows];
  const texts = all.map(({ cells }) => cells.map(plainText));
  const isMarked = rows.some(({ mark }) => mark);
  const lines = (columns: number[]): string[] =>
    table(
      texts.map((cells, row) => {
        const mark = all[row]?.mark;
        return [...(isMarked ? [mark ? SIGNS[mark] : ""] : []), ...columns.map((column) => cells[column] ?? "")];
      }),
      { width, indent, right: columns.flatMap((column, at) => (right.includes(column) ? at + Number(isMarked) : [])) },
    );
  const [first = 0, ...others] = (texts[0] ?? []).keys();
  const whole = lines([first, ...others]);
  const most = Math.max(1, Math.floor(width / COLUMN) - 4);
  if (others.length <= most || whole.every(({ length }) => length <= width)) return whole;
  return Array.from({ length: Math.ceil(others.length / most) }, (_, part) => [
    ...(part > 0 ? [""] : []),
    ...lines([first, ...others.slice(part * most, (part + 1) * most)]),
  ]).flat();
}

/** `level` counts the sections around the blocks. The deeper they lie, the closer they are set. */
function linesOf(blocks: readonly Block[], width: number, level: number): string[] {
  const indent = "  ".repeat(level);
  const own = (block: Block): string[] => {
    switch (block.type) {
      case "section": {
        const title = wrap(plainText(block.title), width, indent, `${indent}    `);
        const rule = level === 0 ? ["=".repeat(Math.max(...title.map(({ length }) => length)))] : [];
        return [...title, ...rule, ...linesOf(block.blocks, width, level + 1)];
      }
      case "paragraph": {
        const first = indent + "  ".repeat(block.indent ?? 0) + (block.mark ? `${SIGNS[block.mark]} ` : "");
        return wrap(
          plainText(block.text),
          width,
          first,
          block.indent === undefined ? indent : " ".repeat(first.length + 2),
        );
      }
      case "list":
        return block.items.flatMap((item) => wrap(plainText(item), width, `${indent}- `));
      case "facts":
        return tableLines({ type: "table", rows: block.facts.map((cells) => ({ cells })) }, width, indent);
      case "table":
        return tableLines(block, width, indent);
      case "picture":
        return block.instead
          ? [...wrap(plainText(block.caption), width, indent), ...linesOf(block.instead, width, level)]
          : [];
    }
  };
  const parts = blocks.map((block) => ({ block, lines: own(block) })).filter(({ lines }) => lines.length > 0);
  return parts.flatMap(({ block, lines }, index) => {
    const before = parts[index - 1]?.block;
    const close = block.type === "paragraph" && before?.type === "paragraph";
    return before && level < 2 && !close ? ["", ...lines] : lines;
  });
}

export function writeText({ title, blocks }: Document, width: number): string {
  return `${[...wrap(plainText(title), width), "", ...linesOf(blocks, width, 0)].join("\n")}\n`;
}
