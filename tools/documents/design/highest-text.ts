import { byUtilisation } from "../../../engine/answers/result/index.ts";
import type { HighestResult } from "../../design/index.ts";
import { type Block, type Document, section, table } from "../render/document.ts";
import { answerDocument, bySubjects, checkTable, headingBlocks, shortList, type TextOptions } from "../text/blocks.ts";
import { coverageSection, PARTIAL } from "../text/coverage.ts";
import { closingBlocks, remarkBlocks } from "../text/remarks.ts";
import { count, some } from "../text/words.ts";
import { editionLines, openReason } from "./shared-text.ts";

const MOST_BLOCKING = 20;

/** Says in a few sentences which class is met, and what blocks the next. */
export function highestHeadline(result: HighestResult): string {
  const { highest, possible, next, blocking, undecided, only, declared, classes, reason } = result;
  const open = reason ?? `${count(undecided.length, "check")} cannot be decided`;
  const partial = classes.find((rung) => rung.class === highest)?.complete === false ? `, ${PARTIAL}` : "";
  const sentences = [
    highest
      ? `The highest class met is ${highest}${partial}`
      : possible
        ? "No class is shown to be met"
        : "No class is met",
    ...(possible ? [`${possible} is neither shown nor ruled out: nothing fails there, but ${open}`] : []),
    ...(next ? [`${next} is blocked by ${count(blocking.length, "check")}`] : []),
    ...(highest === classes[0]?.class ? ["No class is higher"] : []),
    ...(declared ? [`The ship file gives ${declared}`] : []),
  ];
  return `${only ? `Only ${only.join(", ")}: ` : ""}${sentences.join(". ")}.`;
}

function undecidedLines({ undecided, only }: HighestResult, options: TextOptions): Block[] {
  const missing = [...new Set(undecided.flatMap((row) => (row.status === "missing-input" ? (row.missing ?? []) : [])))];
  const others = undecided.filter(({ status }) => status !== "missing-input");
  const hint = only ? "" : " --only narrows the question to a topic.";
  return [
    ...shortList(
      missing.length > 0 ? [`Needs inputs: ${some(missing, options.all ? Infinity : 12)}.${hint}`] : [],
      options,
    ),
    ...bySubjects(
      others.map((row) => [row.subject, openReason(row)]),
      options,
    ),
  ];
}

/** The highest class that a ship meets, and what blocks the next, as a document for the terminal. */
export function highestDocument(result: HighestResult, options: TextOptions = {}): Document {
  const rows = result.classes.map((rung) => [
    rung.class,
    rung.verdict,
    ...[rung.failed, rung.undecided, rung.passed, rung.manual].map(String),
  ]);
  const blocking = [...result.blocking].sort(byUtilisation);
  const reasons = blocking.flatMap(({ subject, reason }) => (reason ? [[subject, reason] as const] : []));
  const blocks = [
    ...headingBlocks(
      [...(result.cautions ?? []), highestHeadline(result)].join(" "),
      result.ship,
      editionLines([result]),
    ),
    ...section("Warnings", shortList(result.warnings, options)),
    ...table(["Class", "Verdict", "Fail", "Undecided", "Pass", "Manual"], rows, { right: [2, 3, 4, 5] }),
    ...section(`What blocks ${result.next}`, [
      ...checkTable(blocking, options, MOST_BLOCKING),
      ...bySubjects(reasons, options),
    ]),
    ...section(`What is undecided at ${result.possible}`, undecidedLines(result, options)),
    ...coverageSection(result.coverage, options),
    ...(options.all ? remarkBlocks(result.remarks) : closingBlocks(result.remarks)),
  ];
  return answerDocument("Highest class", blocks, options);
}
