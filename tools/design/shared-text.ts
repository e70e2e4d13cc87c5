// Lines that the three design answers have in common.
import type { Edition, Remarks } from "../../engine/design/basis.ts";
import type { CheckResult, Result } from "../../engine/result.ts";
import { remarkBlocks, type TextOptions } from "../text/check.ts";
import { groupBy, some, wrap } from "../text/layout.ts";
import { editionSentence } from "../text/summary.ts";

const MOST_LINES = 20;

export const editionLine = (edition: Edition): string => editionSentence(edition as Result);

export const remarkLines = (remarks: Remarks, options: TextOptions): string[][] =>
  remarkBlocks(remarks as Result, options);

export const heading = (
  headline: string,
  ship: string | undefined,
  editions: readonly Edition[],
  width: number,
): string[] => [
  ...wrap(headline, width),
  ...(ship ? wrap(ship, width, "Ship:  ") : []),
  ...editions.flatMap((edition) => wrap(editionLine(edition), width, "Rules: ")),
];

export function bullets(lines: readonly string[], { width, all }: TextOptions): string[] {
  const shown = all ? lines : lines.slice(0, MOST_LINES);
  const rest = lines.length - shown.length;
  return [
    ...shown.flatMap((line) => wrap(line, width, "  - ")),
    ...(rest > 0 ? [`  … and ${rest} more, which --all lists.`] : []),
  ];
}

/** Each text once, after the subjects that it holds for. */
export function bySubjects(
  entries: readonly (readonly [subject: string, text: string])[],
  options: TextOptions,
): string[] {
  const lines = [...groupBy(entries, ([, text]) => text)].map(
    ([text, group]) => `${some([...new Set(group.map(([subject]) => subject))], options.all ? Infinity : 5)}: ${text}`,
  );
  return bullets(lines, options);
}

export function openReason({ title, clause, status, reason }: CheckResult): string {
  return `${title} [${clause}]${status === "refer-to-society" ? " is left to the society" : ""}${reason ? `: ${reason}` : ""}`;
}
