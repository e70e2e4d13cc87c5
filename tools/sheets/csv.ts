import Papa from "papaparse";
import { cellAt, filler, type Grid, type Row, sheetError, textCell } from "./grid.ts";

const SEPARATORS = [",", "\t", ";", "|"];
/** Enough of a file to hold its title and its header. */
const OPENING = 64 * 1024;
/** The most columns that a spreadsheet saves. */
const WIDEST = 16_384;

/** After a space, a quotation mark does not open a field, and so is still there. */
const cellOf = (field: string): string | undefined => textCell(field.replace(/^ +"(.*)" *$/, "$1"));

/** A delimited text as a grid. Its separator is the one declared, or the one that gives a row the best `score`. */
export function readCsv(file: string, written: string, score: (cells: Row["cells"]) => number): Grid {
  const declared = /^"?sep=(.)"?[,;\t]*$/im.exec(written.slice(0, 40).replace(/\r/g, "\n"));
  const lines = written.replace(/\r\n?/g, "\n").replace(/^```\w* *$/gm, "");
  const text = declared?.index === 0 ? lines.slice(declared[0].length) : lines;
  const best = (delimiter: string): number =>
    Papa.parse<string[]>(text.slice(0, OPENING), { delimiter, newline: "\n" }).data.reduce(
      (most, fields) => Math.max(most, score(fields.map(cellOf))),
      0,
    );
  const scores = declared?.index === 0 ? [] : SEPARATORS.map(best);
  const separator = SEPARATORS[scores.indexOf(Math.max(...scores))] ?? declared?.[1];
  const grid: Grid = { file, separator, rows: [] };
  const add = filler(grid);
  let number = 0;
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: "\n",
    step({ data, errors }) {
      number += 1;
      if (errors.length > 0) {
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
      // A row that is far too wide goes uncleaned, since it is blank or about to be refused.
      const clean = data.length > WIDEST ? (field: string): string | undefined => field || undefined : cellOf;
      add({ number, cells: data.map(clean) });
    },
  });
  return grid;
}
