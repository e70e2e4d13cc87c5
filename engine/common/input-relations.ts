// What the vocabulary says about where an input comes from. docs/input-checks.md describes each field.
//
// An input is a fact of the design, unless it has `follows` (a consequence of other inputs) or only `depends_on`
// (a result of a calculation that was made elsewhere).

import type { Derivation, Scalar } from "./model.ts";

/** One way in which an input follows from others. */
export interface Consequence extends Derivation {
  /** How a typed value must compare with the formula. Without this, any typed value is accepted. */
  typed?: "same" | "at_least" | "at_most";
  /** How far a typed number may miss the formula: a share of it, and an amount in the input's unit. */
  tolerance?: number;
  margin?: number;
  /** The formula only limits a typed value, and never takes the place of one. */
  bound?: boolean;
  /** The name of the contradiction. */
  check?: string;
  reason?: string;
  /** The changes after which the input is worked out again, where one of `from` is given. By default, `from`. */
  depends_on?: string[];
}

export type IfStale = "undecided" | "left out" | "kept";

export interface InputRelations {
  follows?: Consequence | Consequence[];
  /** The changes after which a typed value is out of date. */
  depends_on?: string[];
  /** What becomes of a value that is out of date and cannot be worked out again. */
  if_stale?: IfStale;
  /** The input says that the ship lacks a feature, and so switches the checks of that feature off. */
  switches_off?: { when: Scalar; check?: string };
  /** The input says where a member lies. Two members that differ in it have no effect on each other. */
  locates?: boolean;
  /** The input gives a part of the ship its own class, and the class that it names cannot be higher. */
  limits?: string;
}

/** Dependencies that several inputs share. With `below`, only members whose inputs are below these values count. */
export type DependencyGroup = string[] | { inputs: string[]; below: Record<string, number> };

/** Takes an input and the id of a kind of subject, and returns the ways in which it follows for that kind. */
export const consequencesOf = ({ follows = [] }: InputRelations, kind: string): Consequence[] =>
  [follows].flat().filter((rule) => [rule.for ?? kind].flat().includes(kind));

/** Takes an input, and returns what becomes of a typed value that is out of date. */
export const ifStale = ({ if_stale, follows }: InputRelations): IfStale => if_stale ?? (follows ? "kept" : "undecided");

/** Takes an input's name, and returns the key under which a subject's inputs say why its value is out of date. */
export const staleName = (input: string): string => `stale ${input}`;
