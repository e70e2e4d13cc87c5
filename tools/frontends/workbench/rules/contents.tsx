// The clauses and tables of an edition, to search and choose from.

import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { groupBy } from "../../../../engine/common/index.ts";
import { go, href } from "../state/route.ts";
import { useKept } from "../state/use-kept.ts";
import type { EditionView } from "../worker/edition.ts";
import { entriesOf, searcherOf } from "./search.ts";

/** The list of an edition's clauses and tables, or of those that match the search. `id` is the one that is open. */
export function Contents({ edition, rules, id }: { edition: EditionView; rules: string; id?: string }): JSX.Element {
  const [wanted, setWanted] = useKept("rules search", "");
  const isSearching = wanted.trim() !== "";
  const search = useMemo(() => isSearching && searcherOf(edition), [edition, isSearching]);
  const entries = useMemo(() => (search ? search(wanted) : entriesOf(edition)), [edition, search, wanted]);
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
        placeholder="Search by number, words or symbol"
        value={wanted}
        onInput={({ currentTarget }) => setWanted(currentTarget.value)}
      />
      <div class="entries">
        {entries.length === 0 && (
          <p class="muted" role="status">
            Nothing in this edition has those words.
          </p>
        )}
        {[...groupBy(entries, ({ group }) => (isSearching ? "Best matches first" : group))].map(([group, own]) => (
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
