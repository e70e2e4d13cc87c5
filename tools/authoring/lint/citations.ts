// Prose that cites a clause or table which an amendment has renumbered or deleted.

import { typedCitations } from "../../../engine/answers/show/index.ts";
import { didYouMean, type Report } from "../../../engine/common/index.ts";
import {
  type Edition,
  idsCitedIn,
  placeOf,
  proseIn,
  type Revision,
  type Source,
} from "../../../engine/interpreter/index.ts";

/** Reports each @(id) that names no clause or table of the edition. */
export function checkCitedIds(edition: Edition, report: Report): void {
  const { entries, history, rulebook } = edition;
  for (const { item } of entries.values())
    for (const { path, text } of proseIn(item))
      for (const id of idsCitedIn(text).filter((each) => !entries.has(each) && !rulebook.borrowed.has(each))) {
        const place = placeOf(edition, item.id, path);
        const deletion = history.get(id)?.at(-1);
        const cites = `${item.id} cites @(${id})`;
        if (deletion)
          report(
            place,
            "stale-citation",
            `${cites}, which amendment ${deletion.amendment.id} deletes. Amend the text.`,
          );
        else {
          const mend = didYouMean(id, entries.keys()) || ' "icerules show BOOK --list" prints the ids.';
          report(place, "dangling-reference", `${cites}, but no clause or table has that id.${mend}`, id);
        }
      }
}

/** Reports each typed number that an amendment took from its clause or table after the prose was written. */
export function checkCitations(source: Source, edition: Edition, report: Report): void {
  const { amendments, entries, history, rulebook } = edition;
  const items = [...entries.values()].map(({ item }) => item);
  const turnOf = (revision?: Revision): number => (revision ? amendments.indexOf(revision.amendment) : -1);
  const moves = [...history].flatMap(([id, revisions]) =>
    revisions
      .filter(({ operation, path }) => (path.length === 0 ? operation === "delete" : path[0] === "clause"))
      .map((revision) => ({ id, revision, number: String(revision.change.old) })),
  );
  if (moves.length === 0) return;
  const prose = items.flatMap((item) => proseIn(item).map((each) => ({ item, ...each })));
  for (const { id, revision, number } of moves) {
    const holder = items.find(({ clause }) => clause === number);
    // Nothing is stale if the number is back, has a replacement, or is shared by other parts of a printed table.
    const tookOver = moves.some((each) => each.id === holder?.id && each.id !== id);
    const now = entries.get(id)?.item.clause;
    if (holder && !tookOver && (!now || now === number || !history.has(holder.id))) continue;
    for (const { item, path, text } of prose) {
      if (typedCitations(text, number, item.clause, rulebook.manifest).length === 0) continue;
      const written = history
        .get(item.id)
        ?.findLast((each) => each.path.every((step, i) => String(step) === String(path[i])));
      // Later prose means the number's new holder, or speaks of the deletion.
      if ((holder || !now) && turnOf(written) >= turnOf(revision)) continue;
      const fate = now ? `renumbers as ${now}` : "deletes";
      const place = placeOf(edition, item.id, path);
      const cites = `${item.id} cites ${number}, which amendment ${revision.amendment.id} ${fate}`;
      const at = path.map((step) => (typeof step === "number" ? step + 1 : step)).join("/");
      const mend = `Amend its ${at} too.${now ? ` Written as @(${id}), the number follows by itself.` : ""}`;
      // The editor of the later amendment is the one who can act on it.
      if (turnOf(written) >= turnOf(revision)) report(place, "stale-citation", `${cites}. ${mend}`);
      else {
        const { file, line } = source.locate(place);
        report(revision.place, "stale-citation", `${cites} (${file}:${line}). ${mend}`);
      }
    }
  }
}
