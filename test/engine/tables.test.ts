import { expect, test } from "vitest";
import { outcome, problemsOf, toy, withValue } from "./toy.ts";

const bands = {
  id: "bands",
  row_keys: ["t"],
  column_keys: ["grade"],
  columns: ["IA", "IA Super, 3.1"],
  rows: [
    ["t <= 1.8", 1, "not-required"],
    ["1.8 < t < 5", "= 2 * t", "not-permitted"],
    ["t >= 6", "not-held", "refer-to-society"],
  ],
  notes: [{ row: "t <= 1.8", columns: ["IA"], text: "Thin." }],
};

test.each([
  [1.8, "IA", 1],
  [1.8000000000001, "IA", 1],
  [2, "IA", 4],
  [1, "IA Super", { status: "not-applicable" }],
  [2, "3.1", { status: "fail" }],
  [6, "IA", { status: "not-held" }],
  [6, "3.1", { status: "refer-to-society" }],
  [5, "IA", { status: "refer-to-society", reason: "Tab 1 has no entry for t 5, grade IA" }],
  [1, "3.10", { status: "refer-to-society" }],
])("row %d, column %s", async (x, grade, expected) => {
  expect({ got: await outcome("bands(x, grade)", { x, grade }, [bands]) }).toMatchObject({ got: expected });
});

test("a note goes with the cells that it names", async () => {
  const { query } = withValue("bands(x, grade)", [bands]);
  expect((await query("v", { x: 1, grade: "IA" })).notes).toEqual(["Tab 1: Thin."]);
  expect((await query("v", { x: 2, grade: "IA" })).notes).toEqual([]);
});

test("interpolation is linear inside the points, and gives nothing outside", async () => {
  const curve = {
    id: "curve",
    row_keys: ["r"],
    interpolate: true,
    columns: ["c"],
    rows: [
      [0, 0],
      [0.5, 1],
      [1, 0.2],
    ],
  };
  expect(await outcome("curve(x)", { x: 0.75 }, [curve])).toBeCloseTo(0.6, 12);
  expect(await outcome("curve(x)", { x: 1 }, [curve])).toBe(0.2);
  expect(await outcome("curve(x)", { x: 1.01 }, [curve])).toMatchObject({ status: "refer-to-society" });
});

test("a misspelt column is refused", () => {
  const factors = { id: "factors", row_keys: ["grade"], columns: ["C_C", "C_F"], rows: [["IA", 1, 2]] };
  expect(problemsOf(withValue('factors(grade, "C_X")', [factors]).load)).toMatchObject([{ code: "unknown-choice" }]);
});

test.each([
  [
    "decimal commas",
    "tables/toy/t.yaml",
    "id: t\nclause: T\ntitle: T\nrow_keys: [k]\ncolumns: [a, b]\nrows:\n  - [IA, 0,65, 0,80]",
    "row-length",
    8,
  ],
  ["a bare clause number", "rules/toy/b.yaml", "clauses:\n  - id: a\n    clause: 3.10\n    title: T", "bad-value", 4],
  ["30 February", "editions/toy/a.yaml", "id: a\ntitle: A\neffective: 2021-02-30\nchanges: []", "bad-value", 4],
  [
    "a misspelt field",
    "rules/toy/b.yaml",
    "clauses:\n  - { id: a, clause: x, title: T,\n      valuse: {} }",
    "unknown-field",
    4,
  ],
  ["a repeated field", "rules/toy/b.yaml", "clauses: []\nclauses: []", "duplicate-field", 3],
])("YAML's trap of %s is refused", (_what, file, text, code, line) => {
  expect(problemsOf(toy({ files: { [file]: `format: 1\n${text}\n` } }).load)).toMatchObject([{ code, file, line }]);
});

test("a later format is refused, not guessed at", () => {
  expect(problemsOf(toy({ files: { "rules/toy/b.yaml": "format: 2\nclauses: []\n" } }).load)).toMatchObject([
    { code: "format" },
  ]);
});
