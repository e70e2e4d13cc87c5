// The changes of an edition that did not apply as they are written.

import type { Report } from "../../../engine/common/index.ts";
import { type Edition, targetOf } from "../../../engine/interpreter/index.ts";

/** Reports each conflict of an edition, and each change that something else has made already. */
export function checkConflicts({ conflicts, landings }: Edition, report: Report): void {
  for (const { place, code, message } of conflicts) report(place, code, message);
  for (const { amendment, index, is } of landings) {
    if (is !== "already-made" || amendment.effective) continue;
    const { file, id, changes } = amendment;
    report(
      { file, path: ["changes", index] },
      "already-made",
      `${targetOf(changes[index] ?? {})}: another amendment or a correction has made this change already. ` +
        `To take it out, run: icerules amend ${file.split("/")[1]} ${id} --update`,
    );
  }
}
