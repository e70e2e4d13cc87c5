// A formula whose unit is in doubt gives no number.

import { isTable } from "../../../common/model.ts";
import type { Path } from "../../../common/problems.ts";
import { addressOf, partAt } from "../../2-validate/rules/address.ts";
import type { EditionBuilder } from "../builder.ts";
import type { Item } from "../change.ts";
import { sameContent } from "../old.ts";
import { definitionsIn } from "./definitions.ts";
import type { CarriedUnit } from "./history.ts";
import { cellsIn, type Restatement } from "./restatements.ts";

/** The paths at which a part still stands as it was written. A later amendment may have moved or corrected it. */
function pathsOf(item: Item, { path, old }: CarriedUnit): Path[] {
  const isIt = ({ text }: { text: unknown }): boolean => sameContent(text, old);
  if (isTable(item)) return cellsIn(item).flatMap((cell) => (isIt(cell) ? [cell.path] : []));
  if (path.includes("applies")) return partAt(item, path) === old ? [path] : [];
  const isRenamed = partAt(item, path.slice(0, 2)) === undefined;
  return definitionsIn(item, "")
    .filter((definition) => definition.path[0] === path[0] && (isRenamed || definition.path[1] === path[1]))
    .flatMap(({ formulas }) => formulas.filter(isIt).map((formula) => formula.path));
}

/** The reason that a result gives when it depends on a formula whose unit is in doubt. */
export const doubtText = ({ amendment, name, from, to }: Restatement): string =>
  `amendment ${amendment.id} changes the unit of ${name} from ${from} to ${to}, and it is not certain which unit ` +
  'this formula expects. "icerules lint" says how to settle it';

/**
 * Marks as undecided each part whose unit is in doubt, unless a later amendment has rewritten it.
 *
 * @returns the parts that are still in doubt
 */
export function markDoubts({ entries, units, undecided }: EditionBuilder): CarriedUnit[] {
  return units.carried.filter((part) => {
    const item = entries.get(part.id)?.item;
    const paths = part.doubt && item ? pathsOf(item, part) : [];
    for (const path of paths) {
      const cell = item && isTable(item) && cellsIn(item).find((each) => each.path.join() === path.join());
      const at = addressOf(item, path);
      undecided.push({
        id: part.id,
        at,
        reason: doubtText(part.cause),
        ...(cell && { row: cell.row, column: cell.column }),
      });
    }
    return paths.length > 0;
  });
}
