import { describe, expect, test } from "vitest";
import { lint } from "../../tools/authoring/lint/lint.ts";
import { problemsOf, toy, toyFiles } from "./toy.ts";

const drafted = (...changes) => [{ id: "a", changes: changes.map((change) => ({ reason: "Why.", ...change })) }];
const found = async (content, ...codes) => (await lint(toyFiles(content))).filter(({ code }) => codes.includes(code));

describe("a case that is never reached", () => {
  const dead = async (conditions, more = {}) => {
    const cases = [...conditions.map((when) => ({ when, formula: 1 })), { formula: 2 }];
    const values = { limit: { formula: "windy ? 10 : 20" }, off: { formula: false }, v: { cases }, ...more };
    const findings = await found({ clauses: [{ for: "post", values }] }, "dead-case", "dead-default");
    return findings.map(({ message }) => Number(message.split(" ")[1]));
  };

  test.each([
    [["x <= 10", "x < 5"], 2],
    [["x <= limit", "x <= limit / 2"], 2],
    [["x < 5", "x > 3", "y > 0"], 3, 4],
    [["x < y", "y < z", "x < z"], 3],
    [["x > 5 and x < 4"], 1],
    [["0 < x < 10", "x == 5 and windy"], 2],
    [["windy or heated", "windy"], 2],
    [['one_of(grade, "IA", "3.1")', 'grade == "IA"'], 2],
    [["given(x)", "given(x) and windy"], 2],
    [["max(x, 10) < 5"], 1],
    [["height > 800"], 1],
    [["x <= 5", "x > 5"], 3],
  ])("is found in %j", async (conditions, ...positions) => {
    expect(await dead(conditions)).toEqual(positions);
  });

  test.each([
    [["x < 5", "x <= 10"]],
    [["x < 5", "x <= 5"]],
    [["x <= y", "x <= y / 2"]],
    [["windy and heated", "windy"]],
    [["x * y > 5", "x > 5"]],
    [["height <= 0"]],
  ])("is not imagined in %j", async (conditions) => {
    expect(await dead(conditions)).toEqual([]);
  });

  test("may be reached through a replacement", async () => {
    expect(await dead(["off"])).toEqual([1]);
    expect(await dead(["off"], { w: { formula: "with(v, off, true)" } })).toEqual([]);
  });
});

describe("prose that cites a number", () => {
  const renumber = { renumber: "c2", old: "Sec 1, 2.3.4", new: "Sec 1, 2.3.5" };
  const stale = async (text, changes = [renumber], clause = "Sec 1, 1.1.1") => {
    const clauses = [{ clause, text }, { clause: "Sec 1, 2.3.4" }, { clause: "Sec 1, 2.3.3" }];
    return (await found({ clauses, amendments: drafted(...changes) }, "stale-citation")).length;
  };

  test.each([
    ["See 2.3.4.", 1],
    ["As in Sec 1, [2.3.4], but thicker.", 1],
    ["See 2.3.41, 12.3.4 and 2.3.4.1.", 0],
    ["See Sec 2, 2.3.4.", 0],
    ["See Table 2.3.4 and formula (2.3.4).", 0],
    ["See MARPOL 2.3.4.", 0],
    ["See 2.3.4 of NR467.", 0],
    ["See 2.3.4 of Sec 2.", 0],
    ["See 2.3.4 of Sec 1.", 1],
  ])("%s", async (text, count) => {
    expect(await stale(text)).toBe(count);
  });

  test("may name it in a list", async () => {
    const clauses = [{ text: "See Tabs 3, 7 and 1." }, { clause: "Tab 1" }];
    const amendments = drafted({ renumber: "c2", old: "Tab 1", new: "Tab 2" });
    expect(await found({ clauses, amendments }, "stale-citation")).toHaveLength(1);
  });

  test("from another division must name the division", async () => {
    expect(await stale("See 2.3.4.", [renumber], "Sec 2, 1.1.1")).toBe(0);
    expect(await stale("See Sec 1, 2.3.4.", [renumber], "Sec 2, 1.1.1")).toBe(1);
  });

  test("that is deleted, or passes to another clause, is stale until it is rewritten", async () => {
    const shift = [renumber, { renumber: "c3", old: "Sec 1, 2.3.3", new: "Sec 1, 2.3.4" }];
    expect(await stale("See 2.3.4.", [{ delete: "c2", old: "Sec 1, 2.3.4" }])).toBe(1);
    expect(await stale("See 2.3.4.", shift)).toBe(1);
    expect(
      await stale("See 2.3.3.", [...shift, { amend: "c1", at: "text", old: "See 2.3.3.", new: "See 2.3.4." }]),
    ).toBe(0);
  });
});

const SPEEDS = {
  id: "speeds",
  row_keys: ["grade"],
  columns: ["speed", "mass"],
  rows: [
    ["IA", 26, 900],
    ["IA Super", 24, 100],
    ["3.1", 23, 500],
    ["3.10", 18, 200],
  ],
};
const READER = {
  values: { v: { formula: 'speeds(grade, "speed")' } },
  examples: [{ given: { grade: "IA" }, expect: { v: 26 } }],
};

test.each([
  [{ row: "IA", old: 26, new: 30 }, []],
  [{ row: "IA", old: 26, new: 23.5 }, ["odd-cell"]],
  [{ row: "IA", old: 26, new: 23.5, confirmed: true }, []],
  [{ row: "IA", old: 26, new: 260 }, ["odd-cell"]],
  [{ row: "3.10", old: 18, new: -18 }, ["no-example", "odd-cell"]],
  [{ row: "3.10", old: 18, new: 19 }, ["no-example"]],
  [{ row: "3.1", column: "mass", old: 500, new: 50.5 }, ["no-example", "odd-cell"]],
  [{ row: "3.1", column: "mass", old: 500, new: 1000 }, ["no-example"]],
])("the changed cell %j gives %j", async (change, codes) => {
  const amendments = drafted({ amend: "speeds", column: "speed", ...change });
  const findings = await found({ clauses: [READER], tables: [SPEEDS], amendments }, "odd-cell", "no-example");
  const own = findings.filter(({ file }) => file === "editions/toy/a.yaml");
  expect(own.map(({ code }) => code).sort()).toEqual(codes);
});

test("a row that moves is not out of order", async () => {
  const amendments = drafted(
    { delete: "speeds", row: "IA", old: [26, 900] },
    { add: "speeds", row: "IA", new: [27, 900] },
  );
  expect(await found({ clauses: [READER], tables: [SPEEDS], amendments }, "odd-cell")).toEqual([]);
});

test.each([
  [{ delete: "c1", old: "1.1" }, "deletes c1."],
  [{ delete: "c1", at: "values/v", old: READER.values.v }, "deletes c1, values/v."],
  [{ delete: "speeds", old: "Tab 1" }, "deletes speeds."],
])("a deletion that breaks a user is named: %j", async (change, words) => {
  const clauses = [READER, { values: { w: { formula: "2 * v" } } }, {}];
  const content = { clauses, tables: [SPEEDS], amendments: drafted({ delete: "c3", old: "1.3" }, change) };
  for (const [problem] of [await found(content, "unknown-name"), problemsOf(toy(content).load)]) {
    expect(problem).toMatchObject({ file: "editions/toy/a.yaml", line: 8 });
    expect(problem.message).toContain(`amendment a ${words} The effect, at rules/toy/all.yaml:`);
  }
});

describe("a slip is reported at the line of its change", () => {
  const clauses = [READER, { values: { w: { unit: "m", formula: "2 * v" }, u: { unit: "m", formula: "w + 1" } } }, {}];
  const harmless = { amend: "c3", at: "title", old: "Clause", new: "Other" };
  const cell = { amend: "speeds", row: "IA", column: "speed", old: 26 };

  test.each([
    [{ ...cell, new: "26,5" }, "wrong-type", "Write it with a point: 26.5"],
    [{ ...cell, new: "26 kn" }, "wrong-type", "Write a bare number"],
    [{ amend: "c1", at: "values/v/formula", old: READER.values.v.formula, new: "windy" }, "wrong-type", "amends c1"],
    [{ amend: "c1", at: "values/v/formula", old: READER.values.v.formula, new: "u" }, "cycle", "need each other"],
    [{ add: "c1", at: "values/w", new: { formula: 1 } }, "duplicate-name", "w"],
    [{ add: "c1", at: "for", new: "post" }, "unknown-name", "adds c1, for"],
    [{ rename: "speeds", column: "speed", new: "sped" }, "unknown-choice", "renames in speeds"],
    [{ delete: "speeds", row: "IA", old: [26, 900] }, "missing-cell", "deletes speeds, IA"],
    [{ add: "speeds", at: "parameters", new: ["p"] }, "wrong-arguments", "adds speeds, parameters"],
    [{ amend: "c2", at: "values/w/unit", old: "m", new: "kN" }, "unit-mismatch", "w"],
  ])("%j", async (change, code, words) => {
    const files = toyFiles({ clauses, tables: [SPEEDS], amendments: drafted(harmless, change) });
    const errors = (await lint(files)).filter(({ severity }) => severity === "error");
    expect(errors).toContainEqual(expect.objectContaining({ code, message: expect.stringContaining(words) }));
    for (const { file, line } of errors) expect([file, line >= 10]).toEqual(["editions/toy/a.yaml", true]);
  });

  test("even where it shows in an earlier amendment", async () => {
    const changes = [{ add: "c3", at: "values/t", new: { formula: "2 * u" }, reason: "Why." }];
    const deletion = { delete: "c2", at: "values/u", old: clauses[1].values.u };
    const amendments = [
      { id: "first", effective: "2021-01-01", changes },
      { ...drafted(deletion)[0], follows: "first" },
    ];
    expect(await found({ clauses, tables: [SPEEDS], amendments }, "unknown-name")).toMatchObject([
      { file: "editions/toy/a.yaml" },
    ]);
  });
});

describe("a slip that breaks nothing is a warning", () => {
  const CODES = ["no-change", "no-reason", "reason-cut-short", "early-date"];
  const warnings = async (text, amendments = []) => {
    const files = { "editions/toy/a.yaml": `format: 1\nid: a\ntitle: A\n${text}` };
    const content = { clauses: [{ values: { v: { formula: "2 * x" } } }], manifest: { held_from: "2020-01-01" } };
    return (await found({ ...content, amendments, files }, ...CODES)).map(({ code, line }) => `${code} ${line}`);
  };
  const change = (old, fresh, reason) =>
    `  - amend: c1\n    at: values/v/formula\n    old: ${old}\n    new: ${fresh}\n    reason: ${reason}\n`;

  test.each([
    [change("2 * x", "(2*x)", "Trials."), ["no-change 5"]],
    [change("2 * x", "3 * x", "Trials.") + change("3 * x", "2 * x", "Trials."), ["no-change 10"]],
    [change("2 * x", "3 * x", "Say why."), ["no-reason 9"]],
    [change("2 * x", "3 * x", "See trial #3 of May"), ["reason-cut-short 9"]],
    [change("2 * x", "3 * x", "See trial # 3"), ["reason-cut-short 9"]],
    [change("2 * x", "3 * x # was 2", "Trials. # Ask the yard."), []],
    [change("2 * x", "3 * x", '"See trial #3"'), []],
  ])("%j", async (changes, expected) => {
    expect(await warnings(`changes:\n${changes}`)).toEqual(expected);
  });

  test("a date before the base, or before the amendment that it quotes", async () => {
    const dated = (day, old) => `effective: "${day}"\nchanges:\n${change(old, "4 * x", "Trials.")}`;
    const changes = [{ amend: "c1", at: "values/v/formula", old: "2 * x", new: "3 * x", reason: "Why." }];
    expect(await warnings(dated("2019-12-31", "2 * x"))).toEqual(["early-date 4"]);
    expect(await warnings(dated("2020-01-01", "2 * x"))).toEqual([]);
    expect(await warnings(dated("2021-01-01", "3 * x"), [{ id: "b", effective: "2022-01-01", changes }])).toEqual([
      "early-date 4",
    ]);
  });
});
