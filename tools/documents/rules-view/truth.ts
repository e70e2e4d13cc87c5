// A yes-or-no input or value as part of a sentence.
import type { PrintedNames } from "../../publication/index.ts";

/** Verbs by which a title is known to be a statement, each with its denial. */
const DENIALS = new Map([
  ["is", "is not"],
  ["are", "are not"],
  ["has", "does not have"],
  ...["lie", "take", "need", "fall", "operate", "run", "work", "count", "belong"].map(
    (verb) => [`${verb}s`, `does not ${verb}`] as const,
  ),
]);

/**
 * The words for a yes-or-no name being true, or with `denied`, false. The publication's own words come first. Otherwise
 * a title such as "Has a flange" is used as a statement. Undefined if the title is no statement.
 */
export function truthWords({ condition }: PrintedNames[string], title: string, denied: boolean): string | undefined {
  if (condition) return condition[denied ? 1 : 0];
  const words = title.split(" ");
  const at = words.findIndex((word) => DENIALS.has(word));
  const isRelative = words.slice(0, at).some((word) => ["that", "which", "where"].includes(word));
  if (at < 0 || isRelative || (denied && words.includes("no"))) return undefined;
  return [
    ...(at === 0 ? ["it"] : []),
    ...(denied ? words.with(at, DENIALS.get(words[at] as string) as string) : words),
  ].join(" ");
}
