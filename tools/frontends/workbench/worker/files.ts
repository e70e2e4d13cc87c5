// Opens a ship file, with the sheets and the hull that were chosen together with it.
import { IceRulesError, isRecord, quoted } from "../../../../engine/common/index.ts";
import { respell, type Vocabulary } from "../../../../engine/interpreter/index.ts";
import { decodeShip } from "../../../files/sheets/decode.ts";
import { inlineSheets } from "../../../files/sheets/ship.ts";
import type { Files } from "../../../operations/operation.ts";
import type { ShipFile } from "../state/work.ts";
import { hullFileOf, hullNameIn } from "./hull.ts";
import { onlyIn } from "./ship-text.ts";
import type { Upload } from "./upload.ts";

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
  const { raw, notes } = await inlineSheets(vocabulary, name, bytes, sibling, { forEditing: true });
  if (!isRecord(raw))
    throw refusal(name, 'is not a ship file. A ship file has one field on each line, written as "name: value".');
  let isSpeltRight = true;
  const { fields } = respell(vocabulary, raw, () => {
    isSpeltRight = false;
  });
  const hull = sheets.find((each) => each.name === hullNameIn(raw));
  const source = decodeShip(name, bytes).text;
  const unread = sheets.filter((each) => !read.has(each) && each !== hull);
  return {
    file: {
      name,
      source,
      ship: isSpeltRight ? fields : raw,
      edited: false,
      hull: hull && hullFileOf(hull),
      only: onlyIn(source),
    },
    notes: [...notes, ...unread.map((each) => `${each.name} was not read, because the ship file does not name it.`)],
  };
}
