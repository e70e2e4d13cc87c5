// The text that a draft starts from, and that of a change to any part of the rules.

import { type Clause, FORMAT, type Path, type Scalar, type Table } from "../../../../engine/common/index.ts";
import { atOf, roleAt } from "../../../comparison/index.ts";

export const STARTER = `format: ${FORMAT}
id: my-draft
title: My draft amendment
changes:
`;

export interface Amendable {
  label: string;
  /** Its entry under `changes`, with the new content the same as the old. */
  entry: string;
}

/** JSON is YAML, and its quotes keep a formula's commas and a clause's number safe. */
const entryOf = (id: string, place: Record<string, unknown>, old: unknown): string =>
  [
    `  - amend: ${id}`,
    ...Object.entries({ ...place, old, new: old }).map(([name, value]) => `    ${name}: ${JSON.stringify(value)}`),
    "    reason: Say why.",
    "",
  ].join("\n");

function leavesOf(content: unknown, path: Path): [Path, Scalar][] {
  if (typeof content !== "object" || content === null) return content === undefined ? [] : [[path, content as Scalar]];
  return Object.entries(content).flatMap(([name, part]) =>
    leavesOf(part, [...path, Array.isArray(content) ? Number(name) : name]),
  );
}

/** The cells of a table; or the formulas of a clause, and then its prose. */
export function amendablesOf(item: Pick<Clause, "id" | "text" | "values" | "checks"> | Table): Amendable[] {
  if ("rows" in item) {
    return item.rows.flatMap(([row, ...cells]) =>
      item.columns.map((column, index) => ({
        label: `${row}, ${column}: ${cells[index]}`,
        entry: entryOf(item.id, { row, column }, cells[index]),
      })),
    );
  }
  return leavesOf({ values: item.values, checks: item.checks, text: item.text }, [])
    .filter(([path]) => roleAt(path) === "formula" || path.at(-1) === "manual" || path[0] === "text")
    .map(([path, old]) => ({ label: atOf(path), entry: entryOf(item.id, { at: atOf(path) }, old) }));
}

/** The draft with an entry at the end of its `changes`, and where that entry starts. */
export function withEntry(text: string, entry: string): { text: string; start: number } {
  const headed = /^changes:/m.test(text)
    ? text.replace(/^changes:\s*\[\s*\]/m, "changes:")
    : `${text.trimEnd()}\nchanges:`;
  const closed = headed.endsWith("\n") ? headed : `${headed}\n`;
  const list = /^changes:.*\n(?:(?:[ \t#-].*)?\n)*/m.exec(closed);
  const start = (list?.index ?? 0) + (list?.[0].length ?? 0);
  return { text: closed.slice(0, start) + entry + closed.slice(start), start };
}
