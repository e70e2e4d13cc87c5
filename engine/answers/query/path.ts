// Where a name stands in an edition, and what its answer can rest on. None of it depends on the inputs' values.

import { didYouMean, quoted, usageError } from "../../common/problems.ts";
import { remembered } from "../../common/remembered.ts";
import type { Ship } from "../../interpreter/2-validate/ship/read.ts";
import { nameAfter } from "../../interpreter/3-consolidate/rename.ts";
import type { Check, Program, Sheet } from "../../interpreter/4-compile/program.ts";
import type { Narrowing } from "../result/contradictions.ts";
import { fitting, type Given } from "../result/given.ts";
import { reachOfAll, slotsOfCheck } from "../result/reach.ts";

interface Path {
  /** The sheets that have the name, and those of them that are asked. */
  named: readonly Sheet[];
  sheets: readonly Sheet[];
  /** The subject that is asked about is a kind, and no member. */
  isKind: boolean;
  narrowing: Required<Narrowing>;
}

/** The sheets that have a value of this name, or failing that, a check. */
export function sheetsNaming(program: Program, name: string): Sheet[] {
  const sheets = [...program.sheets.values()];
  const found = [sheets.filter(({ values }) => values.has(name)), sheets.filter(({ checks }) => checks.has(name))].find(
    (each) => each.length > 0,
  );
  if (found) return found;
  const known = sheets.flatMap(({ values, checks }) => [...values.keys(), ...checks.keys()]);
  const { id } = program.edition.rulebook.manifest;
  const listed = ` "icerules show ${id}" lists the clauses and their values.`;
  const isInput = sheets.some(({ inputs }) => inputs.has(name));
  const renamed = nameAfter(program.edition.renames, name);
  const mend =
    renamed !== name
      ? ` An amendment renamed it "${renamed}".`
      : isInput
        ? ` That is an input.${listed}`
        : didYouMean(name, known) || listed;
  throw usageError("unknown-name", `This edition of ${id} has no value or check ${quoted(name)}.${mend}`);
}

/** By name: its sheets, and the narrowing for each choice among them. */
const namesOf = remembered(
  (_: Program["sheets"]) => new Map<string, { named: Sheet[]; narrowings: Map<string, Path["narrowing"]> }>(),
);

export function pathTo(program: Program, name: string, given: Given, subject?: string, ship?: Ship): Path {
  const names = namesOf(program.sheets);
  const known = names.get(name) ?? { named: sheetsNaming(program, name), narrowings: new Map() };
  names.set(name, known);
  const { named, narrowings } = known;
  const ofKind = named.filter(({ kind }) => kind.id === subject);
  const owning = named.filter(({ kind }) => ship?.lists[kind.list]?.some(({ id }) => id === subject));
  const sheets = fitting(program, ofKind.length > 0 ? ofKind : owning.length > 0 ? owning : named, given);
  const key = sheets.reduce((ids, { kind }) => (ids ? `${ids} ${kind.id}` : kind.id), "");
  let narrowing = narrowings.get(key);
  if (!narrowing) {
    const asked = sheets.flatMap(({ values, checks }) => values.get(name) ?? slotsOfCheck(checks.get(name) as Check));
    narrowing = { reads: reachOfAll(asked), kinds: sheets.map(({ kind }) => kind) };
    narrowings.set(key, narrowing);
  }
  return { named, sheets, isKind: ofKind.length > 0, narrowing };
}
