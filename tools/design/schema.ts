// Design data as it is written. docs/design.md says what each field means.

import type { LocalValue, Scalar } from "../../engine/common/index.ts";
import { fields, file, flag, list, named, number, type Schema, scalar, text } from "../../engine/interpreter/index.ts";
import { HULL_DESIGN_FIELDS, type HullDesign } from "./hull/schema.ts";

export interface Steps {
  from: number;
  to: number;
  step: number;
}

export type Options = Scalar | Steps | Options[];

/** How members that share a load are sized together. */
export interface Settling {
  within: string;
  alike: string[];
  holds: string[];
  start: Record<string, Scalar>;
  unless_given: string[];
}

export interface SizingRule {
  inputs: string[];
  clears?: string[];
  catalogue?: boolean;
  tries_catalogue?: boolean;
  keep_if_least?: boolean;
  settle?: Settling;
  ranges: { inputs: Record<string, Options>; when?: string }[];
  series?: Record<string, { when: string; input: string; sizes: string[] }>;
  minimise: LocalValue;
  report: LocalValue;
  checks: string[];
  needed_by: string[];
  choose?: { input: string; order: Scalar[]; checks: string[] };
  review?: Record<string, string[]>;
}

export interface Link {
  for: string[];
  input: string;
  from: string;
  takes: string;
  named_by: string;
  match: string[][];
  clears?: string[];
}

export interface Ladder {
  order: string[];
  tied?: Record<string, Scalar[]>;
  limited_by?: string[];
  void_above?: string[];
  review?: string[];
}

export interface DesignFile extends HullDesign {
  sizing?: Record<string, SizingRule>;
  links?: Link[];
  ladders?: Record<string, Ladder>;
  notes?: string[];
}

const names = (description: string, least = 0): Schema => list(description, text("A name."), least);

const options = (depth: number): Schema => ({
  ...fields(
    "A value, a run of steps, or a list of those.",
    {
      from: number("The first value."),
      to: number("The last value."),
      step: { ...number("The step, above 0."), exclusiveMinimum: 0 },
    },
    ["from", "to", "step"],
  ),
  type: ["string", "number", "boolean", "object", ...(depth > 0 ? ["array"] : [])],
  ...(depth > 0 && { items: options(depth - 1), minItems: 1 }),
});

const measure = (description: string): Schema =>
  fields(description, {
    title: text("What it is."),
    unit: text("Its unit."),
    formula: text("A formula over inputs."),
    cases: list(
      "The first case whose condition holds gives the number.",
      fields("A case.", {
        when: text("A condition."),
        formula: text("A formula."),
        fail: text("Why this is no size."),
      }),
      1,
    ),
  });

const SIZING = fields(
  "How members of this kind are sized.",
  {
    inputs: names("The inputs that make up a size. A new size replaces them all.", 1),
    clears: names("Further inputs that describe the old size, and go with it. A catalogue may give them."),
    catalogue: flag("The user's catalogue replaces the ranges of this kind."),
    tries_catalogue: flag("The user's catalogue is tried first, and the ranges if none of it passes."),
    settle: fields(
      "These members share a load, so they are sized in rounds. A rulebook with no check under needed_by leaves them alone.",
      {
        within: text("The input that names the group in which the load is shared."),
        alike: names("Members of a group that agree in these inputs, and in their size, get one size."),
        holds: names("The values, such as forces, that keep their figures while the sizes of one round are tried.", 1),
        start: named("The size with which the first round is calculated.", scalar("A value.")),
        unless_given: names("A member that gives one of these inputs keeps its size."),
      },
      ["within", "alike", "holds", "start", "unless_given"],
    ),
    keep_if_least: flag("Without a catalogue, the member's own size competes with those of the ranges."),
    ranges: list(
      "The sizes to try.",
      fields(
        "Every combination of the values.",
        {
          inputs: named("The values of each input.", options(2)),
          when: text("Keeps only the combinations that meet it."),
        },
        ["inputs"],
      ),
      1,
    ),
    series: named(
      "Standard sizes, by the name that --catalogue takes.",
      fields(
        "A series.",
        {
          when: text("A member whose size meets this is sized from the series first."),
          input: text("The input whose shorthand the sizes are in."),
          sizes: list("The sizes.", text("A shorthand."), 1),
        },
        ["when", "input", "sizes"],
      ),
      ".",
    ),
    minimise: measure("What is minimised. It may use only the inputs of a size."),
    report: measure("What is shown before and after. It may use any input."),
    checks: names("The checks that a size must pass, where a rulebook has them.", 1),
    needed_by: names("A member that none of these checks applies to is left as it is.", 1),
    choose: fields(
      "One more input, settled for each size.",
      {
        input: text("Its name."),
        order: list("Its values. The first that passes is taken.", scalar("A value."), 1),
        checks: names("The checks that it must pass.", 1),
      },
      ["input", "order", "checks"],
    ),
    review: named("By kind: inputs that the user must look at again once these members change.", names("Inputs.")),
  },
  ["inputs", "ranges", "minimise", "report", "checks", "needed_by"],
);

const LINK = fields(
  "An input that repeats a sized input of another member.",
  {
    for: names("The kinds that have the input.", 1),
    input: text("The input that follows."),
    from: text("The kind that it follows."),
    takes: text("The input of that kind that it repeats."),
    named_by: text("The input that gives the other member's id."),
    match: list("Without an id: sets of inputs and values that must agree, tried in turn.", names("Names.", 1)),
    clears: names("Inputs that no longer hold once it changes."),
  },
  ["for", "input", "from", "takes", "named_by", "match"],
);

const LADDER = fields(
  "The choices of an input, as a ladder.",
  {
    order: list("The choices, highest first.", text("A choice."), 2),
    tied: named("Inputs that follow the class, if given: a value for each class.", list("Values.", scalar("A value."))),
    limited_by: names("Inputs that give a part of the ship its own class. The whole ship can have no higher one."),
    void_above: names("Inputs that are set aside above the declared class."),
    review: names("Inputs that are kept above the declared class, with a warning."),
  },
  ["order"],
);

export const DESIGN_SCHEMA: Schema = file("Design data", {
  sizing: named("By kind of member, in the order of sizing.", SIZING),
  links: list("Inputs that follow sized inputs.", LINK),
  ladders: named("By input.", LADDER),
  notes: list("Listed with every sizing.", text("A note.")),
  ...HULL_DESIGN_FIELDS,
});
