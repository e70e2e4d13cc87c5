import { INCOMPLETE } from "../../../engine/answers/result/index.ts";
import { formatValue, groupBy } from "../../../engine/common/index.ts";
import type { CheckResult } from "../../../engine/interpreter/index.ts";
import type { Weighed } from "../../design/hull/steel.ts";
import type { Size, SizedMember, SizeResult, SizeStatus } from "../../design/index.ts";
import { steelBlocks, steelLine } from "../hull/steel-text.ts";
import { type Block, type Document, list, paragraph, type Span, section, table } from "../render/document.ts";
import {
  answerDocument,
  bySubjects,
  checkTable,
  headingBlocks,
  shortList,
  shortTable,
  type TextOptions,
  utilisationText,
} from "../text/blocks.ts";
import { coverageSection, PARTIAL } from "../text/coverage.ts";
import { closingBlocks, remarkBlocks } from "../text/remarks.ts";
import { requiredAndActual, withCautions } from "../text/summary.ts";
import { count } from "../text/words.ts";
import { editionLines, openReason } from "./shared-text.ts";

/** About this many rows fit on one screen, beside the rest of the answer. */
const ROWS_THAT_FIT = 22;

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

/** Returns a member with only those changes that its new size does not show. */
export function otherChanges(member: SizedMember): SizedMember {
  const own = { ...(member.after && member.before?.inputs), ...member.after?.inputs };
  return { ...member, changes: Object.fromEntries(Object.entries(member.changes).filter(([name]) => !(name in own))) };
}

/** Returns the changes of a member or of another subject as one line. */
export const changeList = ({ changes }: Pick<SizedMember, "changes">): string =>
  Object.entries(changes)
    .map(([name, value]) => (value === null ? `${name} removed` : `${name} ${formatValue(value)}`))
    .join(", ");

export function sizeTally({ members, checks, verdict, coverage }: SizeResult): string {
  const of = (status: SizeStatus): number => members.filter((member) => member.status === status).length;
  const part = (n: number, one: string, many: string): string[] => (n > 0 ? [count(n, one, many)] : []);
  const parts = [
    ...(of("sized") > 0
      ? [`sized ${of("sized")} of ${count(members.length - of("follows") - of("not-needed"), "member")}`]
      : []),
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

const massOf = (size?: Size): string => size?.measure?.toFixed(1) ?? "-";

/** Text that is split over two lines is easily misread, so it is set as code, which is never wrapped. */
const unbroken = (text: string): Span => ({ text, style: "code" });

/** One table for all kinds. If it may be cut short, the members that have changed come first. */
function summaryTable(sized: readonly SizedMember[]): Block[] {
  const isSame = ({ before, after }: SizedMember): number => Number(before?.label === after?.label);
  const members = sized.length > ROWS_THAT_FIT ? sized.toSorted((a, b) => isSame(a) - isSame(b)) : sized;
  return shortTable(
    members,
    {},
    {
      header: ["Member", "As given", "Sized", sized[0]?.measure?.unit ?? "", "Use", "Clause"],
      cells: ({ id, before, after, governing }) => [
        id,
        unbroken(before?.label || "-"),
        unbroken(after?.label ?? ""),
        massOf(after),
        utilisationText(governing ?? {}),
        unbroken(governing?.clause ?? ""),
      ],
      right: [3, 4],
    },
  );
}

function fullTables(sized: readonly SizedMember[]): Block[] {
  return [...groupBy(sized, ({ kind }) => kind)].flatMap(([kind, group]) => {
    const { title = "Measure", unit } = group[0]?.measure ?? {};
    const rows = group.map(({ id, before, after, governing, catalogue_id: entry }) => [
      id,
      unbroken(before?.label || "-"),
      unbroken(`${after?.label}${entry === undefined ? "" : ` (${entry})`}`),
      massOf(before),
      massOf(after),
      utilisationText(governing ?? {}),
      governing ? `${governing.title ?? governing.name} [${governing.clause}]` : "",
    ]);
    return section(
      `Each ${kind.replaceAll("_", " ")}, with its ${title.toLowerCase()} before and after${unit ? ` in ${unit}` : ""}`,
      table(["Member", "As given", "Sized", "Before", "After", "Use", "Governing check"], rows, { right: [3, 4, 5] }),
    );
  });
}

function wholeShipSentence({ ship_verdict: verdict, still_failing: failing }: SizeResult): string {
  if (verdict === "pass") return "The sized ship passes its full check.";
  if (verdict === "fail")
    return `The sized ship fails its full check, with ${count(failing.length, "failure")} in all.`;
  return 'Some checks of the ship could not be made, and "icerules check" says why.';
}

/** The sizes of the members, and why some have none, as a document for the terminal. */
export function sizeDocument(result: Weighed, options: TextOptions = {}): Document {
  const { members, checks } = result;
  const why = (status: SizeStatus): Block[] =>
    bySubjects(
      members.filter((member) => member.status === status).map((member) => [member.id, whyOf(member)]),
      options,
    );
  const sized = members.filter(({ after }) => after);
  const besides = members
    .map((member) => [member.id, changeList(otherChanges(member))] as const)
    .filter(([, text]) => text);
  const open = checks.filter(({ status }) => INCOMPLETE.includes(status) || status === "manual");
  const passed = checks.filter(({ status }) => status === "pass");
  const headline = `${result.verdict.toUpperCase()}: ${withCautions(sizeTally(result), result)}. ${wholeShipSentence(result)}`;
  const names = [...new Set(passed.map(({ name }) => name))].join(", ");
  const { steel } = result;
  const notNeeded = members.filter(({ status }) => status === "not-needed").length;
  const details = (): Block[] => [
    ...fullTables(sized),
    ...(steel ? steelBlocks(steel) : []),
    ...section("Left as they are", why("not-needed")),
    ...coverageSection(result.coverage, options),
    ...section("Changed with the sizes", bySubjects(besides, options)),
    ...section(
      "Other checks that pass",
      list(passed.length > 0 ? [`${count(passed.length, "check")}: ${names}.`] : []),
    ),
    ...remarkBlocks(result.remarks),
  ];
  const summary = (): Block[] => [
    ...(steel ? [paragraph(`${steelLine(steel)} Left out: ${steel.left_out.join("; ")}.`)] : []),
    ...summaryTable(sized),
    ...coverageSection(result.coverage, options),
    ...closingBlocks(result.remarks, {
      others: [
        steel !== undefined && "the tonnes by area",
        notNeeded > 0 && count(notNeeded, "member that needs no size", "members that need no size"),
        besides.length > 0 && `what else changed on ${count(besides.length, "member")}`,
      ],
    }),
  ];
  const blocks = [
    ...headingBlocks(headline, result.ship, editionLines([result])),
    ...section("Warnings", shortList(result.warnings, options)),
    ...section("Nothing fits", why("blocked")),
    ...section("Cannot be sized yet", why("undecided")),
    ...section("Sized, but not settled", why("partly-sized")),
    ...section("Checks that still fail with these sizes", checkTable(result.still_failing, options)),
    ...section(
      "Other checks that are undecided",
      bySubjects(
        open.map((row) => [row.subject, openReason(row)]),
        options,
      ),
    ),
    ...(options.all ? details() : summary()),
  ];
  return answerDocument("Sizes", blocks, options);
}
