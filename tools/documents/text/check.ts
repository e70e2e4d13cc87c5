// What `icerules check` prints.

import {
  acknowledgementLine,
  byUtilisation,
  governingChecks,
  hasMargin,
  type Result,
} from "../../../engine/answers/result/index.ts";
import { formatResult, formatValue } from "../../../engine/common/index.ts";
import type { CheckResult, Status, Unresolved, ValueResult } from "../../../engine/interpreter/index.ts";
import { type Block, type Document, list, paragraph, present, section } from "../render/document.ts";
import { answerDocument, checkTable, headingBlocks, shortList, shortTable, type TextOptions } from "./blocks.ts";
import { coverageSection } from "./coverage.ts";
import { closingBlocks, remarkBlocks } from "./remarks.ts";
import { editionSentence, requiredAndActual, tally } from "./summary.ts";
import { missingInputs, reasons } from "./undecided.ts";
import { count, some, unique } from "./words.ts";

const SHIP = "ship";
const MOST_GOVERNING = 12;
const LEAST_GOVERNING = 3;

function contradictions(checks: readonly CheckResult[], options: TextOptions): Block[] {
  const rows = checks.filter(({ fields, acknowledged }) => fields && !acknowledged);
  const [first] = rows;
  if (!first) return [];
  const items = rows.map((row) => {
    const figures = present(...requiredAndActual(row))
      .reverse()
      .join(", for ");
    return `${row.subject}: ${row.title}${figures && ` (${figures})`} [${row.name}]: ${row.reason}`;
  });
  return [
    ...shortList(items, options),
    paragraph(`If one is meant, say why in the ship file: ${acknowledgementLine(first)}`),
  ];
}

/** The values that could not be computed, so that a list of values does not seem whole. */
function notComputed(rows: readonly Unresolved[], options: TextOptions): Block[] {
  const lacking = rows.filter(({ status }) => status === "missing-input");
  const others = rows.filter(({ status }) => status !== "missing-input");
  const named = (names: readonly string[]): string => some(unique(names), options.all ? Infinity : 10);
  const line = `${named(lacking.map(({ name }) => name))}. Give ${named(lacking.flatMap(({ missing = [] }) => missing))}.`;
  return [...list(lacking.length > 0 ? [line] : []), ...reasons(others, options)];
}

function manualItem(row: CheckResult): string {
  const facts = Object.entries(row.facts ?? {}).map(([name, value]) => `${name}: ${formatValue(value)}`);
  const source = present(row.clause, row.reference).join("; ");
  const text = row.requirement ?? `${row.subject}: ${row.title}. ${row.reason ?? ""}`;
  return `[ ] ${row.name} [${source}] ${text}${facts.length > 0 ? ` (Applies because ${facts.join(", ")}.)` : ""}`;
}

/** The sections that only --all gives. */
function everythingElse(result: Result, having: (status: Status) => CheckResult[]): Block[] {
  const all = { all: true };
  return [
    ...section("Passes, closest first", checkTable(having("pass").sort(byMargin), all)),
    ...valueSections(result, all),
    ...section("Does not apply", reasons(having("not-applicable"), all)),
    ...section("Open manual items", list(having("manual").map(manualItem))),
    ...remarkBlocks(result.remarks),
  ];
}

const byMargin = (a: CheckResult, b: CheckResult): number =>
  Number(hasMargin(b)) - Number(hasMargin(a)) || byUtilisation(a, b);

function valueSections({ values, unresolved }: Result, options: TextOptions): Block[] {
  const cells = (row: ValueResult): string[] => [row.subject, row.name, formatResult(row), row.clause];
  return [
    ...section("Values", shortTable(values, options, { cells, right: [2] })),
    ...section("Values not computed", notComputed(unresolved, options)),
  ];
}

/** The members that are closest to failing, each with its closest check. Without members, the ship's own checks. */
function governingRows(passed: readonly CheckResult[], failed: readonly CheckResult[]): CheckResult[] {
  const failing = new Set(failed.map(({ subject }) => subject));
  const members = governingChecks(passed).filter(({ subject }) => subject !== SHIP && !failing.has(subject));
  const rows = members.length > 0 ? members : passed.filter(hasMargin).sort(byUtilisation);
  return rows.slice(0, Math.max(MOST_GOVERNING - failed.length, LEAST_GOVERNING));
}

/** The rest of one screen: the governing members, the doubtful readings behind them, and a count of what is left out. */
function summary(result: Result, having: (status: Status) => CheckResult[]): Block[] {
  const [passed, failed, manual] = [having("pass"), having("fail"), having("manual")];
  const governing = governingRows(passed, failed);
  // A check that is narrowed to a topic with nothing to measure is asked for its values.
  const isForValues = result.only !== undefined && result.checks.every((row) => !hasMargin(row));
  const noneApplies = result.checks.every(({ status }) => status === "not-applicable");
  const subjects = new Set(
    [...passed.filter(({ subject }) => subject !== SHIP), ...governing, ...failed].map(({ subject }) => subject),
  );
  return [
    ...section(
      governing[0]?.subject === SHIP ? "Closest checks" : "Governing members, closest first",
      checkTable(governing, {}),
    ),
    ...(isForValues ? valueSections(result, {}) : []),
    ...section("Does not apply", noneApplies ? reasons(having("not-applicable"), {}) : []),
    ...section(
      "Advice that is not met",
      reasons(
        manual.filter(({ requirement }) => !requirement),
        {},
      ),
    ),
    ...closingBlocks(result.remarks, {
      governs: isForValues ? undefined : (subject) => subjects.has(subject),
      others: [
        passed.length > governing.length && `all ${count(passed.length, "pass", "passes")}`,
        manual.length > 0 && count(manual.length, "manual item"),
      ],
    }),
  ];
}

/** Returns the result of a check as a document for the terminal. */
export function checkDocument(result: Result, options: TextOptions = {}): Document {
  const having = (status: Status): CheckResult[] => result.checks.filter((row) => row.status === status && !row.fields);
  const failed = having("fail").sort(byUtilisation);
  const narrowed = result.only ? ` (only ${result.only.join(", ")})` : "";
  const editions =
    result.rulebooks?.map((each) => `${each.verdict.toUpperCase()} under ${editionSentence(each)}`) ??
    (result.checks[0]?.name === "edition" ? [] : [editionSentence(result)]);
  const blocks = [
    ...headingBlocks(`${result.verdict.toUpperCase()}${narrowed}: ${tally(result)}.`, result.ship, editions),
    ...section("Contradictions in the ship file", contradictions(result.checks, options)),
    ...section("Fails", [...checkTable(failed, options), ...reasons(failed, options)]),
    ...section("Left to the society", reasons(having("refer-to-society"), options)),
    ...section("Needs a text that is not included", reasons(having("not-held"), options)),
    ...section("Needs inputs", missingInputs(having("missing-input"), options)),
    ...coverageSection(result.coverage, options),
    ...(options.all ? everythingElse(result, having) : summary(result, having)),
  ];
  return answerDocument("Check", blocks, options);
}
