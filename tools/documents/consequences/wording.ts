// The cases and changes of an assessment, in words.

import { formatNumber, type Scalar } from "../../../engine/common/index.ts";
import type { Assessment, Axis, Consequence, Group } from "../../comparison/index.ts";

type Named = Pick<Group, "space" | "kind" | "title" | "subject_title">;

/** The axes of the space that a row belongs to. */
export const axesOf = ({ spaces }: Assessment, { space }: Pick<Named, "space">): Axis[] =>
  spaces.find(({ id }) => id === space)?.axes ?? [];

/** A number to four significant digits, with commas between the thousands. */
export const grouped = (value: number): string =>
  Number(formatNumber(value, 4)).toLocaleString("en", { maximumFractionDigits: 12 });

const labelOf = ({ choices, labels }: Axis, choice: Scalar | null): string =>
  labels[choices.indexOf(choice)] ?? String(choice);

/** "transverse or longitudinal framing": words that all the labels end with, or begin with, are said once. */
function eitherOf(labels: readonly string[]): string {
  const words = labels.map((label) => label.split(" "));
  const shared = (end: number): boolean => words.every((each) => each.length > 1 && each.at(end) === words[0]?.at(end));
  if (labels.length < 2) return labels[0] ?? "";
  if (shared(-1)) return `${eitherOf(words.map((each) => each.slice(0, -1).join(" ")))} ${words[0]?.at(-1)}`;
  if (shared(0)) return `${words[0]?.[0]} ${eitherOf(words.map((each) => each.slice(1).join(" ")))}`;
  return `${labels.slice(0, -1).join(", ")} or ${labels.at(-1)}`;
}

/** Some choices of one axis in words, such as "PC4 to PC7". */
export function choicesText(axis: Axis, chosen: readonly (Scalar | null)[]): string {
  const positions = chosen.map((choice) => axis.choices.indexOf(choice));
  const labels = chosen.map((choice) => labelOf(axis, choice));
  const unbroken = positions.every((position, index) => position === (positions[0] as number) + index);
  if (axis.ordered && unbroken && labels.length > 2) return `${labels[0]} to ${labels.at(-1)}`;
  const rest = axis.labels.filter((_, position) => !positions.includes(position));
  const nearlyAll = !axis.ordered && !axis.rare && rest.length > 0 && labels.length > 2 * rest.length + 1;
  return nearlyAll ? `any ${axis.title.toLowerCase()} but ${eitherOf(rest)}` : eitherOf(labels);
}

/** "PC4 to PC7; icebreakers; stern icebelt" */
export function whereText(axes: readonly Axis[], { where, partly }: Pick<Group, "where" | "partly">): string {
  const parts = axes.flatMap((axis, index) => {
    const chosen = where[axis.input];
    return chosen && (index === 0 || chosen.length < axis.choices.length || axis.rare) ? choicesText(axis, chosen) : [];
  });
  const text = parts.join(parts.some((part) => part.includes(", ")) ? "; " : ", ") || "every case";
  return partly ? `Some of: ${text}` : text;
}

/** One case, without what is typical or what its row already says. */
export const caseText = (axes: readonly Axis[], at: Record<string, Scalar>, where: Group["where"] = {}): string =>
  axes
    .filter(({ input, typical }) => at[input] !== undefined && at[input] !== typical && where[input]?.length !== 1)
    .map((axis) => labelOf(axis, at[axis.input] as Scalar))
    .join(", ");

const digits = (percent: number): string =>
  formatNumber(Math.abs(percent), Math.abs(percent) < 1 ? 1 : Math.abs(percent) < 100 ? 2 : 3);

/** A percentage with its sign and few digits, without the per cent sign. */
export const signed = (percent: number): string =>
  percent === 0 ? "0" : `${percent > 0 ? "+" : "−"}${digits(percent)}`;

/** "up by 3.1 to 46%" */
export function changeText(least: number, greatest: number): string {
  if (least === 0 && greatest === 0) return "unchanged";
  if (least < 0 && greatest > 0) return `from ${signed(least)} to ${signed(greatest)}%`;
  const ends = (greatest > 0 ? [least, greatest] : [greatest, least]).map(digits);
  return `${greatest > 0 ? "up" : "down"} by ${[...new Set(ends)].join(" to ")}%`;
}

/** The whole range of change of some rows, in words. */
export const overallText = (rows: readonly Consequence[]): string =>
  changeText(Math.min(...rows.map((row) => row.least_percent)), Math.max(...rows.map((row) => row.greatest_percent)));

/** The choices that any of the rows covers. */
export function overallWhere(axes: readonly Axis[], rows: readonly Group[]): Group["where"] {
  const named = axes.filter(({ input }) => rows.every(({ where }) => where[input]));
  const covered = ({ input, choices }: Axis): Scalar[] =>
    (choices as Scalar[]).filter((choice) => rows.some(({ where }) => where[input]?.includes(choice)));
  return Object.fromEntries(named.map((axis) => [axis.input, covered(axis)]));
}

/** What a row calls its result. */
export function nameOf({ kind, title, subject_title }: Named): string {
  if (kind === "size") return `${subject_title}: ${title[0]?.toLowerCase()}${title.slice(1)}`;
  return kind === "required" ? `${title}, as required` : title;
}

const STATES: Readonly<Record<string, string>> = {
  applies: "set by the rules",
  "not-applicable": "not required",
  "refer-to-society": "left to the society",
  "not-held": "in a text that is not included",
  "missing-input": "needs a further input",
  fail: "cannot be met",
};

/** A status, or "applies", in words. Any other text is returned unchanged. */
export const stateText = (state: string): string => (Object.hasOwn(STATES, state) ? (STATES[state] as string) : state);
