// Shortens a command's answer until it fits on one screen.

import { type Block, type Document, paragraph } from "../render/document.ts";

/** The position of a block: its index among its neighbours, after those of the sections around it. */
type Position = number[];

function entriesIn(block: Block): number {
  if (block.type === "list") return block.items.length;
  return block.type === "table" ? block.rows.length : 0;
}

/** The lists and tables that may be shortened. They have a `total`, so the writer counts what is left out. */
function shortenable(blocks: readonly Block[], around: Position = []): { block: Block; at: Position }[] {
  return blocks.flatMap((block, index) => {
    if (block.type === "section") return shortenable(block.blocks, [...around, index]);
    return "total" in block && block.total !== undefined && entriesIn(block) > 1
      ? { block, at: [...around, index] }
      : [];
  });
}

function withoutLastEntry(blocks: readonly Block[], [index = 0, ...inner]: Position): Block[] {
  const block = blocks[index] as Block;
  if (block.type === "section") return blocks.with(index, { ...block, blocks: withoutLastEntry(block.blocks, inner) });
  if (block.type === "list") return blocks.with(index, { ...block, items: block.items.slice(0, -1) });
  return block.type === "table" ? blocks.with(index, { ...block, rows: block.rows.slice(0, -1) }) : [...blocks];
}

/**
 * Returns the blocks of a document, shortened to its `mostLines`. The lists and tables give up an entry at a time,
 * and the earlier ones keep more. If that is not enough, sections are left out from the end. `height` gives the lines that some blocks take.
 */
export function fitted({ blocks: all, mostLines = Infinity }: Document, height: (blocks: Block[]) => number): Block[] {
  let blocks = all;
  let last: Block[] = [];
  while (mostLines < Infinity && height([...blocks, ...last]) > mostLines) {
    const [longest] = shortenable(blocks)
      .map((each, index) => ({ ...each, weight: height([each.block]) * (index + 1) }))
      .sort((a, b) => b.weight - a.weight);
    if (longest) blocks = withoutLastEntry(blocks, longest.at);
    else if (blocks.length > 1) {
      blocks = blocks.slice(0, -1);
      last = [paragraph("There is more than fits on one screen. --all shows it.")];
    } else break;
  }
  return [...blocks, ...last];
}
