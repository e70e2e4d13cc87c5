// The cells of a workbook. The ready-made readers give a blank for #DIV/0! and for a formula never calculated,
// and a blank would take the input's default; here each is a fault.
import { damaged, openArchive, type Visitor, walk } from "./archive.ts";
import { type Cell, filler, type Grid, type Row, SHEET_LIMITS, textCell } from "./grid.ts";

export interface Workbook {
  names: string[];
  grid(name: string): Grid;
}

interface Shared {
  strings: string[];
  /** By the index of a style: whether it shows a date. */
  dated: boolean[];
  /** The time of day number 0. */
  epoch: number;
}

const DAY = 86_400_000;
const DATE_FORMATS = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;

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
      const text = gathered.replace(/_x([0-9A-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
      gathered = "";
      return text;
    },
  };
}

function stringsOf(xml?: string): string[] {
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

function datedOf(xml?: string): boolean[] {
  const custom = new Map<string, boolean>();
  const dated: boolean[] = [];
  let within = "";
  walk(xml, {
    open(tag, attribute) {
      const id = attribute("numFmtId") ?? "";
      if (["numFmts", "cellXfs", "cellStyleXfs", "dxfs"].includes(tag)) within = tag;
      else if (tag === "xf" && within === "cellXfs") dated.push(custom.get(id) ?? DATE_FORMATS.test(id));
      else if (tag === "numFmt" && within === "numFmts") {
        const code = (attribute("formatCode") ?? "").slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "");
        custom.set(id, /[dmyh]/i.test(code));
      }
    },
  });
  return dated;
}

interface Stored {
  type: string;
  style: number;
  formula: boolean;
  value?: string;
}

function cellOf({ type, style, formula, value }: Stored, { strings, dated, epoch }: Shared): Cell {
  if (formula && (value === undefined || (value === "" && type !== "str")))
    return { fault: "holds a formula with no saved result. Open the workbook in a spreadsheet, and save it again." };
  if (type === "e")
    return { fault: `holds the error ${value?.slice(0, 20) ?? ""}. Mend the formula, or type the value.` };
  if (!value?.trim()) return undefined;
  if (type === "str" || type === "inlineStr") return textCell(value);
  if (type === "d") return { date: value.slice(0, 10) };
  if (type === "b") return value === "1" || value === "true";
  // Excel shows 15 figures; what lies beyond is noise from its arithmetic.
  const number = Number(Number(value).toPrecision(15));
  if (!Number.isFinite(number) || (type === "s" && strings[number] === undefined)) throw damaged();
  if (type === "s") return strings[number] || undefined;
  if (!dated[style]) return number;
  return { date: new Date(epoch + Math.floor(number) * DAY).toJSON()?.slice(0, 10) ?? String(number) };
}

function addressOf(reference: string): [row: number, column: number] {
  const [, letters, row] = /^([A-Z]{1,3})([1-9]\d{0,8})$/.exec(reference) ?? [];
  if (!letters) throw damaged();
  return [Number(row), [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1];
}

/** A cell merged down over several rows holds for each of them, as it does to the eye. */
function fillMerged(grid: Grid, ranges: readonly string[]): void {
  const indexes = new Map(grid.rows.map(({ number }, index) => [number, index]));
  let filled = 0;
  for (const range of ranges) {
    const [first = "", last = first] = range.split(":");
    const [[top, column], [bottom]] = [addressOf(first), addressOf(last)];
    const start = indexes.get(top) ?? grid.rows.length;
    const cell = grid.rows[start]?.cells[column];
    for (let at = start + 1; cell !== undefined && (grid.rows[at]?.number ?? Infinity) <= bottom; at += 1) {
      if (++filled > SHEET_LIMITS.cells) throw damaged();
      (grid.rows[at] as Row).cells[column] = cell;
    }
  }
}

function fill(grid: Grid, xml: string, shared: Shared): Grid {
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
        stored = undefined;
      } else inline.close(tag, text);
    },
  });
  fillMerged(grid, merged);
  return grid;
}

/** Opens a workbook. Its sheets are read on demand. Throws a fault about the file as a whole. */
export function readWorkbook(file: string, bytes: Uint8Array): Workbook {
  const part = openArchive(bytes);
  const paths = new Map<string | undefined, string>();
  walk(part("xl/_rels/workbook.xml.rels"), {
    open(_tag, attribute) {
      const target = attribute("Target") ?? "";
      const path = target.startsWith("/") ? target.slice(1) : `xl/${target}`;
      paths.set(attribute("Id"), path).set(attribute("Type")?.split("/").at(-1), path);
    },
  });
  const sheets = new Map<string, string>();
  let epoch = Date.UTC(1899, 11, 30);
  walk(part("xl/workbook.xml"), {
    open(tag, attribute) {
      if (tag === "sheet") sheets.set(attribute("name") ?? "", paths.get(attribute("id")) ?? "");
      if (tag === "workbookPr" && /^(1|true)$/.test(attribute("date1904") ?? "")) epoch = Date.UTC(1904, 0, 1);
    },
  });
  if (sheets.size === 0) throw damaged();
  const strings = stringsOf(part(paths.get("sharedStrings") ?? "xl/sharedStrings.xml"));
  const shared = { strings, dated: datedOf(part(paths.get("styles") ?? "xl/styles.xml")), epoch };
  return {
    names: [...sheets.keys()],
    grid(sheet) {
      const xml = part(sheets.get(sheet) ?? "");
      if (!xml) throw damaged();
      return fill({ file, sheet, rows: [] }, xml, shared);
    },
  };
}
