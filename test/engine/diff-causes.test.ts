// Small rulebooks in which the true cause of each move can be seen by eye.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check } from "../../engine/answers/check/check.ts";
import { readShip } from "../../engine/interpreter/2-validate/ship/read.ts";
import { loadRules } from "../../engine/interpreter/6-select/rule-data.ts";
import { diff } from "../../tools/comparison/diff.ts";

const file = (content) => JSON.stringify({ format: 1, ...content });

const VOCABULARY = file({
  subjects: { ship: { title: "Ship", root: true }, part: { title: "Parts", list: "parts" } },
  inputs: { ship: { x: { title: "x" } }, part: { size: { title: "Size" } } },
});
const SHIP = { x: 2, parts: [1, 5].map((size) => ({ id: `P${size}`, size })) };
const FACTORS = { id: "factors", clause: "Table 1", title: "Factors", row_keys: ["k"], columns: ["f"] };

/** Each value is a clause of its own, with the value's name as its id. */
const clauseOf = (id, rule, number = "9") => ({
  id,
  clause: number,
  title: id,
  ...(rule.checks || rule.values ? rule : { values: { [id]: typeof rule === "string" ? { formula: rule } : rule } }),
});

function rulebook(values, drafts) {
  const clauses = Object.entries(values).map(([id, rule], index) => clauseOf(id, rule, `1.${index + 1}`));
  return loadRules({
    "rules/vocabulary/ship.yaml": VOCABULARY,
    "editions/toy/rulebook.yaml": file({ id: "toy", title: "Toy", publication: "Toy", held_to: "2020-01-01" }),
    "rules/toy/all.yaml": file({ clauses }),
    "tables/toy/factors.yaml": file({
      ...FACTORS,
      rows: [
        ["k <= 3", 10],
        ["k > 3", 20],
      ],
    }),
    ...Object.fromEntries(
      Object.entries(drafts).map(([id, changes]) => [
        `editions/toy/${id}.yaml`,
        file({ id, title: id, changes: changes.map((change) => ({ reason: "Why.", ...change })) }),
      ]),
    ),
  });
}

const BASE = "toy@2020-01-01";

/** The report on a draft, and its causes by "name" or "name subject". */
async function trace(values, changes, backwards = false) {
  const data = rulebook(values, { draft: changes });
  const sides = backwards ? [`${BASE}+draft`, BASE] : [BASE, `${BASE}+draft`];
  const report = await diff(data, sides[0], sides[1], { ships: [readShip(data.vocabulary, SHIP)] });
  const key = ({ name, subject }) => (subject === "ship" ? name : `${name} ${subject}`);
  return { ...report, why: Object.fromEntries(report.impact.map((row) => [key(row), row.cause_ids.toSorted()])) };
}

const amend = (id, old, fresh) => ({ amend: id, at: `values/${id}/formula`, old, new: fresh });
const cell = (row, old, fresh) => ({ amend: "factors", row, column: "f", old, new: fresh });

describe("what is no cause", () => {
  test("a cell that the ship never reads", async () => {
    const { why } = await trace({ a: "x", b: "a * factors(x)" }, [amend("a", "x", "2 * x"), cell("k > 3", 20, 30)]);
    expect(why).toEqual({ a: ["a"], b: ["a"] });
  });

  test("a cell that only the first edition read", async () => {
    const { why } = await trace({ a: "x", b: "factors(a)" }, [amend("a", "x", "2 * x"), cell("k <= 3", 10, 11)]);
    expect(why.b).toEqual(["a"]);
  });

  test("a renumbering", async () => {
    const renumber = { renumber: "b", old: "1.2", new: "7.7" };
    expect((await trace({ a: "x", b: "a + 1" }, [amend("a", "x", "3"), renumber])).why.b).toEqual(["a"]);
  });

  test("an amended formula that gives the same number, though its operand moves", async () => {
    const { why } = await trace({ a: "x", b: "2 * a" }, [amend("a", "x", "3"), amend("b", "2 * a", "min(a + a, 99)")]);
    expect(why.b).toEqual(["a"]);
  });

  test("a renamed entry under where", async () => {
    const [old, fresh] = ["p", "q"].map((name) => ({ where: { [name]: "a + 1" }, formula: `2 * ${name}` }));
    const { why } = await trace({ a: "x", b: old }, [
      amend("a", "x", "3"),
      { amend: "b", at: "values/b", old, new: fresh },
    ]);
    expect(why.b).toEqual(["a"]);
  });

  test("a new clause that only passes a value on", async () => {
    const added = (id, formula) => ({ add: id, new: clauseOf(id, formula) });
    const { why } = await trace({ a: "x" }, [added("k", "3 * x"), added("via", "k"), amend("a", "x", "x + via")]);
    expect(why).toMatchObject({ a: ["a", "k"], via: ["k", "via"] });
  });

  test("a clause that only follows a value to its new name", async () => {
    const { why } = await trace({ a: "x", b: "10 / a" }, [
      { delete: "a", at: "values/a", old: { formula: "x" } },
      { add: "a", at: "values/c", new: { formula: "1.1 * x" } },
      amend("b", "10 / a", "10 / c"),
    ]);
    expect(why.b).toEqual(["a"]);
  });

  test("a clause that only follows a value into another clause", async () => {
    const { why } = await trace({ a: "x", b: "10 / a" }, [
      { delete: "a", old: "1.1" },
      { add: "c", new: clauseOf("c", "1.1 * x") },
      amend("b", "10 / a", "10 / c"),
    ]);
    expect(why.b).toEqual(["a", "c"]);
  });

  test("a term that loses in a max, or a branch that is not taken", async () => {
    const { why } = await trace({ a: "x", b: "10", c: "max(a, b)", d: "a > 50 ? a : b" }, [
      amend("a", "x", "11"),
      amend("b", "10", "12"),
    ]);
    expect([why.c, why.d]).toEqual([["b"], ["b"]]);
  });

  test("a member that does not give the largest", async () => {
    const values = {
      a: "1",
      b: "1",
      load: { for: "part", formula: "size * (size < 3 ? a : b)" },
      peak: "max_of(parts, load)",
      total: "sum_of(parts, load)",
    };
    const { why } = await trace(values, [amend("a", "1", "2"), amend("b", "1", "3")]);
    expect(why).toMatchObject({ peak: ["b"], total: ["a", "b"], "load P1": ["a"], "load P5": ["b"] });
  });

  test("changes that cancel leave no row", async () => {
    const { why } = await trace({ a: "2", b: "6", c: "a * b" }, [amend("a", "2", "3"), amend("b", "6", "4")]);
    expect(Object.keys(why)).toEqual(["a", "b"]);
  });
});

describe("what is a cause", () => {
  test("a cell that is read, by its printed number", async () => {
    const { impact } = await trace({ a: "x * factors(x)" }, [cell("k <= 3", 10, 15)]);
    expect(impact).toMatchObject([{ name: "a", before: 20, after: 30, percent: 50, causes: ["Table 1"] }]);
  });

  test("both of two terms that rise alike", async () => {
    const changes = [amend("a", "2", "3"), amend("b", "2", "3"), amend("k", "1", "2")];
    expect((await trace({ a: "2", b: "2", k: "1", c: "k * max(a, b)" }, changes)).why.c).toEqual(["a", "b", "k"]);
  });

  test("a value that switches a branch", async () => {
    expect((await trace({ a: "x", b: "a > 2 ? 7 : 8" }, [amend("a", "x", "3")])).why.b).toEqual(["a"]);
  });

  test("a change that only the other case of a with reaches", async () => {
    const values = { a: "1", b: "1", mode: "0", c: "mode > 0 ? a : b", d: "with(c, mode, 1)" };
    const { why } = await trace(values, [amend("a", "1", "2"), amend("b", "1", "3")]);
    expect([why.c, why.d]).toEqual([["b"], ["a"]]);
  });

  test.each([false, true])(
    "a new clause that governs, and not one that does not (backwards: %s)",
    async (backwards) => {
      const added = (id, formula) => ({ add: id, new: clauseOf(id, formula) });
      const changes = [added("low", "1"), added("high", "9"), amend("a", "x", "max(x, low, high)")];
      const { why, impact } = await trace({ a: "x" }, changes, backwards);
      expect(why).toEqual({ a: ["a", "high"], low: ["low"], high: ["high"] });
      expect(impact.find(({ name }) => name === "high")).toMatchObject({ [backwards ? "after" : "before"]: null });
    },
  );

  test("the change behind a check's new status, or behind its limit", async () => {
    const limits = { checks: { tight: { actual: "x", at_least: "a" }, slack: { actual: "x", at_most: "10 * a + 1" } } };
    const { impact } = await trace({ a: "1", limits }, [amend("a", "1", "3")]);
    expect(impact).toMatchObject([
      { kind: "value", name: "a" },
      { kind: "required", name: "slack", before: 11, after: 31, cause_ids: ["a"] },
      { kind: "check", name: "tight", before: "pass", after: "fail", cause_ids: ["a"] },
    ]);
  });

  test("a condition, or the fact that it tests", async () => {
    const gated = (name) => ({ applies: { a: { below: 5 } }, values: { [name]: { formula: "1" } } });
    const bound = (id, fresh) => ({ amend: id, at: "applies/a/below", old: 5, new: fresh });
    const values = { a: "x", b: gated("b") };
    expect((await trace(values, [bound("b", 1)])).why).toEqual({ b: ["b"] });
    expect((await trace(values, [amend("a", "x", "9"), bound("b", 6)])).why.b).toEqual(["a"]);
  });
});

test("causes agree with applying and undoing each change by itself", async () => {
  const names = ["a", "b", "c", "d", "e", "f"];
  const shape = fc.tuple(fc.constantFrom("# + #", "# * #", "max(#, #)", "min(#, #)"), fc.nat(), fc.nat());
  const shapes = fc.array(shape, { minLength: names.length, maxLength: names.length });
  const property = fc.asyncProperty(shapes, fc.subarray(names, { minLength: 1 }), async (drawn, changed) => {
    const formulas = drawn.map(([form, ...picks], index) => {
      const known = ["x", ...names.slice(0, index)];
      // Unrelated constants, so that no two terms tie by chance.
      return form.replace(
        /#/g,
        () => `${Math.sqrt(picks.length + index + 0.5) / 2} * ${known[picks.pop() % known.length]}`,
      );
    });
    const values = Object.fromEntries(names.map((name, index) => [name, formulas[index]]));
    const drafts = changed.map((name, index) => [
      name,
      [amend(name, values[name], `${1.01 + index / 97} * (${values[name]})`)],
    ]);
    const data = rulebook(values, Object.fromEntries(drafts));
    const ship = readShip(data.vocabulary, SHIP);
    const rules = (set) => [BASE, ...set].join("+");
    const valueUnder = async (set, name) =>
      (await check(data, ship, { rules: rules(set) })).values.find((row) => row.name === name).value;
    for (const { name, before, after, cause_ids } of (await diff(data, BASE, rules(changed), { ships: [ship] }))
      .impact) {
      expect(cause_ids).not.toEqual([]);
      for (const id of changed) {
        const needed =
          (await valueUnder(
            changed.filter((each) => each !== id),
            name,
          )) !== after;
        const enough = (await valueUnder([id], name)) !== before;
        if (needed === enough) expect(cause_ids.includes(id), `${id} for ${name}`).toBe(needed);
      }
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 60 });
});

test("a change says whether it can move a number, and a mere respacing or example is none", async () => {
  const duty = { checks: { duty: { manual: "Do this." } } };
  const { changes } = await trace({ a: "x+1", b: { formula: "x", title: "Old" }, c: "x", duty }, [
    amend("a", "x+1", "(x) + 1.0"),
    { add: "a", at: "examples", new: [{ given: { x: 1 }, expect: { a: 2 } }] },
    { amend: "b", at: "values/b/title", old: "Old", new: "New" },
    amend("c", "x", "x + 0"),
    { add: "duty", at: "applies/x", new: { above: 1 } },
    cell("k > 3", 20, 21),
  ]);
  expect(changes.map(({ id, can_move_number }) => [id, can_move_number])).toEqual([
    ["b", false],
    ["c", true],
    ["duty", false],
    ["factors", true],
  ]);
  expect(changes[3]).toMatchObject({
    parts: [{ form: "cell", row: "k > 3", column: "f", old: 20, new: 21 }],
    reasons: [{ amendment: "draft", effective: null, reason: "Why." }],
  });
});

describe("a change of unit", () => {
  const values = { a: { unit: "bar", formula: "10 * x" }, b: "3 * x", c: { unit: "bar", formula: "2 * a * b" } };
  const toMegapascals = [
    { amend: "a", at: "values/a/unit", old: "bar", new: "MPa" },
    amend("a", "10 * x", "x"),
    amend("c", "2 * a * b", "20 * a * b"),
  ];

  test("moves nothing", async () => {
    expect((await trace(values, toMegapascals)).impact).toEqual([]);
  });

  test("is no cause of what moves beside it", async () => {
    expect((await trace(values, [...toMegapascals, amend("b", "3 * x", "4 * x")])).why).toEqual({ b: ["b"], c: ["b"] });
  });

  test("leaves a real move in the new unit", async () => {
    const { impact } = await trace(values, [toMegapascals[0], amend("a", "10 * x", "1.5 * x")]);
    expect(impact.find(({ name }) => name === "a")).toMatchObject({ before: 2, after: 3, unit: "MPa", percent: 50 });
  });
});
