// What the Rules and Changes views can ask of the worker. No call depends on an earlier one.
import { usageError } from "../../../../engine/common/index.ts";
import type { Ship } from "../../../../engine/interpreter/index.ts";
import { type Edit, editDraft, updateDraft } from "../../../authoring/amend/edit.ts";
import type { Choices, Merged, Question } from "../../../authoring/amend/update.ts";
import type { DiffReport } from "../../../comparison/index.ts";
import { updateBlocks } from "../../../documents/editor/merge.ts";
import type { Block, Document } from "../../../documents/render/document.ts";
import { portable } from "../../../documents/writers/pictures.ts";
import diff from "../../../operations/diff.ts";
import history from "../../../operations/history.ts";
import notice from "../../../operations/notice.ts";
import { type Answer, type Context, documentOf, perform } from "../../../operations/operation.ts";
import show from "../../../operations/show.ts";
import type { Loaded } from "./catalogue.ts";
import { type Draft, draftedRules, draftReport, openDraft, review, rulebooksFor, withDraft } from "./draft.ts";
import { viewEdition } from "./edition.ts";

/** The rules that are loaded, and the ship that was checked last if it has a result. */
type State = () => { loaded: Loaded; context: Context; ship?: Ship };

/** A draft's new text. `account` says what a merge did to its changes. */
export interface Revised {
  text: string;
  account?: Block[];
}

const sendable = async (answer: Answer | Promise<Answer>): Promise<Document> =>
  portable(await documentOf(await answer, "docx"));

const accountOf = (merged?: Merged): Block[] | undefined =>
  merged && (merged.warnings.length > 0 || merged.updates.some(({ is }) => is !== "kept"))
    ? updateBlocks(merged)
    : undefined;

/** Returns the calls of the Rules and Changes views. Each reads the worker's `state` when it is made. */
export function rulesService(state: State) {
  const compareDraft = (draft: Draft, base: string, consequences?: boolean): Promise<DiffReport> => {
    const { loaded, context, ship } = state();
    return draftReport(loaded, draft, { base, ship, consequences }, context);
  };
  return {
    edition: (rules: string) => viewEdition(state().loaded.data, rules),
    consolidated: (rules: string) => sendable(perform(show, { rules }, state().context)),
    history: (rules: string, clause: string) => sendable(perform(history, { rules, clause }, state().context)),
    notice: (rules: string, id: string) => sendable(perform(notice, { rules, id }, state().context)),
    async diff(before: string, after: string, asOf?: string, consequences?: boolean): Promise<DiffReport> {
      const { context, ship } = state();
      if (!ship && before.split(/[@+]/)[0] !== after.split(/[@+]/)[0]) {
        const message = "Two rulebooks are compared through a ship, and the open ship has no result yet.";
        throw usageError("usage", `${message} First correct what the Check view shows.`);
      }
      return (await perform(diff, { before, after, ship: ship && (() => ship), asOf, consequences }, context)).result;
    },

    rulebooksFor: (text: string) => rulebooksFor(state().loaded, text),
    draftedRules: (draft: Draft, id?: string) => draftedRules(state().loaded, draft, id),
    editDraft(draft: Draft, edit: Edit): Revised {
      const { text, merged } = editDraft(openDraft(state().loaded, draft), edit);
      return { text, account: accountOf(merged) };
    },
    updateDraft(draft: Draft, choices?: Choices): Revised | { questions: Question[] } {
      const merged = updateDraft(openDraft(state().loaded, draft), choices);
      return "questions" in merged ? merged : { text: merged.text, account: accountOf(merged) };
    },
    review: (draft: Draft, base: string) => review(state().loaded, draft, () => compareDraft(draft, base)),
    assessDraft: (draft: Draft, base: string) => compareDraft(draft, base, true),
    draftNotice(draft: Draft): Promise<Document> {
      const { id, data } = withDraft(state().loaded, draft);
      return sendable(perform(notice, { rules: draft.rulebook, id }, { ...state().context, data }));
    },
  };
}
