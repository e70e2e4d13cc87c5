// An edition as a reader sees it: the data behind `show` and the coverage pages.

import { type Clause, isTable, type Operation, type Table } from "../../common/model.ts";
import { didYouMean, quoted, usageError } from "../../common/problems.ts";
import { type Correction, correctionsOf } from "../../interpreter/2-validate/rules/lock.ts";
import type { Source } from "../../interpreter/2-validate/rules/source.ts";
import { renameIn } from "../../interpreter/3-consolidate/apply.ts";
import { byNumber, type Edition } from "../../interpreter/3-consolidate/consolidate.ts";
import type { RuleData } from "../../interpreter/6-select/rule-data.ts";
import { type EditionOptions, selectEdition, selectedEdition } from "../../interpreter/6-select/select.ts";
import { termsOf } from "../../interpreter/6-select/terms.ts";

export type Treatment = "computed" | "decided" | "manual" | "definition" | "not-held";

export interface HistoryEntry {
  amendment: string;
  title: string;
  effective: string | null;
  kind: "added" | "amended" | "deleted" | "renumbered";
  /** The publisher's. Empty for a change that only the transcription makes. */
  reason: string;
  transcription?: string;
  /** The number before, for a clause that was renumbered or deleted. */
  was?: string;
  inferred?: boolean;
  /** For a corrigendum: the amendment that it corrects. */
  corrects?: string;
  renamed?: { old: string; new: string };
}

export interface Shown {
  rulebook: string;
  title: string;
  publication: string;
  held_to: string;
  amendments: { id: string; effective: string | null; title: string; terms: string; corrects?: string }[];
  /** The recorded corrections to what is shown. */
  corrections: Correction[];
  clauses: (Omit<Clause, "treatment"> & { treatment: Treatment; history: HistoryEntry[] })[];
  tables: (Table & { history: HistoryEntry[] })[];
  /** What earlier editions had. */
  deleted: { id: string; clause: string; history: HistoryEntry[] }[];
}

/** How a clause is treated: computed, decided, left to a person, only a definition, or not included. */
export function treatmentOf(clause: Clause): Treatment {
  const values = Object.values(clause.values ?? {}).filter((value) => value.not_held === undefined);
  const checks = Object.values(clause.checks ?? {});
  if (clause.treatment) return clause.treatment;
  if (
    values.some(({ unit }) => unit) ||
    checks.some((check) => check.manual === undefined && check.holds === undefined)
  )
    return "computed";
  if (values.length > 0) return values.some(({ symbol }) => symbol) ? "computed" : "decided";
  if (checks.some(({ holds }) => holds !== undefined)) return "decided";
  if (Object.keys(clause.values ?? {}).length > 0) return "not-held";
  return checks.length > 0 ? "manual" : "definition";
}

const KINDS = {
  add: "added",
  amend: "amended",
  delete: "deleted",
  renumber: "renumbered",
  rename: "amended",
} as const satisfies Record<Operation, string>;

function historyOf(edition: Edition, id: string): HistoryEntry[] {
  const entries = (edition.history.get(id) ?? []).map(({ amendment, change, operation, path }): HistoryEntry => {
    const kind = path.length === 0 || operation === "renumber" ? KINDS[operation] : "amended";
    const was = kind === "renumbered" || kind === "deleted" ? String(change.old) : undefined;
    const rename = renameIn(change);
    const { title, effective = null } = amendment;
    return {
      amendment: amendment.id,
      title,
      effective,
      kind,
      reason: change.reason?.trim() ?? "",
      transcription: change.transcription?.trim(),
      was,
      inferred: change.inferred,
      corrects: amendment.corrects,
      renamed: rename && { old: rename.old, new: rename.new },
    };
  });
  return [...new Map(entries.map((entry) => [JSON.stringify(entry), entry])).values()];
}

const words = (text: string): string =>
  ` ${text
    .toLowerCase()
    .replace(/[[\],]/g, " ")
    .trim()
    .replace(/\s+/g, " ")}`;

/** The items with this id, this printed number (and those under it), or this value or check; or else with a part of this number. */
function pick<T extends { id: string; clause: string }>(items: readonly T[], wanted: string): T[] {
  const names = (item: T): string[] => [
    item.id,
    ...Object.keys({ ...(item as Partial<Clause>).values, ...(item as Partial<Clause>).checks }),
  ];
  const isNumber = items.some(({ clause }) => words(clause) === words(wanted));
  const tests = [
    (item: T): boolean =>
      isNumber ? `${words(item.clause)}.`.startsWith(`${words(wanted)}.`) : names(item).includes(wanted),
    (item: T): boolean => [" ", ".", "-"].some((next) => `${words(item.clause)} `.includes(words(wanted) + next)),
  ];
  const found = tests.map((test) => items.filter(test)).find((each) => each.length > 0);
  if (found) return found;
  const mend =
    didYouMean(
      wanted,
      items.flatMap((item) => [item.clause, ...names(item)]),
    ) || ' "icerules show" with --list lists them all.';
  throw usageError("unknown-name", `This edition has no clause, table or value ${quoted(wanted)}.${mend}`);
}

const deletedIn = (edition: Edition): { id: string; clause: string }[] =>
  [...edition.history.keys()]
    .filter((id) => !edition.entries.has(id))
    .map((id) => ({ id, clause: historyOf(edition, id).at(-1)?.was ?? id }))
    .sort(byNumber(edition.rulebook.manifest.order));

/** The clauses and tables, deleted ones included, that a number, an id or a name stands for. Throws if there are none. */
export const findItems = (edition: Edition, wanted: string): { id: string; clause: string }[] =>
  pick([...edition.clauses, ...edition.tables, ...deletedIn(edition)], wanted);

/** An edition's clauses and tables with their history; with `wanted`, only those that it names, and the tables they read. */
export function describeEdition(source: Source, edition: Edition, wanted?: string): Shown {
  const { id, title, publication, held_to } = edition.rulebook.manifest;
  const deleted = deletedIn(edition);
  const all = [...edition.clauses, ...edition.tables, ...deleted];
  const chosen = new Set(wanted === undefined ? all : pick(all, wanted));
  const kept = <T extends (typeof all)[number]>(items: readonly T[]): (T & { history: HistoryEntry[] })[] =>
    items.filter((item) => chosen.has(item)).map((item) => ({ ...item, history: historyOf(edition, item.id) }));
  const read = JSON.stringify(edition.clauses.filter((clause) => chosen.has(clause)));
  for (const { item } of edition.entries.values())
    if (isTable(item) && new RegExp(`\\b${item.id}\\(`).test(read)) chosen.add(item);
  return {
    rulebook: id,
    title,
    publication,
    held_to,
    amendments: edition.amendments.map((each) => ({
      id: each.id,
      effective: each.effective ?? null,
      title: each.title,
      terms: termsOf(each),
      corrects: each.corrects,
    })),
    corrections: correctionsOf(source, edition.rulebook, edition.amendments).filter(
      ({ items }) => wanted === undefined || [...chosen].some((item) => items.includes(item.id)),
    ),
    clauses: kept(edition.clauses).map((clause) => ({ ...clause, treatment: treatmentOf(clause) })),
    tables: kept(edition.tables),
    deleted: kept(deleted),
  };
}

/** The consolidated rules of an edition, or the part of them that `clause` names, with the tables that it reads. */
export function show(data: RuleData, options: EditionOptions & { clause?: string }): Shown {
  const edition = selectedEdition(data, selectEdition(data, options));
  data.program(edition);
  return describeEdition(data.source, edition, options.clause);
}
