import type { Value } from "../../common/model.ts";
import { didYouMean, IceRulesError, quoted, usageError } from "../../common/problems.ts";
import { Stop } from "../../common/stop.ts";
import type { Definition, Field, InputSlot, Program, Sheet } from "../../interpreter/4-compile/program.ts";
import { reasonOf } from "../../interpreter/5-evaluate/judge.ts";
import { Run, type Subject } from "../../interpreter/5-evaluate/run.ts";
import type { RuleData } from "../../interpreter/6-select/rule-data.ts";
import { type EditionOptions, heldProgram, selectEdition } from "../../interpreter/6-select/select.ts";
import { sheetsNaming } from "../query/path.ts";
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

function sheetFor(program: Program, { inputs, values }: CalculatorOptions): Sheet {
  for (const name of values) sheetsNaming(program, name);
  const able = [...program.sheets.values()].filter((sheet) =>
    values.every((name) => sheet.values.has(name) || program.root.values.has(name)),
  );
  const [sheet] = fitting(program, able, Object.fromEntries(inputs.map((name) => [name, true])));
  if (sheet) return sheet;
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
  const sheet = sheetFor(program, options);
  const outputs = options.values.map((name) => (sheet.values.get(name) ?? root.values.get(name)) as Definition);
  const slots = new Map<string, InputSlot>();
  for (const name of options.inputs) {
    const slot = sheet.inputs.get(name) ?? root.inputs.get(name.replace(`${root.kind.id}.`, ""));
    if (slot) slots.set(name, slot);
    else if (!vocabulary.lists.has(name)) {
      throw usageError(
        "unknown-field",
        `Unknown input ${quoted(name)}.${didYouMean(name, [...sheet.inputs.keys(), ...root.inputs.keys()])}`,
      );
    }
  }
  const dating = options.rules.includes("@") ? [] : [...data.dating().used];
  const dated = [...slots.values()].find((slot) => dating.some(({ input }) => input === slot.input));
  if (dated) {
    const mend = `Name it instead: rules: "${program.edition.rulebook.manifest.id}@YYYY-MM-DD".`;
    throw usageError("usage", `A calculator keeps to one edition, which ${dated.name} cannot choose. ${mend}`);
  }
  const narrowing = { reads: reachOfAll(outputs), kinds: [sheet.kind] };
  const interpret = (given: Given): Record<string, Value> => {
    const declared = Object.fromEntries(options.inputs.map((name) => [name, given[name]]));
    const run = new Run(program, withGiven(vocabulary, undefined, [sheet.kind], declared));
    const [clash] = contradictions(run, narrowing);
    if (clash) throw new IceRulesError("ship", [{ code: "contradiction", message: `${clash.title}: ${clash.reason}` }]);
    const [subject] = run.subjects(sheet.kind);
    const entries = outputs.map((output) => {
      const { outcome } = (subject as Subject).read(output);
      if (!(outcome instanceof Stop)) return [output.name, outcome];
      throw new IceRulesError("ship", [
        { code: outcome.status, message: `${output.name} is ${outcome.status}: ${reasonOf(outcome)}` },
      ]);
    });
    return Object.fromEntries(entries);
  };
  const lists = options.inputs.filter((name) => vocabulary.lists.has(name));
  const stated = ({ slot }: Field): boolean => lists.includes(slot.kind.list) || [...slots.values()].includes(slot);
  const guards = [...(program.inputChecks?.sheets.values() ?? [])]
    .flatMap(({ checks }) => [...checks.values()])
    .filter((check) => bears(check, narrowing) && check.fields.every(stated));
  if ([...slots.values()].some(({ foreign }) => foreign?.length)) return interpret as Calculator<Name>;
  const fast = generate(slots, outputs, lists, guards);
  return (given) => (fast(given) ?? interpret(given)) as Record<Name, Value>;
}

/** A quick function from inputs to values, for one edition. It throws where a value has a status, or the inputs contradict each other. */
export function calculator<Name extends string>(data: RuleData, options: CalculatorOptions<Name>): Calculator<Name> {
  const selection = selectEdition(data, options);
  const widest = calculatorOf(data, heldProgram(data, selection), options);
  if (selection.provisos.length === 0) return widest;
  // Whether a transitional amendment binds depends on each call's inputs.
  const made = new Map<Program, Calculator<Name>>();
  return (all) => {
    const given = Object.fromEntries(options.inputs.map((name) => [name, all[name]]));
    const program = heldProgram(
      data,
      selectFor(data, options.values[0] ?? "", { ...options, asOf: selection.asOf, given }),
    );
    const calculate = made.get(program) ?? calculatorOf(data, program, options);
    made.set(program, calculate);
    return calculate(all);
  };
}
