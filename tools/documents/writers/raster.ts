// Drawings as PNG, since LibreOffice and older Words show no SVG. The font is ours, so they look alike on every machine.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import type { Document } from "../render/document.ts";
import { drawingsIn, type Png } from "./pictures.ts";

const installed = (path: string): Buffer => readFileSync(createRequire(import.meta.filename).resolve(path));

let started: Promise<void> | undefined;

/** Draws the pictures of a document under Node, and returns them in the order that `writeWord` takes. */
export async function drawPictures(document: Document): Promise<Png[]> {
  const drawings = drawingsIn(document);
  if (drawings.length === 0) return [];
  started ??= initWasm(installed("@resvg/resvg-wasm/index_bg.wasm"));
  await started;
  const fontBuffers = ["", "-Bold"].map((weight) => installed(`dejavu-fonts-ttf/ttf/DejaVuSansCondensed${weight}.ttf`));
  return drawings.map(({ svg, width }) => {
    const options = { fitTo: { mode: "width", value: width }, background: "#fff", font: { fontBuffers } } as const;
    const drawing = new Resvg(svg, options);
    const image = drawing.render();
    const png = { data: image.asPng(), ratio: image.height / image.width };
    // The garbage collector does not see the memory of WebAssembly, where each picture takes many megabytes.
    image.free();
    drawing.free();
    return png;
  });
}
