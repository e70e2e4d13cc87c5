// A choice written with its dimensions, such as "K 300x25", in the forms that the vocabulary declares.
import type { Form, Input } from "../../../common/model.ts";
import { Fault, quoted } from "../../../common/problems.ts";
import { parseAmount } from "./amount.ts";
import { choiceFor } from "./field.ts";

const NUMBER = "(\\d+(?:[.,]\\d+)?)";
/** In inches, the slash is a fraction's. */
const INCHES = '((?:\\d+[ -])?\\d+[/⁄]\\d+|\\d+(?:[.,]\\d+)?)(?:["”]|′′)?';
const IN_INCHES = /\d\s*(in\b|inch|["”]|′′)/i;

export interface Expansion {
  choice: string;
  form: Form;
  sizes: [name: string, size: number | string][];
  /** What follows the sizes, for the input that `followed_by` names. */
  rest?: string;
}

/** Gives the inputs that a pattern names, in order. Between two names, = means that one figure gives both. */
export const namesIn = (pattern: string): string[] =>
  pattern.split(/[\s=]+/).filter((word) => !/^([x+/]|[A-Z])$/.test(word));

/** Gives the forms that a choice may be written in. */
export function formsOf(input: Input, choice: string): Form[] {
  const declared = input.shorthand?.[choice];
  return [declared ?? []]
    .flat()
    .flatMap((each) => (typeof each === "string" ? { sizes: each } : "sizes" in each ? each : []));
}

function matcher(pattern: string, inches: boolean): RegExp {
  const parts = pattern.split(/\s+/).map((word) => {
    if (word === "+" || word === "/") return inches ? "\\+" : "[+/]";
    return word === "x" || /^[A-Z]$/.test(word) ? word : inches ? INCHES : NUMBER;
  });
  return new RegExp(`^${parts.join(" ?")}(?! ?[x+/.,]? ?\\d)(.*)$`, "i");
}

/** What may follow the sizes: a unit, the choice if it did not come first, and the value of one more input. */
function readTail(input: Input, tail: string, follower?: Input): { unit?: string; choice?: string; rest?: string } {
  const words = tail.replace(/[(),;]|\s-\s|^-/g, " ").split(" ");
  const join = (from: number, to?: number): string => words.slice(from, to).join(" ").trim();
  // A letter that touches the last figure is a unit or a typing error, and never the value of the next input.
  const start = words.findIndex((_, index) => index > 0 && follower && choiceFor(follower, join(index)) !== undefined);
  const [own, rest] = start < 0 ? [join(0)] : [join(0, start), join(start)];
  const choice = choiceFor(input, own);
  return { choice, rest, unit: (choice === undefined && own) || undefined };
}

/** Gives the inputs that a shorthand stands for, or undefined if the text is not one. `holds` says whether a form's `when` is met. */
export function expand(
  name: string,
  input: Input,
  raw: unknown,
  { follower, holds }: { follower?: Input; holds(form: Form): boolean },
): Expansion | undefined {
  if (typeof raw !== "string" || raw.length > 100 || choiceFor(input, raw) !== undefined) return undefined;
  // The second letter is Cyrillic, as typed on a Russian keyboard.
  const text = raw
    .replace(/(?<=\d)[¼-¾⅛-⅞]/g, " $&")
    .normalize("NFKC")
    .replace(/\s+/g, " ")
    .replace(/[×х*](?= ?\d)/gi, "x");
  const [, before = "", sizes = ""] = /^(\D*?)[- ]*(\d.*)$/.exec(text.trim()) ?? [];
  const leading = before ? choiceFor(input, before) : undefined;
  const inches = IN_INCHES.test(sizes);
  for (const choice of before ? [leading ?? ""] : Object.keys(input.shorthand ?? {})) {
    for (const form of formsOf(input, choice).filter(holds)) {
      const [, ...figures] = matcher(form.sizes, inches).exec(sizes) ?? [];
      const tail = figures.pop();
      if (tail === undefined) continue;
      const { unit = inches ? "in" : undefined, rest, choice: trailing } = readTail(input, tail, follower);
      if (trailing === undefined ? !before && !form.alone : trailing !== choice) continue;
      const groups = form.sizes.split(/\s+/).filter((word) => namesIn(word).length > 0);
      const amounts = groups.flatMap((group, index) => {
        const amount = parseAmount(name, `${figures[index]} ${inches ? "in" : ""}`)?.amount ?? Number.NaN;
        return namesIn(group).map((each): Expansion["sizes"][number] => [each, unit ? `${amount} ${unit}` : amount]);
      });
      return { choice, form, sizes: amounts, rest };
    }
  }
  const declared = input.shorthand?.[leading ?? ""];
  if (typeof declared === "object" && "refuse" in declared)
    throw new Fault("bad-value", `${name} ${quoted(raw)} ${declared.refuse}`);
  const patterns = (choice: string): string[] =>
    formsOf(input, choice)
      .filter(holds)
      .map((form) => form.sizes);
  if (leading !== undefined && declared) {
    const mend = patterns(leading)
      .map((each) => `"${each}"`)
      .join(" or ");
    throw new Fault("bad-value", `${name} ${quoted(raw)} does not give the sizes as ${mend}. Write them so.`);
  }
  if (!/\d ?x/i.test(sizes)) return undefined;
  const mend = Object.keys(input.shorthand ?? {}).flatMap((each) =>
    patterns(each)
      .slice(0, 1)
      .map((form) => `"${each} ${form}"`),
  );
  throw new Fault(
    "bad-choice",
    `${name} ${quoted(raw)} is in no known form. With sizes, write one of: ${mend.join(", ")}.`,
  );
}
