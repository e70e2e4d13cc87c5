// What `icerules check` prints.

import { acknowledgementLine, byUtilisation, type Result } from "../../../engine/answers/result/index.ts";
import { formatResult, formatValue, groupBy } from "../../../engine/common/index.ts";
import type { CheckResult, Unresolved } from "../../../engine/interpreter/index.ts";
import {
  type Block,
  briefDocument,
  type Document,
  list,
  paragraph,
  present,
  section,
  table,
} from "../render/document.ts";
import { checkTable, headingBlocks, shortList, type TextOptions } from "./blocks.ts";
import { coverageSection } from "./coverage.ts";
import { remarkBlocks } from "./remarks.ts";
import { editionSentence, requiredAndActual, tally } from "./summary.ts";
import { count, some, unique } from "./words.ts";

const MOST_VALUES = 80;
const MOST_PASSES = 10;
const mainTopic = ({ topic }: CheckResult): string => topic.split("/")[0] ?? topic;

/** Each reason once, with the subjects and checks that it is given for. */
function reasons(rows: readonly (CheckResult | Unresolved)[], options: TextOptions): Block[] {
  const explained = rows.filter(({ reason }) => reason);
  const items = [...groupBy(explained, ({ reason }) => reason ?? "")].map(([reason, group]) => {
    const subjects = some(unique(group.map(({ subject }) => subject)), options.all ? Infinity : 5);
    const clauses = some(unique(group.map(({ clause }) => `[${clause}]`)), 3);
    const titles = new Set(group.map(({ title }) => title));
    return `${subjects}: ${titles.size === 1 ? `${group[0]?.title} ` : ""}${clauses}: ${reason}`;
  });
  return shortList(items, options);
}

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

/** One entry for each topic, so that a ship with hull data alone gets a few lines about the rest. */
function missingInputs(rows: readonly CheckResult[], { all }: TextOptions): Block[] {
  const items = [...groupBy(rows, all ? ({ topic }) => topic : mainTopic)].map(([topic, group]) => {
    const needs = group.flatMap(({ subject, missing = [] }) => missing.map((name) => ({ name, subject })));
    const names = [...groupBy(needs, ({ name }) => name)].map(([name, entries]) => {
      const members = unique(entries.map(({ subject }) => subject)).filter((subject) => subject !== "ship");
      if (members.length === 0) return name;
      return `${name} (${all || members.length <= 3 ? members.join(", ") : count(members.length, "member")})`;
    });
    return `${topic}, ${count(group.length, "check")}: ${some(names, all ? Infinity : 10)}`;
  });
  return list(items);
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

function manualItems(rows: readonly CheckResult[], options: TextOptions): Block[] {
  if (options.all || rows.length === 0) return list(rows.map(manualItem));
  const topics = [...groupBy(rows, mainTopic)].map(([topic, group]) => `${topic} ${group.length}`).join(", ");
  const advice = rows.filter(({ requirement }) => !requirement);
  return [
    paragraph(`${topics}. --all lists them; mark them under "obligations" in the ship file.`),
    ...reasons(advice, options),
  ];
}

/** The result of a check as a document for the terminal. */
export function checkDocument(result: Result, options: TextOptions = {}): Document {
  const { all } = options;
  const having = (status: CheckResult["status"]): CheckResult[] =>
    result.checks.filter((row) => row.status === status && !row.fields);
  const failed = having("fail").sort(byUtilisation);
  const narrowed = result.only ? ` (only ${result.only.join(", ")})` : "";
  const noneMeasured = result.checks.every(({ utilisation }) => utilisation === undefined);
  const noneApplies = result.checks.every(({ status }) => status === "not-applicable");
  const values = (all || (noneMeasured && result.values.length <= MOST_VALUES) ? result.values : []).map((row) => [
    row.subject,
    row.name,
    formatResult(row),
    row.clause,
  ]);
  const editions =
    result.rulebooks?.map((each) => `${each.verdict.toUpperCase()} under ${editionSentence(each)}`) ??
    (result.checks[0]?.name === "edition" ? [] : [editionSentence(result)]);
  return briefDocument("Check", [
    ...headingBlocks(`${result.verdict.toUpperCase()}${narrowed}: ${tally(result)}.`, result.ship, editions),
    ...section("Contradictions in the ship file", contradictions(result.checks, options)),
    ...section("Fails", [...checkTable(failed, options), ...reasons(failed, options)]),
    ...section("Left to the society", reasons(having("refer-to-society"), options)),
    ...section("Needs a text that is not included", reasons(having("not-held"), options)),
    ...section("Needs inputs", missingInputs(having("missing-input"), options)),
    ...coverageSection(result.coverage, options),
    ...section("Passes, closest first", checkTable(having("pass").sort(byUtilisation), options, MOST_PASSES)),
    ...section("Values", table(undefined, values, { right: [2] })),
    ...section(
      "Values not computed",
      all || (result.only && noneMeasured) ? notComputed(result.unresolved, options) : [],
    ),
    ...section("Does not apply", all || noneApplies ? reasons(having("not-applicable"), options) : []),
    ...section("Open manual items", manualItems(having("manual"), options)),
    ...remarkBlocks(result.remarks, options),
  ]);
}
