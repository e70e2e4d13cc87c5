// One ship under several rulebooks at once, as for a ship with two class notations.

import { groupBy } from "../../common/groups.ts";
import { quoted, usageError } from "../../common/problems.ts";
import type { Ship } from "../../interpreter/2-validate/ship/read.ts";
import type { CheckResult } from "../../interpreter/5-evaluate/rows.ts";
import { readRules } from "../../interpreter/6-select/request.ts";
import type { RuleData } from "../../interpreter/6-select/rule-data.ts";
import { selectEdition } from "../../interpreter/6-select/select.ts";
import { type Coverage, coverageOf } from "../result/coverage.ts";
import { type Remark, type Result, remarkLine } from "../result/result.ts";
import { type CheckOptions, check } from "./check.ts";
import { checkTopics, topicsIn } from "./topics.ts";

type CoveredResult = Result & { coverage: Coverage };

/** The check under one of the rulebooks, with the options that it was made with. */
export interface OneCheck {
  options: CheckOptions;
  result: CoveredResult;
}

/** Splits "first,second@YYYY-MM-DD" into the rules of each rulebook. It throws if a rulebook is unknown or named twice. */
export function splitRules(data: RuleData, rules: string): string[] {
  const parts = typeof rules === "string" ? rules.split(",").map((part) => part.trim()) : [rules];
  const ids = parts.map((part) => readRules(data, part).rulebook.manifest.id);
  const twice = ids.find((id, index) => ids.indexOf(id) !== index);
  if (twice === undefined) return parts;
  throw usageError("usage", `${quoted(rules)} names ${twice} twice. Name it once. To compare two editions, use diff.`);
}

/**
 * Checks a ship under each rulebook that `options.rules` names. A topic in `options.only` needs to exist in only
 * one of them, and a rulebook that has none of the topics is left out.
 */
export async function checkEach(data: RuleData, ship: Ship, options: CheckOptions): Promise<OneCheck[]> {
  const books = splitRules(data, options.rules);
  const wanted = [options.only ?? []].flat();
  let requests = books.map((rules): CheckOptions => ({ ...options, rules }));
  if (books.length > 1 && wanted.length > 0) {
    const editions = requests.map((request) => {
      const { rulebook, amendments } = selectEdition(data, request, ship);
      return data.edition(rulebook, amendments);
    });
    checkTopics(editions, wanted);
    requests = editions
      .map((edition, index) => ({ ...(requests[index] as CheckOptions), only: topicsIn(edition, wanted) }))
      .filter(({ only }) => only.length > 0);
  }
  const checks: OneCheck[] = [];
  for (const request of requests) checks.push({ options: request, result: await check(data, ship, request) });
  return checks;
}

const fromEach = <Row>(results: readonly CoveredResult[], rowsOf: (result: CoveredResult) => readonly Row[]): Row[] =>
  results.flatMap((result) => rowsOf(result).map((row) => ({ ...row, rulebook: result.rulebook })));

/** The input checks belong to no rulebook, so a contradiction that several of them find is listed once. */
function checksOf(results: readonly CoveredResult[]): CheckResult[] {
  const contradictions = results.flatMap(({ checks }) => checks.filter(({ fields }) => fields));
  const once = new Map(contradictions.map((row) => [`${row.subject} ${row.name} ${row.status}`, row]));
  return [...once.values(), ...fromEach(results, ({ checks }) => checks.filter(({ fields }) => !fields))];
}

/** A remark that every rulebook makes is listed once. Any other names its rulebook. */
function remarksOf(results: readonly CoveredResult[]): Remark[] {
  const all = fromEach(results, ({ remarks }) => remarks);
  return [...groupBy(all, (remark) => remarkLine({ ...remark, rulebook: undefined })).values()].flatMap((alike) =>
    alike.length < results.length
      ? alike
      : {
          ...(alike[0] as Remark),
          rulebook: undefined,
          subjects: [...new Set(alike.flatMap((each) => each.subjects))],
        },
  );
}

/** Joins the checks of one ship into one result, whose verdict is the worst of theirs. One check is returned as it is. */
export function combine(checks: readonly OneCheck[]): CoveredResult {
  const results = checks.map(({ result }) => result);
  const first = results[0] as CoveredResult;
  if (results.length === 1) return first;
  const verdicts = results.map(({ verdict }) => verdict);
  const verdict = (["fail", "incomplete"] as const).find((each) => verdicts.includes(each)) ?? "pass";
  const reasons = results.flatMap(({ rulebook, reason }) => (reason ? `under ${rulebook}, ${reason}` : []));
  const only = [...new Set(results.flatMap((result) => result.only ?? []))];
  const cautions = [...new Set(results.flatMap((result) => result.cautions ?? []))];
  const remarks = remarksOf(results);
  return {
    ...first,
    rulebook: results.map(({ rulebook }) => rulebook).join(","),
    title: results.map(({ title }) => title).join(" and "),
    rulebooks: results.map(({ rulebook, title, edition, amendments, verdict, reason, coverage }) => ({
      rulebook,
      title,
      edition,
      amendments,
      verdict,
      reason,
      coverage,
    })),
    amendments: fromEach(results, ({ amendments }) => amendments),
    verdict,
    cautions: cautions.length > 0 ? cautions : undefined,
    only: only.length > 0 ? only : undefined,
    reason: verdict === "incomplete" && reasons.length > 0 ? reasons.join("; ") : undefined,
    coverage: coverageOf(
      fromEach(results, ({ coverage }) => coverage.gaps),
      fromEach(results, ({ coverage }) => coverage.areas),
    ),
    values: fromEach(results, ({ values }) => values),
    checks: checksOf(results),
    unresolved: fromEach(results, ({ unresolved }) => unresolved),
    assumptions: remarks.filter(({ kind }) => kind === "assumption").map(remarkLine),
    notes: remarks.filter(({ kind }) => kind !== "assumption").map(remarkLine),
    remarks,
  };
}
