// The cells of a worksheet. The ready-made readers give a blank for #DIV/0! and for a formula never calculated,
// and a blank would take the input's default; here each is a fault.
import { type Style, seenNumber } from "./formats.ts";
import { type Cell, damaged, filler, type Grid, type Row, SHEET_LIMITS, textCell } from "./grid.ts";
import { type Visitor, walk } from "./xml.ts";

/** A program that writes formulas cannot calculate them. It saves a placeholder, and marks the calculation as due. */
export type Calculation = "done" | "due" | "by hand";

interface Shared {
  strings: string[];
  styles: Style[];
  /** The time of day number 0. */
  epoch: number;
  calculation: Calculation;
}

const DAY = 86_400_000;

const unescaped = (text: string): string =>
  text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));

/** Gathers the runs of a text, without the reading aids that Japanese Excel stores beside them. */
function runs(): Required<Visitor> & { take(): string } {
  let gathered = "";
  let aid = false;
  return {
    open(tag) {
      if (tag === "rPh") aid = true;
    },
    close(tag, text) {
      if (tag === "rPh") aid = false;
      else if (tag === "t" && !aid) gathered += text;
    },
    take() {
      const text = unescaped(gathered);
      gathered = "";
      return text;
    },
  };
}

/** Reads a workbook's table of shared strings, in the order of their indexes. */
export function stringsOf(xml?: string): string[] {
  const strings: string[] = [];
  const text = runs();
  walk(xml, {
    open: text.open,
    close(tag, content) {
      if (tag !== "si") text.close(tag, content);
      else if (strings.push(textCell(text.take()) ?? "") > SHEET_LIMITS.cells) throw damaged();
    },
  });
  return strings;
}

interface Stored {
  type: string;
  style: number;
  formula: boolean;
  value?: string;
}

function cellOf({ type, style, formula, value }: Stored, { strings, styles, epoch, calculation }: Shared): Cell {
  if (formula && (value === undefined || (value === "" && type !== "str")))
    return { fault: "contains a formula with no saved result. Open the workbook in a spreadsheet, and save it again." };
  if (formula && (calculation === "due" || (calculation === "by hand" && value === "0"))) {
    const mend = "Open the workbook in a spreadsheet, recalculate it (Ctrl+Shift+F9 in LibreOffice), and save it.";
    return { fault: `contains a formula that was not calculated when it was saved. ${mend}` };
  }
  if (type === "e")
    return { fault: `contains the error ${value?.slice(0, 20) ?? ""}. Correct the formula, or type the value.` };
  if (!value?.trim()) return undefined;
  if (type === "d") return { date: value.slice(0, 10) };
  if (type === "b") return ["1", "true"].includes(value.trim());
  const format = styles[style] ?? {};
  if (type === "s" || type === "str" || type === "inlineStr") {
    const text = type === "s" ? strings[Number(value)] : type === "str" ? unescaped(value) : value;
    if (text === undefined) throw damaged();
    // A format may add to a text too. One that hides it does not make it absent.
    return textCell((text && format.scale !== undefined && format.show?.(text).trim()) || text);
  }
  // Excel shows 15 figures; what lies beyond is noise from its arithmetic.
  const number = Number(Number(value).toPrecision(15));
  if (!Number.isFinite(number)) throw damaged();
  if (!format.dated) return seenNumber(number, format);
  return { date: new Date(epoch + Math.floor(number) * DAY).toJSON()?.slice(0, 10) ?? String(number) };
}

function addressOf(reference: string): [row: number, column: number] {
  const [, letters, row] = /^([A-Z]{1,3})([1-9]\d{0,8})$/.exec(reference) ?? [];
  if (!letters) throw damaged();
  return [Number(row), [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1];
}

function showAs(row: Row, column: number, shown?: string): void {
  if (shown === undefined && !row.shown) return;
  row.shown ??= [];
  row.shown[column] = shown;
}

/** The value of a merged cell applies to every row and column that it covers. */
function fillMerged({ rows }: Grid, ranges: readonly string[]): void {
  const indexes = new Map(rows.map(({ number }, index) => [number, index]));
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  let filled = 0;
  for (const range of ranges) {
    const [first = "", last = first] = range.split(":");
    const [[top, left], [bottom, right]] = [addressOf(first), addressOf(last)];
    const start = indexes.get(top) ?? rows.length;
    const [cell, shown] = [rows[start]?.cells[left], rows[start]?.shown?.[left]];
    for (let at = start; (rows[at]?.number ?? Infinity) <= bottom; at += 1) {
      const row = rows[at] as Row;
      for (let column = left; column <= Math.min(right, Math.max(width - 1, left)); column += 1) {
        if (++filled > SHEET_LIMITS.cells) throw damaged();
        row.cells[column] = cell;
        showAs(row, column, shown);
        if (right > left) row.merged = (row.merged ?? new Map()).set(column, left);
      }
    }
  }
}

/** Reads the cells of a worksheet's XML into `grid`, and returns it. */
export function fill(grid: Grid, xml: string, shared: Shared): Grid {
  const add = filler(grid);
  const merged: string[] = [];
  const inline = runs();
  let row: Row = { number: 0, cells: [] };
  let column = -1;
  let stored: Stored | undefined;
  walk(xml, {
    open(tag, attribute) {
      if (tag === "row") {
        const number = Number(attribute("r") ?? row.number + 1);
        if (!(number > row.number)) throw damaged();
        [row, column] = [{ number, cells: [] }, -1];
      } else if (tag === "c") {
        const reference = attribute("r");
        column = reference ? addressOf(reference)[1] : column + 1;
        stored = { type: attribute("t") ?? "n", style: Number(attribute("s") ?? 0), formula: false };
      } else if (tag === "mergeCell") merged.push(attribute("ref") ?? "");
      else if (stored && tag === "f") stored.formula = true;
      else inline.open(tag, attribute);
    },
    close(tag, text) {
      if (tag === "row") add(row);
      else if (!stored) return;
      else if (tag === "v") stored.value = text;
      else if (tag === "is") stored.value = inline.take();
      else if (tag === "c") {
        const cell = cellOf(stored, shared);
        if (cell !== undefined) row.cells[column] = cell;
        if (stored.type === "n" && (typeof cell === "number" || (typeof cell === "object" && "amount" in cell)))
          showAs(row, column, shared.styles[stored.style]?.show?.(Number(stored.value)).trim());
        stored = undefined;
      } else inline.close(tag, text);
    },
  });
  fillMerged(grid, merged);
  return grid;
}
