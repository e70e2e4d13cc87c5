// A merge of two edits to one formula or sentence, which is offered to the editor and never made unasked.
import { diff3Merge } from "node-diff3";
import { unlessFault } from "../../../engine/common/index.ts";
import { type Conflict, parseFormula } from "../../../engine/interpreter/index.ts";
import { roleAt } from "../../comparison/parts.ts";

/** Numbers, words, spaces and signs. A number or a clause number is never split, so that no new one can arise. */
const TOKEN = /\d+(?:\.\d+)*(?:e-?\d+)?|[\p{L}_][\p{L}\d_]*|\s+|[<>=!]=|./gsu;

const tokensOf = (text: string): string[] =>
  text
    .trim()
    .replace(/[ \t]+/g, " ")
    .match(TOKEN) ?? [];

const parses = (formula: string): boolean => unlessFault(() => parseFormula(formula.replace(/^=/, ""))) !== undefined;

/** The text with both edits, or undefined if the versions are not texts, or the two edits touch the same words. */
export function mergeWords({ base, theirs, mine, path, displaced }: Conflict): string | undefined {
  if (displaced || typeof base !== "string" || typeof theirs !== "string" || typeof mine !== "string") return undefined;
  const regions = diff3Merge(tokensOf(theirs), tokensOf(base), tokensOf(mine));
  if (regions.some(({ conflict }) => conflict)) return undefined;
  const merged = regions.flatMap(({ ok = [] }) => ok).join("");
  const isFormula = base.startsWith("=") || ["formula", "rule"].includes(roleAt(path));
  return merged !== mine && (!isFormula || parses(merged)) ? merged : undefined;
}
