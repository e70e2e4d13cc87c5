// Declares a load case: its name, its condition, and the formulas of what it overrides.

import type { Formula, ValueRule } from "../../common/model.ts";
import { attempt, Fault, type Path } from "../../common/problems.ts";
import { findVariable } from "./context.ts";
import { annotationsOf, declare, type Setting } from "./definition.ts";
import { ORDINARY_CASE } from "./load-cases.ts";
import type { Definition, LoadCase, Variable } from "./program.ts";
import { expectChoice, expectType } from "./types.ts";

/** Refuses a replacement that the variable could never have. */
function expectReplacement(setting: Setting, variable: Variable, replacement: Definition): void {
  const { name, kind, type } = variable;
  if (kind !== setting.scope.kind) {
    throw new Fault(
      "wrong-arguments",
      `${name} belongs to the ${kind.id}, and a load case of a ${setting.scope.kind.id} cannot override it. Override a value of the ${setting.scope.kind.id} that reads it.`,
    );
  }
  for (const { body } of replacement.branches) {
    expectType(body, type.base);
    if (body.is === "literal") expectChoice(body.value, type, name);
  }
}

/** The overridden name is looked up together with the formula, once every name of the edition is declared. */
function declareOverride(setting: Setting, loadCase: LoadCase, name: string, formula: Formula, path: Path): Definition {
  const { context, scope } = setting;
  const replacement = declare(setting, name, formula, path);
  const resolveFormula = context.pending.get(replacement) as () => void;
  context.pending.set(replacement, () => {
    resolveFormula();
    attempt(context.report, replacement.place, () => {
      const variable = findVariable(context, [scope, context.program.root], name);
      expectReplacement(setting, variable, replacement);
      const { title, symbol, unit } = variable.is === "input" ? variable.input : variable;
      Object.assign(replacement, { title, symbol, unit });
      loadCase.overrides.set(variable, replacement);
    });
  });
  return replacement;
}

/**
 * Takes a value whose body is `load_case`, and returns its definition. That value is false, except in the copy of a
 * subject in which the load case is evaluated.
 */
export function declareLoadCase(setting: Setting, name: string, rule: ValueRule): Definition {
  const { title = name, load_case: { when = true, overrides = {} } = {}, note, assume, not_held } = rule;
  if ((rule.formula ?? rule.cases ?? rule.not_applicable ?? rule.refer ?? rule.fail) !== undefined)
    throw new Fault(
      "bad-body",
      'a load case has no formula of its own. Write its condition as "when", under "load_case".',
    );
  if (name === ORDINARY_CASE.name)
    throw new Fault("duplicate-name", `"${name}" names the case in which nothing is overridden. Choose another name.`);
  const path = ["values", name, "load_case"];
  const body = not_held === undefined ? { formula: when } : { not_held };
  const loadCase: LoadCase = {
    label: { name, title },
    when: declare(setting, `${name} applies`, body, [...path, "when"], "boolean"),
    replacements: [],
    overrides: new Map(),
    annotations: annotationsOf({ note, assume }, setting.clause),
    cacheIndex: -1,
  };
  loadCase.replacements = Object.entries(overrides).map(([overridden, formula]) =>
    declareOverride(setting, loadCase, overridden, formula, [...path, "overrides", overridden]),
  );
  return Object.assign(declare(setting, name, { title, formula: false }, ["values", name]), { loadCase });
}
