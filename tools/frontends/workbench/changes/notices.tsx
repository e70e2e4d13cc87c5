// An amendment as its publisher issues it.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { DocumentView } from "../../../documents/writers/html.tsx";
import { Menu } from "../parts/menu.tsx";
import { Problems } from "../parts/problems.tsx";
import type { App } from "../state/app.ts";
import { go } from "../state/route.ts";
import { useAnswer } from "../state/use-answer.ts";
import { ask } from "../state/workers.ts";
import { documentDownloads } from "./downloads.ts";

/** Shows the notice that `route` names by its rulebook and id, or else the latest one. */
export function Notices({ app, route }: { app: App; route: readonly string[] }): JSX.Element {
  const books = app.catalogue.books.filter(({ amendments }) => amendments.length > 0);
  const first = books.find(({ id }) => id === app.work.rulebook) ?? books[0];
  const [rulebook = first?.id, id = first?.amendments.at(-1)?.id] = route;
  const { value, problems, pending } = useAnswer(rulebook && id ? () => ask("notice", rulebook, id) : undefined, [
    rulebook,
    id,
    app.catalogue,
  ]);
  const shown = useMemo(() => value && <DocumentView document={value} />, [value]);
  if (!rulebook || !id) return <p class="pane">No rulebook has an amendment, so there is no notice.</p>;
  return (
    <>
      <div class="bar">
        <label class="picker wide">
          Amendment
          <select
            value={`${rulebook}/${id}`}
            onChange={({ currentTarget }) => go("changes", "notice", ...currentTarget.value.split("/"))}
          >
            {books.map((book) => (
              <optgroup key={book.id} label={book.title}>
                {book.amendments.map((each) => (
                  <option key={each.id} value={`${book.id}/${each.id}`}>
                    {book.id}: {each.effective ?? "draft"}, {each.title}
                  </option>
                ))}
              </optgroup>
            ))}
          </select>
        </label>
        <span class="last" />
        <Menu
          label="Download the notice"
          items={documentDownloads(app, "Notice", [rulebook, id], !pending && value && (() => value))}
        />
      </div>
      <section class={pending ? "pane document stale" : "pane document"} aria-label="Notice" aria-busy={pending}>
        {problems && <Problems problems={problems} />}
        {shown ?? (pending && <p role="status">Writing the notice…</p>)}
      </section>
    </>
  );
}
