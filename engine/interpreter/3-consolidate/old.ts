// Whether what a change expects to find is what is there.

import { type Change, isRecord, type Scalar } from "../../common/model.ts";
import { Fault, quoted } from "../../common/problems.ts";
import { sameFormula } from "../1-read/formula/parse.ts";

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
