// A table of the rules as it is printed.
import type { Scalar, Table } from "../../../engine/common/index.ts";
import { type Printable, withDigits } from "../../publication/index.ts";
import { parseForPrint } from "../render/digits.ts";
import type { Text } from "../render/document.ts";
import { capital } from "../text/words.ts";
import type { Reading } from "./line.ts";
import { isSymbol, prose, term, titleOf } from "./phrases.ts";

const CELLS = new Map<unknown, string>([
  ["not-required", "–"],
  ["not-permitted", "not permitted"],
  ["refer-to-society", "left to the society"],
  ["not-held", "not included"],
  [true, "yes"],
  [false, "no"],
]);

/** The heading of a row or a column in words: "true | t <= 20" gives "yes; t ≤ 20". */
export function headingText(heading: Scalar): string {
  const parts = String(heading).split(/\s*\|\s*/);
  const said = parts.map((part) => (part === "true" ? "yes" : part === "false" ? "no" : part));
  return said.join("; ").replaceAll("<=", "≤").replaceAll(">=", "≥");
}

/** The cells of a table. The first row is the header, and each row starts with its heading. */
export function gridOf({ item, names, digits }: Printable, written?: Reading["written"]): Text[][] {
  const { id, row_keys, column_keys = [], columns, rows } = withDigits(item as Table, digits);
  if (written === "formulas") return [[row_keys.join(" | "), ...columns], ...rows].map((row) => row.map(String));
  const labels = new Map(Object.entries(names[id]?.labels ?? {}));
  const keyText = (key: string): string => labels.get(key) ?? (isSymbol(key) ? key : capital(titleOf(key, names)));
  // In a range such as "bollard_pull <= 500", the key is printed by its symbol.
  const wordText = (word: string): string =>
    labels.get(word) ??
    ([...row_keys, ...column_keys].includes(word) && !isSymbol(word) ? (names[word]?.symbol ?? word) : word);
  const heading = (text: Scalar): Text => prose(headingText(text).replace(/[A-Za-z]\w*/g, wordText), {});
  const cell = (content: Scalar): Text => {
    if (/^-?[\d.]+$/.test(String(content))) return String(content).replace(/^-/, "−");
    return String(content).startsWith("=")
      ? term(parseForPrint(String(content).slice(1)), names)
      : (CELLS.get(content) ?? prose(String(content), {}));
  };
  const corner = [row_keys, column_keys].filter(({ length }) => length > 0).map((keys) => keys.map(keyText).join("; "));
  return [
    [prose(corner.join(" \\ "), {}), ...columns.map(heading)],
    ...rows.map(([first = "", ...cells]) => [heading(first), ...cells.map(cell)]),
  ];
}

/** The look of a table's grid: small type if it has many columns. */
export const gridLook = ({ columns }: Table) => ({ look: columns.length > 9 ? "dense" : "grid" }) as const;
