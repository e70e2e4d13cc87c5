// Tells the changes that only edit the wording from those that change a requirement.
import type { ChangeEntry, Difference, DiffReport } from "../../comparison/index.ts";

/** Fields that hold wording or labels. The words of a `manual` check are a requirement, and so are not among them. */
const WORDING = /(^|\/)(title|symbol|text|see|topic|reference|refers_to|reason|otherwise)(\/\d+)?$/;

/** Words that set the force or the direction of a requirement. */
const FORCE =
  /\b(shall|must|should|may|need|not?|only|all|every|any|except|unless|least|most|more|less|and|or|one|two|three|four|five|half|twice)\b/gi;

/** A number that cites a clause, table or figure. */
const CITATION = /\b(?:Tab\w*|Fig\w*\.?|Formulas?|Part|Chapter|Annex) \(?[\w.-]+|\b\d+\.\d+[.-]\d[\d.-]*(?:\(\w+\))*/g;

/** The quantities and the words of force in a text. `cited` are further numbers that are known to be citations. */
function substanceIn(text: unknown, cited: readonly string[]): string {
  const bare = String(text).replace(CITATION, "");
  const quantities = (bare.match(/(?<![\p{L}_\d])\d+(?:[.,]\d+)*/gu) ?? []).filter((each) => !cited.includes(each));
  return [...quantities, ...(bare.match(FORCE) ?? [])].join().toLowerCase();
}

/**
 * Whether a change is editorial: it alters only titles, symbols, names and references, or rewords a text without
 * touching its quantities or words such as "shall" and "not". A text that is new or deleted is never editorial.
 */
export function isEditorial(change: ChangeEntry, { changes }: Pick<DiffReport, "changes">): boolean {
  const { kind, can_move_number, not_held, parts } = change;
  if (kind === "added" || kind === "deleted" || can_move_number || not_held) return false;
  const cited = changes.flatMap(({ clause, old_clause }) => (old_clause ? [clause, old_clause] : []));
  const keepsSubstance = ({ at, old, new: fresh, transcription }: Difference): boolean =>
    transcription === true ||
    (WORDING.test(at) &&
      (!at.endsWith("text") ||
        (old !== undefined && fresh !== undefined && substanceIn(old, cited) === substanceIn(fresh, cited))));
  return parts.every(keepsSubstance);
}
