// A consolidated edition with all that its document needs: cover, headings, cross-references and printed digits.
import { citationsIn, type Shown } from "../../engine/answers/show/index.ts";
import type { Program, Source } from "../../engine/interpreter/index.ts";
import { type Heading, headingsOf, loadPublication, type Publication } from "./load.ts";
import { type Printable, printableOf } from "./printable.ts";

export interface PrintedEdition {
  shown: Shown;
  publication: Publication;
  headings: Heading[];
  /** What the rulebook says about how much of its publication is included. */
  notes: readonly string[];
  /** The order of the words that begin clause numbers. */
  order?: readonly string[];
  /** Each clause and table of `shown`, by id. */
  printables: ReadonlyMap<string, Printable>;
  /** The clauses and tables that a text cites. `from` is the number of the clause that has the text. */
  citations(text: string, from: string): { start: number; end: number; id: string }[];
}

/** Adds to the description of a program's edition what is needed to print it. */
export function printedEdition(source: Source, program: Program, shown: Shown): PrintedEdition {
  const { edition } = program;
  const publication = loadPublication(source, edition.rulebook);
  const wanted = new Set([...shown.clauses, ...shown.tables].map(({ id }) => id));
  const items = [...edition.clauses, ...edition.tables].filter(({ id }) => wanted.has(id));
  return {
    shown,
    publication,
    headings: headingsOf(publication, edition),
    notes: edition.rulebook.manifest.notes ?? [],
    order: edition.rulebook.manifest.order,
    printables: new Map(items.map((item) => [item.id, printableOf(source, program, publication, item)])),
    citations: (text, from) => citationsIn(edition, text, from),
  };
}
