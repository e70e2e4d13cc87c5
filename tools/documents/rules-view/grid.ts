// A table of the rules as it is printed.
import type { Scalar, Table } from "../../../engine/common/index.ts";
import { parseFormula } from "../../../engine/interpreter/index.ts";
import type { Text } from "../render/document.ts";
import type { Reading } from "./lines.ts";
import { inWords, prose, term } from "./phrases.ts";

const CELLS = new Map<unknown, string>([
  ["not-required", "–"],
  ["not-permitted", "not permitted"],
  ["refer-to-society", "left to the society"],
  ["not-held", "not held"],
  [true, "yes"],
  [false, "no"],
]);

/** "true | t <= 20" reads "yes; t ≤ 20". */
export function headingText(heading: Scalar): string {
  const parts = String(heading).split(/\s*\|\s*/);
  const said = parts.map((part) => (part === "true" ? "yes" : part === "false" ? "no" : part));
  return said.join("; ").replaceAll("<=", "≤").replaceAll(">=", "≥");
}

/** The first row is the header. Each row starts with its heading. */
export function gridOf({ row_keys, column_keys, columns, rows }: Table, { names, written }: Reading): Text[][] {
  if (written === "formulas") return [[row_keys.join(" | "), ...columns], ...rows].map((row) => row.map(String));
  const heading = (text: Scalar): Text => prose(headingText(text), {});
  const cell = (content: Scalar): Text => {
    if (typeof content === "number") return String(content).replace(/^-/, "−");
    return String(content).startsWith("=")
      ? term(parseFormula(String(content).slice(1)), names)
      : (CELLS.get(content) ?? prose(String(content), {}));
  };
  const corner = [row_keys, column_keys ?? []]
    .filter(({ length }) => length > 0)
    .map((keys) => inWords(keys.join("; ")));
  return [
    [corner.join(" \\ "), ...columns.map(heading)],
    ...rows.map(([first = "", ...cells]) => [heading(first), ...cells.map(cell)]),
  ];
}

export const gridLook = ({ columns }: Table) => ({ look: columns.length > 9 ? "dense" : "grid" }) as const;
