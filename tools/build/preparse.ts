import { loadRules } from "../../engine/data/rule-data.ts";
import type { Memo, RuleFiles } from "../../engine/data/source.ts";
import { combinations } from "../../engine/edition/combinations.ts";
import { IceRulesError } from "../../engine/problems.ts";
import { digest, type Preparsed } from "../files/preparsed.ts";

/** Loads every edition, and gives what was parsed on the way as JSON. */
export function preparse(files: RuleFiles): string {
  const memo: Memo = new Map();
  try {
    const data = loadRules(files, { memo });
    data.dating();
    for (const rulebook of data.rulebookIds.map(data.rulebook)) {
      for (const amendments of combinations(rulebook)) data.program(data.edition(rulebook, amendments));
    }
  } catch (error) {
    // Unsound data must not stop the build: an editor needs the program to find the fault.
    if (!(error instanceof IceRulesError)) throw error;
  }
  const digests = Object.fromEntries(Object.entries(files).map(([file, text]) => [file, digest(text)]));
  return JSON.stringify({ digests, entries: [...memo] } satisfies Preparsed);
}
