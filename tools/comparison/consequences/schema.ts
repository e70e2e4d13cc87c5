// A design space as it is written. docs/consequences.md says what each field means.

import type { Scalar } from "../../../engine/common/index.ts";
import { fields, file, list, named, number, type Schema, scalar, text } from "../../../engine/interpreter/index.ts";

/** Inputs, in order. Text that starts with "=" is a formula over those before it. */
export type Given = Record<string, Scalar>;

export interface LadderRule {
  by: string;
  from: number;
  to: number;
  step?: number;
  ratio?: number;
  sets?: Given;
  checks?: string[];
}

export interface SubjectRule {
  vary?: Record<string, Scalar[] | "all">;
  each?: Given[];
  when?: string;
  given?: Given;
  size?: LadderRule[];
}

export interface SpaceRule {
  title?: string;
  rows?: string;
  columns?: string;
  along?: string;
  subjects?: Record<string, SubjectRule>;
  also?: Record<string, Scalar[]>;
  typical?: Record<string, Scalar>;
  labels?: Record<string, Record<string, string>>;
  notes?: string[];
}

const given = (description: string): Schema => named(description, scalar('A value, or "=" and a formula.'));
const values = list("Its values.", scalar("A value."), 1);

const LADDER = fields(
  "The sizes to try, least first. A member gets the least that passes.",
  {
    by: text("The input that grows."),
    from: { ...number("Its first value, above 0."), exclusiveMinimum: 0 },
    to: number("Its last value."),
    step: { ...number("What each size adds, above 0."), exclusiveMinimum: 0 },
    ratio: { ...number("Without a step: what each size multiplies by, above 1."), exclusiveMinimum: 1 },
    sets: given("The inputs that grow with it."),
    checks: list("The checks to pass. By default, those of the kind's sizing.", text("A name."), 1),
  },
  ["by", "from", "to"],
);

const SUBJECT = fields("The cases of one kind of subject.", {
  vary: named('Inputs whose values are all combined. Write a list, or "all" for every choice.', {
    ...values,
    type: ["array", "string"],
    pattern: "^all$",
  }),
  each: list("Members that every combination has.", given("The inputs of one."), 1),
  when: text("Keeps only the combinations that meet it."),
  given: given("The other inputs, in order."),
  size: list("How members are sized.", LADDER, 1),
});

export const SPACES_SCHEMA: Schema = file(
  "Design spaces",
  {
    spaces: named(
      "By name. A name that another file has adds to that space.",
      fields("A design space.", {
        title: text("The ships that it holds."),
        rows: text("The input that gives the heat map's rows. The space serves every rulebook that reads it."),
        columns: text("The input that gives the heat map's columns."),
        along: text("The input that the curves run along."),
        subjects: named("By kind, in the order of sizing.", SUBJECT),
        also: named("Further values of inputs, tried one at a time on the typical ships.", values),
        typical: named("The varied inputs of the typical ships.", scalar("A value.")),
        labels: named("By input: words for its values.", named("By value.", text("The words."), ".")),
        notes: list("Listed with every assessment.", text("A note.")),
      }),
    ),
  },
  ["spaces"],
);
