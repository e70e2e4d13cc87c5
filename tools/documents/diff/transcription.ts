// How the texts were read: all that a change report says in its own voice, and not the publisher's.
import type { ChangeEntry, DiffReport } from "../../comparison/index.ts";
import { type Block, list, note, paragraph, present, section, strong, type Text, table } from "../render/document.ts";
import { DISCLAIMER } from "../rules-view/back-matter.ts";
import type { Line } from "../rules-view/line.ts";
import { prose } from "../rules-view/phrases.ts";
import { withDays } from "../rules-view/wording.ts";
import { unique } from "../text/words.ts";
import { plainText } from "../writers/text.ts";
import { headingOf, linesIn, redlineBlocks } from "./redline.ts";
import { anchorOf } from "./wording.ts";

export const NOTES_ANCHOR = "transcription-notes";

/** What the transcription says about one change: what is inferred, how it was read, and its new errata and assumptions. */
export function notesOf(change: ChangeEntry): Text[] {
  const [old, fresh] = linesIn(change);
  const remarks = (lines: Line[]): Map<string, Text> =>
    new Map(lines.filter(({ role }) => role === "remark").map(({ text }) => [plainText(text), text]));
  const [before, after] = [remarks(old), remarks(fresh)];
  const only = (some: typeof before, others: typeof before): Text[] =>
    [...some].filter(([key]) => !others.has(key)).map(([, text]) => text);
  const inferred = [...new Set(change.reasons.filter((each) => each.inferred).map(({ reason }) => reason))];
  const isWhole = change.reasons.every((each) => each.inferred);
  return [
    ...(inferred.length === 0 ? [] : [isWhole ? "Inferred." : prose(`Inferred: ${inferred.join(" ")}`, {})]),
    ...(change.transcription ?? []).map((text) => prose(text, change.texts?.new?.names ?? {})),
    ...only(after, before),
    ...only(before, after).map((text) => ["Of the earlier text only. ", text]),
  ];
}

/** The notes on how some changes were read, after the `general` ones. Nothing, if there is nothing to note. */
export function notesBlocks(changes: readonly ChangeEntry[], general: readonly string[]): Block[] {
  const noted = changes.map((change) => ({ change, notes: notesOf(change) })).filter(({ notes }) => notes.length > 0);
  const bare = noted.filter(({ notes }) => notes.length === 1 && notes[0] === "Inferred.");
  const rows = noted
    .filter((each) => !bare.includes(each))
    .flatMap(({ change, notes }) =>
      notes.map((text, index) => [index === 0 ? [strong(change.clause), note(prose(change.title))] : "", text]),
    );
  const items = present(
    ...general,
    changes.some(({ reasons }) => reasons.some(({ inferred }) => inferred)) &&
      "A change is inferred where the text that we have implies it, but does not show it.",
    bare.length > 0 && `Inferred, with nothing more to note: ${bare.map(({ change }) => change.clause).join("; ")}.`,
  );
  if (items.length + rows.length === 0) return [];
  return [
    ...list([
      "These notes are the transcription's, and no part of the publisher's text or reasons.",
      ...items.map((text) => prose(text)),
    ]),
    ...table(["Clause or table", "Note"], rows, { widths: [27, 73] }),
  ];
}

/** Whether a report is about a transcription of someone else's text. */
export const isTranscribed = ({ before, after, changes, transcription }: DiffReport): boolean =>
  Boolean(before.restated || after.restated) ||
  transcription.length > 0 ||
  changes.some((change) => change.transcription);

/** The last section of a change report. A publisher's own rulebook has one only if its data has such notes itself. */
export function transcriptionBlocks(report: DiffReport): Block[] {
  const restated = [report.before, report.after].filter((side) => side.restated);
  const general = present(
    restated.length > 0 && DISCLAIMER,
    ...unique(restated.map(({ title, held_to }) => withDays(`${title} is included up to ${held_to}.`))),
    ...report.transcription,
    report.changes.some(({ not_held, can_move_number }) => not_held && !can_move_number) &&
      "Whether a change can alter a result is “unknown” where too little of the clause is included to tell.",
  );
  const ours = report.changes.flatMap((change) =>
    section(headingOf(change), redlineBlocks(change, "transcription").blocks, {
      anchor: change.reasons.length === 0 ? anchorOf(change) : undefined,
      revision: { author: "Transcription" },
    }),
  );
  const lead = paragraph(
    "The editions are also transcribed differently in these parts, which the publisher did not change.",
    "lead",
  );
  return [
    ...(isTranscribed(report) ? notesBlocks(report.changes, general) : []),
    ...(ours.length > 0 ? [lead, ...ours] : []),
  ];
}
