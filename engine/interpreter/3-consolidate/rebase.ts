// Carries one change over from the edition that its author saw to the edition that is being built.

import { type Change, type Clause, isRecord, isTable, type Scalar, type Table } from "../../common/model.ts";
import { type Path, unlessFault } from "../../common/problems.ts";
import { partAt } from "../2-validate/rules/address.ts";
import type { FiledAmendment } from "../2-validate/rules/amendments.ts";
import { type Applied, renameIn } from "./apply.ts";
import type { EditionBuilder } from "./builder.ts";
import { changePart, type Item, isWhole, operationOf } from "./change.ts";
import { reusedHeadings } from "./headings.ts";
import { sameContent, sameHeading } from "./old.ts";
import { disagreement, type Intent, isUnder, type Outcome } from "./outcome.ts";
import type { Reading } from "./readings.ts";
import { rebaseGrid } from "./rebase-grid.ts";
import { rebasePart } from "./rebase-part.ts";
import { nameAfter, type Rename, renamed } from "./rename.ts";
import { runFrom } from "./renumber.ts";

/** The edition being built, and the renames that it had before this amendment began. */
export type Target = Pick<EditionBuilder, "entries" | "history" | "renames"> & { amendment: FiledAmendment };

/** The renames that turn the author's names into those of the edition. */
export function renamesSince({ seen }: Reading, { renames }: Pick<Target, "renames">): Rename[] {
  const only = (some: readonly Rename[], others: readonly Rename[]): Rename[] =>
    some.filter((each) => !others.some((other) => sameContent(each, other)));
  const undone = only(seen.renames, renames).map(({ id, old, new: fresh }) => ({ id, old: fresh, new: old }));
  return [...undone.reverse(), ...only(renames, seen.renames)];
}

const underNames = (item: Item | undefined, renames: readonly Rename[]): Item | undefined =>
  !item || isTable(item) ? item : renames.reduce(renamed, item);

function intentOf(reading: Reading, { id, before, after, path }: Applied, renames: readonly Rename[]): Intent {
  const namesValue = (depth: number): boolean => ["values", "applies", "expect"].includes(String(path[depth - 1]));
  return {
    before: underNames(before, renames) as Item,
    after: underNames(after, renames) as Item,
    path: path.map((step, depth) => (namesValue(depth) ? nameAfter(renames, String(step)) : step)),
    finished(scope) {
      const steps = [...reading.steps.values()].flat();
      const last = steps.findLast((each) => each.id === id && isUnder(each.path, path.slice(0, scope.length)));
      return underNames(last?.after, renames);
    },
  };
}

/** The clause that now has the value or check at a path. It is another one if the value has been moved there. */
function homeOf({ entries }: Target, { seen }: Reading, id: string, { before, path }: Intent): Item | undefined {
  const [own, rule] = [entries.get(id)?.item, path.slice(0, 2)];
  const has = (item: unknown): boolean => partAt(item, rule) !== undefined;
  if (path.length < 2 || !["values", "checks"].includes(String(path[0])) || !has(before) || has(own)) return own;
  const homes = [...entries.values()].filter(({ item }) => has(item) && !has(seen.entries.get(item.id)?.item));
  return homes.length === 1 ? homes[0]?.item : own;
}

function renumbering(target: Target, reading: Reading, change: Change, run: readonly Applied[], now?: Item): Outcome {
  if (!now) return change.following ? gone(run[0]?.id as string, change) : { is: "already-made" };
  const found = { id: now.id, path: ["clause"], base: change.old, theirs: now.clause, mine: change.new };
  const forced = { ...found, change: { ...change, old: now.clause } };
  if (!sameContent(change.old, now.clause))
    return change.following ? { is: "conflict", ...forced, why: "renumbered it too" } : disagreement(found);
  if (!change.following) return { is: "lands", change };
  const items = [...target.entries.values()].map(({ item }) => item);
  const isUnseen = ({ amendment }: { amendment: FiledAmendment }): boolean =>
    amendment !== target.amendment && !reading.view.amendments.some(({ id }) => id === amendment.id);
  const meant = new Map(run.map(({ id, before }) => [id, before?.clause]));
  const moved = new Map(runFrom(now, change, items).map(({ renumber, old }) => [renumber as string, old]));
  const blames = [...meant.keys(), ...moved.keys()].find(
    (id) => target.entries.has(id) && meant.get(id) !== moved.get(id) && target.history.get(id)?.some(isUnseen),
  );
  if (!blames) return { is: "lands", change };
  return { is: "conflict", ...forced, blames, why: `numbered ${blames} among the clauses that follow this one` };
}

const gone = (id: string, { old, new: mine }: Change): Outcome => ({
  is: "conflict",
  ...{ id, path: [], base: old, theirs: undefined, mine, displaced: true, why: "removed this part" },
});

function renaming(change: Change, { old, new: fresh }: Rename, renames: readonly Rename[], now?: Item): Outcome {
  const name = nameAfter(renames, old);
  if (name === fresh) return { is: "already-made" };
  if (!now || !(now as Clause).values?.[name]) return gone(change.rename as string, change);
  const landed = { ...change, rename: now.id, old: name };
  if (name === old) return { is: "lands", change: landed };
  const versions = { base: old, theirs: name, mine: fresh };
  return {
    is: "conflict",
    id: now.id,
    path: ["values", name, "title"],
    ...versions,
    change: landed,
    why: "renamed it too",
  };
}

/** Whether a change to a table finds its part, or the place of a new cell, by this heading. */
function namesHeading({ row, column, new: cells }: Change, heading: Scalar): boolean {
  const crossing = (row ?? column) !== undefined && isRecord(cells) ? Object.keys(cells) : [];
  return [row, column, ...crossing].some((each) => each !== undefined && sameHeading(each, heading));
}

/**
 * Works out what one change means now, on the assumption that its author saw the edition of `reading`.
 *
 * @returns the change in the form that fits `target`, or the conflict that stops it
 */
function rebase(target: Target, reading: Reading, index: number): Outcome {
  const change = target.amendment.changes[index] as Change;
  const { operation, id } = operationOf(change);
  const run = reading.steps.get(index) as Applied[];
  const renames = renamesSince(reading, target);
  const rename = renameIn(change);
  const intent = intentOf(reading, run[0] as Applied, renames);
  const path: Path = rename ? ["values", nameAfter(renames, rename.old)] : intent.path;
  const now = homeOf(target, reading, id, { ...intent, path });
  if (rename) return renaming(change, rename, renames, now);
  if (operation === "renumber") return renumbering(target, reading, change, run, now);
  const whole = { id, path: [], base: intent.before, theirs: now, covers: [] };
  if (isWhole(change) && operation === "delete")
    return now ? { is: "lands", change: { ...change, old: now.clause } } : { is: "already-made" };
  if (isWhole(change)) {
    if (now) return disagreement({ ...whole, mine: intent.finished([]), why: "added one with the same id" });
    const { id: _id, ...content } = intent.after;
    return { is: "lands", change: intent.after === run[0]?.after ? change : { ...change, new: content } };
  }
  if (!now || isTable(now) !== isTable(intent.before))
    return disagreement({ ...whole, mine: intent.finished([]), why: "removed this part" });
  const reused = reusedHeadings(reading.seen, target, id, target.amendment.id).find((heading) =>
    namesHeading(change, heading),
  );
  if (reused !== undefined)
    return disagreement({ ...whole, mine: intent.finished([]), why: `given the heading "${reused}" to other cells` });
  if (intent.before === run[0]?.before && intent.after === run[0]?.after && sameContent(intent.before, now))
    return { is: "lands", change };
  const inGrid = isTable(now) && ["rows", "columns"].includes(String(path[0]));
  return inGrid ? rebaseGrid(intent, change, operation, now as Table) : rebasePart(intent, operation, now);
}

/** The clause or table that a change gives, or the change itself if it is about a whole one. */
function effectOf({ entries }: Target, change: Change): unknown {
  const { operation, id } = operationOf(change);
  const item = entries.get(id)?.item;
  return item && !isWhole(change)
    ? unlessFault(() => changePart(item, change, operation).item)
    : JSON.stringify(change);
}

/**
 * Works out what one change means now, in each of the ways to read it. It applies only if they all agree.
 *
 * @returns the outcome, and the reading that explains it
 */
export function rebaseAll(
  target: Target,
  readings: readonly Reading[],
  index: number,
): { outcome: Outcome; reading: Reading } {
  const all = readings.map((reading) => ({ reading, outcome: rebase(target, reading, index) }));
  const first = all[0] as (typeof all)[number];
  const failed = all.findLast(({ outcome }) => outcome.is === "conflict");
  if (failed) {
    const inDoubt = all.some(({ outcome }) => outcome.is === "lands");
    return { reading: failed.reading, outcome: { ...failed.outcome, inDoubt } as Outcome };
  }
  if (first.outcome.is !== "lands" || first.outcome.anyOrder) return first;
  const { change } = first.outcome;
  const agrees = ({ outcome }: typeof first): boolean =>
    outcome.is === "lands" &&
    (outcome.change === change || sameContent(effectOf(target, outcome.change), effectOf(target, change)));
  if (all.every(agrees)) return first;
  const { id } = operationOf(change);
  const [{ before, path: seenPath }] = first.reading.steps.get(index) as [Applied];
  const now = target.entries.get(id)?.item;
  const inList = seenPath.findIndex((step) => typeof step === "number");
  const path = now && isTable(now) ? [] : seenPath.slice(0, inList < 0 ? undefined : inList);
  const mine = isWhole(change) ? change.new : partAt(effectOf(target, change), path);
  const versions = { base: partAt(before, path), theirs: partAt(now, path), mine };
  const why = "moved the entries that this change counts";
  return { reading: first.reading, outcome: { is: "conflict", id, path, ...versions, why, inDoubt: true } };
}
