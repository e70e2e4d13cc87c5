import { describe, expect, test } from "vitest";
import { query } from "../../engine/answers/query/query.ts";
import { loadRules } from "../../engine/interpreter/6-select/rule-data.ts";
import { outcome, toy, toyFiles, withValue } from "./toy.ts";

const statuses = (result) => Object.fromEntries(result.checks.map((row) => [`${row.subject} ${row.name}`, row.status]));

describe("missing inputs", () => {
  test("are all named at once", async () => {
    expect(await outcome("x * y + z", { y: 1 })).toMatchObject({ status: "missing-input", missing: ["x", "z"] });
  });

  test("include what every case needs, and not what only one does", async () => {
    const cases = [{ when: "windy", formula: "x + y" }, { when: "heated", refer: "Ask." }, { formula: "x + z" }];
    expect((await outcome({ cases })).missing).toEqual(["windy", "x"]);
  });

  test("off the path taken are not asked for", async () => {
    expect(await outcome("windy ? x : 7", { windy: false })).toBe(7);
  });

  test("name the member that lacks them, or the list", async () => {
    const posts = [{ id: "A", height: 1 }, { id: "B" }];
    expect((await outcome("max_of(posts, height * x)", { posts })).missing).toEqual(["x", "B.height"]);
    expect((await outcome("sum_of(posts, height * x)", { posts: [] })).missing).toEqual(["posts", "x"]);
  });

  test("that stand in for a text are named with it", async () => {
    const value = { not_held: "Part C", stand_in: "x" };
    expect(await outcome(value)).toMatchObject({
      status: "not-held",
      missing: ["x"],
      reason: expect.stringContaining("Part C"),
    });
    expect(await outcome(value, { x: 3 })).toBe(3);
  });
});

test.each([
  ["max_of(posts, height)", 3],
  ["min_of(posts, load, height > 1)", 5],
  ["sum_of(posts, height * load)", 29],
  ["count_of(posts, height > 1)", 2],
  ["at_max(posts, load, height)", 2],
  ["any_of(posts, height > 3)", false],
  ["all_of(posts, height <= 3)", true],
  ["sum_of(shelves, load)", 0],
])("%s is %s", async (formula, expected) => {
  const posts = [
    { id: "A", height: 1, load: 2 },
    { id: "B", height: 2, load: 6 },
    { id: "C", height: 3, load: 5 },
  ];
  expect(await outcome(formula, { posts })).toBe(expected);
});

test("with works a value out afresh, and leaves the first result alone", async () => {
  const values = { k: { formula: 2 }, w: { formula: "k * height" }, v: { formula: "w + with(w, k, 10) + w" } };
  const result = await toy({ clauses: [{ for: "post", values }] }).query("v", { height: 3 }, { explain: true });
  expect(result.values[0].value).toBe(42);
  expect(result.explanations[0].uses.map(({ value, variant }) => [value, variant])).toEqual([
    [6, undefined],
    [30, "k = 10"],
  ]);
});

test("a result cites the clause that governs its case", async () => {
  const { query } = toy({ clauses: [{ values: { v: { formula: 1, cites: 'windy ? "c2" : "c1"' } } }, {}] });
  expect((await query("v", { windy: true })).values[0].clause).toBe("1.2");
  expect((await query("v")).values[0].clause).toBe("1.1");
  await expect(withValue({ formula: 1, cites: '"c9"' }).query("v")).rejects.toThrow('no clause has the id "c9"');
});

test("if_applicable replaces only what does not apply", async () => {
  const where = { none: { not_applicable: "No." } };
  expect(await outcome({ where, formula: "if_applicable(none, 4)" })).toBe(4);
  expect(await outcome({ where, formula: "if_applicable(x, 4)" })).toMatchObject({ status: "missing-input" });
});

test("a default or an erratum is listed only with results that rest on it", async () => {
  const values = { a: { formula: "heated ? 1 : 2" }, b: { formula: "a + 1" }, c: { formula: 1 } };
  const { query } = toy({
    clauses: [{ values, errata: [{ printed: "3", used: "2", why: "Misprint.", affects: ["a"] }] }],
  });
  expect(await query("b")).toMatchObject({
    assumptions: [expect.stringContaining("heated")],
    notes: [expect.stringContaining("Misprint")],
  });
  expect(await query("b", { heated: false })).toMatchObject({ assumptions: [] });
  expect(await query("c")).toMatchObject({ assumptions: [], notes: [] });
});

test("an explanation goes down to the table's cell and the inputs", async () => {
  const factors = { id: "factors", row_keys: ["grade"], columns: ["p", "q"], rows: [["IA", 2, 3]] };
  const { explanations } = await withValue('factors(grade, "q") * x', [factors]).query(
    "v",
    { grade: "IA", x: 5 },
    { explain: true },
  );
  expect(explanations).toMatchObject([
    {
      value: 15,
      clause: "1.1",
      substituted: "3 * 5",
      uses: [
        { kind: "table", cell: { row: "IA", column: "q" }, uses: [{ name: "grade", value: "IA" }] },
        { kind: "input", name: "x", value: 5 },
      ],
    },
  ]);
});

test("a query leaves other clauses uncompiled only when the data was validated at build", async () => {
  const files = toyFiles({
    clauses: [
      { values: { v: { formula: "w + 1" } } },
      { values: { w: { formula: 2 } } },
      { values: { u: { formula: "nothing" } } },
    ],
  });
  const ask = (validated) =>
    query(loadRules(files, { recall: () => (validated ? "same" : "changed") }), "v", { rules: "toy@2020-01-01" });
  expect((await ask(true)).values[0].value).toBe(3);
  await expect(ask(false)).rejects.toThrow('unknown name "nothing"');
});

describe("checks", () => {
  const rules = toy({
    clauses: [
      {
        topic: "frame/posts",
        for: "post",
        checks: { strong: { actual: "load", at_least: "18.1 + 2.1", when: "height > 1" } },
      },
      { topic: "frame/shelves", for: "shelf", checks: { low: { actual: "height", at_most: 2 } } },
      { topic: "paper", checks: { permit: { manual: "Get a permit." } } },
    ],
  });
  const post = (load) => ({ posts: [{ id: "A", height: 2, load }] });

  test("pass at the limit, and give the utilisation", async () => {
    expect((await rules.check(post(20.2))).verdict).toBe("pass");
    const failed = await rules.check(post(10.1));
    expect(failed.verdict).toBe("fail");
    expect(failed.checks.find(({ name }) => name === "strong").utilisation).toBeCloseTo(2, 12);
  });

  test("never pass on absent data", async () => {
    for (const raw of [
      {},
      { posts: [] },
      post(undefined),
      { posts: [{ id: "A", load: 99 }] },
      { posts: [{ id: "A", height: 1 }] },
    ]) {
      expect((await rules.check(raw)).verdict).toBe("incomplete");
    }
  });

  test("say which optional lists were not checked", async () => {
    expect((await rules.check(post(30))).assumptions).toContain("Not checked, since the ship lists none: shelves.");
  });

  test("narrow to a topic", async () => {
    const result = await rules.check({ shelves: [{ id: "S", height: 1 }] }, { only: ["shelves"] });
    expect([result.verdict, statuses(result)]).toEqual(["pass", { "S low": "pass" }]);
    await expect(rules.check({}, { only: ["shelfs"] })).rejects.toThrow('Did you mean "shelves"?');
  });

  test("take the user's word on an obligation, but not under a wrong name", async () => {
    const marked = async (obligations) => statuses(await rules.check({ ...post(30), obligations }))["shed permit"];
    expect([await marked({}), await marked({ permit: "met" }), await marked({ permit: "not met" })]).toEqual([
      "manual",
      "pass",
      "fail",
    ]);
    await expect(marked({ permitt: "not met" })).rejects.toThrow('Did you mean "permit"?');
    await expect(marked({ strong: "met" })).rejects.toThrow("not a manual item");
  });
});

describe("conditions", () => {
  const binding = async (applies, raw) =>
    (await toy({ clauses: [{ applies, checks: { duty: { manual: "Do it." } } }] }).check(raw)).checks[0];

  test.each([
    [{ grade: "IA Super" }, { grade: "IA" }, "not-applicable"],
    [{ grade: ["IA"] }, { grade: "IA Super" }, "not-applicable"],
    [{ grade: { not: "IA" } }, {}, "missing-input"],
    [{ grade: { not: "IA" } }, { grade: "3.1" }, "manual"],
    [{ x: { below: 1.8 } }, { x: 0.72 / 0.4 }, "not-applicable"],
    [{ uses: { has: "bikes" } }, { uses: ["tools", "bikes"] }, "manual"],
    [{ any: [{ windy: true }, { heated: true }] }, { heated: true }, "manual"],
    [{ any: [{ windy: true }, { heated: true }] }, {}, "missing-input"],
    [{ windy: true, heated: true }, {}, "not-applicable"],
  ])("%j on %j is %s", async (applies, raw, status) => {
    expect((await binding(applies, raw)).status).toBe(status);
  });

  test("give the facts that triggered an obligation", async () => {
    expect((await binding({ any: [{ windy: true }, { heated: true }] }, { windy: true })).facts).toEqual({
      windy: true,
    });
  });

  test("are refused when they name a path or a choice that does not exist", async () => {
    await expect(binding({ grade: { path: "$.a" } }, {})).rejects.toThrow('unknown test "path"');
    await expect(binding({ grade: "IB" }, {})).rejects.toThrow('grade is never "IB"');
  });

  test("hold when many ships are checked at once", async () => {
    const { check } = toy({ clauses: [{ applies: { x: { at_least: 25 } }, checks: { duty: { manual: "Do it." } } }] });
    const results = await Promise.all(Array.from({ length: 50 }, (_, x) => check({ x })));
    expect(results.map(({ checks }) => checks[0].status)).toEqual([
      ...Array(25).fill("not-applicable"),
      ...Array(25).fill("manual"),
    ]);
  });
});

describe("a side that does not apply, beside one that is still open", () => {
  const book = (when) =>
    toy({
      clauses: [
        {
          values: {
            none: { not_applicable: "None here." },
            least: { cases: [{ when: "none > 1 and windy", formula: 1 }, { formula: 5 }] },
          },
          checks: { strong: { when, actual: "x", at_least: when ? 5 : "least" } },
        },
      ],
    });
  const status = async (when, ship) => (await book(when).check(ship)).checks[0].status;

  test("does not excuse a check that the missing input would fail", async () => {
    expect(await status("none > 1 or windy", { x: 2, windy: true })).toBe("fail");
    expect(await status("none > 1 or windy", { x: 2 })).toBe("missing-input");
    expect(await status("none > 1 or windy", { x: 2, windy: false })).toBe("not-applicable");
    expect(await status(undefined, { x: 2, windy: false })).toBe("fail");
    expect(await status(undefined, { x: 2 })).toBe("missing-input");
  });
});

test.each([
  ["t(1, grade)", "= p * 2"],
  ["t(1, grade)", "= p < 3"],
  ["t(1, grade) * 2", "= p"],
  ["t(1, x)", "= p ? 1 : 2"],
])("a cell's formula is typed by its arguments: %s with %s", async (formula, cell) => {
  const table = { id: "t", row_keys: ["k"], parameters: ["p"], columns: ["c"], rows: [["any", cell]] };
  await expect(outcome(formula, { grade: "3.1", x: 1 }, [table])).rejects.toMatchObject({
    problems: [{ code: "wrong-type" }],
  });
});
