// Declares the values, checks and derived inputs of a clause in the scope of each kind of subject.

import { memoize } from "../../common/memoize.ts";
import {
  type CheckRule,
  type Clause,
  type Derivation,
  type Formula,
  type Kinds,
  SENSES,
  sensesOf,
  type ValueRule,
} from "../../common/model.ts";
import { attempt, didYouMean, Fault, type Path } from "../../common/problems.ts";
import type { BaseType } from "../1-read/formula/functions.ts";
import { placeOf } from "../3-consolidate/consolidate.ts";
import { type Context, declareWhenUsed } from "./context.ts";
import { declareLoadCase } from "./declare-load-case.ts";
import { declare, refuseReserved, settingWith } from "./definition.ts";
import { declareDerivation, expectInputChecks, fieldOf } from "./input-checks.ts";
import { type Annotation, type Check, type Definition, erratumAnnotation, type Scope } from "./program.ts";

function scopesFor({ program }: Context, kinds: Kinds = program.root.kind.id): Scope[] {
  return [kinds].flat().map((id) => {
    const scope = program.scopes.get(id);
    if (scope) return scope;
    const known = [...program.scopes.keys()];
    throw new Fault(
      "unknown-name",
      `unknown kind of subject "${id}".${didYouMean(id, known) || ` The kinds are: ${known.join(", ")}.`}`,
      id,
    );
  });
}

function declareCheck(
  context: Context,
  clause: Clause,
  scope: Scope,
  name: string,
  rule: CheckRule,
  annotations: Annotation[],
): Check {
  const senses = sensesOf(rule);
  const [sense] = senses;
  if (
    senses.length + Number(rule.holds !== undefined) + Number(rule.manual !== undefined) !== 1 ||
    (sense && rule.actual === undefined)
  ) {
    throw new Fault(
      "bad-body",
      `a check needs exactly one of: manual, holds, or actual with one of ${Object.keys(SENSES).join(", ")}.`,
    );
  }
  const earlier = scope.checks.get(name);
  if (earlier)
    throw new Fault(
      "duplicate-name",
      `the ${scope.kind.id} check "${name}" is also in ${earlier.clause.clause}. Rename one.`,
    );
  if (rule.fields ?? rule.alongside ?? rule.without) expectInputChecks(context, "fields");
  if (context.host && (!rule.fields?.length || (rule.applies ?? clause.applies ?? rule.manual ?? rule.unmet)))
    throw new Fault("bad-body", 'an input check needs "fields", and takes no "applies", "manual" or "unmet".');
  const setting = settingWith(context, clause, scope, rule.where, ["checks", name]);
  const part = (role: string, field: keyof CheckRule, wanted: BaseType | "any"): Definition | undefined => {
    if (rule[field] === undefined) return undefined;
    const definition = declare(setting, role, rule[field] as Formula, ["checks", name, field], wanted);
    return Object.assign(definition, { unit: wanted === "boolean" ? undefined : rule.unit });
  };
  return {
    name,
    kind: scope.kind,
    clause,
    rule,
    title: rule.title ?? clause.title,
    sense,
    annotations,
    applies: undefined,
    prepare: undefined,
    fields: (rule.fields ?? []).map((each) => fieldOf(context, scope, each)),
    alongside: (rule.alongside ?? []).map((each) => fieldOf(context, scope, each)),
    without: rule.without ? fieldOf(context, scope, rule.without).variable : undefined,
    when: part("applies", "when", "boolean"),
    cites: part("cites", "cites", "text"),
    holds: part("holds", "holds", "boolean"),
    actual: part("actual", "actual", sense ? "number" : "any"),
    required: part("required", sense ?? "required", sense ? "number" : "any"),
  };
}

function reportingAt(context: Context, clause: Clause, path: Path, work: () => void): void {
  attempt(context.report, placeOf(context.program.edition, clause.id, path), work);
}

const errataOf = memoize(({ clause, errata = [] }: Clause) =>
  errata.map((erratum) => ({ affects: erratum.affects, annotation: erratumAnnotation(clause, erratum) })),
);

const errataOn = (clause: Clause, name: string, local = false): Annotation[] =>
  errataOf(clause).flatMap(({ affects, annotation }) => ((affects?.includes(name) ?? !local) ? annotation : []));

function declareValue(context: Context, clause: Clause, name: string, rule: ValueRule): void {
  refuseReserved(name);
  for (const scope of scopesFor(context, rule.for ?? clause.for)) {
    const taken = scope.inputs.has(name)
      ? "an input"
      : scope.values.get(name)?.clause.clause.replace(/^/, "a value in ");
    if (taken)
      throw new Fault("duplicate-name", `for a ${scope.kind.id}, "${name}" is already ${taken}. Choose another name.`);
    const setting = settingWith(context, clause, scope, rule.where, ["values", name]);
    for (const local of setting.locals.values()) local.annotations = errataOn(clause, local.name, true);
    const definition = rule.load_case
      ? declareLoadCase(setting, name, rule)
      : declare(setting, name, rule, ["values", name]);
    if (rule.cites) definition.cites = declare(setting, "cites", rule.cites, ["values", name, "cites"], "text");
    const annotations = errataOn(clause, name);
    scope.values.set(
      name,
      Object.assign(definition, { local: false, listed: !rule.internal && !rule.load_case, annotations }),
    );
  }
}

/** Says which checks to declare. No formula can read a check, so a program for one name can omit the others. */
export type Wanted = (name: string, rule: CheckRule) => boolean;

/** Adds the wanted checks of a clause to their scopes, and reports those that are wrongly written. */
export function declareChecks(context: Context, clause: Clause, isWanted: Wanted): void {
  for (const name in clause.checks) {
    const rule = clause.checks[name] as CheckRule;
    if (!isWanted(name, rule)) continue;
    reportingAt(context, clause, ["checks", name], () => {
      for (const scope of scopesFor(context, rule.for ?? clause.for))
        scope.checks.set(name, declareCheck(context, clause, scope, name, rule, errataOn(clause, name)));
    });
  }
}

/** Declares everything that a clause defines. The formulas are resolved later, by `finish`. */
export function declareClause(context: Context, clause: Clause, isWanted: Wanted): void {
  const { values, derives } = clause;
  for (const name in values)
    declareWhenUsed(context, name, () =>
      reportingAt(context, clause, ["values", name], () =>
        declareValue(context, clause, name, values[name] as ValueRule),
      ),
    );
  declareChecks(context, clause, isWanted);
  for (const name in derives) {
    const rule = derives[name] as Derivation;
    reportingAt(context, clause, ["derives", name], () => {
      for (const scope of scopesFor(context, rule.for ?? clause.for))
        declareDerivation(context, clause, scope, name, rule);
    });
  }
}

/** Reports each erratum of a clause whose `affects` names something that the clause does not have. */
export function checkErrata(context: Context, clause: Clause): void {
  clause.errata?.forEach(({ affects = [] }, index) => {
    const values = Object.entries(clause.values ?? {}).flatMap(([name, { where = {} }]) => [
      ...Object.keys(where),
      name,
    ]);
    const declared = [...values, ...Object.keys(clause.checks ?? {})];
    reportingAt(context, clause, ["errata", index, "affects"], () => {
      const stray = affects.find((name) => !declared.includes(name));
      if (stray)
        throw new Fault("unknown-name", `this clause has no value or check "${stray}".${didYouMean(stray, declared)}`);
    });
  });
}
