// An edition while its amendments are being applied.

import type { Change, Operation, Scalar } from "../../common/model.ts";
import type { Path, Place } from "../../common/problems.ts";
import type { FiledAmendment } from "../2-validate/rules/amendments.ts";
import type { Entry, Rulebook } from "../2-validate/rules/rulebook.ts";
import type { Source } from "../2-validate/rules/source.ts";
import type { Applied } from "./apply.ts";
import type { Item } from "./change.ts";
import type { Disagreement } from "./outcome.ts";
import type { Rename } from "./rename.ts";
import type { UnitHistory } from "./restate/history.ts";

/** One change as it was applied. */
export interface Revision {
  amendment: FiledAmendment;
  /** The change as it is written. */
  change: Change;
  operation: Operation;
  /** The part of the clause or table that changed; empty for the whole. */
  path: Path;
  place: Place;
  /** The clause or table as it was. */
  before?: Item;
  /** The clause or table as the author saw it, and the path there. Set only if it has changed since. */
  written?: { item: Item; path: Path };
  /** Set if the amendment does not write this change, but a new unit calls for it. */
  implied?: boolean;
}

/** An edition that an author may have seen: a version of the rulebook, by its age, with some amendments. */
export interface View {
  age: number;
  amendments: readonly FiledAmendment[];
}

/** How an editor settles a conflict: drop the change, make it all the same, or write the part anew. */
export type Resolution = { take: "theirs" | "mine" } | { take: "edit"; content: unknown };

/** What became of the change at `index` of an amendment. */
export interface Landing {
  amendment: FiledAmendment;
  index: number;
  /** A change is `covered` if the conflict of an earlier one includes it. */
  is: "applied" | "already-made" | "covered" | "conflict" | "resolved";
  /** The change in the form that fits the edition. A resolution that rewrites a part has none. */
  change?: Change;
  applied: Applied[];
  /** For a conflict, resolved or not: the three versions, the part's address, and the edition that the author saw. */
  conflict?: Disagreement & { at: string; view: View; intended?: Item };
}

/** A part of a clause or table whose values have no number, and why. */
export interface Undecided {
  id: string;
  /** Its address; empty for the whole. */
  at: string;
  row?: Scalar;
  column?: Scalar;
  reason: string;
  /** The clause with the values and checks that an amendment meant it to have. */
  intended?: Item;
}

/** The other editions of a rulebook, against which an amendment may have been written. */
export interface Past {
  /** The rulebook as its files stand now. */
  present: Rulebook;
  /** The amendments that an author may have seen. */
  known: readonly FiledAmendment[];
  build(view: View): EditionBuilder;
}

export interface EditionBuilder {
  source: Source;
  rulebook: Rulebook;
  amendments: readonly FiledAmendment[];
  past: Past;
  entries: Map<string, Entry>;
  history: Map<string, Revision[]>;
  renames: Rename[];
  landings: Landing[];
  undecided: Undecided[];
  units: UnitHistory;
  /** By the index of the change, for the last of the amendments. */
  resolutions?: ReadonlyMap<number, Resolution>;
}
