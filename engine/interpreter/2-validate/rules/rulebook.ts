import type { Clause, ClauseFile, Conditions, Manifest, Table } from "../../../common/model.ts";
import { didYouMean, type Place, type Problem } from "../../../common/problems.ts";
import { type FiledAmendment, loadAmendments, loadManifest, manifestFile } from "./amendments.ts";
import { SCHEMAS } from "./schemas.ts";
import { freeze, type Source } from "./source.ts";

/** A clause or table, and where it is written. */
export interface Entry {
  item: Clause | Table;
  place: Place;
}

export interface Rulebook {
  manifest: Manifest;
  /** The clauses and tables of the base edition, by id. */
  base: ReadonlyMap<string, Entry>;
  /** Those that wait for an amendment to bring them in. */
  staged: ReadonlyMap<string, Entry>;
  /** Tables of other rulebooks, under their names here. */
  borrowed: ReadonlyMap<string, Entry>;
  /** In the order in which they are applied. */
  amendments: readonly FiledAmendment[];
  /** The rulebook that it extends. */
  parent?: Rulebook;
}

function both(first?: Conditions, second?: Conditions): Conditions | undefined {
  if (!first || !second) return first ?? second;
  return Object.keys(second).some((fact) => fact in first) ? { all: [first, second] } : { ...first, ...second };
}

/** The clauses that a file takes from rules/conventions/, where those that several rulebooks need are written once. */
function includedBy(
  source: Source,
  file: string,
  { include = [] }: ClauseFile,
  problems: Problem[],
): { file: string; clauses: Clause[] }[] {
  return include.flatMap((name, index) => {
    const shared = `rules/conventions/${name}.yaml`;
    if (source.list("rules/conventions").includes(shared))
      return { file: shared, clauses: source.read<ClauseFile>(shared, SCHEMAS.clauses, problems)?.clauses ?? [] };
    const message = `there is no file ${shared}. Correct the name, or add the file.`;
    source.reporter(problems)({ file, path: ["include", index] }, "unknown-name", message);
    return [];
  });
}

/** The clauses and tables in a rulebook's folders. Each clause takes in what its file's head says. */
export function loadItems(
  source: Source,
  id: string,
  problems: Problem[],
  parent?: Rulebook,
): Pick<Rulebook, "base" | "staged"> {
  const base = new Map(parent?.base);
  const staged = new Map(parent?.staged);
  const keep = (item: Clause | Table, place: Place, inBase = true): void => {
    const earlier = base.get(item.id) ?? staged.get(item.id);
    if (earlier)
      source.reporter(problems)(
        place,
        "duplicate-name",
        `the id "${item.id}" is also used in ${earlier.place.file}. Choose another.`,
      );
    else (inBase ? base : staged).set(item.id, { item: source.freeze(item), place });
  };
  for (const file of source.list(`rules/${id}`)) {
    const head = source.read<ClauseFile>(file, SCHEMAS.clauses, problems);
    if (!head) continue;
    for (const part of [{ file, clauses: head.clauses }, ...includedBy(source, file, head, problems)])
      part.clauses.forEach((clause, index) => {
        const own = { ...clause };
        if (head.topic) own.topic ??= head.topic;
        if (head.for) own.for ??= head.for;
        if (head.applies) own.applies = both(head.applies, clause.applies);
        keep(own, { file: part.file, path: ["clauses", index] }, head.base);
      });
  }
  for (const file of source.list(`tables/${id}`)) {
    const content = source.read<Table & { format: number; base?: boolean }>(file, SCHEMAS.table, problems);
    if (!content) continue;
    const { format: _format, base: inBase, ...table } = content;
    keep(table, { file, path: [] }, inBase);
  }
  return { base, staged };
}

/** A folder of clauses that serves every rulebook, as a rulebook without amendments. */
export function loadShared(source: Source, id: string, problems: Problem[]): Rulebook {
  const manifest = { id, title: id, publication: "", held_to: "" };
  return { manifest, ...loadItems(source, id, problems), borrowed: new Map(), amendments: [] };
}

function loadBorrowed(source: Source, manifest: Manifest, problems: Problem[]): Map<string, Entry> {
  const borrowed = new Map<string, Entry>();
  for (const [alias, name] of Object.entries(manifest.borrows ?? {})) {
    const [lender = "", id = ""] = name.split("/");
    const tables = source.list(`tables/${lender}`).flatMap((file) => {
      const table = source.read<Table>(file, SCHEMAS.table, problems);
      return table ? [{ file, table }] : [];
    });
    const found = tables.find(({ table }) => table.id === id);
    const title = found && source.read<Manifest>(manifestFile(lender), SCHEMAS.rulebook, problems)?.title;
    if (found) {
      const item = freeze({ ...found.table, id: alias, clause: `${title}, ${found.table.clause}` });
      borrowed.set(alias, { item, place: { file: found.file, path: [] } });
    } else {
      const mend = didYouMean(
        id,
        tables.map(({ table }) => table.id),
      );
      source.reporter(problems)(
        { file: manifestFile(manifest.id), path: ["borrows", alias] },
        "unknown-name",
        `there is no table ${name}.${mend}`,
      );
    }
  }
  return borrowed;
}

export function loadRulebook(source: Source, id: string, problems: Problem[]): Rulebook | undefined {
  const manifest = loadManifest(source, id, problems);
  const parent = manifest?.extends === undefined ? undefined : loadRulebook(source, manifest.extends, problems);
  const items = loadItems(source, id, problems, parent);
  const amendments = loadAmendments(source, id, problems);
  return manifest && { manifest, ...items, borrowed: loadBorrowed(source, manifest, problems), amendments, parent };
}

/** The id of the rulebook that this one comes from in the end. Two with the same origin have clauses that correspond. */
export const originId = ({ manifest, parent }: Rulebook): string => (parent ? originId(parent) : manifest.id);
