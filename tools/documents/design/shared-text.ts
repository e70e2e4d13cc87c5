// Lines that the three design answers have in common.

import type { Result } from "../../../engine/answers/result/index.ts";
import { groupBy } from "../../../engine/common/index.ts";
import type { CheckResult } from "../../../engine/interpreter/index.ts";
import type { Edition, Remarks } from "../../design/index.ts";
import { remarkBlocks, type TextOptions } from "../text/check.ts";
import { some, wrap } from "../text/layout.ts";
import { editionSentence } from "../text/summary.ts";

const MOST_LINES = 20;

export const editionLine = (edition: Edition): string => editionSentence(edition as Result);

/** Several editions of one rulebook are told together, by their amendments. */
export function editionLines(editions: readonly Edition[]): string[] {
  return [...groupBy(editions, ({ rulebook }) => rulebook).values()].flatMap(([first, ...others]) => {
    if (!first || others.length === 0) return first ? [editionLine(first)] : [];
    const amendments = [first, ...others].flatMap((each) =>
      each.amendments.map(({ title, effective }) => `${title} (${effective ?? "draft"})`),
    );
    return `${first.title}, in ${others.length + 1} editions. Amendments among them: ${[...new Set(amendments)].join("; ")}. Texts are held up to ${first.edition.held_to}.`;
  });
}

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
  ...editionLines(editions).flatMap((line) => wrap(line, width, "Rules: ")),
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
