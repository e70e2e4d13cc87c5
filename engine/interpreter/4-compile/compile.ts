import {
  type CheckRule,
  type Clause,
  type Conditions,
  type Formula,
  type Kinds,
  SENSES,
  sensesOf,
  type Table,
} from "../../common/model.ts";
import { attempt, didYouMean, Fault, type Path, type Problem } from "../../common/problems.ts";
import type { BaseType } from "../1-read/formula/functions.ts";
import { parseFormula } from "../1-read/formula/parse.ts";
import { loadShared } from "../2-validate/rules/rulebook.ts";
import type { Source } from "../2-validate/rules/source.ts";
import type { Vocabulary } from "../2-validate/rules/vocabulary.ts";
import { consolidate, type Edition, placeOf } from "../3-consolidate/consolidate.ts";
import { compileConditions } from "./conditions.ts";
import { type Context, findSlot, finish } from "./context.ts";
import { declare, refuseReserved, settingWith } from "./definition.ts";
import { declareDerivation, expectInputChecks, fieldOf, finishBearing, INPUT_CHECKS } from "./input-checks.ts";
import {
  type Check,
  type Condition,
  type Definition,
  erratumMark,
  type Mark,
  type Program,
  type Sheet,
} from "./program.ts";
import { emptySheet, sheetOver } from "./sheet.ts";
import { compileTable } from "./table.ts";

/** The root's sheet comes first. */
function programOver(edition: Edition, vocabulary: Vocabulary, all: readonly Sheet[]): Program {
  const sheets = new Map(all.map((sheet) => [sheet.kind.id, sheet]));
  const root = all[0] as Sheet;
  return { edition, vocabulary, root, sheets, tables: new Map(), conditions: new Map(), used: new Set() };
}

function sheetsFor({ program }: Context, kinds: Kinds = program.root.kind.id): Sheet[] {
  return [kinds].flat().map((id) => {
    const sheet = program.sheets.get(id);
    if (sheet) return sheet;
    const known = [...program.sheets.keys()];
    throw new Fault(
      "unknown-name",
      `unknown kind of subject "${id}".${didYouMean(id, known) || ` The kinds are: ${known.join(", ")}.`}`,
      id,
    );
  });
}

function declareCheck(
  context: Context,
  clause: Clause,
  sheet: Sheet,
  name: string,
  rule: CheckRule,
  marks: Mark[],
): Check {
  const senses = sensesOf(rule);
  const [sense] = senses;
  if (
    senses.length + Number(rule.holds !== undefined) + Number(rule.manual !== undefined) !== 1 ||
    (sense && rule.actual === undefined)
  ) {
    throw new Fault(
      "bad-body",
      `a check needs exactly one of: manual, holds, or actual with one of ${Object.keys(SENSES).join(", ")}.`,
    );
  }
  const earlier = sheet.checks.get(name);
  if (earlier)
    throw new Fault(
      "duplicate-name",
      `the ${sheet.kind.id} check "${name}" is also in ${earlier.clause.clause}. Rename one.`,
    );
  if (rule.fields ?? rule.alongside ?? rule.without) expectInputChecks(context, "fields");
  if (context.host && (!rule.fields?.length || (rule.applies ?? clause.applies ?? rule.manual ?? rule.unmet)))
    throw new Fault("bad-body", 'an input check needs "fields", and takes no "applies", "manual" or "unmet".');
  const setting = settingWith(context, clause, sheet, rule.where, ["checks", name]);
  const part = (role: string, field: keyof CheckRule, wanted: BaseType | "any"): Definition | undefined => {
    if (rule[field] === undefined) return undefined;
    const definition = declare(setting, role, rule[field] as Formula, ["checks", name, field], wanted);
    return Object.assign(definition, { unit: wanted === "boolean" ? undefined : rule.unit });
  };
  return {
    name,
    kind: sheet.kind,
    clause,
    rule,
    title: rule.title ?? clause.title,
    sense,
    marks,
    applies: undefined,
    fields: (rule.fields ?? []).map((each) => fieldOf(context, sheet, each)),
    alongside: (rule.alongside ?? []).map((each) => fieldOf(context, sheet, each)),
    without: rule.without ? fieldOf(context, sheet, rule.without).slot : undefined,
    when: part("applies", "when", "boolean"),
    cites: part("cites", "cites", "text"),
    holds: part("holds", "holds", "boolean"),
    actual: part("actual", "actual", sense ? "number" : "any"),
    required: part("required", sense ?? "required", sense ? "number" : "any"),
  };
}

/** Which checks to declare. Nothing can use a check, so a program for one name does without the others. */
type Wanted = (name: string, rule: CheckRule) => boolean;

/** Gives back the means to declare more of its checks. */
function declareClause(context: Context, clause: Clause, isWanted: Wanted): (more: Wanted) => void {
  const guarded = (path: Path, work: () => void): void =>
    attempt(context.report, placeOf(context.program.edition, clause.id, path), work);
  const errata = (clause.errata ?? []).map((erratum) => ({
    affects: erratum.affects,
    mark: erratumMark(clause.clause, erratum),
  }));
  const declared = new Set<string>();
  const errataOn = (name: string, local = false): Mark[] => {
    declared.add(name);
    return errata.filter(({ affects }) => affects?.includes(name) ?? !local).map(({ mark }) => mark);
  };
  for (const [name, rule] of Object.entries(clause.values ?? {})) {
    guarded(["values", name], () => {
      refuseReserved(name);
      for (const sheet of sheetsFor(context, rule.for ?? clause.for)) {
        const taken = sheet.inputs.has(name)
          ? "an input"
          : sheet.values.get(name)?.clause.clause.replace(/^/, "a value in ");
        if (taken)
          throw new Fault(
            "duplicate-name",
            `for a ${sheet.kind.id}, "${name}" is already ${taken}. Choose another name.`,
          );
        const setting = settingWith(context, clause, sheet, rule.where, ["values", name]);
        for (const local of setting.locals.values()) local.marks = errataOn(local.name, true);
        const definition = declare(setting, name, rule, ["values", name]);
        if (rule.cites) definition.cites = declare(setting, "cites", rule.cites, ["values", name, "cites"], "text");
        sheet.values.set(
          name,
          Object.assign(definition, { local: false, listed: !rule.internal, marks: errataOn(name) }),
        );
      }
    });
  }
  const declareChecks = (isNow: Wanted): void => {
    for (const [name, rule] of Object.entries(clause.checks ?? {})) {
      declared.add(name);
      if (!isNow(name, rule)) continue;
      guarded(["checks", name], () => {
        for (const sheet of sheetsFor(context, rule.for ?? clause.for))
          sheet.checks.set(name, declareCheck(context, clause, sheet, name, rule, errataOn(name)));
      });
    }
  };
  declareChecks(isWanted);
  for (const [name, rule] of Object.entries(clause.derives ?? {})) {
    guarded(["derives", name], () => {
      for (const sheet of sheetsFor(context, rule.for ?? clause.for))
        declareDerivation(context, clause, sheet, name, rule);
    });
  }
  errata.forEach(({ affects = [] }, index) => {
    guarded(["errata", index, "affects"], () => {
      const stray = affects.find((name) => !declared.has(name));
      if (stray)
        throw new Fault("unknown-name", `this clause has no value or check "${stray}".${didYouMean(stray, declared)}`);
    });
  });
  return declareChecks;
}

function compileApplicability(context: Context, clauses: ReadonlySet<Clause>): void {
  const { program, report } = context;
  const compileAt = (clause: Clause, path: Path, conditions?: Conditions): Condition | undefined =>
    conditions &&
    attempt(report, placeOf(program.edition, clause.id, [...path, "applies"]), () =>
      compileConditions(context, conditions),
    );
  for (const clause of clauses) {
    const condition = compileAt(clause, [], clause.applies);
    if (condition) program.conditions.set(clause, condition);
    clause.outline?.forEach((entry, index) => {
      const own = compileAt(clause, ["outline", index], entry.applies);
      if (own) program.conditions.set(entry, own);
      const place = placeOf(program.edition, clause.id, ["outline", index, "values"]);
      for (const name of entry.values ?? []) attempt(report, place, () => findSlot(context, [program.root], name));
    });
  }
  for (const check of [...program.sheets.values()].flatMap((sheet) => [...sheet.checks.values()])) {
    if (!clauses.has(check.clause)) continue;
    const inherited = program.conditions.get(check.clause);
    const own = compileAt(check.clause, ["checks", check.name], check.rule.applies);
    check.applies = inherited && own ? { all: [inherited, own] } : (inherited ?? own);
  }
}

function checkCitations({ program, report }: Context): void {
  const { entries } = program.edition;
  for (const { values, checks } of program.sheets.values()) {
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

function declareItems(context: Context, isWanted: Wanted): ((more: Wanted) => void)[] {
  const { program } = context;
  const { edition } = program;
  const borrowed = [...edition.rulebook.borrowed.values()].map(({ item }) => item as Table);
  for (const table of [...borrowed, ...edition.tables]) program.tables.set(table.id, compileTable(context, table));
  return edition.clauses.map((clause) => declareClause(context, clause, isWanted));
}

function compileClauses(context: Context, clauses: readonly Clause[]): void {
  const wanted = new Set(clauses);
  for (const definition of context.pending.keys()) {
    if (wanted.has(definition.clause)) attempt(context.report, definition.place, () => finish(context, definition));
  }
  compileApplicability(context, wanted);
  checkCitations(context);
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
  const program = programOver(
    edition,
    vocabulary,
    [vocabulary.root, ...vocabulary.lists.values()].map((kind) => emptySheet(kind, edition)),
  );
  const context: Context = {
    program,
    report: source.reporter(problems),
    parse: (formula) => source.remember(`formula ${formula}`, () => parseFormula(formula)),
    pending: new Map(),
    open: [],
    heights: new Map(),
    extents: new Map(),
    levels: 0,
  };
  // A name that is not there is answered with the nearest of all that are.
  const homes = edition.clauses.filter(({ values, checks }) => !only || values?.[only] || checks?.[only]);
  declareItems(context, (name) => !only || homes.length === 0 || name === only);
  compileClauses(context, homes);
  // The date of contract is settled before there is an edition to join.
  if (edition.rulebook.manifest.id !== "dating") {
    const shared = consolidate(source, loadShared(source, INPUT_CHECKS, problems), [], problems);
    program.inputChecks = programOver(shared, vocabulary, [...program.sheets.values()].map(sheetOver));
    const joined = { ...context, program: program.inputChecks, host: context };
    const later = declareItems(joined, () => !only);
    if (only) finishBearing(joined, program, later);
    else compileClauses(joined, shared.clauses);
  }
  return program;
}
