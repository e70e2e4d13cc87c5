// Members from sheets that the user imports or pastes. Faulty entries come in too, to be corrected in the table.
import Papa from "papaparse";
import { IceRulesError } from "../../../../engine/common/index.ts";
import { type Kind, loose, type Vocabulary } from "../../../../engine/interpreter/index.ts";
import { containerOf } from "../../../files/sheets/grid.ts";
import { headingCount } from "../../../files/sheets/header.ts";
import { listIn } from "../../../files/sheets/list.ts";
import { readWorkbook } from "../../../files/sheets/xlsx-read.ts";
import { type Fields, writtenOut } from "../state/ship.ts";
import type { Upload } from "./upload.ts";

export interface Imported {
  /** The members, by the name of their list. */
  lists: Map<string, Fields[]>;
  /** What was skipped or guessed. */
  notes: string[];
}

async function readSheet(
  vocabulary: Vocabulary,
  kind: Kind,
  { name: file, bytes }: Upload,
  ship: Fields,
): Promise<{ members: Fields[]; notes: string[] }> {
  const { members, notes } = await listIn(vocabulary, kind, { file, bytes }, { forEditing: true });
  return { members: writtenOut(vocabulary, ship, kind.list, members), notes };
}

/** Returns the kinds of member that a file is for: by the names of its sheets, or else by its own name. */
function kindsOf({ lists }: Vocabulary, { name, bytes }: Upload): Kind[] {
  const named = (title: string): Kind[] =>
    [...lists.values()].filter((kind) => [kind.list, kind.id, kind.title].map(loose).includes(loose(title)));
  const bySheet = containerOf(bytes) === "zip" ? readWorkbook(name, bytes).names.flatMap(named) : [];
  return bySheet.length > 0 ? bySheet : named(name.replace(/\.\w+$/, ""));
}

/** Returns the members in some sheets. A sheet whose name matches no list goes to `list`, the one on the screen. */
export async function readLists(
  vocabulary: Vocabulary,
  sheets: readonly Upload[],
  list?: string,
  ship: Fields = {},
): Promise<Imported> {
  const imported: Imported = { lists: new Map(), notes: [] };
  const shown = vocabulary.lists.get(list ?? "");
  for (const sheet of sheets) {
    const named = kindsOf(vocabulary, sheet);
    if (named.length === 0 && !shown) {
      const message = "has a name that matches no list of members. Open that list under Members first.";
      throw new IceRulesError("ship", [{ file: sheet.name, code: "file", message }]);
    }
    for (const kind of named.length > 0 ? named : [shown as Kind]) {
      const { members, notes } = await readSheet(vocabulary, kind, sheet, ship);
      imported.lists.set(kind.list, [...(imported.lists.get(kind.list) ?? []), ...members]);
      imported.notes = imported.notes.concat(notes);
    }
  }
  return imported;
}

/** Reads pasted cells. Returns whole members if the first row is a header, and otherwise the cells as text. */
export async function readPasted(
  vocabulary: Vocabulary,
  list: string,
  text: string,
  ship: Fields = {},
): Promise<{ members: Fields[]; notes: string[] } | { cells: string[][] }> {
  const kind = vocabulary.lists.get(list) as Kind;
  const cells = Papa.parse<string[]>(text.replace(/\r?\n$/, ""), { delimiter: "\t" }).data;
  if (headingCount(kind, cells[0] ?? []) < 2) return { cells };
  return readSheet(vocabulary, kind, { name: "pasted cells", bytes: new TextEncoder().encode(text) }, ship);
}
