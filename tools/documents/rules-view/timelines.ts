import type { Timeline } from "../../../engine/answers/show/index.ts";
import { blocks, table, wrap } from "../text/layout.ts";
import { datesText } from "../text/summary.ts";

function standingText({ terms, binds, why, missing }: Timeline["amendments"][number]): string {
  if (binds === undefined) return terms;
  return `${binds ? "BINDS" : missing ? "UNDECIDED, missing-input" : "does not bind"}: ${why}`;
}

function timelineLines(timeline: Timeline, width: number): string[] {
  const { rulebook, title, publication, held_from, held_to, contract_date, pinned, what_if, as_of, not_held } =
    timeline;
  const rows = timeline.amendments.map((each) => [each.effective ?? "draft", each.id, each.title, standingText(each)]);
  const dates = contract_date && `For the ${datesText({ contract_date, pinned, what_if })}, as of ${as_of}:`;
  const lines = [
    timeline.extends && `It is ${timeline.extends}, edition for edition, with its own amendments on top.`,
    `${publication}. Held ${held_from ? `for contracts from ${held_from}, and ` : ""}up to ${held_to}.`,
    what_if,
    not_held ??
      (dates && `${dates}${rows.length === 0 ? ` ${what_if ? "no amendments" : "this edition binds"}.` : ""}`),
  ];
  const corrections = timeline.corrections.map(({ date, reason }) => `Transcription corrected on ${date}: ${reason}`);
  return [
    ...wrap(`${rulebook}: ${title}`, width),
    ...lines.flatMap((line) => (line ? wrap(line, width, "  ") : [])),
    ...table(rows, { width, indent: "    " }),
    ...[...timeline.notes, ...corrections].flatMap((note) => wrap(note, width, "  - ")),
  ];
}

export const timelinesText = (timelines: readonly Timeline[], width: number): string =>
  blocks(...timelines.map((timeline) => timelineLines(timeline, width)));
