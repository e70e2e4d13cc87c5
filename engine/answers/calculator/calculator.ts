// A fast, synchronous function for design loops. It runs generated code, and calls the interpreter for all else.

import type { Value } from "../../common/model.ts";
import { NoValue } from "../../common/no-value.ts";
import { didYouMean, IceRulesError, quoted, usageError } from "../../common/problems.ts";
import type { Definition, Field, InputVariable, Program, Scope } from "../../interpreter/4-compile/program.ts";
import { reasonOf } from "../../interpreter/5-evaluate/evaluate-check.ts";
import { Run } from "../../interpreter/5-evaluate/run.ts";
import type { Subject } from "../../interpreter/5-evaluate/subject.ts";
import type { RuleData } from "../../interpreter/6-select/rule-data.ts";
import { type EditionOptions, selectEdition, selectedProgram } from "../../interpreter/6-select/select.ts";
import { scopesNaming } from "../query/path.ts";
import { selectFor } from "../query/selection.ts";
import { bears, contradictions } from "../result/contradictions.ts";
import { fitting, type Given, withGiven } from "../result/given.ts";
import { reachOfAll } from "../result/reach.ts";
import { generate } from "./generate.ts";

export interface CalculatorOptions<Name extends string = string> extends EditionOptions {
  /** The inputs that each call gives: the ship's, and one member's. Any others take their defaults. */
  inputs: readonly string[];
  /** The values that each call returns. */
  values: readonly Name[];
}

export type Calculator<Name extends string = string> = (given: Given) => Record<Name, Value>;

function scopeFor(program: Program, { inputs, values }: CalculatorOptions): Scope {
  for (const name of values) scopesNaming(program, name);
  const able = [...program.scopes.values()].filter((scope) =>
    values.every((name) => scope.values.has(name) || program.root.values.has(name)),
  );
  const [scope] = fitting(program, able, Object.fromEntries(inputs.map((name) => [name, true])));
  if (scope) return scope;
  throw usageError(
    "usage",
    `${values.join(", ")} are not all values of one kind of subject. Make a calculator for each kind.`,
  );
}

function calculatorOf<Name extends string>(
  data: RuleData,
  program: Program,
  options: CalculatorOptions<Name>,
): Calculator<Name> {
  const { root, vocabulary } = program;
  const scope = scopeFor(program, options);
  const outputs = options.values.map((name) => (scope.values.get(name) ?? root.values.get(name)) as Definition);
  const variables = new Map<string, InputVariable>();
  for (const name of options.inputs) {
    const variable = scope.inputs.get(name) ?? root.inputs.get(name.replace(`${root.kind.id}.`, ""));
    if (variable) variables.set(name, variable);
    else if (!vocabulary.lists.has(name)) {
      throw usageError(
        "unknown-field",
        `Unknown input ${quoted(name)}.${didYouMean(name, [...scope.inputs.keys(), ...root.inputs.keys()])}`,
      );
    }
  }
  const dating = options.rules.includes("@") ? [] : [...data.dating().used];
  const dated = [...variables.values()].find((variable) => dating.some(({ input }) => input === variable.input));
  if (dated) {
    const mend = `Name it instead: rules: "${program.edition.rulebook.manifest.id}@YYYY-MM-DD".`;
    throw usageError("usage", `A calculator keeps to one edition, which ${dated.name} cannot choose. ${mend}`);
  }
  const narrowing = { reads: reachOfAll(outputs), kinds: [scope.kind] };
  const interpret = (given: Given): Record<string, Value> => {
    const declared = Object.fromEntries(options.inputs.map((name) => [name, given[name]]));
    const run = new Run(program, withGiven(vocabulary, undefined, [scope.kind], declared));
    const [contradiction] = contradictions(run, narrowing);
    if (contradiction)
      throw new IceRulesError("ship", [
        { code: "contradiction", message: `${contradiction.title}: ${contradiction.reason}` },
      ]);
    const [subject] = run.subjects(scope.kind);
    const entries = outputs.map((output) => {
      const { outcome } = (subject as Subject).read(output);
      if (!(outcome instanceof NoValue)) return [output.name, outcome];
      throw new IceRulesError("ship", [
        { code: outcome.status, message: `${output.name} is ${outcome.status}: ${reasonOf(outcome)}` },
      ]);
    });
    return Object.fromEntries(entries);
  };
  const lists = options.inputs.filter((name) => vocabulary.lists.has(name));
  const stated = ({ variable }: Field): boolean =>
    lists.includes(variable.kind.list) || [...variables.values()].includes(variable);
  const guards = [...(program.inputChecks?.scopes.values() ?? [])]
    .flatMap(({ checks }) => [...checks.values()])
    .filter((check) => bears(check, narrowing) && check.fields.every(stated));
  if ([...variables.values()].some(({ foreign }) => foreign?.length)) return interpret as Calculator<Name>;
  const fast = generate(variables, outputs, lists, guards);
  return (given) => (fast(given) ?? interpret(given)) as Record<Name, Value>;
}

/**
 * Takes the rules and the names of some inputs and values. Returns a fast function from those inputs to those values.
 * That function throws if a value cannot be computed, or if the inputs contradict each other.
 */
export function calculator<Name extends string>(data: RuleData, options: CalculatorOptions<Name>): Calculator<Name> {
  const selection = selectEdition(data, options);
  const widest = calculatorOf(data, selectedProgram(data, selection), options);
  if (selection.conditionPrograms.length === 0) return widest;
  // Whether a transitional amendment applies depends on each call's inputs.
  const made = new Map<Program, Calculator<Name>>();
  return (all) => {
    const given = Object.fromEntries(options.inputs.map((name) => [name, all[name]]));
    const program = selectedProgram(
      data,
      selectFor(data, options.values[0] ?? "", { ...options, asOf: selection.asOf, given }),
    );
    const calculate = made.get(program) ?? calculatorOf(data, program, options);
    made.set(program, calculate);
    return calculate(all);
  };
}
