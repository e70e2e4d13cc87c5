// One clause or table, and its place among the others.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { formerBlocks, itemBlocks } from "../../../documents/rules-view/item.ts";
import { Blocks } from "../../../documents/writers/html.tsx";
import type { App } from "../state/app.ts";
import { href } from "../state/route.ts";
import type { EditionView } from "../worker/edition.ts";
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

export function Item(props: Props): JSX.Element {
  const { app, edition, rules, id } = props;
  const { shown, borrowed, names, links } = edition;
  const clause = shown.clauses.find((each) => each.id === id);
  const text = useMemo(() => {
    const table = [...shown.tables, ...borrowed].find((each) => each.id === id);
    const deleted = shown.deleted.find((each) => each.id === id);
    const view = (item: Parameters<typeof itemBlocks>[0]): JSX.Element => (
      <Blocks blocks={itemBlocks(item, { names: names.get(item.id) ?? {}, written: "names" })} />
    );
    if (table) return view(table);
    if (deleted) return <Blocks blocks={formerBlocks(deleted)} />;
    if (!clause) return <p role="alert">This edition has no clause or table “{id}”. Another edition may have it.</p>;
    const read = shown.tables.filter((each) => links.get(id)?.uses.includes(each.id));
    return (
      <>
        {view(clause)}
        {read.map((each) => (
          <details key={each.id}>
            <summary>
              {each.clause} {each.title}
            </summary>
            {view(each)}
          </details>
        ))}
      </>
    );
  }, [edition, id]);
  return (
    <>
      {text}
      <Related {...props} />
      {clause && <Trial app={app} edition={edition} rules={rules} clause={clause} />}
    </>
  );
}
