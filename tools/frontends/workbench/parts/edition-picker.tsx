import type { JSX } from "preact";
import type { Book } from "../worker/catalogue.ts";

interface Props {
  label: string;
  books: readonly Book[];
  rules: string;
  /** What a rulebook without a date stands for; it is not offered without this. */
  undated?: string;
  onChange(rules: string): void;
}

/** The latest edition that is no draft. */
export const latestOf = (book: Book): string => book.id + (book.editions.findLast(({ draft }) => !draft)?.suffix ?? "");

/** One list of every edition of every rulebook. */
export function EditionPicker({ label, books, rules, undated, onChange }: Props): JSX.Element {
  const editionsOf = (book: Book): Book["editions"] => [
    ...(undated ? [{ suffix: "", label: undated }] : []),
    ...book.editions,
  ];
  const listed = books.some((book) => editionsOf(book).some(({ suffix }) => book.id + suffix === rules));
  return (
    <label class="picker">
      {label}
      <select value={rules} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
        {!listed && <option value={rules}>{rules.replace(",", " as of ")}</option>}
        {books.map((book) => (
          <optgroup key={book.id} label={book.title}>
            {editionsOf(book).map((edition) => (
              <option key={edition.suffix} value={book.id + edition.suffix}>
                {book.id}: {edition.label}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
    </label>
  );
}

/** A list of rulebooks, by their titles. */
export function BookPicker(props: {
  label: string;
  books: readonly Book[];
  id: string;
  onChange(id: string): void;
}): JSX.Element {
  return (
    <label class="picker">
      {props.label}
      <select value={props.id} onChange={({ currentTarget }) => props.onChange(currentTarget.value)}>
        {props.books.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
}
