import { LIMITS } from "../../../common/limits.ts";
import { isRecord } from "../../../common/model.ts";
import { type ErrorKind, IceRulesError } from "../../../common/problems.ts";
import { tooCrowded, tooDeep } from "./bounds.ts";
import { quickJson } from "./json.ts";
import { inFile, lineAndColumn, type Piece, parsePiece, piecesOf } from "./pieces.ts";
import { type AsWritten, Converter, type Refuse, TOO_DEEP } from "./plain.ts";
import { plainFields, TAKEN, takeLists } from "./quick.ts";

const MENDS: Readonly<Record<string, string>> = {
  TAB_AS_INDENT: "YAML cannot be indented with tabs. Use spaces.",
  MULTIPLE_DOCS: 'the file holds several YAML documents. Remove the "---" line, or split the file.',
  BLOCK_AS_IMPLICIT_KEY: 'this is not valid YAML. Check the indentation, and put text that has ": " in quotes.',
};

/** Reads YAML or JSON as plain data. */
export function readYaml(file: string, text: string, kind: ErrorKind, asWritten: AsWritten = () => false): unknown {
  const read = (part: string): unknown => byLibrary(file, part, kind, asWritten);
  if (text.length > LIMITS.fileBytes) return read(text);
  return quickJson(text, asWritten) ?? (kind === "ship" ? quickYaml(text, asWritten, read) : undefined) ?? read(text);
}

/** Gives undefined on any fault, so that the full parser reports it at its place in the original text. */
function quickYaml(text: string, asWritten: AsWritten, read: (text: string) => unknown): unknown {
  const { lists, rest } = takeLists(text, asWritten);
  try {
    const others = (rest.length < LIMITS.bareEntries && plainFields(rest, asWritten)) || (lists.size > 0 && read(rest));
    if (
      !isRecord(others) ||
      Object.keys(others).length === 0 ||
      [...lists.keys()].some((name) => others[name] !== TAKEN)
    )
      return undefined;
    return { ...others, ...Object.fromEntries(lists) };
  } catch (error) {
    if (error instanceof IceRulesError) return undefined;
    throw error;
  }
}

function byLibrary(file: string, text: string, kind: ErrorKind, asWritten: AsWritten): unknown {
  let piece: Piece = { start: 0, end: text.length, header: "", skipped: 0 };
  const refuse: Refuse = (offset, code, message) => {
    throw new IceRulesError(kind, [{ file, ...lineAndColumn(text, inFile(piece, offset)), code, message }]);
  };
  if (text.length > LIMITS.fileBytes)
    refuse(0, "too-large", `the file is over ${LIMITS.fileBytes / 2 ** 20} MB. Split it.`);
  const deep = tooDeep(text);
  if (deep !== undefined) refuse(deep, "too-deep", TOO_DEEP);

  let whole: unknown;
  const converter = new Converter(asWritten, refuse);
  for (piece of piecesOf(text)) {
    const isLong = piece.end - piece.start > LIMITS.unbrokenYaml;
    if (isLong || tooCrowded(text.slice(piece.start, piece.end))) {
      const excess = isLong ? `over ${LIMITS.unbrokenYaml / 2 ** 20} MB here is` : "the many entries here are";
      const mend = 'Use valid JSON, or YAML with each member starting a line with "- ", or a CSV file.';
      refuse(0, "too-large", `${excess} not a list of members. ${mend}`);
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
