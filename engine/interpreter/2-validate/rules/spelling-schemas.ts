// The parts of a vocabulary that say how else a field may be written.
import { fields, flag, list, named, scalar, text } from "./schema-parts.ts";

const SIZES = "^[\\w=]+( [A-Z])?( [x+/] [\\w=]+( [A-Z])?)*$";
const names = (description: string) => list(description, text("A name."));

const FORM = fields(
  "A pattern, or a form.",
  {
    sizes: text(
      "The inputs, with x, + or / between them. a=b is one figure for both; a capital is written as it is.",
      SIZES,
    ),
    alone: flag("It may be written without the choice."),
    when: named("The ship's own choices that it needs. The first form that fits is taken.", text("A choice.")),
    gives: named("Further inputs that it implies, where they are not given.", scalar("The value.")),
    assume: text("The assumption that results list."),
  },
  ["sizes"],
);

export const SPELLINGS = {
  prefixes: names("Words that may stand before a choice, and change nothing."),
  variants: named(
    "For each choice, its fuller names. Formulas read the one written as full_NAME.",
    names("Names."),
    ".",
  ),
  shorthand: named(
    "For each choice, the inputs whose sizes may follow it; a list of such forms; or why none may.",
    {
      ...fields("A pattern, forms, or a refusal.", { refuse: text("What follows the text in the message.") }, [
        "refuse",
      ]),
      type: ["string", "object", "array"],
      pattern: SIZES,
      items: { ...FORM, type: ["string", "object"], pattern: SIZES },
    },
    ".",
  ),
  implies: text("The input that a variant also states. Where either is overridden, the other changes with it."),
  variants_by: {
    description: "For each value of the implied input, the variants that have it. Those in the same place correspond.",
    type: "object",
    propertyNames: { pattern: "^[0-9.]+$" },
    additionalProperties: { type: "array", items: { type: "string" } },
  },
  followed_by: text("The input whose choice may follow a shorthand."),
};

export const SCALE = fields(
  "A scale.",
  {
    words: names("What may stand before the number."),
    table: text("The list whose rows give from, to and spacing. They need no ids."),
    origin: text("The ship's input that places mark 0."),
    offset_unit: text("The unit of a bare offset."),
    forwards: names("The inputs that are measured along the scale."),
    length: text("The ship's input that gives the other end."),
    backwards: names("The inputs that are measured back from that end."),
    assume: text("The assumption that results list."),
  },
  ["words", "table", "origin", "offset_unit", "forwards", "length", "assume"],
);
