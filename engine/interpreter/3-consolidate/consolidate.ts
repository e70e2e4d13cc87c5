import { memoize } from "../../common/memoize.ts";
import { type Clause, isTable, type Table } from "../../common/model.ts";
import { type Path, type Place, type Problem, within } from "../../common/problems.ts";
import type { FiledAmendment } from "../2-validate/rules/amendments.ts";
import type { Entry, Rulebook } from "../2-validate/rules/rulebook.ts";
import type { Source } from "../2-validate/rules/source.ts";
import { applyAmendment, type EditionBuilder, type Revision } from "./amendment.ts";
import { type Citation, printItems } from "./citations.ts";
import type { Rename } from "./rename.ts";

export type { Revision };

/** A base with amendments applied. Nothing in it is ever changed. */
export interface Edition {
  rulebook: Rulebook;
  amendments: readonly FiledAmendment[];
  /** In the order of their numbers, and as printed: a citation by id has become a number. */
  clauses: readonly Clause[];
  tables: readonly Table[];
  /** The clauses and tables as they are written, by id. */
  entries: ReadonlyMap<string, Entry>;
  /** Where each printed text cites by id. */
  citations: ReadonlyMap<string, readonly Citation[]>;
  /** By id, deleted clauses and tables included. */
  history: ReadonlyMap<string, readonly Revision[]>;
  /** In the order in which they were made. A clause that only follows one has no history of it. */
  renames: readonly Rename[];
}

/** Where a part of a clause or table was last written: in its own file, or in an amendment. */
export function placeOf(edition: Edition, id: string, path: Path = []): Place {
  const revision = edition.history
    .get(id)
    ?.findLast(
      (each) =>
        each.path.length > 0 &&
        each.operation !== "delete" &&
        each.operation !== "rename" &&
        each.path.every((step, i) => String(step) === String(path[i])),
    );
  if (revision) return within(revision.place, "new", ...path.slice(revision.path.length));
  const entry = edition.entries.get(id) ?? edition.rulebook.borrowed.get(id);
  return { file: entry?.place.file ?? "", path: entry?.place.path.concat(path) ?? path };
}

/** Orders printed numbers: by their leading word as the manifest lists them, then number by number. */
export function byNumber(order: readonly string[] = []): (a: { clause: string }, b: { clause: string }) => number {
  const keys = new Map<string, string>();
  const padded = (digits: string): string => digits.padStart(6, "0");
  const key = (clause: string): string => {
    const rank = order.findIndex((word) => clause.startsWith(word)) + 1;
    const made = `${rank} ${clause}`.replace(/\d+/g, padded);
    keys.set(clause, made);
    return made;
  };
  return (a, b) => {
    const first = keys.get(a.clause) ?? key(a.clause);
    const second = keys.get(b.clause) ?? key(b.clause);
    return first > second ? 1 : first < second ? -1 : 0;
  };
}

/** The editions of a rulebook have most of their numbers in common. */
const orderOf = memoize(({ manifest }: Rulebook) => byNumber(manifest.order));

export function consolidate(
  source: Source,
  rulebook: Rulebook,
  amendments: readonly FiledAmendment[],
  problems: Problem[],
): Edition {
  const report = source.reporter(problems);
  const builder: EditionBuilder = {
    source,
    rulebook,
    amendments,
    entries: new Map(rulebook.base),
    history: new Map(),
    renames: [],
  };
  for (const amendment of amendments) applyAmendment(builder, amendment, report);
  const { entries, history, renames } = builder;
  const { items, citations } = printItems(builder);
  items.sort(orderOf(rulebook));
  const clauses = items.filter((item): item is Clause => !isTable(item));
  return { rulebook, amendments, clauses, tables: items.filter(isTable), entries, citations, history, renames };
}
