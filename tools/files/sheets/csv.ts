import Papa from "papaparse";
import { cellAt, EXCEL_ROWS, filler, type Grid, type Row, SHEET_LIMITS, sheetError, textCell } from "./grid.ts";

const SEPARATORS = [",", "\t", ";", "|"];
/** Enough of a file to contain its title and its header. */
const OPENING = 64 * 1024;

/**
 * Rewrites loose quoting in the strict form. A spreadsheet allows spaces before the opening quote, and text after the
 * closing one. Such a field must stay on one line, so that a stray mark cannot swallow rows.
 */
function strictQuotes(text: string, separator: string): string {
  const mark = `\\u{${separator.codePointAt(0)?.toString(16)}}`;
  const quoted = new RegExp(`(?<=^|[\\n${mark}])[ \\u00a0]{0,99}"([^"]*(?:""[^"]*)*)"(?!")([^\\n${mark}]*)`, "gu");
  return text.replace(quoted, (whole, inside: string, after: string) =>
    inside.includes("\n") && after.trim() ? whole : `"${inside}${after.replaceAll('"', '""')}"`,
  );
}

/** Two ditto marks (") in a column look like quotes, and turn all the rows between them into one field. */
const swallowsRow = (fields: readonly string[], separator: string): boolean =>
  fields.length > 2 && fields.some((field) => /^ *\n/.test(field) && field.split(separator).length >= fields.length);

/** The parser keeps a whole row in memory, so a very long line is refused before it gets there. */
function checkLines(file: string, text: string): void {
  for (let start = 0, line = 1; start < text.length; line += 1) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    if (end - start > SHEET_LIMITS.lineLength || line > EXCEL_ROWS) {
      const excess = line > EXCEL_ROWS ? `${EXCEL_ROWS} lines` : `${SHEET_LIMITS.lineLength} characters on one line`;
      throw sheetError({ file, line }, "too-large", `the sheet has more than ${excess}. Save it again as CSV.`);
    }
    start = end;
  }
}

/**
 * Reads a delimited text into a grid. Its separator is the one declared, or the one that gives the best `score` to any of the
 * first `depth` rows that are not blank.
 */
export function readCsv(file: string, written: string, score: (cells: Row["cells"]) => number, depth?: number): Grid {
  const declared = /^"?sep=(.)"?[,;\t]*$/im.exec(written.slice(0, 40).replace(/\r/g, "\n"));
  const lines = written.replace(/\r\n?/g, "\n").replace(/^```\w* *$/gm, "");
  const text = declared?.index === 0 ? lines.slice(declared[0].length) : lines;
  checkLines(file, text);
  const best = (delimiter: string): number =>
    Papa.parse<string[]>(strictQuotes(text.slice(0, OPENING), delimiter), { delimiter, newline: "\n" })
      .data.filter((fields) => fields.some(textCell))
      .slice(0, depth)
      .reduce((most, fields) => Math.max(most, score(fields.map(textCell))), 0);
  const scores = declared?.index === 0 ? [] : SEPARATORS.map(best);
  const separator = SEPARATORS[scores.indexOf(Math.max(...scores))] ?? declared?.[1] ?? ",";
  const grid: Grid = { file, separator, rows: [] };
  const add = filler(grid);
  let number = 0;
  Papa.parse<string[]>(strictQuotes(text, separator), {
    delimiter: separator,
    newline: "\n",
    step({ data, errors }) {
      number += 1;
      if (errors.length > 0 || swallowsRow(data, separator)) {
        const mend = 'a quotation mark in this row is not closed. Close it, and write one inside a text as "".';
        throw sheetError(
          cellAt(
            grid,
            number,
            Math.max(
              0,
              data.findIndex((field) => /["\n]/.test(field)),
            ),
          ),
          "csv",
          mend,
        );
      }
      add({ number, cells: data.map(textCell) });
    },
  });
  return grid;
}
