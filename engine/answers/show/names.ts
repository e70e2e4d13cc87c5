// What a reader calls each name that a clause or table uses.
import type { Clause, Table } from "../../common/model.ts";
import { type Program, variableNamed } from "../../interpreter/4-compile/program.ts";

/** By the name of a value, input, list or table, and by "for KIND" for a kind of subject. A table's title is its number. */
export type Names = Record<string, { title?: string; symbol?: string; unit?: string; table?: true }>;

const PROSE = ["title", "text", "manual", "reason", "note", "errata", "outline"];
const APART = ["id", "examples", "history"];

/** A name is looked up among the item's own kinds of subject, then the ship's, then the members of other lists. */
export function namesIn(program: Program, item: Omit<Clause, "treatment"> | Table): Names {
  const clause = "rows" in item ? undefined : item;
  const rules = [...Object.values(clause?.values ?? {}), ...Object.values(clause?.checks ?? {})];
  const kinds = [clause, ...rules].flatMap((each) => each?.for ?? []);
  const all = [...program.scopes.values()];
  const scopes = [...kinds.flatMap((kind) => program.scopes.get(kind) ?? []), ...all];
  const named = (name: string): Names[string] | undefined => {
    const variable = scopes.map((scope) => variableNamed(scope, name)).find((each) => each);
    const { title, symbol, unit } = (variable?.is === "input" ? variable.input : variable) ?? {};
    if (variable) return { title, symbol, unit };
    const [table, list] = [program.tables.get(name)?.table, all.find(({ kind }) => kind.list === name)?.kind];
    return table ? { title: table.clause, table: true } : list && { title: list.title };
  };
  const found = (pattern: RegExp, skipped: string[]): string[] =>
    JSON.stringify(item, (key, content) => (skipped.includes(key) ? undefined : content))
      .replaceAll("\\n", " ")
      .match(pattern) ?? [];
  // In prose, only an underscore tells a name from a word.
  const words = new Set([...found(/[A-Za-z_]\w*/g, [...PROSE, ...APART]), ...found(/[a-z]+_\w+/g, APART)]);
  return Object.fromEntries([
    ...[...words].map((name) => [name, named(name)]).filter(([, known]) => known),
    ...all.filter(({ kind }) => kinds.includes(kind.id)).map(({ kind }) => [`for ${kind.id}`, { title: kind.title }]),
  ]);
}
