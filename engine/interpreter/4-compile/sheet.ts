// The sheet of a kind of subject, before any clause has added to it.

import { formatValue } from "../../common/numbers.ts";
import { foreignChoices } from "../2-validate/rules/choices.ts";
import { type DeclaredInput, type Kind, slotInputs } from "../2-validate/rules/vocabulary.ts";
import type { Edition } from "../3-consolidate/consolidate.ts";
import { type InputSlot, type Mark, NO_MARKS, type Sheet } from "./program.ts";
import { typeOfInput } from "./types.ts";

function assumptionOf({ name, title, unit, default: value }: DeclaredInput): readonly Mark[] {
  if (value === undefined) return NO_MARKS;
  const text = `${name} is not given, and is taken as ${formatValue(value, unit)} (${title}).`;
  return [{ kind: "assumption", text, default: { input: name, value, unit } }];
}

export function emptySheet(kind: Kind, { amendments, renames }: Edition): Sheet {
  const slots = slotInputs(kind).map((input, index): InputSlot => {
    const foreign = input.added && foreignChoices(input, amendments);
    return {
      is: "input",
      name: input.name,
      kind,
      index,
      cell: -1,
      type: typeOfInput(
        foreign ? { ...input, choices: input.choices?.filter((each) => !foreign.includes(each)) } : input,
      ),
      foreign,
      input,
      absent: undefined,
      derivation: undefined,
      assumed: assumptionOf(input),
    };
  });
  return {
    kind,
    inputs: new Map(slots.map((slot) => [slot.name, slot])),
    values: new Map(),
    checks: new Map(),
    renames,
    slots: [...slots],
    cells: { count: 0 },
  };
}

/** A sheet with the same inputs, whose own slots come after the other's; or among them, if the other is still `growing`. */
export const sheetOver = (sheet: Sheet, growing: boolean): Sheet => ({
  ...sheet,
  values: new Map(),
  checks: new Map(),
  slots: growing ? sheet.slots : [...sheet.slots],
});
