import { type Change, type Clause, isRecord, isTable, type Operation, type Table } from "../../common/model.ts";
import { attempt, didYouMean, Fault, type Path, type Place, type Problem, within } from "../../common/problems.ts";
import type { Entry, FiledAmendment, Rulebook } from "../2-validate/rules/rulebook.ts";
import { ITEM_SCHEMAS } from "../2-validate/rules/schemas.ts";
import { freeze, type Source } from "../2-validate/rules/source.ts";
import { validate } from "../2-validate/rules/validate.ts";
import { changePart, expectOld, isWhole, operationOf } from "./change.ts";

/** One change as it was applied. */
export interface Revision {
  amendment: FiledAmendment;
  change: Change;
  operation: Operation;
  /** The part of the clause or table that changed; empty for the whole. */
  path: Path;
  place: Place;
}

/** A base with amendments applied. Nothing in it is ever changed. */
export interface Edition {
  rulebook: Rulebook;
  amendments: readonly FiledAmendment[];
  /** In the order of their numbers. */
  clauses: readonly Clause[];
  tables: readonly Table[];
  entries: ReadonlyMap<string, Entry>;
  /** By id, deleted clauses and tables included. */
  history: ReadonlyMap<string, readonly Revision[]>;
}

/** Where a part of a clause or table was last written: in its own file, or in an amendment. */
export function placeOf(edition: Edition, id: string, path: Path = []): Place {
  const revision = edition.history
    .get(id)
    ?.findLast(
      (each) =>
        each.path.length > 0 &&
        each.operation !== "delete" &&
        each.path.every((step, i) => String(step) === String(path[i])),
    );
  if (revision) return within(revision.place, "new", ...path.slice(revision.path.length));
  const entry = edition.entries.get(id) ?? edition.rulebook.borrowed.get(id);
  return within(entry?.place ?? { file: "", path: [] }, ...path);
}

/** Orders printed numbers: by their leading word as the manifest lists them, then number by number. */
export function byNumber(order: readonly string[] = []): (a: { clause: string }, b: { clause: string }) => number {
  const keys = new Map<string, string>();
  const key = ({ clause }: { clause: string }): string => {
    const rank = (): number => order.findIndex((word) => clause.startsWith(word)) + 1;
    const known = keys.get(clause) ?? `${rank()} ${clause}`.replace(/\d+/g, (digits) => digits.padStart(6, "0"));
    keys.set(clause, known);
    return known;
  };
  return (a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b));
}

function apply(entries: Map<string, Entry>, rulebook: Rulebook, change: Change, place: Place): Path {
  const { operation, id } = operationOf(change);
  const entry = entries.get(id);
  if (operation === "add" && isWhole(change)) {
    if (entry) throw new Fault("stale-old", `"${id}" is already in the edition. Use "amend", or choose another id.`);
    const written = isRecord(change.new) && {
      item: freeze({ ...change.new, id }) as Clause,
      place: within(place, "new"),
    };
    const added = written || rulebook.staged.get(id);
    if (!added) {
      const mend = didYouMean(id, rulebook.staged.keys()) || ' Write it under "new".';
      throw new Fault("unknown-name", `no file with "base: false" holds "${id}".${mend}`, id);
    }
    entries.set(id, added);
    return [];
  }
  if (!entry)
    throw new Fault(
      "unknown-name",
      `the edition has no clause or table "${id}".${didYouMean(id, entries.keys()) || " Use its id."}`,
      id,
    );
  if (operation === "delete" && isWhole(change)) {
    expectOld(change, entry.item.clause, `the number of ${id}`);
    entries.delete(id);
    return [];
  }
  if (operation === "amend" && isWhole(change))
    throw new Fault("bad-change", 'name the part that changes, with "at" or with "row".');
  const { item, path } =
    operation === "renumber"
      ? changePart(entry.item, { ...change, at: "clause" }, "amend")
      : changePart(entry.item, change, operation);
  entries.set(id, { item, place: entry.place });
  return path;
}

export function consolidate(
  source: Source,
  rulebook: Rulebook,
  amendments: readonly FiledAmendment[],
  problems: Problem[],
): Edition {
  const report = source.reporter(problems);
  const entries = new Map(rulebook.base);
  const history = new Map<string, Revision[]>();
  for (const amendment of amendments) {
    amendment.changes.forEach((change, index) => {
      const place = { file: amendment.file, path: ["changes", index] };
      attempt(report, place, () => {
        const { operation, id } = operationOf(change);
        const before = entries.get(id);
        const path = apply(entries, rulebook, change, place);
        history.set(id, [...(history.get(id) ?? []), { amendment, change, operation, path, place }]);
        const item = entries.get(id)?.item;
        // Later changes of the same amendment may complete this one, so only its last change to an item is judged.
        if (
          !item ||
          amendment.changes
            .slice(index + 1)
            .some((later) => (later.add ?? later.amend ?? later.delete ?? later.renumber) === id)
        )
          return;
        const schema = ITEM_SCHEMAS[isTable(item) ? "table" : "clause"];
        const [violation] = source.remember(`item ${JSON.stringify(item)}`, () => validate(schema, item));
        if (!violation) return;
        if (before && validate(schema, before.item).length === 0) entries.set(id, before);
        else entries.delete(id);
        throw new Fault(violation.code, `${id}, once changed: ${violation.message}`);
      });
    });
  }
  const items = [...entries.values()].map(({ item }) => item).sort(byNumber(rulebook.manifest.order));
  const clauses = items.filter((item): item is Clause => !isTable(item));
  return { rulebook, amendments, clauses, tables: items.filter(isTable), entries, history };
}
