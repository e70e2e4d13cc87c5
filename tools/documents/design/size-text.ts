import { INCOMPLETE } from "../../../engine/answers/result/index.ts";
import { formatValue, groupBy } from "../../../engine/common/index.ts";
import type { CheckResult } from "../../../engine/interpreter/index.ts";
import type { Weighed } from "../../design/hull/steel.ts";
import type { Size, SizedMember, SizeResult, SizeStatus } from "../../design/index.ts";
import { steelBlocks } from "../hull/steel-text.ts";
import { type Block, briefDocument, type Document, list, paragraph, type Span, section } from "../render/document.ts";
import {
  bySubjects,
  checkTable,
  headingBlocks,
  shortList,
  shortTable,
  type TextOptions,
  utilisationText,
} from "../text/blocks.ts";
import { coverageSection, PARTIAL } from "../text/coverage.ts";
import { remarkBlocks } from "../text/remarks.ts";
import { requiredAndActual, withCautions } from "../text/summary.ts";
import { count } from "../text/words.ts";
import { editionLines, openReason } from "./shared-text.ts";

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

function sizeTable(members: readonly SizedMember[], options: TextOptions): Block[] {
  const measure = (size?: Size): string => size?.measure?.toFixed(1) ?? "-";
  // A size that is split over two lines is easily misread.
  const unbroken = (text: string): Span => ({ text, style: "code" });
  return shortTable(members, options, {
    header: ["Member", "As given", "Sized", "Before", "After", "Use", "Governing check"],
    cells: ({ id, before, after, governing, catalogue_id: entry }) => [
      id,
      unbroken(before?.label || "-"),
      unbroken(`${after?.label}${entry === undefined ? "" : ` (${entry})`}`),
      measure(before),
      measure(after),
      governing ? utilisationText(governing) : "",
      governing ? `${governing.title ?? governing.name} [${governing.clause}]` : "",
    ],
    right: [3, 4, 5],
    most: MOST_ROWS,
  });
}

const WHOLE = {
  pass: "The sized ship passes its full check.",
  fail: 'The sized ship fails its full check; "icerules check" lists why.',
  incomplete: 'The full check of the sized ship is incomplete; "icerules check" lists what it needs.',
} as const;

/** The sizes of the members, and why some have none, as a document for the terminal. */
export function sizeDocument(result: Weighed, options: TextOptions = {}): Document {
  const { members, checks } = result;
  const why = (status: SizeStatus): Block[] =>
    bySubjects(
      members.filter((member) => member.status === status).map((member) => [member.id, whyOf(member)]),
      options,
    );
  const tables = [
    ...groupBy(
      members.filter(({ after }) => after),
      ({ kind }) => kind,
    ),
  ].flatMap(([kind, group]) => {
    const { title = "Measure", unit } = group[0]?.measure ?? {};
    return section(
      `Each ${kind.replaceAll("_", " ")}, with its ${title.toLowerCase()} before and after${unit ? ` in ${unit}` : ""}`,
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
  const headline = `${result.verdict.toUpperCase()}: ${withCautions(sizeTally(result), result)}. ${WHOLE[result.ship_verdict]}`;
  const names = [...new Set(passed.map(({ name }) => name))].join(", ");
  return briefDocument("Sizes", [
    ...headingBlocks(headline, result.ship, editionLines([result])),
    ...section("Warnings", shortList(result.warnings, options)),
    ...tables,
    ...(result.steel ? steelBlocks(result.steel) : []),
    ...section("Nothing fits", why("blocked")),
    ...section("Cannot be sized yet", why("undecided")),
    ...section("Sized, but not settled", why("partly-sized")),
    ...section("Left as they are", why("not-needed")),
    ...coverageSection(result.coverage, options),
    ...section("Changed with the sizes", bySubjects(besides, options)),
    ...section("Other checks on the members, made again", [
      ...(failed.length > 0 ? [paragraph("These fail:"), ...checkTable(failed, options)] : []),
      ...bySubjects(
        open.map((row) => [row.subject, openReason(row)]),
        options,
      ),
      ...list(passed.length > 0 ? [`${count(passed.length, "passes", "pass")}: ${names}.`] : []),
    ]),
    ...remarkBlocks(result.remarks, options),
  ]);
}
