// An edition as a copy to edit: one file, or a folder with a file for each topic and table.

import { editionFingerprint } from "../../../engine/answers/result/index.ts";
import type { Problem } from "../../../engine/common/index.ts";
import { type Clause, isTable, type Table } from "../../../engine/common/index.ts";
import type { Edition, FiledAmendment, RuleData, Source } from "../../../engine/interpreter/index.ts";
import {
  type Entry,
  file,
  fingerprint,
  ITEM_SCHEMAS,
  list,
  loadItems,
  named,
  type Schema,
  text,
} from "../../../engine/interpreter/index.ts";
import type { Item } from "./changes.ts";

/** A copy's files stand under these paths, as those of a rulebook called "copy" would. */
export const COPY = { head: "edition.yaml", book: "copy" } as const;

/** What a copy was made from. Compared with any other edition, it would undo the difference unasked. */
export interface CopyOrigin {
  rulebook: string;
  amendments: string[];
  fingerprint: string;
  /** The drafts in the copy, each with the fingerprint of the edition that ends in it. */
  drafts?: Record<string, string>;
  /** "id:fingerprint" for each clause and table as it was copied, with spaces between. */
  parts?: string;
}

/** The fingerprint of a clause or table under a copy's `parts`. Its worked examples count, since a copy has them too. */
export const partPrint = (item: Item): string => fingerprint(item).slice(0, 8);

type Head = CopyOrigin & { clauses?: Clause[]; tables?: Table[] };

export const COPY_SCHEMA: Schema = file(
  "An editable copy of an edition",
  {
    rulebook: text("The rulebook that this is a copy of. Leave it as it is."),
    amendments: list("The dated amendments in the copy. Leave them as they are.", text("An amendment's id.")),
    fingerprint: text("Identifies the edition that was copied. Leave it as it is."),
    drafts: named("The drafts in the copy. Leave them as they are.", text("A fingerprint."), "."),
    parts: text("Identifies each clause and table as it was copied. Leave it as it is."),
    clauses: list("The clauses.", ITEM_SCHEMAS.clause),
    tables: list("The tables.", ITEM_SCHEMAS.table),
  },
  ["rulebook", "amendments", "fingerprint"],
);

/** What a copy of this edition notes about where it comes from. */
export function originOf(data: RuleData, edition: Edition): CopyOrigin {
  const { rulebook, amendments } = edition;
  const [dated, drafts] = [true, false].map((wanted) =>
    amendments.filter(({ effective }) => Boolean(effective) === wanted),
  ) as [FiledAmendment[], FiledAmendment[]];
  const through = (count: number): string => {
    const kept = amendments.filter((each) => !drafts.slice(count).includes(each));
    return editionFingerprint(data.edition(rulebook, kept)).slice(0, 16);
  };
  return {
    rulebook: rulebook.manifest.id,
    amendments: dated.map(({ id }) => id),
    fingerprint: through(0),
    drafts: drafts.length > 0 ? Object.fromEntries(drafts.map(({ id }, index) => [id, through(index + 1)])) : undefined,
    parts: [...itemsOf(edition)].map(([id, item]) => `${id}:${partPrint(item)}`).join(" "),
  };
}

/** The clauses whose examples a dated amendment has retired, and that can therefore have no more of their own. */
export const retiredIn = ({ amendments }: Edition): string[] =>
  amendments.flatMap(({ effective, retires = [] }) => (effective ? retires : []));

/** A clause without its worked examples. */
export function withoutExamples(item: Item): Item {
  const { examples: _examples, ...rest } = item as Clause;
  return rest;
}

/** An edition's clauses and tables as a copy shows them. */
export function itemsOf(edition: Edition): Map<string, Item> {
  const retired = retiredIn(edition);
  const items = [...edition.clauses, ...edition.tables].map((item) => edition.entries.get(item.id)?.item ?? item);
  return new Map(items.map((item) => [item.id, retired.includes(item.id) ? withoutExamples(item) : item]));
}

/** What a clause took in from the head of its file would otherwise come last, under its examples. */
function headFirst(item: Item): Item {
  const { id, clause, title, topic, for: kinds, applies } = item as Clause;
  return Object.assign({ id, clause, title, topic, for: kinds, applies }, item);
}

/** The content of each file of a copy, by its path. `edition` may have drafts on top of the edition of `origin`. */
export function copyOf(edition: Edition, origin: CopyOrigin, split: boolean): Map<string, object> {
  const items = [...itemsOf(edition).values()].map(headFirst);
  const [clauses, tables] = [items.filter((item) => !isTable(item)), items.filter(isTable)];
  if (!split) return new Map([[COPY.head, { ...origin, clauses, tables }]]);
  const topics = new Map<string, { clauses: Item[] }>();
  for (const clause of clauses) {
    const path = `rules/${COPY.book}/${edition.entries.get(clause.id)?.place.file.split("/").at(-1)}`;
    topics.set(path, { clauses: [...(topics.get(path)?.clauses ?? []), clause] });
  }
  const tableFiles = tables.map((table) => [`tables/${COPY.book}/${table.id}.yaml`, table] as const);
  return new Map<string, object>([[COPY.head, origin], ...topics, ...tableFiles]);
}

/** Reads the files of a copy. It gives nothing, and adds to `problems`, if the head cannot be read. */
export function readCopy(
  source: Source,
  problems: Problem[],
): { origin: CopyOrigin; entries: Map<string, Entry> } | undefined {
  const head = source.read<Head>(COPY.head, COPY_SCHEMA, problems);
  const { base, staged } = loadItems(source, COPY.book, problems);
  if (!head) return undefined;
  const entries = new Map([...base, ...staged]);
  for (const part of ["clauses", "tables"] as const) {
    head[part]?.forEach((item, index) => {
      const place = { file: COPY.head, path: [part, index] };
      if (!entries.has(item.id)) entries.set(item.id, { item, place });
      else source.reporter(problems)(place, "duplicate-name", `the id "${item.id}" is used twice. Choose another.`);
    });
  }
  return { origin: head, entries };
}
