// The screen for a draft amendment. The draft is edited on the left, and what it does is shown on the right.
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { idIn } from "../../../authoring/amend/undated.ts";
import { changeDocument } from "../../../documents/diff/document.ts";
import { Blocks } from "../../../documents/writers/html.tsx";
import { documentDownloads } from "../changes/downloads.ts";
import { openDraft } from "../changes/open-draft.ts";
import { useAssessment } from "../changes/use-assessment.ts";
import { BookPicker, latestOf } from "../parts/edition-picker.tsx";
import { FileButton } from "../parts/file-button.tsx";
import { Menu } from "../parts/menu.tsx";
import { Problems } from "../parts/problems.tsx";
import type { App } from "../state/app.ts";
import { download } from "../state/download.ts";
import { uploadOf } from "../state/opening.ts";
import { go } from "../state/route.ts";
import { useAnswer } from "../state/use-answer.ts";
import { useKept } from "../state/use-kept.ts";
import { ask, longTask } from "../state/workers.ts";
import type { Book } from "../worker/catalogue.ts";
import { ClausePane } from "./clause-pane.tsx";
import { Conflicts } from "./conflicts.tsx";
import { Effect } from "./effect.tsx";
import { Findings } from "./findings.tsx";
import { Reasons } from "./reasons.tsx";
import { Terms } from "./terms.tsx";
import { type DraftState, EMPTY_DRAFT, useDraft } from "./use-draft.ts";
import { selectLine, YamlPane } from "./yaml-pane.tsx";

/** The pause in typing, in ms, after which the draft is checked. */
const PAUSE = 600;

/** Ctrl+Z in a box is the browser's own. Anywhere else, it undoes the last step of the draft. */
function useUndoKeys({ undo, redo }: DraftState): void {
  useEffect(() => {
    const onKey = ({ ctrlKey, metaKey, shiftKey, key, target }: KeyboardEvent): void => {
      if (!(ctrlKey || metaKey) || (target as Element).closest("input, textarea, .cm-editor, dialog")) return;
      if (key.toLowerCase() === "y" || (key.toLowerCase() === "z" && shiftKey)) redo?.();
      else if (key.toLowerCase() === "z") undo?.();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  });
}

/** Shows the draft of a rulebook. `route` names a clause or table, and then the path of a part of it. */
export function DraftView({ app, book, route }: { app: App; book: Book; route: readonly string[] }): JSX.Element {
  const { catalogue, checked } = app;
  const [rulebook, base, [id, ...part]] = [book.id, latestOf(book), route];
  const draft = useDraft(app, rulebook);
  const { text, fields } = draft;
  const sent = { rulebook, text };
  const [wantsYaml, setWantsYaml] = useKept("draft as yaml", false);
  const isYaml = wantsYaml || !fields;
  const begun = text !== EMPTY_DRAFT;
  useUndoKeys(draft);

  // A title or a reason changes no clause, so typing one does not load the clauses again.
  const substance = useMemo(
    () =>
      JSON.stringify([
        fields?.changes.map((each) => ({ ...each, reason: undefined })),
        fields?.written_for,
        fields?.follows,
      ]),
    [text],
  );
  const drafted = useAnswer(isYaml ? undefined : () => ask("draftedRules", sent, id), [substance, id, catalogue]);
  const rules = drafted.value;
  const inConflict = !isYaml && rules?.hasConflicts;
  const review = useAnswer(
    begun && !checked.pending ? () => ask("review", sent, base) : undefined,
    [text, base, checked],
    PAUSE,
  );
  const reviewed = begun ? review.value : undefined;
  const busy = draft.saving || (begun && review.pending);
  const assessment = useAssessment(app, "draft", [text, checked.value, catalogue], (title) =>
    longTask(title, "assessDraft", sent, base),
  );
  const report = reviewed?.report && (assessment.report ?? reviewed.report);
  const problems = begun ? (review.problems ?? reviewed?.problems) : undefined;

  const isSound = !busy && report !== undefined && !reviewed?.findings.some(({ severity }) => severity === "error");
  const words = [rulebook, String(fields?.title ?? ""), String(fields?.effective ?? "")];
  const downloads = [
    ...documentDownloads(app, "Notice", words, isSound && (() => ask("draftNotice", sent))),
    ...documentDownloads(app, "Change report", words, isSound && (() => changeDocument(report))),
    {
      label: "Draft (YAML)",
      disabled: !begun || draft.saving,
      onChoose: () => download(`${idIn(text) ?? "draft"}.yaml`, text),
    },
  ];
  const update = async (): Promise<string | undefined> => {
    const merged = await ask("updateDraft", sent);
    if ("text" in merged) draft.revise(merged);
    return "text" in merged ? "The draft is now written for the present rules." : undefined;
  };
  return (
    <>
      <div class="bar">
        <BookPicker
          label="Amends"
          books={catalogue.books}
          id={rulebook}
          onChange={(next) => go("changes", "draft", next)}
        />
        <button
          type="button"
          aria-label="Undo in the draft"
          disabled={!draft.undo || draft.saving}
          onClick={draft.undo}
        >
          Undo
        </button>
        <button
          type="button"
          aria-label="Redo in the draft"
          disabled={!draft.redo || draft.saving}
          onClick={draft.redo}
        >
          Redo
        </button>
        <button type="button" disabled={!fields} onClick={() => setWantsYaml(!isYaml)}>
          {isYaml ? "Show the form" : "Show the YAML"}
        </button>
        <FileButton
          label="Open draft…"
          accept=".yaml,.yml"
          onFiles={([file]) => file && app.perform(async () => openDraft(app, await uploadOf(file)))}
        />
        <button type="button" disabled={!begun} onClick={() => draft.revise({ text: EMPTY_DRAFT })}>
          Start again
        </button>
        <button
          type="button"
          class="last"
          disabled={!isSound || assessment.report !== undefined}
          onClick={assessment.start}
        >
          Assess consequences
        </button>
        <Menu label="Download the amendment" items={downloads} />
      </div>
      {inConflict ? (
        !drafted.pending && <Conflicts key={text} app={app} draft={draft} rules={rules} />
      ) : (
        <div class="split drafting">
          {isYaml ? (
            <YamlPane draft={draft} />
          ) : (
            <div class="pane">
              {rules?.isBehind && (
                <p class="notice warning toolbar">
                  This draft does not say that it was written for the present rules.
                  <button type="button" class="last" onClick={() => app.perform(update)}>
                    Bring it up to date
                  </button>
                </p>
              )}
              {draft.account && (
                <section class="notice" aria-label="What the merge did">
                  <Blocks blocks={draft.account} />
                </section>
              )}
              <Terms draft={draft} fields={fields} names={rules?.names} />
              {drafted.problems && <Problems problems={drafted.problems} />}
              {rules && <ClausePane {...{ app, draft, rules, id, part }} pending={drafted.pending} />}
            </div>
          )}
          <div class="side">
            {!isYaml && <Reasons draft={draft} changes={fields.changes} items={rules?.items} />}
            <section class={busy ? "findings stale" : "findings"} aria-label="Findings" aria-live="polite">
              {reviewed && <Findings reviewed={reviewed} onLine={isYaml ? selectLine : undefined} />}
            </section>
            <section class={busy ? "stale" : undefined} aria-label="Effect of the draft" aria-busy={busy}>
              {problems && <Problems problems={problems} />}
              {report && <Effect report={report} base={base} />}
              {begun && !reviewed && !problems && <p class="muted">Working out the effect…</p>}
              {reviewed && !report && !problems && (
                <p class="muted">The redline is shown once the errors are corrected.</p>
              )}
              {!begun && (
                <p>
                  Choose a clause or table on the left, or choose “Amend this” in Rules. Then type over its text, a
                  formula or a cell. The redline against {base} appears here, with the effect on {app.work.file.name}.
                </p>
              )}
            </section>
          </div>
        </div>
      )}
    </>
  );
}
