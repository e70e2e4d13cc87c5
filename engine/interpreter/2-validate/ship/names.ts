// The names of fields, as people write them in a ship file or over a column.

import { memoize } from "../../../common/memoize.ts";
import type { Input } from "../../../common/model.ts";
import { didYouMean, Fault } from "../../../common/problems.ts";
import { type DecimalMark, doubtfulFigure, parseAmount } from "../../1-read/fields/amount.ts";
import { inInputUnit, isNumeric, loose, thousandsOf } from "../../1-read/fields/field.ts";
import { convert } from "../../1-read/fields/units.ts";
import type { Kind } from "../rules/vocabulary.ts";

export interface Heading {
  name: string;
  /** The unit of the bare numbers under it. */
  unit?: string;
}

const key = (text: string): string => loose(text).replace(/[,:]/g, "");

/** A name outranks a title, and a title that two inputs share names neither. */
const spellingsOf = memoize(({ inputs }: Kind) => {
  const known = new Map<string, string | undefined>();
  for (const { name, title } of inputs.values()) known.set(key(title), known.has(key(title)) ? undefined : name);
  for (const name of inputs.keys()) known.set(key(name), name);
  return known;
});

/** Takes the name of a field or a column, and returns whether it holds free text that nothing reads. */
export const isRemark = (name: string): boolean => /^(notes?|comments?|remarks?|description)$/i.test(name);

const BRACKETED = /^(.+?)[[(]([^[\]()]*)[\])]$/;

/**
 * Takes a heading such as "Spacing [mm]", and returns the input that it names and its unit. A heading may be the name
 * or the title, in any case.
 */
export function findInput(kind: Kind, written: string): Heading | undefined {
  if (written.length > 200) return undefined;
  const named = (part = ""): string | undefined => spellingsOf(kind).get(key(part));
  const text = written.normalize("NFKC").replace(/\s+/g, " ").trim();
  const whole = named(text);
  if (whole) return { name: whole };
  const [, before, inside = ""] = BRACKETED.exec(text) ?? [];
  const name = named(before);
  if (name) return { name, unit: /^[-–— ]*$/.test(inside) ? undefined : inside.trim() };
  // Without brackets, the last word counts as a unit only if it is one of the input's.
  for (const gap of text.matchAll(/,? in (?=\S)|[,_/ ]+/gi)) {
    const [head, unit] = [named(text.slice(0, gap.index)), text.slice(gap.index + gap[0].length)];
    const own = head && kind.inputs.get(head)?.unit;
    if (head && own && convert(1, unit, own) !== undefined) return { name: head, unit };
  }
  return undefined;
}

/**
 * Takes an unknown name, and returns a sentence that suggests the nearest one, with a leading space, or an empty text.
 */
export function nearestInput(kind: Kind, written: string, others: readonly string[]): string {
  const text = (BRACKETED.exec(written.slice(0, 200))?.[1] ?? written).trim();
  const titles = [...kind.inputs.values()].map(({ title }) => title);
  return didYouMean(text.replace(/\s/g, "_"), [...others, ...kind.inputs.keys()]) || didYouMean(text, titles);
}

/**
 * Throws if the unit in a heading does not suit its input. For an input that is no number, brackets may hold a hint
 * such as (yes/no).
 */
export function checkHeading({ name, unit }: Heading, input: Input): void {
  if (unit === undefined) return;
  if (isNumeric(input)) inInputUnit(name, input, 1, unit);
  else if (!/[/,|]|yy/i.test(unit))
    throw new Fault("bad-unit", `${name} has no unit, so "${unit}" cannot be understood. Leave it out.`);
}

/**
 * Takes a cell and its heading, and returns the value as it would be written alone: with a decimal point, and with the
 * heading's unit unless it has its own.
 */
export function underHeading({ name, unit }: Heading, input: Input, raw: unknown, mark?: DecimalMark): unknown {
  if (!isNumeric(input)) return raw;
  const read = typeof raw === "string" ? parseAmount(name, raw, mark) : undefined;
  const amount = typeof raw === "number" ? raw : read?.amount;
  if (amount === undefined) return raw;
  const written = read?.unit ?? unit;
  const figure = typeof raw === "string" && doubtfulFigure(raw);
  const doubtful = figure && `${figure} ${written ?? ""}`.trim();
  if (doubtful && thousandsOf(input, doubtful) !== undefined) return doubtful;
  return written === undefined || (input.unit && convert(1, written, input.unit) === 1)
    ? amount
    : `${amount} ${written}`;
}
