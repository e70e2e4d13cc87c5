// Finds where a name is defined in an edition, and which inputs its answer can depend on. The inputs' values play no
// part.

import { memoize } from "../../common/memoize.ts";
import { didYouMean, quoted, usageError } from "../../common/problems.ts";
import type { Ship } from "../../interpreter/2-validate/ship/read.ts";
import { nameAfter } from "../../interpreter/3-consolidate/rename.ts";
import type { Check, Program, Scope } from "../../interpreter/4-compile/program.ts";
import type { Narrowing } from "../result/contradictions.ts";
import { fitting, type Given } from "../result/given.ts";
import { reachOfAll, variablesOfCheck } from "../result/reach.ts";

interface Path {
  /** The scopes that have the name, and those of them that are asked about. */
  named: readonly Scope[];
  scopes: readonly Scope[];
  /** The subject that is asked about is a kind, and not one member. */
  isKind: boolean;
  narrowing: Required<Narrowing>;
}

/**
 * Returns the scopes that have a value of this name, or else a check. Throws an error with advice if there are none.
 */
export function scopesNaming(program: Program, name: string): Scope[] {
  const scopes = [...program.scopes.values()];
  const found = [scopes.filter(({ values }) => values.has(name)), scopes.filter(({ checks }) => checks.has(name))].find(
    (each) => each.length > 0,
  );
  if (found) return found;
  const known = scopes.flatMap(({ values, checks }) => [...values.keys(), ...checks.keys()]);
  const { id } = program.edition.rulebook.manifest;
  const listed = ` "icerules show ${id}" lists the clauses and their values.`;
  const isInput = scopes.some(({ inputs }) => inputs.has(name));
  const renamed = nameAfter(program.edition.renames, name);
  const mend =
    renamed !== name
      ? ` An amendment renamed it "${renamed}".`
      : isInput
        ? ` That is an input.${listed}`
        : didYouMean(name, known) || listed;
  throw usageError("unknown-name", `This edition of ${id} has no value or check ${quoted(name)}.${mend}`);
}

/** A cache by name: its scopes, and the narrowing for each choice among those scopes. */
const namesOf = memoize(
  (_: Program["scopes"]) => new Map<string, { named: Scope[]; narrowings: Map<string, Path["narrowing"]> }>(),
);

/**
 * Takes a name, the given inputs and the subject that is asked about. Returns the scopes in which to evaluate the
 * name.
 */
export function pathTo(program: Program, name: string, given: Given, subject?: string, ship?: Ship): Path {
  const names = namesOf(program.scopes);
  const known = names.get(name) ?? { named: scopesNaming(program, name), narrowings: new Map() };
  names.set(name, known);
  const { named, narrowings } = known;
  const ofKind = named.filter(({ kind }) => kind.id === subject);
  const owning = named.filter(({ kind }) => ship?.lists[kind.list]?.some(({ id }) => id === subject));
  const scopes = fitting(program, ofKind.length > 0 ? ofKind : owning.length > 0 ? owning : named, given);
  const key = scopes.reduce((ids, { kind }) => (ids ? `${ids} ${kind.id}` : kind.id), "");
  let narrowing = narrowings.get(key);
  if (!narrowing) {
    const asked = scopes.flatMap(
      ({ values, checks }) => values.get(name) ?? variablesOfCheck(checks.get(name) as Check),
    );
    narrowing = { reads: reachOfAll(asked), kinds: scopes.map(({ kind }) => kind) };
    narrowings.set(key, narrowing);
  }
  return { named, scopes, isKind: ofKind.length > 0, narrowing };
}
