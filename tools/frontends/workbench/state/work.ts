// Everything that the user has put in, and how it outlives the page.
import { isRecord } from "../../../../engine/common/index.ts";
import type { Fields } from "./ship.ts";

export interface ShipFile {
  name: string;
  /** The text that was opened. Its comments and layout go into the download. */
  source: string;
  ship: Fields;
  /** It holds edits that no file has. */
  edited: boolean;
}

export const EMPTY_FILE: ShipFile = { name: "ship.yaml", source: "", ship: {}, edited: false };

export interface Work {
  file: ShipFile;
  rulebook: string;
  /** What follows the rulebook's id to name an edition, such as "@2021-01-01". Empty lets the ship's dates decide. */
  edition: string;
  asOf: string;
  /** The text of a draft amendment, by rulebook. */
  drafts: Readonly<Record<string, string>>;
}

/** Two workbenches on one host, with different rule data, keep their work apart. */
export const storageKey = (): string => `icerules work 1 ${location.pathname.replace(/index\.html$/, "")}`;

export function storedWork(): Work | undefined {
  try {
    const work = JSON.parse(localStorage.getItem(storageKey()) ?? "null");
    const texts = [work.rulebook, work.edition, work.asOf, work.file.name, work.file.source];
    const sound = texts.every((text) => typeof text === "string") && isRecord(work.file.ship) && isRecord(work.drafts);
    return sound ? work : undefined;
  } catch {
    return undefined;
  }
}

/** Says whether the browser had room for it. The ship matters more than its comments. */
export function storeWork(work: Work): boolean {
  return [work, { ...work, file: { ...work.file, source: "" } }].some((each) => {
    try {
      localStorage.setItem(storageKey(), JSON.stringify(each));
      return true;
    } catch {
      return false;
    }
  });
}
