// What the ship is checked against: its rulebooks, their editions, and the part of the ship.
import type { JSX } from "preact";
import { ASSESSMENT_DATE } from "../../../../engine/interpreter/index.ts";
import { titleOfTopic } from "../../../documents/report/topics.ts";
import { BookPicker } from "../parts/edition-picker.tsx";
import { Menu } from "../parts/menu.tsx";
import type { App } from "../state/app.ts";
import { entryOf, withField } from "../state/ship.ts";
import { type ChosenBook, rulesText } from "../state/work.ts";

/** Writes a choice of rulebooks into the ship, as one step to undo. */
export function setBooks({ actions }: App, books: readonly ChosenBook[]): void {
  actions.edit((ship) => withField(ship, ["rules"], rulesText(books)));
}

/** Chooses the edition of one of the ship's rulebooks. */
export function setEdition(app: App, id: string, edition: string): void {
  setBooks(
    app,
    app.work.books.map((each) => (each.rulebook === id ? { rulebook: id, edition } : each)),
  );
}

/** Returns the parts of the ship that can be checked: the whole, with an empty topic, and then each main topic. */
export function partsOf({ checked, work }: App): { topic: string; label: string }[] {
  const topics = new Set([...(checked.value?.form?.topics ?? []), ...(work.file.only ? [work.file.only] : [])]);
  return [
    { topic: "", label: "The whole ship" },
    ...[...topics].map((topic) => ({ topic, label: `${titleOfTopic(topic)} only` })),
  ];
}

/** Narrows the check to a topic. An empty one stands for the whole ship. */
export function setPart({ actions }: App, topic: string): void {
  actions.edit((ship) => ship, { only: topic || undefined });
}

function OneBook({ app, index }: { app: App; index: number }): JSX.Element {
  const { books } = app.work;
  const { rulebook, edition } = books[index] as ChosenBook;
  const offered = app.catalogue.books.filter(
    ({ id }) => id === rulebook || !books.some((each) => each.rulebook === id),
  );
  const editions = offered.find(({ id }) => id === rulebook)?.editions ?? [];
  return (
    <div class="book">
      <BookPicker
        label={index === 0 ? "Rulebook" : "Also under"}
        books={offered}
        id={rulebook}
        onChange={(id) => setBooks(app, books.with(index, { rulebook: id, edition: "" }))}
      />
      <label class="picker">
        {index === 0 ? "Edition" : "Its edition"}
        <select value={edition} onChange={({ currentTarget }) => setEdition(app, rulebook, currentTarget.value)}>
          <option value="">By the contract date</option>
          {edition && !editions.some(({ suffix }) => suffix === edition) && (
            <option value={edition}>{edition.replace("@", "")}</option>
          )}
          {editions.map(({ suffix, label }) => (
            <option key={suffix} value={suffix}>
              {label}
            </option>
          ))}
        </select>
      </label>
      {index > 0 && (
        <button
          type="button"
          aria-label={`Remove ${rulebook}`}
          onClick={() => setBooks(app, books.toSpliced(index, 1))}
        >
          Remove
        </button>
      )}
    </div>
  );
}

/** The controls above the verdict. */
export function RulesChoice({ app }: { app: App }): JSX.Element {
  const { work, actions, catalogue, faults } = app;
  const others = catalogue.books.filter(({ id }) => !work.books.some(({ rulebook }) => rulebook === id));
  const additions = others.map(({ id, title }) => ({
    label: title,
    onChoose: () => setBooks(app, [...work.books, { rulebook: id, edition: "" }]),
  }));
  return (
    <>
      {work.books.map((_, index) => (
        <OneBook key={index} app={app} index={index} />
      ))}
      {additions.length > 0 && <Menu label="Add a rulebook" items={additions} />}
      <label class="picker">
        Part
        <select value={work.file.only ?? ""} onChange={({ currentTarget }) => setPart(app, currentTarget.value)}>
          {partsOf(app).map(({ topic, label }) => (
            <option key={topic} value={topic}>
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
          data-at={ASSESSMENT_DATE}
          value={work.asOf}
          placeholder={/@([\d-]+)/.exec(work.edition)?.[1] ?? "today"}
          title="The day of the assessment, YYYY-MM-DD"
          aria-invalid={faults.has(ASSESSMENT_DATE)}
          onInput={({ currentTarget }) => actions.setField([ASSESSMENT_DATE], entryOf(currentTarget.value))}
        />
      </label>
    </>
  );
}
