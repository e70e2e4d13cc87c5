// Tries the `applies` and `when` of a transitional amendment on a ship.

import type { Clause } from "../../common/model.ts";
import { NoValue } from "../../common/no-value.ts";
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
  type Condition,
  childrenOf,
  factsOf,
  type Node,
  type Program,
  type Variable,
} from "../4-compile/program.ts";
import { decide } from "../5-evaluate/applies.ts";
import type { Subject } from "../5-evaluate/subject.ts";
import type { Fit } from "./applicable.ts";

/** No check, input or value can have this name. */
const CONDITION_ID = "which ships it applies to";

/**
 * Takes an amendment and the edition before it, and returns a program for `fitOf`. The amendment's conditions are
 * compiled as one more check of that edition, so that they can read its inputs and values.
 */
export function compileAmendmentCondition(
  source: Source,
  vocabulary: Vocabulary,
  earlier: Edition,
  { title, file, applies, when, id }: FiledAmendment,
  problems: Problem[],
): Program {
  const item: Clause = {
    id: CONDITION_ID,
    clause: id,
    title,
    checks: { [CONDITION_ID]: { applies, when, manual: title } },
  };
  const entries = new Map(earlier.entries).set(CONDITION_ID, { item, place: { file, path: [] } });
  // The compiler reports errors at a path under the check, but the conditions are at the top of the amendment's file.
  const at: Source = {
    ...source,
    reporter:
      (found) =>
      (place, ...rest) =>
        source.reporter(found)(place.file === file ? { file, path: place.path.slice(2) } : place, ...rest),
  };
  return compile(at, vocabulary, { ...earlier, clauses: [...earlier.clauses, item], entries }, problems, CONDITION_ID);
}

const variablesIn = (node: Node): Variable[] =>
  "variable" in node ? [node.variable] : childrenOf(node).flatMap(variablesIn);

/**
 * Takes the ship's subject in a run of the program from `compileAmendmentCondition`. Returns whether the ship meets the amendment's
 * conditions, the facts that show it, and the defaults and notes that the answer depends on.
 */
export function fitOf(ship: Subject): Fit & { annotations: Annotation[] } {
  const { applies, when } = ship.run.program.root.checks.get(CONDITION_ID) as Check;
  const variables = [
    ...new Set([...factsOf(applies), ...(when?.branches.flatMap(({ body }) => variablesIn(body)) ?? [])]),
  ];
  const formula: Condition[] = when ? [{ fact: { ...when, name: CONDITION_ID }, test: "in", values: [true] }] : [];
  const { noValue } = decide(ship, { all: [...(applies ? [applies] : []), ...formula] });
  const holds = noValue ? noValue.status !== "not-applicable" && noValue : true;
  const readings = variables.map((variable) => ({ variable, ...ship.read(variable) }));
  const known = readings.filter(({ outcome }) => !(outcome instanceof NoValue));
  const facts = known.map(
    ({ variable, outcome }) =>
      `${variable.name} is ${formatValue(outcome, (variable.is === "input" ? variable.input : variable).unit)}`,
  );
  return { holds, facts: facts.join(" and "), annotations: known.flatMap(({ annotations }) => annotations) };
}
