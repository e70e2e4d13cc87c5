import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Question } from "../state/app.ts";

/** Asks a question over the page. `onAnswer` gets no answer if the user cancels. */
export function Dialog({ question, onAnswer }: { question: Question; onAnswer(answer?: string): void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-labelledby="question" onClose={() => onAnswer(dialog.current?.returnValue || undefined)}>
      <h2 id="question">{question.title}</h2>
      <p>{question.text}</p>
      <div class="toolbar">
        {[...question.answers, ""].map((answer) => (
          <button type="button" key={answer} onClick={() => dialog.current?.close(answer)}>
            {answer || "Cancel"}
          </button>
        ))}
      </div>
    </dialog>
  );
}
