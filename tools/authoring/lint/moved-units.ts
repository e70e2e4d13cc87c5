// Tells the editor what a change of unit does to the formulas that read the value or table.

import { quoted, type Report } from "../../../engine/common/index.ts";
import { type CarriedUnit, type Edition, issuerOf, readLock, type Source } from "../../../engine/interpreter/index.ts";

/** Why a part is undecided, and how the editor settles it. */
function adviceOn(part: CarriedUnit): string {
  const { cause, doubt } = part;
  const converted = part.new === undefined ? "" : ` For ${cause.from}, it must become ${quoted(part.new, 200)}.`;
  const reasons = {
    "no-factor":
      "No single factor converts it: the units measure different things, or it also serves subjects whose value keeps its unit.",
    "also-changed": "The amendment also changes a number with no unit that goes with it, which may be the conversion.",
    confirmed: "The change of unit is marked as confirmed, but this still expects the old unit.",
  };
  return (
    `${reasons[doubt as keyof typeof reasons]}${converted} Amend it. If it is right as it stands, ` +
    'amend it with the same "old" and "new", and "confirmed: true".'
  );
}

/** Reports each reader that is undecided as an error, and each that was converted or relabelled as a warning. */
export function checkMovedUnits(source: Source, edition: Edition, report: Report): void {
  // A locked amendment can no longer be edited, and its editor saw these warnings before it was locked.
  const isOpen = ({ amendment, confirmed }: CarriedUnit["cause"]): boolean =>
    !confirmed && !readLock(source, issuerOf(amendment), [])?.fingerprints?.[`amendment ${amendment.id}`];
  const { restatements, carried, doubts } = edition.units;
  for (const part of carried.filter(({ path }) => path[0] !== "examples")) {
    const { id, at, cause } = part;
    const { place } = cause;
    const moves = `amendment ${cause.amendment.id} moves ${cause.name} from ${cause.from} to ${cause.to}`;
    if (doubts.includes(part))
      report(place, "unit-in-doubt", `${moves}, so ${id}, ${at} is undecided. ${adviceOn(part)}`);
    else if (!part.doubt && isOpen(cause))
      report(
        place,
        "unit-moved",
        `${moves}. ${id}, ${at} was written for ${cause.from}, and is read as ${quoted(part.new, 200)}. ` +
          "If that is right, write it in as a change.",
      );
  }
  for (const { name, from, to, place } of restatements.filter((each) => each.isLabel && isOpen(each)))
    report(
      place,
      "unit-moved",
      `${name} moves from ${from} to ${to}, but its numbers stay. That only corrects a label, and all that reads it gets ` +
        'the same number as before. If that is meant, add "confirmed: true" to the change. If not, convert the numbers too.',
    );
}
