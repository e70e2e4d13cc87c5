// From an edited copy of an edition to the amendment that gives it.
import { compile } from "../compile/compile.ts";
import type { RuleData } from "../data/rule-data.ts";
import { type Source, strictly } from "../data/source.ts";
import { today } from "../dates.ts";
import { consolidate, type Edition } from "../edition/consolidate.ts";
import { heldEdition, selectEdition } from "../edition/select.ts";
import type { Amendment, Clause } from "../model.ts";
import { IceRulesError, usageError } from "../problems.ts";
import { changesBetween, type Items, sameItem } from "./changes.ts";
import { COPY, itemsOf, type Origin, originOf, readCopy, retiredIn, withoutExamples } from "./copy.ts";

/** The edition to work on. Without a date it is the latest, though that may not be in force yet. */
export function editionToAmend(data: RuleData, rules: string): Edition {
  const { rulebook } = selectEdition(data, { rules });
  const latest = [today(), ...rulebook.amendments.map(({ effective = "" }) => effective)].sort().at(-1);
  return heldEdition(data, selectEdition(data, { rules, asOf: rules.includes("@") ? undefined : latest }));
}

export const withoutDrafts = (data: RuleData, { rulebook, amendments }: Edition): Edition =>
  data.edition(
    rulebook,
    amendments.filter(({ effective }) => effective),
  );

function expectOrigin(copy: Source, theirs: Origin, edition: Edition): void {
  const ours = originOf(edition);
  const name = ({ rulebook, amendments }: Origin): string =>
    `${rulebook} with ${amendments.length > 0 ? amendments.join(", ") : "no amendments"}`;
  if (name(theirs) === name(ours) && theirs.fingerprint === ours.fingerprint) return;
  const message =
    name(theirs) === name(ours)
      ? `${ours.rulebook} has changed since this copy was made, and the amendment would undo that. Export a new copy, and repeat your edits there.`
      : `this is a copy of ${name(theirs)}, not of ${name(ours)}. Name the edition as you did for --export.`;
  throw new IceRulesError("usage", [
    { ...copy.locate({ file: COPY.head, path: ["rulebook"] }), code: "wrong-edition", message },
  ]);
}

export interface Derived extends Pick<Amendment, "changes" | "examples"> {
  /** What the edition must hold once the changes are applied. */
  wanted: Items;
}

/** Refuses a copy that is unsound, at its own lines. */
export function deriveAmendment(data: RuleData, edition: Edition, copy: Source, reason: string): Derived {
  const { rulebook } = edition;
  const { origin, entries } = strictly((problems) => readCopy(copy, problems));
  expectOrigin(copy, origin, edition);
  strictly((problems) =>
    compile(copy, data.vocabulary, consolidate(copy, { ...rulebook, base: entries }, [], problems), problems),
  );
  const retired = retiredIn(edition);
  const items = [...entries.values()].map(({ item }) => item);
  const wanted = new Map(items.map((item) => [item.id, retired.includes(item.id) ? withoutExamples(item) : item]));
  const staged = new Map([...rulebook.staged].map(([id, { item }]) => [id, item]));
  const changes = changesBetween(itemsOf(edition), wanted, reason, staged);
  const examples = items.flatMap((item) => (retired.includes(item.id) ? ((item as Clause).examples ?? []) : []));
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
  const made = itemsOf(
    data.edition(
      rulebook,
      rulebook.amendments.filter((each) => ids.includes(each.id)),
    ),
  );
  const wrong = [...new Set([...made.keys(), ...wanted.keys()])].filter((each) => {
    const item = wanted.get(each);
    return !item || !sameItem(made.get(each), item);
  });
  if (wrong.length > 0) throw new Error(`the amendment does not give the copy's ${wrong.join(", ")}`);
}
