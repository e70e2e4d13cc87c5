// Finds where prose cites a clause or table, whether the editor wrote its id or typed its number.

import type { Manifest } from "../../common/model.ts";
import { parseUnit } from "../../common/unit.ts";
import type { Citation } from "../../interpreter/3-consolidate/citations.ts";
import type { Edition } from "../../interpreter/3-consolidate/consolidate.ts";

/** Where a number stands in a text. It is not `certain` if the words around it do not say that it is cited. */
type Span = Omit<Citation, "id"> & { certain: boolean };

/** "Sec 2, Tab 19" is "Tab 19" to the clauses of "Sec 2". */
function split(number: string): [division: string, short: string] {
  const comma = number.lastIndexOf(", ");
  return [number.slice(0, Math.max(comma, 0)), number.slice(comma < 0 ? 0 : comma + 2)];
}

/** Matches "Tab 19", and "Tabs 18 and 19", but not "Tab 19.1" or "Tab 190". */
function patternOf(short: string): RegExp {
  const escaped = short.replace(/[^\w ]/g, "\\$&");
  const listed = escaped.replace(/^(\p{L}+) /u, "$1(?:s (?:\\d[\\w.-]*(?:,| and| or| to) )+| )");
  return new RegExp(`(?<![\\w.-])${listed.replaceAll(" ", "\\s+")}(?!\\w|[.-]\\d)`, "g");
}

/** Whether the words around a number show that it belongs to another publication or division. */
function isForeign(lead: string, after: string, { title, publication }: Manifest): boolean {
  const [, source] = /\b([A-Z]{2,}\w*),? $/.exec(lead) ?? /^ of (?:the )?([A-Z].\S* ?\d*)/.exec(after) ?? [];
  if (source) return !`${title} ${publication}`.includes(source.replace(/\W+$/, ""));
  return /\b(?!Tab|Fig)[A-Z][a-z]+ [\dA-Z]+, $/.test(lead);
}

/** A number such as "3.5" is more often a factor than a clause, so the words around it must say that it is cited. */
function readsAsCitation(short: string, before: string, after: string): boolean {
  if (!/^\d+(\.\d+)?$/.test(short)) return true;
  if (
    /\b(see|see also|clauses?|paragraphs?|sections?|chapters?|(compl(y|ies|ying)|accordance) with|according to) $/i.test(
      before,
    )
  )
    return true;
  const endsPhrase = /^([.,;:)]|$| (and|or|is|are|applies|apply|for|when|where|if|unless|above|below)\b)/.test(after);
  const lead = /(\b(in|under|of|by|per|meets?|satisf(y|ies))|\() ?$/i.test(before);
  return (lead && endsPhrase) || /^ (applies|requires|gives|defines|states)\b/.test(after);
}

/** Whether a number is a whole one, or has a unit, a comparison or arithmetic beside it. */
function readsAsQuantity(short: string, before: string, after: string): boolean {
  const [, next = ""] = /^ ?([^\s.,;:)]*)/.exec(after) ?? [];
  if (!short.includes(".") || /^(times|[×*/+=<>≤≥])/.test(next) || (next !== "in" && next !== "-" && parseUnit(next)))
    return true;
  return /(\b(than|least|most|is|be|exceeds?|(factor|ratio|coefficient)( of)?)|[×*/+=<>≤≥]) ?$/i.test(before);
}

/**
 * Finds where a text cites a printed number. It goes by the words around the number, so it can be wrong.
 *
 * @param number - the number as its clause or table has it, such as "Sec 2, 4.4.1"
 * @param from - the number of the clause or table that has the text
 * @returns the positions of the citations in the text
 */
export function typedCitations(text: string, number: string, from: string, manifest: Manifest): Span[] {
  const [division, short] = split(number);
  const figures = short.split(" ").at(-1) as string;
  if (!text.includes(figures)) return [];
  const plain = (part: string): string => part.replace(/\s+/g, " ").replace(/[[\]]/g, "");
  const isNear = division === "" ? !/^\p{L}+ \w+, /u.test(from) : from.startsWith(`${division}, `);
  return [...text.matchAll(patternOf(short))].flatMap(({ index, 0: match }) => {
    const end = index + match.length;
    const [before, after] = [plain(text.slice(0, index)), plain(text.slice(end))];
    const leads = division !== "" && before.endsWith(`${division}, `);
    const trails = division !== "" && after.startsWith(` of ${division}`);
    if (isForeign(leads ? before.slice(0, -division.length - 2) : before, trails ? "" : after, manifest)) return [];
    if (/\b(Tab|Fig|Formula)\w*\.? \(?$/i.test(before) && /^\d/.test(short)) return [];
    const certain = leads || trails || (isNear && readsAsCitation(short, before, after));
    if (!certain && (!isNear || readsAsQuantity(short, before, after))) return [];
    return { start: plain(match) === short ? index : end - figures.length, end, certain };
  });
}

/**
 * Finds the citations in a printed text, so that a renderer can link them.
 *
 * @param text - a piece of prose as `edition.clauses` or `edition.tables` has it
 * @param from - the number of the clause or table that has the text
 * @returns citations that do not overlap, in the order of the text
 */
export function citationsIn(edition: Edition, text: string, from: string): Citation[] {
  const citations = [...(edition.citations.get(text) ?? [])];
  for (const { id, clause } of [...edition.tables, ...edition.clauses])
    for (const { certain, ...span } of typedCitations(text, clause, from, edition.rulebook.manifest))
      if (certain && !citations.some(({ start, end }) => start < span.end && span.start < end))
        citations.push({ ...span, id });
  return citations.sort((a, b) => a.start - b.start);
}
