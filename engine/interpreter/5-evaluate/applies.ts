// Which clauses and obligations bind a ship, as json-rules-engine decides it.

import { Engine, type TopLevelCondition } from "json-rules-engine";
import { memoize } from "../../common/memoize.ts";
import { type Scalar, SENSES, type Sense, type Value } from "../../common/model.ts";
import { firstNoValue, NoValue, type Outcome, union } from "../../common/no-value.ts";
import { compare, formatValue, same } from "../../common/numbers.ts";
import {
  type Annotation,
  type Condition,
  type Leaf,
  leavesOf,
  NO_ANNOTATIONS,
  partsOf,
  type Test,
} from "../4-compile/program.ts";
import type { Subject } from "./run.ts";

export interface Decision {
  /** A stop when it does not bind, or when that is not yet known. */
  noValue?: NoValue;
  /** The facts that make it bind. */
  facts: Record<string, Value>;
  annotations: readonly Annotation[];
}

const listed = (fact: unknown, values: Scalar[]): boolean =>
  values.some((value) => (typeof value === "number" ? same(value, fact as number) : value === fact));
const bounded =
  (sense: Sense) =>
  (fact: unknown, [bound]: Scalar[]): boolean =>
    compare(SENSES[sense], fact, bound);

// The library's own operators find "IA" in "IA Super", and compare numbers exactly.
export const TESTS: Readonly<Record<Test, (fact: unknown, values: Scalar[]) => boolean>> = {
  in: listed,
  notIn: (fact, values) => !listed(fact, values),
  has: (fact, values) => values.some((value) => (fact as Scalar[]).includes(value)),
  at_least: bounded("at_least"),
  at_most: bounded("at_most"),
  above: bounded("above"),
  below: bounded("below"),
};

function translate(condition: Condition): object {
  if ("fact" in condition)
    return { fact: condition.fact.name, operator: `is ${condition.test}`, value: condition.values };
  return { ["all" in condition ? "all" : "any"]: partsOf(condition).map(translate) };
}

/** Runs a condition on an engine of its own, since runs that overlap on one engine can skip rules. */
async function holds(condition: Condition, facts: Record<string, unknown>, whenUnknown: boolean): Promise<boolean> {
  const engine = new Engine();
  for (const [name, test] of Object.entries(TESTS)) {
    engine.addOperator(`is ${name}`, (fact: unknown, values: Scalar[]) =>
      fact instanceof NoValue ? fact.status !== "not-applicable" && whenUnknown : test(fact, values),
    );
  }
  engine.addRule({ conditions: translate(condition) as TopLevelCondition, event: { type: "binds" } });
  return (await engine.run(facts)).events.length > 0;
}

/** A condition's leaves, and the answers that it has had, by how each leaf came out. Alike conditions share them. */
interface Question {
  leaves: Leaf[];
  answers: Map<string, boolean | undefined>;
}

const answersByText = new Map<string, Question["answers"]>();

const questionOf = memoize((condition: Condition): Question => {
  const text = JSON.stringify(translate(condition));
  const answers = answersByText.get(text) ?? new Map();
  answersByText.set(text, answers);
  return { leaves: leavesOf(condition), answers };
});

/** No condition negates a group, so one that holds with unknown facts all false, or fails with them all true, is settled. */
async function answer(ship: Subject, condition: Condition): Promise<boolean | undefined> {
  const facts = Object.fromEntries(leavesOf(condition).map(({ fact }) => [fact.name, ship.read(fact).outcome]));
  const certain = await holds(condition, facts, false);
  const possible =
    certain || (Object.values(facts).some((fact) => fact instanceof NoValue) && (await holds(condition, facts, true)));
  return certain === possible ? certain : undefined;
}

/** Whether a leaf is met: y, n, or ? while its fact is unknown. */
function stateOf(ship: Subject, { fact, test, values }: Leaf): string {
  const { outcome } = ship.read(fact);
  if (outcome instanceof NoValue) return outcome.status === "not-applicable" ? "n" : "?";
  return TESTS[test](outcome, values) ? "y" : "n";
}

function describeFact({ fact }: Leaf, outcome: unknown): string {
  if (outcome instanceof NoValue) return outcome.reason;
  const { title, unit } = fact.is === "value" ? fact : fact.input;
  return `${title ? `"${title}"` : fact.name} is ${formatValue(outcome, unit)}`;
}

function decisionOf(ship: Subject, leaves: readonly Leaf[], states: string, binds: boolean | undefined): Decision {
  const wanted = binds === undefined ? "?" : binds ? "y" : "n";
  const deciding = leaves.filter((_, index) => states[index] === wanted);
  const outcomeOf = ({ fact }: Leaf): Outcome => ship.read(fact).outcome;
  if (binds === undefined)
    return { noValue: firstNoValue(deciding.map(outcomeOf)), facts: {}, annotations: NO_ANNOTATIONS };
  const annotations = deciding.reduce((all, { fact }) => union(all, ship.read(fact).annotations), NO_ANNOTATIONS);
  const facts: Decision["facts"] = {};
  if (binds) {
    for (const leaf of deciding) facts[leaf.fact.name] = outcomeOf(leaf) as Value;
    return { noValue: undefined, facts, annotations };
  }
  const reasons = new Set(deciding.map((leaf) => describeFact(leaf, outcomeOf(leaf))));
  return { noValue: new NoValue("not-applicable", [...reasons].join("; ")), facts, annotations };
}

/** A promise only where json-rules-engine has not yet seen the leaves come out in this way. */
export function decide(ship: Subject, condition: Condition | undefined): Decision | Promise<Decision> {
  if (!condition) return { noValue: undefined, facts: {}, annotations: NO_ANNOTATIONS };
  const { leaves, answers } = questionOf(condition);
  let states = "";
  for (const leaf of leaves) states += stateOf(ship, leaf);
  if (answers.has(states)) return decisionOf(ship, leaves, states, answers.get(states));
  return answer(ship, condition).then((binds) => {
    answers.set(states, binds);
    return decisionOf(ship, leaves, states, binds);
  });
}

/** `decide`, once for all the conditions that are alike. */
export function decider(ship: Subject): (condition: Condition | undefined) => Decision | Promise<Decision> {
  const decisions = new Map<object | undefined, Decision | Promise<Decision>>();
  return (condition) => {
    const key = condition && questionOf(condition).answers;
    let decision = decisions.get(key);
    if (!decision) {
      decision = decide(ship, condition);
      decisions.set(key, decision);
    }
    return decision;
  };
}
