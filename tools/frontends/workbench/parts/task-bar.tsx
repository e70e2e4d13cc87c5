import type { JSX } from "preact";
import { type Task, useTask } from "../state/workers.ts";

function TaskLine({ task: { title, progress, cancel }, button }: { task: Task; button: string }): JSX.Element {
  return (
    <div class="toolbar task">
      <span role="status">{title}…</span>
      {progress?.all ? (
        <progress key="known" aria-label={title} value={progress.done} max={progress.all} />
      ) : (
        <progress key="unknown" aria-label={title} />
      )}
      <span class="muted">{progress?.text}</span>
      <button type="button" class="last" onClick={cancel}>
        {button}
      </button>
    </div>
  );
}

/** Shows the work that is running. It lies over a corner of the page, so that nothing moves when it comes and goes. */
export function TaskBar(): JSX.Element {
  const [long, slow] = [useTask("long"), useTask("slow")];
  return (
    <div class="tasks">
      {long && <TaskLine task={long} button="Cancel" />}
      {slow && <TaskLine task={slow} button="Stop" />}
    </div>
  );
}
