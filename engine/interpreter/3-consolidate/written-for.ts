// The edition that an amendment was written for: how a draft notes it, and how it is found again.

import type { Change, Origin } from "../../common/model.ts";
import type { FiledAmendment } from "../2-validate/rules/amendments.ts";
import { targetOf } from "../2-validate/rules/order.ts";
import type { Source } from "../2-validate/rules/source.ts";
import type { View } from "./builder.ts";
import { type Edition, editionFrom } from "./consolidate.ts";
import { entriesFingerprint, itemFingerprint } from "./fingerprint.ts";
import { type Move, movesSince } from "./moves.ts";
import { pastOf } from "./past.ts";
import { readingsOf } from "./readings.ts";
import { versionsOf } from "./versions.ts";
import { earlierIn } from "./views.ts";

export interface WrittenFor {
  /** What the author saw, and the same with the amendment applied. */
  seen: Edition;
  intended: Edition;
  /** The edition that was asked about, just before the amendment. */
  current: Edition;
  /** False for an amendment written by hand. `seen` is then the earliest edition that it fits. */
  certain: boolean;
  /** The changes that lead from `seen` to `current`, the oldest first. */
  moves: Move[];
}

/** Finds the edition that one of an edition's amendments was written for, and what has changed since. */
export function writtenFor(source: Source, { rulebook, amendments }: Edition, amendment: FiledAmendment): WrittenFor {
  const context = { source, amendments, past: pastOf(source, rulebook) };
  const readings = readingsOf(context, amendment);
  const { view, seen, result } = readings.earliest();
  const earlier = earlierIn(context, amendment);
  const moves = movesSince(context, view, earlier).filter(
    (move) => !move.before || !move.after || itemFingerprint(move.before) !== itemFingerprint(move.after),
  );
  const [before, after] = [new Map(seen.entries), new Map(result)];
  // Of a part that was edited without a record, only the number that the author saw is known.
  for (const [id, { clause, fingerprint }] of Object.entries(amendment.written_for?.parts ?? {})) {
    const entry = seen.entries.get(id);
    if (!entry || readings.certain?.isPublished || itemFingerprint(entry.item) === fingerprint) continue;
    const item = { ...entry.item, clause };
    moves.unshift({ id, before: item, after: entry.item, cause: { kind: "unrecorded" } });
    before.set(id, { ...entry, item });
    const amended = after.get(id);
    if (amended?.item.clause === entry.item.clause) after.set(id, { ...amended, item: { ...amended.item, clause } });
  }
  return {
    seen: editionFrom({ ...seen, entries: before }),
    intended: editionFrom({ ...seen, amendments: [...seen.amendments, amendment], entries: after }),
    current: editionFrom(context.past.build({ age: 0, amendments: earlier })),
    certain: readings.certain !== undefined,
    moves,
  };
}

/**
 * The same edition in each version of its rulebook, the present one first. Each is built only when it is reached.
 * Parts that are in conflict keep their formulas here.
 */
export function* versionsOfEdition(
  source: Source,
  rulebook: Edition["rulebook"],
  amendments: View["amendments"],
): Generator<Edition> {
  const past = pastOf(source, rulebook);
  for (let age = 0; age === 0 || age < versionsOf(source, rulebook).length; age += 1)
    yield editionFrom(past.build({ age, amendments }));
}

/** Whether a text has a printed number, whole or without the words before its last comma, as a citation has it. */
function cites(text: string, number: string): boolean {
  const short = number
    .split(", ")
    .at(-1)
    ?.replace(/[^\w\s]/g, "\\$&");
  return /\D/.test(number) && new RegExp(`(?<![\\w.])${short}(?!\\w|\\.\\d)`).test(text);
}

/** What a draft with these changes notes under `written_for`, if it is written against `edition` on `date`. */
export function originFor({ amendments, entries }: Edition, changes: readonly Change[], date: string): Origin {
  const prose = JSON.stringify(
    changes
      .filter(({ renumber, at }) => renumber === undefined && !/(formula|when)$/.test(at ?? ""))
      .map((each) => each.new),
    (field, part) =>
      ["formula", "when", "clause", "examples"].includes(field) || typeof part === "number" ? undefined : part,
  );
  const parts = [...entries]
    .filter(([id, { item }]) => changes.some((change) => targetOf(change) === id) || cites(prose, item.clause))
    .map(([id, { item }]) => [id, { clause: item.clause, fingerprint: itemFingerprint(item) }]);
  return {
    date,
    amendments: amendments.map(({ id }) => id),
    fingerprint: entriesFingerprint(entries),
    parts: parts.length > 0 ? Object.fromEntries(parts) : undefined,
  };
}
