// The choice of rules, and the verdict under them.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatProblem } from "../../../../engine/common/index.ts";
import { StatusBadge } from "../../../documents/render/badge.tsx";
import { titleOfTopic } from "../../../documents/report/topics.ts";
import type { App } from "../state/app.ts";
import { href } from "../state/route.ts";
import { hrefOfField } from "./links.tsx";
import { RulesChoice } from "./rules-choice.tsx";

function Verdict({ app }: { app: App }): JSX.Element {
  const { value, problems = value?.problems ?? [], pending } = app.checked;
  const [first] = problems;
  const { only } = app.work.file;
  if (pending) return <span class="muted">Checking…</span>;
  if (value?.summary) {
    return (
      <>
        <StatusBadge status={value.summary.verdict} />{" "}
        <span>
          {only && <b>{titleOfTopic(only)} only: </b>}
          {value.summary.tally}
        </span>
      </>
    );
  }
  if (first?.code === "cancelled")
    return (
      <>
        <span class="badge badge-open">! no result</span> <span>{first.message}</span>
        <button type="button" onClick={app.recheck}>
          Check again
        </button>
      </>
    );
  const atField = problems.length === 1 && first?.path?.length && first.code !== "unknown-field";
  return (
    <>
      <span class="badge badge-open">! no result</span>{" "}
      <a href={atField ? hrefOfField(app, first.path ?? []) : href("check", "results")}>
        {first && formatProblem(first)}
        {problems.length > 1 && ` (and ${problems.length - 1} more)`}
      </a>
    </>
  );
}

/** The bar at the top of the Check view. */
export function VerdictBar({ app }: { app: App }): JSX.Element {
  // A phone has no room for the controls and the results together.
  const [isOpen, setOpen] = useState(false);
  const { rules, file } = app.work;
  return (
    <div class={isOpen ? "bar choice open" : "bar choice"}>
      <button type="button" class="narrow-only" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        Rules: {rules} <span aria-hidden="true">▾</span>
      </button>
      <RulesChoice app={app} />
      <output class="verdict" aria-label="Verdict" aria-busy={app.checked.pending}>
        <Verdict app={app} />
      </output>
      {file.isExample && (
        <p class="example" role="note">
          This ship is an example, with invented figures. For your own ship, use <b>New</b> or <b>Open…</b> above.
        </p>
      )}
    </div>
  );
}
