// The summary of a comparison between two rulebooks.
import { groupBy } from "../../../engine/common/index.ts";
import type { DiffReport, Effect } from "../../comparison/index.ts";
import { type Block, paragraph, strong, type Text, table } from "../render/document.ts";
import { count } from "../text/words.ts";
import { effectTitle, isRequirement, percentText } from "./effects.ts";

const MOST_ROWS = 5;

/** Differences of less than this many per cent come from rounded constants, and decide nothing. */
const NEGLIGIBLE = 0.5;

/** Between two rulebooks: which of them asks for more, where, and by how much. */
export function heavierBlocks(report: DiffReport): Block[] {
  const demands = report.impact.filter((each) => each.stricter && isRequirement(each));
  const differing = demands.filter(({ percent }) => percent === undefined || Math.abs(percent) >= NEGLIGIBLE);
  const ofSide = (side: "before" | "after"): Effect[] => differing.filter(({ stricter }) => stricter === side);
  const [more, fewer] = (["before", "after"] as const).toSorted((a, b) => ofSide(b).length - ofSide(a).length) as [
    "before",
    "after",
  ];
  const shared = demands.length + (report.agreed ?? []).filter(isRequirement).length;
  const only = ` This holds for ${report.ships.length > 1 ? "these ships" : "this ship"} only.`;
  if (shared === 0)
    return [
      paragraph([
        strong("It cannot be said which rulebook is heavier, "),
        "because they give no requirement of the same name for the ships given.",
      ]),
    ];
  if (differing.length === 0)
    return [
      paragraph([
        strong("Neither rulebook is heavier. "),
        `The ${count(shared, "requirement")} that both give agree within ${NEGLIGIBLE}%.${only}`,
      ]),
    ];
  // The excess is taken over the lighter rulebook's figure, whichever side that is.
  const excess = ({ before, after }: Effect): number =>
    typeof before === "number" && typeof after === "number" && before * after > 0
      ? 100 * (Math.max(before / after, after / before) - 1)
      : 0;
  const rows = [more, fewer].flatMap((side) =>
    [...groupBy(ofSide(side), ({ name }) => name).values()]
      .map((effects) => effects.toSorted((a, b) => excess(b) - excess(a)) as [Effect, ...Effect[]])
      .sort(([a], [b]) => excess(b) - excess(a))
      .slice(0, MOST_ROWS)
      .map(([most, ...others]): Text[] => [
        report[side].title,
        effectTitle(most),
        excess(most) > 0
          ? `${others.length > 0 ? "up to " : ""}${percentText(excess(most))}`
          : `${most[side]} against ${most[side === "before" ? "after" : "before"]}`,
        [
          report.ships.length > 1 && `${most.ship}: `,
          most.subject === "ship" ? "the ship" : most.subject,
          others.length > 0 && `, and ${others.length} more`,
        ],
      ]),
  );
  const verdict =
    ofSide(fewer).length === 0 ? `${report[more].title} is heavier. ` : "Each rulebook is heavier in some places. ";
  const tally = `Of ${count(shared, "requirement")} that both give, ${report[more].title} asks for more in ${ofSide(more).length}, and ${report[fewer].title} in ${ofSide(fewer).length || "none"}. The others agree within ${NEGLIGIBLE}%.`;
  return [
    paragraph([strong(verdict), tally, only]),
    ...table(["Heavier under", "Requirement", "By", "Where"], rows, { widths: [26, 30, 16, 28] }),
  ];
}
