import { renderToString } from "preact-render-to-string";
import type { SweepResult } from "../../design/index.ts";
import { type Document, list, section, table } from "../render/document.ts";
import { printableLines } from "../text/words.ts";
import { Chart } from "./chart.tsx";
import { gapReasons, sweepTable, titled } from "./series.ts";

/** Returns the chart of a sweep as the text of an SVG file. */
export const sweepSvg = (result: SweepResult): string =>
  `${printableLines(renderToString(<Chart result={result} />))}\n`;

/** Returns a sweep as a document with its chart, its table, and all its notes. */
export function sweepPage(result: SweepResult): Document {
  const [header = [], ...rows] = sweepTable(result);
  return {
    kind: "Sweep",
    title: result.title,
    footer: "icerules",
    blocks: [
      { type: "picture", caption: "", drawings: [<Chart key="chart" result={result} />] },
      ...section(titled(result), table(header, rows, { right: [...header.keys()] })),
      ...section("Points without a value", list(gapReasons(result))),
      ...section("Assumptions", list(result.assumptions)),
      ...section("Notes and errata", list(result.notes)),
    ],
  };
}
