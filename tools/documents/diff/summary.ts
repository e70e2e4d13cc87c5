// The first half page of a change report, for a manager: what the changes cost, and which of them matter most.
import { groupBy } from "../../../engine/common/index.ts";
import type { Assessment, ChangeEntry, Consequence, DiffReport, Effect } from "../../comparison/index.ts";
import { positionOf } from "../../publication/index.ts";
import { briefScope, peakText, rowsGoing, upTo } from "../consequences/peaks.ts";
import { axesOf, caseText, nameOf, overallWhere } from "../consequences/wording.ts";
import {
  type Block,
  joined,
  list,
  muted,
  note,
  paragraph,
  present,
  strong,
  type Text,
  table,
} from "../render/document.ts";
import { prose } from "../rules-view/phrases.ts";
import { count } from "../text/words.ts";
import { plainText } from "../writers/text.ts";
import { effectTitle, isRequirement, percentText } from "./effects.ts";
import { ownReasons, substanceOf } from "./revisions.ts";
import { anchorOf, namesOf } from "./wording.ts";

const MOST_CHANGES = 5;

/** One line for the members that get heavier, and one for those that get lighter. */
function steelLines(assessment: Assessment, rows: readonly Consequence[]): Text[] {
  return [1, -1].flatMap((direction) => {
    const going = rowsGoing(rows, direction);
    const percentOf = (row: Consequence): number => (direction > 0 ? row.greatest_percent : row.least_percent);
    const [most] = going.toSorted((a, b) => direction * (percentOf(b) - percentOf(a)));
    if (!most) return [];
    const [scope, extreme] = [briefScope(assessment, going), direction > 0 ? most.greatest : most.least];
    const change = most.steel ? (direction > 0 ? "heavier" : "lighter") : direction > 0 ? "more" : "less";
    const worst = caseText(axesOf(assessment, most), extreme.at, overallWhere(axesOf(assessment, most), going));
    return [
      [
        `${most.steel ? most.subject_title : nameOf(most)}: `,
        strong(`${upTo(percentOf(most))} ${change}`),
        scope ? ` for ${scope}` : " on some ships",
        worst && muted(` (most at ${worst})`),
        ".",
      ],
    ];
  });
}

/** The sentence on changes whose effect is unknown. Where they are the greater part, it is the main finding. */
function unknownCost({ changes }: DiffReport): { text: Text; isMain: boolean } {
  const unknown = changes.filter(({ not_held }) => not_held).length;
  const isMain = unknown > 0 && 2 * unknown >= changes.filter(({ can_move_number }) => can_move_number).length;
  const absent = `${count(unknown, "changed clause is", "changed clauses are")} not included here in full`;
  const text = isMain
    ? [strong("The cost cannot be known, "), `because ${absent}.`]
    : unknown > 0 && `${absent}, so that part of the cost is unknown.`;
  return { text: [text], isMain };
}

function assessedCost(report: DiffReport, assessment: Assessment): Block[] {
  const steel = assessment.sizes.filter((row) => row.steel);
  const lines = [...groupBy(steel.length > 0 ? steel : assessment.sizes, nameOf).values()].flatMap((rows) =>
    steelLines(assessment, rows),
  );
  const unknown = unknownCost(report);
  if (lines.length > 0) {
    const basis =
      "These figures are for single members, sized anew on a range of invented ships, and not for a whole hull.";
    return [paragraph(strong("What it costs"), "lead"), ...list(lines), paragraph(muted([basis, " ", unknown.text]))];
  }
  if (unknown.isMain) return [paragraph(unknown.text)];
  const moves = (report.consequences?.length ?? 0) + assessment.shifts.length + assessment.failures.length > 0;
  const others = moves ? "but other results change" : "and no other result changes";
  return [
    paragraph([
      strong("No member needs more steel "),
      `on the invented ships that were tried, ${others}. `,
      unknown.text,
    ]),
  ];
}

const isNumberMove = ({ kind, percent }: Effect): boolean => kind !== "check" && percent !== undefined;

/** The largest move among some effects. A requirement counts before a load or a factor, since it is what is built to. */
const largestOf = (effects: readonly Effect[]): Effect | undefined =>
  effects
    .filter(isNumberMove)
    .sort(
      (a, b) =>
        Number(isRequirement(b)) - Number(isRequirement(a)) || Math.abs(b.percent ?? 0) - Math.abs(a.percent ?? 0),
    )[0];

const moveText = (effect: Effect): Text => [
  effectTitle(effect),
  ` ${percentText(effect.percent)}`,
  effect.subject !== "ship" && ` (${effect.subject})`,
];

/** The requirements that rise most, each with its largest rise. */
function largestRises(impact: readonly Effect[]): Effect[] {
  const rises = impact.filter((each) => isNumberMove(each) && isRequirement(each) && (each.percent ?? 0) > 0);
  const largest = [...groupBy(rises, ({ name }) => name).values()].flatMap((effects) => largestOf(effects) ?? []);
  return largest.sort((a, b) => (b.percent ?? 0) - (a.percent ?? 0)).slice(0, MOST_CHANGES);
}

function shipsCost({ ships, impact, assessment }: DiffReport): Block[] {
  const compared = ships.filter(({ before, after }) => !before.not_held && !after.not_held);
  const [only, other] = compared;
  if (!only) return [];
  const failures = compared.reduce((sum, { moved }) => sum + moved.new_failures, 0);
  const [rises, largest] = [largestRises(impact), largestOf(impact)];
  const limit = [
    strong(` This effect is for ${other ? "these ships" : "this ship"} only.`),
    " Other ships may be affected much more. The option --consequences assesses a whole range.",
  ];
  return [
    paragraph([
      strong(`For ${other ? `the ${compared.length} ships given` : (only.name ?? only.ship)}: `),
      failures > 0
        ? `${count(failures, "check now fails", "checks now fail")}. `
        : "no check fails that passed before. ",
      rises.length > 0
        ? ["These requirements rise most: ", joined(rises.map(moveText), "; "), "."]
        : largest
          ? ["The largest change is: ", moveText(largest), "."]
          : "No number changes.",
      !assessment && limit,
    ]),
  ];
}

function unassessedCost(report: DiffReport): Block[] {
  const { text, isMain } = unknownCost(report);
  if (isMain || report.ships.length > 0) return plainText(text) ? [paragraph(text)] : [];
  const advice = report.changes.some(({ can_move_number }) => can_move_number)
    ? "The option --consequences assesses it for a range of ships, and --ship for your own."
    : "No calculated result can change.";
  return [paragraph([strong("The cost is not assessed in this report. "), advice, " ", text])];
}

/** What the changes cost, as far as that is known. */
export function costBlocks(report: DiffReport): Block[] {
  const { assessment } = report;
  return assessment
    ? [...assessedCost(report, assessment), ...shipsCost(report)]
    : [...shipsCost(report), ...unassessedCost(report)];
}

/** A clause and its tables are one change, and so is one numbered item of a circular. */
function topicOf({ clause, type, kind, reasons: [first] }: ChangeEntry): string {
  if (/^\d+$/.test(first?.item ?? "")) return `${first?.amendment} ${first?.item}`;
  return `${kind === "deleted"} ${type === "table" ? positionOf(clause).replace(/-\d+$/, "") : clause}`;
}

/** Where no effect is measured, a change counts by how many formulas and table cells it touches. */
const extentOf = ({ can_move_number, kind, parts, table }: ChangeEntry): number =>
  can_move_number && kind !== "deleted"
    ? 1 + parts.filter(({ form }) => form !== "text").length + (table?.rows.flat().length ?? 0)
    : 0;

/** The effect of some changes, with a rank and a size by which the most important come first. */
function effectOf(report: DiffReport, changes: readonly ChangeEntry[]): { text: Text; rank: number; size: number } {
  const { assessment, consequences = [], peaks = [], impact, ships } = report;
  const isCause = ({ cause_ids }: Pick<Effect, "cause_ids">): boolean =>
    changes.some(({ id }) => cause_ids.includes(id));
  const [peak] = peaks
    .filter(isCause)
    .sort(
      (a, b) =>
        Number(b.requirement === true) - Number(a.requirement === true) || Math.abs(b.percent) - Math.abs(a.percent),
    );
  if (assessment && peak)
    return {
      text: peakText(assessment, consequences, peak),
      rank: peak.requirement ? 5 : 3,
      size: Math.abs(peak.percent),
    };
  const failures = impact.filter(
    (effect) => effect.kind === "check" && effect.after === "fail" && isCause(effect),
  ).length;
  const move = largestOf(impact.filter(isCause));
  const extent = changes.reduce((sum, change) => sum + extentOf(change), 0);
  if (move || failures > 0) {
    const text = [
      move && moveText(move),
      failures > 0 && `${move ? "; " : ""}${count(failures, "check now fails", "checks now fail")}`,
    ];
    return { text, rank: failures > 0 ? 4 : 2, size: Math.abs(move?.percent ?? 0) };
  }
  const isUnknown = changes.some(({ not_held }) => not_held);
  const canMove = changes.some(({ can_move_number }) => can_move_number);
  const text = present(
    isUnknown && "Cannot be known",
    !canMove && "No calculated result changes",
    ships.length > 0 && !assessment && "Can change results, but no number of the ships given",
    "Can change results",
  )[0];
  return { text: text as string, rank: canMove ? 1 : 0, size: extent };
}

/** A table of the changes that matter most, each with its reason and its effect. */
export function mainChangeBlocks(report: DiffReport): Block[] {
  const topics = [...groupBy(substanceOf(report), topicOf).values()].map((changes) => ({
    changes,
    ...effectOf(report, changes),
  }));
  const rows = topics
    .sort((a, b) => b.rank - a.rank || b.size - a.size)
    .slice(0, MOST_CHANGES)
    .map(({ changes, text }): Text[] => {
      const main = changes.find(({ type }) => type === "clause") ?? (changes[0] as ChangeEntry);
      const reason = ownReasons(main, report)
        .slice(0, 2)
        .map((each) => each.reason)
        .join(" ");
      return [
        [{ text: main.clause, style: "strong", link: anchorOf(main) }, note(prose(main.title))],
        prose(reason, namesOf(main)),
        text,
      ];
    });
  const title =
    topics.length > MOST_CHANGES ? "The five changes that matter most" : "The changes, with the most important first";
  return rows.length > 0
    ? [paragraph(strong(title), "lead"), ...table(["Clause", "What changes", "Effect"], rows, { widths: [26, 42, 32] })]
    : [];
}
