// From an edited copy of an edition to the amendment that gives it.

import type { Change, Clause, Example } from "../../../engine/common/index.ts";
import { IceRulesError, usageError } from "../../../engine/common/index.ts";
import type { FiledAmendment, RuleData, Vocabulary } from "../../../engine/interpreter/index.ts";
import {
  compile,
  consolidate,
  type Edition,
  heldEdition,
  type Source,
  sameContent,
  selectEdition,
  strictly,
} from "../../../engine/interpreter/index.ts";
import { renamesBetween } from "../../comparison/renames.ts";
import { changesBetween, type Items, sameItem } from "./changes.ts";
import { COPY, itemsOf, type Origin, originOf, readCopy, retiredIn, withoutExamples } from "./copy.ts";

/** The edition to work on. Without a date it is the latest, though that may not be in force yet. */
export function editionToAmend(data: RuleData, rules: string): Edition {
  return heldEdition(data, selectEdition(data, { rules, latest: true }));
}

function expectOrigin(copy: Source, theirs: Origin, ours: Origin): void {
  const below = Object.entries(ours.drafts ?? {});
  // A copy may have further drafts, which the amendment then takes in.
  const name = ({ rulebook, amendments, drafts = {} }: Origin): string => {
    const all = [...amendments, ...below.flatMap(([id]) => (Object.hasOwn(drafts, id) ? id : []))];
    return `${rulebook} with ${all.join(", ") || "no amendments"}`;
  };
  const fresh = theirs.fingerprint === ours.fingerprint && below.every(([id, print]) => theirs.drafts?.[id] === print);
  if (name(theirs) === name(ours) && fresh) return;
  const message =
    name(theirs) === name(ours)
      ? `${[ours.rulebook, ...below.map(([id]) => id)].join("+")} has changed since this copy was made, and the amendment would undo that. Export a new copy, and repeat your edits there.`
      : `this is a copy of ${name(theirs)}, not of ${name(ours)}. Name the edition as you did for --export.`;
  throw new IceRulesError("usage", [
    { ...copy.locate({ file: COPY.head, path: ["rulebook"] }), code: "wrong-edition", message },
  ]);
}

export interface Derived {
  changes: Change[];
  examples: Example[];
  /** What the edition must hold once the changes are applied. */
  wanted: Items;
}

/** The clauses and tables of a copy. One that is unsound is refused, at its own lines. */
export function itemsInCopy(data: RuleData, edition: Edition, copy: Source, draft?: FiledAmendment): Items {
  const { origin, entries } = strictly((problems) => readCopy(copy, problems));
  expectOrigin(copy, origin, originOf(data, edition));
  // The amendments are already in the copy, all but the choices that they add.
  const amendments = [...edition.amendments, ...(draft ? [draft] : [])];
  strictly((problems) => {
    const edited = consolidate(copy, { ...edition.rulebook, base: entries }, [], problems);
    return compile(copy, data.vocabulary, { ...edited, amendments }, problems);
  });
  return new Map([...entries].map(([id, { item }]) => [id, item]));
}

/** An example that is written into a retired clause would never run, so it becomes the amendment's own. */
export function deriveAmendment(
  vocabulary: Vocabulary,
  edition: Edition,
  copy: Items,
  reason: string,
  retires: readonly string[] = [],
): Derived {
  const held = itemsOf(edition);
  const wanted = new Map(copy);
  const examples: Example[] = [];
  for (const id of new Set([...retiredIn(edition), ...retires])) {
    const item = copy.get(id) as Clause | undefined;
    const old = (held.get(id) as Clause | undefined)?.examples;
    if (!item) continue;
    examples.push(...(item.examples ?? []).filter((each) => !old?.some((other) => sameContent(each, other))));
    wanted.set(id, { ...withoutExamples(item), ...(old && { examples: old }) });
  }
  const staged = new Map([...edition.rulebook.staged].map(([id, { item }]) => [id, item]));
  const renames = renamesBetween([...held.values()], [...wanted.values()], vocabulary);
  const changes = changesBetween(held, wanted, reason, staged, renames);
  if (changes.length + examples.length === 0)
    throw usageError(
      "no-change",
      "The copy says the same as the edition, so there is nothing to amend. Edit it first.",
    );
  return { changes, examples, wanted };
}

/** Applies the draft as it now stands in the data, and makes sure that this gives the copy. */
export function verifyAmendment(data: RuleData, edition: Edition, id: string, wanted: Items): void {
  const rulebook = data.rulebook(edition.rulebook.manifest.id);
  const ids = [...edition.amendments.map((each) => each.id), id];
  const amended = data.edition(
    rulebook,
    rulebook.amendments.filter((each) => ids.includes(each.id)),
  );
  const made = itemsOf(amended);
  // What reads a value with a new unit is converted, and so differs from the copy.
  const converted = amended.units.carried.flatMap((each) => (each.cause.amendment.id === id ? each.id : []));
  const wrong = [...new Set([...made.keys(), ...wanted.keys()])].filter((each) => {
    const item = wanted.get(each);
    return !converted.includes(each) && (!item || !sameItem(made.get(each), item));
  });
  if (wrong.length > 0) throw new Error(`the amendment does not give the copy's ${wrong.join(", ")}`);
}
