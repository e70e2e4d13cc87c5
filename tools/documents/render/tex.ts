// A formula as TeX. Browsers never break a formula, so a long one is set as several pieces that a line can end between.

import { formatValue } from "../../../engine/common/index.ts";
import { type Operator, precedence, type Tree } from "../../../engine/interpreter/index.ts";
import { digitsOf } from "./digits.ts";

/** TeX that stays on one line, and about how many characters wide it is. */
interface Piece {
  tex: string;
  width: number;
}

type Operation = Extract<Tree, { kind: "operator" }>;

const RELATIONS = { "==": "=", "!=": "\\ne", "<": "\\lt", "<=": "\\le", ">": "\\gt", ">=": "\\ge" } as const;
const SPECIALS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
};
const FENCES = new Map<string, readonly [string, string]>([
  ["abs", ["\\lvert", "\\rvert"]],
  ["floor", ["\\lfloor", "\\rfloor"]],
  ["ceil", ["\\lceil", "\\rceil"]],
]);
const LONE: Readonly<Record<string, string>> = {
  "\\lvert": "|",
  "\\rvert": "|",
  "\\lfloor": "⌊",
  "\\rfloor": "⌋",
  "\\lceil": "⌈",
  "\\rceil": "⌉",
  "\\lbrace": "{",
  "\\rbrace": "}",
};
const ROOTS = new Map([
  ["sqrt", 2],
  ["cbrt", 3],
]);
const FUNCTIONS = new Map([
  ["log10", "\\log_{10}"],
  ["asin", "\\arcsin"],
  ["acos", "\\arccos"],
  ["atan", "\\arctan"],
]);
const TAKES_DEGREES = ["sin", "cos", "tan"];
/** Levels of `precedence`. */
const [RELATION, SUM, PRODUCT, ATOM] = [4, 5, 6, 9];

/** Any text, upright, with nothing in it that TeX would obey. */
function texOfText(text: string): string {
  const plain = text
    .normalize()
    .replace(/\s+/g, " ")
    .replace(/[\p{C}\p{M}`]/gu, "\uFFFD");
  return `\\text{${plain.replace(/[\\^~{}_#$%&]/g, (special) => SPECIALS[special] ?? `\\${special}`)}}`;
}

/** "polar_class", "on_bulb" and "x_from_aft" are names that have no symbol; "t_net" and "ph_min" are symbols. */
export const isWords = (name: string): boolean =>
  /^(\[|[a-z]{3,}|[a-z]_from_|[a-z]{2}_(?!min$|max$)[a-z]{3,})/.test(name);

/** Splits a symbol into its base and its subscript. A base of one letter, with any primes after it, is italic. */
export function symbolParts(symbol: string): { base: string; italic?: boolean; subscript?: string } {
  if (isWords(symbol)) return { base: symbol.replaceAll("_", " ") };
  const [, base = "", subscript] = /^(.*?)(?:_(.*))?$/su.exec(symbol) ?? [];
  return { base, italic: /^[A-Za-zα-ωΑ-Ωℓ](\/[A-Za-z])?′*$/.test(base), subscript: subscript?.replaceAll("_", ",") };
}

function symbolPiece(symbol: string): Piece {
  const { base, italic, subscript } = symbolParts(symbol);
  const [, letters = "", primes] = /^(.*?)(′+)$/.exec(base) ?? ["", base];
  const set = italic ? letters : texOfText(letters);
  return {
    tex: (primes ? `{${set}${texOfText(primes)}}` : set) + (subscript ? `_{${texOfText(subscript)}}` : ""),
    width: isWords(symbol) ? symbol.length : 1.4 * letters.length + 0.9 * (subscript?.length ?? 0),
  };
}

const word = (text: string): Piece => ({ tex: texOfText(text), width: text.length });
const sign = (tex: string, width = 2.5): Piece => ({ tex, width });
const widthOf = (pieces: readonly Piece[]): number => pieces.reduce((sum, { width }) => sum + width, 0);
const glue = (...pieces: Piece[]): Piece => ({ tex: pieces.map(({ tex }) => tex).join(" "), width: widthOf(pieces) });
const before = (lead: Piece, [first, ...rest]: Piece[]): Piece[] => [first ? glue(lead, first) : lead, ...rest];
const after = (pieces: Piece[], tail: Piece): Piece[] => [...pieces.slice(0, -1), glue(...pieces.slice(-1), tail)];
const raised = (pieces: Piece[], { tex, width }: Piece): Piece[] =>
  after(pieces, { tex: `^{${tex}}`, width: 0.8 * width });

const wordsOf = (text: string): Piece[] => (text.match(/.{1,24}(?:\s|$)|.{1,24}/gsu) ?? []).map(word);

function literal(tree: Extract<Tree, { kind: "literal" }>): Piece[] {
  const { value } = tree;
  if (typeof value === "boolean") return [word(formatValue(value))];
  if (typeof value === "string") return wordsOf(`“${value}”`);
  const [digits = "", exponent] = digitsOf(tree).split("e");
  const tex = exponent ? `${digits} \\times 10^{${Number(exponent)}}` : digits;
  return [{ tex, width: digits.length + (exponent ? 7 : 0) }];
}

const isRatio = (tree: Tree): boolean => tree.kind === "name" && /^[^[ ]+\//.test(tree.name);
const isOperation = (tree: Tree, operator: Operator): boolean => tree.kind === "operator" && tree.operator === operator;

/** What is set in more than one part needs brackets in more places than its tree says. */
function binding(tree: Tree): number {
  if (isOperation(tree, "negate")) return SUM;
  if (tree.kind === "call" && tree.name === "one_of") return RELATION;
  const compound =
    tree.kind === "name"
      ? isRatio(tree)
      : tree.kind === "literal" && typeof tree.value === "number" && String(tree.value).includes("e");
  return Math.min(precedence(tree), compound ? PRODUCT : ATOM);
}

/** Sets a tree in pieces no wider than `room`, as far as its names allow. */
function typeset(root: Tree, room: number, paired: boolean, flat = false): Piece[] {
  const fits = (pieces: Piece[]): boolean => widthOf(pieces) <= room;
  const row = (pieces: Piece[]): Piece[] => (fits(pieces) ? [glue(...pieces)] : pieces);

  function fence(inside: Piece[], [open, close]: readonly [string, string] = ["(", ")"]): Piece[] {
    if (paired && (!fits(inside) || /ceil|floor/.test(open)))
      return after(before(word(LONE[open] ?? open), row(inside)), word(LONE[close] ?? close));
    const tall = paired || inside.some(({ tex }) => /\\frac/.test(tex));
    const [left, right] = !tall ? ["", ""] : fits(inside) ? ["\\left", "\\right"] : ["\\Bigl", "\\Bigr"];
    return after(before({ tex: left + open, width: 1 }, row(inside)), { tex: right + close, width: 1 });
  }

  function part(tree: Tree, least: number, angle = false): Piece[] {
    return binding(tree) < least ? fence(set(tree, angle)) : set(tree, angle);
  }

  /** Inside a fraction, a root or an exponent, a division takes a slash: stacked bars are hard to rank, and tall. */
  function flatly(tree: Tree): Piece[] {
    return typeset(tree, room, paired, true);
  }

  function power(base: Tree, exponent: Tree): Piece[] {
    const simple = base.kind !== "call" && !(base.kind === "name" && base.name.includes("′"));
    const below = simple ? part(base, ATOM) : fence(set(base));
    const above = flatly(exponent);
    if (widthOf(above) > room / 2) return [...below, ...before(word(" ^ "), fence(above))];
    return raised(below, glue(...above));
  }

  function quotient(dividend: Tree, divisor: Tree): Piece[] {
    const [top, bottom] = flat ? [] : [flatly(dividend), flatly(divisor)];
    if (top && bottom && fits(top) && fits(bottom)) {
      const width = Math.max(widthOf(top), widthOf(bottom)) + 1;
      return [{ tex: `\\frac{${glue(...top).tex}}{${glue(...bottom).tex}}`, width }];
    }
    return [...leading(dividend), ...before({ tex: "/", width: 1 }, part(divisor, PRODUCT + 1))];
  }

  /** "a/b · c" could be read two ways, so a slash in a product gets brackets. */
  function factor(tree: Tree): Piece[] {
    const pieces = part(tree, PRODUCT);
    const slashed = isOperation(tree, "/") && (flat || pieces.length > 1);
    return slashed || isRatio(tree) ? fence(pieces) : pieces;
  }

  /** The first factor may start with a minus sign. */
  function leading(tree: Tree): Piece[] {
    const negative = tree.kind === "literal" && typeof tree.value === "number" && tree.value < 0;
    return negative || isOperation(tree, "negate") ? set(tree) : factor(tree);
  }

  function operation({ operator, args }: Operation, own: number, angle: boolean): Piece[] {
    const [first, second, third] = args as [Tree, Tree, Tree];
    const infix = (between: Piece, least = own + 1): Piece[] => [
      ...part(first, own, angle),
      ...before(between, part(second, least, angle)),
    ];
    switch (operator) {
      case "+":
      case "-":
        return infix(sign(operator));
      case "*":
        return [...leading(first), ...before(sign("\\cdot", 1.5), factor(second))];
      case "/":
        return quotient(first, second);
      case "^":
        return power(first, second);
      case "negate":
        return before({ tex: "-", width: 1.5 }, part(first, own + 1));
      case "not":
        if (first.kind === "call" && first.name === "given")
          return after(
            first.args.flatMap((arg) => set(arg)),
            word(" not given"),
          );
        return before(word("not "), part(first, own + 1));
      case "and":
        return infix(word(" and "), own);
      case "or": {
        // Readers do not agree on whether "and" binds before "or".
        const side = (tree: Tree): Piece[] => (isOperation(tree, "and") ? fence(set(tree)) : part(tree, own));
        return [...side(first), ...before(word(" or "), side(second))];
      }
      case "if":
        return [
          ...part(second, own + 1),
          ...after(before(word(" if "), part(first, own + 1)), word(", ")),
          ...before(word("else "), part(third, own)),
        ];
    }
  }

  function call(name: string, args: Tree[]): Piece[] {
    const sets = args.map((arg) =>
      ROOTS.has(name) ? flatly(arg) : part(arg, args.length > 1 ? 2 : 0, TAKES_DEGREES.includes(name)),
    );
    const listed = (some: Piece[][]): Piece[] =>
      some.flatMap((pieces, index) => (index < some.length - 1 ? after(pieces, { tex: ",\\,", width: 1.5 }) : pieces));
    const inside = listed(sets);
    const [first = [], ...others] = sets;
    if (name === "one_of") return [...first, ...before(sign("\\in"), fence(listed(others), ["\\lbrace", "\\rbrace"]))];
    if (name === "given") return after(first, word(" given"));
    const degree = ROOTS.get(name);
    if (degree && fits(inside))
      return [{ tex: `\\sqrt${degree > 2 ? `[${degree}]` : ""}{${glue(...inside).tex}}`, width: widthOf(inside) + 2 }];
    if (degree) return raised(fence(inside), { tex: `1/${degree}`, width: 3 });
    if (FENCES.has(name)) return fence(inside, FENCES.get(name));
    const { tex, width } = word(name.replaceAll("_", " "));
    const [lead, fenced] = [{ tex: FUNCTIONS.get(name) ?? tex, width }, fence(inside)];
    return fits([lead, ...fenced.slice(0, 1)]) ? before(lead, fenced) : [lead, ...fenced];
  }

  function set(tree: Tree, angle = false): Piece[] {
    switch (tree.kind) {
      case "literal":
        return row(angle ? after(literal(tree), word("°")) : literal(tree));
      case "name":
        // A title in place of a symbol may be longer than a line.
        if (tree.name.startsWith("[")) return row(wordsOf(tree.name));
        return [tree.owner ? glue(word(`${tree.owner} `), symbolPiece(tree.name)) : symbolPiece(tree.name)];
      case "call":
        return row(call(tree.name, tree.args));
      case "operator":
        return row(operation(tree, precedence(tree), angle));
      case "compare":
        return row(
          tree.args.flatMap((arg, index) => {
            const operator = tree.operators[index - 1];
            const pieces = part(arg, SUM);
            return operator ? before(sign(RELATIONS[operator], 3), pieces) : pieces;
          }),
        );
    }
  }

  return set(root);
}

/** The TeX of a sign that joins two forms of a formula. */
export const texOfSign = (sign: string): string => ({ "⇒": "\\Rightarrow", ":": "\\colon" })[sign] ?? sign;

/**
 * The TeX of a formula, in pieces of at most about `room` characters each. With `paired`, a bracket is set as text if
 * its partner is in another piece, or if LibreOffice would draw it wrongly.
 */
export const texPieces = (tree: Tree, room: number, paired = false): string[] =>
  // The empty group keeps the spacing of a sign that starts a piece.
  typeset(tree, room, paired).map(({ tex }, index) => (index > 0 ? `{}${tex}` : tex));

/** The TeX of a whole formula, in one piece. */
export const texOf = (tree: Tree): string => texPieces(tree, Infinity).join(" ");
