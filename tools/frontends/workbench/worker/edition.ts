// An edition for the Rules view.

import { describeEdition, type Names, namesIn, type Shown } from "../../../../engine/answers/show/index.ts";
import type { RuleData } from "../../../../engine/interpreter/index.ts";
import { programAt } from "./address.ts";
import { dependenciesOf } from "./dependencies.ts";

export interface Links {
  /** The ids of clauses and tables. */
  uses: string[];
  usedBy: string[];
  inputs: { name: string; title: string }[];
}

export interface EditionView {
  shown: Shown;
  /** Tables of other rulebooks that this one reads. */
  borrowed: Shown["tables"];
  links: Map<string, Links>;
  /** What a reader calls the names in each clause and table. */
  names: Map<string, Names>;
}

/** Takes an edition as a link names it. Returns its clauses and tables, with the links between them. */
export function viewEdition(data: RuleData, rules: string): EditionView {
  const program = programAt(data, rules);
  const shown = describeEdition(data.source, program.edition);
  const borrowed = [...program.tables.values()]
    .filter(({ table }) => !program.edition.entries.has(table.id))
    .map(({ table }) => ({ ...table, history: [] }));
  const reads = dependenciesOf(program);
  const linksOf = (id: string): Links => ({
    uses: [...(reads.get(id)?.items ?? [])],
    usedBy: [...reads].filter(([, { items }]) => items.has(id)).map(([reader]) => reader),
    inputs: [...new Map([...(reads.get(id)?.inputs ?? [])].map(({ name, input }) => [name, input.title]))].map(
      ([name, title]) => ({ name, title }),
    ),
  });
  const items = [...shown.clauses, ...shown.tables, ...borrowed];
  const links = new Map(items.map(({ id }) => [id, linksOf(id)]));
  return { shown, borrowed, links, names: new Map(items.map((item) => [item.id, namesIn(program, item)])) };
}
