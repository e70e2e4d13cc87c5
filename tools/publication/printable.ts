// Gathers all that is needed to print one clause or table, as plain data that a page or a JSON reader can use.
import { type Names, namesIn } from "../../engine/answers/show/index.ts";
import { type Clause, isTable, type Table } from "../../engine/common/index.ts";
import type { Program, Source } from "../../engine/interpreter/index.ts";
import { type Digits, digitsIn } from "./digits.ts";
import type { Publication } from "./load.ts";

/** What a reader calls each name, with what the publication file adds. */
export type PrintedNames = Record<
  string,
  Names[string] & {
    /** For a table: what to print for its keys and headings. */
    labels?: Record<string, string>;
    /** For a yes-or-no input or value: the words for yes and for no. */
    condition?: readonly [string, string];
    logic_only?: true;
  }
>;

export interface Printable {
  item: Clause | Table;
  names: PrintedNames;
  digits?: Digits;
  /** The clause's text says where it applies, so its internal conditions need not be printed. */
  limits_in_text?: true;
}

const own = <T>(map: Record<string, T> | undefined, key: string): T | undefined =>
  map && Object.hasOwn(map, key) ? map[key] : undefined;

/** The names that a clause or table uses, as the publication prints them. */
export function printedNames(program: Program, publication: Publication, item: Clause | Table): PrintedNames {
  const names: PrintedNames = namesIn(program, item);
  if (isTable(item)) names[item.id] = { title: item.clause, table: true };
  else for (const name of Object.keys(item.checks ?? {})) names[name] ??= {};
  for (const [name, entry] of Object.entries(names)) {
    const [labels, condition] = [entry.table && own(publication.labels, name), own(publication.conditions, name)];
    const isHidden = publication.logic_only?.includes(name);
    names[name] = {
      ...entry,
      ...(labels && { labels }),
      ...(condition && { condition }),
      ...(isHidden && { logic_only: true }),
    };
  }
  return names;
}

/** A clause or table of a program's edition, ready to print. It shares nothing with the rule data. */
export function printableOf(
  source: Source,
  program: Program,
  publication: Publication,
  item: Clause | Table,
): Printable {
  return structuredClone({
    item: { ...item, examples: undefined },
    names: printedNames(program, publication, item),
    digits: digitsIn(source, program.edition, item),
    limits_in_text: publication.limits_in_text || undefined,
  });
}
