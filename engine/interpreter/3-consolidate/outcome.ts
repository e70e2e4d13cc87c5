// What becomes of one change when the rules are no longer those that its author saw.

import type { Change, Scalar } from "../../common/model.ts";
import type { Path } from "../../common/problems.ts";
import type { Item } from "./change.ts";
import { sameContent } from "./old.ts";

/** A change as its author made it: the clause or table before and after it, and the path of the part that it changed. */
export interface Intent {
  before: Item;
  after: Item;
  path: Path;
  /** The clause or table once the amendment has made all its changes under a path. */
  finished(scope: Path): Item | undefined;
}

/** The three versions of a part on which an amendment and the present rules disagree. */
export interface Disagreement {
  /** The clause or table, and the path of the part in its present version; empty for the whole. */
  id: string;
  path: Path;
  row?: Scalar;
  column?: Scalar;
  /** What the author saw, what the rules say now, and what the author wants. Each is undefined where there is nothing. */
  base: unknown;
  theirs: unknown;
  mine: unknown;
  /** Set if `mine` is not a content for `path`. The editor can then only drop the change, or write the part anew. */
  displaced?: boolean;
  /** Set if `mine` includes the amendment's later changes under this path of the author's version. */
  covers?: Path;
  /** Set if taking `mine` means making this change, and not just putting it at `path`. */
  change?: Change;
  /** What is wrong, as the end of a sentence such as "amendment A has …". By default, "changed the same part". */
  why?: string;
  /** The clause or table whose history explains the conflict, if that is another one. */
  blames?: string;
  /** Set if the author may have seen a later edition, in which the change means something else. */
  inDoubt?: boolean;
}

export type Outcome =
  /** `anyOrder` is set for a new entry whose place in its list changes no result. */
  | { is: "lands"; change: Change; anyOrder?: boolean }
  | { is: "already-made"; covers?: Path }
  | ({ is: "conflict" } & Disagreement);

/** A conflict, unless the rules already say what the author wants. */
export const disagreement = (found: Disagreement): Outcome =>
  sameContent(found.theirs, found.mine) ? { is: "already-made", covers: found.covers } : { is: "conflict", ...found };

/** Whether a path is `scope` or lies inside it. */
export const isUnder = (path: Path, scope: Path): boolean => scope.every((step, depth) => step === path[depth]);
