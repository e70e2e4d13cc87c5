// An edition for the Rules view.

import { describeEdition, type Shown } from "../../../../engine/answers/show/index.ts";
import type { RuleData } from "../../../../engine/interpreter/index.ts";
import { symbolsIn } from "../../../documents/rules-view/html.tsx";
import { programAt } from "./address.ts";
import { readsOf } from "./links.ts";

export interface Links {
  /** The ids of clauses and tables. */
  uses: string[];
  usedBy: string[];
  inputs: { name: string; title: string }[];
}

export interface Browsed {
  shown: Shown;
  /** Tables of other rulebooks that this one reads. */
  borrowed: Shown["tables"];
  links: Map<string, Links>;
  /** The printed symbols of the names in each clause. */
  symbols: Map<string, Map<string, string>>;
}

export function browse(data: RuleData, rules: string): Browsed {
  const program = programAt(data, rules);
  const shown = describeEdition(data.source, program.edition);
  const borrowed = [...program.tables.values()]
    .filter(({ table }) => !program.edition.entries.has(table.id))
    .map(({ table }) => ({ ...table, history: [] }));
  const reads = readsOf(program);
  const linksOf = (id: string): Links => ({
    uses: [...(reads.get(id)?.items ?? [])],
    usedBy: [...reads].filter(([, { items }]) => items.has(id)).map(([reader]) => reader),
    inputs: [...new Map([...(reads.get(id)?.inputs ?? [])].map(({ name, input }) => [name, input.title]))].map(
      ([name, title]) => ({ name, title }),
    ),
  });
  const symbols = shown.clauses.map((clause): [string, Map<string, string>] => {
    const symbolOf = symbolsIn(program, clause);
    const names = new Set(JSON.stringify([clause.values, clause.checks]).match(/[A-Za-z_][\w.]*/g));
    const found = [...names].flatMap((name) => [symbolOf(name) ?? []].flat().map((symbol) => [name, symbol] as const));
    return [clause.id, new Map(found)];
  });
  const links = [...shown.clauses, ...shown.tables, ...borrowed].map(({ id }) => [id, linksOf(id)] as const);
  return { shown, borrowed, links: new Map(links), symbols: new Map(symbols) };
}
