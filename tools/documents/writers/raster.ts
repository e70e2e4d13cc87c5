// Drawings as PNG, since LibreOffice and older Words show no SVG. The font is ours, so they look alike on every machine.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import type { JSX } from "preact";
import { renderToString } from "preact-render-to-string";
import { xmlText } from "./word-runs.ts";

/** A PNG that is `width` pixels wide, and its height over its width. */
export type Rasteriser = (drawing: JSX.Element, width: number) => { data: Uint8Array; ratio: number };

const installed = (path: string): Buffer => readFileSync(createRequire(import.meta.filename).resolve(path));

let started: Promise<void> | undefined;

export async function rasteriser(): Promise<Rasteriser> {
  started ??= initWasm(installed("@resvg/resvg-wasm/index_bg.wasm"));
  await started;
  const fontBuffers = ["", "-Bold"].map((weight) => installed(`dejavu-fonts-ttf/ttf/DejaVuSansCondensed${weight}.ttf`));
  return (drawing, width) => {
    const svg = xmlText(renderToString(drawing)).replace(
      /^<svg(?![^>]* xmlns=)/,
      '<svg xmlns="http://www.w3.org/2000/svg"',
    );
    const options = { fitTo: { mode: "width", value: width }, background: "#fff", font: { fontBuffers } } as const;
    const image = new Resvg(svg, options).render();
    return { data: image.asPng(), ratio: image.height / image.width };
  };
}
