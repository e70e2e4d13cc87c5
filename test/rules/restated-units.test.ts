// Values of the real rulebooks are restated in other units, and all the worked examples must still hold.
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { inUnit } from "../../engine/common/index.ts";
import { definitionsIn, wordsIn } from "../../engine/interpreter/3-consolidate/restate/definitions.ts";
import { loadRules } from "../../engine/interpreter/index.ts";
import { editionToAmend } from "../../tools/authoring/amend/index.ts";
import { testExamples } from "../../tools/authoring/lint/index.ts";
import { preparsed } from "../../tools/files/disk/preparsed.ts";
import { readRuleFiles } from "../../tools/files/disk/rules.ts";
import { CALCULATIONS } from "../../tools/grillage/calculations.ts";

const OTHER_UNIT = {
  kN: "MN",
  MN: "kN",
  m: "mm",
  mm: "m",
  "cm²": "mm²",
  "cm³": "m³",
  "N/mm²": "kPa",
  MPa: "kPa",
  "kN/m²": "MPa",
  kW: "MW",
  kNm: "MNm",
  deg: "rad",
  t: "kg",
};
const { files, paths } = readRuleFiles();
const rulesWith = (more) => loadRules({ ...files, ...more }, { ...preparsed(paths), calculations: CALCULATIONS });

/** Every fifth value that has such a unit, with its first formula. No such formula reads another of these values. */
function valuesToRestate(edition) {
  const all = [...edition.entries.values()].flatMap(({ item }) => (item.rows ? [] : definitionsIn(item, "ship")));
  const candidates = all.filter(({ path, unit }) => path[0] === "values" && OTHER_UNIT[unit]);
  const chosen = [];
  for (const definition of candidates.filter((_, index) => index % 5 === 0)) {
    const own = { ...definition, formula: definition.formulas.find(({ isResult }) => isResult) };
    const reads = (reader, { name }) => wordsIn([reader.formula]).includes(name);
    const isFree = own.formula && !chosen.some((each) => reads(each, own) || reads(own, each));
    if (isFree && !JSON.stringify(definition.clause).includes("stand_in")) chosen.push(own);
  }
  return chosen;
}

/** A draft that gives each value another unit, and converts its first formula. Its other cases are left alone. */
function withDraft(book, edition, values) {
  const at = (steps) => steps.map((each) => (typeof each === "number" ? each + 1 : each)).join("/");
  const changes = values.flatMap(({ clause, path, unit, formula }) => [
    { amend: clause.id, at: at([...path, "unit"]), old: unit, new: OTHER_UNIT[unit], reason: "Why." },
    {
      amend: clause.id,
      at: at(formula.path),
      old: formula.text,
      new: `(${formula.text}) * ${inUnit(1, unit, OTHER_UNIT[unit])}`,
      reason: "Why.",
    },
  ]);
  const draft = { format: 1, id: "units", title: "Units", follows: edition.amendments.map(({ id }) => id), changes };
  const data = rulesWith({ [`editions/${book}/units.yaml`]: stringify(draft) });
  return { data, units: editionToAmend(data, `${book}+units`).units };
}

test.each(["bv", "classnk", "fsicr", "rs"])("%s gives the same quantities", (book) => {
  const edition = editionToAmend(rulesWith({}), book);
  let values = valuesToRestate(edition);
  let { data, units } = withDraft(book, edition, values);
  // A value that leaves a reader undecided is taken out, so that every example gives a number.
  while (units.doubts.length > 0) {
    const causes = units.doubts.map(({ cause }) => cause.name);
    values = values.filter(({ name }) => !causes.includes(name));
    ({ data, units } = withDraft(book, edition, values));
  }
  expect(units.carried.length).toBeGreaterThan(values.length);
  expect(
    testExamples(data, { rulebook: book, draft: "units" })[0].failures.map(
      ({ owner, message }) => `${owner}: ${message}`,
    ),
  ).toEqual([]);
});
