// The lock on a rulebook's published editions, and the corrections that it records.

import type { Problem } from "../../../common/problems.ts";
import type { FiledAmendment } from "./amendments.ts";
import type { Rulebook } from "./rulebook.ts";
import { fields, file, list, named, text } from "./schema-parts.ts";
import type { Source } from "./source.ts";

/** The path of a rulebook's lock. */
export const lockFile = (book: string): string => `editions/published/${book}.yaml`;

export interface Lock {
  records: { date: string; reason: string; changes: string[] }[];
  /** By "base" or "amendment ID", then by part. */
  fingerprints: Record<string, Record<string, string>>;
}

export const LOCK_SCHEMA = file(
  "Published editions",
  {
    records: list(
      "Each time that the lock was written.",
      fields(
        "A publication or a correction.",
        { date: text("The day."), reason: text("Why."), changes: list("What changed.", text("One change.")) },
        ["date", "reason", "changes"],
      ),
    ),
    fingerprints: named("By base or amendment.", named("By part.", text("A fingerprint."), "."), "."),
  },
  ["records", "fingerprints"],
);

/** A rulebook's lock. It is undefined if there is none, or if it cannot be read, which is added to `problems`. */
export function readLock(source: Source, book: string, problems: Problem[]): Lock | undefined {
  return lockFile(book) in source.files ? source.read<Lock>(lockFile(book), LOCK_SCHEMA, problems) : undefined;
}

/** A correction to the rule data of a published edition. Unlike a corrigendum, it is not the publisher's. */
export interface Correction {
  date: string;
  reason: string;
  /** The ids of the clauses and tables that it touched, and the names of any other parts. */
  items: string[];
}

/** An entry under a record's `changes`, as format 1 has it. A first publication has another form. */
const CORRECTED = /^(?<layer>[^:]+): (?!published$)(?:changes to )?(?<item>.+?)(?: changed| added| removed)?$/;

/** The corrections to a rulebook's base and to these amendments, those of its parent first. */
export function correctionsOf(source: Source, rulebook: Rulebook, amendments: readonly FiledAmendment[]): Correction[] {
  const layers = ["base", ...amendments.map(({ id }) => `amendment ${id}`)];
  const own = (readLock(source, rulebook.manifest.id, [])?.records ?? []).flatMap(({ date, reason, changes }) => {
    const items = changes.flatMap((change) => {
      const { layer = "", item = "" } = CORRECTED.exec(change)?.groups ?? {};
      return layers.includes(layer) ? item : [];
    });
    return items.length > 0 ? { date, reason: reason.trim(), items: [...new Set(items)] } : [];
  });
  return [...(rulebook.parent ? correctionsOf(source, rulebook.parent, amendments) : []), ...own];
}
