import type { App } from "./app.ts";
import { ask } from "./workers.ts";

export function download(name: string, content: string | Uint8Array): undefined {
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The ship file's name without its ending. */
export const stemOf = ({ work }: App): string => work.file.name.replace(/\.\w+$/, "");

/** Bad entries go into the file as they were typed. */
export async function downloadShip({ work: { file }, actions }: App): Promise<undefined> {
  download(file.name, await ask("shipText", file.name, file.source, file.ship));
  actions.saved(file);
}
