// The checks at a glance, and every member's results in tables.

import { INCOMPLETE, type Result } from "../../../engine/answers/result/index.ts";
import { formatUtilisation, formatValue } from "../../../engine/common/index.ts";
import type { CheckResult, Run, Sheet } from "../../../engine/interpreter/index.ts";
import { STATUS_LABELS } from "../render/badge.tsx";
import { groupBy, some } from "../text/layout.ts";
import { byUtilisation, requiredAndActual } from "../text/summary.ts";
import { type Block, type Cell, headed, MOST_COLUMNS, memberTables, paragraph, table } from "./blocks.ts";
import type { Figure } from "./figures.ts";
import { listedSheets } from "./inputs.ts";

const MOST_FAILURES = 60;
const MOST_NAMED = 6;

const useOf = ({ utilisation }: CheckResult): string =>
  utilisation === undefined ? "" : formatUtilisation(utilisation);
const titleOf = ({ title, name }: CheckResult): string => title ?? name;
const unique = (texts: string[]): string[] => [...new Set(texts)];

function checkTable(rows: readonly CheckResult[]): Block[] {
  const cells = rows.map((row): Cell[] => [
    { text: titleOf(row), note: row.reason },
    row.subject,
    row.clause,
    ...requiredAndActual(row),
    row.utilisation === undefined
      ? { text: "", status: row.status }
      : { text: useOf(row), utilisation: row.utilisation },
  ]);
  return table(["Check", "Subject", "Clause", "Required", "Actual", "Utilisation"], cells, [3, 4, 5]);
}

/** Each reason once, with the checks and subjects that it holds for. */
export function reasonTable(rows: readonly CheckResult[], withStatus: boolean): Block[] {
  const cells = [...groupBy(rows, ({ status, reason }) => `${status} ${reason}`).values()].map((group): Cell[] => [
    some(unique(group.map((row) => `${titleOf(row)} [${row.clause}]`)), MOST_NAMED),
    some(unique(group.map(({ subject }) => subject)), 3),
    { text: group[0]?.reason ?? "", status: withStatus ? group[0]?.status : undefined },
  ]);
  return table(["Checks", "Subjects", "Why"], cells);
}

export function summaryBlocks({ checks }: Result, run: Run, figures: readonly Figure[]): Block[] {
  const failed = checks.filter(({ status }) => status === "fail").sort(byUtilisation);
  const passed = checks.filter(({ status, declared }) => status === "pass" && !declared).sort(byUtilisation);
  const listOf = new Map(
    Object.entries(run.ship.lists).flatMap(([list, members]) => members.map(({ id }) => [id, list])),
  );
  const closest = [...groupBy(passed, ({ name, subject }) => `${listOf.get(subject)} ${name}`).values()];
  const rest = failed.length - MOST_FAILURES;
  return [
    ...figures.map((figure): Block => ({ type: "figure", figure })),
    ...headed("Checks that fail", [
      ...checkTable(failed.slice(0, MOST_FAILURES)),
      ...(rest > 0 ? [paragraph(`The other ${rest} are marked under Results by member.`)] : []),
    ]),
    ...headed(
      "Checks that cannot be decided",
      reasonTable(
        checks.filter(({ status }) => INCOMPLETE.includes(status)),
        true,
      ),
    ),
    ...(passed.length === 0
      ? []
      : headed("Checks that pass, closest first", [
          paragraph(
            "Utilisation is demand over capacity. Each check is listed once, with the member closest to failing it.",
          ),
          ...checkTable(closest.flatMap((group) => group.slice(0, 1))),
        ])),
  ];
}

function gridCell(row: CheckResult | undefined): Cell {
  if (!row || row.status === "not-applicable") return "";
  return row.status === "pass" ? useOf(row) || STATUS_LABELS.pass.words : { text: useOf(row), status: row.status };
}

/** For each name that any of the members has a row of, the rows in the order of the members. */
function columnsOf<Row extends { name: string; subject: string }>(rows: readonly Row[], ids: readonly string[]) {
  const members = new Set(ids);
  const own = rows.filter(({ subject }) => members.has(subject));
  return [...groupBy(own, ({ name }) => name).values()].map((group) => {
    const bySubject = new Map(group.map((row) => [row.subject, row]));
    return { first: group[0] as Row, rows: ids.map((id) => bySubject.get(id)) };
  });
}

function sheetBlocks({ kind, values }: Sheet, result: Result, run: Run, worked: ReadonlySet<string>): Block[] {
  const ids = run.members(kind).map(({ id }) => id);
  const binding = result.checks.filter(({ status }) => status !== "not-applicable");
  const checks = columnsOf(binding, ids).map(({ first, rows }) => ({
    header: {
      text: titleOf(first),
      note: rows.every((row) => !row || row.clause === first.clause) ? first.clause : undefined,
    },
    cells: rows.map(gridCell),
  }));
  // A member that is worked out in full has its values there.
  const all = columnsOf(ids.every((id) => worked.has(id)) ? [] : result.values, ids);
  // A second table would double the pages of a long list, so the vocabulary's shared results then stand for all.
  const main = all.filter(({ first }) => run.program.vocabulary.results.has(first.name));
  const numbers = (all.length > MOST_COLUMNS && main.length > 0 ? main : all).map(({ first, rows }) => ({
    header: { text: first.title ?? first.name, symbol: values.get(first.name)?.symbol, note: first.unit },
    cells: rows.map((row) => (row ? formatValue(row.value) : "")),
  }));
  return [
    ...headed(`${kind.title}: utilisation`, memberTables(ids, checks)),
    ...headed(`${kind.title}: values`, memberTables(ids, numbers)),
  ];
}

export function memberBlocks(result: Result, run: Run, worked: ReadonlySet<string>): Block[] {
  const blocks = listedSheets(run.program, run.ship).flatMap((sheet) => sheetBlocks(sheet, result, run, worked));
  return blocks.length > 0 ? [paragraph("An empty cell means that the check does not apply."), ...blocks] : [];
}
