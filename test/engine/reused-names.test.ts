// A heading or a condition that has passed to another part must not lead a draft there.
import { describe, expect, test } from "vitest";
import { loadRules } from "../../engine/interpreter/6-select/rule-data.ts";
import { history } from "../../tools/comparison/history.ts";
import { notice } from "../../tools/comparison/notice.ts";
import { answer, editionOf, overtaken } from "./overtaken-drafts.ts";

const cell = (column, old, fresh) => ({ amend: "t", row: "IA", column, old, new: fresh });
const newQ = { add: "t", column: "q", new: { IA: 2, "IA Super": 9 } };
const RENAMED = [{ rename: "t", column: "q", new: "r" }, newQ];
const COPIED = [
  { add: "t", column: "r", new: { IA: 2, "IA Super": 4 } },
  { amend: "t", row: "IA Super", column: "q", old: 4, new: 9 },
];
const reads = (column) => ({ amend: "c3", at: "values/spare/formula", old: 7, new: `t(grade, "${column}")` });
const inCase = (when, field, old, fresh) => ({ amend: "c1", at: `values/v/cases/(${when})/${field}`, old, new: fresh });
const SEEN = { written_for: { date: "2020-06-01", amendments: [], fingerprint: "0" } };

describe("a heading that now stands for other cells", () => {
  test.each([
    ["renamed", RENAMED],
    ["renamed and amended", [...RENAMED, cell("r", 2, 6)]],
    ["moved by its cells", COPIED],
  ])("is a conflict for a cell and for a formula, when its column was %s", async (_, theirs) => {
    expect(await answer(overtaken(theirs, [cell("q", 2, 5)], SEEN), "w", { x: 6 })).toBe("not-held");
    expect(await answer(overtaken(theirs, [reads("q")], SEEN), "spare", {})).toBe("not-held");
  });

  test("does not stop a change that names another heading", async () => {
    const files = overtaken(RENAMED, [cell("p", 1, 5), reads("p")], SEEN);
    expect(await answer(files, "w", { x: 6 })).toBe(5 * 3 * 6);
    expect(await answer(files, "spare", {})).toBe(5);
  });

  test("does not stop an amendment that follows the rename, or that makes it itself", async () => {
    const mine = [cell("q", 2, 5), reads("q")];
    expect(await answer(overtaken(RENAMED, mine, { follows: "A" }), "spare", {})).toBe(5);
    expect(await answer(overtaken([cell("p", 1, 8)], [...RENAMED, ...mine], SEEN), "spare", {})).toBe(5);
  });
});

test("a condition that has passed to the next case leaves the case that was meant undecided", async () => {
  const theirs = [inCase("x > 5", "when", "x > 5", "x > 2"), inCase("x > 10", "when", "x > 10", "x > 5")];
  const files = overtaken(theirs, [inCase("x > 5", "formula", "3 * x", "4 * x")], SEEN);
  expect(editionOf(files).conflicts).toHaveLength(1);
  expect(await answer(files, "v", { x: 3 })).toBe("not-held");
});

describe("a notice and a history refuse an amendment that leaves a part undecided", () => {
  const clauses = [
    { values: { v: { unit: "kN", formula: "2 * x" } } },
    { values: { w: { unit: "kN", formula: "3 * v" } } },
  ];
  const formula = (fresh) => ({ amend: "c1", at: "values/v/formula", old: "2 * x", new: fresh });
  const unit = { amend: "c1", at: "values/v/unit", old: "kN", new: "MN", confirmed: true };
  test.each([
    ["a conflict", [formula("5 * x")], [formula("4 * x")], "amendment A has changed the same part"],
    ["a unit in doubt", undefined, [unit, formula("0.002 * x")], "not certain which unit c2"],
  ])("%s", (_, theirs, mine, message) => {
    const data = loadRules(overtaken(theirs, mine, {}, clauses));
    expect(() => notice(data, { rules: "toy", id: "B" })).toThrow(message);
    expect(() => history(data, { rules: "toy+B", clause: "c1" })).toThrow(message);
  });
});
