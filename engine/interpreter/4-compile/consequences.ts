// Turns the vocabulary's `follows` into clauses of the input checks: one formula gives both the value of an input that
// is left out and the check on a value that is typed.

import { type Consequence, consequencesOf } from "../../common/input-relations.ts";
import {
  type CheckRule,
  type Clause,
  type Derivation,
  isTable,
  type Kinds,
  type LocalValue,
  type Where,
} from "../../common/model.ts";
import { type Problem, within } from "../../common/problems.ts";
import { type Entry, loadShared, type Rulebook } from "../2-validate/rules/rulebook.ts";
import type { Source } from "../2-validate/rules/source.ts";
import type { DeclaredInput, Kind, Vocabulary } from "../2-validate/rules/vocabulary.ts";
import type { Dependency } from "../2-validate/rules/vocabulary-dependencies.ts";
import { followsFrom, INPUT_CHECKS } from "./input-checks.ts";

/** The name of the formula's result, as explanations show it. */
const WORKED_OUT = "worked_out";

const bodyOf = ({ formula, cases }: Consequence): LocalValue => (cases ? { cases } : { formula });

/** A formula that is true where the ship file gives one of the fields. */
const anyGiven = ({ lists }: Vocabulary, fields: readonly string[]): string =>
  fields.map((field) => `given(${field.split(".").find((part) => lists.has(part)) ?? field})`).join(" or ");

/** Of several formulas, the first whose `from` is given is used. */
function derivationOf(
  vocabulary: Vocabulary,
  kind: Kind,
  input: DeclaredInput,
  rules: readonly Consequence[],
): Derivation {
  // A field of a named member is given by way of the input that names it.
  const inputsOf = ({ from }: Consequence): string[] =>
    [from].flat().map((field) => field.split(".").find((part) => kind.inputs.get(part)?.names) ?? field);
  const [first] = rules as [Consequence];
  if (rules.length === 1) return { from: inputsOf(first), ...bodyOf(first), where: first.where, assume: first.assume };
  const where: Where = {};
  const cases = rules.map((rule, index) => {
    const name = `${WORKED_OUT}_${index + 1}`;
    Object.assign(where, rule.where, { [name]: { unit: input.unit, ...bodyOf(rule) } });
    const own = {
      formula: name,
      ...(rule.assume ? { assume: rule.assume } : { note: followsFrom(input, inputsOf(rule)) }),
    };
    return index === rules.length - 1 ? own : { when: anyGiven(vocabulary, inputsOf(rule)), ...own };
  });
  return { from: rules.flatMap(inputsOf), cases, where };
}

function comparisonOf({ name, type }: DeclaredInput, { typed, tolerance, margin }: Consequence): CheckRule {
  const allowed = [tolerance && `${tolerance} * abs(${WORKED_OUT})`, margin].filter((part) => part).join(" + ");
  const holds = (condition: string): CheckRule => ({ required: WORKED_OUT, holds: condition });
  if (typed === "same")
    return holds(allowed ? `abs(${name} - ${WORKED_OUT}) <= ${allowed}` : `${name} == ${WORKED_OUT}`);
  // Yes counts as more than no.
  if (type === "boolean")
    return holds(typed === "at_least" ? `${name} or not ${WORKED_OUT}` : `not ${name} or ${WORKED_OUT}`);
  if (typed === "at_least") return holds(`${name} >= ${WORKED_OUT}${allowed && ` - (${allowed})`}`);
  return holds(`${name} <= ${WORKED_OUT}${allowed && ` + ${allowed}`}`);
}

function fieldOf({ owner, via, kind, name }: Dependency): string {
  const prefix = { own: undefined, root: kind.id, named: via, list: kind.list }[owner];
  return prefix ? `${prefix}.${name}` : String(name);
}

function checkOf(vocabulary: Vocabulary, input: DeclaredInput, rule: Consequence): CheckRule {
  const { name, title, unit } = input;
  const { where, bound, reason } = rule;
  const from = [rule.from].flat();
  const others = vocabulary.dependencies
    .filter((each) => each.dependent === input && (each.rule ?? rule) === rule && each.name)
    .map(fieldOf);
  const mend = bound ? "Correct one of these values." : `Correct one of these values, or leave ${name} out.`;
  return {
    title: `${title}, against the inputs that it follows from`,
    unit,
    fields: from.length === 1 ? [name, ...from] : [name],
    alongside: [...from, ...others],
    when: from.length === 1 ? undefined : anyGiven(vocabulary, from),
    where: { ...where, [WORKED_OUT]: { unit, ...bodyOf(rule) } },
    actual: name,
    ...comparisonOf(input, rule),
    reason: reason ? `${reason.trim()} ${mend}` : mend,
  };
}

/** The derivations and checks that the clauses have, each as "part kind name". */
function writtenIn(entries: Iterable<Entry>, root: Kind): Set<string> {
  const written = new Set<string>();
  for (const { item } of entries) {
    if (isTable(item)) continue;
    for (const part of ["derives", "checks"] as const)
      for (const [name, rule] of Object.entries<{ for?: Kinds }>(item[part] ?? {}))
        for (const kind of [rule.for ?? item.for ?? root.id].flat()) written.add(`${part} ${kind} ${name}`);
  }
  return written;
}

/**
 * Takes the rule files and the vocabulary, and returns the input checks as a rulebook: the clauses of their folder, and
 * one for each formula of the vocabulary. An editor may keep a copy of a file from a release in which such a formula was
 * still a clause, so a clause that is written out takes the place of the vocabulary's.
 */
export function loadInputChecks(source: Source, vocabulary: Vocabulary, problems: Problem[]): Rulebook {
  const shared = loadShared(source, INPUT_CHECKS, problems);
  const written = writtenIn(shared.base.values(), vocabulary.root);
  const base = new Map(shared.base);
  for (const kind of vocabulary.kinds.values())
    for (const input of kind.inputs.values()) {
      const rules = input.follows ? consequencesOf(input, kind.id) : [];
      if (rules.length === 0) continue;
      const { name, title, place } = input;
      const isNew = (part: string, key: string): boolean => !written.has(`${part} ${kind.id} ${key}`);
      const item: Clause = { id: `${kind.id}.${name}`, clause: "Input check", title, for: kind.id, topic: "inputs" };
      const filling = rules.filter(({ bound }) => !bound);
      if (filling.length > 0 && isNew("derives", name))
        item.derives = { [name]: derivationOf(vocabulary, kind, input, filling) };
      for (const rule of rules) {
        const check = rule.check ?? `${name}_follows`;
        if (rule.typed && isNew("checks", check))
          item.checks = { ...item.checks, [check]: checkOf(vocabulary, input, rule) };
      }
      base.set(item.id, { item, place: within(place, "follows") });
    }
  return { ...shared, base };
}
