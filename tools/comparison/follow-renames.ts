// The first of two editions under the second's names, so that following a rename is no change, and the cause of none.

import type { Result } from "../../engine/answers/result/index.ts";
import { type Clause, isTable } from "../../engine/common/index.ts";
import type { Edition, Program, RuleData } from "../../engine/interpreter/index.ts";
import { following, nameAfter, onDay, type Rename } from "../../engine/interpreter/index.ts";
import type { Both } from "./causes.ts";
import { renamesBetween } from "./renames.ts";

function renamedEdition(edition: Edition, renames: readonly Rename[]): Edition {
  const entries = renames.reduce((now, rename) => new Map(following(now, rename)), edition.entries);
  const clauses = edition.clauses
    .map(({ id }) => entries.get(id)?.item)
    .filter((item): item is Clause => !!item && !isTable(item));
  return { ...edition, entries, clauses, renames: [...edition.renames, ...renames] };
}

/** The two programs with the first rewritten to the names of the second, and the renames between them. */
export function followRenames(
  data: RuleData,
  [before, after]: Both<Program>,
): { programs: Both<Program>; renames: Rename[] } {
  const [first, second] = [before.edition, after.edition];
  const declared = (old: string, fresh: string): boolean =>
    nameAfter(second.renames, old) === fresh || nameAfter(first.renames, fresh) === old;
  const renames = renamesBetween(first.clauses, second.clauses, data.vocabulary, declared);
  if (renames.length === 0) return { programs: [before, after], renames };
  const program = data.program(renamedEdition(first, renames));
  return { programs: [before.asOf ? onDay(program, before.asOf) : program, after], renames };
}

/** A result of the first edition, with its values under their new names. */
export function underNewNames(result: Result, renames: readonly Rename[]): Result {
  const named = <T extends { name: string }>(row: T): T => ({ ...row, name: nameAfter(renames, row.name) });
  return renames.length === 0
    ? result
    : { ...result, values: result.values.map(named), unresolved: result.unresolved.map(named) };
}
