import writeXlsxFile, { type Cell, type Feature, type Sheet } from "write-excel-file/universal";
import {
  getOrderOfSiblings,
  insertElementMarkupAccordingToOrderOfSiblings,
  sanitizeTextContent,
} from "write-excel-file/utility";
import { usageError } from "../../../engine/common/index.ts";
import { columnName, EXCEL_ROWS } from "../../files/sheets/grid.ts";
import type { OutCell, OutSheet } from "./out-sheet.ts";

/** Excel's own bounds, in characters. */
const LONGEST = { cell: 32_767, sheetName: 31, choices: 255 };
const WIDEST = 70;
/** In points. */
const [LINE_HEIGHT, TALLEST] = [15, 409];

/**
 * A text as the format spells it, with _x000D_ for what XML cannot hold. The library looks each text up in a plain
 * object, where "constructor" is taken: a leading NUL, which it drops on writing, keeps them apart.
 */
function spelt(text: string): string {
  const escaped = text.replace(
    /_(?=x[\dA-Fa-f]{4}_)|[^\P{Cc}\t\n]|[\p{Cs}\ufdd0-\ufdef\ufffd-\uffff]/gu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
  return escaped in {} ? `\0${escaped}` : escaped;
}

function cellOf(cell: OutCell, heading: OutCell): Cell {
  if (cell === null || cell === undefined || cell === "") return null;
  if (typeof cell === "boolean") return { type: Boolean, value: cell, alignVertical: "top" };
  if (typeof cell === "number") {
    // The cell keeps every figure, and shows fewer; but not of a limit, which would then be shown on its unsafe side.
    const decimals = heading === "required" ? "0.0#########" : "0.0###";
    const format = Number.isInteger(cell) || Math.abs(cell) < 0.1 ? undefined : decimals;
    return { type: Number, value: cell, format, alignVertical: "top" };
  }
  const value = spelt((typeof cell === "string" ? cell : cell.join(", ")).slice(0, LONGEST.cell));
  if (value.length <= WIDEST) return { type: String, value, alignVertical: "top" };
  // Not every spreadsheet fits a row to its wrapped text on opening.
  const height = Math.min(LINE_HEIGHT * Math.ceil(value.length / WIDEST), TALLEST);
  return { type: String, value, wrap: true, height, alignVertical: "top" };
}

function sheetOf({ name, rows, above = [] }: OutSheet): Sheet<Blob> {
  if (rows.length + above.length > EXCEL_ROWS)
    throw usageError("too-large", `${rows.length} rows do not fit on one sheet. Use --format csv.`);
  const [header = [], ...body] = rows;
  const lengthOf = (cell: OutCell): number =>
    Math.min(String(cell ?? "").length, typeof cell === "number" ? 10 : WIDEST);
  return {
    sheet: name.replace(/[[\]:*?/\\]/g, " ").slice(0, LONGEST.sheetName),
    stickyRowsCount: above.length + 1,
    columns: header.map((_, column) => ({
      width: 3 + rows.reduce((most, row) => Math.max(most, lengthOf(row[column])), 5),
    })),
    data: [
      ...above.map((line) => [{ type: String, value: spelt(line), fontStyle: "italic" as const }]),
      header.map((cell, column) => ({
        type: String,
        value: spelt(String(cell ?? "")),
        fontWeight: "bold",
        align: body.some((row) => typeof row[column] === "number") ? "right" : "left",
        backgroundColor: "#DDE7F0",
      })),
      ...body.map((row) => row.map((cell, column) => cellOf(cell, header[column]))),
    ],
  };
}

/** The lists offer, and do not enforce: a cell may also hold another spelling or a shorthand. */
function withDropDowns(xml: string, { choices = [], above = [] }: OutSheet): string {
  const lists = choices.flatMap((each, column) => {
    const list = each?.join(",");
    if (!list || list.length > LONGEST.choices || each?.some((choice) => /[",]/.test(choice))) return [];
    const range = `${columnName(column)}${above.length + 2}:${columnName(column)}${EXCEL_ROWS}`;
    const formula = `<formula1>"${sanitizeTextContent(list)}"</formula1>`;
    return [`<dataValidation type="list" allowBlank="1" sqref="${range}">${formula}</dataValidation>`];
  });
  if (lists.length === 0) return xml;
  return insertElementMarkupAccordingToOrderOfSiblings(
    xml,
    `<dataValidations count="${lists.length}">${lists.join("")}</dataValidations>`,
    getOrderOfSiblings("xl/worksheets/sheet{id}.xml", "worksheet") ?? [],
    "worksheet",
  );
}

export async function writeWorkbook(sheets: readonly OutSheet[]): Promise<Uint8Array> {
  const dropDowns: Feature<Blob> = {
    files: {
      transform: {
        "xl/worksheets/sheet{id}.xml": {
          transform: (xml, _options, { sheetIndex }) => withDropDowns(xml, sheets[sheetIndex] as OutSheet),
        },
      },
    },
  };
  const options = { fontFamily: "Calibri", fontSize: 11, features: [dropDowns] };
  return new Uint8Array(await (await writeXlsxFile(sheets.map(sheetOf), options).toBlob()).arrayBuffer());
}
