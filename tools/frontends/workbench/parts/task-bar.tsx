import type { JSX } from "preact";
import { useTask } from "../state/workers.ts";

/** Shows the long task that is running, with its progress and a button that cancels it. */
export function TaskBar(): JSX.Element | null {
  const task = useTask();
  if (!task) return null;
  const { title, progress, cancel } = task;
  return (
    <div class="notice toolbar task">
      <span role="status">{title}…</span>
      {progress?.all ? (
        <progress key="known" aria-label={title} value={progress.done} max={progress.all} />
      ) : (
        <progress key="unknown" aria-label={title} />
      )}
      <span class="muted">{progress?.text}</span>
      <button type="button" class="last" onClick={cancel}>
        Cancel
      </button>
    </div>
  );
}
