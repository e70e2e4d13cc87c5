// What a reader calls each name that a clause or table uses.
import type { Clause, Scalar, Table } from "../../common/model.ts";
import { type Program, variableNamed } from "../../interpreter/4-compile/program.ts";

interface Named {
  /** The title of a table is its number. */
  title?: string;
  symbol?: string;
  unit?: string;
  /** For a value or a table: the id and the number of the clause or table that defines it. */
  defined?: { id: string; clause: string };
  internal?: true;
  table?: true;
  /** The heading of a table's only column. */
  column?: Scalar;
}

/** By the name of a value, input, list or table, and by "for KIND" for a kind of subject. */
export type Names = Record<string, Named>;

const PROSE = ["title", "text", "manual", "reason", "note", "errata", "outline"];
const NOT_PRINTED = ["id", "examples", "history"];

/**
 * The title, symbol and unit of each name in a clause or table. A name is looked up among the item's own kinds of
 * subject, then the ship's, then the members of other lists.
 */
export function namesIn(program: Program, item: Omit<Clause, "treatment"> | Table): Names {
  const clause = "rows" in item ? undefined : item;
  const rules = [...Object.values(clause?.values ?? {}), ...Object.values(clause?.checks ?? {})];
  const kinds = [clause, ...rules].flatMap((each) => each?.for ?? []);
  const all = [...program.scopes.values()];
  const scopes = [...kinds.flatMap((kind) => program.scopes.get(kind) ?? []), ...all];
  const named = (name: string): Named | undefined => {
    const variable = scopes.map((scope) => variableNamed(scope, name)).find((each) => each);
    const { title, symbol, unit } = (variable?.is === "input" ? variable.input : variable) ?? {};
    if (variable?.is === "input") return { title, symbol, unit };
    if (variable) {
      const { id, clause: number } = variable.clause;
      return { title, symbol, unit, defined: { id, clause: number }, internal: !variable.listed || undefined };
    }
    const [table, list] = [program.tables.get(name)?.table, all.find(({ kind }) => kind.list === name)?.kind];
    if (!table) return list && { title: list.title };
    const column = table.columns.length === 1 ? table.columns[0] : undefined;
    return { title: table.clause, table: true, defined: { id: table.id, clause: table.clause }, column };
  };
  const found = (pattern: RegExp, skipped: string[]): string[] =>
    JSON.stringify(item, (key, content) => (skipped.includes(key) ? undefined : content))
      .replaceAll("\\n", " ")
      .match(pattern) ?? [];
  // In prose, only an underscore tells a name from a word.
  const words = new Set([...found(/[A-Za-z_]\w*/g, [...PROSE, ...NOT_PRINTED]), ...found(/[a-z]+_\w+/g, NOT_PRINTED)]);
  return Object.fromEntries([
    ...[...words].map((name) => [name, named(name)]).filter(([, known]) => known),
    ...all.filter(({ kind }) => kinds.includes(kind.id)).map(({ kind }) => [`for ${kind.id}`, { title: kind.title }]),
  ]);
}
