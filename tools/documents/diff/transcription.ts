// How the texts were read: all that a change report says in its own voice, and not the publisher's.
import type { ChangeEntry, DiffReport } from "../../comparison/index.ts";
import { type Block, list, note, paragraph, section, strong, type Text, table } from "../render/document.ts";
import { correctionBlocks } from "../rules-view/document.ts";
import type { Line } from "../rules-view/lines.ts";
import { prose } from "../rules-view/phrases.ts";
import { plainText } from "../writers/text.ts";
import { headingOf, linesIn, redlineBlocks } from "./redline.ts";
import { anchorOf, withDays } from "./wording.ts";

export const NOTES_ANCHOR = "transcription-notes";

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

export function transcriptionBlocks(report: DiffReport): Block[] {
  const noted = report.changes
    .map((change) => ({ change, notes: notesOf(change) }))
    .filter(({ notes }) => notes.length > 0);
  const bare = noted.filter(({ notes }) => notes.length === 1 && notes[0] === "Inferred.");
  const rows = noted
    .filter((each) => !bare.includes(each))
    .flatMap(({ change, notes }) =>
      notes.map((text, index) => [index === 0 ? [strong(change.clause), note(prose(change.title))] : "", text]),
    );
  const isInferred = report.changes.some(({ reasons }) => reasons.some(({ inferred }) => inferred));
  const general = [
    "These notes are the transcription's, and no part of the publisher's text or reasons.",
    "Clauses and reasons are restated, and not quoted. This report is no society's product, and the published rules prevail.",
    ...new Set(
      [report.before, report.after].map(({ title, held_to }) => withDays(`${title} is held up to ${held_to}.`)),
    ),
    ...report.transcription.map((text) => prose(text)),
    ...(report.changes.some(({ not_held, can_move_number }) => not_held && !can_move_number)
      ? ["Whether a change can move a number is “unknown” where too little of the clause is held to tell."]
      : []),
    ...(isInferred ? ["A change is inferred where the text as held implies it, but does not show it."] : []),
    ...(bare.length > 0
      ? [`Inferred, with nothing more to note: ${bare.map(({ change }) => change.clause).join("; ")}.`]
      : []),
  ];
  const ours = report.changes.flatMap((change) =>
    section(headingOf(change), redlineBlocks(change, "transcription"), {
      anchor: change.reasons.length === 0 ? anchorOf(change) : undefined,
      revision: { author: "Transcription" },
    }),
  );
  return [
    ...list(general),
    ...table(["Clause or table", "Note"], rows, { widths: [27, 73] }),
    ...section("Recorded corrections", correctionBlocks(report.corrections, "Both editions are shown as corrected.")),
    ...(ours.length > 0
      ? [
          paragraph(
            "The editions are also held differently in these parts, which the publisher did not change.",
            "lead",
          ),
          ...ours,
        ]
      : []),
  ];
}
