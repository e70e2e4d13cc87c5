// One input of the vocabulary as a labelled control.
import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { formatValue, type Input, type Value } from "../../../../engine/common/index.ts";
import { readField, variantFor } from "../../../../engine/interpreter/index.ts";
import { entryOf, isBlank, textOf } from "../state/ship.ts";

interface Props {
  name: string;
  input: Input;
  value: unknown;
  /** The engine's message, when the entry is bad. */
  fault?: string;
  needed?: boolean;
  /** What a blank entry stands for, if that is not the input's default. */
  blank?: string;
  /** The path of the field, by which a problem's link finds it. */
  at?: string;
  onChange(value: unknown): void;
}

interface ControlProps extends Props {
  shared: { id: string; "aria-invalid": boolean; "aria-describedby": string; "data-at"?: string };
}

/** The entry as the engine reads it: "EH36" is the choice "EH". */
export function meaningOf(input: Input, value: unknown): Value | undefined {
  try {
    return isBlank(value) ? undefined : readField("", input, value);
  } catch {
    return undefined;
  }
}

const whenBlank = ({ default: fallback }: Input, blank?: string): string =>
  blank ?? (fallback === undefined ? "" : `${formatValue(fallback)} (assumed)`);

/** A choice that has variants is offered as each of them, because DH36 says more than DH. */
function Choice({ input, value, blank, shared, onChange }: ControlProps): JSX.Element {
  const { type, choices = [], variants = {} } = input;
  const options: Value[] = type === "boolean" ? [true, false] : choices.flatMap((each) => variants[each] ?? [each]);
  const meant = meaningOf(input, value);
  const shown = meant === undefined ? textOf(value) : ((input.variants && variantFor(input, value)) ?? String(meant));
  return (
    <select
      {...shared}
      value={shown}
      onChange={({ currentTarget }) => onChange(options.find((each) => String(each) === currentTarget.value))}
    >
      <option value="">{whenBlank(input, blank)}</option>
      {shown && !options.map(String).includes(shown) && <option value={shown}>{shown}</option>}
      {options.map((each) => (
        <option key={String(each)} value={String(each)}>
          {formatValue(each)}
        </option>
      ))}
    </select>
  );
}

function Several({ input, value, shared, onChange }: ControlProps): JSX.Element {
  const chosen = [meaningOf(input, value) ?? value ?? []].flat().map(textOf);
  const toggle = (choice: string): void => {
    const next = chosen.includes(choice) ? chosen.filter((each) => each !== choice) : [...chosen, choice];
    onChange(next.length > 0 ? next : undefined);
  };
  return (
    <fieldset {...shared} class="several" aria-label={input.title} tabIndex={-1}>
      {[...new Set([...(input.choices ?? []), ...chosen])].map((choice) => (
        <label key={choice}>
          <input type="checkbox" checked={chosen.includes(choice)} onChange={() => toggle(choice)} /> {choice}
        </label>
      ))}
    </fieldset>
  );
}

// Numbers and dates are text boxes: they take units and one date format, and keep whatever was typed.
function Typed({ name, input, value, blank, shared, onChange }: ControlProps): JSX.Element {
  return (
    <input
      {...shared}
      type="text"
      autocomplete="off"
      spellcheck={false}
      value={textOf(value)}
      placeholder={input.type === "date" ? "YYYY-MM-DD" : whenBlank(input, blank)}
      onInput={({ currentTarget }) => onChange(entryOf(currentTarget.value, name))}
    />
  );
}

/** Draws one input with its label, its unit, its help and any problem with the entry. */
export function Field(props: Props): JSX.Element {
  const { name, input, fault, needed, at } = props;
  const id = useId();
  const shared = { id, "aria-invalid": fault !== undefined, "aria-describedby": `${id}-about`, "data-at": at };
  const Control = input.type === "choices" ? Several : input.type === "boolean" || input.choices ? Choice : Typed;
  return (
    <div class="field">
      <label for={id} title={name}>
        {input.title}
        {needed && isBlank(props.value) && <span class="needed"> ? needed</span>}
      </label>
      <Control {...props} shared={shared} />
      <span class="muted">{input.unit}</span>
      <div class="about" id={`${id}-about`}>
        {fault && <div class="fault">✗ {fault}</div>}
        {input.help}
      </div>
    </div>
  );
}
