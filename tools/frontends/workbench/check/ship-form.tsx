// The inputs of the ship itself, as the edition asks for them.
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { formatValue, type Input, type Value } from "../../../../engine/common/index.ts";
import { ASSESSMENT_DATE } from "../../../../engine/interpreter/index.ts";
import { HULL_FORM } from "../../../files/hull/settings.ts";
import { Field } from "../parts/field.tsx";
import { Menu } from "../parts/menu.tsx";
import type { App } from "../state/app.ts";
import { replaceAddress } from "../state/route.ts";
import { isBlank } from "../state/ship.ts";
import { useKept } from "../state/use-kept.ts";
import { useSeenNames } from "../state/use-seen-names.ts";
import type { Form } from "../worker/form.ts";
import { HullForm } from "./hull-form.tsx";

const UNUSED = "Given, but not read by this edition";

function inputsOf({ catalogue, work }: App): Map<string, Input> {
  const adoptable = catalogue.books.flatMap(({ id, adoptable: own }) =>
    work.books.some(({ rulebook }) => rulebook === id) ? own : [],
  );
  const inputs = new Map<string, Input>([
    ["name", { title: "Name", type: "text" }],
    ...catalogue.vocabulary.root.inputs,
  ]);
  if (adoptable.length === 0 && isBlank(work.file.ship.early_adoption)) return inputs;
  return inputs.set("early_adoption", {
    title: "Amendments adopted early",
    type: "choices",
    choices: adoptable.map(({ id }) => id),
    help: adoptable.map(({ id, title }) => `${id} is ${title}.`).join(" "),
  });
}

function groupsOf(form: Form | undefined, given: ReadonlySet<string>): Form["groups"] {
  const groups = [
    { title: "Name and dates", names: ["name", ...(form?.dating ?? []), "early_adoption"] },
    ...(form?.groups ?? []),
  ];
  const asked = new Set([ASSESSMENT_DATE, ...groups.flatMap(({ names }) => names)]);
  return [...groups, { title: UNUSED, names: [...given].filter((name) => !asked.has(name)) }];
}

const withMeasured = (input: Input, value?: Value): Input =>
  value === undefined
    ? input
    : { ...input, default: undefined, help: `Measured from the hull form: ${formatValue(value, input.unit)}.` };

/** The Ship tab. `field` is the input that a link has asked for. */
export function ShipForm({ app, field }: { app: App; field?: string }): JSX.Element {
  const { work, checked, faults, actions } = app;
  const { ship } = work.file;
  const [filter, setFilter] = useKept("ship filter", "");
  const [onlyNeeded, setOnlyNeeded] = useKept("only needed inputs", false);
  const inputs = inputsOf(app);
  const needed = new Set([...(checked.value?.summary?.missing.values() ?? [])].flat());
  const wanted = useSeenNames([...needed, ...faults.keys()], onlyNeeded);
  const given = useSeenNames(Object.keys(ship), work.file.source);
  const shown = (name: string): boolean =>
    inputs.has(name) &&
    (!onlyNeeded || wanted.has(name)) &&
    `${name} ${inputs.get(name)?.title}`.toLowerCase().includes(filter.trim().toLowerCase());
  const { only } = work.file;
  // An input is listed under the topic that reads it most, but a check of another topic may need it too.
  const isInPart = (name: string, topic?: string): boolean =>
    !only ||
    !topic ||
    topic.startsWith(only) ||
    !checked.value?.form?.topics.includes(topic.split("/")[0] ?? "") ||
    wanted.has(name) ||
    given.has(name);
  const groups = groupsOf(checked.value?.form, given)
    .map(({ title, names, topic }) => ({ title, names: names.filter((name) => shown(name) && isInPart(name, topic)) }))
    .filter(({ names }) => names.length > 0);
  const isHullShown =
    (!onlyNeeded || wanted.has(HULL_FORM)) && `hull form ${HULL_FORM}`.includes(filter.trim().toLowerCase());
  const focus = (name = ""): void => document.querySelector<HTMLElement>(`[data-at="${CSS.escape(name)}"]`)?.focus();
  const ready = checked.value !== undefined;
  useEffect(() => {
    if (!field || !ready) return;
    if (filter || onlyNeeded) {
      setFilter("");
      setOnlyNeeded(false);
      return;
    }
    focus(field);
    replaceAddress("check", "ship");
  }, [field, ready, filter, onlyNeeded]);
  const jump = (index: number): void => {
    document.getElementById(`group-${index}`)?.scrollIntoView();
    focus(groups[index]?.names[0]);
  };
  return (
    <>
      <div class="toolbar stuck">
        <input
          type="search"
          aria-label="Find an input"
          placeholder="Find an input"
          value={filter}
          onInput={({ currentTarget }) => setFilter(currentTarget.value)}
        />
        <label>
          <input type="checkbox" checked={onlyNeeded} onChange={() => setOnlyNeeded(!onlyNeeded)} /> Only those needed
          or wrong
        </label>
        <Menu
          label="Go to"
          items={groups.map(({ title }, index) => ({ label: title, onChoose: () => setTimeout(jump, 0, index) }))}
        />
      </div>
      {groups.length === 0 && !isHullShown && <p class="muted">No input matches.</p>}
      {groups.map(({ title, names }, index) => (
        <section key={title} id={`group-${index}`} class="group" aria-label={title}>
          <h2>{title}</h2>
          <div class="fields">
            {names.map((name) => (
              <Field
                key={name}
                name={name}
                at={name}
                input={withMeasured(
                  inputs.get(name) as Input,
                  isBlank(ship[name]) ? checked.value?.measured?.inputs[name] : undefined,
                )}
                value={ship[name]}
                fault={faults.get(name)}
                needed={title !== UNUSED && needed.has(name)}
                onChange={(value) => actions.setField([name], value)}
              />
            ))}
          </div>
        </section>
      ))}
      {isHullShown && <HullForm app={app} />}
    </>
  );
}
