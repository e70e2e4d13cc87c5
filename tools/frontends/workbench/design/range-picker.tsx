import type { JSX } from "preact";
import { formatValue, type Input } from "../../../../engine/common/index.ts";
import { EDITION } from "../../../design/axis.ts";
import { optionOf, Picker, Tick } from "./controls.tsx";
import type { Offer } from "./inputs.ts";
import type { Range } from "./range.ts";

/** Returns the values that an input can have, or undefined if they are typed. */
export const choicesOf = ({ type, choices }: Input): (string | number | boolean)[] | undefined =>
  type === "boolean" ? [false, true] : choices;

interface Props {
  label: string;
  blank: string;
  offers: readonly Offer[];
  range: Range;
  onChange(range: Range): void;
}

function Values({ input, range, onChange }: Pick<Props, "range" | "onChange"> & { input: Input }): JSX.Element {
  const all = choicesOf(input);
  if (all) {
    const ticked = range.choices ?? all.map(String);
    // The choices stay in the vocabulary's order, whichever is ticked first.
    const tick = (choice: string, isIn: boolean): void =>
      onChange({
        ...range,
        choices: all.map(String).filter((each) => (each === choice ? isIn : ticked.includes(each))),
      });
    return (
      <div class="toolbar">
        {all.map((choice) => (
          <Tick
            key={String(choice)}
            label={formatValue(choice)}
            checked={ticked.includes(String(choice))}
            onChange={(isIn) => tick(String(choice), isIn)}
          />
        ))}
      </div>
    );
  }
  const box = (part: "from" | "to" | "step" | "list", label: string, placeholder?: string): JSX.Element => (
    <label class="picker">
      {label}
      <input
        type="text"
        size={part === "list" ? 18 : 4}
        placeholder={placeholder}
        disabled={part !== "list" && Boolean(range.list?.trim())}
        value={range[part] ?? ""}
        onInput={({ currentTarget }) => onChange({ ...range, [part]: currentTarget.value })}
      />
    </label>
  );
  return (
    <div class="toolbar">
      {box("from", "From")}
      {box("to", "To")}
      {box("step", "Step")}
      <span class="muted">{input.unit}</span>
      {box("list", "Or these values", "with commas between")}
    </div>
  );
}

/** Lets the user choose an input to sweep over, or the editions, and then its values. */
export function RangePicker({ label, blank, offers, range, onChange }: Props): JSX.Element {
  const input = offers.find(({ name }) => name === range.name)?.input;
  // An input that holds several choices at once cannot be swept.
  const options = offers.filter((offer) => offer.input.type !== "choices").map(optionOf);
  return (
    <fieldset class="range" aria-label={`${label}: values`}>
      <Picker
        label={label}
        value={range.name}
        blank={blank}
        options={[{ value: EDITION, label: "The editions of the rulebook" }, ...options]}
        onChange={(name) => onChange({ name })}
      />
      {input && <Values input={input} range={range} onChange={onChange} />}
    </fieldset>
  );
}
