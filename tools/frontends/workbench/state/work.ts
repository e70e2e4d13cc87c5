// Everything that the user has put in.
import { ASSESSMENT_DATE } from "../../../../engine/interpreter/index.ts";
import type { HullFile } from "../worker/upload.ts";
import { type Fields, textOf } from "./ship.ts";

/** The open ship, with all that decides its verdict. One step of undo restores one of these. */
export interface ShipFile {
  name: string;
  /** The text that was opened. Its comments and layout go into the download. */
  source: string;
  ship: Fields;
  /** It has edits that are in no file. */
  edited: boolean;
  hull?: HullFile;
  /** The topic that the check is narrowed to, such as "hull". */
  only?: string;
  /** It was opened from the examples, and is not the user's own. */
  isExample?: boolean;
}

export const EMPTY_FILE: ShipFile = { name: "ship.yaml", source: "", ship: {}, edited: false };

export interface Work {
  file: ShipFile;
  /** The text of a draft amendment, by rulebook. */
  drafts: Readonly<Record<string, string>>;
}

/** One rulebook of a ship. */
export interface ChosenBook {
  rulebook: string;
  /** What follows the rulebook's id to name an edition, such as "@2021-01-01". If it is empty, the ship's dates decide. */
  edition: string;
}

/** The choice of rules that a ship's fields state. `rulebook` and `edition` are those of its first rulebook. */
export interface Choice extends ChosenBook {
  /** The whole choice as `--rules` takes it, such as "bv,fsicr". It is empty for a new ship. */
  rules: string;
  books: ChosenBook[];
  asOf: string;
}

/** Returns a list of rulebooks as the `rules` field of a ship file writes it, or undefined for an empty list. */
export const rulesText = (books: readonly ChosenBook[]): string | undefined =>
  books.map(({ rulebook, edition }) => rulebook + edition).join(",") || undefined;

/** Returns the choice of rules in a ship. While there is none, Rules and Changes start from the rulebook `fallback`. */
export function choiceIn(ship: Fields, fallback = ""): Choice {
  const books = textOf(ship.rules)
    .split(",")
    .map((part) => part.trim())
    .filter((part) => part)
    .map((part) => ({ rulebook: part.replace(/[@+].*/, ""), edition: part.replace(/^[^@+]*/, "") }));
  const first = books[0] ?? { rulebook: fallback, edition: "" };
  return { ...first, books, rules: rulesText(books) ?? "", asOf: textOf(ship[ASSESSMENT_DATE]) };
}
