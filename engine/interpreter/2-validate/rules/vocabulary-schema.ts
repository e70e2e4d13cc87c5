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
