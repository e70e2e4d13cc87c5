// A bare coefficient fits any unit, so the users of a value whose unit moves can go wrong with no clash to show it.

import type { Path, Report } from "../../../engine/common/index.ts";
import type { Program, Revision } from "../../../engine/interpreter/index.ts";
import { inferUnits, inUnit } from "../../../engine/interpreter/index.ts";
import type { Uses } from "./reach.ts";
import { writtenDefinitions } from "./trace.ts";

const touches = ({ path }: Revision, owner: Path): boolean => path.slice(0, 2).every((step, i) => step === owner[i]);

export function checkMovedUnits(program: Program, { sites }: Uses, report: Report): void {
  const { history, amendments } = program.edition;
  for (const [id, revisions] of history) {
    for (const { amendment, change, path, place } of revisions) {
      const owner = path.slice(0, -1);
      const [from, to] = [String(change.old), String(change.new)];
      if (change.confirmed || path.at(-1) !== "unit" || path.length > 3 || inUnit(1, from, to) === 1) continue;
      // Where the numbers stay, only a label was corrected.
      const others = revisions.filter((each) => each.amendment === amendment && each.change !== change);
      if (!others.some((each) => owner.length === 0 || touches(each, owner))) continue;
      const users = new Set(
        sites.flatMap(({ node, definition }) => {
          const isValue =
            node.is === "variable" && node.variable.is === "value" && !node.variable.local && owner[0] === "values";
          const uses = isValue ? node.variable.name === owner[1] : node.is === "lookup" && node.table.table.id === id;
          return uses ? definition : [];
        }),
      );
      const clashing = inferUnits(program).clashes.map((clash) => clash.path[1]);
      const since = (each: Revision): boolean => amendments.indexOf(each.amendment) >= amendments.indexOf(amendment);
      for (const { definition, path: user } of writtenDefinitions(program)) {
        const followed = history.get(definition.clause.id)?.some((each) => since(each) && touches(each, user));
        if (!users.has(definition) || followed || clashing.includes(user[1])) continue;
        const message = `${owner[1] ?? id} moves from ${from} to ${to}, but ${user[1]} in ${definition.clause.id} reads it as before`;
        report(
          place,
          "unit-moved",
          `${message}. Amend that too; or, if it is right, add "confirmed: true" to the change.`,
        );
      }
    }
  }
}
