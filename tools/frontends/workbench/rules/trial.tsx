// A clause tried with the user's own numbers. It asks for inputs as the engine comes to need them.
import type { JSX } from "preact";
import type { Clause, Input } from "../../../../engine/common/index.ts";
import { Derivation } from "../../../documents/render/derivation.tsx";
import { Field } from "../parts/field.tsx";
import { Problems } from "../parts/problems.tsx";
import { CheckTable, ValueTable } from "../parts/result-tables.tsx";
import type { App } from "../state/app.ts";
import { type Fields, isBlank, withField } from "../state/ship.ts";
import { useAnswer } from "../state/use-answer.ts";
import { useKept } from "../state/use-kept.ts";
import { ask } from "../state/workers.ts";
import type { EditionView } from "../worker/edition.ts";

interface Props {
  app: App;
  edition: EditionView;
  rules: string;
  clause: Pick<Clause, "id" | "values" | "checks">;
}

/** What can be tried, by name. A query takes a name for a value's before a check's. */
function choicesOf({ edition, clause }: Props): [string, string][] {
  const values = Object.entries(clause.values ?? {}).sort(
    ([, a], [, b]) => Number(a.internal ?? 0) - Number(b.internal ?? 0),
  );
  const isValue = (name: string): boolean => edition.shown.clauses.some((each) => each.values?.[name]);
  const checks = Object.entries(clause.checks ?? {}).filter(([name, { manual }]) => !manual && !isValue(name));
  return [
    ...values.map(([name, { title = name }]): [string, string] => [name, title]),
    ...checks.map(([name, { title = name }]): [string, string] => [name, `Check: ${title}`]),
  ];
}

function TrialForm({ app, rules, clause, name, edition }: Props & { name: string }): JSX.Element {
  // The inputs are kept for the clause in every edition, so that two editions can be tried with the same numbers.
  const key = `trial ${edition.shown.rulebook} ${clause.id}`;
  const [given, setGiven] = useKept<Fields>(key, {});
  const [withShip, setWithShip] = useKept(`${key} with ship`, false);
  const ready = !withShip || !app.checked.pending;
  const {
    value,
    problems = [],
    pending,
  } = useAnswer(
    ready ? () => ask("tryClause", { rules, clause: clause.id, name, given }, withShip) : undefined,
    [edition, name, given, withShip && app.checked],
    100,
  );
  const [asked] = useKept(`trial inputs ${rules} ${clause.id}`, new Map<string, Input>());
  for (const { key, input } of value?.asked ?? []) asked.set(key, input);
  const faultOf = (key: string): string | undefined =>
    problems.find(({ path }) => path?.at(-1) === key.split(".").at(-1))?.message;
  const others = problems.filter(({ message }) => ![...asked.keys()].some((key) => faultOf(key) === message));
  const missing = value?.missing ?? [];
  const samples = missing.flatMap((key) =>
    isBlank(given[key]) && asked.get(key)?.sample !== undefined ? [[key, asked.get(key)?.sample]] : [],
  );
  return (
    <>
      <div class="toolbar">
        <label>
          <input type="checkbox" checked={withShip} onChange={() => setWithShip(!withShip)} /> Take blank inputs of the
          ship, and its lists, from {app.work.file.name}
        </label>
        <button
          type="button"
          disabled={samples.length === 0}
          onClick={() => setGiven({ ...given, ...Object.fromEntries(samples) })}
        >
          Fill in samples
        </button>
      </div>
      <div class="fields">
        {[...asked].map(([key, input]) => (
          <Field
            key={key}
            name={key}
            input={input}
            value={given[key]}
            fault={faultOf(key)}
            needed={missing.includes(key)}
            onChange={(entry) => setGiven(withField(given, [key], entry))}
          />
        ))}
      </div>
      {others.length > 0 && <Problems problems={others} />}
      {value && (
        <div class={pending ? "answer stale" : "answer"} aria-busy={pending}>
          {value.checks.length > 0 && <CheckTable rows={value.checks} />}
          <ValueTable values={value.values} unresolved={value.unresolved} />
          {value.lists.length > 0 && (
            <p>Only a ship can give its {value.lists.join(" and ")}: tick the box above to use the open one.</p>
          )}
          {missing.length === 0 && value.steps.map((step) => <Derivation key={`${name} ${step.name}`} step={step} />)}
          {value.remarks.map((remark) => (
            <p key={remark} class="muted">
              Assumed: {remark}
            </p>
          ))}
        </div>
      )}
    </>
  );
}

/** "Try this clause": one value or check of a clause, computed from inputs that the user gives. */
export function Trial(props: Props): JSX.Element | null {
  const choices = choicesOf(props);
  const [chosen, setChosen] = useKept(`trial choice ${props.edition.shown.rulebook} ${props.clause.id}`, "");
  const [name] = choices.find(([each]) => each === chosen) ?? choices[0] ?? [];
  if (name === undefined) return null;
  return (
    <section class="trial" aria-label="Try this clause">
      <div class="toolbar">
        <h3>Try this clause</h3>
        <select
          aria-label="Value or check to try"
          value={name}
          onChange={({ currentTarget }) => setChosen(currentTarget.value)}
        >
          {choices.map(([each, title]) => (
            <option key={each} value={each}>
              {title}
            </option>
          ))}
        </select>
      </div>
      <TrialForm {...props} name={name} />
    </section>
  );
}
