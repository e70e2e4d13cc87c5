// The clauses and tables that a draft changes, each with its reason.
import type { JSX } from "preact";
import { type Change, groupBy } from "../../../../engine/common/index.ts";
import { targetOf } from "../../../../engine/interpreter/index.ts";
import { withChangeList, withChanges } from "../../../authoring/amend/draft-text.ts";
import { NO_REASON } from "../../../authoring/lint/slips.ts";
import { count } from "../../../documents/text/words.ts";
import { href } from "../state/route.ts";
import type { DraftedRules } from "../worker/draft.ts";
import type { DraftState } from "./use-draft.ts";

interface Props {
  draft: DraftState;
  changes: readonly Change[];
  items?: DraftedRules["items"];
}

/** A box for each reason. The changes to one clause share a box, unless the YAML gives them different reasons. */
export function Reasons({ draft, changes, items = [] }: Props): JSX.Element {
  const groups = [...groupBy(changes, (change) => JSON.stringify([targetOf(change), change.reason])).values()];
  const setReason = (own: readonly Change[], reason: string, box?: string): void => {
    const updates = own.map((was) => ({ number: changes.indexOf(was) + 1, was, now: [{ ...was, reason }] }));
    draft.rewrite((text) => withChanges(text, updates), box);
  };
  const unexplained = changes.filter(({ reason }) => reason === NO_REASON);
  return (
    <section class="reasons" aria-label="Changes and reasons">
      {groups.map((own, index) => {
        const { reason = "" } = own[0] as Change;
        const id = String(targetOf(own[0] as Change));
        const { clause = id, title, deleted } = items.find((each) => each.id === id) ?? {};
        const remove = (): void =>
          draft.rewrite((text) =>
            withChangeList(
              text,
              changes.filter((each) => !own.includes(each)),
            ),
          );
        return (
          <div key={`${id} ${index}`} class="reason">
            <div class="part-label">
              <span>
                Reason for <a href={href("changes", "draft", draft.rulebook, id)}>{clause}</a> {title}{" "}
                <span class="muted">({deleted ? "deleted" : count(own.length, "change")})</span>
              </span>
              <small>
                {reason !== NO_REASON && unexplained.length > 0 && (
                  <button type="button" class="figure" onClick={() => setReason(unexplained, reason)}>
                    Use for those without a reason
                  </button>
                )}
                <button type="button" class="figure" aria-label={`Take back the changes to ${clause}`} onClick={remove}>
                  Take back
                </button>
              </small>
            </div>
            <textarea
              rows={2}
              aria-label={`Reason for ${clause}`}
              placeholder="Why is this change made?"
              value={reason === NO_REASON ? "" : reason}
              onInput={({ currentTarget }) => setReason(own, currentTarget.value || NO_REASON, `reason ${index}`)}
            />
          </div>
        );
      })}
    </section>
  );
}
