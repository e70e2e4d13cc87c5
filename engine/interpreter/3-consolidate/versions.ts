// A rulebook as it stood after each of its records, so that a draft can be read against what its author saw.

import { memoize } from "../../common/memoize.ts";
import type { Amendment, Change, Clause } from "../../common/model.ts";
import { Fault } from "../../common/problems.ts";
import { LAYERS, type Layer, type RecordFile, readRecords } from "../2-validate/rules/records.ts";
import type { Entry, Rulebook } from "../2-validate/rules/rulebook.ts";
import type { Source } from "../2-validate/rules/source.ts";
import { changePart, type Item, isWhole, operationOf, withPart } from "./change.ts";

/** The published content of one rulebook, without its parent's: each layer's clauses, tables or amendments by id. */
export type Published = Record<Layer, ReadonlyMap<string, { id: string }>>;

export const NOTHING_PUBLISHED: Published = { base: new Map(), staged: new Map(), amendments: new Map() };

export interface Version {
  rulebook: Rulebook;
  /** The record that made this version from the one before. The first has none, and nor has the present one. */
  record?: { file: string; date: string; reason: string };
}

function changed(
  content: ReadonlyMap<string, { id: string }>,
  changes: readonly Change[],
): Map<string, { id: string }> {
  const result = new Map(content);
  for (const change of changes) {
    try {
      const { operation, id } = operationOf(change);
      const item = result.get(id) as Item | undefined;
      if (isWhole(change) && operation === "add") result.set(id, { id, ...(change.new as object) });
      else if (isWhole(change)) result.delete(id);
      else if (item) result.set(id, changePart(item, change, operation).item);
    } catch (error) {
      // A user's own record and a later one of the package may change the same part. The first then stands.
      if (!(error instanceof Fault)) throw error;
    }
  }
  return result;
}

/** The published content once a record's changes are made to it. */
export function afterRecord(published: Published, record: Partial<RecordFile>): Published {
  const layers = LAYERS.map((layer) => {
    const content = changed(published[layer], record[layer] ?? []);
    for (const [id, examples] of Object.entries(layer === "amendments" ? {} : (record.examples ?? {}))) {
      const item = content.get(id);
      if (item) content.set(id, withPart(item, ["examples"], examples.length > 0 ? examples : undefined));
    }
    return [layer, content];
  });
  return Object.fromEntries(layers);
}

/** What a rulebook's own files publish now. */
export function publishedNow({ manifest, base, staged, amendments, parent }: Rulebook): Published {
  const own = (entries: ReadonlyMap<string, Entry>): Map<string, Item> =>
    new Map(
      [...entries].flatMap(([id, { item }]) => (parent?.base.has(id) || parent?.staged.has(id) ? [] : [[id, item]])),
    );
  const dated = amendments.filter(({ effective, file }) => effective && file.startsWith(`editions/${manifest.id}/`));
  return {
    base: own(base),
    staged: own(staged),
    amendments: new Map(dated.map(({ file: _file, ...amendment }) => [amendment.id, amendment])),
  };
}

/** A rulebook and those that it extends, the earliest ancestor first. */
export const lineOf = (rulebook: Rulebook): Rulebook[] => [
  ...(rulebook.parent ? lineOf(rulebook.parent) : []),
  rulebook,
];

function rulebookWith(present: Rulebook, books: readonly Published[]): Rulebook {
  const entries = (layer: "base" | "staged"): Map<string, Entry> =>
    new Map(
      books
        .flatMap((book) => [...book[layer]])
        .map(([id, item]) => [
          id,
          { item: item as Item, place: present[layer].get(id)?.place ?? { file: "", path: [] } },
        ]),
    );
  const amendments = present.amendments.map((amendment) => {
    const recorded = books.map((book) => book.amendments.get(amendment.id)).find((each) => each);
    return recorded ? { ...(recorded as Amendment), file: amendment.file } : amendment;
  });
  return { ...present, base: entries("base"), staged: entries("staged"), amendments };
}

/** The version that a manifest's `former_cases` describe, if it has any. */
function withFormerCases(rulebook: Rulebook): Version[] {
  const former = Object.entries(rulebook.manifest.former_cases ?? {});
  const base = new Map(rulebook.base);
  for (const [address, cases] of former) {
    const [id = "", name = ""] = address.split("/");
    const entry = base.get(id);
    const { formula: _formula, ...rule } = (entry?.item as Clause | undefined)?.values?.[name] ?? {};
    if (entry) base.set(id, { ...entry, item: withPart(entry.item, ["values", name], { ...rule, cases }) });
  }
  return former.length > 0 ? [{ rulebook: { ...rulebook, base } }] : [];
}

function findVersions(source: Source, rulebook: Rulebook): Version[] {
  const line = lineOf(rulebook);
  const records = line.map(({ manifest }) => readRecords(source, manifest.id, []));
  let books = line.map((book, index) => {
    const first = records[index]?.[0];
    return first ? afterRecord(NOTHING_PUBLISHED, first) : publishedNow(book);
  });
  const versions: Version[] = records.flat().length > 0 ? [{ rulebook: rulebookWith(rulebook, books) }] : [];
  const later = records.flatMap((own, index) => own.slice(1).map((record) => ({ record, index })));
  if (line.length > 1) later.sort((a, b) => a.record.date.localeCompare(b.record.date));
  for (const { record, index } of later) {
    books = books.with(index, afterRecord(books[index] as Published, record));
    versions.push({ rulebook: rulebookWith(rulebook, books), record });
  }
  return [...withFormerCases(rulebook), ...versions, { rulebook }].reverse();
}

const known = memoize((source: Source) => memoize((rulebook: Rulebook) => findVersions(source, rulebook)));

/** The versions of a rulebook by age: 0 is what its files say now, 1 is its last record, and so on back. */
export const versionsOf = (source: Source, rulebook: Rulebook): Version[] => known(source)(rulebook);
