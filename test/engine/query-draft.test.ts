// A query under a draft refuses and guards all that a check would, wherever in the edition the fault lies.
import { describe, expect, test } from "vitest";
import { query } from "../../engine/answers/query/query.ts";
import { loadRules } from "../../engine/interpreter/6-select/rule-data.ts";
import { cli, scratch } from "../support.ts";
import { toyFiles } from "./toy.ts";

const BASE = {
  clauses: [
    { values: { asked: { formula: "x + 1" } } },
    { values: { eaves: { formula: "2 * x", unit: "m" }, roof: { formula: '"flat"' }, source: { formula: '"c5"' } } },
    {
      for: "post",
      values: { stub: { formula: "height - eaves", unit: "m" }, braced: { formula: "sway(height) > 1" } },
    },
    { values: { drains: { formula: 'roof == "flat"', cites: "source" } }, checks: { dry: { holds: "drains" } } },
    { for: "shelf", values: { sag: { formula: "load", unit: "kN" } } },
  ],
  tables: [
    {
      id: "sway",
      row_keys: ["reach"],
      columns: ["factor"],
      rows: [
        ["reach < 3", 1],
        ["reach >= 3", 2],
      ],
    },
  ],
};
const amend = (id, at, old, fresh) => ({ amend: id, at, old, new: fresh });
const add = (id, at, fresh) => ({ add: id, at, new: fresh });

const reasoned = (changes) => changes.map((change) => ({ ...change, reason: "To try it." }));

function drafted(changes) {
  const files = toyFiles({ ...BASE, amendments: [{ id: "draft", changes: reasoned(changes) }] });
  const rules = loadRules(files, { recall: (file) => (file.endsWith("draft.yaml") ? "new" : "same") });
  return {
    ask: (name = "asked", given = {}) =>
      query(rules, name, { rules: "toy@2020-01-01+draft", given: { x: 4, ...given } }),
  };
}

describe("a query answers under a draft", () => {
  test.each([
    ["a new formula of the same type and unit", amend("c2", "values/eaves/formula", "2 * x", "3 * x")],
    ["a value that nothing else names", add("c2", "values/ridge", { formula: "eaves", unit: "m" })],
    ["a new check", add("c2", "checks", { tall: { actual: "eaves", at_least: 2, unit: "m" } })],
    ["a cell", { amend: "sway", row: "reach < 3", column: "factor", old: 1, new: 1.5 }],
    ["the deletion of a clause that nothing names", { delete: "c3", old: "1.3" }],
  ])("with %s", async (_, change) => {
    const { ask } = drafted([change]);
    expect((await ask()).values[0].value).toBe(5);
  });

  test("and the draft's formula is the one that answers", async () => {
    const { ask } = drafted([amend("c2", "values/eaves/formula", "2 * x", "0.5 * x")]);
    expect((await ask("stub", { height: 9 })).values[0].value).toBe(7);
  });
});

test.each([
  ["an unknown name", amend("c2", "values/eaves/formula", "2 * x", "2 * w"), 'unknown name "w"'],
  ["another type", amend("c2", "values/eaves/formula", "2 * x", "x > 2"), "eaves"],
  ["other choices", amend("c2", "values/roof/formula", '"flat"', '"gabled"'), '"flat"'],
  ["a loop", amend("c2", "values/roof/formula", '"flat"', 'drains ? "flat" : "flat"'), "need each other"],
  ["a deleted value", { delete: "c2", at: "values/roof", old: { formula: '"flat"' } }, 'unknown name "roof"'],
  ["a deleted table", { delete: "sway", old: "Tab 1" }, 'unknown table or function "sway"'],
  ["a deleted clause that is cited", { delete: "c5", old: "1.5" }, 'no clause has the id "c5"'],
  ["a cell of another type", { amend: "sway", row: "reach < 3", column: "factor", old: 1, new: "low" }, "number"],
  ["a second value of one name", add("c5", "values/drains", { for: "shed", formula: 1 }), "is already a value"],
  ["a second check of one name", add("c2", "checks", { dry: { holds: "windy" } }), "is also in"],
  ["a member's value that hides the shed's", add("c5", "values/eaves", { for: "post", formula: "windy" }), "eaves"],
])("a draft with %s, away from what is asked, is refused", async (_, change, message) => {
  const { ask } = drafted([change]);
  await expect(ask()).rejects.toThrow(message);
});

test("a unit that a draft changes under a formula that it leaves alone stops that formula", async () => {
  const { unresolved } = await drafted([amend("c2", "values/eaves/unit", "m", "mm")]).ask("stub", { height: 9 });
  expect(unresolved[0]).toMatchObject({ status: "refer-to-society", reason: expect.stringContaining("in mm") });
});

test("a draft that passes a key in another unit than other clauses do is noted", async () => {
  const { ask } = drafted([add("c5", "values/creep", { formula: "sway(load)" })]);
  expect(JSON.stringify(await ask("creep", { load: 1 }))).toContain("The units in the rule data do not agree");
});

test("an amendment of the package that has been edited is not taken for a draft", async () => {
  const faulty = { clauses: [...BASE.clauses, { values: { lost: { formula: "nothing" } } }] };
  const ask = (standing) => {
    const files = toyFiles({
      ...BASE,
      ...faulty,
      amendments: [
        { id: "late", effective: "2030-01-01", changes: reasoned([add("c2", "values/ridge", { formula: 1 })]) },
      ],
    });
    const recall = (file) => (file.endsWith("late.yaml") ? standing : "same");
    return query(loadRules(files, { recall }), "asked", { rules: "toy@2020-01-01", given: { x: 1 } });
  };
  expect((await ask("new")).values[0].value).toBe(2);
  await expect(ask("changed")).rejects.toThrow('unknown name "nothing"');
});

test("query and check both refuse a draft that adds examples where a clause already has some", () => {
  const draft = `format: 1
id: d
title: Adds examples where the clause already has some
changes:
  - add: nonbow-force
    at: examples
    new: [{ given: { polar_class: PC5, displacement: 13687 }, expect: { nonbow_force: 6191.7 } }]
    reason: An example.
`;
  const rules = ["--rules", "bv+d", "--data", scratch({ "editions/bv/d.yaml": draft })];
  const queried = cli(["query", "nonbow_force", "polar_class=PC5", "displacement=13687", ...rules]);
  const checked = cli(["check", "examples/research-ship.yaml", ...rules]);
  expect(queried).toEqual(checked);
  expect(queried).toMatchObject({ status: 2, stderr: expect.stringContaining("examples") });
});
