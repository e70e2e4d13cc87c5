// Finds the edition from which a copy was made, so that the editor's edits can be told from later changes to the rules.

import { editionFingerprint } from "../../../engine/answers/result/index.ts";
import { IceRulesError } from "../../../engine/common/index.ts";
import { type Edition, type Source, versionsOfEdition } from "../../../engine/interpreter/index.ts";
import type { Items } from "./changes.ts";
import { COPY, type CopyOrigin, itemsOf, partPrint } from "./copy.ts";

const REPEAT = "Export a new copy, and repeat your edits there.";

function refusal(copy: Source, message: string): IceRulesError {
  const place = copy.locate({ file: COPY.head, path: ["rulebook"] });
  return new IceRulesError("usage", [{ ...place, code: "wrong-edition", message }]);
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
  source: Source,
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
  const whole = versionsOfEdition(source, rulebook, inCopy);
  let present: [Edition, Edition] | undefined;
  for (const copied of versionsOfEdition(source, rulebook, shared)) {
    const withDrafts = whole.next().value as Edition;
    present ??= [copied, withDrafts];
    if (editionFingerprint(copied).slice(0, 16) !== wanted) continue;
    // The copy of a draft that is being revised replaces that draft, whatever has become of it since.
    return {
      copied,
      items: parts && shared.length === inCopy.length ? caughtUp(copy, items, parts, withDrafts) : items,
    };
  }
  if (parts && present) return { copied: present[0], items: caughtUp(copy, items, parts, present[1]) };
  throw refusal(
    copy,
    `${rulebook.manifest.id} has changed since this copy was made, and no record says how. ${REPEAT}`,
  );
}
