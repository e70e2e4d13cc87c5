// The fields of a draft that are not its changes: its title, its date, the ships that it applies to, and its cover.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Amendment, isDate } from "../../../../engine/common/index.ts";
import { amendmentConditionText, ID } from "../../../../engine/interpreter/index.ts";
import { withField } from "../../../authoring/amend/draft-text.ts";
import type { EditionNames } from "../worker/draft.ts";
import { FormulaField } from "./formula-field.tsx";
import { scopeOf } from "./formula-text.ts";
import type { DraftState } from "./use-draft.ts";

interface Props {
  draft: DraftState;
  fields: NonNullable<DraftState["fields"]>;
  names?: EditionNames;
}

const COVER = {
  number: "Number of the notice",
  adopted: "Date of adoption",
  approved: "Date of approval",
  issued: "Date of issue",
  subject: "Subject",
  signed_by: "Signed by",
  contact: "Contact",
};

function Line(props: {
  label: string;
  value: unknown;
  fault?: string | false;
  onInput(text?: string): void;
}): JSX.Element {
  const { label, value = "", onInput } = props;
  const isDay = /date/i.test(label);
  const fault = props.fault || (isDay && value !== "" && !isDate(String(value)) && "Write a day as YYYY-MM-DD.");
  return (
    <label class="term">
      <span>{label}</span>
      <input
        type="text"
        aria-label={label}
        aria-invalid={Boolean(fault)}
        class={isDay ? "day" : undefined}
        placeholder={isDay ? "YYYY-MM-DD" : undefined}
        value={String(value ?? "")}
        onInput={({ currentTarget }) => onInput(currentTarget.value || undefined)}
      />
      {fault && <span class="fault">{fault}</span>}
    </label>
  );
}

/** The form for a draft's title, date, application and cover. */
export function Terms({ draft, fields, names }: Props): JSX.Element {
  const { id, title, effective, binds, corrects, early_adoption, applies, when, publication, cover } = fields;
  const set =
    <Name extends keyof Amendment>(name: Name, box: string = name) =>
    (content?: Amendment[Name]): void =>
      draft.rewrite((text) => withField(text, name, content), typeof content === "boolean" ? undefined : box);
  const setCover = (field: string) => (text?: string) => {
    const entries = Object.entries({ ...cover, [field]: text }).filter(([, each]) => each !== undefined);
    set("cover", field)(entries.length > 0 ? Object.fromEntries(entries) : undefined);
  };
  const scope = useMemo(() => names && scopeOf(names), [names]);
  const idFault = !new RegExp(ID).test(String(id ?? "")) && "Use letters, digits and hyphens, such as 2027-1.";
  return (
    <section aria-label="The amendment">
      <Line label="Title" value={title} fault={!title && "Give the amendment a title."} onInput={set("title")} />
      <Line label="Effective date" value={effective} onInput={set("effective")} />
      {corrects ? (
        <p>This is a corrigendum to {corrects}, so it applies to the same ships.</p>
      ) : (
        <div class="term">
          <label for="binds">Applies to</label>
          <div>
            <select
              id="binds"
              value={binds ?? "contract"}
              onChange={({ currentTarget }) =>
                set("binds")(currentTarget.value === "all-ships" ? "all-ships" : undefined)
              }
            >
              <option value="contract">Ships contracted from that date</option>
              <option value="all-ships">All ships, from that date</option>
            </select>{" "}
            <label>
              <input
                type="checkbox"
                checked={early_adoption === true}
                onChange={() => set("early_adoption")(early_adoption ? undefined : true)}
              />
              Earlier on request
            </label>
          </div>
        </div>
      )}
      <details open={Boolean(when ?? applies)}>
        <summary>Further conditions, and the cover of the notice</summary>
        {scope && !corrects && (
          <div class="term">
            <span>Only for ships where</span>
            <FormulaField
              label="Only for ships where"
              optional
              scope={scope}
              text={String(when ?? "")}
              onSave={(formula) => set("when")(formula || undefined)}
            />
          </div>
        )}
        {applies && <p>The YAML also limits it to ships where {amendmentConditionText({ applies })}.</p>}
        <Line label="Short name (id)" value={id} fault={idFault} onInput={set("id")} />
        <Line label="Published in" value={publication} onInput={set("publication")} />
        {Object.entries(COVER).map(([field, label]) => (
          <Line key={field} label={label} value={cover?.[field as keyof typeof COVER]} onInput={setCover(field)} />
        ))}
      </details>
    </section>
  );
}
