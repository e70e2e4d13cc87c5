// The lines in which a clause is printed and compared, and how it is to be read.
import type { PrintedNames } from "../../publication/index.ts";
import type { Text } from "../render/document.ts";
import { prose } from "./phrases.ts";

export interface Line {
  /** The field that it comes from, as an amendment's `at` starts: "text", "values/bow_force". */
  owner: string;
  /**
   * A `heading` names a value or a check. A `symbol` line says what a symbol means. A `remark` belongs to the
   * transcription, and is no part of the rule.
   */
  role: "heading" | "rule" | "symbol" | "remark";
  depth: number;
  text: Text;
  /** The number or letter of a paragraph. */
  label?: string;
  /** For a line under "where": the symbol or the words that it defines. */
  defines?: string;
}

export type Part = Omit<Line, "owner">;

export interface Reading {
  names: PrintedNames;
  /** Shows the logic: each value's name beside its title, or also the formulas as the data has them. */
  written?: "names" | "formulas";
  /** Leaves out the values that are only the program's logic. */
  abridged?: boolean;
  /** The clause's text says where it applies, so abridging also leaves out internal conditions. */
  limits_in_text?: boolean;
  /** Leaves out the cases that give no number, although the reading is not abridged. */
  withoutLimits?: boolean;
  /** Makes links of the cross-references in a text. `plain` sets the parts between them. */
  link?: (text: string, plain: (part: string) => Text) => Text;
  /** A reference to the clause or table that defines a name, unless that is the clause being printed. */
  reference?: (name: string) => Text | undefined;
}

/** A line of the rule itself. */
export const ruleLine = (depth: number, ...text: Text[]): Part => ({ role: "rule", depth, text });

/** A line of the transcription. */
export const remarkLine = (depth: number, ...text: Text[]): Part => ({ role: "remark", depth, text });

/** One line for some content, or none if the content is undefined. */
export const lineFor = <T>(content: T | undefined, part: (content: T) => Part): Part[] =>
  content === undefined ? [] : [part(content)];

/** Prose of the rule data, with its symbols typeset and its cross-references linked. */
export function words(text: string, { names, written, link }: Reading): Text {
  const tidy = text.replace(/\s+/g, " ").trim();
  // `prose` trims, so the spaces beside a link are put back.
  const plain = (part: string): Text => [
    /^ /.test(part) && " ",
    prose(part, written ? undefined : names),
    /\S $/.test(part) && " ",
  ];
  return link ? link(tidy, plain) : plain(tidy);
}

/** The same as `words`, ending in a full stop. */
export const sentence = (text: string, reading: Reading): Text =>
  words(text.trim().replace(/(?<![.?])$/, "."), reading);
