// Checks and values as tables. Each number is a button that opens its derivation.

import type { ComponentChildren, JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { formatResult, formatUtilisation, formatValue } from "../../../../engine/common/index.ts";
import type { CheckResult, Unresolved, ValueResult } from "../../../../engine/interpreter/index.ts";
import { StatusBadge } from "../../../documents/render/badge.tsx";
import { requiredAndActual } from "../../../documents/text/summary.ts";
import type { Target } from "../worker/explain.ts";
import { type Column, Table } from "./table.tsx";

export type Explain = (target: Target) => void;

/** Returns what the derivation of a row is asked for by. */
export const targetOf = (is: Target["is"], { name, subject, rulebook }: Omit<Target, "is">): Target => ({
  is,
  name,
  subject,
  rulebook,
});

const keyOf = ({ rulebook, subject, name }: Omit<Target, "is">): string => `${rulebook} ${subject} ${name}`;

/** The status of a check. A contradiction that the user has accepted did not pass anything, so it does not say "pass". */
export const CheckBadge = ({ status, acknowledged }: Pick<CheckResult, "status" | "acknowledged">): JSX.Element =>
  acknowledged ? <span class="badge badge-plain">acknowledged</span> : <StatusBadge status={status} />;

function Figure(props: { label: string; onClick?: () => void; children: ComponentChildren }): JSX.Element {
  if (!props.onClick || props.children === "") return <>{props.children}</>;
  return (
    <button type="button" class="figure" title={`${props.label}: show the derivation`} onClick={props.onClick}>
      {props.children}
    </button>
  );
}

interface CheckProps {
  rows: readonly CheckResult[];
  explain?: Explain;
  /** With these, the table has a column for the subject, and one for the clause. */
  subject?: (row: CheckResult) => ComponentChildren;
  clause?: (row: CheckResult) => ComponentChildren;
}

/** Checks with what is required, what is there, and their status. */
export function CheckTable({ rows, explain, subject, clause }: CheckProps): JSX.Element {
  const figure = (
    heading: string,
    content: (row: CheckResult) => ComponentChildren,
    look = "amount",
  ): Column<CheckResult> => ({
    heading,
    class: look,
    cell: (row) => (
      <Figure label={row.title ?? row.name} onClick={explain && (() => explain(targetOf("check", row)))}>
        {content(row)}
      </Figure>
    ),
  });
  const about = (row: CheckResult): JSX.Element => (
    <>
      {row.title ?? row.name} <small>{clause ? clause(row) : row.rulebook}</small>
      {(row.status !== "pass" || row.acknowledged) && <div class="muted">{row.reason ?? row.requirement}</div>}
    </>
  );
  return (
    <Table
      label="Checks"
      rows={rows}
      keyOf={(row) => `${keyOf(row)} ${row.status}`}
      columns={[
        { heading: "Check", cell: about },
        subject && { heading: "Governing", cell: subject },
        figure("Required", (row) => requiredAndActual(row)[0]),
        figure("Actual", (row) => requiredAndActual(row)[1]),
        figure("Utilisation", ({ utilisation }) => (utilisation === undefined ? "" : formatUtilisation(utilisation))),
        figure("Status", (row) => <CheckBadge {...row} />, "status"),
      ]}
    />
  );
}

interface ValueProps {
  values: readonly ValueResult[];
  unresolved: readonly Unresolved[];
  explain?: Explain;
}

/** The text of each value before the latest result, so that an edit's effect can be seen. */
function useEarlier(values: readonly ValueResult[]): ReadonlyMap<string, string> {
  const last = useRef<ReadonlyMap<string, string>>(new Map());
  return useMemo(() => {
    const earlier = last.current;
    // A half-typed entry gives no values, and is no result to compare with.
    if (values.length > 0) last.current = new Map(values.map((row) => [keyOf(row), formatValue(row.value)]));
    return earlier;
  }, [values]);
}

/** Values by their titles. A value that the last edit moved also shows what it was. */
export function ValueTable({ values, unresolved, explain }: ValueProps): JSX.Element {
  const earlier = useEarlier(values);
  const movedFrom = (row: ValueResult | Unresolved): string | undefined => {
    const was = earlier.get(keyOf(row));
    return "value" in row && was !== formatValue(row.value) ? was : undefined;
  };
  const about = (row: ValueResult | Unresolved): JSX.Element => (
    <span title={`${row.name}, ${row.clause}`}>
      {row.title ?? row.name} <small class="muted">{row.rulebook}</small>
      {"reason" in row && <div class="muted">{row.reason}</div>}
    </span>
  );
  const result = (row: ValueResult | Unresolved): JSX.Element => (
    <>
      {movedFrom(row) && <small class="muted">{movedFrom(row)} → </small>}
      <Figure label={row.title ?? row.name} onClick={explain && (() => explain(targetOf("value", row)))}>
        {"value" in row ? formatResult(row) : <StatusBadge status={row.status} />}
      </Figure>
    </>
  );
  return (
    <Table<ValueResult | Unresolved>
      label="Values"
      rows={[...values, ...unresolved]}
      keyOf={keyOf}
      classOf={(row) => movedFrom(row) && "moved"}
      columns={[{ cell: about }, { class: "amount", cell: result }]}
    />
  );
}
