// One clause or table as blocks: as a rulebook prints it, or with its logic.
import type { HistoryEntry, Shown } from "../../../engine/answers/show/index.ts";
import { isTable } from "../../../engine/common/index.ts";
import type { Printable } from "../../publication/index.ts";
import {
  type Block,
  muted,
  type Paragraph,
  paragraph,
  present,
  section,
  strong,
  type Text,
  table,
} from "../render/document.ts";
import { plainText } from "../writers/text.ts";
import { gridLook, gridOf } from "./grid.ts";
import type { Line, Reading } from "./line.ts";
import { linesOf } from "./lines.ts";
import { prose } from "./phrases.ts";
import { historyText } from "./wording.ts";

type Item = Shown["clauses"][number] | Shown["tables"][number];

/** The line that stands before the symbols of a formula. */
export const WHERE: Paragraph = { type: "paragraph", text: "where", indent: 1, look: "lead" };

/** A line as a paragraph. */
function paragraphOf({ role, depth, text, label }: Line): Paragraph {
  if (role === "remark" && depth === 0) return { type: "paragraph", text, look: "aside" };
  const look = role === "heading" ? "lead" : undefined;
  return { type: "paragraph", text: role === "remark" ? muted(text) : text, indent: depth, label, look };
}

/** The lines of a clause or table, each with the field that it comes from. The meaning of a symbol is given once. */
export function ownedParagraphs(
  printable: Printable,
  options: Omit<Reading, "names">,
): { owner: string; blocks: Paragraph[] }[] {
  const explained = new Set<string>();
  const isNew = ({ text }: Line): boolean => explained.size < explained.add(plainText(text)).size;
  const lines = linesOf(printable, options).filter((line) =>
    line.role === "symbol" ? isNew(line) : line.role !== "remark" || options.written,
  );
  return lines.map((line, index) => {
    const startsWhere = line.defines !== undefined && lines[index - 1]?.defines === undefined;
    return { owner: line.owner, blocks: startsWhere ? [WHERE, paragraphOf(line)] : [paragraphOf(line)] };
  });
}

/** The grid and the lines of a clause or table. */
export function bodyBlocks(printable: Printable, options: Omit<Reading, "names">): Block[] {
  const { item } = printable;
  const [header, ...rows] = isTable(item) ? gridOf(printable, options.written) : [];
  const paragraphs = ownedParagraphs(printable, options).flatMap(({ blocks }) => blocks);
  return [...(isTable(item) ? table(header, rows, gridLook(item)) : []), ...paragraphs];
}

/** The title of a clause or table, with a table's unit. */
export const itemTitle = (item: Printable["item"]): Text => [
  prose(item.title, {}),
  isTable(item) && item.unit && `, in ${item.unit}`,
];

/** What --logic adds to a heading: the id, and how the clause is treated. */
export const logicTags = (item: Item): Text =>
  muted(` (${present(item.id, "treatment" in item && item.treatment).join("; ")})`);

/** Each amendment to an item, with its reason. */
export const historyBlocks = (history: readonly HistoryEntry[]): Block[] =>
  history.map((entry) => paragraph([strong("History. "), historyText(entry)], "aside"));

/** A clause or table that an amendment has deleted, with its history. */
export const formerBlocks = (item: Shown["deleted"][number]): Block[] =>
  section([`Former ${item.clause}`, muted(` (${item.id})`)], historyBlocks(item.history));
