// The hull, and the results of one member.
import type { JSX } from "preact";
import type { Input } from "../../../../engine/common/index.ts";
import type { Kind } from "../../../../engine/interpreter/index.ts";
import { Profiles } from "../check/side.tsx";
import { Field } from "../parts/field.tsx";
import { CheckTable, type Explain, ValueTable } from "../parts/result-tables.tsx";
import type { App } from "../state/app.ts";
import { fieldsOf, idOf, pathKey, rowsOf } from "../state/ship.ts";
import { useAnswer } from "../state/use-answer.ts";
import { useKept } from "../state/use-kept.ts";
import { ask } from "../state/workers.ts";
import { Defaults } from "./extras.tsx";

interface Props {
  app: App;
  kind: Kind;
  index: number;
  /** The defaults that this member takes. */
  inherited: Readonly<Record<string, string>>;
  explain: Explain;
}

/** The side pane of a list: the member at the cursor as a form, the list's defaults, and the member's results. */
export function MemberSide({ app, kind, index, inherited, explain }: Props): JSX.Element {
  const { checked, faults, actions } = app;
  const [asForm, setAsForm] = useKept("member as a form", false);
  const row = rowsOf(app.work.file.ship, kind.list)[index];
  const id = idOf(row);
  const summary = checked.value?.summary;
  const fetch = async () => ({ id, ...(await ask("subject", id)) });
  const answer = useAnswer(summary && !checked.pending ? fetch : undefined, [checked, id]);
  const rows = summary && answer.value;
  const applying = rows?.checks.filter(({ status }) => status !== "not-applicable") ?? [];
  const idle = rows?.checks.filter(({ status }) => status === "not-applicable") ?? [];
  return (
    <aside class="side" aria-label="Results of the member">
      {/* The form comes first, so that it stays put as results come and go. */}
      {row !== undefined && (
        <details open={asForm} onToggle={({ currentTarget }) => setAsForm(currentTarget.open)}>
          <summary>Edit {id} as a form</summary>
          <div class="fields">
            {asForm &&
              checked.value?.form?.lists
                .get(kind.list)
                ?.map((name) => (
                  <Field
                    key={name}
                    name={name}
                    at={pathKey([kind.list, index, name])}
                    input={kind.inputs.get(name) as Input}
                    value={fieldsOf(row)[name]}
                    blank={inherited[name] && `${inherited[name]} (default)`}
                    fault={faults.get(pathKey([kind.list, index, name]))}
                    needed={summary?.missing.get(id)?.includes(name)}
                    onChange={(value) => actions.setField([kind.list, index, name], value)}
                  />
                ))}
          </div>
        </details>
      )}
      <Defaults app={app} kind={kind} />
      {!summary && !checked.pending && <p class="muted">There are no results until the bad entries are corrected.</p>}
      <div class="outcome">
        <Profiles app={app} />
      </div>
      {row !== undefined && rows && (
        <div class={answer.pending ? "outcome stale" : "outcome"}>
          <h2>{rows.id}</h2>
          {applying.length > 0 && <CheckTable rows={applying} explain={explain} />}
          <ValueTable values={rows.values} unresolved={rows.unresolved} explain={explain} />
          {idle.length > 0 && (
            <details>
              <summary>
                Not applicable <small>{idle.length}</small>
              </summary>
              <CheckTable rows={idle} />
            </details>
          )}
        </div>
      )}
    </aside>
  );
}
