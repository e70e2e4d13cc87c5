// Answers a question about one value or check.

import { didYouMean, quoted, usageError } from "../../common/problems.ts";
import type { Ship } from "../../interpreter/2-validate/ship/read.ts";
import { decide } from "../../interpreter/5-evaluate/applies.ts";
import { evaluateCheck } from "../../interpreter/5-evaluate/evaluate-check.ts";
import { Run } from "../../interpreter/5-evaluate/run.ts";
import { onDay } from "../../interpreter/6-select/assessment.ts";
import type { RuleData } from "../../interpreter/6-select/rule-data.ts";
import { type EditionOptions, reaches } from "../../interpreter/6-select/select.ts";
import { Explainer, type Explanation, plainExplanation } from "../explain/explain.ts";
import { addContradictions } from "../result/acknowledge.ts";
import { cautionsOf } from "../result/cautions.ts";
import { type Given, withGiven } from "../result/given.ts";
import { addValue, type Result, ResultBuilder, verdictOf } from "../result/result.ts";
import { givesSwitch } from "../result/switches.ts";
import { eitherWay } from "../result/undecided.ts";
import { pathTo } from "./path.ts";
import { selectFor } from "./selection.ts";

export interface QueryOptions extends EditionOptions {
  ship?: Ship;
  /** Inputs of the ship and of the member asked about. They override the ship's. */
  given?: Given;
  /** The id of the one member to ask about, or a kind of member. */
  subject?: string;
  explain?: boolean;
}

export interface QueryResult extends Result {
  /** With `explain`: a derivation for each value, and for each part of a check. */
  explanations?: Explanation[];
}

/**
 * Takes the name of a value or a check, with a ship or some inputs. Returns its result for each subject that is asked
 * about. Only the inputs that it reads are needed.
 */
export async function query(data: RuleData, name: string, options: QueryOptions): Promise<QueryResult> {
  const { vocabulary } = data;
  const { given = {}, subject: only } = options;
  const selection = selectFor(data, name, options);
  if (selection.undecided.length > 0) {
    const ship = { id: vocabulary.root.id, name: options.ship?.name, whole: false };
    return eitherWay(selection, options, ship, (request) => query(data, name, { ...options, ...request }));
  }
  const builder = new ResultBuilder(selection);
  const edition = data.edition(selection.rulebook, selection.amendments);
  if (selection.notIncluded) {
    const homes = edition.clauses.filter(({ values, checks }) => values?.[name] ?? checks?.[name]);
    if (homes.length === 0 || !homes.every((clause) => reaches(selection, clause)))
      return builder.withoutEdition(vocabulary.root.id, options.ship?.name);
  }

  // Only the whole edition shows which inputs no check reads while a switch is off.
  const needsWhole = givesSwitch(vocabulary, given) || givesSwitch(vocabulary, options.ship?.inputs);
  const program = onDay(needsWhole ? data.program(edition) : data.programFor(edition, name), selection.asOf);
  const { named, scopes, isKind, narrowing } = pathTo(program, name, given, only, options.ship);
  const { kinds } = narrowing;
  const run = new Run(program, withGiven(vocabulary, options.ship, kinds, given));
  const explainer = options.explain ? new Explainer() : undefined;
  const steps = [];
  for (const scope of scopes) {
    const definition = scope.values.get(name);
    const check = scope.checks.get(name);
    const decision = decide(run.root, definition ? program.conditions.get(definition.clause) : check?.applies);
    const excluded = decision.noValue?.status === "not-applicable" ? decision.noValue : undefined;
    for (const subject of run.subjects(scope.kind)) {
      if (only !== undefined && !isKind && subject.id !== only) continue;
      if (definition) {
        addValue(builder, subject, definition, excluded);
        if (excluded) builder.annotate(decision.annotations, subject.id);
        else if (explainer) steps.push(explainer.step(subject, definition));
      } else if (check) {
        const { row, annotations } = evaluateCheck(subject, check, decision);
        builder.checks.push(row);
        builder.annotate(annotations, subject.id);
        if (explainer && !excluded) steps.push(...explainer.check(subject, check));
      }
    }
  }
  if (builder.values.length + builder.unresolved.length + builder.checks.length === 0) {
    const ids = scopes.flatMap(({ kind }) => run.members(kind).map(({ id }) => id));
    const kinds = named.map(({ kind }) => kind.id).join(" or ");
    throw usageError(
      "unknown-name",
      `${name} belongs to a ${kinds}, and none has the id ${quoted(only)}.${didYouMean(only ?? "", ids) || " Correct the subject, or leave it out."}`,
    );
  }
  addContradictions(builder, run, narrowing, only);
  if (selection.notIncluded) builder.lackEdition(vocabulary.root.id);
  const verdict = verdictOf([...builder.checks, ...builder.unresolved]);
  const result = builder.finish(verdict, options.ship?.name);
  Object.assign(result, cautionsOf(options.ship && run.ship, { program, reads: narrowing.reads }));
  if (!explainer) return result;
  const seen = new Set<(typeof steps)[number]>();
  return { ...result, explanations: steps.map((step) => plainExplanation(step, seen)) };
}
