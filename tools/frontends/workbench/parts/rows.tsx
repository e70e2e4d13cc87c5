// Checks and values as tables. Each number is a button that opens its derivation.
import type { ComponentChildren, JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { formatResult, formatUtilisation, formatValue } from "../../../../engine/common/index.ts";
import type { CheckResult, Unresolved, ValueResult } from "../../../../engine/interpreter/index.ts";
import { StatusBadge } from "../../../documents/render/badge.tsx";
import { requiredAndActual } from "../../../documents/text/summary.ts";
import type { Target } from "../worker/explain.ts";

export type Explain = (target: Target) => void;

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

export function CheckTable({ rows, explain, subject, clause }: CheckProps): JSX.Element {
  return (
    <table class="rows">
      <thead>
        <tr>
          <th scope="col">Check</th>
          {subject && <th scope="col">Governing</th>}
          <th scope="col" class="number">
            Required
          </th>
          <th scope="col" class="number">
            Actual
          </th>
          <th scope="col" class="number">
            <abbr title="Utilisation: demand over capacity">Util.</abbr>
          </th>
          <th scope="col">Status</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => {
          const { name, title = name, utilisation, status } = row;
          const open = explain && (() => explain({ is: "check", name, subject: row.subject }));
          const numbers = [...requiredAndActual(row), utilisation === undefined ? "" : formatUtilisation(utilisation)];
          return (
            <tr key={`${name} ${status} ${row.subject}`}>
              <th scope="row">
                {title} <small>{clause?.(row)}</small>
                {status !== "pass" && <div class="muted">{row.reason ?? row.requirement}</div>}
              </th>
              {subject && <td>{subject(row)}</td>}
              {numbers.map((text, index) => (
                <td key={index} class={text.length > 18 ? undefined : "number"}>
                  <Figure label={title} onClick={open}>
                    {text}
                  </Figure>
                </td>
              ))}
              <td>
                <Figure label={title} onClick={open}>
                  <StatusBadge status={status} />
                </Figure>
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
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
    if (values.length > 0)
      last.current = new Map(values.map(({ name, subject, value }) => [`${subject} ${name}`, formatValue(value)]));
    return earlier;
  }, [values]);
}

export function ValueTable({ values, unresolved, explain }: ValueProps): JSX.Element {
  const earlier = useEarlier(values);
  return (
    <table class="rows">
      <tbody>
        {[...values, ...unresolved].map((row) => {
          const { name, subject, title = name } = row;
          const was = earlier.get(`${subject} ${name}`);
          const moved = "value" in row && was !== undefined && was !== formatValue(row.value);
          return (
            <tr key={name} class={moved ? "moved" : undefined}>
              <th scope="row" title={`${name}, ${row.clause}`}>
                {title}
                {"reason" in row && <div class="muted">{row.reason}</div>}
              </th>
              <td class={"value" in row && typeof row.value === "number" ? "number" : "words"}>
                {moved && <small class="muted">{was} → </small>}
                <Figure label={title} onClick={explain && (() => explain({ is: "value", name, subject }))}>
                  {"value" in row ? formatResult(row) : <StatusBadge status={row.status} />}
                </Figure>
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
