// One clause or table, and its place among the others.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { anchorOf } from "../../../documents/diff/wording.ts";
import { formerBlocks } from "../../../documents/rules-view/item.ts";
import { withDays } from "../../../documents/rules-view/wording.ts";
import { Blocks } from "../../../documents/writers/html.tsx";
import { latestOf } from "../parts/edition-picker.tsx";
import type { App } from "../state/app.ts";
import { href } from "../state/route.ts";
import type { EditionView } from "../worker/edition.ts";
import { ItemText } from "./item-text.tsx";
import { Trial } from "./trial.tsx";

interface Props {
  app: App;
  edition: EditionView;
  rules: string;
  id: string;
}

function Related({ edition, rules, id }: Props): JSX.Element {
  const { shown, borrowed, links } = edition;
  const { uses = [], usedBy = [], inputs = [] } = links.get(id) ?? {};
  const see = shown.clauses.find((each) => each.id === id)?.see ?? [];
  const items = [...shown.clauses, ...shown.tables, ...borrowed];
  const lists = Object.entries({ Uses: uses, "Used by": usedBy, "See also": see }).filter(([, ids]) => ids.length > 0);
  return (
    <div class="related">
      {lists.map(([title, ids]) => (
        <section key={title} aria-label={title}>
          <h3>{title}</h3>
          <ul>
            {items
              .filter((item) => ids.includes(item.id))
              .map((item) => (
                <li key={item.id}>
                  <a href={href("rules", rules, item.id)}>{item.clause}</a> {item.title}
                </li>
              ))}
          </ul>
        </section>
      ))}
      {inputs.length > 0 && (
        <section aria-label="Inputs">
          <h3>Inputs</h3>
          <ul>
            {inputs.map(({ name, title }) => (
              <li key={name}>
                <code>{name}</code> {title}
              </li>
            ))}
          </ul>
        </section>
      )}
    </div>
  );
}

/** Links to the redline of each amendment that changes a clause or table, and to its history. */
function Redlines({ app, edition, rules, id }: Props): JSX.Element | null {
  const book = app.catalogue.books.find((each) => each.id === edition.shown.rulebook);
  const amendments = edition.amendedBy.get(id);
  if (!book || !amendments || book.amendments.length === 0) return null;
  const pairOf = (amendment: { id: string; effective?: string }): string[] => {
    if (!amendment.effective) return [latestOf(book), `${latestOf(book)}+${amendment.id}`];
    const after = `@${amendment.effective}`;
    const before = book.editions.findLast(({ suffix, draft }) => !draft && suffix < after)?.suffix ?? after;
    return [book.id + before, book.id + after];
  };
  return (
    <section class="redlines" aria-label="Redlines">
      <h3>Redlines</h3>
      <ul>
        {amendments.map((each) => (
          <li key={each.id}>
            <a href={href("changes", ...pairOf(each), anchorOf({ id }))}>{each.title}</a>,{" "}
            {each.effective ? withDays(each.effective) : "a draft"} (
            <a href={href("changes", "notice", book.id, each.id)}>notice</a>)
          </li>
        ))}
        {amendments.length === 0 && <li>No amendment changes its text.</li>}
        <li>
          <a href={href("rules", rules, id, "history")}>History through every edition</a>
        </li>
      </ul>
    </section>
  );
}

/** The page of one clause or table. */
export function Item(props: Props): JSX.Element {
  const { app, edition, rules, id } = props;
  const { shown, printed, links } = edition;
  const clause = shown.clauses.find((each) => each.id === id);
  const text = useMemo(() => {
    const deleted = shown.deleted.find((each) => each.id === id);
    if (deleted) return <Blocks blocks={formerBlocks(deleted)} />;
    if (!printed.has(id))
      return <p role="alert">This edition has no clause or table “{id}”. Another edition may have it.</p>;
    const read = shown.tables.filter((each) => links.get(id)?.uses.includes(each.id));
    return (
      <>
        <ItemText edition={edition} id={id} />
        {read.map((each) => (
          <details key={each.id}>
            <summary>
              {each.clause} {each.title}
            </summary>
            <ItemText edition={edition} id={each.id} />
          </details>
        ))}
      </>
    );
  }, [edition, id]);
  return (
    <>
      {text}
      <Redlines {...props} />
      <Related {...props} />
      {clause && <Trial app={app} edition={edition} rules={rules} clause={clause} />}
    </>
  );
}
