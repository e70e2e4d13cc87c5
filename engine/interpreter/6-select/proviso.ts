// A transitional amendment's `applies` and `when`, tried on a ship.

import { type Clause, type Conditions, isRecord, type Scalar } from "../../common/model.ts";
import { firstNoValue, NoValue, type Outcome } from "../../common/no-value.ts";
import { formatValue } from "../../common/numbers.ts";
import type { Problem } from "../../common/problems.ts";
import type { FiledAmendment } from "../2-validate/rules/amendments.ts";
import type { Source } from "../2-validate/rules/source.ts";
import type { Vocabulary } from "../2-validate/rules/vocabulary.ts";
import type { Edition } from "../3-consolidate/consolidate.ts";
import { compile } from "../4-compile/compile.ts";
import {
  type Annotation,
  type Check,
  childrenOf,
  factsOf,
  type Node,
  type Program,
  type Test,
  type Variable,
} from "../4-compile/program.ts";
import { TESTS } from "../5-evaluate/applies.ts";
import type { Subject } from "../5-evaluate/run.ts";
import type { Fit } from "./binding.ts";
import { groupOf } from "./terms.ts";

type Truth = boolean | NoValue;

/** No check of a rulebook can have this name. */
const PROVISO = "whom it binds";

/** The terms as one more check of the edition before the amendment, so that they read its inputs and values. */
export function compileProviso(
  source: Source,
  vocabulary: Vocabulary,
  earlier: Edition,
  { title, file, applies, when, id }: FiledAmendment,
  problems: Problem[],
): Program {
  const item: Clause = { id: PROVISO, clause: id, title, checks: { [PROVISO]: { applies, when, manual: title } } };
  const entries = new Map(earlier.entries).set(PROVISO, { item, place: { file, path: [] } });
  // Its faults are found under the check, and stand at the top of the amendment's file.
  const at: Source = {
    ...source,
    reporter:
      (found) =>
      (place, ...rest) =>
        source.reporter(found)(place.file === file ? { file, path: place.path.slice(2) } : place, ...rest),
  };
  return compile(at, vocabulary, { ...earlier, clauses: [...earlier.clauses, item], entries }, problems, PROVISO);
}

/** `settles` is the answer that one part alone can give: false for all of them, and true for any. */
const joined = (parts: readonly Truth[], settles: boolean): Truth =>
  parts.includes(settles) ? settles : (firstNoValue(parts) ?? !settles);

/** Each fact with its test and its values, as conditions are written. */
export function testsOn(wanted: Conditions[string]): [Test, Scalar[]][] {
  const written = isRecord(wanted) ? Object.entries(wanted) : [["in", wanted]];
  return written.map(([test, values]) => [test === "not" ? "notIn" : test, [values].flat()] as [Test, Scalar[]]);
}

/** json-rules-engine answers only in a promise, and an edition is chosen without one. The tests are the same. */
export function meets(conditions: Conditions, read: (fact: string) => Outcome): Truth {
  const parts = Object.entries(conditions).map(([name, wanted]): Truth => {
    if (name === "any" || name === "all")
      return joined(
        groupOf(wanted).map((each) => meets(each, read)),
        name === "any",
      );
    const fact = read(name);
    if (fact instanceof NoValue) return fact.status !== "not-applicable" && fact;
    return testsOn(wanted).every(
      ([test, values]) => !Object.hasOwn(TESTS, test) || TESTS[test](test === "has" ? [fact].flat() : fact, values),
    );
  });
  return joined(parts, false);
}

const variablesIn = (node: Node): Variable[] =>
  "variable" in node ? [node.variable] : childrenOf(node).flatMap(variablesIn);

/** `ship` is the root of a run of the proviso's program. `marks` are the defaults and notes that the answer rests on. */
export function fitOf(ship: Subject): Fit & { annotations: Annotation[] } {
  const { applies, when, rule } = ship.run.program.root.checks.get(PROVISO) as Check;
  const variables = [
    ...new Set([...factsOf(applies), ...(when?.branches.flatMap(({ body }) => variablesIn(body)) ?? [])]),
  ];
  const readings = new Map(variables.map((variable) => [variable.name, { variable, ...ship.read(variable) }]));
  const formula = when ? ship.read(when).outcome : true;
  const holds = joined(
    [
      meets(rule.applies ?? {}, (name) => readings.get(name)?.outcome as Outcome),
      formula instanceof NoValue ? formula.status !== "not-applicable" && formula : formula === true,
    ],
    false,
  );
  const known = [...readings.values()].filter(({ outcome }) => !(outcome instanceof NoValue));
  const facts = known.map(
    ({ variable, outcome }) =>
      `${variable.name} is ${formatValue(outcome, (variable.is === "input" ? variable.input : variable).unit)}`,
  );
  return { holds, facts: facts.join(" and "), annotations: known.flatMap(({ annotations }) => annotations) };
}
