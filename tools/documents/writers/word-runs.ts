// Text as Word's runs. Formulas become native equations. Marks become tracked changes, or struck and underlined type.
import {
  Bookmark,
  BuilderElement,
  DeletedTextRun,
  Math as Equation,
  InsertedTextRun,
  InternalHyperlink,
  type IRunOptions,
  type ParagraphChild,
  TextRun,
  type XmlComponent,
} from "docx";
import { latexToMath } from "docx/math";
import type { Tree } from "../../../engine/interpreter/index.ts";
import { STATUS_LABELS } from "../render/badge.tsx";
import { digitsOf } from "../render/digits.ts";
import { formula, type Mark, type Section, type Span, spansOf, type Text } from "../render/document.ts";
import { symbolParts, texPieces } from "../render/tex.ts";
import { printable } from "../text/words.ts";
import { plainText } from "./text.ts";

export interface Context {
  revision?: Section["revision"];
  /** A number that is the same for one key, and new for none. Word wants one for each change and bookmark. */
  numberOf(key?: string): number;
  /** The widest equation, in characters. LibreOffice sets one in larger type than the text, and never breaks it. */
  room: number;
  /** Marks are printed, and not tracked. */
  issued?: boolean;
}

export const COLOURS = {
  ink: "1B2430",
  muted: "56616F",
  accent: "17507E",
  pass: "17663A",
  fail: "B3261E",
  open: "8A5700",
};

const STYLES = {
  strong: { bold: true },
  term: { italics: true },
  muted: { color: COLOURS.muted },
  code: { font: "Consolas", size: 15 },
} satisfies Record<NonNullable<Span["style"]>, IRunOptions>;

const NOTE = { color: COLOURS.muted, size: 15, bold: false };

/** A line may end here. It also keeps Word from centring an equation that stands alone. */
const BREAK = "\u200b";
const LEADING: Readonly<Record<string, string>> = {
  "\\cdot": "·",
  "-": "−",
  "\\ne": "≠",
  "\\lt": "<",
  "\\le": "≤",
  "\\gt": ">",
  "\\ge": "≥",
  "\\in": "∈",
};

/** Commands that `docx` does not know. */
const PLAIN: Readonly<Record<string, string>> = {
  "\\lt ": "< ",
  "\\gt ": "> ",
  "\\textasciicircum{}": "^",
  "\\textasciitilde{}": "∼",
};

/** The text without the characters that XML does not allow. */
export const xmlText = (text: string): string => printable(text).replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd");

const changeOf = ({ revision, numberOf }: Context): { id: number; author: string; date: string } => ({
  id: numberOf(),
  author: xmlText(revision?.author ?? "icerules"),
  date: `${revision?.date ?? new Date().toISOString().slice(0, 10)}T00:00:00Z`,
});

/** The properties of a row or a paragraph that is deleted or inserted as a whole. */
export const tracked = (mark: Mark | undefined, context: Context): object =>
  mark && !context.issued ? { [mark === "old" ? "deletion" : "insertion"]: changeOf(context) } : {};

/** The name of the bookmark for an anchor. */
export const bookmarkOf = (anchor: string, { numberOf }: Context): string => `_Ref${numberOf(anchor)}`;

/** The runs inside a bookmark, if there is an anchor. */
export const anchored = (anchor: string | undefined, children: ParagraphChild[], context: Context): ParagraphChild[] =>
  anchor ? [new Bookmark({ id: bookmarkOf(anchor, context), children })] : children;

const element = (name: string, attributes: object, children: ParagraphChild[]): ParagraphChild => {
  const named = Object.entries(attributes).map(([key, value]) => [key, { key, value }]);
  return new BuilderElement({
    name,
    attributes: Object.fromEntries(named),
    children: children as XmlComponent[],
  }) as ParagraphChild;
};

function change(mark: Mark, child: ParagraphChild, context: Context): ParagraphChild {
  const { id, author, date } = changeOf(context);
  return element(mark === "old" ? "w:del" : "w:ins", { "w:id": id, "w:author": author, "w:date": date }, [child]);
}

const PRINTED_MARKS = {
  old: { strike: true, color: COLOURS.fail },
  new: { underline: {}, color: COLOURS.accent },
} satisfies Record<Mark, IRunOptions>;

/** The parts of an equation with a line through them or under them. Word and LibreOffice both draw these. */
function ruled(mark: Mark, parts: ParagraphChild[]): ParagraphChild {
  const setting = (name: string, value = "1"): ParagraphChild => element(name, { "m:val": value }, []);
  const body = element("m:e", {}, parts);
  if (mark === "new") return element("m:bar", {}, [element("m:barPr", {}, [setting("m:pos", "bot")]), body]);
  const box = ["m:hideTop", "m:hideBot", "m:hideLeft", "m:hideRight", "m:strikeH"].map((name) => setting(name));
  return element("m:borderBox", {}, [element("m:borderBoxPr", {}, box), body]);
}

/** A formula as ordinary type, in pieces with their position on the line. */
function typedPieces(tree: Tree): [text: string, position: IRunOptions][] {
  const typed = plainText(formula(tree))
    .replaceAll("*", "·")
    .replaceAll("<=", "≤")
    .replaceAll(">=", "≥")
    .replaceAll("sqrt(", "√(");
  return typed.split(/(_[\p{L}\d]+(?:,[\p{L}\d]+)*|\^[\d.]+|\^\([^()_]*\))/u).map((piece, index) => {
    if (index % 2 === 0) return [piece, {}];
    return [
      piece.slice(1).replace(/^\((.*)\)$/, "$1"),
      piece.startsWith("_") ? { subScript: true } : { superScript: true },
    ];
  });
}

function spanRuns(span: Span, context: Context, look?: IRunOptions): ParagraphChild[] {
  const { text = "", math, status, style, mark, note } = span;
  const run = (words: string, more?: IRunOptions): ParagraphChild => {
    const options = { ...look, ...(style && STYLES[style]), ...more, text: xmlText(words) };
    if (!mark) return new TextRun(options);
    if (context.issued) return new TextRun({ ...options, ...PRINTED_MARKS[mark] });
    return new (mark === "old" ? DeletedTextRun : InsertedTextRun)({ ...options, ...changeOf(context) });
  };
  const equation = (tex: string): ParagraphChild => {
    const children = latexToMath(tex.replace(/\\(lt |gt |textascii\w+\{\})/g, (command) => PLAIN[command] ?? command));
    if (mark && context.issued) return element("m:oMath", {}, [ruled(mark, children as ParagraphChild[])]);
    const made = new Equation({ children });
    return mark ? change(mark, made, context) : made;
  };
  const formulaRuns = (tree: Tree): ParagraphChild[] => {
    // A symbol or a number alone is text, as an author would type it.
    if (tree.kind === "literal" && typeof tree.value === "number") return [run(digitsOf(tree).replace(/^-/, "−"))];
    if (tree.kind === "name" && !tree.owner) {
      const { base, italic, subscript } = symbolParts(tree.name);
      return [run(base, { italics: italic }), ...(subscript ? [run(subscript, { subScript: true })] : [])];
    }
    const native = texPieces(tree, context.room, true).flatMap((piece) => {
      // LibreOffice takes an equation that starts with an operator for a faulty one.
      const [, sign, rest = piece] = /^\{\}(?:([-+=/]|\\(?:cdot|ne|lt|le|gt|ge|in)\b) )?(.*)$/s.exec(piece) ?? [];
      return [run(sign ? ` ${LEADING[sign] ?? sign}\u00a0` : BREAK), equation(rest)];
    });
    if (!mark || context.issued || (mark === "new" && tree.kind !== "compare")) return native;
    // LibreOffice marks no equation, so it gets a deleted formula or a new condition as text. Word takes the first.
    const typed = typedPieces(tree).map((piece) => run(...piece));
    return [
      element("mc:AlternateContent", {}, [
        element("mc:Choice", { Requires: "m" }, native),
        element("mc:Fallback", {}, typed),
      ]),
    ];
  };
  if (note) return [run("", { break: 1 }), ...spansOf(note).flatMap((each) => spanRuns(each, context, NOTE))];
  if (status) {
    const { sign, words, tone } = STATUS_LABELS[status];
    return [run(`${sign}\u00a0${words}`, { bold: true, color: Reflect.get(COLOURS, tone) ?? COLOURS.muted })];
  }
  if (!math) return [run(text)];
  return math.flatMap(({ sign, tree }) => [...(sign ? [run(` ${sign}\u00a0`)] : []), ...formulaRuns(tree)]);
}

/** A text as the runs of one Word paragraph. */
export function runsOf(text: Text, context: Context): ParagraphChild[] {
  return spansOf(text).flatMap((span, index, spans) => {
    // A space that is both inserted and deleted parts old from new, and is gone whichever the editor keeps.
    const abuts = span.mark === "new" && spans[index - 1]?.mark === "old";
    const gap = (): ParagraphChild =>
      context.issued
        ? new TextRun(" ")
        : change("new", new DeletedTextRun({ text: " ", ...changeOf(context) }), context);
    const children = [...(abuts ? [gap()] : []), ...spanRuns(span, context)];
    return span.link ? [new InternalHyperlink({ anchor: bookmarkOf(span.link, context), children })] : children;
  });
}
