// The hull form of the open ship.
import { Fault, IceRulesError, isRecord, type Problem, quoted } from "../../../../engine/common/index.ts";
import type { Ship, Vocabulary } from "../../../../engine/interpreter/index.ts";
import { type Measured, measureHull } from "../../../files/hull/hull.ts";
import type { MeasureFile } from "../../../files/hull/hull-form.ts";
import { hullKeyIn, readShipWithHull } from "../../../files/hull/open.ts";
import { Question } from "../../../files/hull/question.ts";
import { readSurface } from "../../../files/hull/read/surface.ts";
import { fileAndSheet, HULL_FORM, type Settings } from "../../../files/hull/settings.ts";
import { problemsOf } from "../problems.ts";
import type { Fields } from "../state/ship.ts";
import type { HullFile, Upload } from "./upload.ts";

/** Measuring takes seconds, and most edits do not change the request. */
let last: { key: string; measured: Promise<Measured> } | undefined;

/** A browser gives no folders, so a file is known by its name alone. */
const nameOf = (path: string): string => fileAndSheet(path.trim()).path.split(/[/\\]/).at(-1) ?? path;

/** Returns the name of the hull file that a ship names, if it names one. */
export function hullNameIn(ship: Fields): string | undefined {
  const written = ship[hullKeyIn(ship) ?? HULL_FORM];
  const path = isRecord(written) ? written.file : written;
  return typeof path === "string" ? nameOf(path) : undefined;
}

/** Returns an upload in the form in which a ship keeps its hull. */
export const hullFileOf = ({ name, bytes }: Upload): HullFile => ({
  name,
  id: String(Math.random()),
  blob: new Blob([bytes as BlobPart]),
});

const measurerOf =
  (hull: HullFile | undefined): MeasureFile =>
  (path, request) => {
    const name = nameOf(path);
    if (hull?.name !== name) {
      const message = `this ship needs its hull file, ${quoted(name, 200)}. Open that file, or drop it on the page.`;
      throw new IceRulesError("ship", [{ code: "file", path: [HULL_FORM], message }]);
    }
    const key = JSON.stringify([hull.id, request]);
    const spell = (setting: string, value: string): string => `"${setting}: ${value}"`;
    const measure = async (): Promise<Measured> =>
      measureHull(name, new Uint8Array(await hull.blob.arrayBuffer()), { ...request, spell });
    if (last?.key !== key) last = { key, measured: measure() };
    return last.measured;
  };

/** Takes the fields of the open ship and its hull file. Returns the valid ship, with what is measured on the hull. */
export const readOpenShip = async (vocabulary: Vocabulary, fields: Fields, hull?: HullFile): Promise<Ship> =>
  (await readShipWithHull(vocabulary, fields, measurerOf(hull))).ship;

/** If an error is a question about how to read the hull file, returns the settings that would each answer it. */
export const readingsIn = (error: unknown): readonly Settings[] | undefined =>
  error instanceof Error && error.cause instanceof Question ? error.cause.readings : undefined;

const refusal = (file: string, { code, message }: Problem): IceRulesError =>
  new IceRulesError("ship", [{ file, code, message: `${message} The open ship is unchanged.` }]);

/** A hull file that the open ship could take. */
export interface TriedHull {
  hull: HullFile;
  /** The ship's fields that change with it. */
  fields: Fields;
  /** Why the ship would have no result with it, although the file can be read. */
  doubts: readonly Problem[];
}

/**
 * Tries a file as the hull of a ship, and changes nothing. Returns undefined for a sheet without offsets, which may be
 * a list of members. Throws if the file is meant as a hull and cannot be read.
 */
export async function tryHull(vocabulary: Vocabulary, upload: Upload, ship: Fields): Promise<TriedHull | undefined> {
  const { name, bytes } = upload;
  const key = hullKeyIn(ship) ?? HULL_FORM;
  const isNamed = hullNameIn(ship) === name;
  const written = ship[key];
  const { sheet } = isNamed ? fileAndSheet(String(isRecord(written) ? written.file : written)) : { sheet: undefined };
  try {
    await readSurface(name, bytes, { sheet });
  } catch (error) {
    if (!(error instanceof Question)) {
      if (!isNamed && !/\.(stl|obj)(\.gz)?$|offset/i.test(name)) return undefined;
      throw error instanceof Fault ? refusal(name, error) : error;
    }
  }
  const hull = hullFileOf(upload);
  // The settings of another file do not apply to this one.
  const fields = isNamed ? {} : { [key]: name };
  const problems = await readOpenShip(vocabulary, { ...ship, ...fields }, hull).then(() => [], problemsOf);
  // No setting can make a hull of such a file.
  const hopeless = problems.find(({ code }) => code === "bad-hull");
  if (hopeless) throw refusal(name, hopeless);
  return { hull, fields, doubts: problems.filter(({ path }) => !path || path[0] === key) };
}
