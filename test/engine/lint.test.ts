import { describe, expect, test } from "vitest";
import { lint } from "../../tools/authoring/lint/lint.ts";
import { toyFiles } from "./toy.ts";

const QUIET = ["no-example", "unrecorded", "unused-input", "unused-table"];

const value = (v, more = {}) => ({ values: { v: typeof v === "string" ? { formula: v } : v }, ...more });
const table = (headings, key = "x") => ({
  id: "t",
  row_keys: [key],
  columns: ["k"],
  rows: headings.map((each) => [each, 1]),
});
const grades = table(["IA", "IA Super"], "grade");
const amendment = (changes, more = {}) => ({
  id: "a",
  effective: "2020-01-01",
  changes: changes.map((each) => ({ reason: "Why.", ...each })),
  ...more,
});
const findings = (content, options) => lint(toyFiles(content), options);
const loud = async (content, options) => (await findings(content, options)).filter(({ code }) => !QUIET.includes(code));

// Each fixture has one fault: its code, severity, the data, words of the message, and words of the line pointed at.
const BROKEN = [
  ["yaml", "error", { files: { "rules/toy/all.yaml": "format: 1\nclauses: [oops\n" } }, "YAML", ""],
  ["unknown-field", "error", { clauses: [{ txet: "A" }] }, 'Did you mean "text"', "txet"],
  ["syntax", "error", { clauses: [value("2 * (x")] }, "brackets", "2 * (x"],
  ["unknown-name", "error", { clauses: [value("windi")] }, 'Did you mean "windy"', "windi"],
  ["unknown-choice", "error", { clauses: [value('grade == "IB"')] }, "never", "IB"],
  ["wrong-type", "error", { clauses: [value("windy + 1")] }, "number", "windy"],
  ["cycle", "error", { clauses: [{ values: { v: { formula: "w" }, w: { formula: "v + 1" } } }] }, "v → w → v", "v + 1"],
  [
    "stale-old",
    "error",
    { clauses: [value("x")], amendments: [amendment([{ amend: "c1", at: "values/v/formula", old: "y", new: "z" }])] },
    'has "x"',
    "reason",
  ],
  ["row-length", "error", { tables: [{ ...grades, rows: [["IA", 0, 65]] }] }, "2 cells", "IA"],
  ["bad-heading", "error", { tables: [table(["1 > x > 0", "x > 1"])] }, "range", "1 > x"],
  ["dangling-reference", "error", { clauses: [{ id: "roof" }, { see: ["rof"] }] }, 'Did you mean "roof"', "rof"],
  [
    "dangling-reference",
    "error",
    { clauses: [value("1", { examples: [{ expect: { v: 1 }, since: "later" }] })] },
    "amendment",
    "since",
  ],
  [
    "dangling-reference",
    "error",
    { clauses: [value("1", { examples: [{ expect: { v: 1 }, until: "later" }] })] },
    "amendment",
    "until",
  ],
  [
    "dangling-reference",
    "error",
    { amendments: [amendment([], { retires: ["nothing"] })] },
    "clause or amendment",
    "nothing",
  ],
  ["gap", "error", { tables: [table(["x <= 10", "x > 15"])] }, "x = 15", "x > 15"],
  ["gap", "error", { tables: [table(["x < 10", "x > 10"])] }, "x = 10", "x > 10"],
  [
    "gap",
    "error",
    {
      tables: [
        {
          id: "t",
          row_keys: ["a"],
          column_keys: ["b", "x"],
          columns: ["p | x < 1", "p | x >= 1", "q | x < 1", "q | x > 1"],
          rows: [["any", 1, 2, 3, 4]],
        },
      ],
    },
    "x = 1",
    "q | x > 1",
  ],
  ["overlap", "error", { tables: [table(["x <= 10", "x >= 10"])] }, "x = 10", "x >= 10"],
  ["overlap", "error", { tables: [table(["a, b", "b, c"])] }, "x = b", "b, c"],
  ["dead-row", "error", { tables: [table(["x <= 20", "5 < x <= 15"])] }, "comes first", "5 < x"],
  ["dead-row", "error", { tables: [table(["any", "late"])] }, "comes first", "late"],
  ["dead-row", "error", { tables: [table(["15 < x <= 10"])] }, "empty", "15 < x"],
  [
    "missing-cell",
    "error",
    { clauses: [value("t(grade)")], tables: [grades] },
    "grade = 3.1; grade = 3.10",
    "t(grade)",
  ],
  [
    "missing-cell",
    "error",
    { clauses: [value("t(windy)")], tables: [table(["true"], "windy")] },
    "windy = false",
    "t(windy)",
  ],
  [
    "bad-example",
    "error",
    { clauses: [value("x", { examples: [{ given: { windi: true }, expect: { v: 1 } }] })] },
    "windy",
    "given",
  ],
  [
    "disorder",
    "warning",
    { tables: [table(["x <= 1", "2 < x <= 3", "1 < x <= 2", "3 < x <= 4"])] },
    "out of order",
    "1 < x",
  ],
  [
    "disorder",
    "warning",
    { clauses: [value("t(grade)")], tables: [table(["IA", "3.1", "IA Super", "3.10"], "grade")] },
    "out of order",
    "IA Super",
  ],
  [
    "unused-heading",
    "warning",
    { clauses: [value("t(grade)")], tables: [table(["IA Supr", "any"], "grade")] },
    'Did you mean "IA Super"',
    "IA Supr",
  ],
  ["duplicate-number", "warning", { clauses: [{}, { clause: "1.1" }] }, '"c2" and "c1"', "1.1"],
  ["unused-item", "warning", { tables: [{ ...grades, base: false }] }, "add: t", "format"],
  ["stray-file", "warning", { files: { "rules/tov/more.yaml": "format: 1" } }, 'Did you mean "rules/toy"', "format"],
  [
    "no-reason",
    "warning",
    {
      clauses: [{}],
      amendments: [amendment([{ delete: "c1", old: "1.1", reason: "The reason is still to be given." }])],
    },
    "why",
    "reason",
  ],
  ["unused-table", "warning", { tables: [grades] }, "table t", "format"],
  ["no-example", "warning", { clauses: [value("2 * x")] }, "evaluates v", "2 * x"],
];

test.each(BROKEN)("%s is one %s (%#)", async (code, severity, content, words, written) => {
  const found = (await findings(content)).filter((each) => each.code === code || !QUIET.includes(each.code));
  expect(found).toMatchObject([{ code, severity, message: expect.stringContaining(words) }]);
  expect(toyFiles(content)[found[0].file].split("\n")[found[0].line - 1]).toContain(written);
});

test("an input is unused only if no rulebook reads it for any of its kinds", async () => {
  const found = await findings({ clauses: [value("x + y + height", { for: "post" })] });
  const unused = found
    .filter(({ code }) => code === "unused-input")
    .map(({ message }) => /input (\w+)/.exec(message)[1]);
  expect(unused).toEqual(["z", "grade", "uses", "heated", "windy", "load"]);
});

test.each([
  ["a fallback row", table(["a", "any"])],
  ["falling ranges", table(["x > 20", "10 < x <= 20", "x <= 10"])],
  ["a number between two open ranges", table(["x < 1", 1, "x > 1"])],
])("%s is sound", async (_, sound) => {
  expect(await loud({ tables: [sound] })).toEqual([]);
});

describe("missing cells", () => {
  const known = 'one_of(grade, "IA", "IA Super")';
  const helper = { formula: "t(grade)", internal: true };
  const refer = { refer: "Not covered." };
  const missing = async (...clauses) =>
    (await loud({ clauses, tables: [grades] })).map(
      ({ message }) => /row for (.*)\. Add/.exec(message)?.[1] ?? message,
    );

  test.each([
    ["a case", value({ cases: [{ when: known, formula: "t(grade)" }, refer] })],
    ["an earlier case", value({ cases: [{ when: `not ${known}`, ...refer }, { formula: "t(grade)" }] })],
    ["a choice in the formula", value(`${known} ? t(grade) : 0`)],
    ["and", value(`${known} and t(grade) > 0`)],
    ["the clause's applies", value("t(grade)", { applies: { grade: ["IA"] } })],
    ["a check's when", { checks: { k: { when: known, actual: "x", at_least: "t(grade)" } } }],
    ["the user of a where entry", value({ where: { w: "t(grade)" }, formula: `${known} ? w : 0` })],
    [
      "the user of an internal value",
      { values: { helper, ok: { formula: known }, v: { formula: "ok ? helper : 0" } } },
    ],
    [
      "a key that refers",
      { values: { key: { cases: [{ when: known, formula: "grade" }, refer] }, v: { formula: "t(key)" } } },
    ],
    ["two conditions together", value(`windy and not ${known} ? 0 : windy ? t(grade) : 1`)],
  ])("%s guards a lookup", async (_, clause) => {
    expect(await missing(clause)).toEqual([]);
  });

  test.each([
    ["a guard that lets one choice by", value('grade != "3.1" ? t(grade) : 0'), "grade = 3.10"],
    ["a guard on something else", value("x > 1 ? t(grade) : 0"), "grade = 3.1; grade = 3.10"],
    [
      "one unguarded user",
      { values: { helper, v: { formula: `${known} ? helper : 0` }, w: { formula: 'grade == "3.1" ? helper : 0' } } },
      "grade = 3.1",
    ],
  ])("%s does not", async (_, clause, keys) => {
    expect(await missing(clause)).toEqual([keys]);
  });
});

describe("formulas without an example", () => {
  const cases = value({ cases: [{ when: "x > 0", formula: "2 * x" }, { formula: "3 * x" }] });
  const untested = async (content, options) =>
    (await findings(content, options))
      .filter(({ code }) => code === "no-example")
      .map(({ message }) => /evaluates (.*)\. Add/.exec(message)[1]);

  test("each case is traced", async () => {
    expect(await untested({ clauses: [{ ...cases, examples: [{ given: { x: 1 }, expect: { v: 2 } }] }] })).toEqual([
      "case 2 of v",
    ]);
  });
  test("an example that lacks an input evaluates nothing", async () => {
    const examples = [{ expect: { v: "missing-input" } }];
    expect(await untested({ clauses: [{ ...cases, examples }] })).toEqual(["case 1 of v", "case 2 of v"]);
  });
  test("the trace goes through other clauses, lists and table cells", async () => {
    const examples = [{ given: { posts: [{ id: "A", height: 1 }] }, expect: { total: 2 } }];
    const clauses = [
      value("t(height)", { for: "post" }),
      { values: { total: { formula: "sum_of(posts, v)" } }, examples },
    ];
    const rows = [
      ["x <= 2", "= 2 * x"],
      ["x > 2", "= 3 * x"],
    ];
    expect(await untested({ clauses, tables: [{ ...table([]), rows }] })).toEqual(["the cell of t for x > 2, k"]);
  });
  test("an amended formula needs an example of its own", async () => {
    const content = {
      clauses: [
        value("2 * x", { examples: [{ given: { x: 1 }, expect: { v: 2 } }] }),
        { values: { w: { formula: "y" } } },
      ],
      amendments: [
        amendment([{ amend: "c1", at: "values/v/formula", old: "2 * x", new: "3 * x" }], {
          effective: undefined,
          retires: ["c1"],
        }),
      ],
    };
    expect(await untested(content)).toEqual(["v", "w"]);
    expect(await untested(content, { rulebook: "toy", draft: "a" })).toEqual(["v"]);
  });
});

test("a fault that every edition has is listed once, and others say which editions have them", async () => {
  const found = await loud({
    clauses: [{ values: { w: { formula: "1" } } }, value("w + 1"), { see: ["nothing"] }],
    amendments: [amendment([{ delete: "c1", old: "1.1" }]), amendment([], { id: "b", effective: "2021-01-01" })],
  });
  expect(found.map(({ code, only }) => [code, only])).toEqual([
    ["unknown-name", "with a"],
    ["dangling-reference", undefined],
  ]);
});

test("an amendment that binds all ships is tried without the earlier one that it leans on", async () => {
  const change = (old, fresh) => [{ amend: "c1", at: "values/v/formula", old, new: fresh }];
  const found = await loud({
    clauses: [value("x")],
    amendments: [
      amendment(change("x", "y")),
      amendment(change("y", "z"), { id: "b", effective: "2021-01-01", binds: "all-ships" }),
    ],
  });
  expect(found).toMatchObject([{ code: "conflict", file: "editions/toy/b.yaml", only: "in base+b" }]);
});

test("a file that cannot be read hides neither other faults nor itself behind its missing names", async () => {
  const files = { "rules/toy/more.yaml": "format: 1\nclauses:\n  - { id: d, values: { wide: { formula: 1 } } }\n" };
  const found = await loud({ clauses: [{ values: { v: { formula: "wide" }, u: { formula: "nowhere" } } }], files });
  expect(found.map(({ code }) => code)).toEqual(["unknown-name", "missing-field", "missing-field"]);
  expect(found[0].message).toContain("nowhere");
});

test("a scope that does not exist is refused", async () => {
  await expect(findings({}, { rulebook: "tov" })).rejects.toThrow('Did you mean "toy"');
  await expect(findings({}, { rulebook: "toy", draft: "a" })).rejects.toThrow('no draft "a"');
});
