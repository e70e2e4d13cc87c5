// How two versions of one clause or table differ.
import { diffArrays } from "diff";
import type { Path } from "../../engine/common/index.ts";
import {
  type Clause,
  type Formula,
  isRecord,
  isTable,
  type Scalar,
  SENSES,
  type Table,
} from "../../engine/common/index.ts";
import { sameFormula, sameHeading } from "../../engine/interpreter/index.ts";

/** One difference. Applied in the order given, the parts turn the old clause or table into the new. */
export interface Part {
  operation: "add" | "amend" | "delete";
  /** Positions count from 0, and hold once the parts before this one are applied. */
  path: Path;
  /** For a whole row, these start with its heading. */
  old?: unknown;
  new?: unknown;
  /** The headings of a cell; a whole row has only `row`. A part that changes a heading has neither. */
  row?: Scalar;
  column?: Scalar;
}

/** A `rule` is a value, a check, a case or an entry under `where`; written as a scalar, it is a formula. */
type Role = "item" | "rules" | "rule" | "formula" | "other";

const FORMULA_FIELDS = ["formula", "when", "actual", "required", "holds", ...Object.keys(SENSES)];

/** What stands at a path. A name alone cannot tell, since a value may itself be called "formula". */
export function roleAt(path: Path): Role {
  return path.reduce<Role>((role, step) => {
    if (role === "item") return step === "values" || step === "checks" ? "rules" : "other";
    if (role === "rules") return "rule";
    if (role !== "rule") return "other";
    if (step === "where" || step === "cases" || step === "overrides") return "rules";
    if (step === "load_case") return "rule";
    return FORMULA_FIELDS.includes(String(step)) ? "formula" : "other";
  }, "item");
}

/** A path as an amendment's `at` writes it. */
export const atOf = (path: Path): string => path.map((step) => (typeof step === "number" ? step + 1 : step)).join("/");

const tidy = (value: unknown): unknown => (typeof value === "string" ? value.trim().replace(/\s+/g, " ") : value);

/** Whether two table cells say the same, apart from spacing and needless brackets. */
export function sameCell(a: Scalar | undefined, b: Scalar | undefined): boolean {
  const [first, second] = [String(a), String(b)];
  return first.startsWith("=") && second.startsWith("=")
    ? sameFormula(first.slice(1), second.slice(1))
    : tidy(a) === tidy(b);
}

type Pair = [before: number | undefined, after: number | undefined];

/** Lines two lists up. Between the entries that match, the others are paired off while `alike` allows. */
function align<T>(
  before: readonly T[],
  after: readonly T[],
  match: (a: T, b: T) => boolean,
  alike: (a: T, b: T) => boolean,
): Pair[] {
  const pairs: Pair[] = [];
  let [i, j] = [0, 0];
  const fill = (oldEnd: number, newEnd: number): void => {
    while (i < oldEnd || j < newEnd) {
      const surplus = oldEnd - i - (newEnd - j);
      if (i < oldEnd && j < newEnd && alike(before[i] as T, after[j] as T)) pairs.push([i++, j++]);
      else pairs.push(surplus >= 0 ? [i++, undefined] : [undefined, j++]);
    }
  };
  let [oldEnd, newEnd] = [0, 0];
  for (const { added, removed, count } of diffArrays([...before], [...after], { comparator: match })) {
    const kept = !added && !removed;
    if (kept) fill(oldEnd, newEnd);
    if (!added) oldEnd += count;
    if (!removed) newEnd += count;
    while (kept && i < oldEnd) pairs.push([i++, j++]);
  }
  fill(oldEnd, newEnd);
  return pairs;
}

function listParts(before: unknown[], after: unknown[], path: Path): Part[] {
  const match = (a: unknown, b: unknown): boolean => compare(a, b, [...path, 0]).length === 0;
  const alike = (a: unknown, b: unknown): boolean =>
    before.length === after.length ||
    (isRecord(a) && isRecord(b) && (a.when !== undefined || b.when !== undefined || roleAt(path) === "rules")
      ? compare(a.when, b.when, [...path, 0, "when"]).length === 0
      : true);
  let position = 0;
  return align(before, after, match, alike).flatMap(([i, j]) =>
    compare(before[i ?? -1], after[j ?? -1], [...path, j === undefined ? position : position++]),
  );
}

function compare(before: unknown, after: unknown, path: Path): Part[] {
  if (before === after) return [];
  if (before === undefined) return [{ operation: "add", path, new: after }];
  if (after === undefined) return [{ operation: "delete", path, old: before }];
  if (Array.isArray(before) && Array.isArray(after)) return listParts(before, after, path);
  if (isRecord(before) && isRecord(after)) {
    const [old, fresh] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
    return [...new Set([...old.keys(), ...fresh.keys()])].flatMap((key) =>
      compare(old.get(key), fresh.get(key), [...path, key]),
    );
  }
  const scalars = typeof before !== "object" && typeof after !== "object";
  const same =
    scalars && ["formula", "rule"].includes(roleAt(path))
      ? sameFormula(before as Formula, after as Formula)
      : tidy(before) === tidy(after);
  return same ? [] : [{ operation: "amend", path, old: before, new: after }];
}

/** A heading that only one table has may be a new wording of the one in its place, such as a moved bound. */
export function alignHeadings(before: readonly Scalar[], after: readonly Scalar[]): Pair[] {
  const among = (heading: Scalar, list: readonly Scalar[]): boolean => list.some((each) => sameHeading(each, heading));
  return align(
    before,
    after,
    sameHeading,
    (a, b) => before.length === after.length && !among(a, after) && !among(b, before),
  );
}

function gridParts(before: Table, after: Table): Part[] {
  const headingsOf = ({ rows }: Table): Scalar[] => rows.map(([heading]) => heading as Scalar);
  const heading = (old: Scalar | undefined, fresh: Scalar | undefined, path: Path): Part[] =>
    old !== undefined && fresh !== undefined && sameHeading(old, fresh) ? [] : compare(old, fresh, path);
  let position = 0;
  const columns = alignHeadings(before.columns, after.columns).map(([i, j]) => ({
    i,
    j,
    at: j === undefined ? position : position++,
  }));
  const rows = alignHeadings(headingsOf(before), headingsOf(after));
  const parts = columns.flatMap(({ i, j, at }) =>
    heading(before.columns[i ?? -1], after.columns[j ?? -1], ["columns", at]),
  );
  // Rows go before any come, so that a row that moves is never in the table twice.
  rows
    .flatMap(([i, j]) => (j === undefined ? [i as number] : []))
    .forEach((i, gone) => {
      parts.push({ operation: "delete", path: ["rows", i - gone], old: before.rows[i], row: before.rows[i]?.[0] });
    });
  for (const [oldIndex, index] of rows) {
    const [old, fresh] = [before.rows[oldIndex ?? -1], after.rows[index ?? -1]];
    if (!fresh || index === undefined) continue;
    const [row] = fresh;
    if (!old) {
      parts.push({ operation: "add", path: ["rows", index], new: fresh, row });
      continue;
    }
    parts.push(...heading(old[0], row, ["rows", index, 0]));
    for (const { i, j, at } of columns) {
      const [was, is] = [old[(i ?? -2) + 1], fresh[(j ?? -2) + 1]];
      const column = after.columns[j ?? -1] ?? before.columns[i ?? -1];
      if (!sameCell(was, is))
        parts.push(...compare(was, is, ["rows", index, at + 1]).map((part) => ({ ...part, row, column })));
    }
  }
  return parts;
}

/**
 * The parts in which two clauses, or two tables, differ. Formulas differ by their trees, and prose regardless of
 * spacing. A new number is the part with the path ["clause"]. Worked examples count only on request.
 */
export function differingParts(before: Clause | Table, after: Clause | Table, { examples = false } = {}): Part[] {
  const grid = isTable(before) && isTable(after);
  const apart = ["id", ...(examples ? [] : ["examples"]), ...(grid ? ["columns", "rows"] : [])];
  const rest = (item: Clause | Table): unknown =>
    Object.fromEntries(Object.entries(item).filter(([field]) => !apart.includes(field)));
  if (before === after) return [];
  return [...compare(rest(before), rest(after), []), ...(grid ? gridParts(before, after) : [])];
}
