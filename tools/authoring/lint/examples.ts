// Runs the worked examples that stand in rule data.

import { fitting, type Given, withGiven } from "../../../engine/answers/result/index.ts";
import type { Clause, Example, Scalar } from "../../../engine/common/index.ts";
import {
  didYouMean,
  formatValue,
  IceRulesError,
  NoValue,
  type Outcome,
  type Path,
  type Place,
  type Problem,
  usageError,
} from "../../../engine/common/index.ts";
import {
  decide,
  type Edition,
  evaluateCheck,
  type Program,
  placeOf,
  Run,
  reasonOf,
  rekeyed,
  type Scope,
  type Source,
  type Subject,
  variableNamed,
} from "../../../engine/interpreter/index.ts";
import { exampleName, retiredExamples } from "./retired.ts";

export interface PlacedExample {
  example: Example;
  place: Place;
  /** The id of the clause or amendment that has it. */
  owner: string;
  /** How `retires` names it. */
  name: string;
  /** Absent for an amendment's own example. */
  clause?: Clause;
}

/** The examples that belong to an edition, with those that its amendments retire. */
export function allExamplesOf(edition: Edition): (PlacedExample & { retired: boolean })[] {
  const ids = edition.amendments.map(({ id }) => id);
  const retired = retiredExamples(edition);
  // A clause's own examples have followed each rename already.
  const renames = edition.renames.filter(({ old }) => !edition.clauses.some(({ values }) => values?.[old]));
  const following = (example: Example): Example =>
    example.expect ? { ...example, expect: renames.reduce(rekeyed, example.expect) } : example;
  const placed = (owner: string, at: (path: Path) => Place, examples: readonly Example[] = [], clause?: Clause) =>
    examples.map((example, index) => {
      const name = exampleName(owner, index);
      const place = at(["examples", index]);
      return { example, place, owner, name, clause, retired: retired.has(owner) || retired.has(name) };
    });
  return [
    ...edition.clauses.flatMap((each) =>
      placed(each.id, (path) => placeOf(edition, each.id, path), each.examples, each),
    ),
    ...edition.amendments.flatMap(({ id, file, examples }) =>
      placed(id, (path) => ({ file, path }), examples?.map(following)),
    ),
  ].filter(({ example: { since, until } }) => (!since || ids.includes(since)) && !(until && ids.includes(until)));
}

/** The examples that hold in an edition. */
export const examplesOf = (edition: Edition): PlacedExample[] =>
  allExamplesOf(edition).filter(({ retired }) => !retired);

/** An example's own inputs, laid over those of the ships that it starts from. A blank takes one away. */
function givenOf({ vocabulary: { exampleShips } }: Program, { from = [], given }: Example): Given {
  const starts = [from].flat().map((name) => {
    if (exampleShips.has(name)) return exampleShips.get(name);
    const mend = didYouMean(name, exampleShips.keys()) || ' Declare it under "example_ships" in a vocabulary file.';
    throw usageError("unknown-name", `there is no example ship "${name}".${mend}`);
  });
  return Object.fromEntries(Object.entries(Object.assign({}, ...starts, given)).filter(([, value]) => value !== null));
}

/** The subject that an example speaks of: its one member, or else the ship. */
export function exampleSubject(program: Program, { example, clause }: PlacedExample): Subject {
  const { expect = {}, checks = {} } = example;
  const given = givenOf(program, example);
  const scopes = [...program.scopes.values()];
  const has = (scope: Scope, name: string, part: "values" | "checks"): boolean =>
    scope[part].has(name) || (part === "values" && scope.inputs.get(name)?.derivation !== undefined);
  const knows = (scope: Scope, name: string, part: "values" | "checks"): boolean =>
    has(scope, name, part) || has(program.root, name, part);
  const names = [
    ...Object.keys(expect).map((name) => [name, "values"] as const),
    ...Object.keys(checks).map((name) => [name, "checks"] as const),
  ];
  if (names.length === 0) throw usageError("bad-example", 'the example expects nothing. Add "expect" or "checks".');
  for (const [name, part] of names.filter(([each, where]) => !scopes.some((scope) => has(scope, each, where)))) {
    throw usageError(
      "unknown-name",
      `there is no ${part.slice(0, -1)} "${name}".${didYouMean(
        name,
        scopes.flatMap((scope) => [...scope[part].keys()]),
      )}`,
    );
  }
  const able = scopes.filter(
    (scope) =>
      (example.for ?? scope.kind.id) === scope.kind.id && names.every(([name, part]) => knows(scope, name, part)),
  );
  const fit = fitting(program, able, given);
  const scope = fit.includes(program.root)
    ? program.root
    : (fit.find(({ kind }) => [clause?.for].flat().includes(kind.id)) ?? fit[0]);
  if (!scope)
    throw usageError(
      "bad-example",
      'no one kind of subject has all that the example expects. Split it, or correct "for".',
    );
  const [subject] = new Run(program, withGiven(program.vocabulary, undefined, [scope.kind], given)).subjects(
    scope.kind,
  );
  return subject as Subject;
}

function agrees(outcome: Outcome, expected: Scalar, tolerance = 1e-4): boolean {
  if (outcome instanceof NoValue) return outcome.status === expected;
  if (typeof outcome !== "number" || typeof expected !== "number") return outcome === expected;
  return Math.abs(outcome - expected) <= tolerance * Math.abs(expected) + 1e-12;
}

/** Runs a worked example, and returns a sentence for each expectation that fails. The list is empty when it passes. */
export function runExample(program: Program, placed: PlacedExample): string[] {
  const { expect = {}, checks = {}, tolerance } = placed.example;
  const failures: string[] = [];
  try {
    const subject = exampleSubject(program, placed);
    const scope = program.scopes.get(subject.kind.id) as Scope;
    for (const [name, expected] of Object.entries(expect)) {
      const definition = variableNamed(scope, name) ?? variableNamed(program.root, name);
      const outcome = definition && subject.read(definition).outcome;
      if (outcome === undefined || agrees(outcome, expected, tolerance)) continue;
      const got =
        outcome instanceof NoValue ? `${outcome.status} (${reasonOf(outcome)})` : formatValue(outcome, undefined, 8);
      failures.push(`${name}: expected ${expected}, got ${got}.`);
    }
    for (const [name, expected] of Object.entries(checks)) {
      const check = scope.checks.get(name) ?? program.root.checks.get(name);
      const row = check && evaluateCheck(subject, check, decide(subject.run.root, check.applies)).row;
      if (row && row.status !== expected)
        failures.push(`check ${name}: expected ${expected}, got ${row.status}${row.reason ? ` (${row.reason})` : ""}.`);
    }
  } catch (error) {
    if (!(error instanceof IceRulesError)) throw error;
    failures.push(...error.problems.map(({ message }) => message));
  }
  return failures;
}

/** Runs the examples of an edition, and returns a problem for each expectation that fails. */
export function failingExamples(source: Source, program: Program): Problem[] {
  const problems: Problem[] = [];
  for (const placed of examplesOf(program.edition))
    for (const failure of runExample(program, placed))
      source.reporter(problems)(placed.place, "example", `the worked example ${placed.name} fails: ${failure}`);
  return problems;
}
