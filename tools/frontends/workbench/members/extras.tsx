// What a list shows beside its rows: defaults, unknown columns, and members that are measured on the hull.
import type { JSX } from "preact";
import { formatValue, type Input } from "../../../../engine/common/index.ts";
import { findInput, isRemark, type Kind, type Member } from "../../../../engine/interpreter/index.ts";
import { Field } from "../parts/field.tsx";
import { Fold } from "../parts/fold.tsx";
import { Menu } from "../parts/menu.tsx";
import { Table } from "../parts/table.tsx";
import type { App } from "../state/app.ts";
import { fieldsOf, isBlank, pathKey, rowsOf } from "../state/ship.ts";
import { useSeenNames } from "../state/use-seen-names.ts";
import { defaultKeys } from "./defaults.ts";
import { REMARKS, withColumnMoved } from "./edits.ts";

interface Props {
  app: App;
  kind: Kind;
}

/** The inputs that the edition reads for this kind of member, as items of a menu. */
function inputItems(
  { app, kind }: Props,
  onChoose: (name: string) => void,
  except: (name: string) => boolean,
): { label: string; onChoose(): void }[] {
  const names = app.checked.value?.form?.lists.get(kind.list) ?? [];
  return names
    .filter((name) => !except(name))
    .map((name) => ({ label: kind.inputs.get(name)?.title ?? name, onChoose: () => onChoose(name) }));
}

function DefaultsEntry({ app, kind, entry }: Props & { entry: string }): JSX.Element {
  const fields = fieldsOf(fieldsOf(app.work.file.ship.defaults)[entry]);
  const names = useSeenNames(Object.keys(fields), app.work.file.source);
  const set = (name: string, value: unknown): void => app.actions.setField(["defaults", entry, name], value);
  // A default may be a shorthand, such as "FB 300x25", which no list of choices has.
  const inputFor = (name: string): Input => {
    const input = kind.inputs.get(findInput(kind, name)?.name ?? "");
    return input?.name === name && !input.shorthand
      ? input
      : { title: input?.name === name ? input.title : name, type: "text" };
  };
  return (
    <>
      {entry.includes(",") && <p class="muted">These are shared by {entry}.</p>}
      <div class="fields">
        {[...names].map((name) => (
          <Field
            key={name}
            name={name}
            at={pathKey(["defaults", entry, name])}
            input={{ ...inputFor(name), help: undefined }}
            value={fields[name]}
            fault={app.faults.get(pathKey(["defaults", entry, name]))}
            onChange={(value) => set(name, value)}
          />
        ))}
      </div>
      <Menu
        label="Add a default"
        items={inputItems(
          { app, kind },
          (name) => set(name, ""),
          (name) => names.has(name),
        )}
      />
    </>
  );
}

/** The form for the values that every row of a list takes unless it gives its own. */
export function Defaults({ app, kind }: Props): JSX.Element {
  const { ship } = app.work.file;
  const keys = defaultKeys(ship, kind.list);
  const count = keys.flatMap((key) => Object.keys(fieldsOf(fieldsOf(ship.defaults)[key]))).length;
  const isFaulty = keys.some((key) => [...app.faults.keys()].some((at) => at.startsWith(`defaults/${key}`)));
  return (
    <Fold
      title="Defaults for every row"
      note={isFaulty ? "with a bad entry" : count || "none"}
      open={isFaulty || undefined}
    >
      {(keys.length > 0 ? keys : [kind.list]).map((key) => (
        <DefaultsEntry key={key} app={app} kind={kind} entry={key} />
      ))}
    </Fold>
  );
}

/** Asks what to do with the first column that is no input. Guessing could turn a misspelt input into a remark. */
export function UnknownColumn({ app, kind, columns }: Props & { columns: readonly string[] }): JSX.Element | null {
  const rows = rowsOf(app.work.file.ship, kind.list);
  const isUsed = (name: string): boolean => rows.some((row) => !isBlank(fieldsOf(row)[name]));
  const column = columns.find((name) => name !== "id" && !isRemark(name) && !findInput(kind, name) && isUsed(name));
  if (column === undefined) return null;
  const move = (into?: string): void =>
    app.actions.edit((ship) => ({ ...ship, [kind.list]: withColumnMoved(rowsOf(ship, kind.list), column, into) }));
  return (
    <fieldset class="toolbar question" aria-label="Unknown column">
      <span>The column “{column}” is not an input.</span>
      <Menu label="Use it as" items={inputItems({ app, kind }, move, isUsed)} />
      <button type="button" onClick={() => move(REMARKS)}>
        Move it to the remarks
      </button>
      <button type="button" onClick={() => move()}>
        Remove the column
      </button>
    </fieldset>
  );
}

/** Lists the members that were measured on the hull form, because the ship file lists none of their kind. */
export function MeasuredMembers({ kind, members }: { kind: Kind; members: readonly Member[] }): JSX.Element {
  const inputs = [...kind.inputs.values()].filter(
    ({ name }) => !name.startsWith("measured_") && members.some((member) => name in member.inputs),
  );
  return (
    <div class="measured outcome">
      <p>These are measured from the hull form. If you add a row, your own rows are used instead of all of these.</p>
      <Table
        label={`Measured ${kind.list}`}
        rows={members}
        keyOf={({ id }) => id}
        columns={[
          { heading: "Id", cell: ({ id }) => id },
          ...inputs.map(({ name, title, unit }) => ({
            heading: title,
            class: "amount",
            cell: ({ inputs: own }: Member) => (own[name] === undefined ? "" : formatValue(own[name], unit)),
          })),
        ]}
      />
    </div>
  );
}
