import { INCOMPLETE } from "../../../engine/answers/result/index.ts";
import { formatUtilisation, formatValue, groupBy } from "../../../engine/common/index.ts";
import type { CheckResult } from "../../../engine/interpreter/index.ts";
import type { Weighed } from "../../design/hull/steel.ts";
import type { Size, SizedMember, SizeResult, SizeStatus } from "../../design/index.ts";
import { steelLines } from "../hull/steel-text.ts";
import { checkTable, type TextOptions } from "../text/check.ts";
import { coverageLines, PARTIAL } from "../text/coverage.ts";
import { blocks, count, section, table, wrap } from "../text/layout.ts";
import { requiredAndActual } from "../text/summary.ts";
import { bullets, bySubjects, heading, openReason, remarkLines } from "./shared-text.ts";

const MOST_ROWS = 60;

function unmetReason(row: CheckResult): string {
  const [required, actual] = requiredAndActual(row);
  return row.status === "fail" && required && actual
    ? `${row.title} [${row.clause}] is ${actual}, against ${required} required`
    : openReason(row);
}

/** Why a member has no size, or one that is not settled; empty for a member that is sized. */
export function whyOf({ unmet, nearest, reason = "" }: SizedMember): string {
  const why = unmet.map(unmetReason).join("; ") || reason;
  return nearest && unmet.some(({ status }) => status === "fail") ? `the nearest is ${nearest}, where ${why}` : why;
}

export const changeList = ({ changes }: SizedMember): string =>
  Object.entries(changes)
    .map(([name, value]) => (value === null ? `${name} removed` : `${name} ${formatValue(value)}`))
    .join(", ");

export function sizeTally({ members, checks, verdict, coverage }: SizeResult): string {
  const of = (status: SizeStatus): number => members.filter((member) => member.status === status).length;
  const part = (n: number, one: string, many: string): string[] => (n > 0 ? [count(n, one, many)] : []);
  const parts = [
    ...part(of("sized"), "member is sized", "members are sized"),
    ...(verdict === "pass" && !coverage.complete ? [PARTIAL] : []),
    ...part(of("partly-sized"), "has a size but an undecided check", "have a size but an undecided check"),
    ...part(of("blocked"), "has no size that fits", "have no size that fits"),
    ...part(of("undecided"), "cannot be sized yet", "cannot be sized yet"),
    ...part(of("not-needed"), "needs no size from these rules", "need no size from these rules"),
    ...part(checks.filter(({ status }) => status === "fail").length, "other check fails", "other checks fail"),
    ...part(
      checks.filter(({ status }) => INCOMPLETE.includes(status)).length,
      "other check is undecided",
      "other checks are undecided",
    ),
  ];
  return [...(of("sized") > 0 ? [] : ["no member is fully sized"]), ...parts].join(", ");
}

function sizeTable(members: readonly SizedMember[], { width, all }: TextOptions): string[] {
  const measure = (size?: Size): string => size?.measure?.toFixed(1) ?? "-";
  const shown = all ? members : members.slice(0, MOST_ROWS);
  const rows = shown.map(({ id, before, after, governing, catalogue_id: entry }) => [
    id,
    before?.label || "-",
    `${after?.label}${entry === undefined ? "" : ` (${entry})`}`,
    measure(before),
    measure(after),
    governing?.utilisation === undefined ? "" : formatUtilisation(governing.utilisation),
    governing?.name ?? "",
  ]);
  const full = [["Member", "As given", "Sized", "Before", "After", "Use", "Closest check"], ...rows];
  const layout = { width, right: [3, 4, 5] };
  const wide = table(full, layout);
  // A size that is split over two lines is easily misread, so the check's name gives way first.
  const lines =
    wide.length === full.length
      ? wide
      : table(
          full.map((row) => row.slice(0, -1)),
          layout,
        );
  return shown.length < members.length
    ? [...lines, `  … and ${members.length - shown.length} more, which --all lists.`]
    : lines;
}

const WHOLE = {
  pass: "The sized ship passes its full check.",
  fail: 'The sized ship fails its full check; "icerules check" lists why.',
  incomplete: 'The full check of the sized ship is incomplete; "icerules check" lists what it needs.',
} as const;

export function sizeText(result: Weighed, options: TextOptions): string {
  const { members, checks } = result;
  const { width } = options;
  const why = (status: SizeStatus): string[] =>
    bySubjects(
      members.filter((member) => member.status === status).map((member) => [member.id, whyOf(member)]),
      options,
    );
  const tables = [
    ...groupBy(
      members.filter(({ after }) => after),
      ({ kind }) => kind,
    ),
  ].map(([kind, group]) => {
    const { title = "Measure", unit } = group[0]?.measure ?? {};
    return section(
      `Each ${kind}, with its ${title.toLowerCase()} before and after${unit ? ` in ${unit}` : ""}`,
      sizeTable(group, options),
    );
  });
  const besides = members.flatMap((member) => {
    const own = { ...(member.after && member.before?.inputs), ...member.after?.inputs };
    const changes = Object.fromEntries(Object.entries(member.changes).filter(([name]) => !(name in own)));
    return Object.keys(changes).length > 0 ? [[member.id, changeList({ ...member, changes })] as const] : [];
  });
  const failed = checks.filter(({ status }) => status === "fail");
  const open = checks.filter(({ status }) => INCOMPLETE.includes(status) || status === "manual");
  const passed = checks.filter(({ status }) => status === "pass");
  return blocks(
    [
      ...heading(
        `${result.verdict.toUpperCase()}: ${sizeTally(result)}. ${WHOLE[result.ship_verdict]}`,
        result.ship,
        [result],
        width,
      ),
    ],
    section("Warnings", bullets(result.warnings, options)),
    ...tables,
    steelLines(result.steel, width),
    section("Nothing fits", why("blocked")),
    section("Cannot be sized yet", why("undecided")),
    section("Sized, but not settled", why("partly-sized")),
    section("Left as they are", why("not-needed")),
    coverageLines(result.coverage, options),
    section("Changed with the sizes", bySubjects(besides, options)),
    section("Other checks on the members, made again", [
      ...(failed.length > 0 ? ["  These fail:", ...checkTable(failed, options)] : []),
      ...bySubjects(
        open.map((row) => [row.subject, openReason(row)]),
        options,
      ),
      ...(passed.length > 0
        ? wrap(
            `${count(passed.length, "passes", "pass")}: ${[...new Set(passed.map(({ name }) => name))].join(", ")}.`,
            width,
            "  - ",
          )
        : []),
    ]),
    ...remarkLines(result, options),
  );
}
