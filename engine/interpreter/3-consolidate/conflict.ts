// A conflict as it is told to an editor: the three versions, what caused it, and what to do.

import type { Table } from "../../common/model.ts";
import { IceRulesError, type Place, unlessFault } from "../../common/problems.ts";
import { partAt, pathAt } from "../2-validate/rules/address.ts";
import { type FiledAmendment, issuerOf } from "../2-validate/rules/amendments.ts";
import type { Source } from "../2-validate/rules/source.ts";
import type { EditionBuilder, Landing } from "./builder.ts";
import type { Item } from "./change.ts";
import { type Cause, causeText, movesSince } from "./moves.ts";
import { sameContent, sameHeading } from "./old.ts";
import type { Disagreement } from "./outcome.ts";
import { earlierIn } from "./views.ts";

type Found = NonNullable<Landing["conflict"]>;

/** A change that is left out of an edition, because the rules have changed under it. */
export interface Conflict extends Omit<Disagreement, "covers" | "change" | "why" | "inDoubt"> {
  amendment: FiledAmendment;
  /** Which of the amendment's changes, counted from 0, and where that is written. */
  index: number;
  place: Place;
  /** The address of the part, and the same in words with the id of its clause or table. */
  at: string;
  what: string;
  causes: Cause[];
  /** `collision` if a departure conflicts with an amendment of the rulebook that it departs from. */
  code: "conflict" | "collision";
  /** What has happened, and the same with what to do about it. */
  account: string;
  message: string;
  /** What a result gives in place of a number that depends on the conflict. */
  reason: string;
}

/** The part in conflict, in any version of its clause or table. */
function partIn(item: Item | undefined, { at, row, column }: Found): unknown {
  if (row === undefined) return at ? unlessFault(() => partAt(item, pathAt(item, at))) : item;
  const { rows = [], columns = [] } = (item ?? {}) as Partial<Table>;
  return rows.find(([heading]) => sameHeading(heading, row))?.[
    columns.findIndex((each) => sameHeading(each, column)) + 1
  ];
}

function causesOf(builder: EditionBuilder, amendment: FiledAmendment, found: Found): Cause[] {
  const moves = movesSince(builder, found.view, earlierIn(builder, amendment));
  const ofItem = moves.filter(({ id }) => id === (found.blames ?? found.id));
  const ofPart = ofItem.filter(({ before, after }) => !sameContent(partIn(before, found), partIn(after, found)));
  const causes = (ofPart.length > 0 && !found.blames ? ofPart : ofItem).map(({ cause }) => cause);
  return [...new Set(causes)];
}

function advice(
  builder: EditionBuilder,
  amendment: FiledAmendment,
  found: Found,
  causes: readonly Cause[],
): Pick<Conflict, "code" | "message"> {
  const last = causes.findLast(({ kind }) => kind === "amendment" || kind === "absent") as
    | Extract<Cause, { id: string }>
    | undefined;
  const other = builder.past.known.find(({ id }) => id === last?.id);
  const update = `icerules amend ${issuerOf(amendment)} ${amendment.id} --update`;
  if (other && last?.kind === "absent")
    return {
      code: "conflict",
      message: `Try it on an edition that has ${other.id}, or, if it needs that amendment, add: follows: "${other.id}"`,
    };
  if (other && issuerOf(other) !== issuerOf(amendment) && amendment.effective)
    return {
      code: "collision",
      message:
        `Amendment ${other.id} of ${issuerOf(other)} collides with this departure. ` +
        `Give it until: "${other.id}", and if it is to stand, add another with since: "${other.id}".`,
    };
  const ifSeen = other ? `add follows: "${other.id}"` : "name the entry in place of its position";
  const message = found.inDoubt
    ? `If the change was written after that, ${ifSeen}. Otherwise run: ${update}`
    : `To compare the versions and choose, run: ${update}`;
  return { code: "conflict", message };
}

/** Tells the conflict of one change. */
export function describeConflict(builder: EditionBuilder, { amendment, index }: Landing, found: Found): Conflict {
  const { id, path, at, row, column, base, theirs, mine, displaced, blames, why = "changed the same part" } = found;
  const causes = causesOf(builder, amendment, found);
  const names = [...new Set(causes.map(causeText))];
  const who = names.length > 0 ? names.join(" and ") : blames ? "another conflict" : causeText({ kind: "unrecorded" });
  const what = (row === undefined ? [id, at || []] : [id, row, column]).flat().join(", ");
  const account = `${what}: ${who} ${names.length > 1 ? "have" : "has"} ${why}.`;
  const { code, message } = advice(builder, amendment, found, causes);
  return {
    ...{ amendment, index, place: { file: amendment.file, path: ["changes", index] } },
    ...{ id, path, at, row, column, what, base, theirs, mine, displaced, blames },
    ...{ causes, code, account, message: `${account} ${message}` },
    reason: `a decision on a conflict in amendment ${amendment.id}, at ${account} ${message}`,
  };
}

/** The error for work that cannot be done while these conflicts are open. */
export const conflictError = (source: Source, conflicts: readonly Conflict[]): IceRulesError =>
  new IceRulesError(
    "rules",
    conflicts.map(({ place, code, message }) => ({ ...source.locate(place), code, message })),
  );
