import type { Document } from "../../documents/render/document.ts";
import type { Content } from "../../files/disk/disk.ts";
import type { CommonOptions } from "./options.ts";
import { asText } from "./output.ts";

/** Besides text. */
export const DOCUMENT_FORMATS = ["md", "html", "docx", "pdf"] as const;

/** A document in the format that was asked for. Only that format's writer is loaded. */
export async function written(document: Document, options: CommonOptions): Promise<Content> {
  const html = async (): Promise<string> => (await import("../../documents/writers/html.tsx")).writeHtml(document);
  switch (options.format) {
    case "md":
      return (await import("../../documents/writers/markdown.ts")).writeMarkdown(document);
    case "html":
      return html();
    case "docx":
      return (await import("../../documents/writers/word.ts")).writeWord(document);
    case "pdf": {
      const { findBrowser, printPdf } = await import("../../files/disk/pdf.ts");
      return printPdf(await html(), findBrowser());
    }
    default:
      return asText(document, options);
  }
}
