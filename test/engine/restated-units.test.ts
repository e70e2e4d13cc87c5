// An amendment restates `force` in MN. For a load of 200 kN, the force is 2 × 200 = 400 kN, or 0.4 MN.
import { describe, expect, test } from "vitest";
import { calculator } from "../../engine/answers/calculator/calculator.ts";
import { keptBeneath } from "../../engine/interpreter/index.ts";
import { lint } from "../../tools/authoring/lint/lint.ts";
import { testExamples } from "../../tools/authoring/lint/test.ts";
import { inputCheckFiles, toy, toyFiles } from "./toy.ts";

const amend = (id, at, old, fresh, more) => ({ amend: id, at, old, new: fresh, reason: "Why.", ...more });
const FORCE = { for: "post", values: { force: { unit: "kN", formula: "2 * load" } } };
const IN_MN = [
  amend("c1", "values/force/unit", "kN", "MN"),
  amend("c1", "values/force/formula", "2 * load", "0.002 * load"),
];
const POST = { load: 200, height: 2 };

const content = (reader, changes = IN_MN, more = {}) => ({
  clauses: [FORCE, { for: "post", ...reader }],
  amendments: [{ id: "A", changes }],
  ...more,
});
async function outcomeOf(written, name = "v", rules = "toy+A", given = POST) {
  const { values, checks, unresolved } = await toy(written).query(name, given, { rules });
  return values[0]?.value ?? checks[0]?.status ?? unresolved[0].status;
}
const aboutUnits = async (written, options) =>
  (await lint(toyFiles(written), options)).filter(
    ({ code, severity }) => code.startsWith("unit") || severity === "error",
  );

describe("a reader that the amendment leaves alone", () => {
  test.each([
    ["a bare coefficient", { unit: "mm", formula: "0.05 * force" }, 20],
    ["a fractional power", { unit: "mm", formula: "force^0.5" }, 20],
    ["a bare number", { unit: "kN", formula: "max(force, 100) + 5" }, 405],
    ["a condition", { cases: [{ when: "force > 300", formula: 1 }, { formula: 2 }] }, 1],
    ["an entry under where", { unit: "mm", where: { half: "force / 2" }, formula: "0.1 * half" }, 20],
    ["a replaced input", { unit: "kN", formula: "with(force, load, 50)" }, 100],
    ["a replacement of it", { unit: "kN", where: { w: "3 * force" }, formula: "with(w, force, 50) + 1" }, 151],
    ["a name under where that hides it", { unit: "kN", where: { force: "load" }, formula: "3 * force" }, 600],
  ])("gets the same quantity through %s, in the calculator too", async (_, v, expected) => {
    const written = content({ values: { v } });
    expect(await outcomeOf(written)).toBeCloseTo(expected, 9);
    const calculate = calculator(toy(written).data, { rules: "toy+A", inputs: ["load"], values: ["v", "force"] });
    expect(calculate(POST)).toEqual({ v: expect.closeTo(expected, 9), force: expect.closeTo(0.4, 9) });
  });

  test("gets it over a list", async () => {
    const written = content({
      for: "shed",
      values: { v: { unit: "kN", formula: "1.5 * sum_of(posts, force, force > 300)" } },
    });
    expect(
      await outcomeOf(written, "v", "toy+A", {
        posts: [
          { id: "a", load: 200 },
          { id: "b", load: 100 },
        ],
      }),
    ).toBeCloseTo(600, 9);
  });

  test("still fails its check", async () => {
    const checks = { c: { unit: "kN", actual: "load", at_least: "0.9 * force" } };
    expect(await outcomeOf(content({ checks }), "c")).toBe("fail");
  });

  test("is not converted if it means another kind's value of that name", async () => {
    const values = { force: { unit: "kN", formula: "2 * load" }, v: { unit: "mm", formula: "0.05 * force" } };
    expect(await outcomeOf(content({ for: "shelf", values }))).toBeCloseTo(20, 9);
  });

  test("may move to the new unit with it", async () => {
    const changes = [...IN_MN, amend("c2", "values/v/unit", "kN", "MN")];
    const reader = (formula) =>
      content({ values: { v: { unit: "kN", formula }, w: { formula: "0.01 * v" } } }, changes);
    expect(await outcomeOf(reader("3 * force"))).toBeCloseTo(1.2, 9);
    expect(await outcomeOf(reader("3 * force + 100"))).toBeCloseTo(1.3, 9);
    expect(await outcomeOf(reader("3 * force"), "w")).toBeCloseTo(12, 9);
  });

  test("follows a rename, and a value that is replaced as a whole", async () => {
    const reader = { values: { v: { unit: "mm", formula: "0.05 * force" } } };
    const whole = amend("c1", "values/force", FORCE.values.force, { unit: "MN", formula: "load / 500" });
    const rename = { rename: "c1", old: "force", new: "push", reason: "Why." };
    expect(await outcomeOf(content(reader, [whole]))).toBeCloseTo(20, 9);
    expect(await outcomeOf(content(reader, [...IN_MN, rename]))).toBeCloseTo(20, 9);
  });

  test("is named by lint, until the amendment converts it itself", async () => {
    const reader = { values: { v: { unit: "mm", formula: "0.05 * force" } } };
    expect(await aboutUnits(content(reader))).toMatchObject([
      { code: "unit-moved", file: "editions/toy/A.yaml", message: expect.stringContaining("0.05 * (1000 * force)") },
    ]);
    const own = content(reader, [...IN_MN, amend("c2", "values/v/formula", "0.05 * force", "50 * force")]);
    expect([await aboutUnits(own), await outcomeOf(own)]).toEqual([[], 20]);
  });

  test("may be an input check", async () => {
    const least = { for: "post", unit: "kN", fields: ["shear"], actual: "shear", at_least: "rulebook.force / 2" };
    const files = inputCheckFiles({ checks: { least } }, { post: { shear: { title: "Shear", unit: "kN" } } });
    const book = toy(content({}, IN_MN, { files }));
    const failing = async (shear) =>
      (await book.check({ posts: [{ id: "a", ...POST, shear }] }, { rules: "toy@2020-01-01+A" })).checks.filter(
        ({ name, status }) => name === "least" && status !== "pass",
      ).length;
    expect([await failing(199), await failing(201)]).toEqual([1, 0]);
  });

  test("may be a limit under applies, or a worked example", () => {
    const clauses = [
      {
        values: { force: { unit: "kN", formula: "2 * x" } },
        examples: [{ given: { x: 200 }, expect: { force: 400 } }],
      },
      {
        applies: { force: { above: 300 } },
        checks: { c: { holds: "false" } },
        examples: [
          { given: { x: 200 }, checks: { c: "fail" } },
          { given: { x: 100 }, checks: { c: "not-applicable" } },
        ],
      },
    ];
    const changes = [IN_MN[0], amend("c1", "values/force/formula", "2 * x", "0.002 * x")];
    const { data } = toy({ clauses, amendments: [{ id: "A", changes }] });
    expect(testExamples(data, { rulebook: "toy", draft: "A" })).toMatchObject([{ examples: 3, failed: 0 }]);
  });
});

test("a case that the amendment leaves alone is converted to the value's new unit", async () => {
  const cases = [{ when: "height > 5", formula: "3 * load" }, { formula: "2 * load" }];
  const changes = [IN_MN[0], amend("c1", "values/force/cases/1/formula", "3 * load", "0.003 * load")];
  const written = {
    clauses: [{ for: "post", values: { force: { unit: "kN", cases } } }],
    amendments: [{ id: "A", changes }],
  };
  expect(await outcomeOf(written, "force")).toBeCloseTo(0.4, 9);
});

test("a pure number may be restated in per cent", async () => {
  const values = { share: { formula: "0.25" }, v: { unit: "kN", formula: "2 * share * load" } };
  const changes = [amend("c2", "values/share", values.share, { unit: "%", formula: "25" })];
  expect(await outcomeOf(content({ values }, changes))).toBeCloseTo(100, 9);
});

test("an entry under where may be restated", async () => {
  const v = { unit: "mm", where: { f: { unit: "kN", formula: "2 * load" } }, formula: "0.05 * f" };
  const changes = [amend("c2", "values/v/where/f", v.where.f, { unit: "MN", formula: "0.002 * load" })];
  expect(await outcomeOf(content({ values: { v } }, changes))).toBeCloseTo(20, 9);
});

test("a unit that changes with no number only corrects a label, and lint says so", async () => {
  const written = content({ values: { v: { unit: "mm", formula: "0.05 * force" } } }, [IN_MN[0]]);
  expect(await outcomeOf(written)).toBe(20);
  expect(await aboutUnits(written)).toMatchObject([{ code: "unit-moved", message: expect.stringContaining("label") }]);
});

describe("a table", () => {
  const rows = [
    ["t <= 1", 300, 7],
    ["t > 1", 500, 9],
  ];
  const table = {
    id: "loads",
    unit: "kN",
    units: { t: "m", depth: "mm" },
    row_keys: ["t"],
    columns: ["push", "depth"],
    rows,
  };
  const cell = (row, old, fresh) => ({ amend: "loads", row, column: "push", old, new: fresh, reason: "Why." });
  const reading = (formula, changes) => content({ values: { v: { formula } } }, changes, { tables: [table] });
  const inMN = [amend("loads", "unit", "kN", "MN"), cell("t <= 1", 300, 0.3), cell("t > 1", 500, 0.5)];

  test("passes its cells in the old unit, and leaves a column with its own unit alone", async () => {
    expect(await outcomeOf(reading('0.1 * loads(height, "push") + 2 * loads(height, "depth")', inMN))).toBeCloseTo(
      68,
      9,
    );
  });

  test("has the cells converted that the amendment missed", async () => {
    expect(await outcomeOf(reading('0.1 * loads(height, "push")', inMN.slice(0, 2)))).toBeCloseTo(50, 9);
  });

  test("is not taken for a slip in its cells", async () => {
    const findings = await lint(toyFiles(reading('0.1 * loads(height, "push")', inMN)));
    expect(findings.map(({ code }) => code)).not.toContain("odd-cell");
  });

  test("gets its key in the new unit", async () => {
    const rename = (row, fresh) => ({ rename: "loads", row, new: fresh, reason: "Why." });
    const changes = [amend("loads", "units/t", "m", "mm"), rename("t <= 1", "t <= 1000"), rename("t > 1", "t > 1000")];
    expect(await outcomeOf(reading('0.1 * loads(0.75 * height, "push")', changes))).toBeCloseTo(50, 9);
  });
});

describe("a reader is undecided", () => {
  const reader = { values: { v: { unit: "mm", where: { k: "0.05" }, formula: "k * force" } } };

  test.each([
    ["when the new unit measures something else", [amend("c1", "values/force/unit", "kN", "kN/m"), IN_MN[1]]],
    ["when its coefficient changes too", [...IN_MN, amend("c2", "values/v/where/k", "0.05", "50")]],
    ["when the new unit is marked as confirmed", [{ ...IN_MN[0], confirmed: true }, IN_MN[1]]],
  ])("%s", async (_, changes) => {
    expect(await outcomeOf(content(reader, changes))).toBe("not-held");
    expect(await aboutUnits(content(reader, changes))).toMatchObject([{ code: "unit-in-doubt", severity: "error" }]);
  });

  test("until the editor confirms it", async () => {
    const written = content(reader, [...IN_MN, amend("c2", "values/v/where/k", "0.05", "50", { confirmed: true })]);
    expect([await outcomeOf(written), await aboutUnits(written)]).toEqual([20, []]);
  });
});

describe("a reader in another amendment", () => {
  const added = (formula) => [{ add: "c2", at: "values/v", new: { unit: "mm", formula }, reason: "Why." }];
  const both = (first, second) => ({ ...content({}), amendments: [{ effective: "2021-01-01", ...first }, second] });
  const A = { id: "A", changes: IN_MN };

  test("is converted when it comes first", async () => {
    expect(await outcomeOf(both({ id: "B", changes: added("0.05 * force") }, A))).toBeCloseTo(20, 9);
  });

  test("is left as it is when it follows the restatement", async () => {
    const written = both(A, { id: "B", follows: "A", changes: added("50 * force") });
    expect([await outcomeOf(written, "v", "toy+B"), await aboutUnits(written)]).toEqual([20, []]);
  });

  test("is undecided when nothing says which unit it was written for", async () => {
    const written = both(A, { id: "B", changes: added("0.05 * force") });
    expect(await outcomeOf(written, "v", "toy+B")).toBe("not-held");
    expect(await aboutUnits(written)).toMatchObject([
      { code: "conflict", file: "editions/toy/B.yaml", message: expect.stringContaining('follows: "A"') },
    ]);
  });
});

test("an editor's copy of the vocabulary cannot give an input another unit", async () => {
  const file = "rules/vocabulary/shed.yaml";
  const packaged = toyFiles({})[file];
  const written = content({}, [], {
    files: { [keptBeneath(file)]: packaged, [file]: packaged.replace("unit: kN", "unit: MN") },
  });
  expect(() => toy(written)).toThrow("read load in kN, so it cannot be declared in MN");
  expect(await aboutUnits(written)).toContainEqual(expect.objectContaining({ code: "unit-mismatch", file }));
});
