import type { JSX } from "preact";
import { EFFECT_ANCHOR } from "../../../documents/diff/document.ts";
import { EditionPicker, latestOf } from "../parts/edition-picker.tsx";
import { Problems } from "../parts/problems.tsx";
import type { App } from "../state/app.ts";
import { go } from "../state/route.ts";
import { useAnswer } from "../state/use-answer.ts";
import { ask } from "../state/workers.ts";
import { downloadReport, ShownReport } from "./report.tsx";

/** The first and the latest edition of the open rulebook; or, if it has but one, of the rulebook that has most. */
function firstPair({ catalogue: { books }, work }: App): string[] {
  const own = books.find(({ id, editions }) => id === work.rulebook && editions.length > 1);
  const book = own ?? books.toSorted((a, b) => b.editions.length - a.editions.length)[0];
  return book ? [book.id + (book.editions[0]?.suffix ?? ""), latestOf(book)] : [];
}

export function Compare({ app, route }: { app: App; route: readonly string[] }): JSX.Element {
  const { catalogue, checked, work } = app;
  const [from = "", to = ""] = route.length > 1 ? route : firstPair(app);
  const asOf = checked.value?.summary ? work.asOf.trim() || undefined : undefined;
  const { value, problems, pending } = useAnswer(checked.pending ? undefined : () => ask("diff", from, to, asOf), [
    from,
    to,
    checked,
  ]);
  const shared = { books: catalogue.books, undated: "by the ship's contract date" };
  const showEffect = (): void => document.getElementById(EFFECT_ANCHOR)?.scrollIntoView();
  return (
    <>
      <div class="bar">
        <EditionPicker {...shared} label="From" rules={from} onChange={(rules) => go("changes", rules, to)} />
        <EditionPicker {...shared} label="To" rules={to} onChange={(rules) => go("changes", from, rules)} />
        <button type="button" onClick={() => go("changes", to, from)}>
          Swap
        </button>
        <button type="button" class="last" disabled={pending || !value?.report.ships.length} onClick={showEffect}>
          Go to the effect
        </button>
        <button type="button" disabled={pending || !value} onClick={() => app.perform(downloadReport)}>
          Download report
        </button>
      </div>
      <section class={pending ? "pane document stale" : "pane document"} aria-label="Change report" aria-busy={pending}>
        {problems && <Problems problems={problems} />}
        {value ? <ShownReport {...value} /> : pending && <p role="status">Comparing…</p>}
      </section>
    </>
  );
}
