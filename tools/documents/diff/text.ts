import type { ChangeEntry, DiffReport } from "../../../engine/answers/diff/index.ts";
import { blocks, groupBy, section, table, wrap } from "../text/layout.ts";
import { type Block, causeText, effectBlocks } from "./effects.ts";
import {
  byAmendment,
  changesSummary,
  gridOf,
  kindText,
  type Line,
  linesOf,
  movesText,
  onlyRenumbered,
  spansOf,
  titleOf,
} from "./wording.ts";

function lineText(line: Line, width: number, indent: string): string[] {
  const { when, form } = line.part;
  const label = when ? `${line.label} (if ${when})` : line.label;
  const hanging = `${indent}    `;
  const signed = (sign: string, text?: string): string[] =>
    text === undefined ? [] : wrap(`${label}: ${text}`, width, `${indent}${sign} `, hanging);
  if (line.old === undefined || line.new === undefined || form === "formula")
    return [...signed("-", line.old), ...signed("+", line.new)];
  const spans = spansOf(line).map(({ text, mark }) => (!mark ? text : mark === "old" ? `[-${text}-]` : `{+${text}+}`));
  return signed("~", spans.join(" "));
}

function changeText(change: ChangeEntry, width: number): string[] {
  return [
    ...wrap(`${change.clause}: ${change.title} [${kindText(change)}; ${movesText(change)}]`, width, "", "    "),
    ...byAmendment(change).flatMap(({ source, date, reasons }) =>
      wrap(`${source} (${date}): ${reasons.join(" ")}`, width, "  ", "    "),
    ),
    ...(change.table ? table(gridOf(change), { width, indent: change.kind === "added" ? "  + " : "  - " }) : []),
    ...linesOf(change).flatMap(({ heading, lines }) => [
      ...(heading ? wrap(heading, width, "  ", "    ") : []),
      ...lines.flatMap((line) => lineText(line, width, heading ? "    " : "  ")),
    ]),
  ];
}

function renumberings(changes: readonly ChangeEntry[], width: number): string[] {
  const sources = (change: ChangeEntry): string =>
    byAmendment(change)
      .map(({ source, date, reasons }) => `${source} (${date}): ${reasons.join(" ")}`)
      .join(" ");
  return [...groupBy(changes, sources)].flatMap(([source, group]) => [
    ...wrap(source, width, "  ", "    "),
    ...table(
      group.map(({ old_clause = "", clause, title }) => [old_clause, "→", clause, title]),
      { width, indent: "    " },
    ),
  ]);
}

function blockText({ heading, sentences = [], causes = [], rows = [], right }: Block, width: number): string[] {
  return [
    ...(heading ? [heading] : []),
    ...sentences.flatMap((sentence) => wrap(sentence, width, "  ", "  ")),
    ...causes.flatMap((cause, index) =>
      wrap(causeText(cause), width, index === 0 ? "  Caused by " : "        and ", " ".repeat(14)),
    ),
    ...table(rows, { width, right, indent: heading && sentences.length + causes.length === 0 ? "  " : "    " }),
  ];
}

export function diffText(report: DiffReport, { width, all }: { width: number; all?: boolean }): string {
  const told = report.changes.filter((change) => !onlyRenumbered(change));
  const effects = effectBlocks(report, all).map((block) => blockText(block, width));
  return blocks(
    [titleOf(report), ...changesSummary(report)].flatMap((sentence) => wrap(sentence, width)),
    told.length > 0 ? ["CHANGES (- deleted, + added, ~ reworded from [-old-] to {+new+})"] : [],
    ...told.map((change) => changeText(change, width)),
    section("RENUMBERED ONLY (no number moves)", renumberings(report.changes.filter(onlyRenumbered), width)),
    section(
      "NOTES",
      report.notes.flatMap((note) => wrap(note, width, "  - ")),
    ),
    section("EFFECT ON SHIPS", effects[0] ?? []),
    ...effects.slice(1),
  );
}
