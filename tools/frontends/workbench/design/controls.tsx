// The controls that several design pages have.

import type { JSX } from "preact";
import { groupBy } from "../../../../engine/common/index.ts";
import { Field } from "../parts/field.tsx";
import type { Fields } from "../state/ship.ts";
import type { Offer } from "./inputs.ts";

export interface Option {
  value: string;
  label: string;
  group?: string;
}

interface PickerProps {
  label: string;
  value: string;
  options: readonly Option[];
  /** The label of the empty choice. Without it, there is none. */
  blank?: string;
  onChange(value: string): void;
}

/** A labelled list to choose from, with its options under their headings. */
export function Picker({ label, value, options, blank, onChange }: PickerProps): JSX.Element {
  const groups = [...groupBy(options, ({ group = "" }) => group)].map(([group, own]) => {
    const items = own.map((option) => (
      <option key={option.value} value={option.value}>
        {option.label}
      </option>
    ));
    return group ? (
      <optgroup key={group} label={group}>
        {items}
      </optgroup>
    ) : (
      items
    );
  });
  return (
    <label class="picker">
      {label}
      <select aria-label={label} value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
        {blank !== undefined && <option value="">{blank}</option>}
        {groups}
      </select>
    </label>
  );
}

/** A check box with its label. */
export function Tick(props: { label: string; checked: boolean; onChange(checked: boolean): void }): JSX.Element {
  return (
    <label class="tick">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={({ currentTarget }) => props.onChange(currentTarget.checked)}
      />{" "}
      {props.label}
    </label>
  );
}

/** Returns the list with the item in it, or without it. */
export const toggled = (items: readonly string[], item: string, isIn: boolean): string[] => [
  ...items.filter((each) => each !== item),
  ...(isIn ? [item] : []),
];

/** Returns an input as an option of a picker. */
export const optionOf = ({ name, input, group }: Offer): Option => ({ value: name, label: input.title, group });

interface GivenProps {
  label: string;
  offers: readonly Offer[];
  entries: Fields;
  onChange(entries: Fields): void;
}

/** Inputs that the user picks from a list and fills in, as `input=value` does on the command line. */
export function GivenInputs({ label, offers, entries, onChange }: GivenProps): JSX.Element {
  const chosen = Object.keys(entries).flatMap((name) => offers.find((offer) => offer.name === name) ?? []);
  const remove = (name: string): void =>
    onChange(Object.fromEntries(Object.entries(entries).filter(([other]) => other !== name)));
  return (
    <div class="given">
      <Picker
        label={label}
        value=""
        blank="Add an input…"
        options={offers.filter((offer) => !chosen.includes(offer)).map(optionOf)}
        onChange={(name) => onChange({ ...entries, [name]: undefined })}
      />
      {chosen.map(({ name, input }) => (
        <div class="given-input" key={name}>
          <Field
            name={name}
            input={{ ...input, default: undefined, help: undefined }}
            value={entries[name]}
            onChange={(value) => onChange({ ...entries, [name]: value })}
          />
          <button type="button" aria-label={`Remove ${input.title}`} onClick={() => remove(name)}>
            ×
          </button>
        </div>
      ))}
    </div>
  );
}

/** Lets the user choose among the rulebooks of a ship with several, for a calculation that takes only one. */
export function OneRulebook(props: {
  all: readonly string[];
  rules: string;
  onChange(rules: string): void;
}): JSX.Element | null {
  const options = props.all.map((value) => ({ value, label: value }));
  return options.length > 1 ? (
    <Picker label="Under" value={props.rules} options={options} onChange={props.onChange} />
  ) : null;
}
