// Compiles an edition: declares what each clause defines, resolves every formula, and joins the input checks to it.

import type { Clause, Conditions, Table } from "../../common/model.ts";
import { attempt, didYouMean, type Path, type Problem } from "../../common/problems.ts";
import { parseFormula } from "../1-read/formula/parse.ts";
import type { Source } from "../2-validate/rules/source.ts";
import type { Vocabulary } from "../2-validate/rules/vocabulary.ts";
import { consolidate, type Edition, placeOf } from "../3-consolidate/consolidate.ts";
import { inUnitsOf } from "../3-consolidate/restate/outside.ts";
import { checkErrata, declareChecks, declareClause, type Wanted } from "./clause.ts";
import { compileConditions } from "./conditions.ts";
import { loadInputChecks } from "./consequences.ts";
import { type Context, declareWaiting, declareWhenUsed, findVariable, finish } from "./context.ts";
import { declareBearing } from "./input-checks.ts";
import type { Condition, Program, Scope } from "./program.ts";
import { emptyScope, scopeOver } from "./scope.ts";
import { compileTable } from "./table.ts";

/** The scope of the ship itself must come first in `all`. */
function programOver(edition: Edition, vocabulary: Vocabulary, all: readonly Scope[]): Program {
  const scopes = new Map(all.map((scope) => [scope.kind.id, scope]));
  const root = all[0] as Scope;
  return { edition, vocabulary, root, scopes, tables: new Map(), conditions: new Map(), used: new Set() };
}

function compileApplicability(context: Context, clauses: ReadonlySet<Clause>): void {
  const { program, report } = context;
  const compileAt = (clause: Clause, path: Path, conditions?: Conditions): Condition | undefined =>
    conditions &&
    attempt(report, placeOf(program.edition, clause.id, [...path, "applies"]), () =>
      compileConditions(conditions, (name) => findVariable(context, [program.root], name)),
    );
  for (const clause of clauses) {
    const condition = compileAt(clause, [], clause.applies);
    if (condition) program.conditions.set(clause, condition);
    clause.outline?.forEach((entry, index) => {
      const own = compileAt(clause, ["outline", index], entry.applies);
      if (own) program.conditions.set(entry, own);
      const place = placeOf(program.edition, clause.id, ["outline", index, "values"]);
      for (const name of entry.values ?? []) attempt(report, place, () => findVariable(context, [program.root], name));
    });
  }
  for (const check of [...program.scopes.values()].flatMap((scope) => [...scope.checks.values()])) {
    if (!clauses.has(check.clause)) continue;
    const inherited = program.conditions.get(check.clause);
    const own = compileAt(check.clause, ["checks", check.name], check.rule.applies);
    check.applies = inherited && own ? { all: [inherited, own] } : (inherited ?? own);
  }
}

function checkCitations({ program, report }: Context): void {
  const { entries } = program.edition;
  for (const { values, checks } of program.scopes.values()) {
    for (const { cites } of [...values.values(), ...checks.values()]) {
      const stray = cites?.type.choices?.find((id) => !entries.has(id));
      if (cites && stray)
        report(
          cites.place,
          "unknown-name",
          `no clause has the id "${stray}".${didYouMean(stray, entries.keys())}`,
          stray,
        );
    }
  }
}

function declareItems(context: Context, isWanted: Wanted): void {
  const { edition, tables } = context.program;
  const borrowed = [...edition.rulebook.borrowed.values()].map(({ item }) => item as Table);
  for (const table of [...borrowed, ...edition.tables])
    declareWhenUsed(context, table.id, () => tables.set(table.id, compileTable(context, table)));
  for (const clause of edition.clauses) declareClause(context, clause, isWanted);
}

function compileClauses(context: Context, clauses: readonly Clause[]): void {
  const wanted = new Set(clauses);
  for (const clause of clauses) checkErrata(context, clause);
  for (const definition of context.pending.keys()) {
    if (wanted.has(definition.clause)) attempt(context.report, definition.place, () => finish(context, definition));
  }
  compileApplicability(context, wanted);
  checkCitations(context);
}

function begin(source: Source, vocabulary: Vocabulary, edition: Edition, problems: Problem[], whole: boolean): Context {
  const scopes = [vocabulary.root, ...vocabulary.lists.values()].map((kind) => emptyScope(kind, edition));
  return {
    program: programOver(edition, vocabulary, scopes),
    report: source.reporter(problems),
    calculations: source.calculations,
    parse: (formula) => source.remember(`formula ${formula}`, () => parseFormula(formula)),
    waiting: whole ? undefined : new Map(),
    pending: new Map(),
    open: [],
    heights: new Map(),
    extents: new Map(),
    levels: 0,
  };
}

/**
 * Compiles an edition, adding all that is wrong with it to `problems`. A program with problems must not be run.
 * With `only`, it can answer for the values and checks of that name alone, and the rest is not examined.
 */
export function compile(
  source: Source,
  vocabulary: Vocabulary,
  edition: Edition,
  problems: Problem[],
  only?: string,
): Program {
  const homes = edition.clauses.filter(({ values, checks }) => !only || values?.[only] || checks?.[only]);
  // An unknown name needs the whole edition, so that the error can suggest the nearest name.
  const whole = !only || homes.length === 0;
  const context = begin(source, vocabulary, edition, problems, whole);
  const { program } = context;
  declareItems(context, (name) => whole || name === only);
  if (only) declareWaiting(context, only);
  compileClauses(context, homes);
  // The date of contract is settled before there is an edition to join.
  if (edition.rulebook.manifest.id === "dating") return program;
  const written = consolidate(source, loadInputChecks(source, vocabulary, problems), [], problems);
  const shared = inUnitsOf(edition, written, vocabulary);
  const scopes = [...program.scopes.values()].map((scope) => scopeOver(scope, !whole));
  program.inputChecks = programOver(shared, vocabulary, scopes);
  const joined = { ...context, program: program.inputChecks, host: context, waiting: only ? new Map() : undefined };
  declareItems(joined, () => !only);
  if (!only) compileClauses(joined, shared.clauses);
  else
    declareBearing(joined, program, problems, (isWanted) => {
      for (const clause of shared.clauses) declareChecks(joined, clause, isWanted);
    });
  return program;
}
