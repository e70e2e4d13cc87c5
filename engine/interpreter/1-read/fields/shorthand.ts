// A choice written with its dimensions, such as "K 300x25", in the patterns that the vocabulary declares.
import type { Input } from "../../../common/model.ts";
import { Fault, quoted } from "../../../common/problems.ts";
import { parseAmount } from "./amount.ts";
import { choiceFor } from "./field.ts";

const NUMBER = /\d+(?:[.,]\d+)?/g;
const SIZES = /^(\D*?)[-\s]*(\d[\d.,x+\s]*?)\s*((?:[^\d\sx.,+].*)?)$/i;

/** The inputs that a pattern names, in order. */
export const namesIn = (pattern: unknown): string[] =>
  typeof pattern === "string" ? pattern.trim().split(/\s+[x+]\s+/) : [];

/** The choice and the dimensions that a shorthand stands for; undefined if the text is none. */
export function expand(
  name: string,
  input: Input,
  raw: unknown,
): { choice: string; sizes: [string, number | string][] } | undefined {
  if (typeof raw !== "string" || raw.length > 100 || choiceFor(input, raw) !== undefined) return undefined;
  // The second letter is Cyrillic, as typed on a Russian keyboard.
  const text = raw
    .normalize("NFKC")
    .replace(/(?<=\d\s*)[×х*X]/gi, "x")
    .replace(/\//g, "+");
  const [, before = "", sizes = "", after = ""] = SIZES.exec(text.trim()) ?? [];
  // The choice stands before the sizes, which may then end in a unit, or after them.
  const [word, unit] = before ? [before, after] : [after, ""];
  const choice = choiceFor(input, word);
  const pattern = choice === undefined ? undefined : input.shorthand?.[choice];
  if (choice === undefined || pattern === undefined) {
    if (!/\dx/.test(sizes.replace(/\s/g, ""))) return undefined;
    const forms = Object.entries(input.shorthand ?? {}).filter(([, each]) => typeof each === "string");
    const mend = forms.map(([each, form]) => `"${each} ${form}"`).join(", ");
    throw new Fault("bad-choice", `${name} ${quoted(raw)} is in no known form. With sizes, write one of: ${mend}.`);
  }
  if (typeof pattern !== "string") throw new Fault("bad-value", `${name} ${quoted(raw)} ${pattern.refuse}`);
  const signs = pattern.match(/(?<=\s)[x+](?=\s)/g) ?? [];
  if (sizes.replace(NUMBER, "#").replace(/\s/g, "") !== `#${signs.map((sign) => `${sign}#`).join("")}`)
    throw new Fault("bad-value", `${name} ${quoted(raw)} does not give the sizes as "${pattern}". Write them so.`);
  const amounts = (sizes.match(NUMBER) ?? []).map((each) => parseAmount(name, each)?.amount ?? Number.NaN);
  const sizeAt = (index: number): number | string => (unit ? `${amounts[index]} ${unit}` : Number(amounts[index]));
  return { choice, sizes: namesIn(pattern).map((each, index) => [each, sizeAt(index)]) };
}
