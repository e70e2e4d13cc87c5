// Numbers as people write them.
import { Fault, quoted } from "../../../common/problems.ts";

/** What is known of the writer's decimal mark. With "either", 1.250 is as doubtful as 1,250. */
export type DecimalMark = "." | "," | "either";

const WRITTEN = /^([-+]?) ?([.,]?\d+(?:[.,']\d+| \d+(?![\d/]))*\.?)(e[-+]?\d+)? ?((?:[^\d\s,.]|(?<= )1\/).*)?$/i;
/** One mark before three digits may separate thousands, or start a fraction. */
const DOUBTFUL = /^[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED = /^([1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?$/;
/** Most numbers are like this, and can be read in one way only. */
const BARE = /^-?\d{1,15}(?:\.\d{1,2}|\.\d{4,20})?$/;
const PLAIN = /^(\d*)([.,]?)(\d*)$/;

function partsOf(text: string): RegExpExecArray | null {
  if (text.length > 100) return null;
  // Compatibility forms are undone for full-width characters alone: 10² must not become 102.
  const even = text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[\u2212\u2010-\u2013]/g, "-")
    .replace(/’/g, "'")
    .replace(/\s+/g, " ");
  return WRITTEN.exec(even.trim());
}

/** Gives the decimal mark of a number's text, if the text shows it beyond doubt. */
export function decimalMarkOf(text: string): string | undefined {
  if (BARE.test(text)) return text.includes(".") ? "." : undefined;
  const digits = partsOf(text)?.[2] ?? "";
  return DOUBTFUL.test(digits) ? undefined : (GROUPED.exec(digits)?.[3] ?? PLAIN.exec(digits)?.[2]) || undefined;
}

/** Gives the figures of a text such as "52.500 t", whose mark may separate thousands. Gives undefined if it cannot. */
export function doubtfulFigure(text: string): string | undefined {
  if (BARE.test(text)) return undefined;
  const [, sign, digits = "", exponent] = partsOf(text) ?? [];
  return DOUBTFUL.test(digits) && !exponent ? sign + digits.replace(",", ".") : undefined;
}

/** 15 3/4 in, 1-1/2" and ⅝ in, as imperial sizes are written. Without a unit, 9/14 is more likely two figures. */
const FRACTION = /^([-+]?)(?:(\d+)[ -])?(\d+)[/⁄](2|4|8|16|32|64) ?([^\d\s/].*)$/;
const FEET_AND_INCHES = /^(\d+) ?(?:['′’]|ft)[ -]*(\d.*(?:["″”]|''|in))$/;

function imperial(name: string, written: string): { amount: number; unit: string } | undefined {
  const text = written
    .replace(/[¼-¾⅛-⅞]/, (sign) => ` ${sign.normalize("NFKC")}`)
    .replace(/\s+/g, " ")
    .trim();
  const [, feet, rest] = FEET_AND_INCHES.exec(text) ?? [];
  const inches = rest === undefined ? undefined : parseAmount(name, rest)?.amount;
  if (inches !== undefined && inches < 12) return { amount: 12 * Number(feet) + inches, unit: "in" };
  const [, sign, whole = 0, over, under, unit] = FRACTION.exec(text) ?? [];
  if (unit === undefined || !/^(in|f|["″”'′])/i.test(unit) || Number(over) >= Number(under)) return undefined;
  return { amount: (sign === "-" ? -1 : 1) * (Number(whole) + Number(over) / Number(under)), unit };
}

/** Reads the number in a text and the unit after it, or gives undefined. Throws if the number can be read in two ways. */
export function parseAmount(
  name: string,
  text: string,
  mark: DecimalMark = ".",
): { amount: number; unit?: string } | undefined {
  if (BARE.test(text)) return { amount: Number(text), unit: undefined };
  const inInches = text.length < 100 && /[/⁄¼-¾⅛-⅞'′’]|ft/.test(text) ? imperial(name, text) : undefined;
  if (inInches) return inInches;
  const [, sign, digits, exponent = "", unit] = partsOf(text) ?? [];
  if (digits === undefined) return undefined;
  const doubt = DOUBTFUL.exec(digits)?.[1];
  if (doubt && doubt !== mark && !exponent) {
    const [whole, fraction] = ["", "."].map((each) => Number(sign + digits.replace(doubt, each)));
    const mend = mark === "." ? "Write one of those." : "Leave out the separator, or add a 0 after the decimals.";
    throw new Fault("ambiguous", `${name} ${quoted(text)} is ambiguous: it could be ${whole} or ${fraction}. ${mend}`);
  }
  const plain = PLAIN.exec(digits);
  const grouped = plain ? null : GROUPED.exec(digits);
  const [whole, fraction] = plain ? [plain[1], plain[3]] : [grouped?.[1]?.replace(/\D/g, ""), grouped?.[4]];
  const amount = whole === undefined ? Number.NaN : Number(`${sign}${whole}.${fraction || 0}${exponent}`);
  return Number.isFinite(amount) ? { amount, unit } : undefined;
}
