// Which clauses and obligations bind a ship, as json-rules-engine decides it.

import { Engine, type TopLevelCondition } from "json-rules-engine";
import { type Scalar, SENSES, type Sense, type Value } from "../../common/model.ts";
import { compare, formatValue, same } from "../../common/numbers.ts";
import { firstStop, Stop, union } from "../../common/stop.ts";
import { type Condition, type Leaf, leavesOf, type Mark, partsOf, type Test } from "../4-compile/program.ts";
import type { Subject } from "./run.ts";

export interface Decision {
  /** A stop when it does not bind, or when that is not yet known. */
  stop?: Stop;
  /** The facts that make it bind. */
  facts: Record<string, Value>;
  marks: readonly Mark[];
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
      fact instanceof Stop ? fact.status !== "not-applicable" && whenUnknown : test(fact, values),
    );
  }
  engine.addRule({ conditions: translate(condition) as TopLevelCondition, event: { type: "binds" } });
  return (await engine.run(facts)).events.length > 0;
}

/** Answers so far, by condition and facts: a fleet asks the same few questions again and again. */
const answers = new Map<string, boolean | undefined>();
const MOST_ANSWERS = 20_000;

/** No condition negates a group, so one that holds with unknown facts all false, or fails with them all true, is settled. */
async function answer(condition: Condition, facts: Record<string, unknown>): Promise<boolean | undefined> {
  const key = JSON.stringify([translate(condition), facts]);
  if (answers.has(key)) return answers.get(key);
  const certain = await holds(condition, facts, false);
  const possible =
    certain || (Object.values(facts).some((fact) => fact instanceof Stop) && (await holds(condition, facts, true)));
  const result = certain === possible ? certain : undefined;
  if (answers.size >= MOST_ANSWERS) answers.clear();
  answers.set(key, result);
  return result;
}

function describeFact({ fact }: Leaf, outcome: unknown): string {
  if (outcome instanceof Stop) return outcome.reason;
  const { title, unit } = fact.is === "value" ? fact : fact.input;
  return `${title ? `"${title}"` : fact.name} is ${formatValue(outcome, unit)}`;
}

export async function decide(ship: Subject, condition: Condition | undefined): Promise<Decision> {
  if (!condition) return { facts: {}, marks: [] };
  const leaves = leavesOf(condition);
  const facts = Object.fromEntries(leaves.map(({ fact }) => [fact.name, ship.read(fact).outcome]));
  const binds = await answer(condition, facts);
  const unknown = (leaf: Leaf): boolean =>
    facts[leaf.fact.name] instanceof Stop && (facts[leaf.fact.name] as Stop).status !== "not-applicable";
  if (binds === undefined)
    return { stop: firstStop(leaves.filter(unknown).map(({ fact }) => facts[fact.name])), facts: {}, marks: [] };
  const passes = ({ fact, test, values }: Leaf): boolean =>
    !(facts[fact.name] instanceof Stop) && TESTS[test](facts[fact.name], values);
  const deciding = leaves.filter((leaf) => !unknown(leaf) && passes(leaf) === binds);
  const marks = deciding.reduce<readonly Mark[]>((all, { fact }) => union(all, ship.read(fact).marks), []);
  if (binds)
    return { facts: Object.fromEntries(deciding.map(({ fact }) => [fact.name, facts[fact.name] as Value])), marks };
  const reasons = new Set(deciding.map((leaf) => describeFact(leaf, facts[leaf.fact.name])));
  return { stop: new Stop("not-applicable", [...reasons].join("; ")), facts: {}, marks };
}

/** `decide`, once for each condition. */
export function decider(ship: Subject): (condition: Condition | undefined) => Promise<Decision> {
  const decisions = new Map<Condition | undefined, Promise<Decision>>();
  return (condition) => {
    const decision = decisions.get(condition) ?? decide(ship, condition);
    decisions.set(condition, decision);
    return decision;
  };
}
