import type { Document } from "../../documents/render/document.ts";
import type { Content } from "../../files/disk/write.ts";
import { type Answer, documentOf } from "../../operations/operation.ts";
import type { CommonOptions } from "./options.ts";
import { asText, json } from "./output.ts";

/** Only the writer of the format that was asked for is loaded. */
async function written(document: Document, options: CommonOptions): Promise<Content> {
  switch (options.format) {
    case "md":
      return (await import("../../documents/writers/markdown.ts")).writeMarkdown(document);
    case "html":
      return (await import("../../documents/writers/html.tsx")).htmlPieces(document);
    case "docx": {
      const { drawPictures } = await import("../../documents/writers/raster.ts");
      return (await import("../../documents/writers/word.ts")).writeWord(document, await drawPictures(document));
    }
    case "pdf": {
      const { findBrowser, printPdf } = await import("../../files/disk/pdf.ts");
      const { writeHtml } = await import("../../documents/writers/html.tsx");
      return printPdf(writeHtml(document), findBrowser());
    }
    default:
      return asText(document, options);
  }
}

/** Takes the answer of an operation, and returns it as text or bytes in the format that the options ask for. */
export async function contentOf(answer: Answer, options: CommonOptions): Promise<Content> {
  const { format } = options;
  if (format === "json") return json(answer.result);
  return answer.exports?.[format]?.() ?? written(await documentOf(answer, format), options);
}
