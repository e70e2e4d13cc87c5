import type { ChangeEntry, DiffReport } from "../../../engine/answers/diff/index.ts";
import { escapeMarkdown, markdownTable } from "../render/markdown.ts";
import { blocks } from "../text/layout.ts";
import { type Block, causeText, effectBlocks } from "./effects.ts";
import {
  byAmendment,
  changesSummary,
  gridOf,
  kindText,
  type Line,
  linesOf,
  movesText,
  numbered,
  onlyRenumbered,
  spansOf,
  titleOf,
} from "./wording.ts";

const marked = (text: string, mark?: "old" | "new"): string =>
  !mark ? text : mark === "old" ? `<del>${text}</del>` : `<ins>${text}</ins>`;

/** A formula's own text may hold a backtick, which would end a code span. */
const code = (formula: string): string => (formula.includes("`") ? escapeMarkdown(formula) : `\`${formula}\``);

function lineMarkdown(line: Line): string {
  const { form, when } = line.part;
  const spans = spansOf(line).map(({ text, mark }) => marked((form === "formula" ? code : escapeMarkdown)(text), mark));
  return `- ${escapeMarkdown(line.label)}${when ? ` (if ${code(when.replace(/\s+/g, " "))})` : ""}: ${spans.join(" ")}`;
}

function revisionTable(changes: readonly ChangeEntry[]): string[] {
  const numbers = numbered(changes);
  const rows = changes.map((change, index) => {
    const sources = byAmendment(change);
    return [
      String(numbers[index] ?? ""),
      `${change.clause}: ${change.title}`,
      `${kindText(change)}; ${movesText(change)}`,
      sources.flatMap(({ reasons }) => reasons).join(" "),
      sources.map(({ source }) => source).join("; "),
      sources.map(({ date }) => date).join("; "),
    ];
  });
  return markdownTable([["No.", "Clause or table", "Change", "Reason", "Amendment", "In force"], ...rows], [0]);
}

function changeMarkdown(change: ChangeEntry): string[][] {
  return [
    [`### ${escapeMarkdown(`${change.clause}: ${change.title} (${kindText(change)})`)}`],
    change.table ? markdownTable(gridOf(change)) : [],
    ...linesOf(change).flatMap(({ heading, lines }) => [
      heading ? [`**${escapeMarkdown(heading)}**`] : [],
      lines.map(lineMarkdown),
    ]),
  ];
}

function blockMarkdown({ heading, sentences = [], causes = [], rows, right }: Block): string[][] {
  return [
    heading ? [`### ${heading}`] : [],
    ...sentences.map((sentence) => [escapeMarkdown(sentence)]),
    causes.length > 0 ? [`Caused by ${escapeMarkdown(causes.map(causeText).join("; "))}:`] : [],
    rows ? markdownTable(rows, right) : [],
  ];
}

export function diffMarkdown(report: DiffReport, { all }: { all?: boolean } = {}): string {
  const headed = (heading: string, parts: string[][]): string[][] =>
    parts.some((lines) => lines.length > 0) ? [[`## ${heading}`], ...parts] : [];
  return blocks(
    [`# ${escapeMarkdown(titleOf(report))}`],
    ...changesSummary(report).map((sentence) => [escapeMarkdown(sentence)]),
    ...headed("Revision table", report.changes.length > 0 ? [revisionTable(report.changes)] : []),
    ...headed("Redline", report.changes.filter((change) => !onlyRenumbered(change)).flatMap(changeMarkdown)),
    ...headed("Effect on ships", effectBlocks(report, all).flatMap(blockMarkdown)),
    ...headed("Notes", [report.notes.map((note) => `- ${escapeMarkdown(note)}`)]),
  );
}
