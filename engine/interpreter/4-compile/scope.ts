// The sheet of a kind of subject, before any clause has added to it.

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

export function emptyScope(kind: Kind, { amendments, renames }: Edition): Scope {
  const variables = declaredInputs(kind).map((input, index): InputVariable => {
    const foreign = input.added && foreignChoices(input, amendments);
    return {
      is: "input",
      name: input.name,
      kind,
      index,
      cacheIndex: -1,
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

/** A sheet with the same inputs, whose own slots come after the other's; or among them, if the other is still `growing`. */
export const scopeOver = (scope: Scope, growing: boolean): Scope => ({
  ...scope,
  values: new Map(),
  checks: new Map(),
  variables: growing ? scope.variables : [...scope.variables],
});
