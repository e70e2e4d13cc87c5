// An amendment that others have overtaken applies to what its author meant, or is a conflict.
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { addressOf, pathAt, stepsOf } from "../../engine/interpreter/2-validate/rules/address.ts";
import { readReasons } from "../../tools/authoring/lint/reasons.ts";
import { answer, CLAUSES, editing, editionOf, overtaken, record } from "./overtaken-drafts.ts";
import { problemsOf } from "./toy.ts";

const CASES = "values/v/cases";
const formula = (at, old, fresh) => ({ amend: "c1", at: `${CASES}/${at}/formula`, old, new: fresh });
const newCase = (place, when, value) => ({ add: "c1", at: CASES, ...place, new: { when, formula: value } });
const FIRST = newCase({ before: "x > 10" }, "x > 100", 0);
const cell = (old, fresh) => ({ amend: "t", row: "IA", column: "p", old, new: fresh });
const causesOf = (files) => editionOf(files).conflicts.map(({ causes }) => causes.map(({ id, kind }) => id ?? kind));

describe("an address", () => {
  const item = {
    cases: [{ when: '(a / b) > f("x)/")' }, { when: "a" }, { when: "a" }, {}],
    errata: [{ printed: 'a) 1/2 "b"' }, { printed: 3 }],
    examples: [{ from: "ship", given: { x: 1, grade: "IA" } }, {}],
    see: ["c1"],
  };

  test.each(Object.entries(item).flatMap(([field, list]) => list.map((_, index) => [field, index])))(
    "names entry %s %i without its position",
    (field, index) => {
      const at = addressOf(item, [field, index]);
      expect(stepsOf(at)).toEqual([field, expect.not.stringMatching(/^\d+$/)]);
      expect(pathAt(item, `${at}/more`)).toEqual([field, index, "more"]);
    },
  );

  test("finds a condition however it is spaced, and lists the cases if it finds none", async () => {
    expect(await answer(overtaken(undefined, [formula("(x>5.0)", "3 * x", "4 * x")]), "v", { x: 6 })).toBe(24);
    const [{ message }] = problemsOf(() => editionOf(overtaken(undefined, [formula("(windy)", 1, 2)])));
    expect(message).toContain('"x > 10", "x > 5", "otherwise"');
  });
});

describe("a change applies to what its author meant", () => {
  const rename = { rename: "c1", old: "v", new: "pull" };
  const moved = [
    { delete: "c3", at: "values/spare", old: { formula: 7 } },
    { add: "c1", at: "values/spare", new: { formula: 7 } },
  ];
  test.each([
    ["a named case, behind a new one", [FIRST], [formula("(x > 5)", "3 * x", "4 * x")], "v", 24],
    ["a counted case, behind a new one", [FIRST], [formula(2, "3 * x", "4 * x")], "v", 24],
    ["a case counted after the new one", [FIRST], [formula(3, "3 * x", "4 * x")], "v", 24],
    ["a new case, in another gap", [FIRST], [newCase({ before: "x > 5" }, "x == 6", 9)], "v", 9],
    [
      "a case with a new condition",
      [{ amend: "c1", at: `${CASES}/2/when`, old: "x > 5", new: "x > 4" }],
      [formula("(x > 5)", "3 * x", "4 * x")],
      "v",
      24,
    ],
    ["a renamed value", [rename], [formula(2, "3 * x", "4 * x")], "pull", 24],
    [
      "a formula that reads a renamed value",
      [rename],
      [{ add: "c3", at: "values/u", new: { formula: "v + 1" } }],
      "u",
      19,
    ],
    [
      "a value that is in another clause",
      moved,
      [{ amend: "c3", at: "values/spare/formula", old: 7, new: 8 }],
      "spare",
      8,
    ],
    [
      "a cell beside a new column",
      [{ add: "t", column: "o", before: "p", new: { IA: 5, "IA Super": 6 } }],
      [{ amend: "t", at: "rows/1/2", old: 1, new: 2 }],
      "w",
      36,
    ],
    ["a change that both have made", [cell(1, 2)], [cell(1, 2)], "w", 36],
  ])("%s", async (_, theirs, mine, name, expected) => {
    const files = overtaken(theirs, mine);
    expect(causesOf(files)).toEqual([]);
    expect(await answer(files, name, { x: 6 })).toBe(expected);
  });

  test("a counted place, if the draft says what it follows", async () => {
    const mine = [{ add: "c1", at: `${CASES}/2`, new: { when: "x > 0", formula: 9 } }];
    expect(await answer(overtaken([FIRST], mine, { follows: "A" }), "v", { x: 11 })).toBe(9);
  });

  test("two new columns stand in one order, whichever comes first", () => {
    const column = (name) => [{ add: "t", column: name, new: { IA: 5, "IA Super": 6 } }];
    for (const [first, second] of ["rs", "sr"])
      expect(editionOf(overtaken(column(first), column(second))).tables[0].columns).toEqual([..."pqrs"]);
  });
});

describe("a conflict opens, names its cause, and gives no number", () => {
  const oneFormula = [
    { delete: "c1", at: CASES, old: CLAUSES[0].values.v.cases },
    { add: "c1", at: "values/v/formula", new: "5 * x" },
  ];
  const deleteSpare = { delete: "c3", at: "values/spare", old: { formula: 7 } };
  const readSpare = { amend: "c2", at: "values/w/formula", old: "k * v", new: "spare * k * v" };
  const newW = { add: "c1", at: "values/u", new: { formula: 1 } };
  test.each([
    ["the same formula", [formula(2, "3 * x", "5 * x")], [formula(2, "3 * x", "4 * x")], "w"],
    ["the same cell", [cell(1, 2)], [cell(1, 3)], "w"],
    ["the same gap", [FIRST], [newCase({ before: "x > 10" }, "x > 50", 9)], "w"],
    [
      "a counted place that may be either",
      [FIRST],
      [{ add: "c1", at: `${CASES}/2`, new: { when: "x > 0", formula: 9 } }],
      "w",
    ],
    ["cases that are now one formula", oneFormula, [formula(2, "3 * x", "1.0 * 3 * x")], "w"],
    [
      "a case that has gone",
      [{ delete: "c1", at: `${CASES}/2`, old: CLAUSES[0].values.v.cases[1] }],
      [formula(2, "3 * x", "4 * x")],
      "w",
    ],
    ["a row that has gone", [{ delete: "t", row: "IA Super", old: [3, 4] }], [{ ...cell(3, 5), row: "IA Super" }], "w"],
    [
      "a new row without the new column",
      [{ add: "t", column: "r", new: { IA: 5, "IA Super": 6 } }],
      [{ add: "t", row: "3.1", new: { p: 1, q: 2 } }],
      "w",
    ],
    ["a formula that reads a deleted value", [deleteSpare], [readSpare], "w"],
    ["the deletion of a value that is now read", [readSpare], [deleteSpare], "spare"],
    ["two new values of one name", [newW], [{ ...newW, add: "c2" }], "u"],
    [
      "a check in a deleted clause",
      [{ delete: "c3", old: "1.3" }],
      [{ add: "c3", at: "checks/dry", new: { holds: "true" } }],
      "dry",
    ],
    [
      "the same limit of a check",
      ...["2 * w", "3 * w"].map((each) => [{ amend: "c3", at: "checks/strong/at_least", old: "w", new: each }]),
      "strong",
    ],
  ])("%s", async (_, theirs, mine, name) => {
    const files = overtaken(theirs, mine);
    expect(causesOf(files)).toEqual([["A"]]);
    expect(await answer(files, name, { x: 6, y: 1000 })).toBe("not-held");
  });

  test("but what does not depend on it keeps its number", async () => {
    const files = overtaken([formula(2, "3 * x", "5 * x"), cell(1, 2)], [formula(2, "3 * x", "4 * x"), cell(1, 3)]);
    expect(await answer(files, "w", { x: 11, grade: "IA Super" })).toBe(3 * 22);
    const text = (fresh) => [{ amend: "c1", at: "text", old: CLAUSES[0].text, new: fresh }];
    expect(await answer(overtaken(text("One."), text("Two.")), "w", { x: 6 })).toBe(18);
  });

  test("and formulas that compare its choices still compile", async () => {
    const kind = { cases: [{ when: "x > 1", formula: '"wide"' }, { formula: 'words(grade, "p")' }] };
    const clauses = [{ values: { kind, isWide: { formula: 'kind == "wide" or kind == "tall"' } } }];
    const table =
      "format: 1\nid: words\nclause: T\ntitle: T\nrow_keys: [grade]\ncolumns: [p, q]\nrows: [[IA, tall, low], [any, low, low]]";
    const changes = (word) => [
      { amend: "c1", at: "values/kind/cases/1/formula", old: '"wide"', new: `windy ? "${word}" : "wide"` },
      { amend: "words", row: "any", column: "p", old: "low", new: word },
      { amend: "words", row: "IA", column: "p", old: "tall", new: word === "a" ? '=true ? "tall" : "a"' : word },
    ];
    const files = { ...overtaken(changes("a"), changes("b"), {}, clauses), "tables/toy/words.yaml": table };
    expect([await answer(files, "isWide", { x: 2 }), await answer(files, "isWide", { x: 0 })]).toEqual([
      "not-held",
      "not-held",
    ]);
  });

  test("and a change that needs one in conflict is left out with it", async () => {
    const reader = (fresh) => ({ amend: "c2", at: "values/w/formula", old: "k * v", new: fresh });
    const files = overtaken(
      [reader("2 * k * v")],
      [{ delete: "c2", at: "values/w/where", old: CLAUSES[1].values.w.where }, reader("v")],
    );
    expect(editionOf(files).conflicts.map(({ index }) => index)).toEqual([0, 1]);
    expect(await answer(files, "w", { x: 6 })).toBe("not-held");
  });
});

test("an old value that no edition ever had is an error, and the editor is not told to correct it", () => {
  const problems = problemsOf(() => editionOf(overtaken([cell(1, 2)], [cell(9, 3)])));
  expect(problems).toMatchObject([{ code: "stale-old", message: expect.not.stringMatching(/correct "old"/i) }]);
});

describe("a recorded correction", () => {
  const published = (mine) => record(overtaken(undefined, mine), "First.");
  const recordsIn = (files) =>
    Object.keys(files)
      .filter((file) => file.startsWith("editions/published/toy/"))
      .slice(1)
      .map((file) => parse(files[file]));

  test("has the old and the new content, with a reason for each clause", () => {
    const edited = editing(
      editing(editing(published([]), "3 * x", "3.50 * x"), "k * v", "k *  v + 1"),
      "formula: 7",
      "formula: 8",
    );
    const reasons = readReasons("reasons.txt", "# Notes\ntoy | c1 | A misprint.\n\ntoy | c2 c1 | A term | was lost.", [
      "toy",
    ]);
    const files = record(edited, "The rest.", reasons);
    expect(recordsIn(files).map(({ reason, base }) => [reason, base])).toEqual([
      ["A misprint.", [{ amend: "c1", at: `${CASES}/(x > 5)/formula`, old: "3 * x", new: "3.50 * x" }]],
      ["A term | was lost.", [{ amend: "c2", at: "values/w/formula", old: "k * v", new: "k *  v + 1" }]],
      ["The rest.", [{ amend: "c3", at: "values/spare/formula", old: 7, new: 8 }]],
    ]);
    const again = record(editing(files, "3.50 * x", "3.5 * x"), "Fewer digits.");
    expect(recordsIn(again).at(-1).base).toMatchObject([{ old: "3.50 * x", new: "3.5 * x" }]);
  });

  test("is refused if a reason names an id that the rulebook does not have", () => {
    const reasons = [{ ids: ["c11"], reason: "Misprint." }];
    expect(() => record(editing(published([]), "3 * x", "5 * x"), "The rest.", reasons)).toThrow('Did you mean "c1"');
  });

  test("overtakes a draft as an amendment does", async () => {
    const mine = [formula(2, "3 * x", "4 * x")];
    const conflicting = editing(published(mine), "3 * x", "5 * x");
    expect(causesOf(conflicting)).toEqual([["unrecorded"]]);
    expect(editionOf(record(conflicting, "Misprint.")).conflicts[0].causes).toEqual([
      { kind: "correction", date: "2024-05-06", reason: "Misprint." },
    ]);
    const shifted = editing(
      published(mine),
      "- when: x > 10",
      "- { when: x > 99, formula: 0 }\n          - when: x > 10",
    );
    expect(await answer(record(shifted, "A case was lost."), "v", { x: 6 })).toBe(24);
  });

  test("of a published amendment overtakes a draft too", () => {
    const files = record(overtaken([cell(1, 2)], [cell(2, 3)]), "First.");
    const corrected = record(editing(files, "new: 2", "new: 2.5", "editions/toy/A.yaml"), "Misprint.");
    expect(editionOf(corrected).conflicts).toMatchObject([
      { base: 2, theirs: 2.5, mine: 3, causes: [{ kind: "correction" }] },
    ]);
  });

  test("needs a lock with content, which the first record adds to an older lock", () => {
    const old = Object.fromEntries(
      Object.entries(published([])).filter(([file]) => !file.startsWith("editions/published/toy/")),
    );
    const files = record(editing(record(old, "Unused."), "3 * x", "5 * x"), "Misprint.");
    expect(recordsIn(files)).toMatchObject([{ reason: "Misprint.", base: [{ old: "3 * x" }] }]);
  });

  test.each([
    ["toy | c1", "three parts"],
    ["tov | c1 | Why.", 'Did you mean "toy"'],
  ])("refuses the line of reasons %j", (line, message) =>
    expect(() => readReasons("reasons.txt", `\n${line}`, ["toy"])).toThrow(new RegExp(`^reasons.txt:2 .*${message}`)),
  );
});

test("a manifest with former_cases opens, and a draft on those cases does not bring them back", async () => {
  const files = overtaken(undefined, [{ amend: "c3", at: "values/spare/cases/1/formula", old: 6, new: 60 }]);
  files["editions/toy/rulebook.yaml"] += "former_cases: { c3/spare: [{ when: x > 1, formula: 6 }, { formula: 7 }] }\n";
  expect(await answer(files, "spare", { x: 6 })).toBe("not-held");
  expect(await answer(files, "v", { x: 6 })).toBe(18);
});
