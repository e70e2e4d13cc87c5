// Tells the changes that only edit the wording from those that change a requirement.
import type { ChangeEntry, Difference, DiffReport } from "../../comparison/index.ts";

/** Fields that only name or describe a requirement. */
const LABELS = /(^|\/)(title|symbol|see|topic|reason|otherwise)(\/\d+)?$/;

/** Fields that state a requirement in words. */
const PROSE = /(^|\/)(text|manual)$/;

/** A text without its capitals and punctuation. */
const bare = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[,;:"“”]|\.(?!\d)/g, " ")
    .replace(/\s+/g, " ")
    .trim();

/** Whether the new text is the old one, apart from its punctuation and the new numbers of the clauses that it cites. */
function onlyFollowsNumbers(old: string, fresh: string, changes: readonly ChangeEntry[]): boolean {
  const short = (number: string): string => bare(number.split(" ").at(-1) as string);
  const moves = changes.flatMap(({ clause, old_clause }) =>
    old_clause ? [[short(old_clause), short(clause)] as const] : [],
  );
  const [before = [], after = []] = [old, fresh].map((text) => bare(text).split(" "));
  const follows = (word: string, at: number): boolean =>
    word === after[at] || moves.some(([from, to]) => word.startsWith(from) && after[at]?.startsWith(to));
  return before.length === after.length && before.every(follows);
}

/**
 * Whether a change is editorial. The amendment can say so. Otherwise it is editorial only if it alters nothing but
 * titles, symbols, names, punctuation and cross-references, because any other word may change a requirement. A change
 * that can alter a calculated result is never editorial.
 */
export function isEditorial(change: ChangeEntry, { changes }: Pick<DiffReport, "changes">): boolean {
  const { kind, can_move_number, not_held, parts, reasons } = change;
  if (kind === "added" || kind === "deleted" || can_move_number) return false;
  if (reasons.every(({ editorial }) => editorial)) return true;
  const keepsSubstance = ({ at, old, new: fresh, transcription }: Difference): boolean =>
    transcription === true ||
    LABELS.test(at) ||
    (PROSE.test(at) && typeof old === "string" && typeof fresh === "string" && onlyFollowsNumbers(old, fresh, changes));
  return !not_held && parts.every(keepsSubstance);
}
