// Downloads of documents. They are written in the browser, because the workbench may be hosted as static files.
import type { Document } from "../../../documents/render/document.ts";
import { writeHtml } from "../../../documents/writers/html.tsx";
import { drawingsIn, type Png, portable } from "../../../documents/writers/pictures.ts";
import { download } from "./download.ts";
import { ask } from "./workers.ts";

/** Only the page can draw an SVG file. A worker cannot. */
async function drawn({ svg, width }: { svg: string; width: number }): Promise<Png> {
  const [, across = 1, down = 1] = /viewBox="\S+ \S+ (\S+) (\S+)"/.exec(svg)?.map(Number) ?? [];
  const height = Math.round((width * down) / across);
  const sized = svg.replace(/^<svg[^>]*/, (tag) => {
    const font = tag.includes(" font-family=") ? "" : ' font-family="sans-serif"';
    return `${tag.replace(/ (width|height)="[^"]*"/g, "")} width="${width}" height="${height}"${font}`;
  });
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(sized)}` });
  await image.decode();
  const canvas = new OffscreenCanvas(width, height);
  const pen = canvas.getContext("2d") as OffscreenCanvasRenderingContext2D;
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, width, height);
  pen.drawImage(image, 0, 0, width, height);
  return { data: new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer()), ratio: height / width };
}

/**
 * Downloads a document as a Word or HTML file.
 *
 * @param words what the file is named for, such as ["change report", "bv@2026-01-01"]; hyphens join them
 */
export async function downloadDocument(
  document: Document,
  format: "docx" | "html",
  words: readonly string[],
): Promise<undefined> {
  const stem = words
    .join(" ")
    .replace(/[^\p{L}\p{N}._]+/gu, "-")
    .replace(/^[-.]+|[-.]+$/g, "");
  if (format === "html") return download(`${stem}.html`, writeHtml(document));
  const pictures = await Promise.all(drawingsIn(document).map(drawn));
  return download(`${stem}.docx`, await ask("word", portable(document), pictures));
}
