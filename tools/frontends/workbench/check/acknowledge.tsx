// Contradictions between the ship's inputs, and the way to accept one.
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Path } from "../../../../engine/common/index.ts";
import type { CheckResult } from "../../../../engine/interpreter/index.ts";
import { Fold } from "../parts/fold.tsx";
import { CheckBadge, type Explain, targetOf } from "../parts/result-tables.tsx";
import { Table } from "../parts/table.tsx";
import type { App } from "../state/app.ts";
import { fieldsOf, withField } from "../state/ship.ts";
import { hrefOfField, SubjectLink } from "./links.tsx";

const MOST_SHOWN = 50;

/** An entry that is for every subject has its reason, or its values, directly under the name of the check. */
const isForAll = (written: unknown): boolean => typeof written === "string" || "values" in fieldsOf(written);

function ReasonForm({ onDone }: { onDone(reason?: string): void }): JSX.Element {
  const [reason, setReason] = useState("");
  const box = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => box.current?.focus(), []);
  return (
    <form
      class="toolbar"
      onSubmit={(event) => {
        event.preventDefault();
        onDone(reason.trim());
      }}
    >
      <input
        ref={box}
        type="text"
        size={34}
        aria-label="Reason"
        placeholder="Why is it right? The report prints this."
        value={reason}
        onInput={({ currentTarget }) => setReason(currentTarget.value)}
      />
      <button type="submit" disabled={!reason.trim()}>
        Acknowledge
      </button>
      <button type="button" onClick={() => onDone()}>
        Cancel
      </button>
    </form>
  );
}

/** Links to the fields of a contradiction, and a button that acknowledges it for the values that it has now. */
export function Acknowledge({ app, row }: { app: App; row: CheckResult }): JSX.Element {
  const { root, lists } = app.catalogue.vocabulary;
  const [isAsking, setAsking] = useState(false);
  const whole: Path = ["acknowledged", row.name];
  const own = row.subject === root.id ? whole : [...whole, row.subject];
  const isShared = isForAll(fieldsOf(app.work.file.ship.acknowledged)[row.name]);
  const write = (entry?: object): void =>
    app.actions.edit((ship) => {
      const others = isShared ? withField(ship, whole, undefined) : ship;
      return isShared && !entry ? others : withField(others, own, entry);
    });
  const finish = (reason?: string): void => {
    setAsking(false);
    if (reason) write({ reason, values: row.compared ?? {} });
  };
  return (
    <>
      <p>
        Go to:
        {row.fields?.map(({ name, path }, index) => [
          index > 0 ? ", " : " ",
          <a key={path.join()} href={hrefOfField(app, path)}>
            {(lists.get(String(path[0])) ?? root).inputs.get(name)?.title ?? name}
          </a>,
        ])}
      </p>
      {row.acknowledged ? (
        <div class="toolbar">
          <span>Your reason: {row.acknowledged}</span>
          <button type="button" onClick={() => write()}>
            Withdraw
          </button>
        </div>
      ) : isAsking ? (
        <ReasonForm onDone={finish} />
      ) : (
        <button type="button" onClick={() => setAsking(true)}>
          Acknowledge…
        </button>
      )}
    </>
  );
}

/** Lists the contradictions of the open ship, with the open ones first. */
export function Contradictions({ app, explain }: { app: App; explain: Explain }): JSX.Element | null {
  const rows = app.checked.value?.summary?.contradictionRows ?? [];
  if (rows.length === 0) return null;
  const about = (row: CheckResult): JSX.Element => (
    <>
      {row.title ?? row.name}: <SubjectLink app={app} id={row.subject} />
      <div class="muted">{row.reason}</div>
      <Acknowledge app={app} row={row} />
    </>
  );
  const status = (row: CheckResult): JSX.Element => (
    <button type="button" class="figure" title="Show the derivation" onClick={() => explain(targetOf("check", row))}>
      <CheckBadge {...row} />
    </button>
  );
  return (
    <Fold title="Inputs that contradict each other" note={rows.length} open>
      <Table
        label="Contradictions"
        rows={rows.slice(0, MOST_SHOWN)}
        keyOf={({ name, subject }) => `${name} ${subject}`}
        columns={[{ cell: about }, { class: "outcome status", cell: status }]}
      />
      {rows.length > MOST_SHOWN && <p class="muted">Only the first {MOST_SHOWN} are shown here. The report has all.</p>}
    </Fold>
  );
}
