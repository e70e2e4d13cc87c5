// A query under a draft compiles little, and must still refuse and guard all that the whole edition would.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { query } from "../../engine/answers/query/query.ts";
import { consolidate } from "../../engine/interpreter/3-consolidate/consolidate.ts";
import { compile } from "../../engine/interpreter/4-compile/compile.ts";
import { loadRules } from "../../engine/interpreter/6-select/rule-data.ts";
import { isStillSound } from "../../engine/interpreter/6-select/still-sound.ts";
import { inferUnits } from "../../engine/interpreter/units/clashes.ts";
import { data } from "../support.ts";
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
  const rulebook = rules.rulebook("toy");
  const editions = [[], rulebook.amendments].map((amendments) => rules.edition(rulebook, amendments));
  return {
    isSpared: () => isStillSound(rules.source, rules.vocabulary, ...editions),
    ask: (name = "asked", given = {}) =>
      query(rules, name, { rules: "toy@2020-01-01+draft", given: { x: 4, ...given } }),
  };
}

describe("the rest of the edition is spared", () => {
  test.each([
    ["a new formula of the same type and unit", amend("c2", "values/eaves/formula", "2 * x", "3 * x")],
    ["a value that nothing else names", add("c2", "values/ridge", { formula: "eaves", unit: "m" })],
    ["a new check", add("c2", "checks", { tall: { actual: "eaves", at_least: 2, unit: "m" } })],
    ["a cell", { amend: "sway", row: "reach < 3", column: "factor", old: 1, new: 1.5 }],
    ["the deletion of a clause that nothing names", { delete: "c3", old: "1.3" }],
  ])("by %s", async (_, change) => {
    const { isSpared, ask } = drafted([change]);
    expect(isSpared()).toBe(true);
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
  const { isSpared, ask } = drafted([change]);
  expect(isSpared()).toBe(false);
  await expect(ask()).rejects.toThrow(message);
});

test("a unit that a draft changes under a formula that it leaves alone stops that formula", async () => {
  const { unresolved } = await drafted([amend("c2", "values/eaves/unit", "m", "mm")]).ask("stub", { height: 9 });
  expect(unresolved[0]).toMatchObject({ status: "refer-to-society", reason: expect.stringContaining("in mm") });
});

test("a draft that passes a key in another unit than other clauses do is noted", async () => {
  const { isSpared, ask } = drafted([add("c5", "values/creep", { formula: "sway(load)" })]);
  expect(isSpared()).toBe(false);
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

test.each(["bv", "classnk"])(
  "whatever draft of %s is spared would have compiled whole, with units that agree",
  (id) => {
    const { source, vocabulary } = data;
    const rulebook = data.rulebook(id);
    const before = data.edition(rulebook, []);
    const values = before.clauses.flatMap(({ id: clause, values: own = {} }) =>
      Object.entries(own).map(([name, rule]) => ({ clause, at: `values/${name}`, name, rule })),
    );
    const value = fc.noBias(fc.constantFrom(...values));
    const ways = [
      (a, b) => amend(a.clause, a.at, a.rule, { ...b.rule, for: a.rule.for }),
      (a, b) => amend(a.clause, a.at, a.rule, { ...a.rule, unit: b.rule.unit }),
      (a, b) => amend(a.clause, a.at, a.rule, { for: a.rule.for, unit: a.rule.unit, formula: b.name }),
      (a) => amend(a.clause, a.at, a.rule, { for: a.rule.for, unit: a.rule.unit, formula: 1 }),
      (a, b) => add(a.clause, b.at, b.rule),
      (a) => ({ delete: a.clause, at: a.at, old: a.rule }),
    ];
    const spared = [];
    const property = fc.property(value, value, fc.noBias(fc.constantFrom(...ways)), (a, b, way) => {
      const draft = { id: "draft", title: "Draft", file: "", changes: [JSON.parse(JSON.stringify(way(a, b)))] };
      const problems = [];
      const after = consolidate(source, rulebook, [draft], problems);
      spared.push(problems.length === 0 && isStillSound(source, vocabulary, before, after));
      if (!spared.at(-1)) return;
      const program = compile(source, vocabulary, after, problems);
      expect(problems).toEqual([]);
      expect(inferUnits(program).clashes.map(({ definition }) => definition.name)).toEqual([]);
    });
    fc.assert(property, { seed: 7, numRuns: Number(process.env.ICERULES_RUNS ?? 60) });
    expect(new Set(spared)).toEqual(new Set([true, false]));
  },
);
