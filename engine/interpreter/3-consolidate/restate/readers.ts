// Works out what each formula, condition, cell and worked example must become when units change.

import { type Clause, type Conditions, isRecord, type Table } from "../../../common/model.ts";
import type { Path } from "../../../common/problems.ts";
import { printTree } from "../../1-read/formula/tree.ts";
import { sameHeading } from "../old.ts";
import { convertFormula, type Factors, tidy } from "./convert.ts";
import { type Definitions, treeOf, type WrittenDefinition, type WrittenFormula, wordsIn } from "./definitions.ts";
import { cellsIn, factorBetween, keysOf, type UnitChange, unitOfCell, type WrittenCell } from "./restatements.ts";

/** A part of a clause or table that was written for an old unit. */
export interface Conversion<Cause> {
  id: string;
  path: Path;
  old: unknown;
  /** Absent if no factor converts it. */
  new?: unknown;
  cause: Cause;
}

/** The one factor of several ways to read a name; NaN if they differ, since one formula must serve them all. */
const agreed = (factors: readonly number[]): number =>
  factors.every((factor) => factor === factors[0]) ? (factors[0] ?? 1) : Number.NaN;

/** Converts parts of the rules that were written for the units before some restatements. */
export class Readers<Cause extends UnitChange> {
  private readonly rules: Definitions;
  private readonly restatements: readonly Cause[];
  /** The restatement that was last found to matter. */
  private cause?: Cause;

  /** `rules` has the definitions that names can mean. */
  constructor(rules: Definitions, restatements: readonly Cause[]) {
    this.rules = rules;
    this.restatements = restatements.filter(({ isLabel }) => !isLabel);
  }

  /**
   * Converts a formula of a clause.
   *
   * @param withResult - whether its result is in the old unit too, where its own definition is restated
   * @param through - for a formula outside the rulebook: the word before the dot in the names that reach the rulebook
   */
  formula(
    definition: WrittenDefinition,
    formula: WrittenFormula,
    withResult: boolean,
    through?: string,
  ): Conversion<Cause>[] {
    const words = wordsIn([formula]);
    const { replaces } = formula;
    const own = withResult && formula.isResult ? this.factorOf(definition) : 1;
    const result = replaces && !through ? this.factors(definition.kinds).name({ kind: "name", name: replaces }) : own;
    const isRead = ({ id, path, table }: Cause): boolean => words.includes(table ? id : String(path.at(-1)));
    const tree = result !== 1 || this.restatements.some(isRead) ? treeOf(formula.text) : undefined;
    if (!tree) return [];
    const converted = convertFormula(
      tree,
      this.factors(definition.kinds, through ? undefined : definition, through),
      result,
    );
    if (converted === tree) return [];
    return this.conversion(definition.clause.id, formula.path, formula.text, converted && printTree(converted));
  }

  /** Converts a cell of a table whose cells or keys are restated. */
  cell(table: Table, cell: WrittenCell): Conversion<Cause>[] {
    const { path, text } = cell;
    const result = this.factorOfCell(table.id, cell);
    if (typeof text === "number") {
      if (result === 1 || text === 0) return [];
      return this.conversion(table.id, path, text, Number.isNaN(result) ? undefined : tidy(text / result));
    }
    const keys = keysOf(table);
    const factors: Factors = {
      name: ({ name }) => this.factorOfKey(table.id, keys.indexOf(name)),
      table: () => undefined,
      inside: () => factors,
    };
    const tree = treeOf(String(text).slice(1));
    const converted = tree && convertFormula(tree, factors, result);
    return converted === tree ? [] : this.conversion(table.id, path, text, converted && `= ${printTree(converted)}`);
  }

  /** Converts the limits under each `applies` of a clause, and the numbers that its worked examples expect. */
  figures(clause: Clause): Conversion<Cause>[] {
    const root = this.rules.vocabulary.root.id;
    const scaled = (part: unknown, path: Path, name: string, kinds: readonly string[]): Conversion<Cause>[] => {
      if (typeof part === "object" && part !== null)
        return Object.entries(part).flatMap(([key, each]) =>
          scaled(each, [...path, Array.isArray(part) ? Number(key) : key], name, kinds),
        );
      const factor = typeof part === "number" && part !== 0 ? this.factors(kinds).name({ kind: "name", name }) : 1;
      if (factor === 1) return [];
      return this.conversion(clause.id, path, part, Number.isNaN(factor) ? undefined : tidy(Number(part) / factor));
    };
    const limits = (conditions: Conditions | undefined, path: Path): Conversion<Cause>[] =>
      Object.entries(isRecord(conditions) ? conditions : {}).flatMap(([name, wanted]) =>
        (name === "any" || name === "all") && Array.isArray(wanted)
          ? wanted.flatMap((each, index) => limits(each as Conditions, [...path, name, index]))
          : scaled(wanted, [...path, name], name, [root]),
      );
    const expected = (clause.examples ?? []).flatMap((example, index) =>
      Object.entries(example.expect ?? {}).flatMap(([name, figure]) => {
        const kinds = [example.for ?? clause.values?.[name]?.for ?? clause.for ?? root].flat();
        const kind = [...kinds, ...this.rules.vocabulary.kinds.keys()].find((each) => this.rules.value(name, each));
        return scaled(figure, ["examples", index, "expect", name], name, kind ? [kind] : []);
      }),
    );
    return [
      ...limits(clause.applies, ["applies"]),
      ...Object.entries(clause.checks ?? {}).flatMap(([name, check]) =>
        limits(check.applies, ["checks", name, "applies"]),
      ),
      ...(clause.outline ?? []).flatMap((entry, index) => limits(entry.applies, ["outline", index, "applies"])),
      ...expected,
    ];
  }

  private conversion(id: string, path: Path, old: unknown, fresh: unknown): Conversion<Cause>[] {
    return this.cause ? [{ id, path, old, new: fresh, cause: this.cause }] : [];
  }

  private factorFrom(restatement: Cause | undefined): number {
    this.cause = restatement ?? this.cause;
    return factorBetween(restatement?.from, restatement?.to);
  }

  private factorOf(definition: WrittenDefinition | undefined): number {
    const isSame = ({ path, kinds }: Cause): boolean =>
      path.join() === definition?.path.join() && !!kinds?.some((kind) => definition.kinds.includes(kind));
    return this.factorFrom(this.restatements.find(isSame));
  }

  private factorOfKey(id: string, key: number): number {
    return this.factorFrom(this.restatements.find((each) => each.id === id && each.table?.key === key));
  }

  private factorOfCell(id: string, { row, column }: WrittenCell): number {
    const covers = ({ table, from, to }: Cause): boolean =>
      table?.after.id === id &&
      table.key === undefined &&
      unitOfCell(table.before, row, column) === from &&
      unitOfCell(table.after, row, column) === to;
    return this.factorFrom(this.restatements.find(covers));
  }

  /** The factors as a formula for these kinds of subject sees them. `definition` gives it its `where`. */
  private factors(kinds: readonly string[], definition?: WrittenDefinition, through?: string): Factors {
    const { vocabulary } = this.rules;
    return {
      name: ({ name, owner }) => {
        if (through && owner !== through) return 1;
        const local = definition && !owner ? this.rules.local(name, definition) : undefined;
        if (local) return this.factorOf(local);
        const ownerFor = (kind: string): string =>
          !owner || through ? kind : (vocabulary.kinds.get(kind)?.inputs.get(owner)?.names ?? owner);
        return agreed(kinds.map((kind) => this.factorOf(this.rules.value(name, ownerFor(kind)))));
      },
      table: ({ name, args }) => {
        const table = through ? undefined : this.rules.tables.get(name);
        if (!table) return undefined;
        const literals = args.flatMap((arg) => (arg.kind === "literal" ? arg.value : []));
        let cells = cellsIn(table);
        for (const side of ["row", "column"] as const) {
          const named = cells.filter((cell) => literals.some((each) => sameHeading(each, cell[side])));
          if (named.length > 0) cells = named;
        }
        return {
          result: agreed(cells.map((cell) => this.factorOfCell(name, cell))),
          keys: args.map((_, index) => this.factorOfKey(name, index)),
        };
      },
      inside: (list) => this.factors([vocabulary.lists.get(list)?.id ?? ""], undefined, through),
    };
  }
}
