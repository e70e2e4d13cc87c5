// A ship once it is read: what the evaluator is given.

import type { Value } from "../../../common/model.ts";
import type { Location, Path } from "../../../common/problems.ts";
import type { DeclaredInput, Kind } from "../rules/kind.ts";
import type { Acknowledgement } from "./acknowledged.ts";
import type { Doubt, Fields } from "./respell.ts";

export type Inputs = Readonly<Record<string, Value>>;

export type Locate = (path: Path, part?: "key" | "value") => Location;

export interface Member {
  id: string;
  inputs: Inputs;
}

/** Where a ship's inputs come from, when a tool measured some of them. */
export interface Measurement {
  source: string;
  /** A sentence for the first line of a result, while the measurement is in doubt. */
  caveat?: string;
  /** What a subject's input depends on, if it was measured and still has that value. */
  basisOf(subject: string, input: string, value: unknown): readonly { kind: "assumption"; text: string }[] | undefined;
}

/** A typed value that is out of date. */
export interface StaleValue {
  kind: Kind;
  subject: string;
  input: DeclaredInput;
  /** What has changed, such as "polar_class" or "thickness of plates". */
  cause: string;
}

/** A ship whose every field is valid, and in its declared unit. */
export interface Ship {
  name?: string;
  /** The rulebooks and editions that the ship file names, for a request that names none. */
  rules?: string;
  inputs: Inputs;
  /** Members by the name of their list. */
  lists: Readonly<Record<string, readonly Member[]>>;
  /** Manual checks by name: met, or not. */
  obligations: ReadonlyMap<string, boolean>;
  measured?: Measurement;
  doubts?: readonly Doubt[];
  /** What was assumed in reading a field. */
  assumed?: readonly Doubt[];
  /** The fields that say how others are read, for reading further inputs in the same way. */
  conventions?: Fields;
  /** What was skipped or guessed in reading its files, for a caller that has no other place to say so. */
  notes?: readonly string[];
  /** The inputs that a request has set in place of the file's, each as `inputKey` names it. */
  overridden?: ReadonlySet<string>;
  /** The typed values that a change to the ship has put out of date. */
  stale?: readonly StaleValue[];
  /** The fields, and the members with their kinds, that are still marked as samples from a starter file. */
  samples?: readonly { name: string; kind?: string }[];
  acknowledged?: readonly Acknowledgement[];
  earlyAdoption: readonly string[];
  locate?: Locate;
}
