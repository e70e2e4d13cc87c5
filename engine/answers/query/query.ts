import { didYouMean, quoted, usageError } from "../../common/problems.ts";
import type { Ship } from "../../interpreter/2-validate/ship/read.ts";
import { nameAfter } from "../../interpreter/3-consolidate/rename.ts";
import type { Check, Program, Sheet, Slot } from "../../interpreter/4-compile/program.ts";
import { decider } from "../../interpreter/5-evaluate/applies.ts";
import { judge } from "../../interpreter/5-evaluate/judge.ts";
import { Run } from "../../interpreter/5-evaluate/run.ts";
import { onDay } from "../../interpreter/6-select/assessment.ts";
import type { RuleData } from "../../interpreter/6-select/rule-data.ts";
import { type EditionOptions, reaches } from "../../interpreter/6-select/select.ts";
import { Explainer, type Explanation, plainExplanation } from "../explain/explain.ts";
import { addContradictions } from "../result/acknowledge.ts";
import { fitting, type Given, withGiven } from "../result/given.ts";
import { reachOfAll, slotsOfCheck } from "../result/reach.ts";
import { addValue, type Result, ResultBuilder, verdictOf } from "../result/result.ts";
import { eitherWay } from "../result/undecided.ts";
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

/** The sheets that have a value of this name, or failing that, a check. */
export function sheetsNaming(program: Program, name: string): Sheet[] {
  const sheets = [...program.sheets.values()];
  const found = [sheets.filter(({ values }) => values.has(name)), sheets.filter(({ checks }) => checks.has(name))].find(
    (each) => each.length > 0,
  );
  if (found) return found;
  const known = sheets.flatMap(({ values, checks }) => [...values.keys(), ...checks.keys()]);
  const { id } = program.edition.rulebook.manifest;
  const listed = ` "icerules show ${id}" lists the clauses and their values.`;
  const isInput = sheets.some(({ inputs }) => inputs.has(name));
  const renamed = nameAfter(program.edition.renames, name);
  const mend =
    renamed !== name
      ? ` An amendment renamed it "${renamed}".`
      : isInput
        ? ` That is an input.${listed}`
        : didYouMean(name, known) || listed;
  throw usageError("unknown-name", `This edition of ${id} has no value or check ${quoted(name)}.${mend}`);
}

/** One value or check, from only the inputs on its own path. */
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
  if (selection.notHeld) {
    const homes = edition.clauses.filter(({ values, checks }) => values?.[name] ?? checks?.[name]);
    if (homes.length === 0 || !homes.every((clause) => reaches(selection, clause)))
      return builder.withoutEdition(vocabulary.root.id, options.ship?.name);
  }

  const program = onDay(data.programFor(edition, name), selection.asOf);
  const named = sheetsNaming(program, name);
  const ofKind = named.filter(({ kind }) => kind.id === only);
  const owning = named.filter(({ kind }) => options.ship?.lists[kind.list]?.some(({ id }) => id === only));
  const sheets = fitting(program, [ofKind, owning].find((each) => each.length > 0) ?? named, given);
  const asked = sheets.flatMap(({ values, checks }) => values.get(name) ?? slotsOfCheck(checks.get(name) as Check));
  const reads = reachOfAll(asked);
  const run = new Run(
    program,
    withGiven(
      vocabulary,
      options.ship,
      sheets.map(({ kind }) => kind),
      given,
      (input) => sheets.some(({ inputs }) => reads.has(inputs.get(input) as Slot)),
    ),
  );
  const decide = decider(run.root);
  const explainer = options.explain ? new Explainer() : undefined;
  const steps = [];
  for (const sheet of sheets) {
    const [definition, check] = [sheet.values.get(name), sheet.checks.get(name)];
    const decision = await decide(definition ? program.conditions.get(definition.clause) : check?.applies);
    const excluded = decision.stop?.status === "not-applicable" ? decision.stop : undefined;
    for (const subject of run.subjects(sheet.kind)) {
      if (only !== undefined && ofKind.length === 0 && subject.id !== only) continue;
      if (definition) {
        addValue(builder, subject, definition, excluded);
        if (excluded) builder.rest(decision.marks, subject.id);
        else if (explainer) steps.push(explainer.step(subject, definition));
      } else if (check) {
        const { row, marks } = judge(subject, check, decision);
        builder.checks.push(row);
        builder.rest(marks, subject.id);
        if (explainer && !excluded) steps.push(...explainer.check(subject, check));
      }
    }
  }
  if (builder.values.length + builder.unresolved.length + builder.checks.length === 0) {
    const ids = sheets.flatMap(({ kind }) => run.members(kind).map(({ id }) => id));
    const kinds = named.map(({ kind }) => kind.id).join(" or ");
    throw usageError(
      "unknown-name",
      `${name} belongs to a ${kinds}, and none has the id ${quoted(only)}.${didYouMean(only ?? "", ids) || " Correct the subject, or leave it out."}`,
    );
  }
  addContradictions(builder, run, { reads, member: only, kinds: sheets.map(({ kind }) => kind) });
  if (selection.notHeld) builder.lackEdition(vocabulary.root.id);
  const result = builder.finish(verdictOf([...builder.checks, ...builder.unresolved]), options.ship?.name);
  const seen = new Set<(typeof steps)[number]>();
  return explainer ? { ...result, explanations: steps.map((step) => plainExplanation(step, seen)) } : result;
}
