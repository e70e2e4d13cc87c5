// An input may say that the ship lacks a feature, and so switch its checks off. If the file describes the feature all
// the same, and it would fail those checks, then the two statements contradict each other.

import { memoize } from "../../common/memoize.ts";
import type { Value } from "../../common/model.ts";
import { isNotApplicable } from "../../common/no-value.ts";
import { formatValue } from "../../common/numbers.ts";
import type { Vocabulary } from "../../interpreter/2-validate/rules/vocabulary.ts";
import { inputKey } from "../../interpreter/2-validate/ship/stale.ts";
import {
  type Check,
  type Condition,
  factsOf,
  type InputVariable,
  type Program,
  type Variable,
} from "../../interpreter/4-compile/program.ts";
import { decide } from "../../interpreter/5-evaluate/applies.ts";
import { evaluateCheck } from "../../interpreter/5-evaluate/evaluate-check.ts";
import type { CheckResult } from "../../interpreter/5-evaluate/rows.ts";
import { Run } from "../../interpreter/5-evaluate/run.ts";
import { reachOfCheck, valuesUsedIn, variablesOfCheck } from "./reach.ts";

/** A switch that is off, on a ship that gives inputs which only the checks behind it read. */
export interface IdleSwitch {
  flag: InputVariable;
  unread: InputVariable[];
  /** A check that fails when the switch is on. */
  failure?: CheckResult;
}

/** Takes an input that switches checks off, and returns the name of its contradiction. */
export const switchCheckName = ({ name, switches_off }: InputVariable["input"]): string =>
  switches_off?.check ?? `${name}_off`;

const checksOf = ({ scopes }: Program): Check[] => [...scopes.values()].flatMap(({ checks }) => [...checks.values()]);

const onValue = ({ input }: InputVariable): Value =>
  input.choices?.find((choice) => choice !== input.switches_off?.when) ?? !input.switches_off?.when;

const usedBy = memoize((variable: Variable): Variable[] =>
  variable.is === "input"
    ? []
    : variable.branches.flatMap(({ when, body }) => [when ?? [], body].flat().flatMap(valuesUsedIn)),
);

/**
 * What the checks and values can read on a ship that gives only the switch. Nothing is read through a condition that
 * the switch makes false, or through a value of the ship that the switch makes not applicable.
 */
function readWith(program: Program, flag: InputVariable, value: Value): Set<Variable> {
  const blank = { inputs: { [flag.name]: value }, lists: {}, obligations: new Map(), earlyAdoption: [] };
  const { root } = new Run(program, blank);
  const dependsOnFlag: (variable: Variable) => boolean = memoize(
    (variable: Variable) => variable === flag || (variable.kind === root.kind && usedBy(variable).some(dependsOnFlag)),
  );
  const outcomeOf = (variable?: Variable): unknown =>
    variable && dependsOnFlag(variable) ? root.read(variable).outcome : undefined;
  const mayApply = (condition?: Condition): boolean =>
    !factsOf(condition).some(dependsOnFlag) || !isNotApplicable(decide(root, condition).noValue);
  const applying = checksOf(program).filter(({ applies, when }) => mayApply(applies) && outcomeOf(when) !== false);
  // The values of a list that the ship need not have show nothing, unless a check uses them.
  const reported = [...program.scopes.values()]
    .flatMap(({ kind, values }) => (kind.needed || kind === root.kind ? [...values.values()] : []))
    .filter(({ listed, clause }) => listed && mayApply(program.conditions.get(clause)));
  const found = new Set([...applying.flatMap(variablesOfCheck), ...reported]);
  for (const variable of found)
    if (!isNotApplicable(outcomeOf(variable))) for (const each of usedBy(variable)) found.add(each);
  return found;
}

/** The figures that only the checks behind a switch read. They are the same for every ship under one edition. */
const behind = memoize((_: Program["scopes"]) => new Map<InputVariable, InputVariable[]>());

function inputsBehind(program: Program, flag: InputVariable, off: Value): InputVariable[] {
  const known = behind(program.scopes);
  if (!known.has(flag)) {
    const anyway = readWith(program, flag, off);
    const only = [...readWith(program, flag, onValue(flag))].filter((variable) => !anyway.has(variable));
    known.set(
      flag,
      only.filter((variable): variable is InputVariable => variable.is === "input" && variable.type.base === "number"),
    );
  }
  return known.get(flag) ?? [];
}

function failureWhenOn(run: Run, flag: InputVariable, unread: readonly InputVariable[]): CheckResult | undefined {
  const on = run.withShipInputs({ ...run.ship.inputs, [flag.name]: onValue(flag) });
  for (const check of checksOf(run.program)) {
    if (check.rule.manual !== undefined || !reachOfCheck(check).some((each) => unread.includes(each as InputVariable)))
      continue;
    const rowsIn = (of: Run): CheckResult[] =>
      [...of.subjects(check.kind)].map((subject) => evaluateCheck(subject, check, decide(of.root, check.applies)).row);
    const off = rowsIn(run);
    const failure = rowsIn(on).find(({ status }, index) => status === "fail" && off[index]?.status !== "fail");
    if (failure) return failure;
  }
  return undefined;
}

const switchesOf = memoize(({ inputs }: Program["root"]) =>
  [...inputs.values()].filter(({ input }) => input.switches_off),
);

const switchNames = memoize(({ root }: Vocabulary): string[] =>
  [...root.inputs.values()].filter((input) => input.switches_off).map(({ name }) => name),
);

/** Takes the inputs of a ship, and returns whether any of them is a switch. */
export const givesSwitch = (vocabulary: Vocabulary, inputs: object = {}): boolean =>
  switchNames(vocabulary).some((name) => Object.hasOwn(inputs, name));

/**
 * Takes a run, and returns each switch that its ship turns off while it gives inputs that only matter when it is on.
 * With `reads`, only the switches among those variables count.
 */
export function idleSwitches(run: Run, reads?: ReadonlySet<Variable>): IdleSwitch[] {
  const { program, ship } = run;
  return switchesOf(program.root).flatMap((flag) => {
    const off = ship.inputs[flag.name];
    if (off === undefined || off !== flag.input.switches_off?.when || !(reads ?? program.used).has(flag)) return [];
    const valuesOf = ({ kind, name }: InputVariable): Value[] =>
      run.standingFor(kind).flatMap(({ inputs }) => inputs[name] ?? []);
    const unread = inputsBehind(program, flag, off).filter((variable) => valuesOf(variable).length > 0);
    if (unread.length === 0) return [];
    // A switch that is overridden is a trial, and a feature whose size is given as nothing is absent.
    const isMeant =
      ship.overridden?.has(inputKey(flag.kind, flag.name)) ||
      unread.some(
        (variable) =>
          !variable.kind.list && variable.input.unit !== "°C" && variable.input.unit && valuesOf(variable)[0] === 0,
      );
    return { flag, unread, failure: isMeant ? undefined : failureWhenOn(run, flag, unread) };
  });
}

/** Takes a switch that is off, and returns the sentence that says which inputs are therefore not used. */
export function idleNote({ flag, unread }: IdleSwitch): string {
  const names = new Set(unread.map(({ kind, name }) => (kind.list ? `${name} of ${kind.list}` : name)));
  return `${flag.name} is ${formatValue(flag.input.switches_off?.when)}, so no check uses ${[...names].join(", ")}.`;
}
