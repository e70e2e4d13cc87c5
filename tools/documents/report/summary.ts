// The checks at a glance, topic by topic.

import { byUtilisation, hasMargin, INCOMPLETE, type Result, verdictOf } from "../../../engine/answers/result/index.ts";
import { formatUtilisation, groupBy } from "../../../engine/common/index.ts";
import type { CheckResult, Run } from "../../../engine/interpreter/index.ts";
import type { Figure } from "../../figures/figures.ts";
import { type Block, list, note, paragraph, type Row, section, strong, type Text, table } from "../render/document.ts";
import { prose } from "../rules-view/phrases.ts";
import { coverageTable } from "../text/coverage.ts";
import { requiredAndActual } from "../text/summary.ts";
import { some } from "../text/words.ts";
import { pictureOf } from "./pictures.tsx";
import { byTopic, titleOfTopic } from "./topics.ts";

const MOST_FAILURES = 40;
const MOST_NAMED = 6;

export const useOf = ({ utilisation }: CheckResult): string =>
  utilisation === undefined ? "" : formatUtilisation(utilisation);
export const titleOf = ({ title, name }: CheckResult): string => title ?? name;
const unique = (texts: string[]): string[] => [...new Set(texts)];

const checkRow = (row: CheckResult): Text[] => [
  [prose(titleOf(row)), note(row.reason)],
  row.subject,
  row.clause,
  ...requiredAndActual(row),
  row.utilisation === undefined ? "" : { text: useOf(row), bar: row.utilisation },
  { status: row.status },
];

/** Each reason once, with the checks and subjects that it holds for. */
export function reasonTable(rows: readonly CheckResult[]): Block[] {
  const cells = [...groupBy(rows, ({ status, reason }) => `${status} ${reason}`).values()].map((group): Text[] => {
    const { status, reason } = group[0] as CheckResult;
    return [
      prose(some(unique(group.map((row) => `${titleOf(row)} [${row.clause}]`)), MOST_NAMED)),
      some(unique(group.map(({ subject }) => subject)), 3),
      [status !== "not-applicable" && [{ status }, " "], prose(reason)],
    ];
  });
  return table(["Checks", "Subjects", "Why"], cells, { widths: [36, 22, 42] });
}

const having = (rows: readonly CheckResult[], ...statuses: string[]): CheckResult[] =>
  rows.filter(({ status }) => statuses.includes(status));

function overview(checks: readonly CheckResult[]): Block[] {
  const rows = byTopic(checks, 2).map(([topic, own]): Text[] => {
    const counts = [having(own, "pass"), having(own, "fail"), having(own, ...INCOMPLETE), having(own, "manual")];
    const [closest] = having(own, "pass", "fail").filter(hasMargin).sort(byUtilisation);
    return [
      titleOfTopic(topic),
      ...counts.map(({ length }) => String(length || "–")),
      closest?.utilisation === undefined ? "" : { text: useOf(closest), bar: closest.utilisation },
      { status: own.every(({ status }) => status === "manual") ? "manual" : verdictOf(own) },
    ];
  });
  const header = ["Topic", "Pass", "Fail", "Undecided", "Manual", "Highest utilisation", "Result"];
  return table(header, rows, { right: [1, 2, 3, 4, 5], widths: [32, 8, 8, 11, 9, 18, 14] });
}

/** The checks that fail, and then each other with its closest member. */
function closestRows(
  topic: string,
  rows: readonly CheckResult[],
  listOf: ReadonlyMap<string, string>,
): (Row | Text[])[] {
  const failed = having(rows, "fail").sort(byUtilisation);
  const passed = having(rows, "pass")
    .filter(({ declared }) => !declared)
    .sort(byUtilisation);
  const closest = [...groupBy(passed, ({ name, subject }) => `${listOf.get(subject)} ${name}`).values()];
  const alone = (text: Text): Text[] => [text, ...Array(6).fill("")];
  const [rest, part] = [failed.length - MOST_FAILURES, topic.split("/")[1]];
  const own = [
    ...failed.slice(0, MOST_FAILURES).map(checkRow),
    ...(rest > 0 ? [alone(`${rest} more fail: see Results by member, or the workbook.`)] : []),
    ...closest.flatMap((group) => group.slice(0, 1)).map(checkRow),
  ];
  return own.length > 0
    ? [{ cells: alone(strong(titleOfTopic(part ?? "general"))), shaded: true, leads: true }, ...own]
    : [];
}

export function topicBlocks(rows: readonly CheckResult[], listOf: ReadonlyMap<string, string> = new Map()): Block[] {
  const parts = byTopic(rows, 2).map(([topic, own]) => closestRows(topic, own, listOf));
  const header = ["Check", "Subject", "Clause", "Required", "Actual", "Utilisation", "Result"];
  return [
    ...table(header, parts.flat().slice(parts.length > 1 ? 0 : 1), {
      right: [3, 4, 5],
      widths: [23, 17, 13, 14, 12, 12, 9],
    }),
    ...reasonTable(having(rows, ...INCOMPLETE)),
  ];
}

export function summaryBlocks({ checks }: Result, run: Run, figures: readonly Figure[]): Block[] {
  const binding = checks.filter(({ status, fields }) => status !== "not-applicable" && !fields);
  const listOf = new Map(
    Object.entries(run.ship.lists).flatMap(([list, members]) => members.map(({ id }) => [id, list])),
  );
  const topics = byTopic(binding, 1).flatMap(([topic, rows]) =>
    section(titleOfTopic(topic), topicBlocks(rows, listOf)),
  );
  const lead =
    "Utilisation is demand over capacity. Under each topic come the checks that fail, then each other check with the member closest to failing it, then those that cannot be decided.";
  return [
    ...overview(binding),
    ...figures.flatMap(pictureOf),
    ...(topics.length > 0 ? [paragraph(lead, "lead"), ...topics] : []),
  ];
}

export function coverageBlocks({ coverage }: Result): Block[] {
  const [header, ...rows] = coverage ? coverageTable(coverage) : [];
  const gaps = coverage?.gaps.map(({ text }) => text) ?? [];
  return [
    ...table(header, rows),
    ...(gaps.length > 0 ? [paragraph("The verdict does not cover these gaps:", "lead"), ...list(gaps)] : []),
  ];
}
