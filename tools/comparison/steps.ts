// The two editions between which one amendment stands, and how they differ.
import { didYouMean, quoted, usageError } from "../../engine/common/index.ts";
import {
  combinations,
  conflictError,
  type FiledAmendment,
  type Program,
  type Rename,
  type Rulebook,
  type RuleData,
} from "../../engine/interpreter/index.ts";
import { loadPublication } from "../publication/index.ts";
import { amendmentsBetween } from "./attribution.ts";
import type { Both } from "./causes.ts";
import { changesBetween } from "./changes.ts";
import { followRenames } from "./follow-renames.ts";
import type { AmendmentHead, ChangeEntry } from "./report.ts";

/** Two editions of one rulebook, and how they differ. */
export interface Comparison {
  /** The two editions, with the first under the names of the second. */
  programs: Both<Program>;
  renames: Rename[];
  changes: ChangeEntry[];
  amendments: AmendmentHead[];
}

/** Compares two editions of one rulebook clause by clause. */
export function compareEditions(data: RuleData, editions: Both<Program>): Comparison {
  const { programs, renames } = followRenames(data, editions);
  const publication = loadPublication(data.source, programs[1].edition.rulebook);
  return {
    programs,
    renames,
    changes: changesBetween({ source: data.source, publication, programs, renames }),
    amendments: amendmentsBetween(programs, publication),
  };
}

/** The amendment or draft of a rulebook that has this id. Throws an IceRulesError that lists the ids if there is none. */
export function amendmentNamed({ manifest, amendments }: Rulebook, id: string): FiledAmendment {
  const found = amendments.find((each) => each.id === id);
  if (found) return found;
  const ids = amendments.map((each) => each.id);
  const known = ids.length > 0 ? ` Its amendments are: ${ids.join(", ")}.` : " It has no amendments.";
  throw usageError("unknown-name", `${manifest.id} has no amendment ${quoted(id)}.${didYouMean(id, ids)}${known}`);
}

/** Throws if an amendment leaves a part undecided. A document without that part would look complete. */
function requireDecided(data: RuleData, { edition }: Program, { id }: FiledAmendment): void {
  const open = edition.conflicts.filter(({ amendment }) => amendment.id === id);
  if (open.length > 0) throw conflictError(data.source, open);
  const doubted = edition.units.carried.find(({ doubt, cause }) => doubt && cause.amendment.id === id);
  if (!doubted) return;
  const rules = `${edition.rulebook.manifest.id}+${id}`;
  throw usageError(
    "unit-in-doubt",
    `Amendment ${id} changes the unit of ${doubted.cause.name}, and it is not certain which unit ${doubted.id}, ${doubted.at} expects. Settle that first: "icerules lint ${rules}" says how.`,
  );
}

/**
 * Compares the edition before an amendment with the edition after it. Both have as many earlier amendments as a ship can.
 * Throws an IceRulesError if the amendment has a conflict, or leaves the unit of a formula in doubt.
 */
export function compareAround(data: RuleData, rulebook: Rulebook, amendment: FiledAmendment): Comparison {
  const isOtherDraft = (each: FiledAmendment): boolean => each !== amendment && !each.effective;
  const candidates = combinations(rulebook).flatMap((set) =>
    set.includes(amendment) ? [set.slice(0, set.indexOf(amendment))] : [],
  );
  // A draft is compared with the published rules, and with no other drafts than those that it needs.
  const [earlier = []] = candidates.sort(
    (a, b) => a.filter(isOtherDraft).length - b.filter(isOtherDraft).length || b.length - a.length,
  );
  const programOf = (amendments: FiledAmendment[]): Program => data.program(data.edition(rulebook, amendments));
  const programs: Both<Program> = [programOf(earlier), programOf([...earlier, amendment])];
  requireDecided(data, programs[1], amendment);
  return compareEditions(data, programs);
}
