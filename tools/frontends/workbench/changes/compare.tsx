// The change report between two editions, or between two rulebooks.
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { isDate } from "../../../../engine/common/index.ts";
import { changeDocument, EFFECT_ANCHOR } from "../../../documents/diff/document.ts";
import { isAcross } from "../../../documents/diff/wording.ts";
import { EditionPicker, latestOf } from "../parts/edition-picker.tsx";
import { Menu } from "../parts/menu.tsx";
import { Problems } from "../parts/problems.tsx";
import type { App } from "../state/app.ts";
import { go, href, jumpTo } from "../state/route.ts";
import { useAnswer } from "../state/use-answer.ts";
import { ask, longTask } from "../state/workers.ts";
import { documentDownloads } from "./downloads.ts";
import { ChangeReport } from "./report.tsx";
import { useAssessment } from "./use-assessment.ts";

/** Returns the first and the latest edition of the open rulebook. If it has only one, they are of the rulebook that has most. */
export function firstPair({ catalogue: { books }, work }: App): string[] {
  const own = books.find(({ id, editions }) => id === work.rulebook && editions.length > 1);
  const book = own ?? books.toSorted((a, b) => b.editions.length - a.editions.length)[0];
  return book ? [book.id + (book.editions[0]?.suffix ?? ""), latestOf(book)] : [];
}

/** Compares the two editions that `route` names. A third part of the route is an anchor in the report. */
export function Compare({ app, route }: { app: App; route: readonly string[] }): JSX.Element {
  const { catalogue, checked, work } = app;
  const [from = "", to = "", anchor = ""] = route;
  const asOf = checked.value?.summary ? work.asOf.trim() || undefined : undefined;
  const { value, problems, pending } = useAnswer(checked.pending ? undefined : () => ask("diff", from, to, asOf), [
    from,
    to,
    checked,
  ]);
  const assessment = useAssessment(app, "compare", [from, to, checked.value, catalogue], (title) =>
    longTask(title, "diff", from, to, asOf, true),
  );
  const report = assessment.report ?? value;
  useEffect(() => {
    if (pending || !anchor) return;
    document.getElementById(anchor)?.scrollIntoView();
    // Back must return to where the reader was, and not to the anchor again.
    history.replaceState(history.state, "", href("changes", from, to));
  }, [anchor, pending]);

  // A rulebook without a date stands for the edition of the open ship.
  const contract = String(work.file.ship.contract_date);
  const dated = (rules: string): string => (rules.includes("@") || !isDate(contract) ? rules : `${rules}@${contract}`);
  const shared = { books: catalogue.books, undated: "by the ship's contract date" };
  const ready = !pending && report !== undefined;
  const kind = report && isAcross(report) ? "Comparison" : "Change report";
  const downloads = documentDownloads(app, kind, [from, "to", to], ready && (() => changeDocument(report)));
  return (
    <>
      <div class="bar compare">
        <EditionPicker {...shared} label="From" rules={from} onChange={(rules) => go("changes", rules, to)} />
        <EditionPicker {...shared} label="To" rules={to} onChange={(rules) => go("changes", from, rules)} />
        <button type="button" onClick={() => go("changes", to, from)}>
          Swap
        </button>
        <button
          type="button"
          class="last"
          disabled={!ready || !report.ships.length}
          onClick={() => jumpTo(EFFECT_ANCHOR)}
        >
          Go to the effect
        </button>
        <button
          type="button"
          disabled={!ready || isAcross(report) || report.changes.length === 0 || assessment.report !== undefined}
          onClick={assessment.start}
        >
          Assess consequences
        </button>
        <Menu label="Download the report" items={downloads} />
      </div>
      <section class={pending ? "pane document stale" : "pane document"} aria-label="Change report" aria-busy={pending}>
        {problems && <Problems problems={problems} />}
        {report ? (
          <ChangeReport report={report} editions={[dated(report.before.rules), dated(report.after.rules)]} />
        ) : (
          pending && <p role="status">Comparing…</p>
        )}
      </section>
    </>
  );
}
