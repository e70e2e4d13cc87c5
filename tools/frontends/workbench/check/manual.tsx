// Prose requirements, for a person to mark as met or not.

import type { JSX } from "preact";
import { groupBy } from "../../../../engine/common/index.ts";
import { type CheckResult, loose } from "../../../../engine/interpreter/index.ts";
import { StatusBadge } from "../../../documents/render/badge.tsx";
import { titleOfTopic } from "../../../documents/report/topics.ts";
import { type Column, Table } from "../parts/table.tsx";
import type { App } from "../state/app.ts";
import { fieldsOf } from "../state/ship.ts";
import { useKept } from "../state/use-kept.ts";
import { useSeenNames } from "../state/use-seen-names.ts";
import { ClauseLink } from "./links.tsx";

/** Each state, and the other ways that a file may write it. */
const STATES = { open: [], met: ["met", "true", "yes"], "not met": ["notmet", "false", "no"] };

function States({ app, row: { name, title = name, rulebook } }: { app: App; row: CheckResult }): JSX.Element {
  const written = loose(fieldsOf(app.work.file.ship.obligations)[name]);
  const [state = "open"] = Object.entries<string[]>(STATES).find(([, words]) => words.includes(written)) ?? [];
  return (
    <fieldset class="states" aria-label={title}>
      {Object.keys(STATES).map((each) => (
        <label key={each}>
          <input
            type="radio"
            name={`${rulebook} ${name}`}
            checked={each === state}
            onChange={() => app.actions.setField(["obligations", name], each === "open" ? undefined : each)}
          />
          {each}
        </label>
      ))}
    </fieldset>
  );
}

const columnsFor = (app: App): Column<CheckResult>[] => [
  {
    cell: (row) => (
      <>
        <b>{row.title ?? row.name}</b>{" "}
        <small>
          <ClauseLink app={app} clause={row.clause} rulebook={row.rulebook} />
        </small>
        <div>{row.requirement}</div>
        {!row.declared && row.reason && <div class="muted">{row.reason}</div>}
      </>
    ),
  },
  { cell: (row) => <States app={app} row={row} /> },
  { class: "outcome status", cell: ({ status }) => <StatusBadge status={status} /> },
];

/** The Manual items tab. */
export function ManualItems({ app }: { app: App }): JSX.Element {
  const [onlyOpen, setOnlyOpen] = useKept("only open items", false);
  const manual = app.checked.value?.summary?.manual;
  const open = useSeenNames(manual?.filter(({ declared }) => !declared).map(({ name }) => name) ?? [], onlyOpen);
  if (!manual) return <p class="muted">The manual items follow from the result, and there is none yet.</p>;
  const rows = manual.filter(({ name }) => !onlyOpen || open.has(name));
  return (
    <>
      <div class="toolbar stuck">
        <span class="muted">No formula decides these. The results show each mark as your own declaration.</span>
        <label class="last">
          <input type="checkbox" checked={onlyOpen} onChange={() => setOnlyOpen(!onlyOpen)} /> Only open items
        </label>
      </div>
      {rows.length === 0 && <p>There are none.</p>}
      {[...groupBy(rows, ({ topic }) => topic)].map(([topic, items]) => (
        <section key={topic} class="group">
          <h2>{titleOfTopic(topic)}</h2>
          <Table
            label={titleOfTopic(topic)}
            rows={items}
            keyOf={({ name, rulebook }) => `${rulebook} ${name}`}
            columns={columnsFor(app)}
          />
        </section>
      ))}
    </>
  );
}
