// Blocks that the answers in the terminal have in common.

import { formatUtilisation, groupBy } from "../../../engine/common/index.ts";
import type { CheckResult } from "../../../engine/interpreter/index.ts";
import {
  type Block,
  briefDocument,
  type Document,
  paragraph,
  type Table,
  type Text,
  table,
} from "../render/document.ts";
import { requiredAndActual } from "./summary.ts";
import { some, unique } from "./words.ts";

export interface TextOptions {
  /** List everything, instead of a summary. */
  all?: boolean;
}

/** A summary shows at most this many entries of a list or table, unless it asks for fewer. */
const MOST_ENTRIES = 40;

/** Without --all, an answer has at most this many lines. */
const ONE_SCREEN = 40;

/** Returns a command's answer, which fits on one screen unless everything is asked for. */
export const answerDocument = (kind: string, blocks: Block[], { all }: TextOptions): Document => ({
  ...briefDocument(kind, blocks),
  mostLines: all ? undefined : ONE_SCREEN,
});

/** The first line of an answer, and under it the ship's name and a line for each edition. */
export function headingBlocks(headline: string, ship: string | undefined, editions: readonly string[]): Block[] {
  const facts = [...(ship ? [["Ship", ship]] : []), ...editions.map((line) => ["Rules", line])] as [Text, Text][];
  return [paragraph(headline), { type: "facts", facts }];
}

/** A list of the first `most` items, which counts the others. With `all`, it has every item. */
export function shortList(items: readonly Text[], { all }: TextOptions, most = MOST_ENTRIES): Block[] {
  if (items.length === 0) return [];
  return [
    all ? { type: "list", items: [...items] } : { type: "list", items: items.slice(0, most), total: items.length },
  ];
}

interface TableLayout<Item> extends Pick<Table, "header" | "right"> {
  cells(item: Item): Text[];
  most?: number;
}

/** A table of the first `most` items, which counts the others. With `all`, it has every item. */
export function shortTable<Item>(items: readonly Item[], { all }: TextOptions, layout: TableLayout<Item>): Block[] {
  const { header, right, cells, most = MOST_ENTRIES } = layout;
  const shown = all ? items : items.slice(0, most);
  return table(header, shown.map(cells), { right, total: all ? undefined : items.length });
}

/** A check's utilisation as text, or nothing where it has none. */
export const utilisationText = ({ utilisation }: Pick<CheckResult, "utilisation">): string =>
  utilisation === undefined ? "" : formatUtilisation(utilisation);

/** A table of checks, with what each requires and what its subject has. */
export const checkTable = (rows: readonly CheckResult[], options: TextOptions, most?: number): Block[] =>
  shortTable(rows, options, {
    header: ["Subject", "Check", "Required", "Actual", "Use", "Clause"],
    cells: (row) => [row.subject, row.title ?? row.name, ...requiredAndActual(row), utilisationText(row), row.clause],
    right: [2, 3, 4],
    most,
  });

/** A list with each text once, after the subjects that it is about. */
export function bySubjects(
  entries: readonly (readonly [subject: string, text: string])[],
  options: TextOptions,
): Block[] {
  const items = [...groupBy(entries, ([, text]) => text)].map(
    ([text, group]) => `${some(unique(group.map(([subject]) => subject)), options.all ? Infinity : 5)}: ${text}`,
  );
  return shortList(items, options);
}
