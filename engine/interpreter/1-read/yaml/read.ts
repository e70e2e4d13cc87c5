import { LIMITS } from "../../../common/limits.ts";
import { isRecord } from "../../../common/model.ts";
import { type ErrorKind, IceRulesError } from "../../../common/problems.ts";
import { inFile, lineAndColumn, type Piece, parsePiece, piecesOf } from "./pieces.ts";
import { Converter, type Refuse, TOO_DEEP } from "./plain.ts";

const MENDS: Readonly<Record<string, string>> = {
  TAB_AS_INDENT: "YAML cannot be indented with tabs. Use spaces.",
  MULTIPLE_DOCS: 'the file holds several YAML documents. Remove the "---" line, or split the file.',
  BLOCK_AS_IMPLICIT_KEY: 'this is not valid YAML. Check the indentation, and put text that has ": " in quotes.',
};

/** Finds runaway nesting before the parser's recursion meets it. Returns its offset. */
function tooDeep(text: string): number | undefined {
  let depth = 0;
  for (const match of text.matchAll(/"(?:[^"\\\n]|\\.){0,2000}"|(?:^|\s)#.*|[[\]{}]|(?:[-?] +){40}/g)) {
    const [first] = match[0];
    if (first === "[" || first === "{") depth += 1;
    else if (first === "]" || first === "}") depth = Math.max(0, depth - 1);
    else if (first === "-" || first === "?") return match.index;
    if (depth > LIMITS.nesting) return match.index;
  }
  return undefined;
}

/** JSON by the built-in parser, unless it would lose something: a repeated field, or the spelling of a number that is text. */
function quickJson(text: string, asWritten: readonly string[]): unknown {
  if (!/^\s*\{/.test(text)) return undefined;
  let fields = 0;
  let exact = true;
  try {
    const data: unknown = JSON.parse(text, function (this: unknown, name, value) {
      if (!Array.isArray(this)) fields += 1;
      if (typeof value === "number" && asWritten.includes(name)) exact = false;
      return value;
    });
    const colons = text.replace(/\\./g, "").replace(/"[^"]*"|[^":]+/g, "").length;
    return exact && colons === fields - 1 ? data : undefined;
  } catch {
    return undefined;
  }
}

/** Reads YAML or JSON as plain data. Fields named in `asWritten` stay text, so that an id 3.10 is not 3.1. */
export function readYaml(file: string, text: string, kind: ErrorKind, asWritten: readonly string[] = []): unknown {
  let piece: Piece = { start: 0, end: text.length, header: "", skipped: 0 };
  const refuse: Refuse = (offset, code, message) => {
    throw new IceRulesError(kind, [{ file, ...lineAndColumn(text, inFile(piece, offset)), code, message }]);
  };
  if (text.length > LIMITS.fileBytes)
    refuse(0, "too-large", `the file is over ${LIMITS.fileBytes / 2 ** 20} MB. Split it.`);
  const deep = tooDeep(text);
  if (deep !== undefined) refuse(deep, "too-deep", TOO_DEEP);
  let whole = quickJson(text, asWritten);
  if (whole !== undefined) return whole;

  const converter = new Converter(asWritten, refuse);
  for (piece of piecesOf(text)) {
    if (piece.end - piece.start > LIMITS.unbrokenYaml) {
      const mend =
        'Use valid JSON with ids in quotes, or YAML with each member starting a line with "- ", or a CSV file.';
      refuse(0, "too-large", `over ${LIMITS.unbrokenYaml / 2 ** 20} MB here is not a list of members. ${mend}`);
    }
    const { errors, contents } = parsePiece(text, piece);
    for (const { pos, code, message } of errors) {
      if (code === "RESOURCE_EXHAUSTION") refuse(pos[0], "too-deep", TOO_DEEP);
      refuse(
        pos[0],
        "yaml",
        MENDS[code] ?? `this is not valid YAML: ${message}. Check the indentation, quotes and brackets.`,
      );
    }
    const data = converter.convert(contents);
    if (!isRecord(whole) || !isRecord(data)) whole = data;
    else {
      const earlier = whole;
      const fields = Object.entries(data).map(([name, content]) => {
        if (piece.header.startsWith(`${name}:`)) return [name, (earlier[name] as unknown[]).concat(content)];
        if (Object.hasOwn(earlier, name)) {
          refuse(
            text.indexOf(`\n${name}`, piece.start) + 1 - piece.start + piece.header.length,
            "duplicate-field",
            `"${name}" is given twice. Keep one.`,
          );
        }
        return [name, content];
      });
      whole = { ...earlier, ...Object.fromEntries(fields) };
    }
  }
  return whole;
}
