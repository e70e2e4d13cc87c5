// What the resolver asks about the names in a formula. context.ts answers for a clause, and table.ts for a cell.

import type { Calculations } from "../../common/calculation.ts";
import type { Place } from "../../common/problems.ts";
import type { Tree } from "../1-read/formula/tree.ts";
import type { Kind, Vocabulary } from "../2-validate/rules/vocabulary.ts";
import type { LoadCaseFinder } from "./load-cases.ts";
import type { CompiledTable, Node } from "./program.ts";

/** What the names in a formula can mean. */
export interface Names extends LoadCaseFinder {
  vocabulary: Vocabulary;
  /** The kind of subject whose formula it is, and the calculations that it can call. A table's cell has neither. */
  caller?: { kind: Kind; calculations: Calculations };
  table(name: string): CompiledTable | undefined;
  tableNames(): string[];
  place: Place;
  /** `given` asks what the ship file says, and not what follows from it. */
  stated?: boolean;
  find(tree: Extract<Tree, { kind: "name" }>): Node;
  /** The names seen by each member of a list. */
  inside(kind: Kind): Names;
}
