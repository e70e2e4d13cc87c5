import fc from "fast-check";
import { expect, test } from "vitest";
import { changePart } from "../../engine/interpreter/3-consolidate/change.ts";
import { atOf, differingParts } from "../../tools/comparison/parts.ts";

const HEAD = { id: "a", clause: "3.1", title: "A" };
const tableOf = (columns, rows) => ({ ...HEAD, row_keys: ["k"], columns, rows });
const withCases = (cases) => ({ ...HEAD, values: { v: { cases } } });

const applied = (item, parts) =>
  parts.reduce(
    (each, { operation, path, old, new: fresh }) =>
      changePart(each, { at: atOf(path), old, new: fresh }, operation).item,
    item,
  );

test("formulas differ by their trees, and all else by its text", () => {
  const version = (clause, formula, title) => ({ ...HEAD, clause, values: { title: { formula, title } } });
  expect(differingParts(version("3.1", "2*(x)", "a  b"), version("3.1", "2.0 * x", "a b"))).toEqual([]);
  const parts = differingParts(version("3.1", "a - b - c", "1.0"), version("3.10", "a - (b - c)", "1"));
  expect(parts.map(({ path }) => atOf(path))).toEqual(["clause", "values/title/formula", "values/title/title"]);
});

test("a case put in front leaves the others alone", () => {
  const cases = [{ when: "x > 1", formula: "1" }, { formula: "2" }];
  const first = { when: "x > 9", formula: "0" };
  expect(differingParts(withCases(cases), withCases([first, cases[0], { formula: "3" }]))).toEqual([
    { operation: "add", path: ["values", "v", "cases", 0], new: first },
    { operation: "amend", path: ["values", "v", "cases", 2, "formula"], old: "2", new: "3" },
  ]);
});

test("cells are matched by their headings, wherever they stand", () => {
  const before = tableOf(
    ["A", "B"],
    [
      ["p", 1, "= 2*k"],
      ["q", 3, 4],
    ],
  );
  const after = tableOf(
    ["A", "B"],
    [
      ["o", 0, 0],
      ["p", 1, "= 2 * k"],
      ["q", 3, 5],
    ],
  );
  expect(differingParts(before, after)).toMatchObject([
    { operation: "add", row: "o" },
    { operation: "amend", row: "q", column: "B", old: 4, new: 5 },
  ]);
});

test("the parts, applied in order, turn the old into the new", () => {
  const headings = (letters) => fc.shuffledSubarray([...letters], { minLength: 1 });
  const table = fc
    .tuple(headings("ABCD"), headings("pqrs"), fc.infiniteStream(fc.nat(1)))
    .map(([columns, rows, cells]) =>
      tableOf(
        columns,
        rows.map((row) => [row, ...columns.map(() => cells.next().value)]),
      ),
    );
  const body = { when: fc.constantFrom("p", "q", "r"), formula: fc.constantFrom("x", "y") };
  const clause = fc.array(fc.record(body, { requiredKeys: ["formula"] }), { maxLength: 5 }).map(withCases);
  const pairs = fc.oneof(fc.tuple(table, table), fc.tuple(clause, clause));
  const property = fc.property(pairs, ([before, after]) => {
    expect(applied(before, differingParts(before, after))).toEqual(after);
  });
  fc.assert(property, { seed: 5, numRuns: 400 });
});
