// The document model: what a document says, independent of its format. Each file of ../writers turns it into one
// format. All text in it is plain text, never markup.
import type { JSX } from "preact";
import type { Verdict } from "../../../engine/answers/result/index.ts";
import type { Status, Tree } from "../../../engine/interpreter/index.ts";

/** Marks deleted ("old") or inserted ("new") text. */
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
  /** The whole row is deleted or inserted. */
  mark?: Mark;
  anchor?: string;
  shaded?: boolean;
  /** It stays on the page of the next row. */
  leads?: boolean;
  /** Its first cell runs across the whole table. The others are empty. */
  spans?: boolean;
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

/** The centred lines of a cover, from the largest type to the smallest. */
export type CoverLook = "cover-title" | "cover-heading" | "cover-line";

export interface Paragraph {
  type: "paragraph";
  text: Text;
  /**
   * A `lead` stays on the page of what follows it, and a verdict is a banner. A `verbatim` line is never wrapped.
   * A `step` is a node of a derivation, at the depth `indent`, and its `working` follows it.
   * An `instruction` introduces a change in an amendment notice.
   */
  look?: "lead" | "aside" | "verbatim" | "step" | "working" | "instruction" | CoverLook | Verdict;
  indent?: number;
  /** The number or letter of the paragraph, such as "(a)". It hangs in the margin. */
  label?: Text;
  /** The whole paragraph is deleted or inserted. */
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

/** A line of a table of contents. `level` counts from 0. Word adds the page number. */
export interface ContentsEntry {
  text: Text;
  link: string;
  level: number;
}

export type Block =
  | { type: "contents"; entries: ContentsEntry[] }
  | { type: "page-break" }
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
  /** As text, it is shortened to this many lines. Only lists and tables that have a `total` give up entries. */
  mostLines?: number;
  /**
   * A publisher issues it under its own name. Its blocks start with its own cover, so `kind` and `title` are not
   * printed. In Word, its marks are struck and underlined type, and not tracked changes that a reader could accept.
   */
  issued?: boolean;
}

/** The document of a command's answer in the terminal. */
export const briefDocument = (kind: string, blocks: Block[]): Document => ({
  kind,
  title: kind,
  footer: "",
  blocks,
  brief: true,
});

/** Flattens a text into its spans, and drops the empty parts. */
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

/** The text in bold. */
export const strong = (text: Text): Text => spansWith(text, { style: "strong" });
/** The text in grey. */
export const muted = (text: Text | false | undefined): Text => spansWith(text, { style: "muted" });
/** The text as small print on a line of its own, or nothing if it is empty. */
export const note = (text: Text | false | undefined): Text => (text ? { note: text } : "");
/** The text marked as deleted or inserted. Without a mark it is returned unchanged. */
export const marked = (text: Text, mark: Mark | undefined): Text => (mark ? spansWith(text, { mark }) : text);
/** The text as a link to an anchor. Without an anchor it is returned unchanged. */
export const linked = (text: Text, link: string | undefined): Text => (link ? spansWith(text, { link }) : text);
/** A typeset formula. */
export const formula = (tree: Tree): Span => ({ math: [{ tree }] });
/** A typeset symbol, such as "t_net". */
export const symbol = (name: string): Span => formula({ kind: "name", name });

/** The items with `between` between them, and `last` before the last one. */
export const joined = (items: readonly Text[], between: string, last = between): Text =>
  items.map((item, index) => [index > 0 && (index === items.length - 1 ? last : between), item]);

/** A paragraph block. */
export const paragraph = (text: Text, look?: Paragraph["look"]): Block => ({ type: "paragraph", text, look });

/** The text of a paragraph with its label in front, for formats that cannot hang a label in the margin. */
export const labelledText = ({ label, text }: Pick<Paragraph, "label" | "text">): Text =>
  label ? [label, " ", text] : text;

/** A section, or no block at all if it would be empty. */
export const section = (title: Text, blocks: Block[], more?: Pick<Section, "anchor" | "revision">): Block[] =>
  blocks.length > 0 ? [{ type: "section", title, blocks, ...more }] : [];

/** A bulleted list, or no block at all if it would be empty. */
export const list = (items: Text[]): Block[] => (items.length > 0 ? [{ type: "list", items }] : []);

/** A table, or no block at all if it has no rows. */
export function table(
  header: Text[] | undefined,
  rows: readonly (Text[] | Row)[],
  more?: Pick<Table, "right" | "widths" | "look" | "total">,
): Block[] {
  const full = rows.map((row) => (Array.isArray(row) ? { cells: row } : row));
  return rows.length > 0 ? [{ type: "table", header, rows: full, ...more }] : [];
}

/** Numbers the sections among the blocks, and returns them after a line of links to them. */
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

/** The parts that are not empty. */
export const present = (...parts: (string | false | undefined)[]): string[] =>
  parts.filter((part): part is string => Boolean(part));
