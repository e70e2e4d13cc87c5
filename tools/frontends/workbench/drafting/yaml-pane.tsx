import type { JSX } from "preact";
import type { DraftState } from "./use-draft.ts";

const BOX = "draft-yaml";

/** Selects a line of the YAML, counted from 1. */
export function selectLine(line: number): void {
  const box = document.getElementById(BOX) as HTMLTextAreaElement;
  const lines = box.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  box.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  box.focus();
}

/** The draft as the text of its file. */
export const YamlPane = ({ draft }: { draft: DraftState }): JSX.Element => (
  <div class="pane yaml">
    {!draft.fields && <p role="status">The form needs YAML that can be read. Correct the errors, or undo.</p>}
    <textarea
      id={BOX}
      aria-label="YAML of the draft"
      spellcheck={false}
      value={draft.text}
      onInput={({ currentTarget }) => draft.rewrite(() => currentTarget.value, "yaml")}
    />
  </div>
);
