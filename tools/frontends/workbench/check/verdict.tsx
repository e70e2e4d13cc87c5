// The choice of rules, and the verdict under them.
import type { JSX } from "preact";
import { formatProblem, isDate } from "../../../../engine/common/index.ts";
import { StatusBadge } from "../../../documents/render/badge.tsx";
import { BookPicker } from "../parts/edition-picker.tsx";
import type { App } from "../state/app.ts";
import { href } from "../state/route.ts";
import { hrefOfField } from "./links.tsx";

function Verdict({ app }: { app: App }): JSX.Element {
  const { value, problems = value?.problems ?? [], pending } = app.checked;
  const [first] = problems;
  if (pending) return <span class="muted">Checking…</span>;
  if (value?.summary) {
    return (
      <>
        <StatusBadge status={value.summary.verdict} /> <span>{value.summary.tally}</span>
      </>
    );
  }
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

export function VerdictBar({ app }: { app: App }): JSX.Element {
  const { work, actions, catalogue } = app;
  const editions = catalogue.books.find(({ id }) => id === work.rulebook)?.editions ?? [];
  return (
    <div class="bar">
      <BookPicker
        label="Rulebook"
        books={catalogue.books}
        id={work.rulebook}
        onChange={(rulebook) => actions.set({ rulebook, edition: "" })}
      />
      <label class="picker">
        Edition
        <select value={work.edition} onChange={({ currentTarget }) => actions.set({ edition: currentTarget.value })}>
          <option value="">By the ship's contract date</option>
          {editions.map(({ suffix, label }) => (
            <option key={suffix} value={suffix}>
              {label}
            </option>
          ))}
        </select>
      </label>
      <label class="picker">
        As of
        <input
          type="text"
          size={10}
          value={work.asOf}
          placeholder={/@([\d-]+)/.exec(work.edition)?.[1] ?? "today"}
          title="The day of the assessment, YYYY-MM-DD"
          aria-invalid={work.asOf !== "" && !isDate(work.asOf.trim())}
          onInput={({ currentTarget }) => actions.set({ asOf: currentTarget.value })}
        />
      </label>
      <output class="verdict" aria-label="Verdict" aria-busy={app.checked.pending}>
        <Verdict app={app} />
      </output>
    </div>
  );
}
