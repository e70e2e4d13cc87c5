// Finds the edition from which a copy was made, so that the editor's edits can be told from later changes to the rules.

import { editionFingerprint } from "../../../engine/answers/result/index.ts";
import { FORMAT, IceRulesError } from "../../../engine/common/index.ts";
import {
  type Edition,
  type Entry,
  fingerprint,
  type Rulebook,
  type RuleData,
  type Source,
  versionsOfEdition,
} from "../../../engine/interpreter/index.ts";
import type { Items } from "./changes.ts";
import { COPY, type CopyOrigin, itemsOf, partPrint } from "./copy.ts";

const REPEAT = "Export a new copy, and repeat your edits there.";

function refusal(copy: Source, message: string): IceRulesError {
  const place = copy.locate({ file: COPY.head, path: ["rulebook"] });
  return new IceRulesError("usage", [{ ...place, code: "wrong-edition", message }]);
}

/** The tables that a rulebook borrows, as they are now and then as each earlier version of a lender had them. */
function* borrowings(data: RuleData, { manifest, borrowed }: Rulebook): Generator<Map<string, Entry>> {
  const now = new Map(borrowed);
  yield now;
  const names = Object.entries(manifest.borrows ?? {}).map(([alias, name]) => [alias, ...name.split("/")] as const);
  for (const lender of new Set(names.map(([, book]) => book as string)))
    for (const { entries } of versionsOfEdition(data.source, data.rulebook(lender), [])) {
      const earlier = names.flatMap(([alias, book, id = ""]) => {
        const [entry, table] = [now.get(alias), book === lender && entries.get(id)?.item];
        const own = { format: FORMAT, id: alias, clause: entry?.item.clause };
        return entry && table ? [[alias, { ...entry, item: { ...table, ...own } } as Entry] as const] : [];
      });
      yield new Map([...now, ...earlier]);
    }
}

/** The latest version of an edition that has the fingerprint which a copy notes; undefined if no record gives one. */
export function versionWith(
  data: RuleData,
  rulebook: Rulebook,
  amendments: Edition["amendments"],
  wanted: string,
): Edition | undefined {
  const tried = new Set<string>();
  for (const borrowed of borrowings(data, rulebook)) {
    const key = fingerprint([...borrowed.values()].map(({ item }) => item));
    if (tried.has(key) || !tried.add(key)) continue;
    for (const edition of versionsOfEdition(data.source, rulebook, amendments))
      if (editionFingerprint({ ...edition, rulebook: { ...rulebook, borrowed } }).slice(0, 16) === wanted)
        return edition;
  }
  return undefined;
}

/** Takes into the copy what was edited in the rule files without a record. That is safe where the copy is unedited. */
function caughtUp(copy: Source, items: Items, parts: string, copied: Edition): Items {
  const noted = new Map(parts.split(" ").map((each) => each.split(":") as [string, string]));
  const [result, present] = [new Map(items), itemsOf(copied)];
  for (const id of new Set([...noted.keys(), ...present.keys()])) {
    const [mine, theirs] = [items.get(id), present.get(id)];
    if ((theirs && partPrint(theirs)) === noted.get(id)) continue;
    if ((mine && partPrint(mine)) !== noted.get(id))
      throw refusal(
        copy,
        `${id} has changed since this copy was made, both here and in the rules, and no record says how. ${REPEAT}`,
      );
    if (theirs) result.set(id, theirs);
    else result.delete(id);
  }
  return result;
}

/**
 * Finds what a copy is to be compared with. It refuses a copy of another rulebook, or of a later edition than `edition`.
 *
 * @param edition the edition for which the amendment is wanted
 * @returns the edition that was copied, without any drafts that `edition` lacks, and the copy's clauses and tables
 */
export function findOrigin(
  data: RuleData,
  edition: Edition,
  copy: Source,
  origin: CopyOrigin,
  items: Items,
): { copied: Edition; items: Items } {
  const { rulebook } = edition;
  const { drafts = {}, parts } = origin;
  const ids = edition.amendments.map(({ id }) => id);
  if (origin.rulebook !== rulebook.manifest.id || origin.amendments.some((id) => !ids.includes(id))) {
    const name = (book: string, amendments: readonly string[]): string =>
      `${book} with ${amendments.join(", ") || "no amendments"}`;
    const both = `${name(origin.rulebook, origin.amendments)}, not of ${name(rulebook.manifest.id, ids)}`;
    throw refusal(copy, `this is a copy of ${both}. Name the edition as you did for --export.`);
  }
  const inCopy = rulebook.amendments.filter(({ id }) => origin.amendments.includes(id) || Object.hasOwn(drafts, id));
  // A copy may have further drafts, which the amendment then takes in.
  const shared = inCopy.filter(({ id }) => ids.includes(id));
  const wanted = shared.reduce(
    (last, { id }) => (Object.hasOwn(drafts, id) ? (drafts[id] as string) : last),
    origin.fingerprint,
  );
  const copied = versionWith(data, rulebook, shared, wanted);
  // The copy of a draft that is being revised replaces that draft, whatever has become of it since.
  if (copied)
    return { copied, items: parts && shared.length === inCopy.length ? caughtUp(copy, items, parts, copied) : items };
  const [below, whole] = [shared, inCopy].map((list) => versionsOfEdition(data.source, rulebook, list).next().value);
  if (parts) return { copied: below, items: caughtUp(copy, items, parts, whole) };
  throw refusal(
    copy,
    `${rulebook.manifest.id} has changed since this copy was made, and no record says how. ${REPEAT}`,
  );
}
