import type { SweepResult } from "../../design/index.ts";
import { briefDocument, type Document, section, table } from "../render/document.ts";
import { headingBlocks, shortList, type TextOptions } from "../text/blocks.ts";
import { remarkBlocks } from "../text/remarks.ts";
import { fixedLine, gapReasons, sweepTable, titled } from "./series.ts";
import { editionLines } from "./shared-text.ts";

/** A sweep as a document for the terminal: a row for each value of the first axis, and a column for each series. */
export function sweepDocument(result: SweepResult, options: TextOptions = {}): Document {
  const headline = `${titled(result)}, over ${result.over.map(({ name }) => name).join(" and ")}. ${fixedLine(result)}`;
  const [header = [], ...rows] = sweepTable(result);
  return briefDocument("Sweep", [
    ...headingBlocks([...(result.cautions ?? []), headline].join(" "), result.ship, editionLines(result.editions)),
    ...section("Warnings", shortList(result.warnings, options)),
    ...table(header, rows, { right: [...header.keys()] }),
    ...section("Points without a value", shortList(gapReasons(result), options)),
    ...remarkBlocks(result.remarks, options),
  ]);
}
