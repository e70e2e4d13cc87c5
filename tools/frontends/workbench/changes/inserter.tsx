// Writes a change's place and old content, which are the hard part to get right by hand.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Shown } from "../../../../engine/answers/show/index.ts";
import { amendablesOf } from "./starters.ts";

export function Inserter({ shown, onInsert }: { shown: Shown; onInsert(entry: string): void }): JSX.Element {
  const [[id, label], choose] = useState<(string | undefined)[]>([]);
  const items = useMemo(
    () =>
      [...shown.tables, ...shown.clauses]
        .map((item) => ({ ...item, parts: amendablesOf(item) }))
        .filter(({ parts }) => parts.length > 0),
    [shown],
  );
  const options = useMemo(
    () =>
      items.map((each) => (
        <option key={each.id} value={each.id}>
          {each.clause} {each.title}
        </option>
      )),
    [items],
  );
  const item = items.find((each) => each.id === id) ?? items[0];
  const part = item?.parts.find((each) => each.label === label) ?? item?.parts[0];
  return (
    <div class="toolbar inserter">
      <select
        aria-label="Clause or table to amend"
        value={item?.id}
        onChange={({ currentTarget }) => choose([currentTarget.value])}
      >
        {options}
      </select>
      <select
        aria-label="Part to amend"
        value={part?.label}
        onChange={({ currentTarget }) => choose([item?.id, currentTarget.value])}
      >
        {item?.parts.map((each) => (
          <option key={each.label} value={each.label}>
            {each.label}
          </option>
        ))}
      </select>
      <button type="button" disabled={!part} onClick={() => part && onInsert(part.entry)}>
        Add change
      </button>
    </div>
  );
}
