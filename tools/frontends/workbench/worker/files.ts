// The files that the user opens, drops or pastes.

import Papa from "papaparse";
import { IceRulesError, isRecord, quoted } from "../../../../engine/common/index.ts";
import { type Kind, loose, respell, type Vocabulary } from "../../../../engine/interpreter/index.ts";
import { decodeShip } from "../../../files/sheets/decode.ts";
import { containerOf } from "../../../files/sheets/grid.ts";
import { headingCount } from "../../../files/sheets/header.ts";
import { inlineSheets, readSheetList } from "../../../files/sheets/ship.ts";
import { readWorkbook } from "../../../files/sheets/xlsx-read.ts";
import type { Files } from "../../../operations/operation.ts";
import type { Fields } from "../state/ship.ts";
import type { ShipFile } from "../state/work.ts";
import { keepNamedHull } from "./hull.ts";
import type { Upload } from "./upload.ts";

export type Lists = Map<string, Fields[]>;

/** Takes a file that the user chose, and returns it as the only file that an operation can read. */
export const oneFile = ({ name, bytes }: Upload): Files => ({
  exists: (path) => path === name,
  read: () => bytes,
  beside: () => (path) => (path === name ? bytes : undefined),
});

const refusal = (file: string, message: string): IceRulesError =>
  new IceRulesError("ship", [{ file, code: "file", message }]);

/**
 * Opens a ship file with its sheets, and returns it with notes for the user. A ship with wrong entries opens too, so
 * that the user can correct them in the form.
 */
export async function openFile(
  vocabulary: Vocabulary,
  { name, bytes }: Upload,
  sheets: readonly Upload[],
): Promise<{ file: ShipFile; notes: string[] }> {
  const read = new Set<Upload>();
  // A browser gives no folders, so a sheet is known by its name alone.
  const sibling = (path: string): Uint8Array => {
    const sheet = sheets.find((each) => each.name === path.split("/").at(-1));
    if (!sheet) throw refusal(name, `names the sheet ${quoted(path, 200)}. Choose or drop both files together.`);
    read.add(sheet);
    return sheet.bytes;
  };
  const { raw, notes } = await inlineSheets(vocabulary, name, bytes, sibling);
  if (!isRecord(raw))
    throw refusal(name, 'is not a ship file. A ship file has one field on each line, written as "name: value".');
  let sound = true;
  const { fields } = respell(vocabulary, raw, () => {
    sound = false;
  });
  const hull = keepNamedHull(raw, sheets);
  const unread = sheets.filter((each) => !read.has(each) && each !== hull);
  return {
    file: { name, source: decodeShip(name, bytes).text, ship: sound ? fields : raw, edited: false },
    notes: [...notes, ...unread.map((each) => `${each.name} was not read, since the ship file does not name it.`)],
  };
}

/** The kinds that a sheet file is for: by the names of its sheets, or else by its own. */
function kindsOf({ lists }: Vocabulary, { name, bytes }: Upload): Kind[] {
  const named = (title: string): Kind[] =>
    [...lists.values()].filter((kind) => [kind.list, kind.id, kind.title].map(loose).includes(loose(title)));
  const bySheet = containerOf(bytes) === "zip" ? readWorkbook(name, bytes).names.flatMap(named) : [];
  return bySheet.length > 0 ? bySheet : named(name.replace(/\.\w+$/, ""));
}

/**
 * Returns the members in some sheets, by list. A sheet whose name matches no list goes to `list`, which is the one on
 * the screen.
 */
export async function readLists(
  vocabulary: Vocabulary,
  sheets: readonly Upload[],
  list?: string,
  ship?: Fields,
): Promise<Lists> {
  const lists: Lists = new Map();
  const shown = vocabulary.lists.get(list ?? "");
  for (const sheet of sheets) {
    const named = kindsOf(vocabulary, sheet);
    if (named.length === 0 && !shown)
      throw refusal(sheet.name, "has a name that matches no list of members. Open that list under Members first.");
    for (const kind of named.length > 0 ? named : [shown as Kind]) {
      const members = await readSheetList(vocabulary, kind, sheet.name, sheet.bytes, ship);
      lists.set(kind.list, [...(lists.get(kind.list) ?? []), ...members]);
    }
  }
  return lists;
}

/** Reads pasted cells. Returns whole members if the first row is a header, and otherwise the cells as text. */
export async function readPasted(
  vocabulary: Vocabulary,
  list: string,
  text: string,
  ship?: Fields,
): Promise<{ members: Fields[] } | { cells: string[][] }> {
  const kind = vocabulary.lists.get(list) as Kind;
  const cells = Papa.parse<string[]>(text.replace(/\r?\n$/, ""), { delimiter: "\t" }).data;
  if (headingCount(kind, cells[0] ?? []) < 2) return { cells };
  return { members: await readSheetList(vocabulary, kind, "pasted cells", new TextEncoder().encode(text), ship) };
}
