import type { SweepResult } from "../../design/index.ts";
import type { TextOptions } from "../text/check.ts";
import { blocks, section, table } from "../text/layout.ts";
import { fixedLine, gapReasons, sweepTable, titled } from "./series.ts";
import { bullets, heading, remarkLines } from "./shared-text.ts";

/** As many tables as it takes to fit the series across the page. */
function tables(rows: readonly string[][], width: number): string[][] {
  const widths = (rows[0] ?? []).map(
    (_, column) => 2 + rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  const groups: number[][] = [];
  let used = Infinity;
  for (let column = 1; column < widths.length; column += 1) {
    used += widths[column] ?? 0;
    if (used > width) {
      groups.push([0]);
      used = (widths[0] ?? 0) + (widths[column] ?? 0);
    }
    groups.at(-1)?.push(column);
  }
  return groups.map((columns) =>
    table(
      rows.map((row) => columns.map((column) => row[column] ?? "")),
      { width, right: [...columns.keys()] },
    ),
  );
}

export function sweepText(result: SweepResult, options: TextOptions): string {
  const headline = `${titled(result)}, over ${result.over.map(({ name }) => name).join(" and ")}. ${fixedLine(result)}`;
  return blocks(
    heading(headline, result.ship, result.editions, options.width),
    section("Warnings", bullets(result.warnings, options)),
    ...tables(sweepTable(result), options.width),
    section("Points without a value", bullets(gapReasons(result), options)),
    ...remarkLines(result, options),
  );
}
