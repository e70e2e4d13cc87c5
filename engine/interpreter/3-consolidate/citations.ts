// Prose may cite a clause or table by its id, as @(towline). This file puts the printed number in its place.

import { memoize } from "../../common/memoize.ts";
import { type Clause, isRecord, type Table } from "../../common/model.ts";
import type { Path } from "../../common/problems.ts";
import type { Entry, Rulebook } from "../2-validate/rules/rulebook.ts";
import { freeze } from "../2-validate/rules/source.ts";
import type { Revision } from "./builder.ts";

/** The characters from `start` up to `end` of a printed text are the number of the clause or table `id`. */
export interface Citation {
  start: number;
  end: number;
  id: string;
}

/** What is needed of an edition to look a number up. */
interface Numbered {
  rulebook: Rulebook;
  entries: ReadonlyMap<string, Entry>;
  history: ReadonlyMap<string, readonly Revision[]>;
}

const BY_ID = /@\(([A-Za-z0-9][\w.-]*)\)/g;

/** The fields that a reader reads. `refers_to` and `reference` cite other texts, and `printed` is a quotation. */
const PROSE = new Set(
  "title text heading note assume refer fail not_applicable not_held manual otherwise reason used why".split(" "),
);

/** The keys of these fields are the editor's own names, which may be the same as those of prose fields. */
const NAMED_BY_EDITOR = new Set(["where", "applies", "units"]);

/** A copy of a clause, a table or a part of one, in which `change` has rewritten each piece of prose. */
function mapProse<T>(part: T, change: (text: string, path: Path) => string, path: Path = []): T {
  if (typeof part === "string")
    return PROSE.has(String(path.at(-1))) && !NAMED_BY_EDITOR.has(String(path.at(-2)))
      ? (change(part, path) as T)
      : part;
  if (Array.isArray(part)) return part.map((each, index) => mapProse(each, change, [...path, index])) as T;
  if (!isRecord(part)) return part;
  const fields = Object.entries(part).map(([key, each]) => [
    key,
    key === "examples" ? each : mapProse(each, change, [...path, key]),
  ]);
  return Object.fromEntries(fields);
}

/** Each piece of prose in a clause or table, with its path there. Worked examples are left out. */
export const proseIn = memoize((item: Clause | Table): { path: Path; text: string }[] => {
  const found: { path: Path; text: string }[] = [];
  mapProse(item, (text, path) => {
    found.push({ path, text });
    return text;
  });
  return found;
});

/** The ids that a text cites as @(id). */
export const idsCitedIn = (text: string): string[] => [...text.matchAll(BY_ID)].map(([, id]) => id as string);

function resolve({ rulebook, entries, history }: Numbered, written: string): { text: string; citations: Citation[] } {
  const citations: Citation[] = [];
  let shift = 0;
  const text = written.replace(BY_ID, (whole: string, id: string, offset: number) => {
    const number = (entries.get(id) ?? rulebook.borrowed.get(id))?.item.clause;
    const deleted = history.get(id)?.at(-1)?.before?.clause;
    // Lint reports an id that the rulebook has never had.
    const printed = number ?? (deleted ? `${deleted} (deleted)` : whole);
    if (number) citations.push({ start: offset + shift, end: offset + shift + number.length, id });
    shift += printed.length - whole.length;
    return printed;
  });
  return { text, citations };
}

/** A text as it is printed in an edition. Use it for text that is not taken from the edition, such as a reason. */
export const printCitations = (edition: Numbered, written: string): string => resolve(edition, written).text;

/** The history of an edition, with printed numbers in the reasons of its changes. */
export function printReasons(edition: Numbered): Map<string, Revision[]> {
  const print = (revision: Revision): Revision => {
    const { reason } = revision.change;
    if (!reason?.includes("@(")) return revision;
    return { ...revision, change: { ...revision.change, reason: printCitations(edition, reason) } };
  };
  return new Map([...edition.history].map(([id, revisions]) => [id, revisions.map(print)]));
}

const citesById = memoize((item: Clause | Table) => JSON.stringify(item).includes("@("));

/**
 * Puts printed numbers in place of all the ids that an edition's prose cites.
 *
 * @returns the clauses and tables as they are printed, and the citations in each printed text that has any
 */
export function printItems(edition: Numbered): { items: (Clause | Table)[]; citations: Map<string, Citation[]> } {
  const citations = new Map<string, Citation[]>();
  const print = (written: string): string => {
    const printed = resolve(edition, written);
    if (printed.citations.length > 0) citations.set(printed.text, printed.citations);
    return printed.text;
  };
  const items = [...edition.entries.values()].map(({ item }) =>
    citesById(item) ? freeze(mapProse(item, print)) : item,
  );
  return { items, citations };
}
