import { memoize } from "../../common/memoize.ts";
import { type Clause, isTable, type Table } from "../../common/model.ts";
import { type Path, type Place, type Problem, within } from "../../common/problems.ts";
import type { FiledAmendment } from "../2-validate/rules/amendments.ts";
import type { Entry, Rulebook } from "../2-validate/rules/rulebook.ts";
import type { Source } from "../2-validate/rules/source.ts";
import type { EditionBuilder, Landing, Revision, Undecided } from "./builder.ts";
import { type Citation, printItems, printReasons } from "./citations.ts";
import { type Conflict, describeConflict } from "./conflict.ts";
import { buildEdition, pastOf } from "./past.ts";
import type { Rename } from "./rename.ts";
import { markDoubts } from "./restate/doubts.ts";
import type { CarriedUnit, UnitHistory } from "./restate/history.ts";
import { leaveUndecided } from "./undecided.ts";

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
  /** What became of each change of each amendment. */
  landings: readonly Landing[];
  /** The changes that were left out. The values that depend on them have the status not-held. */
  conflicts: readonly Conflict[];
  /** The parts that give no number, and why. */
  undecided: readonly Undecided[];
  /** The units that its amendments change, and what became of each reader. Those among `doubts` give no number. */
  units: UnitHistory & { doubts: readonly CarriedUnit[] };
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

/** The edition that a builder has come to. */
export function editionFrom(
  builder: EditionBuilder,
  conflicts: readonly Conflict[] = [],
  doubts: readonly CarriedUnit[] = [],
): Edition {
  const { rulebook, amendments, entries, renames, landings, undecided } = builder;
  const history = printReasons(builder);
  const { items, citations } = printItems(builder);
  items.sort(orderOf(rulebook));
  const [clauses, tables] = [items.filter((item): item is Clause => !isTable(item)), items.filter(isTable)];
  const units = { ...builder.units, doubts };
  return {
    rulebook,
    amendments,
    clauses,
    tables,
    entries,
    citations,
    history,
    renames,
    landings,
    conflicts,
    undecided,
    units,
  };
}

/**
 * Applies amendments to the base of a rulebook, in order. A change that fits no edition is added to `problems`.
 *
 * @param resolutions how conflicts of the last amendment are settled, by the index of the change
 */
export function consolidate(
  source: Source,
  rulebook: Rulebook,
  amendments: readonly FiledAmendment[],
  problems: Problem[],
  resolutions?: EditionBuilder["resolutions"],
): Edition {
  const past = pastOf(source, rulebook);
  const builder = buildEdition({ source, rulebook, amendments, past, resolutions }, source.reporter(problems));
  const conflicts = builder.landings.flatMap((landing) => {
    if (landing.is !== "conflict" || !landing.conflict) return [];
    const conflict = describeConflict(builder, landing, landing.conflict);
    builder.undecided.push({ ...landing.conflict, reason: conflict.reason });
    return conflict;
  });
  const doubts = markDoubts(builder);
  leaveUndecided(builder);
  return editionFrom(builder, conflicts, doubts);
}
