import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { SizableMember } from "../../../design/selection.ts";
import { StatusBadge } from "../../../documents/render/badge.tsx";
import type { App } from "../state/app.ts";
import { Tick, toggled } from "./controls.tsx";
import { Paged } from "./paged.tsx";

interface Props {
  app: App;
  members: readonly SizableMember[];
  chosen: readonly string[];
  onChange(chosen: string[]): void;
}

/** The members that can be sized, each with a check box, and a filter for a long list. */
export function MemberPicker({ app, members, chosen, onChange }: Props): JSX.Element {
  const [filter, setFilter] = useState("");
  const titleOf = (list: string): string => app.catalogue.vocabulary.lists.get(list)?.title ?? list;
  const wanted = filter.trim().toLowerCase();
  const matching = members.filter(({ id, list }) => `${id} ${titleOf(list)}`.toLowerCase().includes(wanted));
  const isChosen = new Set(chosen);
  const row = ({ id, list, fails }: SizableMember, index: number): JSX.Element => (
    <li key={id}>
      {matching[index - 1]?.list !== list && <h3>{titleOf(list)}</h3>}
      <Tick label={id} checked={isChosen.has(id)} onChange={(isIn) => onChange(toggled(chosen, id, isIn))} />{" "}
      {fails && <StatusBadge status="fail" />}
    </li>
  );
  return (
    <fieldset class="member-picker" aria-label="Members to size">
      <div class="toolbar">
        <input
          type="search"
          aria-label="Filter the members"
          placeholder="Filter"
          value={filter}
          onInput={({ currentTarget }) => setFilter(currentTarget.value)}
        />
        <button type="button" onClick={() => onChange([...new Set([...chosen, ...matching.map(({ id }) => id)])])}>
          Tick these
        </button>
        <button type="button" onClick={() => onChange([])}>
          Clear
        </button>
      </div>
      <div class="member-list">
        <Paged rows={matching} draw={(shown) => <ul>{shown.map(row)}</ul>} />
      </div>
    </fieldset>
  );
}
