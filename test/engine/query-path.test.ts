import { expect, test } from "vitest";
import { pathTo } from "../../engine/answers/query/path.ts";
import { query } from "../../engine/answers/query/query.ts";
import { bears } from "../../engine/answers/result/contradictions.ts";
import { reachOfAll, variablesOfCheck } from "../../engine/answers/result/reach.ts";
import { compile } from "../../engine/interpreter/4-compile/compile.ts";
import { selectEdition, selectedProgram } from "../../engine/interpreter/6-select/select.ts";
import { ask, data, example, shipOf, valueIn } from "../support.ts";

function bearing(program, name) {
  const { reads } = pathTo(program, name, {}).narrowing;
  const checks = [...program.inputChecks.scopes.values()].flatMap((scope) => [...scope.checks.values()]);
  return checks.filter((check) => bears(check, { reads }));
}

test.each(data.rulebookIds)("a program for one name of %s has all of each input check that bears on it", (id) => {
  const rulebook = data.rulebook(id);
  const edition = data.edition(rulebook, []);
  const names = edition.clauses.flatMap(({ values, checks }) => Object.keys({ ...values, ...checks }));
  let seen = 0;
  for (const name of names.filter((_, index) => index % Number(process.env.NTH ?? 20) === 0)) {
    const program = compile(data.source, data.vocabulary, edition, [], name);
    const checks = bearing(program, name);
    const label = (check) => `${check.kind.id} ${check.name}`;
    expect(checks.map(label)).toEqual(bearing(data.program(edition), name).map(label));
    for (const check of checks) check.prepare();
    const variables = reachOfAll(checks.flatMap(variablesOfCheck));
    expect([...variables].filter(({ branches }) => branches?.length === 0).map((variable) => variable.name)).toEqual(
      [],
    );
    seen += variables.size;
  }
  expect(seen).toBeGreaterThan(0);
});

test.each([
  ["research-ship.yaml", "bv@2026-01-01"],
  ["icebreaker.yaml", "classnk@2021-07-01"],
  ["baltic-ship.yaml", "fsicr@2022-01-01"],
  ["rs-arc5.yaml", "rs@2019-07-24"],
])("a program for one name answers for %s as the whole does, contradictions included", async (file, rules) => {
  // A ship that gives a switch is always answered from the whole edition.
  const isSwitch = ([name]) => data.vocabulary.root.inputs.get(name)?.switches_off;
  const raw = Object.fromEntries(Object.entries(example(file)).filter((entry) => !isSwitch(entry)));
  const ship = shipOf({ ...raw, displacement: raw.displacement * 4, rule_length: 30 });
  const inPart = { ...data, programFor: (edition, name) => compile(data.source, data.vocabulary, edition, [], name) };
  const inWhole = { ...data, programFor: data.program };
  const { scopes } = selectedProgram(data, selectEdition(data, { rules }));
  const names = [
    ...new Set([...scopes.values()].flatMap(({ values, checks }) => [...values.keys(), ...checks.keys()])),
  ];
  let contradictions = 0;
  for (const name of names.filter((_, index) => index % Number(process.env.NTH ?? 7) === 0)) {
    const answer = (from) => query(from, name, { rules, ship, explain: true }).catch(({ problems }) => problems);
    const whole = await answer(inWhole);
    expect(await answer(inPart), name).toEqual(whole);
    contradictions += whole.checks?.filter(({ fields }) => fields).length ?? 0;
  }
  expect(contradictions).toBeGreaterThan(0);
});

test("a switch that is off is judged by the whole edition, also on a first query", async () => {
  const inPart = { ...data, programFor: (edition, name) => compile(data.source, data.vocabulary, edition, [], name) };
  const ship = shipOf({ ...example("research-ship.yaml"), shallow_water: false });
  const { assumptions } = await query(inPart, "patch_height", { rules: "bv", ship });
  // The ramming force reads the breadth, whether or not the water is shallow.
  expect(assumptions.join()).not.toMatch(/no check uses[^.]*breadth/);
  expect(assumptions).toEqual((await query(data, "patch_height", { rules: "bv", ship })).assumptions);
});

test("a query owes nothing to the one before it", async () => {
  const force = (rules, given, options) =>
    ask("nonbow_force", rules, { polar_class: "PC5", displacement: 13687, ...given }, options);
  const first = await force("bv", {}, { asOf: "2026-02-01" });
  expect(valueIn(first, "nonbow_force")).toBeCloseTo(4.33 * 3.1 * 13687 ** 0.64, 6);
  first.remarks[0].subjects.push("stray");
  expect((await force("bv", {}, { asOf: "2026-02-01" })).remarks[0].subjects).toEqual([]);
  expect((await force("bv", {}, { asOf: "2020-02-01" })).verdict).toBe("incomplete");
  expect((await force("bv", { contract_date: "2026-05-01" }, { asOf: "2020-02-01" })).verdict).toBe("pass");
});
