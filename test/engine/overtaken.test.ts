// Amendment A lands under B, which was written for the base edition.
import { describe, expect, test } from "vitest";
import { originFor } from "../../engine/interpreter/index.ts";
import { lint } from "../../tools/authoring/lint/lint.ts";
import { toy, toyFiles } from "./toy.ts";

const clauses = [
  { title: "Rope", values: { strength: { unit: "kN", formula: "factors(grade) * x" } } },
  {
    title: "Winch",
    values: { brake: { where: { k: "0.8" }, cases: [{ when: "windy", formula: "y" }, { formula: "k * y" }] } },
    checks: { holds: { when: "x > 0", actual: "z", at_least: "2" } },
    examples: [{ given: { windy: true, y: 1 }, expect: { brake: 1 } }],
  },
  { title: "Hook", text: "A hook is fitted." },
];
const tables = [{ id: "factors", row_keys: ["grade"], columns: ["k"], rows: [["any", 3]] }];
const amend = (id, at, old, fresh) => ({ amend: id, at, old, new: fresh, reason: "Why." });
const add = (id, at, fresh) => ({ add: id, at, new: fresh, reason: "Why." });

const FORMULA = amend("c2", "values/brake/cases/1/formula", "y", "1.2 * y");
const CONDITION = amend("c2", "values/brake/cases/1/when", "windy", "x > 300");
const READER = add("c3", "values/spare", { unit: "kN", formula: "0.5 * strength" });
const RENUMBERED = [
  { renumber: "c1", old: "1.1", new: "1.2", following: true, reason: "Why." },
  add("bitt", undefined, { clause: "1.1", title: "Bitt" }),
];
const citing = (text) => add("spare", undefined, { clause: "2.1", title: "Spare", text });
const IN_MN = [
  amend("c1", "values/strength/unit", "kN", "MN"),
  amend("c1", "values/strength/formula", "factors(grade) * x", "factors(grade) * x / 1000"),
];

const content = (first, second, more) => ({
  clauses,
  tables,
  amendments: [
    { id: "A", effective: "2021-01-01", changes: [first].flat() },
    { id: "B", changes: [second].flat(), ...more },
  ],
});
const aboutB = async (written) =>
  (await lint(toyFiles(written))).filter(
    ({ file, code }) => file === "editions/toy/B.yaml" && !/^(no-example|unrecorded)/.test(code),
  );

/** What `amend` would have noted in B. */
function stamp(changes) {
  const { data } = toy({ clauses, tables });
  return { written_for: originFor(data.edition(data.rulebook("toy"), []), [changes].flat(), "2020-06-01") };
}

describe.each([
  ["a hand-written draft", () => ({})],
  ["a hand-written amendment with a date", () => ({ effective: "2022-01-01" })],
  ["a draft from amend", stamp],
])("%s", (_, fields) => {
  test.each([
    ["its case has a new condition", CONDITION, FORMULA, "They were: windy. They are now: x > 300."],
    [
      "a case before its own has",
      CONDITION,
      amend("c2", "values/brake/cases/2/formula", "k * y", "y / 2"),
      "x > 300; otherwise",
    ],
    [
      "a case is inserted before its own",
      add("c2", "values/brake/cases/1", { when: "heated", formula: "3 * y" }),
      FORMULA,
      "heated; windy",
    ],
    ["the case whose condition it changes has a new formula", FORMULA, CONDITION, "apply to other ships"],
    [
      "its check has a new condition",
      amend("c2", "checks/holds/when", "x > 0", "x > 9"),
      amend("c2", "checks/holds/at_least", "2", "3"),
      "x > 9",
    ],
    [
      "its check's clause applies to other ships",
      add("c2", "applies", { heated: true }),
      amend("c2", "checks/holds/at_least", "2", "3"),
      "heated",
    ],
    [
      "the clause that it deletes has grown",
      add("c3", "checks/tested", { manual: "Tested." }),
      { delete: "c3", old: "1.3", reason: "Why." },
      "checks",
    ],
    [
      "a value that it reads has a new formula",
      amend("c1", "values/strength/formula", "factors(grade) * x", "x"),
      READER,
      "how strength is defined",
    ],
    [
      "a name under where that it reads has",
      amend("c2", "values/brake/where/k", "0.8", "80"),
      amend("c2", "values/brake/cases/1/formula", "y", "2 * k * y"),
      "how k is defined",
    ],
    [
      "a table that it reads has a unit",
      add("factors", "unit", "m"),
      add("c3", "values/w", { formula: "2 * factors(grade)" }),
      "factors",
    ],
    [
      "the number that it cites is another clause's",
      RENUMBERED,
      citing("A spare complying with 1.1 is carried."),
      '1.1 is now "Bitt"',
    ],
    ["the same, in other words", RENUMBERED, citing("The spare meets the figures that 1.1 sets out."), "@(c1)"],
    [
      "the table that it cites is renumbered",
      { renumber: "factors", old: "Tab 1", new: "Tab 2", reason: "Why." },
      citing("See Tab 1."),
      "Tab 2",
    ],
    [
      "the clause that it cites is deleted",
      { delete: "c3", old: "1.3", reason: "Why." },
      citing("See 1.3."),
      "deleted",
    ],
  ])("gets one warning that names A when %s", async (_, first, second, words) => {
    const findings = await aboutB(content(first, second, fields(second)));
    expect(findings).toMatchObject([{ severity: "warning", message: expect.stringContaining(words) }]);
    expect(findings[0].message).toContain("amendment A");
  });

  test.each([
    ["another case's formula", amend("c2", "values/brake/cases/2/formula", "k * y", "k * y + 1"), FORMULA],
    ["a title", add("c2", "values/brake/title", "Brake load"), FORMULA],
    [
      "a cell that it reads",
      { amend: "factors", row: "any", column: "k", old: 3, new: 3.2, reason: "Why." },
      add("c3", "values/w", { formula: "2 * factors(grade)" }),
    ],
    ["the name of a value that it reads", { rename: "c1", old: "strength", new: "mbl", reason: "Why." }, READER],
    ["the number of the clause that it deletes", RENUMBERED, { delete: "c3", old: "1.3", reason: "Why." }],
    ["a number that it cites by id", RENUMBERED, citing("See @(c1).")],
    ["a number that is a factor in its text", RENUMBERED, citing("The spare is 1.1 times as long, and 1.2 m thick.")],
  ])("gets none when A changes only %s", async (_, first, second) => {
    expect(await aboutB(content(first, second, fields(second)))).toEqual([]);
  });
});

test("an amendment that follows A has seen it", async () => {
  expect(await aboutB(content(CONDITION, FORMULA, { follows: "A" }))).toEqual([]);
});

test("an example that is retired by its position may be another by now", async () => {
  const first = add("c2", "examples/1", { given: { windy: false, y: 1 }, expect: { brake: 0.8 } });
  expect(await aboutB(content(first, FORMULA, { retires: ["c2/1"] }))).toMatchObject([{ code: "overtaken" }]);
});

test("a number that A has taken is reported with A", async () => {
  const numbered = (id) => add(id, undefined, { clause: "1.4", title: id });
  expect(await aboutB(content(numbered("bitt"), numbered("spare")))).toMatchObject([
    { code: "duplicate-number", message: expect.stringContaining("amendment A") },
  ]);
});

describe("when A restates a value in MN, a draft from amend", () => {
  // The strength is 3 × 100 = 300 kN.
  const spare = async (written) =>
    (await toy(written).query("spare", { grade: "IA", x: 100 }, { rules: "toy+B" })).values[0]?.value;

  test("reads it in kN, as its author did, and lint asks for a look", async () => {
    const written = content(IN_MN, READER, stamp(READER));
    expect(await spare(written)).toBeCloseTo(150, 9);
    expect(await aboutB(written)).toMatchObject([
      { code: "overtaken", message: expect.stringContaining("from kN to MN") },
    ]);
  });

  test("may amend a reader that A has only converted", async () => {
    const base = clauses.with(2, { ...clauses[2], values: { spare: READER.new } });
    const change = amend("c3", "values/spare/formula", "0.5 * strength", "0.6 * strength");
    const { data } = toy({ clauses: base, tables });
    const written_for = originFor(data.edition(data.rulebook("toy"), []), [change], "2020-06-01");
    expect(await spare({ ...content(IN_MN, change, { written_for }), clauses: base })).toBeCloseTo(180, 9);
    expect(await spare({ ...content(IN_MN, change), clauses: base })).toBeUndefined();
  });
});

test("a cell is for other ships once a row is put before its fallback row", async () => {
  const row = { add: "factors", row: "IA", before: "any", new: [4], reason: "Why." };
  const cell = { amend: "factors", row: "any", column: "k", old: 3, new: 3.2, reason: "Why." };
  expect(await aboutB(content(row, cell))).toMatchObject([
    { code: "overtaken", message: expect.stringContaining("IA; any") },
  ]);
});

test("the conditions of an amendment may read a value that has a new meaning", async () => {
  expect(await aboutB(content(IN_MN, FORMULA, { when: "strength > 300" }))).toMatchObject([
    { code: "overtaken", message: expect.stringContaining("from kN to MN") },
  ]);
});
