// What a report says, apart from any format. Each file of ../writers sets it in one. No text in it is markup.
import type { JSX } from "preact";
import type { Verdict } from "../../../engine/answers/result/index.ts";
import type { Status, Tree } from "../../../engine/interpreter/index.ts";

/** In a redline: what goes, and what comes. */
export type Mark = "old" | "new";

export interface Span {
  /** Beside `math`, it is what a terminal shows in place of the formula. */
  text?: string;
  /** Formulas, each after the sign that joins it to the one before. */
  math?: { tree: Tree; sign?: string }[];
  status?: Status | Verdict;
  /** A utilisation, drawn as a bar before the text. */
  bar?: number;
  /** A `term` stands for a value or an input. */
  style?: "strong" | "term" | "muted" | "code";
  /** Small print on a line of its own. */
  note?: Text;
  mark?: Mark;
  /** The anchor of a section or a row. */
  link?: string;
  /** Colours the table cell that starts with this span: a pale "#rrggbb". */
  fill?: string;
}

export type Text = string | Span | readonly (Text | false | undefined)[];

export interface Row {
  cells: Text[];
  /** The whole row goes or comes. */
  mark?: Mark;
  anchor?: string;
  shaded?: boolean;
  /** It stays on the page of the next row. */
  leads?: boolean;
}

export interface Table {
  type: "table";
  header?: Text[];
  rows: Row[];
  /** Positions of the columns of numbers. */
  right?: readonly number[];
  /** In per cent. Without them, the columns follow their content. */
  widths?: readonly number[];
  /** Boxed cells; small type for many columns; or no rules at all. By default a rule runs under each row. */
  look?: "grid" | "dense" | "plain";
  /** How many rows there are in all, where `rows` may hold only the first. */
  total?: number;
}

/** A table of up to this many rows is kept on one page. */
export const SHORT_TABLE = 8;

export interface Paragraph {
  type: "paragraph";
  text: Text;
  /**
   * A `lead` stays on the page of what follows it, and a verdict is a banner. A `verbatim` line is never wrapped.
   * A `step` is a node of a derivation, at the depth `indent`, and its `working` follows it.
   */
  look?: "lead" | "aside" | "verbatim" | "step" | "working" | Verdict;
  indent?: number;
  /** The whole paragraph goes or comes. */
  mark?: Mark;
}

export interface Picture {
  type: "picture";
  caption: Text;
  /** Each an <svg> with a viewBox, styled by attributes alone. They share the page's width, side by side. */
  drawings: JSX.Element[];
  /** The same in words or numbers, for text and Markdown. */
  instead?: Block[];
}

export interface Section {
  type: "section";
  title: Text;
  blocks: Block[];
  anchor?: string;
  /** Who made the marked changes inside it, and on what day. */
  revision?: { author: string; date?: string };
}

export type Block =
  | Section
  | Paragraph
  | Table
  | Picture
  | { type: "list"; items: Text[]; total?: number }
  /** Short labelled values, in two columns where there is room. */
  | { type: "facts"; facts: [Text, Text][] };

export interface Document {
  /** What kind of document it is: "Change report". */
  kind: string;
  title: string;
  /** At the foot of each page, so that a loose one can be traced. */
  footer: string;
  blocks: Block[];
  /** A command's answer: its first block takes the place of the title, and it is set without spare lines. */
  brief?: boolean;
}

/** The document of a command's answer in the terminal. */
export const briefDocument = (kind: string, blocks: Block[]): Document => ({
  kind,
  title: kind,
  footer: "",
  blocks,
  brief: true,
});

export function spansOf(text: Text | false | undefined): Span[] {
  const spans: Span[] = [];
  const gather = (part: Text | false | undefined): void => {
    if (Array.isArray(part)) part.forEach(gather);
    else if (part) spans.push(typeof part === "string" ? { text: part } : (part as Span));
  };
  gather(text);
  return spans;
}

const spansWith = (text: Text | false | undefined, more: Span): Span[] =>
  spansOf(text).map((span) => ({ ...span, ...more }));

export const strong = (text: Text): Text => spansWith(text, { style: "strong" });
export const muted = (text: Text | false | undefined): Text => spansWith(text, { style: "muted" });
export const note = (text: Text | false | undefined): Text => (text ? { note: text } : "");
export const marked = (text: Text, mark: Mark | undefined): Text => (mark ? spansWith(text, { mark }) : text);
export const formula = (tree: Tree): Span => ({ math: [{ tree }] });
export const symbol = (name: string): Span => formula({ kind: "name", name });

export const joined = (items: readonly Text[], between: string, last = between): Text =>
  items.map((item, index) => [index > 0 && (index === items.length - 1 ? last : between), item]);

export const paragraph = (text: Text, look?: Paragraph["look"]): Block => ({ type: "paragraph", text, look });

// These give nothing when they are empty, so a builder needs no test around them.

export const section = (title: Text, blocks: Block[], more?: Pick<Section, "anchor" | "revision">): Block[] =>
  blocks.length > 0 ? [{ type: "section", title, blocks, ...more }] : [];

export const list = (items: Text[]): Block[] => (items.length > 0 ? [{ type: "list", items }] : []);

export function table(
  header: Text[] | undefined,
  rows: readonly (Text[] | Row)[],
  more?: Pick<Table, "right" | "widths" | "look" | "total">,
): Block[] {
  const full = rows.map((row) => (Array.isArray(row) ? { cells: row } : row));
  return rows.length > 0 ? [{ type: "table", header, rows: full, ...more }] : [];
}

/** A line of links to the sections, which it numbers, and then the sections. */
export function withContents(blocks: readonly Block[]): Block[] {
  const sections = blocks
    .filter((block) => block.type === "section")
    .map((each, index) => ({
      ...each,
      title: [`${index + 1}\u00a0`, each.title],
      anchor: each.anchor ?? `section-${index + 1}`,
    }));
  const links = sections.map(({ title, anchor }, index) => [index > 0 && " · ", spansWith(title, { link: anchor })]);
  return [...(sections.length > 1 ? [paragraph([strong("Contents: "), links])] : []), ...sections];
}

export const present = (...parts: (string | false | undefined)[]): string[] =>
  parts.filter((part): part is string => Boolean(part));
