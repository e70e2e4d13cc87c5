import { body, cases, where } from "./formula-schema.ts";
import {
  fields,
  file,
  flag,
  ID,
  labels,
  list,
  NAME,
  named,
  number,
  oneOf,
  type Schema,
  scalar,
  text,
  texts,
} from "./schema-parts.ts";
import { SCALE, SPELLINGS } from "./spelling-schemas.ts";

const oneOrMore = (description: string): Schema => ({ ...texts(description), type: ["string", "array"] });
const dependsOn = (description: string): Schema =>
  texts(
    `${description} Each is an input, a list or a group, and may end in "unless higher", "lower", "later" or "earlier".`,
  );

const consequence = fields(
  "One way in which the input follows from others.",
  {
    for: oneOrMore("The kinds of subject that this is for, if not all that have the input."),
    from: oneOrMore("The input that it follows from, or several of which one must be given."),
    formula: body.formula,
    cases,
    where,
    assume: body.assume,
    typed: oneOf("How a typed value must compare with the formula.", ["same", "at_least", "at_most"]),
    tolerance: number("The share by which a typed number may miss the formula."),
    margin: number("The amount by which a typed number may miss the formula."),
    bound: flag("The formula only limits a typed value, and never takes the place of one."),
    check: text("The name of the contradiction. By default, the input's name with _follows.", NAME),
    reason: text("Why a typed value cannot differ."),
    depends_on: dependsOn("The changes after which it is worked out again. By default, those of from."),
  },
  ["from"],
);

const input = fields(
  "An input.",
  {
    ...labels,
    type: oneOf("The type: number if left out.", ["number", "integer", "boolean", "choice", "choices", "text", "date"]),
    help: text("More for the person who fills it in."),
    range: { ...list("The plausible least and greatest.", number("A bound."), 2), maxItems: 2 },
    choices: texts("The choices."),
    words: named("Other spellings, and their values.", scalar("The value."), "."),
    ...SPELLINGS,
    names: text("The kind of member whose id this text holds. Formulas read its fields after a dot."),
    follows: { ...consequence, type: ["object", "array"], items: consequence },
    depends_on: dependsOn("The changes after which a typed value is out of date."),
    if_stale: oneOf("What becomes of a value that is out of date.", ["undecided", "left out", "kept"]),
    switches_off: fields(
      "The input can say that the ship lacks a feature, which switches the checks of that feature off.",
      { when: scalar("The value that says so."), check: text("The name of the contradiction.", NAME) },
      ["when"],
    ),
    locates: flag("The input says where a member lies. Members that differ in it do not affect each other."),
    limits: text("The input that gives the ship's class, which can be no higher than this one.", NAME),
    default: { description: "Used when the ship is silent, and listed as an assumption." },
    sample: { description: "A typical value, for starter files." },
  },
  ["title"],
);

const units = (description: string): Schema => named(description, text('Its unit, or "1" if it has none.'), ".");

const calculation = fields(
  "Work that the program does for a formula.",
  {
    title: labels.title,
    takes: units("The values and inputs that it reads from the subject that calls it."),
    group: fields(
      "The members that it works on together.",
      {
        of: text("Their kind."),
        by: text("Their input that names what they belong to."),
        takes: units("The values and inputs that it reads from each."),
      },
      ["of", "by", "takes"],
    ),
    gives: units("Its results."),
  },
  ["title", "gives"],
);

export const VOCABULARY = file("Vocabulary", {
  subjects: named(
    "Kinds of subject.",
    fields(
      "A kind of subject.",
      {
        title: labels.title,
        list: text("The field of the ship file that lists them.", NAME),
        root: flag("The one kind that holds the lists."),
        needed: flag("A ship that lists none is incomplete."),
        samples: list(
          "The rows of a starter file, where one will not do.",
          named("Its own inputs.", scalar("A value.")),
        ),
      },
      ["title"],
    ),
  ),
  inputs: named("Inputs, under their kind or a comma-separated list of kinds.", named("Inputs by name.", input), "."),
  calculations: named("Calculations, by the name that formulas call.", calculation),
  dependency_groups: named("Dependencies that several inputs share.", {
    ...fields(
      "A list of dependencies, or such a list with a filter on members.",
      {
        inputs: dependsOn("The dependencies."),
        below: named("Only members below these values count.", number("A limit.")),
      },
      ["inputs", "below"],
    ),
    type: ["array", "object"],
    items: text("A dependency."),
  }),
  scales: list("Numbered marks that may stand for distances.", SCALE),
  example_ships: named("What worked examples start from.", { description: "Its inputs.", type: "object" }, ID),
  results: named(
    "Values that rulebooks share.",
    fields(
      "A shared value.",
      {
        stricter: oneOf("The stricter direction; larger compares magnitudes.", ["higher", "lower", "larger"]),
        order: texts("Its choices, from lowest to highest."),
      },
      ["stricter"],
    ),
  ),
});
