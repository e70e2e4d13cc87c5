// Data outside a rulebook, such as the input checks, reads the rulebook's values in the units of its base edition.

import type { Clause } from "../../../common/model.ts";
import type { Vocabulary } from "../../2-validate/rules/vocabulary.ts";
import { withPart } from "../change.ts";
import type { Edition } from "../consolidate.ts";
import { nameAfter } from "../rename.ts";
import { undecidedRule } from "../undecided.ts";
import { Definitions, definitionsIn } from "./definitions.ts";
import { doubtText } from "./doubts.ts";
import { Readers } from "./readers.ts";
import type { Restatement } from "./restatements.ts";

/**
 * Converts the formulas that read an edition's values as `rulebook.name`.
 *
 * @param shared - the clauses that serve every rulebook
 * @returns the same clauses, reading the quantities that they were written for
 */
export function inUnitsOf(edition: Edition, shared: Edition, vocabulary: Vocabulary): Edition {
  const { restatements } = edition.units;
  if (restatements.length === 0) return shared;
  const rules = new Definitions(edition.entries.values(), vocabulary);
  const withNewNames = (text: unknown): string =>
    String(text).replace(/(?<=\brulebook\.)\w+/g, (name) => nameAfter(edition.renames, name));
  const convert = (clause: Clause, readers: Readers<Restatement>): Clause => {
    const conversions = definitionsIn(clause, vocabulary.root.id).flatMap((definition) =>
      definition.formulas.flatMap((formula) =>
        readers.formula(definition, { ...formula, text: withNewNames(formula.text) }, false, "rulebook"),
      ),
    );
    const converted = conversions.reduce(
      (now, each) => (each.new === undefined ? now : withPart(now, each.path, each.new)),
      clause,
    );
    // Making a case undecided moves the cases after it, so the last comes first.
    return conversions.reduceRight(
      (now, each) => (each.new === undefined ? undecidedRule(now, each.path, doubtText(each.cause)) : now),
      converted,
    );
  };
  const underNewName = ({ path, ...rest }: Restatement): Restatement => ({
    ...rest,
    path: path[0] === "values" ? path.with(1, nameAfter(edition.renames, String(path[1]))) : path,
  });
  const steps = edition.amendments.map((amendment) => {
    const own = restatements.filter((each) => each.amendment === amendment);
    return new Readers(rules, own.map(underNewName));
  });
  return { ...shared, clauses: shared.clauses.map((clause) => steps.reduce(convert, clause)) };
}
