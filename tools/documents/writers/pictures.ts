// The drawings of a document, for the writers and front ends that cannot take them as they are.
import { h, isValidElement, type JSX } from "preact";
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
      svg: renderToString(elementOf(drawing))
        .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ")
        .replace(/^<svg(?![^>]* xmlns=)/, '<svg xmlns="http://www.w3.org/2000/svg"'),
      width: Math.floor(PAGE_PIXELS / drawings.length),
    })),
  );
}

type Props = { children?: unknown };

/** Copies a drawing with its components called. `make` gives each element of the copy. */
function rebuilt(node: unknown, make: (type: string, props: Props) => unknown): unknown {
  if (Array.isArray(node)) return node.map((each) => rebuilt(each, make));
  if (typeof node !== "object" || node === null) return node;
  const { type, props } = node as { type: string | ((props: Props) => unknown); props: Props };
  if (typeof type !== "string") return rebuilt(type(props), make);
  return make(type, { ...props, children: rebuilt(props.children, make) });
}

/** Returns a drawing as an element that can be rendered, also if it comes from a portable document. */
export const elementOf = (drawing: JSX.Element): JSX.Element =>
  isValidElement(drawing) ? drawing : (rebuilt(drawing, (type, props) => h(type, props as object)) as JSX.Element);

/** An element has a symbol in it, which cannot be sent to or from a worker. So only its type and its props are kept. */
const plainDrawing = (drawing: JSX.Element): JSX.Element =>
  rebuilt(drawing, (type, props) => ({ type, props })) as JSX.Element;

function portableBlock(block: Block): Block {
  if (block.type === "section") return { ...block, blocks: block.blocks.map(portableBlock) };
  if (block.type !== "picture") return block;
  return { ...block, drawings: block.drawings.map(plainDrawing) };
}

/** Returns the same document as plain data, so that it can be sent between a worker and a page. */
export const portable = (document: Document): Document => ({ ...document, blocks: document.blocks.map(portableBlock) });
