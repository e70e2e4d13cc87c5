// A kind of subject and its inputs, as the vocabulary declares them.

import type { InputRelations } from "../../../common/input-relations.ts";
import type { Input, Scale, Value } from "../../../common/model.ts";
import type { Place } from "../../../common/problems.ts";

export interface DeclaredInput extends Input, InputRelations {
  name: string;
  place: Place;
  /** The choices that amendments add, each with the files of those that do. */
  added?: Record<string, string[]>;
  /** The numbered marks that may stand for it. */
  scale?: Scale;
}

/** A kind of subject. */
export interface Kind {
  id: string;
  title: string;
  /** The field that lists its members; empty for the root. */
  list: string;
  needed: boolean;
  /** For a starter file: what sets each of several members apart. */
  samples?: Record<string, Value>[];
  /** Its rows need no ids. */
  unnamed?: boolean;
  inputs: Map<string, DeclaredInput>;
}
