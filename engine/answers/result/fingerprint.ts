// Fingerprints say whether two results came from the same rules and the same ship.
import type { Ship } from "../../interpreter/2-validate/ship/read.ts";
import type { Edition } from "../../interpreter/3-consolidate/consolidate.ts";
import { fingerprint } from "../../interpreter/3-consolidate/fingerprint.ts";
import type { Program } from "../../interpreter/4-compile/program.ts";

/**
 * Returns a hash of the clauses and tables of an edition, borrowed ones included. Worked examples change no result, so
 * they are left out.
 */
export function editionFingerprint({ entries, rulebook }: Edition): string {
  const items = [...rulebook.borrowed, ...entries].map(([id, { item }]) => [id, { ...item, examples: undefined }]);
  return fingerprint(Object.fromEntries(items));
}

/** Returns a hash of a program's edition and of the defaults that it reads, because those change results too. */
export function programFingerprint({ edition, used }: Program): string {
  const defaults = [...used].map(({ kind, name, input }) => [`${kind.id} ${name}`, input.default]);
  return fingerprint([editionFingerprint(edition), Object.fromEntries(defaults)]);
}

/**
 * Returns a hash of a ship as it was read. Comments, the units that were typed, and where a list is kept do not change
 * it.
 */
export function shipFingerprint({ name, inputs, lists, obligations, acknowledged, earlyAdoption }: Ship): string {
  return fingerprint({
    name,
    inputs,
    lists,
    obligations: Object.fromEntries(obligations),
    acknowledged,
    earlyAdoption: earlyAdoption.toSorted(),
  });
}
