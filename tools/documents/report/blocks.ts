// A report as plain data, which html.tsx and markdown.ts both render. No text in it is markup.
import type { Result } from "../../../engine/answers/result/index.ts";
import type { Status } from "../../../engine/interpreter/index.ts";
import type { Equation } from "../render/equation.ts";
import type { Figure } from "./figures.ts";

export interface RichCell {
  text: string;
  symbol?: string;
  /** Small print under the text. */
  note?: string;
  status?: Status;
  /** Drawn as a bar. */
  utilisation?: number;
}

export type Cell = string | RichCell;

/** One line of a calculation: a value worked out, or a check. */
export interface Line {
  clause: string;
  title: string;
  equation: Equation;
  /** The number of its formula, which is given in symbols only where it first occurs. */
  number?: number;
  repeats?: boolean;
  /** Table cells that were read, and the labels of the remarks that it rests on. */
  notes: string[];
  status?: Status;
}

export interface Task {
  name: string;
  clause: string;
  title: string;
  text: string;
  notes: string[];
  status: Status;
}

export type Block =
  | { type: "heading" | "paragraph"; text: string }
  | { type: "facts"; facts: [Cell, string][] }
  | { type: "remarks"; remarks: { label: string; text: string; note?: string }[] }
  | { type: "table"; header: Cell[]; rows: Cell[][]; right?: number[]; dense?: boolean }
  | { type: "figure"; figure: Figure }
  | { type: "calculation"; heading: string; lines: Line[] }
  | { type: "checklist"; tasks: Task[] };

export interface Section {
  title: string;
  blocks: Block[];
}

export interface Report {
  result: Result;
  title: string;
  /** What stands after the verdict. */
  tally: string;
  /** The rules, the program and the fingerprints, in words. */
  record: [string, string][];
  /** In hex. There is none of rules that are not held. */
  fingerprints: { rules?: string; ship: string };
  disclaimer: string;
  sections: Section[];
}

export const rich = (cell: Cell): RichCell => (typeof cell === "string" ? { text: cell } : cell);

export const paragraph = (text: string): Block => ({ type: "paragraph", text });

/** The blocks under a heading, or nothing when there are none. */
export const headed = (text: string, blocks: Block[]): Block[] =>
  blocks.length > 0 ? [{ type: "heading", text }, ...blocks] : [];

export const table = (header: Cell[], rows: Cell[][], right?: number[]): Block[] =>
  rows.length > 0 ? [{ type: "table", header, rows, right }] : [];

export const present = (...parts: (string | false | undefined)[]): string[] =>
  parts.filter((part): part is string => Boolean(part));

export interface Column {
  header: Cell;
  cells: Cell[];
}

export const MOST_COLUMNS = 10;

/** A row for each member, in as many tables as it takes to fit the page. Columns that few members fill come last. */
export function memberTables(ids: readonly string[], columns: readonly Column[]): Block[] {
  const isSparse = ({ cells }: Column): boolean => cells.filter((cell) => cell !== "").length < ids.length / 4;
  const parts =
    columns.length > MOST_COLUMNS ? [columns.filter((each) => !isSparse(each)), columns.filter(isSparse)] : [columns];
  return parts.flatMap((part) => evenTables(ids, part));
}

function evenTables(ids: readonly string[], columns: readonly Column[]): Block[] {
  const parts = Math.ceil(columns.length / MOST_COLUMNS);
  const size = Math.ceil(columns.length / parts);
  return Array.from({ length: parts }, (_, part) => {
    const own = columns.slice(part * size, (part + 1) * size);
    const rows = ids.map((id, row) => [id, ...own.map(({ cells }) => cells[row] ?? "")]);
    return {
      type: "table",
      header: ["Id", ...own.map(({ header }) => header)],
      rows: rows.filter(([, ...cells]) => cells.some((cell) => cell !== "")),
      right: own.map((_, index) => index + 1),
      dense: true,
    };
  });
}
