// The clauses and tables of an edition, to search and choose from.

import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { groupBy } from "../../../../engine/common/index.ts";
import { go, href } from "../state/route.ts";
import type { EditionView } from "../worker/edition.ts";

interface Entry {
  group: string;
  id: string;
  clause: string;
  title: string;
  marks: string;
  /** In lower case: its number and title, and all its text. */
  heading: string;
  text: string;
}

function textIn(content: unknown): string {
  if (typeof content !== "object" || content === null) return String(content ?? "");
  const { examples: _examples, ...parts } = content as Record<string, unknown>;
  const names = Object.keys({ ...(parts.values as object), ...(parts.checks as object) });
  return [...names, ...Object.values(parts).map(textIn)].join(" ");
}

function entriesOf({ shown, borrowed }: EditionView): Entry[] {
  const groups = { Clauses: shown.clauses, Tables: [...shown.tables, ...borrowed], Deleted: shown.deleted };
  return Object.entries(groups).flatMap(([group, items]) =>
    items.map((item) => {
      const { id, clause, history } = item;
      const title = "title" in item ? item.title : id;
      const errata = "errata" in item && item.errata?.length ? ["erratum"] : [];
      const marks = [...errata, ...(history.length > 0 && group !== "Deleted" ? ["changed"] : [])].join(", ");
      const heading = `${clause} ${title} ${id}`.toLowerCase();
      return { group, id, clause, title, marks, heading, text: `${marks} ${textIn(item)}`.toLowerCase() };
    }),
  );
}

/** Those that have every word; first those that have them in their heading. */
function search(entries: readonly Entry[], wanted: string): readonly Entry[] {
  const words = wanted.toLowerCase().split(/\s+/);
  const has = (text: string): boolean => words.every((word) => text.includes(word));
  const found = entries.filter(({ text }) => has(text));
  return [
    ...found.filter(({ heading }) => has(heading)).map((entry) => ({ ...entry, group: "In the number or title" })),
    ...found.filter(({ heading }) => !has(heading)).map((entry) => ({ ...entry, group: "In the text or a formula" })),
  ];
}

export function Contents({ edition, rules, id }: { edition: EditionView; rules: string; id?: string }): JSX.Element {
  const [wanted, setWanted] = useState("");
  const all = useMemo(() => entriesOf(edition), [edition]);
  const entries = wanted.trim() ? search(all, wanted.trim()) : all;
  const frame = useRef<HTMLElement>(null);
  useEffect(() => frame.current?.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" }), [id, edition]);
  // The list is one stop for Tab, and the arrow keys move within it.
  const stop = entries.find((entry) => entry.id === id) ?? entries[0];
  const move = (event: KeyboardEvent): void => {
    const links = [...(frame.current?.querySelectorAll("a") ?? [])];
    const step = ({ ArrowDown: 1, ArrowUp: -1 } as Record<string, number>)[event.key];
    if (event.key === "Enter" && event.target instanceof HTMLInputElement && entries[0])
      go("rules", rules, entries[0].id);
    if (!step) return;
    event.preventDefault();
    links[links.indexOf(event.target as HTMLAnchorElement) + step]?.focus();
  };
  return (
    <nav class="contents" aria-label="Clauses and tables" ref={frame} onKeyDown={move}>
      <input
        type="search"
        aria-label="Search the edition"
        placeholder="Search the edition"
        value={wanted}
        onInput={({ currentTarget }) => setWanted(currentTarget.value)}
      />
      <div class="entries">
        {entries.length === 0 && (
          <p class="muted" role="status">
            Nothing in this edition has those words.
          </p>
        )}
        {[...groupBy(entries, ({ group }) => group)].map(([group, own]) => (
          <section key={group}>
            <h2>
              {group} <small>{own.length}</small>
            </h2>
            {own.map((entry) => (
              <a
                key={entry.id}
                href={href("rules", rules, entry.id)}
                aria-current={entry.id === id ? "page" : undefined}
                tabIndex={entry === stop ? 0 : -1}
              >
                <b>{entry.clause}</b> {entry.title} <small class="muted">{entry.marks}</small>
              </a>
            ))}
          </section>
        ))}
      </div>
    </nav>
  );
}
