// A result cut down to what is on screen: a large ship's rows would take too long to hand to the page.

import type { Result, Verdict } from "../../../../engine/answers/result/index.ts";
import { byUtilisation } from "../../../../engine/answers/result/index.ts";
import { groupBy, type Problem } from "../../../../engine/common/index.ts";
import type { CheckResult, Status, Unresolved, ValueResult, Vocabulary } from "../../../../engine/interpreter/index.ts";
import { withRulebooksNamed } from "../../../documents/text/rulebooks.ts";
import { editionSentence, tally } from "../../../documents/text/summary.ts";
import type { Labeller } from "./labels.ts";

/** The check that governs a member. */
export type GoverningCheck = Pick<
  CheckResult,
  "name" | "title" | "status" | "utilisation" | "reason" | "rulebook" | "acknowledged"
>;

/** The rows of one check that share a status. */
export interface CheckGroup {
  worst: CheckResult;
  count: number;
}

export interface SubjectRows {
  checks: CheckResult[];
  values: ValueResult[];
  unresolved: Unresolved[];
}

export interface Summary extends Pick<Result, "ship" | "assumptions" | "notes" | "coverage"> {
  verdict: Verdict;
  tally: string;
  /** For each rulebook: its own verdict, and a sentence that says which edition was used. */
  books: { rulebook: string; verdict: Verdict; edition: string }[];
  /** Every contradiction, also those that are acknowledged. Each is acknowledged by itself. */
  contradictionRows: CheckResult[];
  /** Worst first. Manual items and contradictions are apart. */
  groups: CheckGroup[];
  manual: CheckResult[];
  values: ValueResult[];
  unresolved: Unresolved[];
  /** One for each field to mark. */
  contradictions: Problem[];
  governingChecks: Map<string, GoverningCheck>;
  /** The inputs that checks still need, by subject; or by list, for some members of a long one. */
  missing: Map<string, string[]>;
}

const WORST_FIRST: readonly Status[] = [
  "fail",
  "missing-input",
  "not-held",
  "refer-to-society",
  "manual",
  "pass",
  "not-applicable",
];

const severity = (status: Status): number => WORST_FIRST.indexOf(status);

const worstFirst = (a: CheckResult, b: CheckResult): number =>
  severity(a.status) - severity(b.status) || byUtilisation(a, b);

const worstOf = (rows: readonly CheckResult[]): CheckResult =>
  rows.reduce((worst, row) => (worstFirst(row, worst) < 0 ? row : worst));

/** Returns the rows of a result that concern the subject with this id. */
export function rowsAbout(result: Result, id: string, label: Labeller = (row) => row): SubjectRows {
  const about = <Row extends { subject: string }>(rows: Row[]): Row[] => rows.filter(({ subject }) => subject === id);
  return {
    checks: about(result.checks).sort(worstFirst).map(label),
    values: about(result.values),
    unresolved: about(result.unresolved).map(label),
  };
}

const MOST_MARKED = 2000;

/**
 * When the fields of a member disagree, the ship's own fields are seldom wrong. So they are marked only if the member
 * has no second field to mark.
 */
function marksOf({ fields, acknowledged, subject, title, reason }: CheckResult): Problem[] {
  if (!fields || acknowledged) return [];
  const near = fields.filter((field) => field.subject === subject || field.path.length > 1);
  return (near.length > 1 ? near : fields).map(({ path }) => ({
    path,
    code: "contradiction",
    message: `${title}: ${reason}`,
  }));
}

/** Returns the parts of a result that the Check view shows. */
export function summarise({ root }: Vocabulary, result: Result, label: Labeller): Summary {
  const governingChecks: Summary["governingChecks"] = new Map();
  const missing: Summary["missing"] = new Map();
  for (const [subject, rows] of groupBy(result.checks, (row) => row.subject)) {
    const { name, title, status, utilisation, reason, rulebook, acknowledged } = label(worstOf(rows));
    governingChecks.set(subject, { name, title, status, utilisation, reason, rulebook, acknowledged });
    for (const entry of new Set(rows.flatMap((row) => row.missing ?? []))) {
      // What another subject lacks is written "owner.name".
      const dot = entry.lastIndexOf(".");
      const owner = dot < 0 ? subject : entry.slice(0, dot);
      missing.set(owner, [...new Set([...(missing.get(owner) ?? []), entry.slice(dot + 1)])]);
    }
  }
  const computed = result.checks.filter(({ requirement, fields }) => requirement === undefined && !fields);
  const groups = [...groupBy(computed, ({ rulebook, name, status }) => `${rulebook} ${name} ${status}`).values()];
  const manual = result.checks.filter(({ requirement }) => requirement !== undefined);
  const { values, unresolved } = rowsAbout(result, root.id, label);
  const contradictions = result.checks
    .filter(({ fields }) => fields)
    .sort(worstFirst)
    .slice(0, MOST_MARKED)
    .map(label);
  return {
    ship: result.ship,
    verdict: result.verdict,
    tally: tally(result),
    books: (result.rulebooks ?? [result]).map((each) => ({
      rulebook: each.rulebook,
      verdict: each.verdict,
      edition: editionSentence(each),
    })),
    contradictionRows: contradictions,
    coverage: withRulebooksNamed({ ...result, checks: [], values: [], unresolved: [] }).coverage,
    assumptions: result.assumptions,
    notes: result.notes,
    groups: groups
      .map((rows) => ({ worst: label(worstOf(rows)), count: rows.length }))
      .sort((a, b) => worstFirst(a.worst, b.worst)),
    manual: [...groupBy(manual, ({ name, rulebook }) => `${rulebook} ${name}`).values()].map(worstOf).map(label),
    values,
    unresolved,
    contradictions: contradictions.flatMap(marksOf),
    governingChecks,
    missing,
  };
}
