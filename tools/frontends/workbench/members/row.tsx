import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { formatUtilisation } from "../../../../engine/common/index.ts";
import { CheckBadge, type Explain, targetOf } from "../parts/result-tables.tsx";
import type { App } from "../state/app.ts";
import { entryOf, fieldsOf, idOf, isBlank, pathKey, textOf } from "../state/ship.ts";
import type { GoverningCheck } from "../worker/summary.ts";

export interface Column {
  name: string;
  title: string;
  unit?: string;
  /** In characters. */
  width: number;
  numeric: boolean;
}

interface Props {
  app: App;
  list: string;
  row: unknown;
  /** Its position in the list, and on screen. */
  index: number;
  position: number;
  /** The first is the id. */
  columns: readonly Column[];
  governing?: GoverningCheck;
  selected: boolean;
  /** Tab passes through this row alone, and the arrow keys reach the others. */
  tabbable: boolean;
  explain: Explain;
  /** Gives the defaults that a row takes. */
  inheritedBy(row: unknown): Record<string, string>;
}

function cellsOf(props: Props, missing: readonly string[]): JSX.Element {
  const { app, list, row, index, position, columns, governing, selected, tabbable, explain } = props;
  const fields = fieldsOf(row);
  const id = idOf(row);
  const inherited = props.inheritedBy(row);

  const faultAt = (name: string): string | undefined =>
    app.faults.get(pathKey([list, index, name])) ??
    (name === "id" ? app.faults.get(pathKey([list, index])) : undefined);
  const [first, ...others] = columns.map(({ name, title, numeric }) => {
    const fault = faultAt(name);
    return (
      <td key={name} class={numeric ? "number" : undefined}>
        <input
          type="text"
          autocomplete="off"
          spellcheck={false}
          tabIndex={tabbable ? 0 : -1}
          data-at={pathKey([list, index, name])}
          data-index={index}
          data-column={name}
          aria-label={`${title} of ${id || `row ${index + 1}`}`}
          aria-invalid={fault !== undefined}
          aria-describedby="cell-help"
          title={fault ?? (name in inherited ? "From the defaults of this list" : undefined)}
          class={name in inherited ? "inherited" : undefined}
          placeholder={
            (inherited[name] && `(${inherited[name]})`) ??
            (missing.includes(name) && isBlank(fields[name]) ? "needed" : undefined)
          }
          value={textOf(fields[name])}
          onInput={({ currentTarget }) => app.actions.setField([list, index, name], entryOf(currentTarget.value, name))}
        />
      </td>
    );
  });
  return (
    <tr aria-rowindex={position + 2} class={selected ? "selected" : undefined} data-index={index}>
      {first}
      <td
        title={governing && [governing.rulebook, governing.title, governing.reason].filter((part) => part).join(": ")}
      >
        {governing && (
          <button
            type="button"
            class="figure outcome"
            tabIndex={tabbable ? 0 : -1}
            onClick={() => explain(targetOf("check", { ...governing, subject: id }))}
          >
            {governing.utilisation !== undefined && `${formatUtilisation(governing.utilisation)} `}
            <CheckBadge {...governing} />
          </button>
        )}
        {columns.some(({ name }) => faultAt(name)) && <span class="fault">! bad entry</span>}
      </td>
      {others}
    </tr>
  );
}

/** One row of the grid. It is drawn again only if it has changed, so that a keystroke does not draw all rows. */
export function Row(props: Props): JSX.Element {
  const { app, governing, ...own } = props;
  const { list, index, row } = own;
  const missing = [idOf(row), list].flatMap((owner) => app.checked.value?.summary?.missing.get(owner) ?? []);
  const faults = [...app.faults].filter(([key]) => `${key}/`.startsWith(`${pathKey([list, index])}/`));
  return useMemo(() => cellsOf(props, missing), [...Object.values(own), JSON.stringify([governing, missing, faults])]);
}
