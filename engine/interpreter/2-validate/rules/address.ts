// How a change names a part of a clause or table. An entry of a list is named by what it says, so that the address
// still holds when other entries come and go. Positions, which count from 1, are read too.

import { isRecord } from "../../../common/model.ts";
import { didYouMean, Fault, type Path, quoted } from "../../../common/problems.ts";
import { sameFormula } from "../../1-read/formula/parse.ts";

/** The name of the last case, which has no condition. */
const OTHERWISE = "otherwise";

/** The fields that can name an entry. The first one that the entry has is used. */
export const NAMING_FIELDS = ["when", "title", "heading", "printed", "text", "name", "id"];

const tidy = (text: unknown): string => String(text).trim().replace(/\s+/g, " ");

/** The offset just after the bracket that closes the one at `start`. Brackets inside quotes do not count. */
function endOfBrackets(at: string, start: number): number {
  let depth = 0;
  for (const { 0: token, index } of at.slice(start).matchAll(/"(?:[^"\\]|\\.)*"|'[^']*'|[()]/g)) {
    if (token === "(") depth += 1;
    if (token === ")" && --depth === 0) return start + index + 1;
  }
  return start;
}

/** Splits an address at each "/" that is not inside the brackets of a name. */
export function stepsOf(at: string): string[] {
  const steps: string[] = [];
  for (let start = 0; start <= at.length; ) {
    const slash = at.indexOf("/", at[start] === "(" ? endOfBrackets(at, start) : start);
    const end = slash < 0 ? at.length : slash;
    steps.push(at.slice(start, end));
    start = end + 1;
  }
  return steps;
}

/** Whether a step of an address counts the entries of a list. */
export const isPosition = (step: string): boolean => /^\d+$/.test(step);

/** The name of an entry in the list `field`: a case's condition, a row's heading, a title, or an example's inputs. */
export function entryName(field: unknown, entry: unknown): string {
  if (!isRecord(entry)) return tidy(Array.isArray(entry) ? entry[0] : entry);
  if (field === "cases") return tidy(entry.when ?? OTHERWISE);
  const naming = NAMING_FIELDS.find((each) => entry[each] !== undefined);
  if (naming) return tidy(entry[naming]);
  const inputs = Object.entries(entry.given ?? {}).map(([name, value]) => `${name}=${JSON.stringify(value)}`);
  return tidy([entry.from ?? [], inputs].flat().join(" ").replaceAll('"', "")) || "untitled";
}

/** Whether two names mean the same entry. The spacing and needless brackets of a condition do not count. */
export const sameName = (field: unknown, a: string, b: string): boolean =>
  a === b || (field === "cases" && sameFormula(a, b));

/** An entry's name as a step of an address. */
export const stepFor = (field: unknown, name: string): string =>
  field !== "cases" ? `(${JSON.stringify(name)})` : name === OTHERWISE ? name : `(${name})`;

/** Reads "(name)", and "(name)2" for the second entry of that name. */
function readStep(field: unknown, step: string): { name: string; count: number } {
  const [, inner = step, count] = /^\((.*)\)(\d*)$/s.exec(step) ?? [];
  const text = field === "cases" ? undefined : /^"(.*)"$/s.exec(inner)?.[1];
  return { name: tidy(text?.replace(/\\(.)/g, "$1") ?? inner), count: Number(count || 1) };
}

/** The index of the entry that `step` names, with or without its brackets; -1 if the list has none. */
function findEntry(field: unknown, list: readonly unknown[], step: string): number {
  const names = list.map((entry) => entryName(field, entry));
  if (names.includes(step)) return names.indexOf(step);
  const { name, count } = readStep(field, step);
  const exact = names.flatMap((each, index) => (each === name ? index : []));
  if (exact.length > 0) return exact[count - 1] ?? -1;
  const spelt = step.startsWith("(") ? [name, step] : [name];
  return names.findIndex((each) => spelt.some((one) => sameName(field, each, one)));
}

/** The index of the entry that `step` names. It throws a fault that lists the names if there is none. */
export function indexOfEntry(field: unknown, list: readonly unknown[], step: string, what: string): number {
  const index = findEntry(field, list, step);
  if (index >= 0) return index;
  const names = list.map((entry) => entryName(field, entry));
  const { name } = readStep(field, step);
  const known = names.map((each) => quoted(each, 100)).join(", ");
  const mend = didYouMean(name, names) || (known ? ` Its entries are ${known}.` : " It is empty.");
  throw new Fault("unknown-name", `${what}: the list "${field}" has no entry ${quoted(name, 100)}.${mend}`);
}

/** The part of some data at a path, or undefined. */
export const partAt = (root: unknown, path: Path): unknown =>
  path.reduce<unknown>(
    (node, step) =>
      typeof node === "object" && node !== null && Object.hasOwn(node, step)
        ? (node as Record<string, unknown>)[step]
        : undefined,
    root,
  );

/** The path, with indexes from 0, that an address gives in `root`. It throws a fault for an unknown name in a list. */
export function pathAt(root: unknown, at: string, what = at): Path {
  const path: (string | number)[] = [];
  for (const step of stepsOf(at)) {
    const node = partAt(root, path);
    if (isPosition(step) && !isRecord(node)) path.push(Number(step) - 1);
    else path.push(Array.isArray(node) ? indexOfEntry(path.at(-1), node, step, what) : step);
  }
  return path;
}

/** The address of the part of `root` at a path, with each entry of a list by its name. */
export function addressOf(root: unknown, path: Path): string {
  const steps = path.map((step, depth) => {
    if (typeof step !== "number") return step;
    const [field, list] = [path[depth - 1], partAt(root, path.slice(0, depth))];
    // The cells of a row have no names of their own.
    if (typeof field === "number" || !Array.isArray(list) || step >= list.length) return step + 1;
    const name = entryName(field, list[step]);
    const count = list.slice(0, step + 1).filter((entry) => entryName(field, entry) === name).length;
    return count > 1 ? `${stepFor(field, name).replace(/^otherwise$/, "($&)")}${count}` : stepFor(field, name);
  });
  return steps.join("/");
}
