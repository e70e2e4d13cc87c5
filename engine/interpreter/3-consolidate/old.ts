// Whether what a change expects to find is what is there.

import { type Change, isRecord, type Scalar } from "../../common/model.ts";
import { Fault, quoted } from "../../common/problems.ts";
import { sameFormula } from "../1-read/formula/parse.ts";

/** Whether two headings of a table differ only in spacing. */
export const sameHeading = (a: Scalar | undefined, b: Scalar | undefined): boolean =>
  String(a).replace(/\s/g, "") === String(b).replace(/\s/g, "");

/** Deep equality in which the order of fields, and spacing in formulas and prose, do not count. */
export function sameContent(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((each, index) => sameContent(each, b[index]));
  if (isRecord(a) && isRecord(b)) {
    const keys = Object.keys(a);
    return (
      keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && sameContent(a[key], b[key]))
    );
  }
  if (typeof a !== "string" || typeof b !== "string") return false;
  const tidy = (text: string): string => text.trim().replace(/\s+/g, " ");
  // Text such as the clause numbers "3.1" and "3.10" parses as equal numbers.
  if (tidy(a) === tidy(b) || !Number.isNaN(Number(a))) return tidy(a) === tidy(b);
  return a.startsWith("=") === b.startsWith("=") && sameFormula(a.replace(/^=/, ""), b.replace(/^=/, ""));
}

/** Throws a fault unless the change's `old` is what is `present`. `what` names the part in the message. */
export function expectOld(change: Change, present: unknown, what: string): void {
  if (change.old === undefined)
    throw new Fault("bad-change", `this change to ${what} needs "old". The edition has ${quoted(present, 400)}.`);
  if (sameContent(change.old, present)) return;
  throw new Fault(
    "stale-old",
    `${what}: the change expects ${quoted(change.old, 400)}, but the edition has ${quoted(present, 400)}. ` +
      'No recorded edition has what it expects. Look for a typing mistake, or, if it quotes another draft, name that draft under "follows".',
  );
}
