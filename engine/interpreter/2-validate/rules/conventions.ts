// The fields of a ship file that say how its other fields are read.
import type { Scale } from "../../../common/model.ts";
import { type Place, type Report, within } from "../../../common/problems.ts";
import { formsOf } from "../../1-read/fields/shorthand.ts";
import type { Kind } from "./kind.ts";

/** Ties each scale to its inputs, and gives the names of those fields. */
export function loadConventions(
  root: Kind,
  kinds: readonly Kind[],
  scales: readonly { scale: Scale; place: Place }[],
  report: Report,
): string[] {
  const inputs = kinds.flatMap((kind) => [...kind.inputs.values()]);
  const forms = inputs.flatMap((input) => Object.keys(input.shorthand ?? {}).flatMap((each) => formsOf(input, each)));
  for (const { scale, place } of scales) {
    const table = kinds.find(({ list }) => list === scale.table);
    if (table && ["from", "to", "spacing"].every((name) => table.inputs.has(name))) table.unnamed = true;
    else report(within(place, "table"), "unknown-name", "this must be a list with the inputs from, to and spacing.");
    for (const field of ["origin", "length"] as const)
      if (!root.inputs.has(scale[field]))
        report(within(place, field), "unknown-name", `this must be an input of the ${root.id}. Correct its name.`);
    const measured = [...scale.forwards, ...(scale.backwards ?? [])];
    for (const input of inputs) if (measured.includes(input.name)) input.scale = scale;
  }
  const chosen = forms.flatMap(({ when = {} }) => Object.keys(when));
  return [...new Set([...chosen, ...scales.flatMap(({ scale }) => [scale.table, scale.origin])])];
}
