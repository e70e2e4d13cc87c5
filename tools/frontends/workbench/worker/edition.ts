// An edition for the Rules view.

import { describeEdition, type Shown } from "../../../../engine/answers/show/index.ts";
import { type RuleData, targetOf } from "../../../../engine/interpreter/index.ts";
import { loadPublication, type Printable, printableOf } from "../../../publication/index.ts";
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
  /** Each clause and table, with the symbols and digits that it is printed with. */
  printed: Map<string, Printable>;
  /** For each clause and table, the amendments that change it. Those after this edition are included. */
  amendedBy: Map<string, { id: string; title: string; effective?: string }[]>;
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
  const { rulebook, entries } = program.edition;
  const publication = loadPublication(data.source, rulebook);
  const written = [...program.edition.clauses, ...program.edition.tables, ...borrowed];
  const printed = new Map(written.map((item) => [item.id, printableOf(data.source, program, publication, item)]));
  const amendmentsOf = (id: string) =>
    rulebook.amendments
      .filter(
        (each) =>
          each.changes.some((change) => targetOf(change) === id) ||
          program.edition.history.get(id)?.some(({ amendment }) => amendment === each),
      )
      .map(({ id, title, effective }) => ({ id, title, effective }));
  const ids = [...entries.keys(), ...shown.deleted.map(({ id }) => id)];
  return { shown, borrowed, links, printed, amendedBy: new Map(ids.map((id) => [id, amendmentsOf(id)])) };
}
