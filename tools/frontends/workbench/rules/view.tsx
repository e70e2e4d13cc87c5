// The Rules view: an edition to read, search and try.
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { isDate } from "../../../../engine/common/index.ts";
import { editionHeading } from "../../../documents/rules-view/wording.ts";
import { documentDownloads } from "../changes/downloads.ts";
import { EditionPicker, latestOf } from "../parts/edition-picker.tsx";
import { Menu } from "../parts/menu.tsx";
import { Problems } from "../parts/problems.tsx";
import type { App } from "../state/app.ts";
import { go } from "../state/route.ts";
import { useAnswer } from "../state/use-answer.ts";
import { ask, longTask } from "../state/workers.ts";
import type { EditionView } from "../worker/edition.ts";
import { Contents } from "./contents.tsx";
import { History } from "./history.tsx";
import { Item } from "./item.tsx";
import { entriesOf } from "./search.ts";

/** The box for a contract date. It calls `onDate` as soon as what is typed is a day of the calendar. */
function ContractDate({ date, onDate }: { date: string; onDate(date: string): void }): JSX.Element {
  const [typed, setTyped] = useState(date);
  useLayoutEffect(() => setTyped(date), [date]);
  const isBad = typed !== "" && !isDate(typed.trim());
  const onInput = ({ currentTarget: { value } }: { currentTarget: HTMLInputElement }): void => {
    setTyped(value);
    if (isDate(value.trim())) onDate(value.trim());
  };
  return (
    <>
      <label class="picker">
        Contract date
        <input type="text" class="day" placeholder="YYYY-MM-DD" value={typed} aria-invalid={isBad} onInput={onInput} />
      </label>
      {isBad && <span class="fault">Write a day as YYYY-MM-DD.</span>}
    </>
  );
}

const Overview = ({ shown }: EditionView): JSX.Element => (
  <>
    <h2>{shown.title}</h2>
    <p>{editionHeading(shown)}</p>
    <p>
      It has {shown.clauses.length} clauses and {shown.tables.length} tables. Choose one from the list, or search by
      number, title, text, symbol or the name of a value.
    </p>
  </>
);

/** `route` names an edition, then a clause or table by its id or its number, and then "history" for its history. */
export function RulesView({ app, route }: { app: App; route: readonly string[] }): JSX.Element {
  const { catalogue, work } = app;
  const open = catalogue.books.find((each) => each.id === work.rulebook);
  const [rules = (open && (work.edition ? open.id + work.edition : latestOf(open))) ?? "", asked, page] = route;
  const { value, problems, pending } = useAnswer(() => ask("edition", rules), [rules, catalogue]);
  const entries = value ? entriesOf(value) : [];
  const entry = entries.find(({ id }) => id === asked) ?? entries.find(({ clause }) => clause === asked);
  const id = entry?.id ?? asked;
  const [, rulebook = "", date = ""] = /^([^@+,]*)(?:@([^+,]*))?/.exec(rules) ?? [];
  const show = (next: string): void => go("rules", next, ...(id && next.split(/[@+]/)[0] === rulebook ? [id] : []));

  // The list names an edition by its first day. For a later day, it shows the edition that is then in force.
  const editions = catalogue.books.find((each) => each.id === rulebook)?.editions ?? [];
  const inForce = editions.findLast(({ suffix, draft }) => !draft && suffix <= `@${date}`);
  const listed = inForce && rules === `${rulebook}@${date}` ? rulebook + inForce.suffix : rules;
  // An address with a comma stands for one ship's own mix of amendments, which has no consolidated text.
  const consolidate = () => longTask("Writing the consolidated edition", "consolidated", rules);
  const downloads = documentDownloads(app, "Rules", [rules], !pending && value && !rules.includes(",") && consolidate);
  return (
    <>
      <div class="bar">
        <EditionPicker label="Edition" books={catalogue.books} rules={listed} onChange={show} />
        <ContractDate date={date} onDate={(day) => show(`${rulebook}@${day}`)} />
        <span class="last" />
        <Menu label="Download the edition" items={downloads} />
      </div>
      {problems && (
        <div class="pane">
          <Problems problems={problems} />
        </div>
      )}
      {value && (
        <div class={pending ? "browser stale" : "browser"}>
          <Contents edition={value} rules={rules} id={id} />
          <article class="pane" key={`${id} ${page}`}>
            {id === undefined ? (
              <Overview {...value} />
            ) : entry && page === "history" ? (
              <History app={app} rules={rules} id={id} clause={entry.clause} />
            ) : (
              <Item app={app} edition={value} rules={rules} id={id} />
            )}
            <p class="muted disclaimer">
              The clauses are restated by icerules, which is no society's product. The published rules prevail.
            </p>
          </article>
        </div>
      )}
    </>
  );
}
