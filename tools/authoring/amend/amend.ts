// From an edited copy of an edition to the amendment that gives it.

import type { Change, Clause, Example } from "../../../engine/common/index.ts";
import { didYouMean, quoted, usageError } from "../../../engine/common/index.ts";
import type { FiledAmendment, RuleData, Vocabulary } from "../../../engine/interpreter/index.ts";
import {
  compile,
  conflictError,
  consolidate,
  type Edition,
  readRules,
  type Source,
  sameContent,
  selectEdition,
  selectedEdition,
  strictly,
} from "../../../engine/interpreter/index.ts";
import { renamesBetween } from "../../comparison/renames.ts";
import { changesBetween, type Items, sameItem } from "./changes.ts";
import { itemsOf, readCopy, retiredIn, withoutExamples } from "./copy.ts";
import { findOrigin } from "./origin.ts";

/** Refuses an edition with a conflict, since nothing can be written against rules that are undecided. */
function settled(data: RuleData, edition: Edition): Edition {
  if (edition.conflicts.length > 0) throw conflictError(data.source, edition.conflicts);
  return edition;
}

/** The edition to work on. Without a date it is the latest, though that may not be in force yet. */
export function editionToAmend(data: RuleData, rules: string): Edition {
  return settled(data, selectedEdition(data, selectEdition(data, { rules, latest: true })));
}

/** An amendment of `rules`, and the edition that it is to be brought up to date with: all that comes before it. */
export function editionToUpdate(
  data: RuleData,
  rules: string,
  id: string,
): { edition: Edition; draft: FiledAmendment } {
  const { rulebook, drafts } = readRules(data, rules);
  const draft = rulebook.amendments.find((each) => each.id === id);
  if (!draft) {
    const mend =
      didYouMean(
        id,
        rulebook.amendments.map((each) => each.id),
      ) || " Check its id, and --data.";
    throw usageError("unknown-name", `${rulebook.manifest.id} has no amendment ${quoted(id)}.${mend}`);
  }
  const { amendments } = selectEdition(data, { rules: draft.effective ? rules : `${rules}+${id}`, latest: true });
  const isBefore = (each: FiledAmendment): boolean =>
    draft.effective ? rulebook.amendments.indexOf(each) < rulebook.amendments.indexOf(draft) : each !== draft;
  if (drafts.includes(id)) throw usageError("usage", `${id} cannot be stacked on itself. Leave out "+${id}".`);
  return { draft, edition: settled(data, data.edition(rulebook, amendments.filter(isBefore))) };
}

export interface Derived {
  changes: Change[];
  examples: Example[];
  /** What the edition must contain once the changes are applied. */
  wanted: Items;
}

/** The clauses and tables of a copy, and the edition to compare them with. An unsound copy is refused, at its own lines. */
export function itemsInCopy(
  data: RuleData,
  edition: Edition,
  copy: Source,
  draft?: FiledAmendment,
): { copied: Edition; items: Items } {
  const { origin, entries } = strictly((problems) => readCopy(copy, problems));
  const found = findOrigin(data, edition, copy, origin, new Map([...entries].map(([id, { item }]) => [id, item])));
  // The amendments are already in the copy, all but the choices that they add.
  const amendments = [...edition.amendments, ...(draft ? [draft] : [])];
  // The input checks are compiled with the copy, and are read from the rule data.
  const reporter: Source["reporter"] =
    (problems) =>
    (place, ...rest) =>
      (place.file in data.source.files ? data.source : copy).reporter(problems)(place, ...rest);
  const both = { ...data.source, reporter };
  strictly((problems) => {
    const edited = consolidate(both, { ...edition.rulebook, base: entries }, [], problems);
    return compile(both, data.vocabulary, { ...edited, amendments }, problems);
  });
  return found;
}

/**
 * Works out the changes that turn an edition into an edited copy of it. An example that is written into a retired
 * clause would never run, so it becomes the amendment's own.
 */
export function deriveAmendment(
  vocabulary: Vocabulary,
  edition: Edition,
  copy: Items,
  reason: string,
  retires: readonly string[] = [],
): Derived {
  const present = itemsOf(edition);
  const wanted = new Map(copy);
  const examples: Example[] = [];
  for (const id of new Set([...retiredIn(edition), ...retires])) {
    const item = copy.get(id) as Clause | undefined;
    const old = (present.get(id) as Clause | undefined)?.examples;
    if (!item) continue;
    examples.push(...(item.examples ?? []).filter((each) => !old?.some((other) => sameContent(each, other))));
    wanted.set(id, { ...withoutExamples(item), ...(old && { examples: old }) });
  }
  const staged = new Map([...edition.rulebook.staged].map(([id, { item }]) => [id, item]));
  const renames = renamesBetween([...present.values()], [...wanted.values()], vocabulary);
  const changes = changesBetween(present, wanted, reason, staged, renames);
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
