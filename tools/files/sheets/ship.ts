// A ship from the bytes of its file and of the sheets that it names.

import { IceRulesError, isRecord, type Problem, quoted } from "../../../engine/common/index.ts";
import {
  type Fields,
  type Locate,
  loose,
  parseShip,
  type Ship,
  type Vocabulary,
} from "../../../engine/interpreter/index.ts";
import type { MeasureFile } from "../hull/hull-form.ts";
import { HULL_LIMITS } from "../hull/mesh.ts";
import { readShipWithHull } from "../hull/open.ts";
import { decodeShip } from "./decode.ts";
import { containerOf, sheetError } from "./grid.ts";
import type { SheetOptions } from "./header.ts";
import type { SheetFile } from "./list.ts";
import type { SheetList } from "./members.ts";

/** Gives the bytes at a path as the ship file writes it, with / between folders; undefined if there is no such file. */
export type ReadSibling = (path: string, mostBytes?: number) => Uint8Array | undefined;

/** Marks the made-up values of a starter file, which the user must replace. */
export const SAMPLE = "SAMPLE";

type Samples = NonNullable<Ship["samples"]>;

/** The fields that have a value and the mark, and the members whose id starts with it. */
function samplesIn({ lists }: Vocabulary, text: string, raw: unknown): Samples {
  if (!isRecord(raw)) return [];
  const marked = text.includes(SAMPLE) ? text.split("\n").filter((line) => line.includes(`# ${SAMPLE}:`)) : [];
  const fields = marked
    .flatMap((line) => /^[\s-]*([^\s#:][^#:]*):\s*[^\s#]/.exec(line)?.[1] ?? [])
    .map((name) => ({ name }));
  const members = [...lists.values()].flatMap(({ id: kind, list }) =>
    [raw[list]]
      .flat()
      .flatMap((member) =>
        isRecord(member) && String(member.id).startsWith(`${SAMPLE}-`) ? { name: String(member.id), kind } : [],
      ),
  );
  return [...fields, ...members];
}

const SHEET_PATH = /^(.+?\.(?:csv|tsv|tab|txt|xls[xmb]?|ods))(?:#(.+))?$/is;

function partsOf(reference: string): { path?: string; sheet?: string } {
  const [, path, sheet] = SHEET_PATH.exec(reference.trim()) ?? [];
  return { path: path?.replace(/\\/g, "/"), sheet };
}

/** A sibling's path as messages show it. */
const beside = (file: string, path: string): string =>
  /^(\/|[a-z]:)/i.test(path) ? path : file.slice(0, Math.max(file.lastIndexOf("/"), file.lastIndexOf("\\")) + 1) + path;

/** Reads a ship file and fills in the sheets that it names. The data is not yet validated. `notes` are remarks, not errors. */
export async function inlineSheets(
  vocabulary: Vocabulary,
  file: string,
  bytes: Uint8Array,
  readSibling: ReadSibling,
  options: SheetOptions = {},
): Promise<{ raw: unknown; locate: Locate; notes: string[]; samples: Samples }> {
  if (containerOf(bytes) || /\.[ct]sv$/i.test(file))
    throw sheetError(
      { file },
      "bad-value",
      'is a sheet. Give the ship file, YAML or JSON, that names it; "icerules init" writes one.',
    );
  const { text, note, encoding } = decodeShip(file, bytes);
  const { raw, locate, notes } = parseShip(file, text, vocabulary);
  if (note) notes.push(note);
  const sources = new Map<string, SheetFile>();
  const lists = new Map<unknown, SheetList>();
  const problems: Problem[] = [];
  for (const [key, value] of Object.entries(isRecord(raw) ? raw : {})) {
    const { path, sheet } = typeof value === "string" ? partsOf(value) : {};
    const kind = path && [...vocabulary.lists.values()].find(({ list }) => loose(list) === loose(key));
    if (!path || !kind) continue;
    try {
      const content = sources.get(path)?.bytes ?? readSibling(path);
      if (!content) {
        const mend = "Check its name: the path starts from the ship file's folder.";
        throw sheetError(locate([key]), "file", `${key}: there is no file ${quoted(path, 200)}. ${mend}`);
      }
      const source = sources.get(path) ?? { file: beside(file, path), bytes: content, encoding };
      sources.set(path, source);
      const list = await (await import("./list.ts")).listIn(vocabulary, kind, source, { ...options, sheet });
      lists.set(key, list);
      for (const each of list.notes) notes.push(each);
    } catch (error) {
      if (!(error instanceof IceRulesError)) throw error;
      // A damaged workbook is reported once, not for each of its lists.
      const told = new Set(problems.map((each) => JSON.stringify(each)));
      problems.push(...error.problems.filter((each) => !told.has(JSON.stringify(each))));
    }
  }
  if (problems.length > 0) throw new IceRulesError("ship", problems);
  const filled = isRecord(raw)
    ? Object.fromEntries(Object.entries(raw).map(([key, value]) => [key, lists.get(key)?.members ?? value]))
    : raw;
  const samples = samplesIn(vocabulary, text, filled);
  if (samples.length > 0)
    notes.push(`${file}: values or rows still marked ${SAMPLE}: ${samples.length}. They are not your ship's.`);
  if (!isRecord(raw) || lists.size === 0) return { raw, locate, notes, samples };
  return {
    raw: filled,
    samples,
    locate: (path, part) => (path.length > 1 && lists.get(path[0])?.locate(path.slice(1))) || locate(path, part),
    notes,
  };
}

/**
 * Reads a ship file with its sheets and its hull, and returns the valid ship. `written` is its data as the user wrote
 * it, with the sheets filled in. In `raw`, fields also have their own names, and shorthands are written out.
 */
export async function openShip(
  vocabulary: Vocabulary,
  file: string,
  bytes: Uint8Array,
  readSibling: ReadSibling,
  change?: (ship: Ship) => Ship,
): Promise<{ ship: Ship; raw: Fields; written: Fields; notes: string[] }> {
  const { raw, locate, notes, samples } = await inlineSheets(vocabulary, file, bytes, readSibling);
  const read = await readShipWithHull(vocabulary, raw, hullBeside(file, readSibling), locate, change);
  return {
    ...read,
    ship: samples.length > 0 ? { ...read.ship, samples } : read.ship,
    written: raw as Fields,
    notes,
  };
}

/** Gives the function that measures a hull file whose path starts from the folder of the ship `file`. */
export const hullBeside =
  (file: string, readSibling: ReadSibling): MeasureFile =>
  (path, request) => {
    const bytes = readSibling(path, HULL_LIMITS.fileBytes);
    return (
      bytes && import("../hull/hull.ts").then(({ measureHull }) => measureHull(beside(file, path), bytes, request))
    );
  };
