// A formula as an editor types it, with printed symbols and signs, turned into the formula that the rule data needs.
import type { Names } from "../../../../engine/answers/show/index.ts";
import { didYouMean, Fault, quoted, type ValueRule } from "../../../../engine/common/index.ts";
import { parseFormula } from "../../../../engine/interpreter/index.ts";
import type { EditionNames } from "../worker/draft.ts";

/** The names that one formula can use. */
export interface FormulaScope {
  /** The names of its own kind of subject and of the ship, the tables, and its rule's own names. */
  names: Names;
  /** The names that its value or check has already. They come first where two names have one symbol. */
  near: ReadonlySet<string>;
  /** The names of other kinds of subject, which a function over a list can use. */
  others: Names;
}

const SIGNS: Readonly<Record<string, string>> = {
  "×": "*",
  "·": "*",
  "⋅": "*",
  "÷": "/",
  "−": "-",
  "–": "-",
  "≤": "<=",
  "≥": ">=",
  "≠": "!=",
  "²": "^2",
  "³": "^3",
  "√": "sqrt",
  "∛": "cbrt",
  π: "pi",
};
const KEYWORDS = ["and", "or", "not", "true", "false", "pi"];

/** Quoted text, a number, or a word. A symbol may have commas in it, as "t_net,T" has. */
const TOKEN = /"[^"]*"|'[^']*'|\d+\.?\d*(?:e[+-]?\d+)?|[\p{L}_][\p{L}\d_′]*(?:,[\p{L}\d]+(?![\p{L}\d_.(]))*/gu;

/** A symbol as it looks in print, where a subscript has no mark: "σ_y" is "σy". */
export const flatSymbol = (symbol: string): string => symbol.replace(/[_,]/g, "").normalize("NFKC");

/**
 * Returns the names for the formulas of one value or check.
 *
 * @param kinds the kinds of subject that it is for
 * @param own the name of the value, which its formulas cannot use
 */
export function scopeOf(
  { root, byKind, shared }: EditionNames,
  kinds: readonly string[] = [],
  rule: Pick<ValueRule, "where"> = {},
  own?: string,
): FormulaScope {
  const locals = Object.entries(rule.where ?? {}).map(([name, value]) => {
    const { title, symbol, unit } = typeof value === "object" ? value : ({} as ValueRule);
    return [name, { title, symbol, unit }];
  });
  const all = Object.assign({}, shared, ...[root, ...kinds].map((kind) => byKind[kind]), Object.fromEntries(locals));
  const names = Object.fromEntries(Object.entries(all as Names).filter(([name]) => name !== own));
  const written = JSON.stringify(rule, (field, part) =>
    ["title", "symbol", "note"].includes(field) ? undefined : part,
  );
  return { names, near: new Set(written.match(/\w+/g)), others: Object.assign({}, ...Object.values(byKind)) };
}

/** The name that a word stands for. It throws if the word is a symbol of several names. */
function nameFor(word: string, { names, near, others }: FormulaScope): string | undefined {
  const isOther = Object.hasOwn(others, word);
  const isOwn = Object.hasOwn(names, word);
  if (KEYWORDS.includes(word) || ((isOwn || isOther) && near.has(word))) return word;
  const fitting = Object.keys(names).filter((name) => flatSymbol(names[name]?.symbol ?? name) === flatSymbol(word));
  const nearer = fitting.filter((name) => near.has(name));
  // Both would be typeset alike, so the editor could not see that the wrong one was taken.
  if (isOwn && nearer[0] !== undefined)
    throw new Fault(
      "unknown-name",
      `here ${word} is the symbol of ${nearer[0]}, but it is also the name of another quantity. Write ${nearer[0]}, or write ${word} in the YAML if you mean the other.`,
    );
  if (isOwn) return word;
  const [name, second] = nearer.length > 0 ? nearer : fitting;
  if (second === undefined) return name ?? (isOther ? word : undefined);
  const choices = fitting.map((each) => `${each} (${names[each]?.title ?? "no title"})`).join(", ");
  throw new Fault("unknown-name", `${word} is the symbol of more than one quantity. Write one of: ${choices}.`);
}

function translated(word: string, scope: FormulaScope): string {
  const name = nameFor(word, scope);
  if (name !== undefined) return name;
  // In "max(a,b)" the comma parts two arguments.
  const comma = word.lastIndexOf(",");
  if (comma > 0)
    return `${translated(word.slice(0, comma), scope)},${word.slice(comma + 1).replace(/^\p{L}.*/u, (last) => translated(last, scope))}`;
  const mend = didYouMean(word, Object.keys(scope.names)) || " Press Ctrl+Space for a list of the names.";
  throw new Fault("unknown-name", `there is no name or symbol ${quoted(word)} here.${mend}`);
}

/**
 * Takes a formula as it was typed, and returns it with names for its symbols and with the signs of the rule language.
 * It throws a `Fault` that says what to correct. A formula that uses only names comes back unchanged.
 */
export function readFormula(typed: string, scope: FormulaScope): string {
  const signed = typed
    .trim()
    .replace(/[“”]/g, '"')
    .replace(/"[^"]*"|'[^']*'|[<>=!]=|./gsu, (part) => (part === "=" ? "==" : (SIGNS[part] ?? part)));
  // Between the arguments of a function, "0,65" would be read as two numbers.
  const comma = /(?<![\p{L}\d_.])\d+,\d+/u.exec(signed.replace(/"[^"]*"|'[^']*'/g, ""))?.[0];
  if (comma) throw new Fault("syntax", `${comma} has a comma. Write a decimal point, or a space after the comma.`);
  const formula = signed.replace(TOKEN, (word, start: number) => {
    const isCallOrField = /^\s*\(|^\.\p{L}/u.test(signed.slice(start + word.length)) || signed[start - 1] === ".";
    return /^["'\d]/.test(word) || isCallOrField ? word : translated(word, scope);
  });
  parseFormula(formula);
  return formula;
}
