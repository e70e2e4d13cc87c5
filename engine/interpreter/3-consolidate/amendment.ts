// One amendment, applied to an edition in the making.

import { type Change, type Clause, isTable, type Operation, type Table } from "../../common/model.ts";
import { attempt, Fault, type Path, type Place, type Report } from "../../common/problems.ts";
import { type FiledAmendment, issuerOf, isValidatedAtBuild } from "../2-validate/rules/amendments.ts";
import { overlap, restsOn, targetOf } from "../2-validate/rules/order.ts";
import type { Entry, Rulebook } from "../2-validate/rules/rulebook.ts";
import { ITEM_SCHEMAS } from "../2-validate/rules/schemas.ts";
import type { Source } from "../2-validate/rules/source.ts";
import { loadVocabulary } from "../2-validate/rules/vocabulary.ts";
import { apply, renameIn } from "./apply.ts";
import { operationOf } from "./change.ts";
import { formerEntry } from "./former.ts";
import { misplaced } from "./grid.ts";
import type { Rename } from "./rename.ts";
import { runFrom } from "./renumber.ts";

/** One change as it was applied. */
export interface Revision {
  amendment: FiledAmendment;
  change: Change;
  operation: Operation;
  /** The part of the clause or table that changed; empty for the whole. */
  path: Path;
  place: Place;
  /** The clause or table as it was. */
  before?: Clause | Table;
}

export interface EditionBuilder {
  source: Source;
  rulebook: Rulebook;
  amendments: readonly FiledAmendment[];
  entries: Map<string, Entry>;
  history: Map<string, Revision[]>;
  renames: Rename[];
}

/** A change that counts rows must have been written with any amendment in view that moved them. */
function expectPositions(
  { entries, history, amendments }: EditionBuilder,
  amendment: FiledAmendment,
  change: Change,
  id: string,
): void {
  const revisions = history.get(id) ?? [];
  const now = revisions.find((each) => each.amendment === amendment)?.before ?? entries.get(id)?.item;
  if (!now || !isTable(now) || revisions.every((each) => each.amendment === amendment)) return;
  // Whoever knew of an amendment knew of those before it too.
  const seen = amendments.findLastIndex((each) => restsOn(amendment, each));
  const unseen = revisions.filter((each) => each.amendment !== amendment && amendments.indexOf(each.amendment) > seen);
  const then = unseen.find(({ before }) => before)?.before;
  if (!then || !isTable(then) || !misplaced(change, then, now)) return;
  const mover = unseen.at(-1)?.amendment.id;
  throw new Fault(
    "stale-old",
    `${id}: this change counts rows or columns, and amendment ${mover} has moved them. Name the cells by "row" and "column"; ` +
      `or, if the positions are those after ${mover}, add: follows: "${mover}"`,
  );
}

/** A formula may mean an input by the same name, and would then follow a rename that is not its own. */
function expectNoInput(source: Source, rename: Rename): void {
  for (const { id, inputs } of loadVocabulary(source, [])?.kinds.values() ?? []) {
    const name = [rename.old, rename.new].find((each) => inputs.has(each));
    if (name)
      throw new Fault(
        "duplicate-name",
        `"${name}" is also an input of a ${id}. Delete the value and add the new one instead.`,
      );
  }
}

/** The fault of a change that no longer fits, with the amendment that came between. */
function blamed(fault: Fault, { history }: EditionBuilder, amendment: FiledAmendment, change: Change): Fault {
  const other = history
    .get(targetOf(change) ?? "")
    ?.findLast((each) => each.amendment !== amendment && overlap(each.change, change))?.amendment;
  if (!other || !["stale-old", "unknown-name"].includes(fault.code)) return fault;
  if (issuerOf(other) === issuerOf(amendment))
    return new Fault(fault.code, `${fault.message} Amendment ${other.id} changed it last.`, fault.word);
  return new Fault(
    "collision",
    `${fault.message} Amendment ${other.id} of ${issuerOf(other)} collides with this departure. ` +
      `Give it until: "${other.id}", and if it is to stand, add another with since: "${other.id}".`,
  );
}

function applyChange(builder: EditionBuilder, amendment: FiledAmendment, change: Change, place: Place): void {
  const { source, rulebook, entries, history } = builder;
  const { operation, id } = operationOf(change);
  const before = entries.get(id)?.item;
  if (change.following && operation !== "renumber")
    throw new Fault("bad-change", '"following" goes with "renumber". Remove it.');
  if (change.following && before) {
    for (const each of runFrom(
      before,
      change,
      [...entries.values()].map(({ item }) => item),
    ))
      applyChange(builder, amendment, each, place);
    return;
  }
  const rename = renameIn(change);
  if (rename) expectNoInput(source, rename);
  expectPositions(builder, amendment, change, id);
  const entry = entries.get(id);
  if (entry) entries.set(id, formerEntry(rulebook, entry, change));
  try {
    const path = apply(entries, rulebook, change, place);
    history.set(id, [...(history.get(id) ?? []), { amendment, change, operation, path, place, before }]);
    if (rename) builder.renames.push(rename);
  } catch (error) {
    throw error instanceof Fault ? blamed(error, builder, amendment, change) : error;
  }
}

function expectSound({ source, entries }: EditionBuilder, id: string, before?: Entry): void {
  const item = entries.get(id)?.item;
  if (!item) return;
  const schema = ITEM_SCHEMAS[isTable(item) ? "table" : "clause"];
  const [violation] = source.remember(`item ${JSON.stringify(item)}`, () => source.validate(schema, item));
  if (!violation) return;
  if (before && source.validate(schema, before.item).length === 0) entries.set(id, before);
  else entries.delete(id);
  throw new Fault(violation.code, `${id}, once changed: ${violation.message}`);
}

export function applyAmendment(builder: EditionBuilder, amendment: FiledAmendment, report: Report): void {
  const has = (id: string): boolean => builder.amendments.some((each) => each.id === id);
  const isVouched = isValidatedAtBuild(builder.source, builder.amendments);
  const due = [...amendment.changes.entries()].filter(
    ([, { since, until }]) => (!since || has(since)) && !(until && has(until)),
  );
  for (const [index, change] of due) {
    const place = { file: amendment.file, path: ["changes", index] };
    attempt(report, place, () => {
      const { id } = operationOf(change);
      const before = builder.entries.get(id);
      applyChange(builder, amendment, change, place);
      // Later changes of the same amendment may complete this one, so only its last change to an item is judged.
      if (!isVouched && !due.some(([at, later]) => at > index && targetOf(later) === id))
        expectSound(builder, id, before);
    });
  }
}
