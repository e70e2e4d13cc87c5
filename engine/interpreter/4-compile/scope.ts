// The scope of a kind of subject, before any clause has added to it.

import { staleName } from "../../common/input-relations.ts";
import { formatValue } from "../../common/numbers.ts";
import { foreignChoices } from "../2-validate/rules/choices.ts";
import { type DeclaredInput, declaredInputs, type Kind } from "../2-validate/rules/vocabulary.ts";
import type { Edition } from "../3-consolidate/consolidate.ts";
import { type Annotation, type InputVariable, NO_ANNOTATIONS, type Scope } from "./program.ts";
import { typeOfInput } from "./types.ts";

function assumptionOf({ name, title, unit, default: value }: DeclaredInput): readonly Annotation[] {
  if (value === undefined) return NO_ANNOTATIONS;
  const text = `${name} is not given, and is taken as ${formatValue(value, unit)} (${title}).`;
  return [{ kind: "assumption", text, default: { input: name, value, unit } }];
}

/** Takes a kind of subject and an edition, and returns a scope with the inputs of that kind and nothing else. */
export function emptyScope(kind: Kind, { amendments, renames }: Edition): Scope {
  const variables = declaredInputs(kind).map((input, index): InputVariable => {
    const foreign = input.added && foreignChoices(input, amendments);
    return {
      is: "input",
      name: input.name,
      kind,
      index,
      cacheIndex: -1,
      staleName: staleName(input.name),
      type: typeOfInput(
        foreign ? { ...input, choices: input.choices?.filter((each) => !foreign.includes(each)) } : input,
      ),
      foreign,
      input,
      derivation: undefined,
      assumed: assumptionOf(input),
    };
  });
  return {
    kind,
    inputs: new Map(variables.map((variable) => [variable.name, variable])),
    values: new Map(),
    checks: new Map(),
    renames,
    variables: [...variables],
    cacheLayout: { size: 0 },
  };
}

/**
 * Returns a scope for the input checks. It shares the inputs of the edition's scope, and has its own values and
 * checks. Its variables are numbered after the edition's, or among them if the edition is compiled on demand and still
 * `growing`.
 */
export const scopeOver = (scope: Scope, growing: boolean): Scope => ({
  ...scope,
  values: new Map(),
  checks: new Map(),
  variables: growing ? scope.variables : [...scope.variables],
});
