// Gives a condition and its facts to json-rules-engine. Every `applies`, of a clause or an amendment, is decided here.

import { Engine, type TopLevelCondition } from "json-rules-engine";
import { memoize } from "../../common/memoize.ts";
import { SENSES } from "../../common/model.ts";
import { isNotApplicable, NoValue, type Outcome } from "../../common/no-value.ts";
import { COMPARISONS, type Comparison, compare } from "../../common/numbers.ts";
import { type Condition, type Leaf, leavesOf, partsOf } from "../4-compile/program.ts";
import { synchronously } from "./synchronously.ts";

/** The engine needs nothing of a fact but its name. */
type Named = { name: string };

/** Whether a condition holds, and whether each of its leaves does, in the order of `leavesOf`. */
export interface Answer {
  /** Undefined when it depends on a fact that has no value. The same goes for a leaf. */
  holds: boolean | undefined;
  leaves: readonly (boolean | undefined)[];
}

/**
 * The library knows only true and false. So each condition becomes two rules: a fact without a value fails its test in
 * the first, and passes it in the second. No condition negates a group, so where the two agree, that fact cannot matter.
 */
const MODES = ["certainly", "possibly"] as const;

/** A leaf's value is always a list, because the library's `in` would find "IA" in the text "IA Super". */
function operatorFor({ test, values }: Leaf<Named>): string {
  if (test === "has") return "someValue:contains";
  if (test !== "in" && test !== "notIn") return `someValue:${SENSES[test]}`;
  if (!values.some((value) => typeof value === "number")) return test;
  return test === "in" ? "someValue:==" : "everyValue:!=";
}

function translate(condition: Condition<Named>, mode: string): object {
  if (!("fact" in condition))
    return { ["all" in condition ? "all" : "any"]: partsOf(condition).map((part) => translate(part, mode)) };
  return { fact: condition.fact.name, operator: `${mode}:${operatorFor(condition)}`, value: condition.values };
}

function engineFor(condition: Condition<Named>): Engine {
  const engine = new Engine();
  // The library's own comparisons are exact. These have the tolerance that formulas, tables and checks have.
  for (const name of Object.keys(COMPARISONS) as Comparison[])
    engine.addOperator(name, (fact, value) => compare(name, fact, value));
  for (const mode of MODES) {
    engine.addOperatorDecorator(mode, (fact, value, test) =>
      fact instanceof NoValue ? mode === "possibly" && !isNotApplicable(fact) : test(fact, value),
    );
    const conditions = translate({ all: [condition] }, mode) as TopLevelCondition;
    engine.addRule({ name: mode, conditions, event: { type: mode } });
  }
  return engine;
}

/** A condition as the library returns it, with the result of each part. */
interface Decided {
  result?: boolean;
  all?: Decided[];
  any?: Decided[];
}

const leafResults = (part: Decided): (boolean | undefined)[] =>
  (part.all ?? part.any)?.flatMap(leafResults) ?? [part.result];

function runEngine(engine: Engine, facts: Record<string, Outcome>): Answer {
  const { results, failureResults } = synchronously(() => engine.run(facts));
  const [first, second] = [...results, ...failureResults].map(({ result, conditions }) => [
    result as boolean,
    ...leafResults(conditions as Decided),
  ]);
  const [holds, ...leaves] = (first ?? []).map((result, index) => (result === second?.[index] ? result : undefined));
  return { holds, leaves };
}

/** A server may meet new conditions and facts without end, so only so many are kept. */
const MOST_KEPT = 2000;

/** Takes the outcome of each leaf's fact, in the order of `leavesOf`, and returns the answer. */
export type ConditionTest = (outcomes: readonly Outcome[]) => Answer;

/** A text that differs between any two outcomes that the library could tell apart. */
function keyOf(outcome: Outcome): string {
  if (outcome instanceof NoValue) return `${outcome.status},`;
  if (typeof outcome === "boolean") return outcome ? "y," : "n,";
  return `${JSON.stringify(outcome)},`;
}

/** One run of the library takes far longer than a formula, so its answer for the same facts is used again. */
function newTest(condition: Condition<Named>): ConditionTest {
  const engine = engineFor(condition);
  const names = leavesOf(condition).map(({ fact }) => fact.name);
  const answers = new Map<string, Answer>();
  return (outcomes) => {
    let key = "";
    for (const outcome of outcomes) key += keyOf(outcome);
    if (answers.size >= MOST_KEPT) answers.clear();
    if (!answers.has(key))
      answers.set(key, runEngine(engine, Object.fromEntries(names.map((name, i) => [name, outcomes[i] as Outcome]))));
    return answers.get(key) as Answer;
  };
}

const testsByText = new Map<string, ConditionTest>();

/** Takes a condition, and returns the function that decides it. Conditions that read alike get the same function. */
export const testFor = memoize((condition: Condition<Named>): ConditionTest => {
  const text = JSON.stringify(translate(condition, ""));
  if (testsByText.size >= MOST_KEPT) testsByText.clear();
  if (!testsByText.has(text)) testsByText.set(text, newTest(condition));
  return testsByText.get(text) as ConditionTest;
});
