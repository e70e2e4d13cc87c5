// Prose that cites a clause or table by a number which an amendment has taken from it.

import type { Path, Report } from "../../../engine/common/index.ts";
import { isRecord } from "../../../engine/common/index.ts";
import { type Edition, placeOf, type Revision } from "../../../engine/interpreter/index.ts";

/** The fields that a reader reads. `refers_to` and `reference` cite other texts, and `printed` is a quotation. */
const PROSE = new Set(
  "title text heading note assume refer fail not_applicable not_held manual otherwise reason used why".split(" "),
);

function proseIn(part: unknown, path: Path = []): { path: Path; text: string }[] {
  if (typeof part === "string")
    return PROSE.has(String(path.at(-1))) && path.at(-2) !== "where" ? [{ path, text: part }] : [];
  const entries = Array.isArray(part) ? [...part.entries()] : isRecord(part) ? Object.entries(part) : [];
  return entries.flatMap(([key, each]) => (key === "examples" ? [] : proseIn(each, [...path, key])));
}

/** "Sec 2, Tab 19" is "Tab 19" to the clauses of "Sec 2". */
function split(number: string): [division: string, short: string] {
  const comma = number.lastIndexOf(", ");
  return [number.slice(0, Math.max(comma, 0)), number.slice(comma < 0 ? 0 : comma + 2)];
}

/** Matches "Tab 19", and "Tabs 18 and 19", but not "Tab 19.1" or "Tab 190". */
function patternOf(short: string): RegExp {
  const escaped = short.replace(/[^\w ]/g, "\\$&");
  const listed = escaped.replace(/^(\p{L}+) /u, "$1(?:s (?:\\d[\\w.-]*(?:,| and| or| to) )+| )");
  return new RegExp(`(?<![\\w.-])${listed}(?!\\w|[.-]\\d)`, "g");
}

/** Whether the text cites this number of the publication, and not one of another division or text. */
function cites(prose: string, number: string, from: string, publication: string): boolean {
  const [division, short] = split(number);
  const text = prose.replace(/\s+/g, " ").replace(/[[\]]/g, "");
  return [...text.matchAll(patternOf(short))].some(({ index, 0: match }) => {
    const [before, after] = [text.slice(0, index), text.slice(index + match.length)];
    const leads = division !== "" && before.endsWith(`${division}, `);
    const trails = division !== "" && after.startsWith(` of ${division}`);
    const lead = leads ? before.slice(0, -division.length - 2) : before;
    const [, source] =
      /\b([A-Z]{2,}\w*),? $/.exec(lead) ?? (trails ? null : /^ of (?:the )?([A-Z].\S* ?\d*)/.exec(after)) ?? [];
    if (source ? !publication.includes(source.replace(/\W+$/, "")) : /\b(?!Tab|Fig)[A-Z][a-z]+ [\dA-Z]+, $/.test(lead))
      return false;
    if (/\b(Tab|Fig|Formula)\w*\.? \(?$/i.test(before) && /^\d/.test(short)) return false;
    // "3.5" is more often a factor than a clause.
    const isPlain = !/^\d+(\.\d+)?$/.test(short) || /\b(see|clause|paragraph|section|chapter) $/i.test(before);
    const endsPhrase = /(\b(in|under|of|by) |\()$/i.test(before) && /^([.,;)]|$)/.test(after);
    const isNear = division === "" ? !/^\p{L}+ \w+, /u.test(from) : from.startsWith(`${division}, `);
    return leads || trails || (isNear && (isPlain || endsPhrase));
  });
}

export function checkCitations(edition: Edition, report: Report): void {
  const { amendments, entries, history, rulebook } = edition;
  const items = [...edition.clauses, ...edition.tables];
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
    // It is back, or is replaced under its number, or is one of several parts of a printed table.
    const tookOver = moves.some((each) => each.id === holder?.id && each.id !== id);
    const now = entries.get(id)?.item.clause;
    if (holder && !tookOver && (!now || now === number || !history.has(holder.id))) continue;
    for (const { item, path, text } of prose) {
      if (!text.includes(split(number)[1].split(" ").at(-1) as string)) continue;
      const written = history
        .get(item.id)
        ?.findLast((each) => each.path.every((step, i) => String(step) === String(path[i])));
      // Later prose means the number's new holder, or speaks of the deletion.
      if ((holder || !now) && turnOf(written) >= turnOf(revision)) continue;
      if (!cites(text, number, item.clause, `${rulebook.manifest.title} ${rulebook.manifest.publication}`)) continue;
      const fate = now ? `renumbers as ${now}` : "deletes";
      report(
        placeOf(edition, item.id, path),
        "stale-citation",
        `${item.id} cites ${number}, which amendment ${revision.amendment.id} ${fate}. Amend its ${path.map((step) => (typeof step === "number" ? step + 1 : step)).join("/")} too.`,
      );
    }
  }
}
