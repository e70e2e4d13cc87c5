// What only the input checks have: the fields that a check compares, and inputs that follow from others.

import { type CheckRule, type Clause, type Derivation, fullName } from "../../common/model.ts";
import { attempt, didYouMean, Fault, IceRulesError, type Problem } from "../../common/problems.ts";
import { type Context, finish } from "./context.ts";
import { declare, settingWith } from "./definition.ts";
import type { Definition, Field, InputVariable, Program, Scope } from "./program.ts";

export const INPUT_CHECKS = "input-checks";

/** Throws a `Fault` if a field that only the input checks may have is used in a rulebook. */
export function expectInputChecks({ host }: Context, what: string): void {
  if (!host) throw new Fault("forbidden-construct", `"${what}" belongs in rules/${INPUT_CHECKS}/. Move it there.`);
}

function inputIn(scopes: readonly (Scope | undefined)[], name: string): InputVariable {
  const variable = scopes.map((scope) => scope?.inputs.get(name)).find((each) => each);
  if (variable) return variable;
  const known = scopes.flatMap((scope) => [...(scope?.inputs.keys() ?? [])]);
  throw new Fault("unknown-name", `there is no such input as "${name}" here.${didYouMean(name, known)}`);
}

/**
 * Returns the field that a name means: an input of the subject or the ship, or after a dot, of a list or a named
 * member.
 */
export function fieldOf({ program }: Context, scope: Scope, written: string): Field {
  const [owner = "", name] = written.split(".");
  const via = name === undefined ? undefined : scope.inputs.get(owner);
  const kind = via?.input.names ?? program.vocabulary.lists.get(owner)?.id ?? owner;
  const variable = inputIn(name === undefined ? [scope, program.root] : [program.scopes.get(kind)], name ?? owner);
  program.used.add(variable);
  return { variable, via, listed: !via && variable.kind !== scope.kind && variable.kind !== program.root.kind };
}

/** Takes an input and the fields that it is derived from, and returns the note that results list for it. */
export function followsFrom({ name, title }: InputVariable["input"], from: readonly string[]): string {
  // The user writes a variant under the input's own name.
  const written = from.map((each) => (each.startsWith(fullName("")) ? each.slice(fullName("").length) : each));
  return `${name} is not given, and follows from ${written.join(" or ")} (${title}).`;
}

/** Declares how an input follows from others when it is not given. */
export function declareDerivation(
  context: Context,
  clause: Clause,
  scope: Scope,
  name: string,
  rule: Derivation,
): void {
  expectInputChecks(context, "derives");
  const variable = inputIn([scope], name);
  if (variable.derivation)
    throw new Fault(
      "duplicate-name",
      `${name} is also derived in ${variable.derivation.definition.clause.id}. Keep one.`,
    );
  const from = [rule.from].flat().map((each) => fieldOf(context, scope, each).variable);
  const setting = settingWith(context, clause, scope, rule.where, ["derives", name]);
  const { title, symbol, unit } = variable.input;
  const definition = declare(setting, name, { title, symbol, unit, ...rule }, ["derives", name], variable.type.base);
  const text = followsFrom(variable.input, [rule.from].flat());
  if (!rule.assume && !rule.cases?.every(({ assume }) => assume)) definition.annotations = [{ kind: "note", text }];
  variable.derivation = { from, definition };
}

type Declarer = (isWanted: (name: string, rule: CheckRule) => boolean) => void;

/**
 * Declares only the input checks that compare an input which the host has read so far, and resolves the derivations in use.
 * A check is resolved when a ship first gives all its fields.
 */
export function declareBearing(context: Context, host: Program, problems: Problem[], declareChecks: Declarer): void {
  const { used, scopes } = context.program;
  const reached = new Set<InputVariable>();
  const resolve = (part: Definition): void => attempt(context.report, part.place, () => finish(context, part));
  const derive = (): void => {
    const fresh = [...host.used, ...used].filter((variable) => !reached.has(variable));
    for (const variable of fresh) {
      reached.add(variable);
      if (variable.derivation) resolve(variable.derivation.definition);
      for (const each of variable.derivation?.from ?? []) used.add(each);
    }
    if (fresh.length > 0) derive();
  };
  used.clear();
  derive();
  const names = new Set([...reached].map(({ name }) => name));
  const isReached = (field: string): boolean => names.has(field.slice(field.indexOf(".") + 1));
  declareChecks((_, { fields = [], alongside = [] }) => fields.some(isReached) || alongside.some(isReached));
  for (const check of [...scopes.values()].flatMap(({ checks }) => [...checks.values()])) {
    const { fields, alongside, when, cites, holds, actual, required } = check;
    check.prepare = () => {
      check.prepare = undefined;
      for (const part of [when, cites, holds, actual, required]) if (part) resolve(part);
      derive();
      if (problems.length > 0) throw new IceRulesError("rules", problems);
    };
    // A field may be reached by way of an input that names a member.
    for (const { via } of [...fields, ...alongside]) if (via) used.add(via);
  }
  derive();
}
