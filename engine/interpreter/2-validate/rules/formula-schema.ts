// The parts of a formula that clauses and the vocabulary share.
import { fields, labels, list, NAME, named, scalar, text } from "./schema-parts.ts";

/** The fields that say what a value, or one of its cases, comes to. */
export const body = {
  formula: scalar("A mathjs expression. Angles are in degrees."),
  not_applicable: text("Gives the status not-applicable, for this reason."),
  refer: text("Gives the status refer-to-society, for this reason."),
  fail: text("No value exists, and checks that need it fail, for this reason."),
  not_held: text("Gives the status not-held, and names the text that is needed."),
  stand_in: text("The input that takes the place of the text that is not included.", NAME),
  note: text("A note for every result that depends on this."),
  assume: text("An assumption to list with every result that depends on this."),
};

/** The cases of a value. */
export const cases = list(
  "The first case whose condition holds gives the value. The last has no condition.",
  fields("One case.", { when: scalar("The condition of this case."), ...body }),
  1,
);

/** The intermediate results of a value or a check. */
export const where = named("Intermediate results, by name.", {
  ...fields("A formula, or a value with its symbol and unit.", { ...labels, ...body, cases }),
  type: ["string", "number", "boolean", "object"],
});
