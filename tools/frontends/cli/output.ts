import type { Verdict } from "../../../engine/answers/result/index.ts";
import type { Document } from "../../documents/render/document.ts";
import { printable } from "../../documents/text/words.ts";
import { writeText } from "../../documents/writers/text.ts";
import { type Content, piecesIn, writeWhole } from "../../files/disk/write.ts";
import type { CommonOptions } from "./options.ts";
import { mayBeTerminal, print } from "./streams.ts";

export const EXIT = { pass: 0, fail: 1, usage: 2, incomplete: 3 } as const satisfies Record<Verdict | "usage", number>;

const DEFAULT_WIDTH = 100;

const terminalWidth = ({ output }: CommonOptions): number =>
  Math.min(
    Math.max(
      (!output && mayBeTerminal() && process.stdout.columns) || Number(process.env.COLUMNS) || DEFAULT_WIDTH,
      60,
    ),
    140,
  );

/** Writes one line for the user to standard error, so that it stays out of the result. */
export function tell(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

/** Returns a document as text, wrapped to the width of the terminal. */
export const asText = (document: Document, options: CommonOptions): string =>
  writeText(document, terminalWidth(options));

const ROWS_A_PIECE = 500;
const BREAK = "\n    ";

/**
 * Returns rows as JSON, one to a line. It is quicker to write them in one call and then insert the line breaks. Most
 * rows start with "name", and inside a string those quotes would be escaped, so only the starts of rows match.
 */
function linesOf(rows: readonly unknown[]): string {
  const joined = JSON.stringify(rows).slice(1, -1);
  const lines = joined.replaceAll('},{"name":', `},${BREAK}{"name":`);
  if (lines.length - joined.length === BREAK.length * (rows.length - 1)) return lines;
  return rows.map((row) => JSON.stringify(row)).join(`,${BREAK}`);
}

/**
 * Returns an object as JSON, in pieces, with one row of a list to a line. That is easy to read, and a third of the size
 * of fully indented JSON.
 */
export function* json(value: object): Generator<string> {
  const fields = Object.entries(value).filter(([, content]) => content !== undefined);
  yield "{";
  for (const [index, [name, content]] of fields.entries()) {
    const rows: unknown[] = Array.isArray(content) ? content : [];
    yield `${index > 0 ? "," : ""}\n  ${JSON.stringify(name)}: ${rows.length > 0 ? "[" : JSON.stringify(content)}`;
    for (let start = 0; start < rows.length; start += ROWS_A_PIECE) {
      const lines = linesOf(rows.slice(start, start + ROWS_A_PIECE));
      yield `${start > 0 ? "," : ""}${BREAK}${lines}${start + ROWS_A_PIECE >= rows.length ? "\n  ]" : ""}`;
    }
  }
  yield "\n}\n";
}

/** Sends a command's one result to the output file, or else to standard output. */
export function emit({ output, format, bom }: CommonOptions, answer: Content): void {
  const content = bom && format === "csv" && typeof answer === "string" ? `\ufeff${answer}` : answer;
  if (output === undefined) print(piecesIn(content)[Symbol.iterator]());
  else {
    writeWhole(output, content);
    process.stderr.write(`Wrote ${output}\n`);
  }
}
