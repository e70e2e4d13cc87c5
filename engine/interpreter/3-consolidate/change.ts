import {
  type Change,
  type Clause,
  isRecord,
  isTable,
  OPERATIONS,
  type Operation,
  type Scalar,
  type Table,
} from "../../common/model.ts";
import { didYouMean, Fault, type Path, quoted } from "../../common/problems.ts";
import { sameFormula } from "../1-read/formula/parse.ts";
import { freeze } from "../2-validate/rules/source.ts";

type Item = Clause | Table;

export function operationOf(change: Change): { operation: Operation; id: string } {
  const [operation, ...more] = OPERATIONS.filter((each) => change[each] !== undefined);
  if (!operation || more.length > 0)
    throw new Fault("bad-change", `a change needs exactly one of: ${OPERATIONS.join(", ")}.`);
  return { operation, id: change[operation] as string };
}

export const isWhole = (change: Change): boolean =>
  [change.at, change.row, change.column].every((part) => part === undefined);

export const sameHeading = (a: Scalar | undefined, b: Scalar | undefined): boolean =>
  String(a).replace(/\s/g, "") === String(b).replace(/\s/g, "");

/** Deep equality in which the order of fields, and spacing in formulas and prose, do not count. */
export function sameContent(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((each, index) => sameContent(each, b[index]));
  if (isRecord(a) && isRecord(b)) {
    const keys = Object.keys(a);
    return (
      keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && sameContent(a[key], b[key]))
    );
  }
  if (typeof a !== "string" || typeof b !== "string") return a === b;
  const tidy = (text: string): string => text.trim().replace(/\s+/g, " ");
  // Text such as the clause numbers "3.1" and "3.10" parses as equal numbers.
  if (tidy(a) === tidy(b) || !Number.isNaN(Number(a))) return tidy(a) === tidy(b);
  return a.startsWith("=") === b.startsWith("=") && sameFormula(a.replace(/^=/, ""), b.replace(/^=/, ""));
}

export function expectOld(change: Change, held: unknown, what: string): void {
  if (change.old === undefined)
    throw new Fault("bad-change", `this change to ${what} needs "old". The edition has ${quoted(held, 400)}.`);
  if (sameContent(change.old, held)) return;
  const both = `the change expects ${quoted(change.old, 400)}, but the edition has ${quoted(held, 400)}`;
  throw new Fault("stale-old", `${what}: ${both}. Correct "old", or check which amendments come before this one.`);
}

function headingIndex(headings: readonly (Scalar | undefined)[], wanted: Scalar | undefined, what: string): number {
  const index = headings.findIndex((heading) => sameHeading(heading, wanted));
  if (index >= 0) return index;
  const known = headings.map((heading) => quoted(heading)).join(", ");
  throw new Fault("unknown-name", `the table has no ${what} ${quoted(wanted)}. Its ${what}s are ${known}.`);
}

/** The path within the item of the part that a change names. */
function pathOf(item: Item, change: Change, operation: Operation): Path {
  if (change.at !== undefined)
    return change.at.split("/").map((step) => (/^\d+$/.test(step) ? Number(step) - 1 : step));
  if (!isTable(item))
    throw new Fault("bad-change", `"${item.id}" is a clause, and has no rows. Name the part with "at".`);
  if (change.row === undefined) throw new Fault("bad-change", 'a change to a cell needs its "row". Add it.');
  const headings = item.rows.map(([heading]) => heading);
  if (change.column !== undefined) {
    if (operation !== "amend") throw new Fault("bad-change", 'a single cell can only be amended. Use "amend".');
    return ["rows", headingIndex(headings, change.row, "row"), headingIndex(item.columns, change.column, "column") + 1];
  }
  if (operation !== "add") return ["rows", headingIndex(headings, change.row, "row")];
  if (headings.some((heading) => sameHeading(heading, change.row))) {
    throw new Fault("stale-old", `the table already has a row ${quoted(change.row)}. Use "amend".`);
  }
  return ["rows", change.after === undefined ? headings.length : headingIndex(headings, change.after, "row") + 1];
}

/** A copy of the item with one part changed, and the path of that part. */
export function changePart(item: Item, change: Change, operation: Operation): { item: Item; path: Path } {
  const path = pathOf(item, change, operation);
  const what = [item.id, change.at, change.row, change.column].filter((part) => part !== undefined).join(", ");
  const wholeRow = change.at === undefined && change.column === undefined;
  if (path[0] === "id") throw new Fault("bad-change", "an id never changes. Delete the old one and add the new.");
  if (operation !== "delete" && change.new === undefined)
    throw new Fault("bad-change", `this change to ${what} needs "new". Add it.`);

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
      if (!inserting) expectOld(change, wholeRow ? (held as unknown[]).slice(1) : held, what);
      else if (!inList && held !== undefined)
        throw new Fault("stale-old", `${what} already holds ${quoted(held, 400)}. Use "amend".`);
      replacement = operation === "delete" ? [] : [wholeRow ? [change.row, change.new].flat() : change.new];
    }
    if (inList) return node.toSpliced(step, inserting ? 0 : 1, ...replacement);
    const fields = new Map<string, unknown>(Object.entries(node));
    if (replacement.length > 0) fields.set(String(step), replacement[0]);
    else fields.delete(String(step));
    return Object.fromEntries(fields);
  };
  return { item: freeze(rewrite(item, path) as Item), path };
}
