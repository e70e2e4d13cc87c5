// One list from a CSV, TSV or xlsx file.

import { Fault, LIMITS, quoted } from "../../../engine/common/index.ts";
import { type Kind, loose, type Vocabulary } from "../../../engine/interpreter/index.ts";
import { readCsv } from "./csv.ts";
import { decode } from "./decode.ts";
import { containerOf, type Grid, sheetError } from "./grid.ts";
import { headingCount, type SheetOptions, TITLE_ROWS } from "./header.ts";
import { membersOf, type SheetList } from "./members.ts";
import type { Workbook } from "./xlsx-read.ts";

export interface SheetFile {
  file: string;
  bytes: Uint8Array;
  /** The code page of a text file that is not Unicode. */
  encoding?: string;
  /** Kept once opened, since one workbook may contain several lists. */
  workbook?: Workbook;
}

const isSheetOf = (kind: Kind, name: string): boolean =>
  [kind.list, kind.id, kind.title].map(loose).includes(loose(name));

function sheetFor(vocabulary: Vocabulary, kind: Kind, { names, hidden }: Workbook, asked?: string): string {
  const all = [...names, ...hidden];
  if (asked !== undefined && all.includes(asked)) return asked;
  const fits = (name: string): boolean => (asked === undefined ? isSheetOf(kind, name) : loose(name) === loose(asked));
  const free = names.filter((name) => ![...vocabulary.lists.values()].some((other) => isSheetOf(other, name)));
  const found = (names.some(fits) ? names : hidden).filter(fits);
  if (asked === undefined && free.length > 0 && hidden.includes(found[0] as string)) {
    const cause = `is ambiguous: its sheet ${quoted(found[0])} is hidden, and ${quoted(free[0])} may have replaced it`;
    throw new Fault("ambiguous", `${cause}. Name the one to read after the path, as in book.xlsx#${free[0]}.`);
  }
  const [sheet, second] = found.length === 0 && asked === undefined && names.length === 1 ? free : found;
  if (sheet !== undefined && second === undefined) return sheet;
  const cause = `has ${sheet === undefined ? "no" : "more than one"} sheet for ${quoted(asked ?? kind.list)}`;
  const mend = `Rename one, or name it after the path, as in book.xlsx#Sheet1. Its sheets are ${quoted(all, 300)}.`;
  throw new Fault("unknown-sheet", `${cause}. ${mend}`);
}

/** Reads the members of one list from a sheet file. The format is told from the content, not from the file's ending. */
export async function listIn(
  vocabulary: Vocabulary,
  kind: Kind,
  source: SheetFile,
  { sheet, ...options }: SheetOptions & { sheet?: string } = {},
): Promise<SheetList> {
  const { file, bytes } = source;
  const container = containerOf(bytes);
  let grid: Grid;
  let note: string | undefined;
  try {
    if (bytes.length > LIMITS.fileBytes)
      throw new Fault("too-large", `is over ${LIMITS.fileBytes / 2 ** 20} MB. Split it.`);
    if (bytes.length === 0) throw new Fault("no-header", "is empty. Save it again.");
    if (container === "compound")
      throw new Fault("bad-workbook", "is an old .xls workbook, or has a password. Save it as .xlsx, without one.");
    if (container === "zip") {
      source.workbook ??= (await import("./xlsx-read.ts")).readWorkbook(file, bytes);
      grid = source.workbook.grid(sheetFor(vocabulary, kind, source.workbook, sheet));
      if (source.workbook.hidden.includes(grid.sheet ?? ""))
        note = `${file}: the ${kind.list} were read from the hidden sheet ${quoted(grid.sheet)}.`;
    } else {
      const decoded = decode(file, bytes, source.encoding);
      note = decoded.note;
      grid = readCsv(file, decoded.text, (cells) => headingCount(kind, cells), TITLE_ROWS);
    }
  } catch (error) {
    throw error instanceof Fault ? sheetError({ file }, error.code, error.message) : error;
  }
  const list = membersOf(vocabulary, kind, grid, options);
  return note ? { ...list, notes: [note, ...list.notes] } : list;
}
