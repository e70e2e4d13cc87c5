// One change to a part of a clause or table.

import {
  type Change,
  type Clause,
  isRecord,
  isTable,
  OPERATIONS,
  type Operation,
  type Table,
} from "../../common/model.ts";
import { didYouMean, Fault, type Path, quoted } from "../../common/problems.ts";
import { addressOf, indexOfEntry, partAt, pathAt, stepsOf } from "../2-validate/rules/address.ts";
import { freeze } from "../2-validate/rules/source.ts";
import { changeGrid } from "./grid.ts";
import { expectOld } from "./old.ts";

export type Item = Clause | Table;

/** What a change does, and the id of the clause or table that it does it to. It throws a fault unless there is one. */
export function operationOf(change: Change): { operation: Operation; id: string } {
  const [operation, ...more] = OPERATIONS.filter((each) => change[each] !== undefined);
  if (!operation || more.length > 0)
    throw new Fault("bad-change", `a change needs exactly one of: ${OPERATIONS.join(", ")}.`);
  return { operation, id: change[operation] as string };
}

/** Whether a change names a whole clause or table, and no part of it. */
export const isWhole = (change: Change): boolean =>
  [change.at, change.row, change.column].every((part) => part === undefined);

/** The address of a path, with positions. It is exact for one version of an item, and is never written to a draft. */
export const byPosition = (path: Path): string =>
  path.map((step) => (typeof step === "number" ? step + 1 : step)).join("/");

/** Where a change at `path` of `item` goes, with names in place of positions. */
export function byName(item: unknown, path: Path, operation: Operation): Pick<Change, "at" | "before" | "after"> {
  const index = path.at(-1);
  if (operation !== "add" || typeof index !== "number") return { at: addressOf(item, path) };
  const [listPath, list] = [path.slice(0, -1), partAt(item, path.slice(0, -1))];
  if (!Array.isArray(list) || list.length === 0) return { at: `${addressOf(item, listPath)}/${END}` };
  const step = stepsOf(addressOf(item, [...listPath, Math.min(index, list.length - 1)])).at(-1) as string;
  const neighbour = listPath.at(-1) === "cases" ? step.replace(/^\((.*)\)$/s, "$1") : unquoted(step);
  return { at: addressOf(item, listPath), [index < list.length ? "before" : "after"]: neighbour };
}

const unquoted = (step: string): string => (step.endsWith(")") ? JSON.parse(step.slice(1, -1)) : step);

/** The last step of an address that adds an entry after all the others. */
const END = "(end)";

/** The path that a change names. For a new entry of a list, it ends with the index that the entry gets. */
function pathOf(item: Item, { at = "", before, after }: Change, operation: Operation, what: string): Path {
  const [neighbour, atEnd] = [before ?? after, operation === "add" && at.endsWith(`/${END}`)];
  const path = pathAt(item, atEnd ? at.slice(0, -END.length - 1) : at, item.id);
  const list = partAt(item, path);
  if (atEnd) return [...path, Array.isArray(list) ? list.length : 0];
  // Earlier releases ignored "before" and "after" beside a position.
  if (neighbour === undefined || operation !== "add" || typeof path.at(-1) === "number") return path;
  if (!Array.isArray(list))
    throw new Fault("unknown-name", `${what}: this is not a list. With "before" or "after", "at" must name a list.`);
  return [...path, indexOfEntry(path.at(-1), list, String(neighbour), item.id) + (before === undefined ? 1 : 0)];
}

/** A copy of `root` with `part` at a path that exists up to its last step. Without a part, what is there is removed. */
export function withPart<T>(root: T, [step, ...rest]: Path, part: unknown, inserting = false): T {
  if (step === undefined) return part as T;
  const child = partAt(root, [step]) ?? (typeof rest[0] === "number" ? [] : {});
  const fresh = withPart(child, rest, part, inserting);
  if (Array.isArray(root)) {
    const removed = inserting && rest.length === 0 ? 0 : 1;
    return root.toSpliced(Number(step), removed, ...(fresh === undefined ? [] : [fresh])) as T;
  }
  const fields = new Map<string, unknown>(Object.entries(root as object));
  if (fresh === undefined) fields.delete(String(step));
  else fields.set(String(step), fresh);
  return Object.fromEntries(fields) as T;
}

/** Throws a fault unless each step of the path exists. `add` may create the fields on its way. */
function expectPath(item: Item, path: Path, operation: Operation, what: string): void {
  let node: unknown = item;
  for (const [depth, step] of path.entries()) {
    const list = Array.isArray(node) && typeof step === "number" ? node : undefined;
    if (!list && !isRecord(node)) throw new Fault("unknown-name", `${what}: there is no such part. Correct "at".`);
    const child = partAt(node, [step]);
    const canAdd = !list || (depth === path.length - 1 && step === list.length);
    if (child === undefined && !(operation === "add" && canAdd)) {
      const mend = list
        ? ` The list has ${list.length} entries, counted from 1.`
        : didYouMean(String(step), Object.keys(node as object));
      throw new Fault(
        "unknown-name",
        `${what}: there is no "${byPosition([step])}".${mend || ' Correct "at", or use "add".'}`,
      );
    }
    node = child ?? (typeof path[depth + 1] === "number" ? [] : {});
  }
}

/** A copy of the item with one part changed, and the path of that part. It throws a fault if the change does not fit. */
export function changePart(item: Item, change: Change, operation: Operation): { item: Item; path: Path } {
  const what = [item.id, change.at, change.row, change.column].filter((part) => part !== undefined).join(", ");
  if (operation !== "delete" && change.new === undefined)
    throw new Fault("bad-change", `this change to ${what} needs "new". Add it.`);
  if (change.at === undefined) {
    if (isTable(item)) return freeze(changeGrid(item, change, operation));
    throw new Fault("bad-change", `"${item.id}" is a clause, and has no rows. Name the part with "at".`);
  }
  if (operation === "rename") throw new Fault("bad-change", '"rename" takes a value\'s name as "old". Remove "at".');
  const path = pathOf(item, change, operation, what);
  if (path[0] === "id") throw new Fault("bad-change", "an id never changes. Delete the old one and add the new.");
  expectPath(item, path, operation, what);
  const present = partAt(item, path);
  if (operation !== "add") expectOld(change, present, what);
  else if (typeof path.at(-1) !== "number" && present !== undefined) {
    const mend = Array.isArray(present)
      ? 'To add one entry, name its neighbour with "before" or "after".'
      : 'Use "amend".';
    throw new Fault("stale-old", `${what} already has ${quoted(present, 400)}. ${mend}`);
  }
  return {
    item: freeze(withPart(item, path, operation === "delete" ? undefined : change.new, operation === "add")),
    path,
  };
}
