// One change, applied to the clauses and tables as they stand.

import { type Change, type Clause, isRecord, isTable } from "../../common/model.ts";
import { didYouMean, Fault, type Path, type Place, quoted, within } from "../../common/problems.ts";
import type { Entry, Rulebook } from "../2-validate/rules/rulebook.ts";
import { NAME } from "../2-validate/rules/schema-parts.ts";
import { freeze } from "../2-validate/rules/source.ts";
import { changePart, type Item, isWhole, operationOf } from "./change.ts";
import { expectOld } from "./old.ts";
import { type Rename, renamed } from "./rename.ts";
import { runFrom } from "./renumber.ts";

/** The rename of a value that a change makes, if it makes one. */
export const renameIn = (change: Change): Rename | undefined =>
  change.rename !== undefined && isWhole(change)
    ? { id: change.rename, old: String(change.old), new: String(change.new) }
    : undefined;

/** The entries, with the new name wherever they had the old. */
export const following = (entries: ReadonlyMap<string, Entry>, rename: Rename): [string, Entry][] =>
  [...entries].map(([id, { item, place }]) => [
    id,
    { item: isTable(item) ? item : freeze(renamed(item, rename)), place },
  ]);

function renameValue(entries: Map<string, Entry>, change: Change, rename: Rename): Path {
  if (typeof change.old !== "string" || typeof change.new !== "string" || !new RegExp(NAME).test(change.new))
    throw new Fault("bad-change", 'a rename needs the names of a value as "old" and "new", or a "row" or a "column".');
  const valuesOf = ({ item }: Entry): string[] => Object.keys((item as Clause).values ?? {});
  const own = valuesOf(entries.get(rename.id) as Entry);
  if (!own.includes(rename.old))
    throw new Fault(
      "stale-old",
      `${rename.id} has no value ${quoted(rename.old)}.${didYouMean(rename.old, own) || " Check the name and the clause's id."}`,
    );
  const taken = [...entries.values()].find((entry) => valuesOf(entry).includes(rename.new));
  if (taken)
    throw new Fault(
      "duplicate-name",
      `"${rename.new}" is already a value in ${taken.item.clause}. Choose another name.`,
    );
  for (const [id, entry] of following(entries, rename)) entries.set(id, entry);
  return ["values", rename.new];
}

/** Gives the path of the part that it changed. */
function applyOne(entries: Map<string, Entry>, rulebook: Rulebook, change: Change, place: Place): Path {
  const { operation, id } = operationOf(change);
  const entry = entries.get(id);
  if (operation === "add" && isWhole(change)) {
    if (entry) throw new Fault("stale-old", `"${id}" is already in the edition. Use "amend", or choose another id.`);
    const written = isRecord(change.new) && {
      item: freeze({ ...change.new, id }) as Clause,
      place: within(place, "new"),
    };
    const added = written || rulebook.staged.get(id);
    if (!added) {
      const mend = didYouMean(id, rulebook.staged.keys()) || ' Write it under "new".';
      throw new Fault("unknown-name", `no file with "base: false" has "${id}".${mend}`, id);
    }
    entries.set(id, added);
    return [];
  }
  if (!entry)
    throw new Fault(
      "unknown-name",
      `the edition has no clause or table "${id}".${didYouMean(id, entries.keys()) || " Use its id."}`,
      id,
    );
  const rename = renameIn(change);
  if (rename) return renameValue(entries, change, rename);
  if (operation === "delete" && isWhole(change)) {
    expectOld(change, entry.item.clause, `the number of ${id}`);
    entries.delete(id);
    return [];
  }
  if (operation === "amend" && isWhole(change))
    throw new Fault("bad-change", 'name the part that changes, with "at" or with "row".');
  const { item, path } =
    operation === "renumber"
      ? changePart(entry.item, { ...change, at: "clause" }, "amend")
      : changePart(entry.item, change, operation);
  entries.set(id, { item, place: entry.place });
  return path;
}

/** What one change did to one clause or table. */
export interface Applied {
  id: string;
  change: Change;
  /** The part that changed; empty for the whole. */
  path: Path;
  before?: Item;
  after?: Item;
}

/**
 * Makes a change in `entries`, or throws a fault if it does not fit them.
 *
 * @returns what it did: first to the clause or table that it names, then to any that follow a renumbering
 */
export function apply(entries: Map<string, Entry>, rulebook: Rulebook, change: Change, place: Place): Applied[] {
  const { operation, id: named } = operationOf(change);
  const first = entries.get(named)?.item;
  if (change.following && operation !== "renumber")
    throw new Fault("bad-change", '"following" goes with "renumber". Remove it.');
  const items = (): Item[] => [...entries.values()].map(({ item }) => item);
  return (change.following && first ? runFrom(first, change, items()) : [change]).map((each) => {
    const { id } = operationOf(each);
    const before = entries.get(id)?.item;
    const path = applyOne(entries, rulebook, each, place);
    return { id, change: each, path, before, after: entries.get(id)?.item };
  });
}
