import type { App } from "./app.ts";
import { ask } from "./workers.ts";

/** Gives the user a file with this name and content. */
export function download(name: string, content: string | Uint8Array): undefined {
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The ship file's name without its ending. */
export const stemOf = ({ work }: App): string => work.file.name.replace(/\.\w+$/, "");

/** Downloads the open ship as a ship file. Wrong entries go into it as they were typed. */
export async function downloadShip({ work: { file }, actions }: App): Promise<undefined> {
  download(file.name, await ask("shipText", file.name, file.source, file.ship, file.only));
  actions.saved(file);
}
