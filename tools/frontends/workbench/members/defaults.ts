// A ship file's `defaults`, as the table of a list shows them.
import { fullName, type Value } from "../../../../engine/common/index.ts";
import {
  type Inputs,
  inFull,
  type Kind,
  loose,
  overlay,
  type Vocabulary,
  variantFor,
} from "../../../../engine/interpreter/index.ts";
import { meaningOf } from "../parts/field.tsx";
import { type Fields, fieldsOf, isBlank, textOf, writtenOut } from "../state/ship.ts";

/** Returns the keys of `defaults` that name a list. A key may name several, as "plates, frames" does. */
export const defaultKeys = (ship: Fields, list: string): string[] =>
  Object.keys(fieldsOf(ship.defaults)).filter((key) => key.split(",").some((name) => loose(name) === loose(list)));

/** Returns the entries that can be read, as the engine reads them. */
function inputsIn(kind: Kind, fields: Fields): Inputs {
  const inputs: Record<string, Value> = {};
  for (const [name, entry] of Object.entries(fields)) {
    const input = kind.inputs.get(name);
    const value = input && meaningOf(input, entry);
    if (!input || value === undefined) continue;
    inputs[name] = value;
    const variant = input.variants && variantFor(input, entry);
    if (variant) inputs[fullName(name)] = variant;
  }
  return inputs;
}

/** Returns a function that gives the text of each default that a row of the list takes, by the name of the input. */
export function inheritance(
  vocabulary: Vocabulary,
  kind: Kind,
  ship: Fields,
): (row: unknown) => Record<string, string> {
  const read = (entry: unknown): Inputs =>
    inputsIn(kind, writtenOut(vocabulary, ship, kind.list, [fieldsOf(entry)])[0] ?? {});
  const entries = defaultKeys(ship, kind.list).map((key) => read(fieldsOf(ship.defaults)[key]));
  if (entries.length === 0) return () => ({});
  const common = entries.reduce((all, entry) => overlay(kind, all, entry), {});
  return (row) => {
    // A row's own entry can change another default: its own yield stress changes the grade.
    const all = Object.entries(inFull(kind, overlay(kind, common, read(row))));
    return Object.fromEntries(
      all.filter(([name]) => isBlank(fieldsOf(row)[name])).map(([name, value]) => [name, textOf(value)]),
    );
  };
}
