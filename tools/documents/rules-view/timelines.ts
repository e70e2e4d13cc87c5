import type { Timeline } from "../../../engine/answers/show/index.ts";
import {
  type Block,
  briefDocument,
  type Document,
  list,
  paragraph,
  present,
  section,
  table,
} from "../render/document.ts";
import { datesText } from "../text/summary.ts";

function standingText({ terms, binds, why, missing }: Timeline["amendments"][number]): string {
  if (binds === undefined) return terms;
  return `${binds ? "APPLIES" : missing ? "UNDECIDED, missing-input" : "does not apply"}: ${why}`;
}

function timelineBlocks(timeline: Timeline): Block[] {
  const { rulebook, title, publication, held_from, held_to, contract_date, pinned, what_if, as_of, not_held } =
    timeline;
  const rows = timeline.amendments.map((each) => [each.effective ?? "draft", each.id, each.title, standingText(each)]);
  const dates = contract_date && `For the ${datesText({ contract_date, pinned, what_if })}, as of ${as_of}:`;
  const lines = [
    timeline.extends && `It is ${timeline.extends}, edition for edition, with its own amendments on top.`,
    `${publication}. Included ${held_from ? `for contracts from ${held_from}, and ` : ""}up to ${held_to}.`,
    what_if,
    not_held ??
      (dates && `${dates}${rows.length === 0 ? ` ${what_if ? "no amendments" : "this edition applies"}.` : ""}`),
  ];
  const corrections = timeline.corrections.map(({ date, reason }) => `Transcription corrected on ${date}: ${reason}`);
  return section(`${rulebook}: ${title}`, [
    ...present(...lines).map((line) => paragraph(line)),
    ...table(undefined, rows),
    ...list([...timeline.notes, ...corrections]),
  ]);
}

/** Each rulebook with its amendments, as a document for the terminal. */
export const timelinesDocument = (timelines: readonly Timeline[]): Document =>
  briefDocument("Editions", timelines.flatMap(timelineBlocks));
