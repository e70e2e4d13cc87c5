import type { SweepResult } from "../../design/index.ts";
import { type Document, section, table } from "../render/document.ts";
import { answerDocument, headingBlocks, shortList, type TextOptions } from "../text/blocks.ts";
import { closingBlocks, remarkBlocks } from "../text/remarks.ts";
import { fixedLine, gapReasons, sweepTable, titled } from "./series.ts";
import { editionLines } from "./shared-text.ts";

const MOST_ROWS = 24;

/** Every second row, or third and so on, and the last, so that one screen shows the whole range. */
function evenly<Row>(rows: readonly Row[]): Row[] {
  const step = Math.ceil((rows.length - 1) / (MOST_ROWS - 1)) || 1;
  return rows.filter((_, index) => index % step === 0 || index === rows.length - 1);
}

/** A sweep as a document for the terminal: a row for each value of the first axis, and a column for each series. */
export function sweepDocument(result: SweepResult, options: TextOptions = {}): Document {
  const headline = `${titled(result)}, over ${result.over.map(({ name }) => name).join(" and ")}. ${fixedLine(result)}`;
  const [header = [], ...rows] = sweepTable(result);
  const shown = options.all ? rows : evenly(rows);
  const blocks = [
    ...headingBlocks([...(result.cautions ?? []), headline].join(" "), result.ship, editionLines(result.editions)),
    ...section("Warnings", shortList(result.warnings, options)),
    ...table(header, shown, { right: [...header.keys()], total: rows.length }),
    ...section("Points without a value", shortList(gapReasons(result), options)),
    ...(options.all ? remarkBlocks(result.remarks) : closingBlocks(result.remarks)),
  ];
  return answerDocument("Sweep", blocks, options);
}
