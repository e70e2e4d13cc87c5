import { LIMITS } from "../../../common/limits.ts";
import type { AsWritten } from "./plain.ts";

const NUMBER = /\s*(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?)/y;

const QUOTE = 34;
const BACKSLASH = 92;

/** The offset of the mark that closes the string which opens at `start`. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text.charCodeAt(at) !== QUOTE) at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
  return at;
}

/** The text with quotes round each number that keeps its spelling, and its count of fields. Undefined if too deep. */
function scan(text: string, asWritten: AsWritten): { spelt: string; fields: number } | undefined {
  let [spelt, copied, fields, depth, opened, closed] = ["", 0, 0, 0, 0, 0];
  for (let at = 0; at < text.length; at += 1) {
    const sign = text[at];
    if (sign === '"') {
      opened = at;
      at = endOfString(text, at);
      closed = at;
    } else if (sign === ":") {
      fields += 1;
      if (text[at + 1] === '"') continue;
      NUMBER.lastIndex = at + 1;
      const number = NUMBER.exec(text)?.[1];
      if (number === undefined || !asWritten(text.slice(opened + 1, closed), number)) continue;
      spelt += `${text.slice(copied, at + 1)}"${number}"`;
      copied = NUMBER.lastIndex;
    } else if (sign === "}" || sign === "]") depth -= 1;
    else if ((sign === "{" || sign === "[") && ++depth > LIMITS.nesting) return undefined;
  }
  return { spelt: spelt + text.slice(copied), fields };
}

function fieldsIn(data: unknown): number {
  if (typeof data !== "object" || data === null) return 0;
  const parts = Object.values(data);
  return parts.reduce<number>((sum, part) => sum + fieldsIn(part), Array.isArray(data) ? 0 : parts.length);
}

/** Parses JSON with the built-in parser. Gives undefined if the text is not JSON, or repeats a field, which that parser would hide. */
export function quickJson(text: string, asWritten: AsWritten): unknown {
  const scanned = /^\s*\{/.test(text) && scan(text, asWritten);
  if (!scanned) return undefined;
  try {
    const data: unknown = JSON.parse(scanned.spelt);
    return fieldsIn(data) === scanned.fields ? data : undefined;
  } catch {
    return undefined;
  }
}
