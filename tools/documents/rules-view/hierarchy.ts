// Arranges clauses and tables as the publication does: under its headings, and each table beside its clause.
import { type Clause, isTable, type Table } from "../../../engine/common/index.ts";
import { byNumber } from "../../../engine/interpreter/index.ts";
import { type Heading, isUnder, type PrintedEdition, positionOf, shortNumber } from "../../publication/index.ts";

/** A heading, a clause, or a clause that is also a heading. */
export interface Division extends Heading {
  clause?: Clause;
  tables: Table[];
  children: Division[];
}

/** The clause beside which a table is printed: the one that it is numbered after, that uses it, or that cites it. */
function homeOf(
  table: Table,
  clauses: readonly Clause[],
  { printables, citations }: PrintedEdition,
): Clause | undefined {
  const numbers = [table.clause, positionOf(table.clause), positionOf(table.clause).replace(/-\d+$/, "")];
  const claim = ({ id, clause, text = "" }: Clause): number =>
    (numbers.includes(clause) ? 4 : 0) +
    (printables.get(id)?.names[table.id]?.table ? 2 : 0) +
    (text.includes(table.clause.split(" ").at(-1) as string) &&
    citations(text, clause).some((each) => each.id === table.id)
      ? 1
      : 0);
  const claims = clauses.map(claim);
  const strongest = Math.max(0, ...claims);
  return strongest > 0 ? clauses[claims.indexOf(strongest)] : undefined;
}

/** The outermost divisions of an edition, and the tables that belong to no clause. Empty headings are left out. */
export function divisionsOf(edition: PrintedEdition): { divisions: Division[]; loose: Table[] } {
  const { headings, printables, order } = edition;
  const items = [...printables.values()].map(({ item }) => item);
  const clauses = items.filter((item): item is Clause => !isTable(item));
  const homes = new Map(items.filter(isTable).map((table) => [table, homeOf(table, clauses, edition)]));
  const tablesOf = (clause?: Clause): Table[] => [...homes].flatMap(([table, home]) => (home === clause ? table : []));
  const ofClauses = clauses.map((clause): Division => {
    const [prefix, number] = [positionOf(clause.clause), shortNumber(clause.clause, headings)];
    const heading = headings.find((each) => each.prefix === clause.clause);
    return { prefix, number, title: clause.title, ...heading, clause, tables: tablesOf(clause), children: [] };
  });
  const ofHeadings = headings
    .filter(
      ({ prefix }) =>
        !clauses.some(({ clause }) => clause === prefix) && ofClauses.some((each) => isUnder(each.prefix, prefix)),
    )
    .map((heading): Division => ({ ...heading, tables: [], children: [] }));
  const compare = byNumber(order);
  const sorted = [...ofHeadings, ...ofClauses].sort((a, b) => compare({ clause: a.prefix }, { clause: b.prefix }));
  const divisions: Division[] = [];
  for (const [index, division] of sorted.entries()) {
    // A figure or a table takes its place by number, but nothing stands under it.
    const parent = sorted
      .slice(0, index)
      .findLast(({ prefix, clause }) => (!clause || clause.clause === prefix) && isUnder(division.prefix, prefix));
    (parent?.children ?? divisions).push(division);
  }
  return { divisions, loose: tablesOf(undefined) };
}
