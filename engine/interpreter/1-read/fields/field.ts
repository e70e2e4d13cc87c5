import { memoize } from "../../../common/memoize.ts";
import type { Input, Scalar, Value } from "../../../common/model.ts";
import { didYouMean, Fault, quoted } from "../../../common/problems.ts";
import { doubtfulFigure, parseAmount } from "./amount.ts";
import { readDate } from "./date.ts";
import { convert, unitsLike } from "./units.ts";

// Excel saves TRUE and FALSE to CSV in the language of its menus.
const YES = "true yes y 1 ja wahr oui vrai kyllä tosi sant sann да истина".split(" ");
const NO = "false no n 0 nein nej nei falsch non faux ei epätosi falskt usann нет ложь".split(" ");

/** Tells whether a field was left empty. */
export const isBlank = (raw: unknown): boolean =>
  raw === null || raw === undefined || (typeof raw === "string" && raw.trim() === "");

/** Tells whether an input takes a number. */
export const isNumeric = ({ type = "number" }: Input): boolean => type === "number" || type === "integer";

/** Gives the form in which texts are compared, without differences that carry no meaning: "PC 5" becomes "pc5". */
export function loose(text: unknown): string {
  const written = typeof text === "object" ? "" : String(text);
  if (/^[a-z\d_]*$/.test(written)) return written.replaceAll("_", "");
  return written
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_\u2010-\u2013-]/g, "")
    .replace(/\.$/, "");
}

/** What each word means for an input: by its loose form, and as it is declared, which is how most are written. */
const spellingsOf = memoize((input: Input) => {
  const variants = Object.values(input.variants ?? {}).flat();
  const names = [...(input.choices ?? []), ...variants];
  const pairs = [...Object.entries(input.words ?? {}), ...names.map((each) => [each, each] as const)];
  const words = new Map<string, Scalar>(pairs.map(([word, value]) => [loose(word), value]));
  return {
    words,
    exact: new Map<unknown, Scalar | undefined>(pairs.map(([word]) => [word, words.get(loose(word))])),
    variants,
  };
});

/** What a word means for an input: one of its choices or their variants, or the value of one of its `words`. */
function meaningOf(input: Input, raw: unknown): Scalar | undefined {
  const { words, exact } = spellingsOf(input);
  if (exact.has(raw)) return exact.get(raw);
  const after = (word: string, most: number): Scalar | undefined => {
    if (words.has(word) || most === 0) return words.get(word);
    const starts = input.prefixes?.map(loose).filter((each) => word.startsWith(each)) ?? [];
    return starts.map((each) => after(word.slice(each.length).replace(/^[./]/, ""), most - 1)).find(Boolean);
  };
  return words.size > 0 ? after(loose(raw), 2) : undefined;
}

/** Gives the variant of a choice that a text names, if it names one. */
export function variantFor(input: Input, raw: unknown): string | undefined {
  const meant = String(meaningOf(input, raw));
  return spellingsOf(input).variants.includes(meant) ? meant : undefined;
}

const wordFor = (input: Input, raw: unknown): unknown =>
  typeof raw === "string" ? (meaningOf(input, raw) ?? raw) : raw;

/** Gives the declared choice that a text means, or undefined if it means none. */
export function choiceFor(input: Input, raw: unknown): string | undefined {
  // The declared text is given back, and not its copy in the file, since that compares at once with a formula's.
  const position = input.choices?.indexOf(raw as string) ?? -1;
  if (position >= 0) return input.choices?.[position];
  const meant = meaningOf(input, raw);
  if (meant === undefined) return undefined;
  return input.choices?.find((choice) => choice === String(meant) || input.variants?.[choice]?.includes(String(meant)));
}

function readChoice(name: string, input: Input, raw: unknown): string {
  const found = choiceFor(input, raw);
  if (found !== undefined) return found;
  const choices = input.choices ?? [];
  // Short codes differ by a letter, and the nearest may be a weaker one: "IAS" is not a typing error for "IA".
  const isCoded = typeof raw !== "string" || /\d/.test(raw) || choices.some((each) => /^[A-Z]{2}|\d/.test(each));
  const listed = new Set([...choices, ...Object.values(input.variants ?? {}).flat()]);
  const near = isCoded ? "" : didYouMean(raw, choices);
  throw new Fault("bad-choice", `${name} cannot be ${quoted(raw)}.${near} Use one of: ${[...listed].join(", ")}.`);
}

/** Converts an amount of `unit` to the input's own unit. Throws if the two measure different things. */
export function inInputUnit(name: string, input: Input, amount: number, unit: string): number {
  if (unit === "%" && !input.unit) return amount / 100;
  const converted = input.unit ? convert(amount, unit, input.unit) : undefined;
  if (converted !== undefined && Number.isFinite(converted)) return converted;
  const mend = input.unit ? `Use one of: ${[...unitsLike(input.unit).keys()].join(", ")}.` : "Write the number alone.";
  throw new Fault("bad-unit", `${name} cannot be in ${quoted(unit)}. ${mend}`);
}

/** Reads a number, which may have a unit after it, in the input's own unit. Its range is not checked. */
export function amountOf(name: string, input: Input, raw: unknown): number {
  if (typeof raw === "number" && Number.isFinite(raw)) return raw;
  const read = typeof raw === "string" ? parseAmount(name, raw) : undefined;
  if (read) return read.unit === undefined ? read.amount : inInputUnit(name, input, read.amount, read.unit);
  const words = input.words ? `, or one of: ${Object.keys(input.words).join(", ")}` : "";
  throw new Fault("bad-number", `${name} ${quoted(raw)} is not a number. Write one such as 12.5${words}.`);
}

/** Gives 52500 for a figure such as 52.500, if that value is within the input's range. Otherwise it gives undefined. */
export function thousandsOf({ range, unit: own }: Input, raw: unknown): number | undefined {
  if (typeof raw !== "string" || !range || !/\.\d{3}/.test(raw) || !doubtfulFigure(raw)) return undefined;
  const { amount = Number.NaN, unit } = parseAmount("", raw.replace(/[.,]/, "")) ?? {};
  const whole = unit === undefined ? amount : own && convert(amount, unit, own);
  return whole && whole >= range[0] && whole <= range[1] ? whole : undefined;
}

function readNumber(name: string, input: Input, raw: unknown): number {
  const amount = amountOf(name, input, wordFor(input, raw));
  const { range } = input;
  if (range && (amount < range[0] || amount > range[1])) {
    const [least, most] = range;
    const unit = input.unit ? ` ${input.unit}` : "";
    const bare = amount > 0 && Number(raw) === amount && input.unit;
    const usual = [...(bare ? unitsLike(bare) : [])].filter(
      ([each, size]) => each === "rpm" || Math.abs(Math.log10(size) % 1) < 1e-9,
    );
    const likely = usual.find(([, size]) => amount * size >= least && amount * size <= most);
    const whole = thousandsOf(input, raw);
    const mend = whole
      ? `If its point separates thousands, write ${whole}${unit}.`
      : likely
        ? `Did you mean "${amount} ${likely[0]}"?`
        : `Give a value from ${least} to ${most}${unit}.`;
    throw new Fault("implausible", `${name} ${amount}${unit} is not plausible. ${mend}`);
  }
  if (input.type === "integer" && !Number.isInteger(amount))
    throw new Fault("bad-number", `${name} cannot be ${amount}. Give a whole number.`);
  return amount;
}

/** Reads one field's value in its declared type and unit. Throws a fault that says how to correct it. */
export function readField(name: string, input: Input, raw: unknown): Value {
  switch (input.type) {
    case "boolean": {
      if (typeof raw === "boolean") return raw;
      const meant = wordFor(input, raw);
      // A sign is kept, so that -1 is not read as 1.
      const word = typeof meant === "string" && !/\d/.test(meant) ? loose(meant) : quoted(meant).replace(/["\s]/g, "");
      if (YES.includes(word) || NO.includes(word)) return YES.includes(word);
      throw new Fault("bad-choice", `${name} cannot be ${quoted(raw)}. Write yes or no.`);
    }
    case "choice":
      return readChoice(name, input, raw);
    case "choices":
      return (Array.isArray(raw) ? raw : typeof raw === "string" ? raw.split(/[,;/]/) : [raw]).map((each) =>
        readChoice(name, input, each),
      );
    case "date":
      return readDate(name, raw);
    case "text":
      if (typeof raw !== "object") return String(raw);
      throw new Fault("bad-value", `${name} must be text, not ${quoted(raw)}. Put it in quotes.`);
    default:
      return readNumber(name, input, raw);
  }
}
