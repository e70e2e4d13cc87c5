// What a result covers, in the words that the terminal, the report and the workbench share.

import type { Coverage, CoveredPart } from "../../../engine/answers/result/index.ts";
import { groupBy } from "../../../engine/common/index.ts";
import { type Block, list, paragraph, section, table } from "../render/document.ts";
import { capital } from "./words.ts";

/** What a pass must say of itself when there is a gap. */
export const PARTIAL = "for the listed members only";

/** The cell of a gap. */
export const GAP = "NONE";

function cellOf(part?: CoveredPart): string {
  if (!part) return "";
  const words = {
    covered: `${part.members} checked`,
    gap: GAP,
    absent: "no such area",
    "not-required": "not required",
  };
  return words[part.status];
}

/** A row for each area and a column for each part, under a header. Empty when the topics concern no area. */
export function coverageTable({ areas }: Coverage): string[][] {
  const shown = areas.filter(({ parts }) => parts.length > 0);
  const columns = [...new Set(shown.flatMap(({ parts }) => parts.map(({ part }) => part)))];
  if (columns.length === 0) return [];
  return [
    ["Area", ...columns.map((part) => `${capital(part)}s`)],
    ...shown.map(({ area, title, parts }) => [
      title.toLowerCase().includes(area) ? title : `${title} (${area})`,
      ...columns.map((column) => cellOf(parts.find(({ part }) => part === column))),
    ]),
  ];
}

/** The gaps in coverage, in a line for each kind of member. With `all`, the whole table. */
export function coverageSection(coverage: Coverage | undefined, { all }: { all?: boolean }): Block[] {
  if (!coverage) return [];
  const byPart = all ? [] : [...groupBy(coverage.gaps, ({ part = "" }) => part)].filter(([part]) => part);
  const lines = [
    ...byPart.flatMap(([part, gaps]) =>
      gaps.length > 1
        ? `No ${part} is checked in: ${gaps.map(({ area }) => area).join(", ")}.`
        : gaps.map(({ text }) => text),
    ),
    ...coverage.gaps.filter(({ part }) => !part).map(({ text }) => text),
  ];
  const covered = coverage.areas.filter(({ parts }) => parts.some(({ status }) => status === "covered")).length;
  if (!all && coverage.complete && covered > 0)
    return [paragraph(`Coverage: members are checked in all ${covered} strengthened areas.`)];
  const [header, ...rows] = all ? coverageTable(coverage) : [];
  return section(all ? "Coverage" : "Not covered", [...table(header, rows), ...list(lines)]);
}
