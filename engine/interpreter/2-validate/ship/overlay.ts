// Inputs that stand for one written field go together: a choice with its variant, and a shorthand with its sizes.
import { fullName, type Value } from "../../../common/model.ts";
import { choiceFor } from "../../1-read/fields/field.ts";
import { formsOf, namesIn } from "../../1-read/fields/shorthand.ts";
import type { DeclaredInput, Kind, Vocabulary } from "../rules/vocabulary.ts";
import { findInput } from "./names.ts";
import type { Fields } from "./respell.ts";
import type { Inputs, Ship } from "./ship.ts";

/** Takes a subject's inputs, and returns them as a ship file would state them, with DH36 in place of DH. */
export function inFull(kind: Kind, inputs: Inputs): Inputs {
  const stated = Object.entries(inputs).filter(([name]) => kind.inputs.has(name));
  return Object.fromEntries(stated.map(([name, value]) => [name, inputs[fullName(name)] ?? value]));
}

/**
 * Takes a member's inputs and new choices, and returns the variants that match the old ones, such as EH36 for DH36.
 */
export function matchingVariants(kind: Kind, old: Inputs, chosen: Inputs): Inputs {
  const entries = Object.entries(chosen).flatMap(([name, choice]) => {
    const variants = kind.inputs.get(name)?.variants ?? {};
    const [before = [], after = []] = [variants[String(old[name])], variants[String(choice)]];
    const variant = before.length === after.length && after[before.indexOf(old[fullName(name)] as string)];
    return variant ? [[fullName(name), variant]] : [];
  });
  return Object.fromEntries(entries);
}

/**
 * The choice that goes with a new value of the input that it implies: the one in the same place of that value's row
 * in `variants_by`. For a value without a row, it is the choice of the next higher row, without a variant.
 */
function choiceWith(input: DeclaredInput, old: Inputs, value: number): Inputs {
  const { name, variants = {}, variants_by: table = {} } = input;
  const rows = Object.entries(table).sort(([a], [b]) => Number(a) - Number(b));
  const own = old[fullName(name)] ?? variants[String(old[name])]?.[0];
  const [implied, row] = rows.find(([each]) => Number(each) >= value) ?? rows.at(-1) ?? [];
  const place = rows.map(([, each]) => each.indexOf(own as string)).find((index) => index >= 0);
  const variant = place === undefined ? undefined : row?.[place];
  const choice = variant && choiceFor(input, variant);
  if (!variant || !choice) return {};
  return Number(implied) === value ? { [name]: choice, [fullName(name)]: variant } : { [name]: choice };
}

/** Returns `old` with `fresh` laid over it. Nothing is left of what the new inputs replace, or of what that implied. */
export function overlay(kind: Kind, old: Inputs, fresh: Inputs): Inputs {
  const kept: Record<string, Value> = { ...old };
  for (const input of kind.inputs.values()) {
    const { name, implies } = input;
    if (implies === undefined) continue;
    if (fullName(name) in fresh) delete kept[implies];
    else if (name in old && typeof fresh[implies] === "number" && !(name in fresh)) {
      for (const each of [name, fullName(name)]) delete kept[each];
      Object.assign(kept, choiceWith(input, old, fresh[implies]));
    }
  }
  for (const name of Object.keys(fresh)) {
    const input = kind.inputs.get(name);
    if (input?.variants) delete kept[fullName(name)];
    if (!input?.shorthand) continue;
    const forms = Object.keys(input.shorthand).flatMap((choice) => formsOf(input, choice));
    const sizes = forms.flatMap((form) => namesIn(form.sizes));
    if (!formsOf(input, String(fresh[name])).some((form) => namesIn(form.sizes).every((each) => each in fresh)))
      continue;
    for (const each of [...sizes, ...forms.flatMap((form) => Object.keys(form.gives ?? {}))]) delete kept[each];
  }
  return { ...kept, ...fresh };
}

/**
 * Takes a ship's fields, and returns those that are needed to read further inputs: its conventions, and the length
 * that frame numbers use.
 */
export function basisIn({ root, conventions }: Vocabulary, fields: Readonly<Fields>): Fields {
  const lengths = [...root.inputs.values()].flatMap(({ scale }) => scale?.length ?? []);
  const isBasis = (name: string): boolean => conventions.includes(name) || lengths.includes(name);
  return Object.fromEntries(Object.entries(fields).filter(([key]) => isBasis(findInput(root, key)?.name ?? key)));
}

/** Takes a ship that has been read, and returns the same fields as `basisIn` does. */
export const basisOf = (vocabulary: Vocabulary, ship?: Ship): Fields =>
  ship?.conventions ? basisIn(vocabulary, { ...ship.inputs, ...ship.conventions }) : {};
