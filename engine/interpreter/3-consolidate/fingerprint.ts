// Fingerprints say whether two sets of rules are the same.
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { memoize } from "../../common/memoize.ts";
import { isRecord } from "../../common/model.ts";
import type { Entry } from "../2-validate/rules/rulebook.ts";
import type { Item } from "./change.ts";

const byKey = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : a > b ? 1 : 0);

/** SHA-256 in hex, of JSON whose keys are sorted, so that the order of fields in a file does not count. */
export function fingerprint(content: unknown): string {
  const canonical = JSON.stringify(content, (_, part: unknown) =>
    isRecord(part) ? Object.fromEntries(Object.entries(part).sort(byKey)) : part,
  );
  return bytesToHex(sha256(utf8ToBytes(canonical)));
}

const SHORT = 12;

/** A short fingerprint of one clause or table. Worked examples change no result, and are left out. */
export const itemFingerprint = memoize((item: Item) => fingerprint({ ...item, examples: undefined }).slice(0, SHORT));

/** A short fingerprint of the clauses and tables of an edition. */
export const entriesFingerprint = (entries: ReadonlyMap<string, Entry>): string =>
  fingerprint([...entries.values()].map(({ item }) => itemFingerprint(item)).sort()).slice(0, SHORT);
