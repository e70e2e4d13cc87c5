// Which of the differences between two editions are the publisher's, and which come from the transcription.

import type { Edition, Program, Revision } from "../../engine/interpreter/index.ts";
import { type Publication, printedNames } from "../publication/index.ts";
import { atOf, roleAt } from "./parts.ts";
import type { AmendmentHead, ChangeEntry, Difference } from "./report.ts";

/** A revision that only one of two editions has. It is `undone` if that is the first. */
export type RevisionBetween = Revision & { undone?: true };

/** The revisions of one clause or table that only one of two editions has. */
export function revisionsBetween(id: string, before: Edition, after: Edition): RevisionBetween[] {
  const only = (edition: Edition, other: Edition): Revision[] =>
    (edition.history.get(id) ?? []).filter(({ amendment }) => !other.amendments.includes(amendment));
  return [...only(before, after).map((each): RevisionBetween => ({ ...each, undone: true })), ...only(after, before)];
}

/** The amendments that only one of two editions has, without their changes. */
export function amendmentsBetween(programs: readonly [Program, Program], publication: Publication): AmendmentHead[] {
  const onlyIn = (side: 0 | 1): AmendmentHead[] =>
    programs[side].edition.amendments
      .filter((each) => !programs[1 - side]?.edition.amendments.includes(each))
      .map(({ changes, examples, retires, file, ...head }) => {
        const { applies, when } = head;
        const terms = { id: "", clause: "", title: "", applies, checks: { terms: { when } } };
        const names = applies || when ? printedNames(programs[side], publication, terms) : undefined;
        return structuredClone({ ...head, names, undone: side === 0 || undefined });
      });
  return [...onlyIn(0), ...onlyIn(1)];
}

const distinct = <T>(items: readonly T[]): T[] => [
  ...new Map(items.map((each) => [JSON.stringify(each), each])).values(),
];

/** The publisher's reasons and the transcription's notes in some revisions, without repeats. */
export function remarksOf(revisions: readonly RevisionBetween[]): Pick<ChangeEntry, "reasons" | "transcription"> {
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
          editorial: change.editorial || undefined,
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
