// A draft amendment, with its findings and its effect beside it as it is typed.
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { CONSEQUENCES_ANCHOR } from "../../../documents/consequences/blocks.ts";
import { BookPicker, latestOf } from "../parts/edition-picker.tsx";
import { FileButton } from "../parts/file-button.tsx";
import { Problems } from "../parts/problems.tsx";
import type { App } from "../state/app.ts";
import { download } from "../state/download.ts";
import { uploadOf } from "../state/opening.ts";
import { go } from "../state/route.ts";
import { useAnswer } from "../state/use-answer.ts";
import { ask } from "../state/workers.ts";
import { Findings } from "./findings.tsx";
import { Inserter } from "./inserter.tsx";
import { downloadReport, ShownReport } from "./report.tsx";
import { STARTER, withEntry } from "./starters.ts";

const PAUSE = 350;

export function DraftEditor({ app, rulebook: asked }: { app: App; rulebook?: string }): JSX.Element {
  const { catalogue, work, actions, checked } = app;
  const book = catalogue.books.find(({ id }) => id === (asked ?? work.rulebook)) ?? catalogue.books[0];
  const [rulebook, base] = book ? [book.id, latestOf(book)] : ["", ""];
  const text = work.drafts[rulebook] ?? STARTER;
  const begun = text !== STARTER;
  const setText = (next: string): void => actions.set({ drafts: { ...work.drafts, [rulebook]: next } });
  const edition = useAnswer(() => ask("edition", base), [base, catalogue]);
  // An assessment takes seconds, so it is made on request, and lapses with the next keystroke.
  const [assessed, assess] = useState<string>();
  const consequences = assessed === text;
  const review = useAnswer(
    begun && !checked.pending ? () => ask("review", { rulebook, base, text, consequences }) : undefined,
    [text, base, checked, consequences],
    PAUSE,
  );
  const reviewed = begun ? review.value : undefined;
  const problems = edition.problems ?? (begun ? (review.problems ?? reviewed?.problems) : undefined);

  const editor = useRef<HTMLTextAreaElement>(null);
  const [selection, select] = useState<[number, number]>();
  useLayoutEffect(() => {
    if (!selection) return;
    editor.current?.setSelectionRange(...selection);
    editor.current?.focus();
  }, [selection]);
  const lines = text.split("\n");
  const selectLine = (line: number): void => {
    const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
    select([start, start + (lines[line - 1]?.length ?? 0)]);
  };
  const insert = (entry: string): void => {
    const { text: next, start } = withEntry(text, entry);
    const from = start + entry.indexOf("\n    new: ") + "\n    new: ".length;
    setText(next);
    select([from, next.indexOf("\n", from)]);
  };
  const replace = (next: () => Promise<string>): void =>
    app.perform(async () => {
      const content = await next();
      const question = {
        title: "Replace the draft?",
        text: "The draft in the editor will be lost, unless you have downloaded it.",
        answers: ["Replace"],
      };
      if (!begun || (await app.choose(question))) setText(content);
      return undefined;
    });
  const readDraft = async (file: File): Promise<string> =>
    new TextDecoder().decode((await uploadOf(file)).bytes).replaceAll("\r\n", "\n");
  const report = reviewed?.shown;
  useEffect(() => document.getElementById(CONSEQUENCES_ANCHOR)?.scrollIntoView(), [report]);
  return (
    <>
      <div class="bar">
        <BookPicker
          label="Amends"
          books={catalogue.books}
          id={rulebook}
          onChange={(id) => go("changes", "draft", id)}
        />
        <FileButton
          label="Open draft…"
          accept=".yaml,.yml"
          onFiles={([file]) => file && replace(() => readDraft(file))}
        />
        <button type="button" disabled={!begun} onClick={() => replace(async () => STARTER)}>
          Start again
        </button>
        <button type="button" disabled={review.pending || !report || consequences} onClick={() => assess(text)}>
          Assess consequences
        </button>
        {consequences && review.pending && <progress aria-label="Assessing the consequences" />}
        <button
          type="button"
          class="last"
          disabled={!begun}
          onClick={() => download(reviewed?.file.split("/").at(-1) ?? "draft.yaml", text)}
        >
          Download draft
        </button>
        <button type="button" disabled={review.pending || !report} onClick={() => app.perform(downloadReport)}>
          Download report
        </button>
      </div>
      <div class="split halves">
        <div class="pane drafting">
          {edition.value && <Inserter shown={edition.value.shown} onInsert={insert} />}
          <textarea
            ref={editor}
            aria-label="Draft amendment"
            spellcheck={false}
            value={text}
            onInput={({ currentTarget }) => setText(currentTarget.value)}
          />
          <section
            class={begun && review.pending ? "findings stale" : "findings"}
            aria-label="Lint findings"
            aria-live="polite"
          >
            {reviewed && <Findings reviewed={reviewed} onLine={selectLine} />}
          </section>
        </div>
        <section
          class={begun && review.pending ? "side stale" : "side"}
          aria-label="Effect of the draft"
          aria-busy={begun && review.pending}
        >
          {problems && <Problems problems={problems} />}
          {report && <ShownReport {...report} />}
          {begun && !reviewed && !problems && <p class="muted">Working out the effect…</p>}
          {reviewed && !report && !problems && <p class="muted">The effect shows once the errors are mended.</p>}
          {!begun && (
            <p>
              Choose a table's cell or a clause's formula, add the change, and type its new content. The draft is laid
              on {base}; its redline, and what it does to {work.file.name}, show here as you type.
            </p>
          )}
        </section>
      </div>
    </>
  );
}
