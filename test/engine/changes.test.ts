// Changes that reach further than one part: renames, columns, runs of numbers, choices.
import { describe, expect, test } from "vitest";
import { calculator } from "../../engine/answers/calculator/calculator.ts";
import { readShip } from "../../engine/interpreter/2-validate/ship/read.ts";
import { testExamples } from "../../tools/authoring/lint/test.ts";
import { diff } from "../../tools/comparison/diff.ts";
import { problemsOf, toy } from "./toy.ts";

const amendment = (id, changes, more) => ({
  id,
  changes: changes.map((each) => ({ reason: "Why.", ...each })),
  ...more,
});
const drafted = (content, ...changes) => toy({ ...content, amendments: [amendment("X", changes)] });
const itemIn = (book, id) => book.load().edition.entries.get(id).item;
const codesOf = (book) => [...new Set(problemsOf(book.load).map(({ code }) => code))];

describe("a rename", () => {
  const clauses = [
    { values: { v: { title: "Speed", formula: "2 * x" } }, examples: [{ given: { x: 1 }, expect: { v: 2 } }] },
    {
      applies: { v: { above: 0 } },
      values: { w: { formula: "v + 1" }, own: { where: { v: 5 }, formula: "v + shed.v" }, word: { formula: '"v"' } },
      checks: { c: { actual: "y", at_least: "v" } },
    },
  ];
  const rename = { rename: "c1", old: "v", new: "speed" };
  const report = (book) => {
    const ships = [{ label: "s", read: () => readShip(book.data.vocabulary, { x: 1, y: 2.5 }) }];
    return diff(book.data, "toy@2020-01-01", "toy@2020-01-01+X", { ships });
  };

  test("is followed by the value's users, and not by a text or a local name", () => {
    expect(itemIn(drafted({ clauses }, rename), "c2")).toMatchObject({
      applies: { speed: { above: 0 } },
      values: { w: { formula: "speed + 1" }, own: { formula: "v + shed.speed" }, word: { formula: '"v"' } },
      checks: { c: { at_least: "speed" } },
    });
  });

  test("is followed by the examples of clauses and of earlier amendments", async () => {
    const earlier = amendment("A", [], { effective: "2019-01-01", examples: [{ given: { x: 2 }, expect: { v: 4 } }] });
    const [tested] = await testExamples(toy({ clauses, amendments: [earlier, amendment("X", [rename])] }).data);
    expect(tested.failures).toEqual([]);
    expect(tested.examples).toBeGreaterThan(1);
  });

  test.each([
    [{ new: "w" }, "duplicate-name"],
    [{ new: "height" }, "duplicate-name"],
    [{ old: "w" }, "stale-old"],
    [{ new: "two words" }, "bad-change"],
  ])("with %j is refused", (more, code) =>
    expect(codesOf(drafted({ clauses }, { ...rename, ...more }))).toEqual([code]),
  );

  test("is one entry of a change report, and moves nothing", async () => {
    const { changes, impact } = await report(drafted({ clauses }, rename));
    expect(changes).toMatchObject([
      { id: "c1", renamed: [{ old: "v", new: "speed" }], parts: [], can_move_number: false },
    ]);
    expect(impact).toEqual([]);
  });

  test("written as a deletion and an addition is seen too, and its followers are not blamed", async () => {
    const book = drafted(
      { clauses: [{ values: clauses[0].values }, { checks: clauses[1].checks }] },
      { delete: "c1", at: "values/v", old: clauses[0].values.v },
      { add: "c1", at: "values/speed", new: { title: "Speed", formula: "3 * x" } },
      { amend: "c2", at: "checks/c/at_least", old: "v", new: "speed" },
    );
    const { changes, impact } = await report(book);
    expect(changes.map(({ id }) => id)).toEqual(["c1"]);
    expect(impact).toMatchObject([
      { name: "speed", old_name: "v", before: 2, after: 3, cause_ids: ["c1"] },
      { name: "c", after: "fail", cause_ids: ["c1"] },
    ]);
  });
});

describe("a table", () => {
  const rows = [
    ["IA", 1, 2],
    ["IA Super", 1, 4],
  ];
  const tables = [{ id: "t", row_keys: ["grade"], columns: ["p", "q"], rows }];
  const moved = amendment(
    "M",
    [
      { delete: "t", row: "IA", old: [1, 2] },
      { add: "t", row: "IA", new: [1, 3] },
    ],
    { effective: "2019-01-01" },
  );
  const onMoved = (changes, more) => toy({ tables, amendments: [moved, amendment("X", changes, more)] });
  const counted = [
    { add: "t", at: "columns/3", new: "r" },
    { add: "t", at: "rows/1/4", new: 10 },
    { add: "t", at: "rows/2/4", new: 20 },
  ];

  test("gets a column by the headings of its rows, wherever those have gone", () => {
    expect(
      itemIn(onMoved([{ add: "t", column: "r", before: "p", new: { IA: 10, "IA Super": 20 } }]), "t"),
    ).toMatchObject({
      columns: ["r", "p", "q"],
      rows: [
        ["IA Super", 20, 1, 4],
        ["IA", 10, 1, 3],
      ],
    });
  });

  test.each([
    [{ add: "t", column: "r", new: { IA: 10 } }, "bad-change"],
    [{ add: "t", column: "r", new: [10, 20] }, "bad-change"],
    [{ add: "t", column: "q", new: { IA: 10, "IA Super": 20 } }, "stale-old"],
    [{ delete: "t", column: "q", old: { IA: 7, "IA Super": 4 } }, "stale-old"],
  ])("refuses %j", (change, code) => expect(codesOf(onMoved([change]))).toEqual([code]));

  const conflictsOf = (book) => book.load().edition.conflicts.map(({ causes }) => causes);

  test.each([
    { delete: "t", column: "q", old: { IA: 2, "IA Super": 4 } },
    { amend: "t", at: "rows/1/2", old: 1, new: 9 },
  ])("has a conflict with %j", (change) =>
    expect(conflictsOf(onMoved([change]))).toEqual([[{ kind: "amendment", id: "M" }]]),
  );

  test("does not apply positions that another amendment has moved, unless that one is followed", () => {
    expect(itemIn(drafted({ tables }, ...counted), "t").rows[0]).toEqual(["IA", 1, 2, 10]);
    expect(conflictsOf(onMoved(counted))).toEqual([[{ kind: "amendment", id: "M" }]]);
    expect(itemIn(onMoved(counted), "t").columns).toEqual(["p", "q"]);
    expect(itemIn(onMoved(counted, { follows: "M" }), "t").rows[0]).toEqual(["IA Super", 1, 4, 10]);
  });
});

test("a renumbering carries along those that follow at its level", () => {
  const numbers = ["4.3.9", "4.4.1", "4.4.2", "4.4.2.1", "4.4.10", "4.5.3", "14.4.3"];
  const book = drafted(
    { clauses: numbers.map((clause) => ({ clause })) },
    { renumber: "c3", old: "4.4.2", new: "4.4.3", following: true },
  );
  expect(book.load().edition.clauses.map(({ clause }) => clause)).toEqual([
    "4.3.9",
    "4.4.1",
    "4.4.3",
    "4.4.3.1",
    "4.4.11",
    "4.5.3",
    "14.4.3",
  ]);
});

test("a choice that an amendment adds is answered only in editions that have it", async () => {
  const change = { amend: "c1", at: "values/v/formula", old: 'grade == "IA" ? 1 : 2', new: 'grade == "IB" ? 3 : 1' };
  const book = toy({
    clauses: [{ values: { v: { formula: change.old } } }],
    amendments: [amendment("X", [change], { choices: { shed: { grade: ["IB"] } } })],
  });
  expect((await book.query("v", { grade: "IB" }, { rules: "toy+X" })).values[0].value).toBe(3);
  expect((await book.query("v", { grade: "IB" })).unresolved[0].status).toBe("refer-to-society");
  expect(() => calculator(book.data, { rules: "toy", inputs: ["grade"], values: ["v"] })({ grade: "IB" })).toThrow(
    'no grade "IB"',
  );
});

test("the input checks still find a value that is renamed", async () => {
  const guard = { title: "Small", holds: "rulebook.v < 5", fields: ["x"] };
  const clause = { id: "guard", clause: "Input check", title: "Guard", checks: { guard } };
  const files = { "rules/input-checks/guard.yaml": JSON.stringify({ format: 1, clauses: [clause] }) };
  const book = drafted({ clauses: [{ values: { v: { formula: "x" } } }], files }, { rename: "c1", old: "v", new: "w" });
  const flagged = async (x) =>
    (await book.check({ x }, { rules: "toy@2020-01-01+X" })).checks.some(
      ({ name, status }) => name === "guard" && status !== "pass",
    );
  expect([await flagged(1), await flagged(9)]).toEqual([false, true]);
  await expect(book.query("v", {}, { rules: "toy+X" })).rejects.toThrow('renamed it "w"');
});
