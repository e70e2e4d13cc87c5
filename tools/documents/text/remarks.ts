// The assumptions, notes and errata under an answer.

import { type Remark, remarkLine } from "../../../engine/answers/result/index.ts";
import { formatValue, groupBy } from "../../../engine/common/index.ts";
import { type Block, list, section } from "../render/document.ts";
import type { TextOptions } from "./blocks.ts";

const MOST_ERRATA = 4;

/** A section for each kind of remark. A summary names corrections by clause, and spells out each doubtful reading. */
export function remarkBlocks(remarks: readonly Remark[], { all }: TextOptions): Block[] {
  const ofKind = (kind: Remark["kind"]): Remark[] => remarks.filter((remark) => remark.kind === kind);
  const defaults = all ? [] : remarks.flatMap((remark) => remark.default ?? []);
  const taken = [...groupBy(defaults, ({ value, unit }) => formatValue(value, unit))].map(
    ([value, group]) => `Not given, so taken as ${value}: ${group.map(({ input }) => input).join(", ")}.`,
  );
  const assumptions = ofKind("assumption").filter((each) => all || !each.default);
  const corrections = all ? [] : ofKind("erratum").filter(({ erratum }) => !/^as printed/i.test(erratum?.used ?? ""));
  const brief = corrections.length > MOST_ERRATA ? corrections : [];
  const clauses = [...new Set(brief.map(({ clause }) => clause))].join("; ");
  const errata = ofKind("erratum").filter((each) => !brief.includes(each));
  const others = clauses ? [`The results also depend on our readings of ${clauses}. --all gives each.`] : [];
  return [
    ...section("Assumptions", list([...taken, ...assumptions.map(remarkLine)])),
    ...section("Notes", list(ofKind("note").map(remarkLine))),
    ...section("Errata", list([...errata.map(remarkLine), ...others])),
  ];
}
