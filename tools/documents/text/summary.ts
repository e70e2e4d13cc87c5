// Sentences about a result that the terminal, the report and the workbench share.

import { INCOMPLETE, type Result } from "../../../engine/answers/result/index.ts";
import { formatLimit, formatPair, formatValue } from "../../../engine/common/index.ts";
import type { CheckResult, Status } from "../../../engine/interpreter/index.ts";
import { PARTIAL } from "./coverage.ts";
import { capital, count } from "./words.ts";

const SIGNS = { at_least: "≥", at_most: "≤", above: ">", below: "<" } as const;

/** "2 checks fail, 80 pass, 3 cannot be decided; 12 manual items are open" */
function counts({ checks: all, values, unresolved, only, verdict, coverage }: Result): string {
  const partial = verdict === "pass" && coverage?.complete === false ? `, ${PARTIAL}` : "";
  const checks = all.filter(({ fields }) => !fields);
  // A narrowed check with nothing to measure is asked for its values, so a pass must not hide their absence.
  const forValues = only && unresolved.length > 0 && checks.every(({ utilisation }) => utilisation === undefined);
  const lacking = forValues ? `; ${count(unresolved.length, "value")} cannot be computed` : "";
  if (checks.length === 0)
    return `there is no check to make; ${count(values.length, "value is", "values are")} computed${partial}${lacking}`;
  if (checks.every(({ status }) => status === "not-applicable")) return `no check applies${partial}${lacking}`;
  const of = (...statuses: Status[]): number => checks.filter(({ status }) => statuses.includes(status)).length;
  const [failed, passed, open, manual] = [of("fail"), of("pass"), of(...INCOMPLETE), of("manual")];
  const declared = checks.filter((row) => row.declared && row.status === "pass").length;
  const parts = [
    failed > 0
      ? `${count(failed, "check fails", "checks fail")}, ${passed} pass`
      : count(passed, "check passes", "checks pass"),
    ...(open > 0 ? [`${open} cannot be decided`] : []),
  ];
  const onTrust =
    declared > 0 ? `; ${declared} of the passes ${declared === 1 ? "is" : "are"} declared, not computed` : "";
  return (
    parts.join(", ") +
    partial +
    onTrust +
    (manual > 0 ? `; ${count(manual, "manual item is", "manual items are")} open` : "") +
    lacking
  );
}

/**
 * Puts the first sentence of each caution before a text, where it cannot be missed, and the rest after it. Like the
 * text, the result has no full stop at its end.
 */
export function withCautions(text: string, { cautions = [] }: Pick<Result, "cautions">): string {
  if (cautions.length === 0) return text;
  const sentences = cautions.map((caution) => caution.replace(/\.$/, "").split(". "));
  return [...sentences.map(([first]) => first), capital(text), ...sentences.flatMap(([, ...rest]) => rest)].join(". ");
}

/** The counts, after any cause of the verdict that is no check of the rulebook. */
export function tally(result: Result): string {
  const found = result.checks.filter(({ fields }) => fields);
  const open = found.filter(({ acknowledged }) => !acknowledged).length;
  const parts = [
    open > 0 && `the ship file has ${count(open, "contradiction")}`,
    result.reason,
    counts(result),
    found.length > open && `${count(found.length - open, "contradiction is", "contradictions are")} acknowledged`,
  ];
  return withCautions(parts.filter((part) => part).join("; "), result);
}

/** The ship's date of contract, and apart from it the day by which an edition was asked for. */
export function datesText({
  contract_date,
  pinned,
  what_if,
}: Pick<Result["edition"], "contract_date" | "pinned" | "what_if">): string {
  if (!pinned) return `contract ${contract_date}`;
  const edition = `${what_if ? "what-if under the " : ""}edition of ${pinned}`;
  return contract_date === pinned ? edition : `contract ${contract_date}, ${edition}`;
}

/** Which edition gave the result, and up to which date the texts are included. */
export function editionSentence({
  title,
  edition,
  amendments,
}: Pick<Result, "title" | "edition" | "amendments">): string {
  const applied = amendments.map((each) => `${each.title} (${each.effective ?? "draft"})`).join("; ");
  const dates = `${datesText(edition)}, as of ${edition.as_of}`;
  return `${title}, ${dates}. ${applied ? `Amendments: ${applied}.` : "No amendments."} Texts are included up to ${edition.held_to}.`;
}

/** What a check requires and what the subject has, ready to show. */
export function requiredAndActual({ required, actual, unit, sense }: CheckResult): [string, string] {
  const both = required !== undefined && actual !== undefined;
  const single = (value: unknown): string => (value === undefined ? "" : formatValue(value, unit));
  if (!sense || typeof required !== "number")
    return both ? formatPair(required, actual, unit) : [single(required), single(actual)];
  const [wanted, has] = formatLimit(required, sense === "at_least" || sense === "above", actual, unit);
  return [`${SIGNS[sense]} ${wanted}`, both ? has : ""];
}
