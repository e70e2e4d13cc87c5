// The design data for hull forms, as it is written. docs/design.md says what each field means.

import type { Scalar } from "../../../engine/common/index.ts";
import { fields, list, named, number, type Schema, scalar, text } from "../../../engine/interpreter/index.ts";

export type Written = Record<string, Scalar>;

/** How members lie on the shell. */
export interface Shell {
  kinds: string[];
  along: string;
  up: string;
  trial?: Written;
  placed_by?: string[];
  needs: string;
  sample_above_waterline?: number[];
  of_one_place?: string[];
  also_weighed?: Record<string, { on: string; each: string }>;
  left_out?: string[];
}

/** The plain scheme that `init --hull` writes. */
export interface Scheme {
  members: Record<string, Written>;
  in_area?: Record<string, Record<string, Written>>;
  if_needed?: Written;
  raised_to_required?: string[];
  particulars?: { inputs: string[]; share: number; of: "length" | "draught"; decimals: number }[];
  placing?: { class?: string; inputs: string[] }[];
}

/** The grids of larger members that a first design lays out. */
export interface Grids {
  kind: string;
  areas: string[];
  carries: string;
  inputs: Written;
  shares: string[];
  members: {
    kind: string;
    named_by: string;
    position: string;
    shares: string[];
    inputs: Written;
    rows: Record<string, { inputs: Written; bays: number; pitch: string; fills: string }>;
  };
}

export interface HullDesign {
  shell?: Shell;
  first_design?: Scheme;
  grids?: Grids;
}

const names = (description: string): Schema => list(description, text("A name."));
const written = (description: string): Schema => named(description, scalar("Its value, as in a ship file."));
const whole = (description: string, minimum: number): Schema => ({
  description,
  type: "integer",
  minimum,
  maximum: 30,
});
const all = (description: string, properties: Record<string, Schema>): Schema =>
  fields(description, properties, Object.keys(properties));

const SHELL = fields(
  "How members lie on the shell of a hull form.",
  {
    kinds: names("The kinds of member that cover the shell, in the order of sizing."),
    along: text("The input that gives a member's distance from the aft end."),
    up: text("The input that gives its height above the baseline."),
    trial: written("Further inputs of a member that is tried at a position."),
    placed_by: names("The lists that can move the boundaries of the areas."),
    needs: text("What a ship must give for its areas to be placed, in words."),
    sample_above_waterline: list("Heights above the upper waterline at which areas are looked for.", number("In m.")),
    of_one_place: names("Inputs that do not carry over when a member is copied to another area."),
    also_weighed: named(
      "Further kinds, which are weighed in the areas where they are listed.",
      all("A kind.", {
        on: text("The kind whose areas it shares."),
        each: text("The input that divides its members into sets. The mean masses of the sets are added."),
      }),
    ),
    left_out: names("What the tonnes never include, in words."),
  },
  ["kinds", "along", "up", "needs"],
);

const SCHEME = fields(
  "What a first design starts from.",
  {
    members: named("By kind: the inputs of a member. It gets those that the rulebook reads.", written("Inputs.")),
    in_area: named("By area and kind: further inputs.", named("By kind.", written("Inputs.")), "."),
    if_needed: written("Inputs that a member gets only if sizing asks for them."),
    raised_to_required: names("Made-up inputs that are raised to what a failing check requires."),
    particulars: list(
      "Inputs of the ship that are estimated from the hull form.",
      all("Inputs that get one value. If the user gives one of them, the others repeat it.", {
        inputs: names("The inputs."),
        share: number("The factor on the measured figure."),
        of: { description: "The length or the draught of the upper waterline.", enum: ["length", "draught"] },
        decimals: whole("The decimals to keep.", 0),
      }),
    ),
    placing: list(
      "The ship's inputs that place the areas. The first entry that fits is used.",
      fields("An entry.", { class: text("It fits a ship that gives this input."), inputs: names("The inputs.") }, [
        "inputs",
      ]),
    ),
  },
  ["members"],
);

const GRIDS = all("The grids of larger members in a first design, where the rulebook reads them.", {
  kind: text("The kind of subject that a grid is."),
  areas: names("The areas that get one."),
  carries: text("The kind of member that it supports, and whose place it takes."),
  inputs: written("Its own inputs."),
  shares: names("The inputs that it has in common with the members that it carries."),
  members: all("Its members.", {
    kind: text("Their kind."),
    named_by: text("Their input that names the grid."),
    position: text("Their input that gives the position in it."),
    shares: names("The inputs that they have in common with the members that they carry."),
    inputs: written("Their own inputs."),
    rows: named(
      "The sets of parallel members, by the word in their ids.",
      all("A set.", {
        inputs: written("Further inputs."),
        bays: whole("The number of gaps from edge to edge.", 2),
        pitch: text("The input of a carried member that gives the size of a gap."),
        fills: text("The input of the grid that the gaps add up to."),
      }),
    ),
  }),
});

export const HULL_DESIGN_FIELDS: Record<keyof HullDesign, Schema> = {
  shell: SHELL,
  first_design: SCHEME,
  grids: GRIDS,
};

/** Gives each kind of subject that this data names, with the inputs of it that are named and the field that does so. */
export function namesInHullDesign({
  shell,
  first_design: scheme,
  grids,
}: HullDesign): [field: string, kind: string, inputs: string[]][] {
  const schemes = [scheme?.members ?? {}, ...Object.values(scheme?.in_area ?? {})].flatMap(Object.entries);
  const rows = Object.values(grids?.members.rows ?? {});
  const uses: ReturnType<typeof namesInHullDesign> = [];
  for (const [kind, inputs] of schemes) uses.push(["first_design", kind, Object.keys(inputs)]);
  if (shell) {
    for (const kind of shell.kinds)
      uses.push(["shell", kind, [shell.along, shell.up, ...Object.keys(shell.trial ?? {})]]);
    for (const [kind, { on, each }] of Object.entries(shell.also_weighed ?? {}))
      uses.push(["shell", kind, [each]], ["shell", on, []]);
  }
  if (grids) {
    const { kind, named_by: namedBy, position, shares, inputs } = grids.members;
    const own = [inputs, ...rows.map((row) => row.inputs)].flatMap(Object.keys);
    uses.push(
      ["grids", grids.kind, [...Object.keys(grids.inputs), ...grids.shares, ...rows.map(({ fills }) => fills)]],
      ["grids", grids.carries, [...grids.shares, ...shares, ...rows.map(({ pitch }) => pitch)]],
      ["grids", kind, [namedBy, position, ...shares, ...own]],
    );
  }
  return uses;
}
