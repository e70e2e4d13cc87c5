import type { JSX } from "preact";
import { editionHeading } from "../../../documents/rules-view/wording.ts";
import { EditionPicker, latestOf } from "../parts/edition-picker.tsx";
import { Problems } from "../parts/problems.tsx";
import type { App } from "../state/app.ts";
import { go } from "../state/route.ts";
import { useAnswer } from "../state/use-answer.ts";
import { ask } from "../state/workers.ts";
import { Contents } from "./contents.tsx";
import { Item } from "./item.tsx";

export function RulesView({ app, route }: { app: App; route: readonly string[] }): JSX.Element {
  const { catalogue, work } = app;
  const book = catalogue.books.find((each) => each.id === work.rulebook);
  const [rules = (book && (work.edition ? book.id + work.edition : latestOf(book))) ?? "", id] = route;
  const { value, problems, pending } = useAnswer(() => ask("edition", rules), [rules, catalogue]);
  return (
    <>
      <div class="bar">
        <EditionPicker
          label="Edition"
          books={catalogue.books}
          rules={rules}
          onChange={(next) => go("rules", next, ...(id && next.split(/[@+]/)[0] === value?.shown.rulebook ? [id] : []))}
        />
        <span class="muted">
          The clauses are restated by icerules, which is no society's product. The published rules prevail.
        </span>
      </div>
      {problems && (
        <div class="pane">
          <Problems problems={problems} />
        </div>
      )}
      {value && (
        <div class={pending ? "browser stale" : "browser"}>
          <Contents edition={value} rules={rules} id={id} />
          <article class="pane" key={id}>
            {id ? (
              <Item app={app} edition={value} rules={rules} id={id} />
            ) : (
              <>
                <h2>{value.shown.title}</h2>
                <p>{editionHeading(value.shown)}</p>
                <p>
                  It has {value.shown.clauses.length} clauses and {value.shown.tables.length} tables. Choose one from
                  the list, or search by number, title, text, symbol or the name of a value.
                </p>
              </>
            )}
          </article>
        </div>
      )}
    </>
  );
}
