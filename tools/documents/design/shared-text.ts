// Sentences that the answers of size, highest and sweep have in common.

import { groupBy } from "../../../engine/common/index.ts";
import type { CheckResult } from "../../../engine/interpreter/index.ts";
import type { Edition } from "../../design/index.ts";
import { editionSentence } from "../text/summary.ts";
import { unique } from "../text/words.ts";

/** A sentence for each rulebook. Several editions of one rulebook are described together, by their amendments. */
export function editionLines(editions: readonly Edition[]): string[] {
  const single = editions.flatMap((each): Edition[] => each.rulebooks ?? [each]);
  return [...groupBy(single, ({ rulebook }) => rulebook).values()].map((own) => {
    const first = own[0] as Edition;
    if (own.length === 1) return editionSentence(first);
    const amendments = own.flatMap((each) =>
      each.amendments.map(({ title, effective }) => `${title} (${effective ?? "draft"})`),
    );
    return `${first.title}, in ${own.length} editions. Amendments among them: ${unique(amendments).join("; ")}. Texts are included up to ${first.edition.held_to}.`;
  });
}

/** Gives a sentence for a check that is not decided, with its clause and the reason. */
export function openReason({ title, clause, status, reason }: CheckResult): string {
  return `${title} [${clause}]${status === "refer-to-society" ? " is left to the society" : ""}${reason ? `: ${reason}` : ""}`;
}
