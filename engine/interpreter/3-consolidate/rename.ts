// A value gets a new name, and everything that uses it follows.

import { type Clause, type Conditions, isRecord, SENSES } from "../../common/model.ts";
import { Fault } from "../../common/problems.ts";

/** A value's old and new name. */
export interface Rename {
  /** The id of the clause that defines the value. */
  id: string;
  old: string;
  new: string;
}

/** The name that a value has after these renames. */
export const nameAfter = (renames: readonly Rename[], name: string): string =>
  renames.reduce((now, rename) => (rename.old === now ? rename.new : now), name);

const FORMULAS = ["formula", "when", "actual", "required", "holds", "cites", ...Object.keys(SENSES)];

const mapFields = <T extends object>(record: T, change: (name: string, part: unknown) => [string, unknown]): T =>
  Object.fromEntries(Object.entries(record).map(([name, part]) => change(name, part))) as T;

/** The same fields in the same order, with one under its new name. */
export const rekeyed = <T extends object>(record: T, { old, new: fresh }: Rename): T =>
  mapFields(record, (name, part) => [name === old ? fresh : name, part]);

/** `locals` are the names under `where`, which hide a value unless its owner is written before it. */
function inFormula(formula: unknown, { old, new: fresh }: Rename, locals: readonly string[]): unknown {
  if (typeof formula !== "string") return formula;
  return formula.replace(/"[^"]*"|'[^']*'|\b([A-Za-z]\w*\.)?(\w+)\b(?!\s*\()/g, (token, owner = "", name) => {
    if (name !== old || (!owner && locals.includes(old))) return token;
    if (!owner && locals.includes(fresh))
      throw new Fault(
        "duplicate-name",
        `a formula that uses ${old} has a "${fresh}" under "where". Choose another name.`,
      );
    return owner + fresh;
  });
}

function inConditions(conditions: Conditions, rename: Rename): Conditions {
  return mapFields(rekeyed(conditions, rename), (name, part) => [
    name,
    (name === "any" || name === "all") && Array.isArray(part) ? part.map((each) => inConditions(each, rename)) : part,
  ]);
}

/** A value, a check, a case or an entry under `where`. */
function inRule(rule: unknown, rename: Rename, outer?: readonly string[]): unknown {
  if (!isRecord(rule)) return inFormula(rule, rename, outer ?? []);
  const locals = outer ?? Object.keys(rule.where ?? {});
  const inner = (part: unknown): unknown => inRule(part, rename, locals);
  return mapFields(rule, (field, part) => {
    if (field === "where") return [field, mapFields(part as object, (name, each) => [name, inner(each)])];
    if (field === "load_case") return [field, inner(part)];
    if (field === "overrides")
      return [field, mapFields(rekeyed(part as object, rename), (name, each) => [name, inner(each)])];
    if (field === "cases" || field === "empirical") return [field, (part as unknown[]).map(inner)];
    if (field === "applies") return [field, inConditions(part as Conditions, rename)];
    return [field, FORMULAS.includes(field) ? inner(part) : part];
  });
}

/** The clause with the new name wherever it had the old. It is the same object if it had none. */
export function renamed(clause: Clause, rename: Rename): Clause {
  const written = JSON.stringify(clause);
  if (!written.includes(rename.old)) return clause;
  const named = (name: string): string => (name === rename.old ? rename.new : name);
  const affected = (name: string): string[] =>
    clause.values?.[name] ? [...new Set([named(name), clause.checks?.[name] ? name : named(name)])] : [name];
  const rules = (record: object): object => mapFields(record, (name, rule) => [name, inRule(rule, rename)]);
  const { values, checks, applies, errata, examples, outline } = clause;
  const text = JSON.stringify({
    ...clause,
    values: values && rules(rekeyed(values, rename)),
    checks: checks && rules(checks),
    applies: applies && inConditions(applies, rename),
    errata: errata?.map((each) => ({ ...each, affects: each.affects?.flatMap(affected) })),
    examples: examples?.map((each) => ({ ...each, expect: each.expect && rekeyed(each.expect, rename) })),
    outline: outline?.map((each) => ({
      ...each,
      applies: each.applies && inConditions(each.applies, rename),
      values: each.values?.map(named),
    })),
  });
  return text === written ? clause : JSON.parse(text);
}
