// Edits a draft by editing the rules as they read with it. The changes, with their addresses and their old content,
// are worked out from the edited clause or table, as they are from an edited copy.
import {
  type Change,
  Fault,
  IceRulesError,
  type Path,
  type Problem,
  today,
  usageError,
} from "../../../engine/common/index.ts";
import {
  consolidate,
  type Edition,
  type FiledAmendment,
  originFor,
  type RuleData,
  targetOf,
  withPart,
} from "../../../engine/interpreter/index.ts";
import { NO_REASON } from "../lint/index.ts";
import { editionToUpdate } from "./amend.ts";
import { changesBetween, type Item, type Items } from "./changes.ts";
import { keepingRemarks, withChangeList, withFields } from "./draft-text.ts";
import { type Choices, type Merged, mergeDraft, type Question } from "./update.ts";

export interface OpenDraft {
  rulebook: string;
  id: string;
  text: string;
  /** The rule data with this text as the draft, without its date. */
  dataWith(text: string): RuleData;
}

/** New content for one part of a clause or table. An empty path means the whole of it. */
export interface Edit {
  id: string;
  path: Path;
  /** Without content, the part is deleted. */
  content?: unknown;
  /** The content is a new entry of a list, and goes before the entry at the path. */
  inserts?: boolean;
  /** A number as it was typed, so that "3.40" keeps its zero. */
  digits?: string;
}

export interface AppliedDraft {
  data: RuleData;
  draft: FiledAmendment;
  /** The rules without the draft, and with those of its changes that fit. */
  before: Edition;
  after: Edition;
  /** Why the other changes do not fit. Conflicts are in `after.conflicts`. */
  problems: Problem[];
  /** The draft has changes, and does not say that it was written for the rules as they are now. */
  isBehind: boolean;
}

/** Applies a draft to the latest edition as far as that is possible. It throws only if the draft cannot be read. */
export function applyDraft({ rulebook, id, text, dataWith }: OpenDraft): AppliedDraft {
  const data = dataWith(text);
  const { edition: before, draft } = editionToUpdate(data, rulebook, id);
  const problems: Problem[] = [];
  const after = consolidate(data.source, before.rulebook, [...before.amendments, draft], problems);
  const isCurrent = draft.written_for?.fingerprint === originFor(before, [], "").fingerprint;
  return { data, draft, before, after, problems, isBehind: draft.changes.length > 0 && !isCurrent };
}

/** Merges a draft with the present rules. Returns its new text, or the conflicts that `choices` leave open. */
export const updateDraft = (open: OpenDraft, choices?: Choices): Merged | { questions: Question[] } =>
  mergeDraft({ ...open, edition: applyDraft(open).before }, choices);

/** A change that also alters other clauses. What stands before it in a draft cannot be worked out again on its own. */
const reachesFurther = ({ rename, row, column, following, since, until }: Change): boolean =>
  (rename !== undefined && row === undefined && column === undefined) || Boolean(following || since || until);

const only = (item: Item | undefined): Items => new Map(item ? [[item.id, item]] : []);

function withEdit(open: OpenDraft, { draft, before, after, problems }: AppliedDraft, edit: Edit): string {
  if (problems.length > 0) {
    const message =
      "Nothing was changed, because the draft has a change that does not fit. Correct or remove it first.";
    throw new IceRulesError("rules", [{ code: "usage", message }, ...problems]);
  }
  const wanted = withPart(after.entries.get(edit.id)?.item, edit.path, edit.content, edit.inserts);
  const settled = draft.changes.findLastIndex(reachesFurther);
  const own = draft.changes.filter((change, index) => index > settled && targetOf(change) === edit.id);
  const others = draft.changes.filter((change) => !own.includes(change));
  const start = own.length > 0 ? applyDraft({ ...open, text: withChangeList(open.text, others) }).after : after;
  const reason = own.at(-1)?.reason ?? NO_REASON;
  const derived = changesBetween(only(start.entries.get(edit.id)?.item), only(wanted), reason);
  const position = own[0] ? draft.changes.indexOf(own[0]) : others.length;
  const changes = others.toSpliced(position, 0, ...keepingRemarks(derived, own, reason));
  const text = withChangeList(open.text, changes, edit.digits);
  return withFields(text, { written_for: originFor(before, changes, today()) });
}

/**
 * Makes one edit in a draft. A draft that was written for earlier rules is merged first, and is refused if that
 * gives a conflict.
 *
 * @returns the draft's new text, and the merge if there was one
 */
export function editDraft(open: OpenDraft, edit: Edit): { text: string; merged?: Merged } {
  const applied = applyDraft(open);
  const merged = applied.isBehind ? mergeDraft({ ...open, edition: applied.before }) : undefined;
  if (merged && "questions" in merged)
    throw usageError("conflict", "Nothing was changed, because the draft has conflicts. Resolve them first.");
  const current = merged ? { ...open, text: merged.text } : open;
  try {
    return { text: withEdit(current, merged ? applyDraft(current) : applied, edit), merged };
  } catch (error) {
    throw error instanceof Fault ? usageError("usage", `Nothing was changed: ${error.message}`) : error;
  }
}
