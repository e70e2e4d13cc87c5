import type { Document } from "../../../documents/render/document.ts";
import type { MenuItem } from "../parts/menu.tsx";
import type { App } from "../state/app.ts";
import { downloadDocument } from "../state/download-document.ts";

/**
 * Returns the menu items that download a document for Word and as HTML.
 *
 * @param kind what the document is, such as "Notice". The file's name starts with it, and goes on with `words`.
 * @param make gives the document. Without it, the items are disabled.
 */
export function documentDownloads(
  app: App,
  kind: string,
  words: readonly string[],
  make: false | undefined | (() => Document | Promise<Document>),
): MenuItem[] {
  return (["docx", "html"] as const).map((format) => ({
    label: `${kind} (${format === "docx" ? "Word" : "HTML"})`,
    disabled: !make,
    onChoose: () =>
      make && app.perform(async () => downloadDocument(await make(), format, [kind.toLowerCase(), ...words])),
  }));
}
