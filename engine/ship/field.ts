import { isDate } from "../dates.ts";
import type { Input, Value } from "../model.ts";
import { didYouMean, Fault, quoted } from "../problems.ts";
import { convert, unitsLike } from "./units.ts";

const YES = ["true", "yes", "y", "1"];
const NO = ["false", "no", "n", "0"];

/** Text with the differences that carry no meaning taken out: "PC 5" is "pc5". */
export const loose = (text: unknown): string =>
  String(text)
    .toLowerCase()
    .replace(/[\s_-]/g, "");

function wordFor(input: Input, raw: unknown): unknown {
  if (typeof raw !== "string" || !input.words) return raw;
  return Object.entries(input.words).find(([word]) => loose(word) === loose(raw))?.[1] ?? raw;
}

function readChoice(name: string, input: Input, written: unknown): string {
  const choices = input.choices ?? [];
  if (choices.includes(written as string)) return written as string;
  const raw = wordFor(input, written);
  const found = typeof raw === "object" ? undefined : choices.find((choice) => loose(choice) === loose(raw));
  if (found !== undefined) return found;
  const near = /\d/.test(String(raw)) ? "" : didYouMean(String(raw), choices);
  throw new Fault("bad-choice", `${name} cannot be ${quoted(raw)}.${near} Use one of: ${choices.join(", ")}.`);
}

function amountOf(name: string, input: Input, raw: unknown): number {
  if (typeof raw === "number" && Number.isFinite(raw)) return raw;
  const match =
    typeof raw === "string" ? /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*([^\d\s,.].*)?$/i.exec(raw.trim()) : null;
  if (!match || !Number.isFinite(Number(match[1]))) {
    const words = input.words ? `, or one of: ${Object.keys(input.words).join(", ")}` : "";
    throw new Fault(
      "bad-number",
      `${name} ${quoted(raw)} is not a number. Write it with a decimal point and no separators${words}.`,
    );
  }
  const [, digits, unit] = match;
  if (unit === undefined) return Number(digits);
  const converted = input.unit ? convert(Number(digits), unit, input.unit) : undefined;
  if (converted !== undefined) return converted;
  const mend = input.unit ? `Use one of: ${[...unitsLike(input.unit).keys()].join(", ")}.` : "Write the number alone.";
  throw new Fault("bad-unit", `${name} cannot be in ${quoted(unit)}. ${mend}`);
}

function readNumber(name: string, input: Input, raw: unknown): number {
  const amount = amountOf(name, input, wordFor(input, raw));
  const [least, most] = input.range ?? [-Infinity, Infinity];
  const unit = input.unit ? ` ${input.unit}` : "";
  if (amount < least || amount > most) {
    const bare = amount > 0 && Number(raw) === amount && input.unit;
    const metric = [...(bare ? unitsLike(bare) : [])].filter(([, size]) => Math.abs(Math.log10(size) % 1) < 1e-9);
    const likely = metric.find(([, size]) => amount * size >= least && amount * size <= most);
    const mend = likely ? `Did you mean "${amount} ${likely[0]}"?` : `Give a value from ${least} to ${most}${unit}.`;
    throw new Fault("implausible", `${name} ${amount}${unit} is not plausible. ${mend}`);
  }
  if (input.type === "integer" && !Number.isInteger(amount))
    throw new Fault("bad-number", `${name} cannot be ${amount}. Give a whole number.`);
  return amount;
}

/** One field's value in its declared type and unit, or a fault that says how to mend it. */
export function readField(name: string, input: Input, raw: unknown): Value {
  switch (input.type) {
    case "boolean": {
      const word = typeof raw === "object" ? "" : String(wordFor(input, raw)).trim().toLowerCase();
      if (YES.includes(word) || NO.includes(word)) return YES.includes(word);
      throw new Fault("bad-choice", `${name} cannot be ${quoted(raw)}. Write true or false.`);
    }
    case "choice":
      return readChoice(name, input, raw);
    case "choices":
      return (Array.isArray(raw) ? raw : String(raw).split(/[,;/]/)).map((each) => readChoice(name, input, each));
    case "date":
      if (typeof raw === "string" && isDate(raw.trim())) return raw.trim();
      throw new Fault(
        "bad-date",
        `${name} ${quoted(raw)} is not a day of the calendar. Write a real one as YYYY-MM-DD.`,
      );
    case "text":
      if (typeof raw !== "object") return String(raw);
      throw new Fault("bad-value", `${name} must be text, not ${quoted(raw)}. Put it in quotes.`);
    default:
      return readNumber(name, input, raw);
  }
}
