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
import { freeze } from "../2-validate/rules/source.ts";
import { changeGrid } from "./grid.ts";
import { expectOld } from "./old.ts";

type Item = Clause | Table;

export function operationOf(change: Change): { operation: Operation; id: string } {
  const [operation, ...more] = OPERATIONS.filter((each) => change[each] !== undefined);
  if (!operation || more.length > 0)
    throw new Fault("bad-change", `a change needs exactly one of: ${OPERATIONS.join(", ")}.`);
  return { operation, id: change[operation] as string };
}

export const isWhole = (change: Change): boolean =>
  [change.at, change.row, change.column].every((part) => part === undefined);

/** A copy of the item with one part changed, and the path of that part. */
export function changePart(item: Item, change: Change, operation: Operation): { item: Item; path: Path } {
  const what = [item.id, change.at, change.row, change.column].filter((part) => part !== undefined).join(", ");
  if (operation !== "delete" && change.new === undefined)
    throw new Fault("bad-change", `this change to ${what} needs "new". Add it.`);
  if (change.at === undefined) {
    if (isTable(item)) return freeze(changeGrid(item, change, operation));
    throw new Fault("bad-change", `"${item.id}" is a clause, and has no rows. Name the part with "at".`);
  }
  if (operation === "rename") throw new Fault("bad-change", '"rename" takes a value\'s name as "old". Remove "at".');
  const path = change.at.split("/").map((step) => (/^\d+$/.test(step) ? Number(step) - 1 : step));
  if (path[0] === "id") throw new Fault("bad-change", "an id never changes. Delete the old one and add the new.");

  const rewrite = (node: unknown, [step, ...rest]: Path): unknown => {
    const inList = Array.isArray(node) && typeof step === "number";
    if (step === undefined || (!inList && !isRecord(node)))
      throw new Fault("unknown-name", `${what}: there is no such part. Correct "at".`);
    const held = Object.hasOwn(node, step) ? (node as Record<string, unknown>)[step] : undefined;
    const inserting = operation === "add" && rest.length === 0;
    const fits = inList && inserting ? step >= 0 && step <= node.length : operation === "add" && !inList;
    if (held === undefined && !fits) {
      const mend = inList
        ? ` The list has ${node.length} entries, counted from 1.`
        : didYouMean(String(step), Object.keys(node));
      throw new Fault(
        "unknown-name",
        `${what}: there is no "${inList ? step + 1 : step}".${mend || ' Correct "at", or use "add".'}`,
      );
    }
    let replacement: unknown[];
    if (rest.length > 0) replacement = [rewrite(held ?? (typeof rest[0] === "number" ? [] : {}), rest)];
    else {
      if (!inserting) expectOld(change, held, what);
      else if (!inList && held !== undefined)
        throw new Fault("stale-old", `${what} already holds ${quoted(held, 400)}. Use "amend".`);
      replacement = operation === "delete" ? [] : [change.new];
    }
    if (inList) return node.toSpliced(step, inserting ? 0 : 1, ...replacement);
    const fields = new Map<string, unknown>(Object.entries(node));
    if (replacement.length > 0) fields.set(String(step), replacement[0]);
    else fields.delete(String(step));
    return Object.fromEntries(fields);
  };
  return { item: freeze(rewrite(item, path) as Item), path };
}
