// Which of the differences between two editions are the publisher's, and which come from how the text is held.

import type { Edition, FiledAmendment, Revision } from "../../engine/interpreter/index.ts";
import { atOf, roleAt } from "./parts.ts";
import type { AmendmentHead, ChangeEntry, Difference } from "./report.ts";

/** A revision that only one of two editions has. It is `undone` if that is the first. */
export type Between = Revision & { undone?: true };

export function revisionsBetween(id: string, before: Edition, after: Edition): Between[] {
  const only = (edition: Edition, other: Edition): Revision[] =>
    (edition.history.get(id) ?? []).filter(({ amendment }) => !other.amendments.includes(amendment));
  return [...only(before, after).map((each): Between => ({ ...each, undone: true })), ...only(after, before)];
}

export function amendmentsBetween(before: Edition, after: Edition): AmendmentHead[] {
  const head = ({ changes, examples, retires, file, ...rest }: FiledAmendment, undone?: true): AmendmentHead =>
    structuredClone({ ...rest, undone });
  return [
    ...before.amendments.filter((each) => !after.amendments.includes(each)).map((each) => head(each, true)),
    ...after.amendments.filter((each) => !before.amendments.includes(each)).map((each) => head(each)),
  ];
}

const distinct = <T>(items: readonly T[]): T[] => [
  ...new Map(items.map((each) => [JSON.stringify(each), each])).values(),
];

export function remarksOf(revisions: readonly Between[]): Pick<ChangeEntry, "reasons" | "transcription"> {
  const reasons = revisions.flatMap(({ amendment, change, undone }) =>
    change.reason === undefined
      ? []
      : {
          amendment: amendment.id,
          title: amendment.title,
          effective: amendment.effective ?? null,
          reason: change.reason.trim(),
          item: change.item?.toString(),
          inferred: change.inferred || undefined,
          undone,
        },
  );
  const notes = distinct(revisions.flatMap(({ change }) => change.transcription?.trim() ?? []));
  return { reasons: distinct(reasons), transcription: notes.length > 0 ? notes : undefined };
}

/** Whether a difference is the transcription's: an erratum, a remark on results, or the work of changes without a reason. */
export function isTranscribed({ at }: Difference, revisions: readonly Revision[]): boolean {
  const path = at.split("/");
  if (path[0] === "errata" || path[0] === "treatment") return true;
  if (["assume", "note"].includes(path.at(-1) ?? "") && roleAt(path.slice(0, -1)) === "rule") return true;
  const touching = revisions.filter((each) =>
    each.path.every((step, i) => i >= path.length || atOf([step]) === path[i]),
  );
  return touching.length > 0 && touching.every(({ change }) => change.reason === undefined);
}
