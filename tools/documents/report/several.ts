// The report of a ship under several rulebooks: one verdict, and then a whole part for each rulebook.

import type { Result } from "../../../engine/answers/result/index.ts";
import { isRecord } from "../../../engine/common/index.ts";
import { type Block, paragraph, section, strong, table } from "../render/document.ts";
import { tally } from "../text/summary.ts";
import { capital } from "../text/words.ts";
import type { Report } from "./build.ts";

/** The fields of a block that can contain anchors or links. */
const CONTAINERS = ["blocks", "rows", "cells", "items", "title", "text", "entries"];

/** Every report has the same anchors, so those of each part get a prefix. */
function withPrefix(content: unknown, prefix: string): unknown {
  if (Array.isArray(content)) return content.map((each) => withPrefix(each, prefix));
  if (!isRecord(content)) return content;
  return Object.fromEntries(
    Object.entries(content).map(([key, value]) => {
      if ((key === "anchor" || key === "link") && typeof value === "string") return [key, `${prefix}-${value}`];
      return [key, CONTAINERS.includes(key) ? withPrefix(value, prefix) : value];
    }),
  );
}

/** Takes the reports of one ship and their combined result, and returns one report. A single report is returned as it is. */
export function joinReports(reports: readonly Report[], result: Result): Report {
  const first = reports[0] as Report;
  if (reports.length === 1) return first;
  const { verdict } = result;
  const rows = reports.map(({ result: own }) => [own.title, strong(own.verdict.toUpperCase()), capital(tally(own))]);
  const parts = reports.flatMap(({ result: own, blocks }): Block[] => [
    { type: "page-break" },
    ...section(own.title, withPrefix(blocks, own.rulebook) as Block[]),
  ]);
  return {
    ...first,
    result,
    blocks: [
      paragraph(
        [
          strong(verdict.toUpperCase()),
          ` ${[`under ${result.title} together.`, ...(result.cautions ?? [])].join(" ")}`,
        ],
        verdict,
      ),
      ...table(["Rules", "Verdict", "Checks"], rows, { widths: [35, 15, 50] }),
      ...parts,
    ],
  };
}
