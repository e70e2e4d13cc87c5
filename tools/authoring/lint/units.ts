// Units that are unknown, and units that must agree and do not.

import type { Clause } from "../../../engine/common/index.ts";
import {
  didYouMean,
  type Path,
  type Place,
  parseUnit,
  quoted,
  type Report,
  ratio,
  UNIT_NAMES,
  within,
} from "../../../engine/common/index.ts";
import type { Program, Vocabulary } from "../../../engine/interpreter/index.ts";
import { type Clash, clashText, type Edition, inferUnits, placeOf } from "../../../engine/interpreter/index.ts";

function expectUnit(report: Report, place: Place, unit?: string): void {
  if (!unit || parseUnit(unit)) return;
  const mend = didYouMean(unit, UNIT_NAMES) || " Write it in symbols, such as mm, kN·m or N/mm².";
  report(place, "unknown-unit", `${quoted(unit)} is no unit.${mend}`);
}

/** Reports each input whose unit is not known. */
export function checkInputUnits({ kinds }: Vocabulary, report: Report): void {
  for (const { inputs } of kinds.values())
    for (const { place, unit } of inputs.values()) expectUnit(report, within(place, "unit"), unit);
}

function checkClause(edition: Edition, clause: Clause, report: Report): void {
  for (const part of ["values", "checks"] as const) {
    for (const [name, rule] of Object.entries(clause[part] ?? {})) {
      const at = (...path: Path): Place => placeOf(edition, clause.id, [part, name, ...path]);
      expectUnit(report, at("unit"), rule.unit);
      for (const [local, written] of Object.entries(rule.where ?? {}))
        if (typeof written === "object") expectUnit(report, at("where", local, "unit"), (written as typeof rule).unit);
      const words = JSON.stringify({ ...rule, empirical: undefined }).match(/\w+/g) ?? ([] as string[]);
      for (const stray of rule.empirical?.filter((each: string) => !words.includes(each)) ?? []) {
        const mend = didYouMean(stray, words) || " Remove it.";
        report(at("empirical"), "unknown-name", `no formula of ${name} has the name "${stray}".${mend}`);
      }
    }
  }
}

function checkTables(edition: Edition, report: Report): void {
  for (const { id, unit, units = {}, row_keys, column_keys = [], parameters = [], columns, rows } of edition.tables) {
    expectUnit(report, placeOf(edition, id, ["unit"]), unit);
    const names = [...row_keys, ...column_keys, ...parameters, ...columns, ...rows.map(([first]) => first)].map(String);
    for (const [name, each] of Object.entries(units)) {
      const place = placeOf(edition, id, ["units", name]);
      const mend = didYouMean(name, names) || " Remove it.";
      if (names.includes(name)) expectUnit(report, place, each);
      else report(place, "unknown-name", `${id} has no key, parameter or heading "${name}".${mend}`);
    }
  }
}

function mendFor({ meeting, terms: [first, second], sides }: Clash): string {
  const factor = ratio(first.measure.unit, second.measure.unit);
  if (meeting === "result" && !second.measure.text && factor === undefined) return 'Declare its "unit".';
  const term = /^[\w.]+$/.test(first.name) ? first.name : `(${first.name})`;
  if (factor !== undefined) {
    const converted = factor >= 1 ? `${term} * ${factor}` : `${term} / ${Number((1 / factor).toPrecision(12))}`;
    return `Correct the unit, or write ${converted}.`;
  }
  const printed = !sides && meeting !== "sides" && meeting !== "key";
  return `Correct the formula or the unit${printed ? '; if it is printed so, list the name under "empirical"' : ""}.`;
}

/** The formula; or, where that is not amended, the last change to what has it or to the unit of one of the terms. */
function placeOfClash(edition: Edition, { definition: { clause }, path, terms }: Clash): Place {
  const own = placeOf(edition, clause.id, path);
  const change =
    edition.history.get(clause.id)?.findLast((each) => each.path[0] === path[0] && each.path[1] === path[1]) ??
    [...edition.history.values()]
      .flat()
      .findLast((each) => each.path[2] === "unit" && terms.some(({ name }) => name === each.path[1]));
  return change && change.place.file !== own.file ? change.place : own;
}

/** Reports unknown units, and units that must agree and do not, in an edition and its input checks. */
export function checkUnits(program: Program, report: Report): void {
  const editions = [program, program.inputChecks ?? []].flat().map(({ edition }) => edition);
  for (const edition of editions) {
    for (const clause of edition.clauses) checkClause(edition, clause, report);
    checkTables(edition, report);
  }
  for (const clash of inferUnits(program).clashes) {
    // An unknown unit is reported where it is declared.
    if (clash.terms.some(({ measure: { text, product } }) => text && !product && !parseUnit(text))) continue;
    const edition = editions.find(({ clauses }) => clauses.includes(clash.definition.clause)) as Edition;
    report(placeOfClash(edition, clash), "unit-mismatch", `${clashText(clash)}. ${mendFor(clash)}`);
  }
}
