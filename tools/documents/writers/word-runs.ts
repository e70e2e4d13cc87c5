// Text as Word's runs: native equations, and a redline as tracked changes.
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

/** Without the characters that XML cannot hold. */
export const xmlText = (text: string): string => printable(text).replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd");

const changeOf = ({ revision, numberOf }: Context): { id: number; author: string; date: string } => ({
  id: numberOf(),
  author: xmlText(revision?.author ?? "icerules"),
  date: `${revision?.date ?? new Date().toISOString().slice(0, 10)}T00:00:00Z`,
});

/** The properties of a row or a paragraph that goes or comes as a whole. */
export const tracked = (mark: Mark | undefined, context: Context): object =>
  mark ? { [mark === "old" ? "deletion" : "insertion"]: changeOf(context) } : {};

const bookmarkOf = (anchor: string, { numberOf }: Context): string => `_Ref${numberOf(anchor)}`;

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

function spanRuns(span: Span, context: Context, look?: IRunOptions): ParagraphChild[] {
  const { text = "", math, status, style, mark, note } = span;
  const run = (words: string, more?: IRunOptions): ParagraphChild => {
    const options = { ...look, ...(style && STYLES[style]), ...more, text: xmlText(words) };
    if (!mark) return new TextRun(options);
    return new (mark === "old" ? DeletedTextRun : InsertedTextRun)({ ...options, ...changeOf(context) });
  };
  const equation = (tex: string): ParagraphChild => {
    const made = new Equation({
      children: latexToMath(tex.replace(/\\(lt |gt |textascii\w+\{\})/g, (command) => PLAIN[command] ?? command)),
    });
    return mark ? change(mark, made, context) : made;
  };
  const formulaRuns = (tree: Tree): ParagraphChild[] => {
    // A symbol or a number alone is text, as an author would type it.
    if (tree.kind === "literal" && typeof tree.value === "number") return [run(String(tree.value).replace(/^-/, "−"))];
    if (tree.kind === "name" && !tree.owner) {
      const { base, italic, subscript } = symbolParts(tree.name);
      return [run(base, { italics: italic }), ...(subscript ? [run(subscript, { subScript: true })] : [])];
    }
    const native = texPieces(tree, context.room, true).flatMap((piece) => {
      // LibreOffice takes an equation that starts with an operator for a faulty one.
      const [, sign, rest = piece] = /^\{\}(?:([-+=/]|\\(?:cdot|ne|lt|le|gt|ge|in)\b) )?(.*)$/s.exec(piece) ?? [];
      return [run(sign ? ` ${LEADING[sign] ?? sign}\u00a0` : BREAK), equation(rest)];
    });
    if (!mark || (mark === "new" && tree.kind !== "compare")) return native;
    // LibreOffice marks no equation, so it gets a deleted formula or a new condition as text. Word takes the first.
    const typed = plainText(formula(tree))
      .replaceAll("*", "·")
      .replaceAll("<=", "≤")
      .replaceAll(">=", "≥")
      .split(/_([\p{L}\d]+)/u)
      .map((part, index) => run(part, { subScript: index % 2 === 1 }));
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

export function runsOf(text: Text, context: Context): ParagraphChild[] {
  return spansOf(text).flatMap((span, index, spans) => {
    // A space that is both inserted and deleted parts old from new, and is gone whichever the editor keeps.
    const abuts = span.mark === "new" && spans[index - 1]?.mark === "old";
    const gap = abuts ? [change("new", new DeletedTextRun({ text: " ", ...changeOf(context) }), context)] : [];
    const children = [...gap, ...spanRuns(span, context)];
    return span.link ? [new InternalHyperlink({ anchor: bookmarkOf(span.link, context), children })] : children;
  });
}
