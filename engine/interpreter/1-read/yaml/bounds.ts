// Finds text that would exhaust the parser, before parsing starts. A pattern looks first, and the lexer confirms.
import { Lexer } from "yaml";
import { LIMITS } from "../../../common/limits.ts";

/** The characters of the text as the lexer splits them, without the marks that it adds. */
function* tokensOf(text: string): Generator<string> {
  for (const token of new Lexer().lex(text)) if (!["\x02", "\x18", "\x1f"].includes(token)) yield token;
}

function nestsDeeply(tokens: Iterable<string>): number | undefined {
  let [depth, dashes, offset] = [0, 0, 0];
  for (const token of tokens) {
    if (token === "[" || token === "{") depth += 1;
    else if (token === "]" || token === "}") depth = Math.max(0, depth - 1);
    if (token.trim() || token.includes("\n")) dashes = token === "-" || token === "?" ? dashes + 1 : 0;
    if (Math.max(depth, dashes) > LIMITS.nesting) return offset;
    offset += token.length;
  }
  return undefined;
}

/** Gives the offset at which a text nests too deeply, or undefined. The quick pattern ignores single quotes and block text. */
export function tooDeep(text: string): number | undefined {
  function* signs(): Generator<string> {
    for (const [sign] of text.matchAll(/"(?:[^"\\\n]|\\.){0,2000}"|(?:^|\s)#.*|[[\]{}]|(?:[-?] +){41}/g))
      yield* /^[-?]/.test(sign) ? sign : [sign];
  }
  return nestsDeeply(signs()) === undefined ? undefined : nestsDeeply(tokensOf(text));
}

/** Tells whether a part of a text has far more entries than a list of members would. Each takes about 2 kB as a syntax tree. */
export function tooCrowded(text: string): boolean {
  if (text.length < 2 * LIMITS.bareEntries) return false;
  let [entries, fields] = [0, 0];
  for (const token of tokensOf(text)) {
    if (token === "," || token === "-" || token === "?" || token === "{") entries += 1;
    else if (token === ":") fields += 1;
    if (entries - fields > LIMITS.bareEntries || fields > LIMITS.unbrokenFields) return true;
  }
  return false;
}
