import { formatNumber, formatUtilisation } from "../../../engine/common/index.ts";
import { STATUS_LABELS } from "../render/badge.tsx";
import type { Equation } from "../render/equation.ts";
import { escapeMarkdown, markdownTable } from "../render/markdown.ts";
import { texOf, texOfSign, texOfSymbol } from "../render/tex.ts";
import { blocks } from "../text/layout.ts";
import { type Block, type Cell, type Line, present, type Report, rich, type Task } from "./blocks.ts";
import type { Figure } from "./figures.ts";

/** The form of inline TeX that is a code span wherever it is not typeset, and so is never markup. */
const math = (tex: string): string => `$\`${tex}\`$`;

function cellText(cell: Cell): string {
  const { text, symbol, note, status } = rich(cell);
  const label = status && (status === "fail" ? "FAIL" : STATUS_LABELS[status].words);
  return present(present(label, text).join(": "), symbol, note && `(${note})`).join(" ");
}

function equationText({ symbol, forms, signs, result, condition }: Equation): string {
  const tex = present(
    symbol && texOfSymbol(symbol),
    ...forms.flatMap((tree, index) => [texOfSign(signs[index] ?? ""), texOf(tree)]),
  ).join(" ");
  return present(
    tex && math(tex),
    signs.at(-1),
    result && `**${escapeMarkdown(result)}**`,
    condition && `since ${math(texOf(condition))}`,
  ).join(" ");
}

function lineText({ clause, title, equation, number, repeats, notes, status }: Line): string {
  const head = escapeMarkdown(present(clause, title).join(" · "));
  const tail = present(
    status && `**${cellText({ text: "", status })}**`,
    notes.length > 0 && `(${escapeMarkdown(notes.join("; "))})`,
  );
  return `- ${head}, ${repeats ? "as " : ""}(${number}): ${[equationText(equation), ...tail].join(" ")}`;
}

function taskText({ name, clause, title, text, notes, status }: Task): string {
  const declared = status !== "manual" && cellText({ text: "", status });
  const small = escapeMarkdown(present(declared, ...notes, name).join(" · "));
  return `- [${status === "pass" ? "x" : " "}] ${escapeMarkdown(clause)} · **${escapeMarkdown(title)}.** ${escapeMarkdown(text)} (${small})`;
}

/** Markdown has no safe way to hold a drawing, so a picture is given by its numbers. */
function figureTable(figure: Figure): string[] {
  if (figure.type === "profile") {
    const rows = figure.regions.flatMap(({ name, title, verdict, governing }) => {
      if (!verdict || !governing) return [];
      const use = governing.utilisation === undefined ? "" : formatUtilisation(governing.utilisation);
      const where = use && `${governing.subject}: ${governing.title}`;
      return [[present(name, title).join(" · "), verdict === "fail" ? "FAIL" : verdict, use, where]];
    });
    return markdownTable([["Region", "Status", "Highest utilisation", "Member and check"], ...rows], [2]);
  }
  const series = figure.panels.flat();
  const columns = series.map(({ members }) => new Map(members.map(({ id, y }) => [id, formatNumber(y)])));
  const positions = new Map(series.flatMap(({ members }) => members.map(({ id, x }) => [id, formatNumber(x)])));
  const header = ["Id", figure.axis, ...series.map(({ title, unit }) => present(title, unit).join(", "))];
  const rows = [...positions].map(([id, x]) => [id, x, ...columns.map((column) => column.get(id) ?? "")]);
  return markdownTable([header, ...rows], [...header.keys()].slice(1));
}

function blockLines(block: Block): string[] {
  switch (block.type) {
    case "heading":
      return [`### ${escapeMarkdown(block.text)}`];
    case "paragraph":
      return [escapeMarkdown(block.text)];
    case "facts":
      return markdownTable([["Input", "Value"], ...block.facts.map((fact) => fact.map(cellText))]);
    case "table":
      return markdownTable(
        [block.header, ...block.rows].map((cells) => cells.map(cellText)),
        block.right,
      );
    case "figure":
      return [`### ${escapeMarkdown(block.figure.title)}`, "", ...figureTable(block.figure)];
    case "remarks":
      return block.remarks.map(
        ({ label, text, note }) => `- **${label}** ${escapeMarkdown(present(text, note).join(" "))}`,
      );
    case "calculation":
      return [`### ${escapeMarkdown(block.heading)}`, "", ...block.lines.map(lineText)];
    case "checklist":
      return block.tasks.map(taskText);
  }
}

export function reportMarkdown({ result, title, tally, record, disclaimer, sections }: Report): string {
  return blocks(
    [`# Ice-class calculation report: ${escapeMarkdown(title)}`],
    [`**${result.verdict.toUpperCase()}.** ${escapeMarkdown(tally)}`],
    record.map(([label, text]) => `- ${label}: ${escapeMarkdown(text)}`),
    [disclaimer],
    ...sections.flatMap((section, index) => [[`## ${index + 1} ${section.title}`], ...section.blocks.map(blockLines)]),
  );
}
