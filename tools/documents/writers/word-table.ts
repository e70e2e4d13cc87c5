import { BorderStyle, type ITableBordersOptions, Paragraph, TableCell, TableRow, Table as WordTable } from "docx";
import { marked, type Row, SHORT_TABLE, spansOf, type Table } from "../render/document.ts";
import { plainText } from "./text.ts";
import { RowPlaceholder } from "./word-rows.ts";
import { anchored, type Context, runsOf, tracked } from "./word-runs.ts";

/** Between the margins of A4, in twentieths of a point. */
export const TEXT_WIDTH = 10200;
export const WASH = "F2F5F8";

const LINE = { style: BorderStyle.SINGLE, size: 4, color: "CFD6DE" };
const NONE = { style: BorderStyle.NONE, size: 0, color: "FFFFFF" };

function bordersOf({ look }: Table): ITableBordersOptions {
  const [across, down] = [look === "plain" ? NONE : LINE, look === "grid" ? LINE : NONE];
  return { top: down, bottom: across, insideHorizontal: across, left: down, right: down, insideVertical: down };
}

/** In characters: the width of a page, and of a word that is let break. */
const [PAGE, LONGEST_WORD] = [115, 18];

/** As a browser does it: each column gets its longest word, and the rest goes to those with the longest lines. */
function sharesOf({ header = [], rows }: Table): number[] {
  const texts = rows.map(({ cells }) => cells.map(plainText));
  const longest = (items: string[]): number => items.reduce((most, { length }) => Math.max(most, length), 0);
  const columns = (texts[0] ?? []).map((_, column) => {
    const own = texts.map((cells) => cells[column] ?? "");
    const words = [plainText(header[column] ?? ""), ...own].flatMap((text) => text.split(" "));
    const least = Math.min(longest(words), LONGEST_WORD) + 3;
    return { least, spare: Math.max(Math.min(longest(own), PAGE / 2) + 3 - least, 1) };
  });
  const total = (key: "least" | "spare"): number => columns.reduce((sum, each) => sum + each[key], 0);
  const [room, wanted] = [Math.max(PAGE - total("least"), 0), total("spare")];
  const extra = Math.max(room - wanted, 0) / columns.length;
  return columns.map(({ least, spare }) => least + spare * Math.min(room / wanted, 1) + extra);
}

/** A table as a Word table that fills the width of the page. Its rows go to `writtenRows` when the document is packed. */
export function wordTable(table: Table, context: Context, writtenRows: Uint8Array[]): WordTable {
  const { header, rows, right = [], look } = table;
  const shares = table.widths ?? sharesOf(table);
  const whole = shares.reduce((sum, each) => sum + each, 0);
  const columnWidths = shares.map((share) => Math.round((TEXT_WIDTH * share) / whole));
  const rowOf = ({ cells, mark, anchor, shaded, spans }: Row, isHeader: boolean, keepNext: boolean): TableRow => {
    const children = cells.slice(0, spans ? 1 : undefined).map((cell, column) => {
      const width = spans ? TEXT_WIDTH : (columnWidths[column] ?? 0);
      const fill = spansOf(cell)[0]?.fill?.slice(1) ?? (shaded || isHeader ? WASH : undefined);
      const room = Math.max((context.room * width) / TEXT_WIDTH, 24);
      const paragraph = new Paragraph({
        style: `${look === "dense" ? "Dense" : "Table"}${isHeader ? "Heading" : "Text"}`,
        alignment: right.includes(column) ? "right" : undefined,
        keepNext: keepNext || undefined,
        run: tracked(mark, context),
        children: anchored(
          column === 0 ? anchor : undefined,
          runsOf(marked(cell, mark), { ...context, room }),
          context,
        ),
      });
      return new TableCell({
        children: [paragraph],
        width: { size: width, type: "dxa" },
        columnSpan: spans ? cells.length : undefined,
        shading: fill ? { type: "clear", color: "auto", fill } : undefined,
        verticalAlign: isHeader ? "bottom" : undefined,
      });
    });
    return new TableRow({ children, tableHeader: isHeader || undefined, cantSplit: true, ...tracked(mark, context) });
  };
  const all = header ? [{ cells: header }, ...rows] : rows;
  const makerOf = (row: Row, index: number) => (): TableRow => {
    const isHeader = header !== undefined && index === 0;
    return rowOf(row, isHeader, isHeader || row.leads || (rows.length <= SHORT_TABLE && index < all.length - 1));
  };
  const made = new WordTable({
    width: { size: TEXT_WIDTH, type: "dxa" },
    layout: "fixed",
    columnWidths,
    borders: bordersOf(table),
    margins: { top: 25, bottom: 25, left: 70, right: 70 },
    rows: [],
  });
  for (const [index, row] of all.entries()) {
    const make = makerOf(row, index);
    // `docx` numbers the bookmarks as it packs the document, so it must see a row that has one.
    made.addChildElement(row.anchor ? make() : new RowPlaceholder(make, writtenRows));
  }
  return made;
}
