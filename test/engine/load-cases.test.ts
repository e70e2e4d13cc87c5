// Named load cases, on the posts of a shed. Every expected figure is worked out in the comment beside it.
import { describe, expect, test } from "vitest";
import { calculator } from "../../engine/answers/calculator/index.ts";
import { readShip } from "../../engine/interpreter/index.ts";
import { lint } from "../../tools/authoring/lint/index.ts";
import { diff } from "../../tools/comparison/index.ts";
import { problemsOf, toy, toyFiles } from "./toy.ts";

const VALUES = {
  force: { unit: "kN", formula: "load" },
  arm: { unit: "m", formula: "height" },
  moment: { unit: "kN·m", formula: "force * arm" },
  design_moment: { unit: "kN·m", formula: "worst(moment)" },
  design_force: { unit: "kN", formula: "at_worst(moment, force)" },
  doubled: { unit: "kN·m", formula: "2 * design_moment" },
};
const CASES = {
  storm: {
    title: "Storm",
    note: "A storm is allowed for.",
    load_case: { when: "windy", overrides: { force: "3 * load", arm: "height / 2" } },
  },
  snow: { title: "Snow", load_case: { when: "not heated", overrides: { load: "load + 4" } } },
};
const CHECKS = { strong: { unit: "kN·m", actual: "50", at_least: "design_moment" } };

const content = (cases = {}, more = {}) => ({
  clauses: [
    { for: "post", values: VALUES, checks: CHECKS },
    { for: "post", values: { ...CASES, ...cases } },
  ],
  ...more,
});
const shed = toy(content());
const post = { height: 4, load: 10, windy: true };
const STORM = { name: "storm", title: "Storm" };

describe("worst", () => {
  test.each([
    // Ordinary: 10 × 4 = 40. Storm: 30 × 2 = 60. Snow: 14 × 4 = 56.
    [{}, 60, 30, "storm"],
    [{ windy: false }, 56, 14, "snow"],
    // Ordinary: −40. Storm: −30 × 2 = −60.
    [{ load: -10, heated: true }, -40, -10, "ordinary"],
    // Storm: 24 × 2 = 48, and snow: 12 × 4 = 48. The first that is declared governs.
    [{ load: 8 }, 48, 24, "storm"],
    [{ windy: false, heated: true }, 40, 10, undefined],
  ])("with %o gives %d", async (change, moment, force, name) => {
    const given = { ...post, ...change };
    const [row] = (await shed.query("design_moment", given)).values;
    expect([row.value, row.load_case?.name]).toEqual([moment, name]);
    expect((await shed.query("design_force", given)).values[0].value).toBe(force);
    const values = ["design_moment", "design_force"];
    const calculate = calculator(shed.data, { rules: "toy@2020-01-01", inputs: Object.keys(given), values });
    expect(calculate(given)).toEqual({ design_moment: moment, design_force: force });
  });

  test("the governing case is named by what follows from it, and by the check", async () => {
    const { values, checks, notes } = await shed.check({ windy: true, posts: [{ id: "P", height: 4, load: 10 }] });
    expect(values.find(({ name }) => name === "doubled")).toMatchObject({ value: 120, load_case: STORM });
    expect(values.find(({ name }) => name === "moment")).not.toHaveProperty("load_case");
    expect(values.map(({ name }) => name)).not.toContain("storm");
    expect(checks).toMatchObject([{ status: "fail", required: 60, load_case: STORM }]);
    expect(notes).toContain("1.2: A storm is allowed for.");
  });

  test("a value that mixes two governing cases names neither", async () => {
    // The greatest arm is the ordinary 4 m, and the greatest force the storm's 30 kN.
    const [row] = (await toy(content({ v: { formula: "worst(arm) * worst(force)" } })).query("v", post)).values;
    expect(row.value).toBe(120);
    expect(row).not.toHaveProperty("load_case");
  });

  test("a case that may apply stops the result, and its note waits", async () => {
    const { unresolved, notes } = await shed.query("design_moment", { height: 4, load: 10 });
    expect(unresolved).toMatchObject([{ status: "missing-input", missing: ["windy"] }]);
    expect(notes).toEqual([]);
  });

  test("a case without a value stops the result, unless the value does not apply there", async () => {
    const ask = (body) =>
      toy(
        content({
          v: { cases: [{ when: "storm", ...body }, { formula: "moment" }] },
          w: { formula: "worst(v)" },
        }),
      ).query("w", post);
    expect((await ask({ refer: "Ask." })).unresolved[0].status).toBe("refer-to-society");
    expect((await ask({ not_applicable: "None." })).values[0].value).toBe(56);
  });

  test("a load case whose text is not included stops the result", async () => {
    const { unresolved } = await toy(content({ snow: { ...CASES.snow, not_held: "a table" } })).query("doubled", post);
    expect(unresolved[0].status).toBe("not-held");
  });

  test("with() reads a value in one case", async () => {
    const { values } = await toy(content({ v: { formula: "with(moment, snow, true)" } })).query("v", post);
    expect(values[0].value).toBe(56);
  });

  test("the explanation shows each case", async () => {
    const [step] = (await shed.query("design_moment", post, { explain: true })).explanations;
    expect(step).toMatchObject({ formula: "worst(moment)", substituted: "max(40, 60, 56)", load_case: STORM });
    expect(step.uses.filter(({ name }) => name === "moment").map(({ variant }) => variant)).toEqual([
      undefined,
      "load case storm, force = 30, arm = 2",
      "load case snow, load = 14",
    ]);
  });
});

test.each([
  [{ overrides: { forse: "1" } }, /unknown name "forse". Did you mean "force"/],
  [{ overrides: { force: "true" } }, /where a number is needed/],
  [{ overrides: { x: "1" } }, /x belongs to the shed/],
  [{ when: "height", overrides: { force: "1" } }, /where true or false is needed/],
  [{ when: "design_moment > 1", overrides: { force: "1" } }, /need each other/],
])("the load case %j is refused", (load_case, message) => {
  expect(problemsOf(toy(content({ snow: { load_case } })).load)[0].message).toMatch(message);
});

test.each(["worst(2 * moment)", "worst(moment, force)", "at_worst(moment, x)"])("%s is refused", (formula) => {
  expect(problemsOf(toy(content({ v: { formula } })).load)[0].code).toBe("wrong-arguments");
});

test("lint finds an override in the wrong unit", async () => {
  const findings = await lint(toyFiles(content({ snow: { load_case: { overrides: { force: "height" } } } })));
  expect(findings.filter(({ code }) => code.includes("unit")).map(({ message }) => message)).toEqual([
    expect.stringMatching(/height.* m\b.*force.*kN/),
  ]);
});

test("lint finds a load case that is declared for the wrong kind of subject", async () => {
  const findings = await lint(toyFiles(content({ gale: { for: "shed", load_case: { overrides: { windy: true } } } })));
  expect(findings.filter(({ code }) => code === "unused-load-case")).toMatchObject([
    { severity: "error", message: expect.stringContaining("load case gale") },
  ]);
});

describe("an amendment", () => {
  const amended = (...changes) =>
    toy(content({}, { amendments: [{ id: "A", changes: changes.map((each) => ({ ...each, reason: "Why." })) }] }));

  test.each([
    // Snow: 20 × 4 = 80.
    [{ amend: "c2", at: "values/snow/load_case/overrides/load", old: "load + 4", new: "load + 10" }, 80],
    // Without the storm, snow governs.
    [{ amend: "c2", at: "values/storm/load_case/when", old: "windy", new: "windy and heated" }, 56],
    // 10 × 9 = 90.
    [{ add: "c2", at: "values/tall", new: { load_case: { overrides: { arm: 9 } } } }, 90],
  ])("of a load case is the cause of what it moves: %j", async (change, after) => {
    const { data } = amended(change);
    const ships = [
      readShip(data.vocabulary, { signed: "2020-01-01", windy: true, posts: [{ id: "P", height: 4, load: 10 }] }),
    ];
    const { impact, changes } = await diff(data, "toy@2020-01-01", "toy@2020-01-01+A", { ships });
    expect(changes).toMatchObject([{ id: "c2", can_move_number: true }]);
    expect(impact.find(({ name }) => name === "design_moment")).toMatchObject({ before: 60, after, cause_ids: ["c2"] });
  });

  test("that renames a value renames it in the load cases too", async () => {
    const { query } = amended({ rename: "c1", old: "force", new: "thrust" });
    expect((await query("design_moment", post, { rules: "toy@2020-01-01+A" })).values[0].value).toBe(60);
  });
});
