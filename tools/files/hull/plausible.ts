// A measured figure must be as plausible as a typed one.
import { formatNumber, IceRulesError } from "../../../engine/common/index.ts";
import type { Vocabulary } from "../../../engine/interpreter/index.ts";
import type { Measured } from "./hull.ts";
import { placingText } from "./placing/describe.ts";

/** Throws an `IceRulesError` if a measured figure lies outside the range that the vocabulary allows for its input. */
export function checkPlausible({ root, lists }: Vocabulary, measured: Measured): void {
  const subjects = [
    { kind: root, figures: measured.figures },
    ...Object.entries(measured.lists).flatMap(([list, entries]) =>
      entries.map((figures) => ({ kind: lists.get(list), figures })),
    ),
  ];
  for (const { kind, figures } of subjects)
    for (const [name, value] of Object.entries(figures)) {
      const { range, unit = "" } = kind?.inputs.get(name) ?? {};
      if (typeof value !== "number" || !range || (value >= range[0] && value <= range[1])) continue;
      const { hull } = measured;
      const cause = `gives ${name} ${formatNumber(value)} ${unit}, but a plausible value is from ${range[0]} to ${range[1]} ${unit}`;
      const message = `${cause.trim()}. It was read as ${placingText(hull)}. Check that reading, and the draught.`;
      throw new IceRulesError("ship", [{ file: hull.file, code: "implausible", message }]);
    }
}
