// Whether a clause, a check or an amendment applies to a ship, and the facts that show why.

import { memoize } from "../../common/memoize.ts";
import type { Value } from "../../common/model.ts";
import { firstNoValue, NoValue, type Outcome, union } from "../../common/no-value.ts";
import { formatValue } from "../../common/numbers.ts";
import {
  type Annotation,
  type Cacheable,
  type Condition,
  factsOf,
  NO_ANNOTATIONS,
  type Scope,
  type Variable,
} from "../4-compile/program.ts";
import { type ConditionTest, testFor } from "./rules-engine.ts";
import type { Subject } from "./subject.ts";

export interface Decision {
  /** Set when it does not apply, or when that is not yet known. */
  noValue?: NoValue;
  /** The facts that make it apply. */
  facts: Record<string, Value>;
  annotations: readonly Annotation[];
}

/** A condition, ready to be decided for any ship under one edition. */
interface Question extends Cacheable {
  test: ConditionTest;
  /** The fact of each leaf. */
  facts: Variable[];
}

/** Many clauses of an edition repeat one condition. They share a question, so that a ship answers it once. */
const questionsIn = memoize((_: Scope["cacheLayout"]) => {
  const byTest = new Map<ConditionTest, Question>();
  return memoize((condition: Condition): Question => {
    const test = testFor(condition);
    if (!byTest.has(test)) byTest.set(test, { cacheIndex: -1, test, facts: factsOf(condition) });
    return byTest.get(test) as Question;
  });
});

function describeFact(fact: Variable, outcome: Outcome): string {
  if (outcome instanceof NoValue) return outcome.reason;
  const { title, unit } = fact.is === "value" ? fact : fact.input;
  return `${title ? `"${title}"` : fact.name} is ${formatValue(outcome, unit)}`;
}

function answer(ship: Subject, question: Question): Decision {
  const outcomeOf = (fact: Variable): Outcome => ship.read(fact).outcome;
  const { holds, leaves } = question.test(question.facts.map(outcomeOf));
  const deciding = question.facts.filter((_, index) => leaves[index] === holds);
  const facts: Decision["facts"] = {};
  if (holds === undefined)
    return { noValue: firstNoValue(deciding.map(outcomeOf)), facts, annotations: NO_ANNOTATIONS };
  const annotations = deciding.reduce((all, fact) => union(all, ship.read(fact).annotations), NO_ANNOTATIONS);
  if (holds) {
    for (const fact of deciding) facts[fact.name] = outcomeOf(fact) as Value;
    return { noValue: undefined, facts, annotations };
  }
  const reasons = new Set(deciding.map((fact) => describeFact(fact, outcomeOf(fact))));
  return { noValue: new NoValue("not-applicable", [...reasons].join("; ")), facts, annotations };
}

/** Takes the ship's subject and a condition, and returns whether the ship meets it. Every ship meets no condition. */
export function decide(ship: Subject, condition: Condition | undefined): Decision {
  if (!condition) return { noValue: undefined, facts: {}, annotations: NO_ANNOTATIONS };
  return ship.cached(questionsIn(ship.run.program.root.cacheLayout)(condition), answer);
}
