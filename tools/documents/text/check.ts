import { type Remark, type Result, remarkLine } from "../../../engine/answers/result/index.ts";
import { formatResult, formatUtilisation, formatValue, groupBy } from "../../../engine/common/index.ts";
import type { CheckResult, Unresolved } from "../../../engine/interpreter/index.ts";
import { coverageLines } from "./coverage.ts";
import { blocks, count, section, some, table, wrap } from "./layout.ts";
import { byUtilisation, editionSentence, requiredAndActual, tally } from "./summary.ts";

export interface TextOptions {
  width: number;
  /** Every check, value and manual item, instead of a summary. */
  all?: boolean;
}

const MOST_ROWS = 40;
const MOST_PASSES = 10;
const MOST_ERRATA = 4;
const mainTopic = ({ topic }: CheckResult): string => topic.split("/")[0] ?? topic;

export function checkTable(rows: readonly CheckResult[], { width, all }: TextOptions, most = MOST_ROWS): string[] {
  if (rows.length === 0) return [];
  const shown = all ? rows : rows.slice(0, most);
  const cells = shown.map((row) => {
    const use = row.utilisation === undefined ? "" : formatUtilisation(row.utilisation);
    return [row.subject, row.title ?? row.name, ...requiredAndActual(row), use, row.clause];
  });
  const lines = table([["Subject", "Check", "Required", "Actual", "Use", "Clause"], ...cells], {
    width,
    right: [2, 3, 4],
  });
  return shown.length < rows.length
    ? [...lines, `  … and ${rows.length - shown.length} more, which --all lists.`]
    : lines;
}

/** Each reason once, with the subjects and checks that it holds for. */
function reasons(rows: readonly (CheckResult | Unresolved)[], { width, all }: TextOptions): string[] {
  const groups = [
    ...groupBy(
      rows.filter(({ reason }) => reason),
      ({ reason }) => reason ?? "",
    ),
  ];
  const lines = (all ? groups : groups.slice(0, MOST_ROWS)).flatMap(([reason, group]) => {
    const subjects = some([...new Set(group.map(({ subject }) => subject))], all ? Infinity : 5);
    const clauses = some([...new Set(group.map(({ clause }) => `[${clause}]`))], 3);
    const titles = new Set(group.map(({ title }) => title));
    return wrap(`${subjects}: ${titles.size === 1 ? `${group[0]?.title} ` : ""}${clauses}: ${reason}`, width, "  - ");
  });
  return all || groups.length <= MOST_ROWS
    ? lines
    : [...lines, `  … and ${groups.length - MOST_ROWS} more, which --all lists.`];
}

function contradictions(checks: readonly CheckResult[], { width, all }: TextOptions): string[] {
  const rows = checks.filter(({ fields, acknowledged }) => fields && !acknowledged);
  const [first] = rows;
  if (!first) return [];
  const shown = all ? rows : rows.slice(0, MOST_ROWS);
  const entry = first.subject === "ship" ? "REASON" : `{ ${first.subject}: REASON }`;
  return [
    ...shown.flatMap((row) => {
      const figures = requiredAndActual(row)
        .filter((figure) => figure)
        .reverse()
        .join(", for ");
      return wrap(
        `${row.subject}: ${row.title}${figures && ` (${figures})`} [${row.name}]: ${row.reason}`,
        width,
        "  - ",
      );
    }),
    ...(shown.length < rows.length ? [`  … and ${rows.length - shown.length} more, which --all lists.`] : []),
    ...wrap(`If one is meant, say why in the ship file: acknowledged: { ${first.name}: ${entry} }`, width, "  "),
  ];
}

/** One entry a topic, so that a ship with hull data alone gets a few lines about the rest. */
function wanted(rows: readonly CheckResult[], { width, all }: TextOptions): string[] {
  return [...groupBy(rows, all ? ({ topic }) => topic : mainTopic)].flatMap(([topic, group]) => {
    const needs = group.flatMap(({ subject, missing = [] }) => missing.map((name) => ({ name, subject })));
    const names = [...groupBy(needs, ({ name }) => name)].map(([name, entries]) => {
      const members = [...new Set(entries.map(({ subject }) => subject))].filter((subject) => subject !== "ship");
      return members.length === 0
        ? name
        : `${name} (${all || members.length <= 3 ? members.join(", ") : count(members.length, "member")})`;
    });
    return wrap(`${topic}, ${count(group.length, "check")}: ${some(names, all ? Infinity : 10)}`, width, "  - ");
  });
}

/** A list of values must not hide the ones that it lacks. */
function notComputed(rows: readonly Unresolved[], options: TextOptions): string[] {
  const lacking = rows.filter(({ status }) => status === "missing-input");
  const list = (names: readonly string[]): string => some([...new Set(names)], options.all ? Infinity : 10);
  const line = `${list(lacking.map(({ name }) => name))}. Give ${list(lacking.flatMap(({ missing = [] }) => missing))}.`;
  return [
    ...(lacking.length > 0 ? wrap(line, options.width, "  - ") : []),
    ...reasons(
      rows.filter(({ status }) => status !== "missing-input"),
      options,
    ),
  ];
}

function manualItems(rows: readonly CheckResult[], { width, all }: TextOptions): string[] {
  if (!all) {
    const topics = [...groupBy(rows, mainTopic)].map(([topic, group]) => `${topic} ${group.length}`).join(", ");
    const advice = reasons(
      rows.filter(({ requirement }) => !requirement),
      { width },
    );
    return rows.length === 0
      ? []
      : [
          ...wrap(`${topics}. --all lists them; mark them under "obligations" in the ship file.`, width, "  "),
          ...advice,
        ];
  }
  return rows.flatMap((row) => {
    const facts = Object.entries(row.facts ?? {})
      .map(([name, value]) => `${name}: ${formatValue(value)}`)
      .join(", ");
    const source = [row.clause, row.reference].filter((part) => part).join("; ");
    const text = row.requirement ?? `${row.subject}: ${row.title}. ${row.reason ?? ""}`;
    return wrap(`${row.name} [${source}] ${text}${facts ? ` (Binds since ${facts}.)` : ""}`, width, "  [ ] ");
  });
}

/** A summary names the corrections by clause, but spells out each doubtful value that stands as printed. */
export function remarkBlocks({ remarks }: Result, { width, all }: TextOptions): string[][] {
  const bullets = (lines: readonly string[]): string[] => lines.flatMap((line) => wrap(line, width, "  - "));
  const ofKind = (kind: Remark["kind"]): Remark[] => remarks.filter((remark) => remark.kind === kind);
  const defaults = all ? [] : remarks.flatMap((remark) => remark.default ?? []);
  const taken = [...groupBy(defaults, ({ value, unit }) => formatValue(value, unit))].map(
    ([value, group]) => `Not given, so taken as ${value}: ${group.map(({ input }) => input).join(", ")}.`,
  );
  const corrections = all ? [] : ofKind("erratum").filter(({ erratum }) => !/^as printed/i.test(erratum?.used ?? ""));
  const brief = corrections.length > MOST_ERRATA ? corrections : [];
  const clauses = [...new Set(brief.map(({ clause }) => clause))].join("; ");
  return [
    section(
      "Assumptions",
      bullets([
        ...taken,
        ...ofKind("assumption")
          .filter((each) => all || !each.default)
          .map(remarkLine),
      ]),
    ),
    section("Notes", bullets(ofKind("note").map(remarkLine))),
    section("Errata", [
      ...bullets(
        ofKind("erratum")
          .filter((each) => !brief.includes(each))
          .map(remarkLine),
      ),
      ...bullets(clauses ? [`The results also rest on our readings of ${clauses}. --all gives each.`] : []),
    ]),
  ];
}

export function checkText(result: Result, options: TextOptions): string {
  const { width, all } = options;
  const having = (status: CheckResult["status"]): CheckResult[] =>
    result.checks.filter((row) => row.status === status && !row.fields);
  const failed = having("fail").sort(byUtilisation);
  const passed = having("pass").sort(byUtilisation);
  const narrowed = result.only ? ` (only ${result.only.join(", ")})` : "";
  const values = result.values.map(({ subject, name, value, unit, clause }) => [
    subject,
    name,
    formatResult({ name, value, unit }),
    clause,
  ]);
  const noneMeasured = result.checks.every(({ utilisation }) => utilisation === undefined);
  const noneBinds = result.checks.every(({ status }) => status === "not-applicable");
  const showValues = all || (noneMeasured && values.length <= 2 * MOST_ROWS);
  return blocks(
    [
      ...wrap(`${result.verdict.toUpperCase()}${narrowed}: ${tally(result)}.`, width),
      ...(result.ship ? wrap(result.ship, width, "Ship:  ") : []),
      ...(result.checks[0]?.name === "edition" ? [] : wrap(editionSentence(result), width, "Rules: ")),
    ],
    section("Contradictions in the ship file", contradictions(result.checks, options)),
    section("Fails", [...checkTable(failed, options), ...reasons(failed, options)]),
    section("Left to the society", reasons(having("refer-to-society"), options)),
    section("Needs a text that is not held", reasons(having("not-held"), options)),
    section("Needs inputs", wanted(having("missing-input"), options)),
    coverageLines(result.coverage, options),
    section("Passes, closest first", checkTable(passed, options, MOST_PASSES)),
    section("Values", showValues ? table(values, { width, right: [2] }) : []),
    section("Values not computed", all || (result.only && noneMeasured) ? notComputed(result.unresolved, options) : []),
    section("Does not apply", all || noneBinds ? reasons(having("not-applicable"), options) : []),
    section("Open manual items", manualItems(having("manual"), options)),
    ...remarkBlocks(result, options),
  );
}
