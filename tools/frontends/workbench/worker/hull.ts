// The hull files that were opened. They are too large for the browser to keep, so they last until a reload.
import { IceRulesError, isRecord, quoted } from "../../../../engine/common/index.ts";
import type { Ship, Vocabulary } from "../../../../engine/interpreter/index.ts";
import { type Measured, measureHull } from "../../../files/hull/hull.ts";
import type { MeasureFile } from "../../../files/hull/hull-form.ts";
import { hullKeyIn, readShipWithHull } from "../../../files/hull/open.ts";
import { readSurface } from "../../../files/hull/read/surface.ts";
import { fileAndSheet, HULL_FORM } from "../../../files/hull/settings.ts";
import type { Fields } from "../state/ship.ts";
import type { Upload } from "./upload.ts";

const files = new Map<string, Uint8Array>();
let last: { bytes: Uint8Array; key: string; measured: Promise<Measured> } | undefined;

/** A browser gives no folders, so a file is known by its name alone. */
const nameOf = (path: string): string => fileAndSheet(path).path.split(/[/\\]/).at(-1) ?? path;

/** Keeps the upload that a ship names as its hull, if it is among these. */
export function keepNamedHull(raw: Fields, uploads: readonly Upload[]): Upload | undefined {
  const written = raw[hullKeyIn(raw) ?? HULL_FORM];
  const upload = uploads.find(({ name }) => name === nameOf(String(isRecord(written) ? written.file : written)));
  if (upload) files.set(upload.name, upload.bytes);
  return upload;
}

/**
 * Keeps a file if it is a hull, and returns whether the ship already names it. A sheet without offsets is not kept,
 * because it may be a list of members.
 */
export async function keepHull({ name, bytes }: Upload, ship: Fields): Promise<"named" | "new" | undefined> {
  if (keepNamedHull(ship, [{ name, bytes }])) return "named";
  const isHull =
    /\.(stl|obj)(\.gz)?$|offset/i.test(name) ||
    (await readSurface(name, bytes).then(
      () => true,
      () => false,
    ));
  if (isHull) files.set(name, bytes);
  return isHull ? "new" : undefined;
}

const measure: MeasureFile = (path, request) => {
  const [name, key] = [nameOf(path), JSON.stringify(request)];
  const bytes = files.get(name);
  if (!bytes) {
    const message = `${HULL_FORM}: ${quoted(name, 200)} is not open here. Drop that file on the page.`;
    throw new IceRulesError("ship", [{ code: "file", path: [HULL_FORM], message }]);
  }
  const spell = (setting: string, value: string): string => `"${setting}: ${value}" under Ship, Hull form`;
  if (last?.bytes !== bytes || last.key !== key)
    last = { bytes, key, measured: measureHull(name, bytes, { ...request, spell }) };
  return last.measured;
};

/** Takes the fields of the open ship, and returns the valid ship with what its hull form gives. */
export const readOpenShip = async (vocabulary: Vocabulary, fields: Fields): Promise<Ship> =>
  (await readShipWithHull(vocabulary, fields, measure)).ship;
