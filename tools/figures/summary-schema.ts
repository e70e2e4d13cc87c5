// What rules/figures/ declares for the first pages of the report, and for the gauging sheet.

import { fields, list, NAME, named, type Schema, text } from "../../engine/interpreter/index.ts";

export interface ScantlingRule {
  patch: [width: string, height: string];
  pressure: string;
  spacing: string;
  span: string;
  grade: { input: string; check: string };
  waterline?: { length: string[]; height: string };
  below?: Record<string, string>;
  members: Record<string, { title: string; each?: string; size: string[]; checks: Record<string, string> }>;
}

export interface GaugedKind {
  part: string;
  thickness: string;
  addition?: string[];
  net?: string[];
  required?: string;
  thins_with?: string[];
  keeps?: string[];
  checks?: string[];
}

export interface SummaryRules {
  particulars?: string[];
  design_loads?: string[];
  scantlings?: ScantlingRule;
  gauging?: { margin?: string; members: Record<string, GaugedKind> };
}

const name = (what: string): Schema => text(what, NAME);
const names = (what: string): Schema => list(what, name("A name."), 1);

const scantlingKind = fields(
  "One kind of member in the scantling table.",
  {
    title: text("What the table calls it."),
    each: name("An input, each of whose values gets a row of its own."),
    size: names("The inputs that make up its size."),
    checks: named("The checks whose figures are shown, each with a symbol.", text("A symbol.")),
  },
  ["title", "size", "checks"],
);

const scantlings = fields(
  "The scantling table, which has the governing member of each kind in each area.",
  {
    patch: {
      ...names("The values that give the width and the height of a member's load patch."),
      minItems: 2,
      maxItems: 2,
    },
    pressure: name("The value that gives the pressure on it."),
    spacing: name("The input that gives the spacing."),
    span: name("The input that gives the span."),
    grade: fields("The grade.", { input: name("Its input."), check: name("Its check.") }, ["input", "check"]),
    waterline: fields(
      "The line along which areas are measured on a ship without a hull form.",
      {
        length: names("The ship's inputs for its length. The first that is given counts."),
        height: name("Its height."),
      },
      ["length", "height"],
    ),
    below: named("Areas that the waterline does not cross, each with the area whose length it has.", text("An area.")),
    members: named("The kinds of member, in the order of the rows.", scantlingKind),
  },
  ["patch", "pressure", "spacing", "span", "grade", "members"],
);

const gaugedKind = fields(
  "One kind of member on the gauging sheet.",
  {
    part: text("The part that is gauged."),
    thickness: name("The input that gives its thickness as built."),
    addition: names("The values that give its corrosion addition. The first that the rulebook has counts."),
    net: names("Or else those that give its net thickness. Without either, it has no addition."),
    required: name("The value that gives its required thickness, with the addition."),
    checks: names("Or else the checks that it must pass. The least thickness at which it does is searched for."),
    thins_with: names("The inputs that lose as much in that search."),
    keeps: names("The inputs that keep their values in that search, even if they were derived."),
  },
  ["part", "thickness"],
);

/** The schemas of the fields of `SummaryRules`, by name. */
export const SUMMARY_FIELDS: Readonly<Record<keyof SummaryRules, Schema>> = {
  particulars: names("The ship's inputs that the first page shows."),
  design_loads: names("The ship's values that the first page shows as design loads."),
  scantlings,
  gauging: fields(
    "The gauging sheet.",
    {
      margin: name("The ship's input for the user's own renewal margin."),
      members: named("The kinds of member.", gaugedKind),
    },
    ["members"],
  ),
};
