// The drawings of a document, for the writers and front ends that cannot take them as they are.
import { type ComponentChildren, h, isValidElement, type JSX } from "preact";
import { renderToString } from "preact-render-to-string";
import type { Block, Document, Picture } from "../render/document.ts";

/** A drawing as the bytes of a PNG file, with its height divided by its width. */
export interface Png {
  data: Uint8Array;
  ratio: number;
}

/** The pixels across the text of a printed page, at about 290 to the inch. */
const PAGE_PIXELS = 2034;

const picturesIn = (blocks: readonly Block[]): Picture[] =>
  blocks.flatMap((block) =>
    block.type === "section" ? picturesIn(block.blocks) : block.type === "picture" ? [block] : [],
  );

/** Returns each drawing of a document, in order, as the text of an SVG file and the width in pixels to draw it at. */
export function drawingsIn({ blocks }: Document): { svg: string; width: number }[] {
  return picturesIn(blocks).flatMap(({ drawings }) =>
    drawings.map((drawing) => ({
      svg: renderToString(drawing)
        .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ")
        .replace(/^<svg(?![^>]* xmlns=)/, '<svg xmlns="http://www.w3.org/2000/svg"'),
      width: Math.floor(PAGE_PIXELS / drawings.length),
    })),
  );
}

/** Calls the components in a drawing, so that only elements and text are left. */
function elementsOf(node: ComponentChildren): ComponentChildren {
  if (Array.isArray(node)) return node.map(elementsOf);
  if (!isValidElement(node)) return node;
  const { type, props } = node;
  if (typeof type === "string") return h(type, { ...props, children: elementsOf(props.children) });
  return elementsOf((type as (props: object) => ComponentChildren)(props));
}

function portableBlock(block: Block): Block {
  if (block.type === "section") return { ...block, blocks: block.blocks.map(portableBlock) };
  if (block.type !== "picture") return block;
  return { ...block, drawings: block.drawings.map((drawing) => elementsOf(drawing) as JSX.Element) };
}

/** Returns the same document with no functions in it, so that it can be sent between a worker and a page. */
export const portable = (document: Document): Document => ({ ...document, blocks: document.blocks.map(portableBlock) });
