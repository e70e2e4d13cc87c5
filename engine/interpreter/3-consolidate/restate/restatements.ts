// Finds the values and tables that an amendment restates in another unit, by comparing the rules before and after it.

import type { Scalar, Table } from "../../../common/model.ts";
import type { Path, Place } from "../../../common/problems.ts";
import { ratio, unitOf } from "../../../common/unit.ts";
import { partAt } from "../../2-validate/rules/address.ts";
import type { FiledAmendment } from "../../2-validate/rules/amendments.ts";
import { sameContent, sameHeading } from "../old.ts";
import { type Definitions, type WrittenDefinition, wordsIn } from "./definitions.ts";

/** A unit that changes. */
export interface UnitChange {
  /** The id of the clause or table. */
  id: string;
  /** What changes unit, as messages name it. */
  name: string;
  from: string;
  to: string;
  /** Its path in the clause or table. */
  path: Path;
  /** Set for a value, a check or an entry under `where`. */
  kinds?: readonly string[];
  /** Set for a table: the table before and after, and the position of the key if it is a key that changes. */
  table?: { before: Table; after: Table; key?: number };
  /** No number changes with it, so it only corrects a label. */
  isLabel: boolean;
}

/** A change of unit, and where it is written. */
export interface Restatement extends UnitChange {
  amendment: FiledAmendment;
  place: Place;
  confirmed: boolean;
}

/** The old number divided by the new one. It is 1 if a unit is not declared, and NaN if the two measure different things. */
export const factorBetween = (from?: string, to?: string): number =>
  from && to ? (ratio(unitOf(to), unitOf(from)) ?? Number.NaN) : 1;

/** The names of a table's arguments, in order. */
export const keysOf = ({ row_keys, column_keys, columns, parameters = [] }: Table): string[] => [
  ...row_keys,
  ...(column_keys ?? (columns.length > 1 ? ["column"] : [])),
  ...parameters,
];

/** The unit of one cell. */
export function unitOfCell({ unit, units = {} }: Table, row: Scalar | undefined, column: Scalar): string | undefined {
  const named = [row, column].map(String).find((heading) => Object.hasOwn(units, heading));
  return named === undefined ? unit : units[named];
}

export interface WrittenCell {
  path: Path;
  row: Scalar;
  column: Scalar;
  text: Scalar;
}

/** The cells of a table that hold a number or a formula. */
export const cellsIn = ({ rows, columns }: Table): WrittenCell[] =>
  rows.flatMap(([row = "", ...cells], down) =>
    cells.flatMap((text, along) =>
      typeof text === "number" || String(text).startsWith("=")
        ? { path: ["rows", down, along + 1], row, column: columns[along] ?? "", text }
        : [],
    ),
  );

/** What a cell was in an earlier table. It is found by its headings, or by its position where those were rewritten. */
export function earlierCell(before: Table, after: Table, { path, row, column }: WrittenCell): Scalar | undefined {
  const find = (headings: readonly (Scalar | undefined)[], wanted: Scalar, count: number, position: number): number => {
    const index = headings.findIndex((each) => sameHeading(each, wanted));
    return index < 0 && headings.length === count ? position : index;
  };
  const down = find(
    before.rows.map(([heading]) => heading),
    row,
    after.rows.length,
    Number(path[1]),
  );
  const along = find(before.columns, column, after.columns.length, Number(path[2]) - 1);
  return along < 0 ? undefined : before.rows[down]?.[along + 1];
}

/** Whether a cell has changed as a new unit would change it, rather than by a small correction. */
function followsUnit(was: Scalar | undefined, now: Scalar, factor: number): boolean {
  if (was === undefined || sameContent(was, now)) return false;
  if (typeof was !== "number" || typeof now !== "number" || Number.isNaN(factor)) return true;
  const moved = Math.log(Math.abs(was / now));
  return Math.abs(moved - Math.log(factor)) < Math.abs(moved);
}

function changesInTable(before: Table, after: Table, { vocabulary }: Definitions): UnitChange[] {
  const { id } = after;
  const cells = cellsIn(after).map((cell) => ({ ...cell, was: earlierCell(before, after, cell) }));
  const changes = new Map<string, UnitChange>();
  for (const { row, column, text, was } of cells) {
    const [from = "", to = ""] = [before, after].map((table) => unitOfCell(table, row, column));
    const factor = factorBetween(from, to);
    if (factor === 1) continue;
    const isLabel = (changes.get(`${from} ${to}`)?.isLabel ?? true) && !followsUnit(was, text, factor);
    const path = [after.unit === to && before.unit !== to ? "unit" : "units"];
    changes.set(`${from} ${to}`, { id, name: id, from, to, path, table: { before, after }, isLabel });
  }
  const keys = keysOf(after).flatMap((key, index): UnitChange[] => {
    // A key with no unit of its own has that of the input with its name.
    const input = [...vocabulary.kinds.values()].map(({ inputs }) => inputs.get(key)?.unit).find((unit) => unit);
    const [from = "", to = ""] = [before, after].map(({ units }) => units?.[key] ?? input);
    if (factorBetween(from, to) === 1) return [];
    const headings = ({ rows, columns, row_keys }: Table): unknown =>
      row_keys.includes(key) ? rows.map(([heading]) => heading) : columns;
    const isLabel =
      sameContent(headings(before), headings(after)) &&
      cells.every((cell) => !wordsIn([cell]).includes(key) || sameContent(cell.was, cell.text));
    const table = { before, after, key: index };
    return [{ id, name: `the key ${key} of ${id}`, from, to, path: ["units", key], table, isLabel }];
  });
  return [...changes.values(), ...keys];
}

/** The unit of a definition. A listed value with none is a pure number, which counts where the other has a unit such as %. */
function unitBeside(definition?: WrittenDefinition, other?: WrittenDefinition): string {
  const { clause, path = [], unit, isLocal } = definition ?? {};
  const isListed = path[0] === "values" && !isLocal && !partAt(clause, [...path, "internal"]);
  return unit ?? (isListed && !Number.isNaN(factorBetween("1", other?.unit)) ? "1" : "");
}

/** The units that differ between two states of the rules, and what else the amendment between them rewrites. */
export class Comparison {
  readonly before: Definitions;
  readonly after: Definitions;

  constructor(before: Definitions, after: Definitions) {
    this.before = before;
    this.after = after;
  }

  /** Whether the amendment writes one of a definition's formulas. */
  rewrites(definition: WrittenDefinition): boolean {
    return definition.formulas.some((formula) => formula.isResult && !this.before.has(definition, formula));
  }

  /**
   * Whether some words name a number with no unit that the amendment changes, directly or through others with no unit.
   * The editor may have put a conversion there. A number with a unit cannot hide one.
   */
  readsChangedNumber(words: readonly string[], from: WrittenDefinition, seen = new Set<WrittenDefinition>()): boolean {
    return words.some((word) => {
      const [was, table] = [this.before.tables.get(word), this.after.tables.get(word)];
      if (table) return !table.unit && !table.units && !sameContent(was?.rows, table.rows);
      const read = this.read(word, from);
      if (!read || read.unit || seen.has(read)) return false;
      seen.add(read);
      return this.rewrites(read) || this.readsChangedNumber(wordsIn(read.formulas), read, seen);
    });
  }

  /** Every change of unit, each marked as a label or not. */
  unitChanges(): UnitChange[] {
    const changes = [...this.after.tables.values()].flatMap((table) => {
      const before = this.before.tables.get(table.id);
      return before && before !== table ? changesInTable(before, table, this.after) : [];
    });
    const restated = new Set(changes.flatMap(({ id, isLabel }) => (isLabel ? [] : id)));
    const moved = this.after.all.flatMap((definition) => {
      const earlier = this.before.at(definition.path, definition.kinds);
      const [from, to] = [unitBeside(earlier, definition), unitBeside(definition, earlier)];
      return factorBetween(from, to) === 1 ? [] : { definition, from, to };
    });
    // A value whose own formulas stay is still restated if its numbers come from something that is.
    const isRestated = (definition: WrittenDefinition, seen: Set<WrittenDefinition>): boolean => {
      seen.add(definition);
      const words = wordsIn(definition.formulas.filter(({ isResult }) => isResult));
      if (this.rewrites(definition) || words.some((word) => restated.has(word))) return true;
      if (this.readsChangedNumber(words, definition)) return true;
      return words.some((word) => {
        const read = this.read(word, definition);
        const canPassOn = read && (!read.unit || moved.some((each) => each.definition === read));
        return canPassOn && !seen.has(read) && isRestated(read, seen);
      });
    };
    return [
      ...changes,
      ...moved.map(({ definition, from, to }) => {
        const { clause, name, path, kinds } = definition;
        return { id: clause.id, name, from, to, path, kinds, isLabel: !isRestated(definition, new Set()) };
      }),
    ];
  }

  /** The definition that a word in a formula probably means. A list function can reach the value of any kind. */
  private read(word: string, from: WrittenDefinition): WrittenDefinition | undefined {
    const { after } = this;
    return (
      after.local(word, from) ??
      after.value(word, from.kinds[0] ?? "") ??
      after.at(["values", word], [...after.vocabulary.kinds.keys()])
    );
  }
}
