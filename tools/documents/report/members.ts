// Every member's results in tables.

import type { Result } from "../../../engine/answers/result/index.ts";
import { formatResult, groupBy } from "../../../engine/common/index.ts";
import type { CheckResult, Run, Scope, Ship } from "../../../engine/interpreter/index.ts";
import { STATUS_LABELS } from "../render/badge.tsx";
import { type Block, note, paragraph, section, type Text } from "../render/document.ts";
import { prose } from "../rules-view/phrases.ts";
import { labelOf, listedScopes } from "./inputs.ts";
import { MOST_COLUMNS, memberTables } from "./member-tables.ts";
import { titleOf, useOf } from "./summary.ts";

function gridCell(row: CheckResult | undefined): Text {
  if (!row || row.status === "not-applicable") return "";
  return row.status === "pass"
    ? useOf(row) || STATUS_LABELS.pass.words
    : [{ status: row.status }, useOf(row) && ` ${useOf(row)}`];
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

function scopeBlocks(
  { kind, values }: Scope,
  result: Result,
  run: Run,
  ids: readonly string[],
  hasValues: boolean,
): Block[] {
  const binding = result.checks.filter(({ status, fields }) => status !== "not-applicable" && !fields);
  const checks = columnsOf(binding, ids).map(({ first, rows }) => ({
    header: [prose(titleOf(first)), note(rows.every((row) => !row || row.clause === first.clause) && first.clause)],
    cells: rows.map(gridCell),
  }));
  const all = columnsOf(hasValues ? result.values : [], ids);
  // A second table would double the pages of a long list, so the vocabulary's shared results then stand for all.
  const main = all.filter(({ first }) => run.program.vocabulary.results.has(first.name));
  const numbers = (all.length > MOST_COLUMNS && main.length > 0 ? main : all).map(({ first, rows }) => ({
    header: [labelOf({ title: first.title ?? first.name, symbol: values.get(first.name)?.symbol }), note(first.unit)],
    cells: rows.map((row) => (row ? formatResult({ ...row, unit: "" }) : "")),
  }));
  return [
    ...section(`${kind.title}: utilisation`, memberTables(ids, checks)),
    ...section(`${kind.title}: values`, memberTables(ids, numbers)),
  ];
}

/** Returns the results of the members that `listed` has. Those among `worked` are worked out elsewhere in the report. */
export function memberBlocks(result: Result, run: Run, listed: Ship, worked: ReadonlySet<string>): Block[] {
  const blocks = listedScopes(run.program, listed).flatMap((scope) => {
    const ids = (listed.lists[scope.kind.list] ?? []).map(({ id }) => id);
    // A member that is worked out in full has its values there.
    return scopeBlocks(
      scope,
      result,
      run,
      ids,
      ids.some((id) => !worked.has(id)),
    );
  });
  return blocks.length > 0 ? [paragraph("An empty cell means that the check does not apply.", "lead"), ...blocks] : [];
}
