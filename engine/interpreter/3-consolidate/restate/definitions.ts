// The formulas of an edition as they are written, grouped by the value, check or `where` entry that they define.

import { groupBy } from "../../../common/groups.ts";
import { type Clause, type Formula, isRecord, isTable, type Kinds, SENSES, type Table } from "../../../common/model.ts";
import { Fault, type Path } from "../../../common/problems.ts";
import { parseFormula } from "../../1-read/formula/parse.ts";
import type { Tree } from "../../1-read/formula/tree.ts";
import type { Entry } from "../../2-validate/rules/rulebook.ts";
import type { Vocabulary } from "../../2-validate/rules/vocabulary.ts";
import { sameContent } from "../old.ts";

export interface WrittenFormula {
  /** Its path in the clause. */
  path: Path;
  text: Formula;
  /** False for a condition, which has no unit. */
  isResult: boolean;
  /** In a load case: the name of the value or input that it replaces, whose unit it has. */
  replaces?: string;
}

/** A value, a check, a derived input, or an entry under the `where` of one of those. */
export interface WrittenDefinition {
  clause: Clause;
  /** Its path in the clause, such as ["values", "force", "where", "k"]. The first two steps lead to its owner. */
  path: Path;
  name: string;
  isLocal: boolean;
  /** The ids of the kinds of subject that have it. */
  kinds: string[];
  unit?: string;
  formulas: WrittenFormula[];
}

const RESULTS = ["formula", "actual", "required", ...Object.keys(SENSES)];
const CONDITIONS = ["when", "holds", "cites"];

function formulasIn(rule: unknown, path: Path): WrittenFormula[] {
  if (!isRecord(rule)) return [{ path, text: rule as Formula, isResult: true }];
  return Object.entries(rule).flatMap(([field, part]): WrittenFormula[] | WrittenFormula => {
    if (field === "cases" && Array.isArray(part))
      return part.flatMap((each, index) => formulasIn(each, [...path, field, index]));
    if (field === "load_case") return formulasIn(part, [...path, field]);
    if (field === "overrides")
      return Object.entries(isRecord(part) ? part : {}).map(
        ([name, text]): WrittenFormula => ({
          path: [...path, field, name],
          text: text as Formula,
          isResult: false,
          replaces: name,
        }),
      );
    const isResult = RESULTS.includes(field);
    return isResult || CONDITIONS.includes(field) ? { path: [...path, field], text: part as Formula, isResult } : [];
  });
}

/** The definitions of a clause. A value or check with no `for` belongs to the kind `root`. */
export function definitionsIn(clause: Clause, root: string): WrittenDefinition[] {
  return (["values", "checks", "derives"] as const).flatMap((group) =>
    Object.entries<{ for?: Kinds; where?: object }>(clause[group] ?? {}).flatMap(([name, rule]) => {
      const kinds = [rule?.for ?? clause.for ?? root].flat();
      const define = (written: unknown, path: Path): WrittenDefinition => ({
        clause,
        path,
        name: String(path.at(-1)),
        isLocal: path.length > 2,
        kinds,
        unit: isRecord(written) && written.unit ? String(written.unit) : undefined,
        formulas: formulasIn(written, path),
      });
      const locals = Object.entries(rule?.where ?? {});
      return [
        define(rule, [group, name]),
        ...locals.map(([local, each]) => define(each, [group, name, "where", local])),
      ];
    }),
  );
}

/** The tree of a formula, or nothing if it cannot be read. Compiling reports that. */
export function treeOf(text: Formula): Tree | undefined {
  try {
    return parseFormula(text);
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

/** Every word of some formulas, among them the names of all that they read. */
export const wordsIn = (formulas: readonly { text: Formula }[]): string[] =>
  formulas.flatMap(({ text }) => String(text).match(/[A-Za-z_]\w*/g) ?? []);

/** Finds the definitions and tables of one state of the rules by name. */
export class Definitions {
  readonly all: WrittenDefinition[];
  readonly clauses: Map<string, Clause>;
  readonly tables: Map<string, Table>;
  readonly vocabulary: Vocabulary;
  private readonly byPath: Map<string, WrittenDefinition[]>;

  constructor(entries: Iterable<Entry>, vocabulary: Vocabulary) {
    const items = [...entries].map(({ item }) => item);
    this.vocabulary = vocabulary;
    this.tables = new Map(items.filter(isTable).map((table) => [table.id, table]));
    this.clauses = new Map(items.flatMap((item) => (isTable(item) ? [] : [[item.id, item]])));
    this.all = [...this.clauses.values()].flatMap((clause) => definitionsIn(clause, vocabulary.root.id));
    this.byPath = groupBy(this.all, ({ path }) => path.join("/"));
  }

  /** The definition at a path, in whichever clause, that one of these kinds has. */
  at(path: Path, kinds: readonly string[]): WrittenDefinition | undefined {
    return this.byPath.get(path.join("/"))?.find((each) => each.kinds.some((kind) => kinds.includes(kind)));
  }

  /** The value that a name means to a kind of subject. Nothing if it means an input. */
  value(name: string, kind: string): WrittenDefinition | undefined {
    const own = this.at(["values", name], [kind]);
    if (own || this.vocabulary.kinds.get(kind)?.inputs.has(name)) return own;
    return this.at(["values", name], [this.vocabulary.root.id]);
  }

  /** The entry of that name under the `where` that a definition can see. */
  local(name: string, { path, kinds }: WrittenDefinition): WrittenDefinition | undefined {
    return this.at([...path.slice(0, 2), "where", name], kinds);
  }

  /** Whether this state has the same formula in the same definition. The formula may be in another case of it. */
  has({ path, kinds }: WrittenDefinition, { text, isResult }: WrittenFormula): boolean {
    const formulas = this.at(path, kinds)?.formulas ?? [];
    return formulas.some((each) => each.isResult === isResult && sameContent(String(each.text), String(text)));
  }
}
