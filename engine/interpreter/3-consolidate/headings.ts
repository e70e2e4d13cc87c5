// A heading can stay in a table and come to stand for another row or column, so its name alone proves nothing.

import { isTable, type Scalar, type Table } from "../../common/model.ts";
import type { EditionBuilder } from "./builder.ts";
import { turned } from "./grid.ts";
import { sameContent, sameHeading } from "./old.ts";

type Rules = Pick<EditionBuilder, "entries" | "history">;

const lineIn = ({ rows }: Table, heading: unknown): Scalar[] | undefined =>
  rows.find(([each]) => sameHeading(each, heading as Scalar));

/** Whether the cells of a row have left its heading, and now stand under a new one. */
const hasLeft = ([heading, ...cells]: readonly Scalar[], earlier: Table, later: Table): boolean =>
  !sameContent(cells, lineIn(later, heading)?.slice(1)) &&
  later.rows.some(([other, ...rest]) => !lineIn(earlier, other) && sameContent(cells, rest));

/**
 * The headings of a table that its later version still has, but for what may be another row or column.
 *
 * @param seen the edition that the author of an amendment saw
 * @param present the edition as it is now
 * @param id the id of the table
 * @param own the id of that amendment, whose own renames do not count
 */
export function reusedHeadings(seen: Rules, present: Rules, id: string, own: string): Scalar[] {
  const [earlier, later] = [seen, present].map(({ entries }) => entries.get(id)?.item);
  if (!earlier || !later || earlier === later || !isTable(earlier) || !isTable(later)) return [];
  const known = [own, ...(seen.history.get(id) ?? []).map(({ amendment }) => amendment.id)];
  const changes = present.history.get(id) ?? [];
  const renames = changes.filter(({ amendment, operation }) => operation === "rename" && !known.includes(amendment.id));
  // Once the amendment has changed the table itself, its cells no longer show what others did.
  const others = changes.find(({ amendment }) => amendment.id === own)?.before ?? later;
  if (!isTable(others)) return [];
  return (["row", "column"] as const).flatMap((axis) => {
    const [then, now] = axis === "row" ? [earlier, others] : [turned(earlier), turned(others)];
    const wasRenamed = (heading: Scalar | undefined): boolean =>
      renames.some(({ change }) => change[axis] !== undefined && sameHeading(change[axis], heading));
    return then.rows
      .filter((line) => lineIn(now, line[0]) && (wasRenamed(line[0]) || hasLeft(line, then, now)))
      .map(([heading]) => heading as Scalar);
  });
}
