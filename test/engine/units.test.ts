import { unit as mathUnit } from "mathjs";
import { describe, expect, test } from "vitest";
import { calculator } from "../../engine/answers/calculator/calculator.ts";
import { inUnit, parseUnit } from "../../engine/common/unit.ts";
import { lint } from "../../tools/authoring/lint/lint.ts";
import { toy, toyFiles } from "./toy.ts";

const files = {
  "rules/vocabulary/more.yaml": `
format: 1
inputs:
  post:
    gauge: { title: Gauge, unit: mm }
    tilt: { title: Tilt, unit: deg }
`,
};
const BANDS = { id: "bands", unit: "kN", row_keys: ["t"], columns: ["f"], rows: [["t > 0", 1]] };
const forPosts = (clause, more = {}) => ({ clauses: [{ for: "post", ...clause }], files, ...more });
const value = (v, tables = [{ ...BANDS, units: { t: "mm" } }]) => forPosts({ values: { v } }, { tables });
const check = (c) => forPosts({ checks: { c } });
const findings = async (content) =>
  (await lint(toyFiles(content))).filter(({ code, severity }) => severity === "error" || code === "unit-moved");
const codes = async (content) => (await findings(content)).map(({ code }) => code);

test.each([
  ["N/mm²", "bar", "N/mm^2", "bar"],
  ["kNm", "J", "kN m", "J"],
  ["t·m", "kg·mm", "tonne m", "kg mm"],
  ["cm⁴", "mm^4", "cm^4", "mm^4"],
  ["kg/(m·s)", "Pa s", "kg / (m s)", "Pa s"],
  ["psi", "MPa", "psi", "MPa"],
  ["hp", "kW", "hp", "kW"],
  ["rad/s", "deg/min", "rad/s", "deg/minute"],
  ["mm/year", "m/h", "mm/year", "m/h"],
  ["kWh", "MJ", "kWh", "MJ"],
])("%s in %s is as mathjs has it", (from, to, ...names) => {
  expect(inUnit(1, from, to) / mathUnit(1, names[0]).toNumber(names[1])).toBeCloseTo(1, 7);
});

test("a knot is no kilonewton, and a ton is ambiguous", () => {
  expect(inUnit(3600, "kn", "m/s")).toBeCloseTo(1852, 6);
  expect(["ton", "KN", "m/", "constructor"].map(parseUnit)).toEqual([undefined, undefined, undefined, undefined]);
});

describe("lint", () => {
  test.each([
    ["a sum", value({ unit: "kN", formula: "load + height" })],
    ["a sum under a coefficient", value({ unit: "m", formula: "2 * sqrt(gauge + height)" })],
    ["max", value({ unit: "m", formula: "max(height, 2, gauge)" })],
    ["a result", value({ unit: "mm", formula: "height + 2" })],
    ["a product", value({ unit: "kN·m", formula: "load * gauge" })],
    ["a power", value({ unit: "m²", formula: "height^3" })],
    ["a ratio", value({ formula: "gauge / height" })],
    ["no unit", value({ formula: "height" })],
    ["a choice", value({ unit: "m", formula: "windy ? height : gauge" })],
    ["cases", value({ internal: true, cases: [{ when: "windy", formula: "height" }, { formula: "gauge" }] })],
    ["a condition", value({ cases: [{ when: "gauge < height", formula: 1 }, { formula: 2 }] })],
    ["a named condition", value({ where: { thin: "gauge < height" }, formula: "thin ? 1 : 2" })],
    ["a name under where", value({ unit: "m", where: { g: "gauge" }, formula: "g" })],
    ["an angle", value({ formula: "sin(height)" })],
    ["a list", forPosts({ values: { v: { for: "shed", unit: "m", formula: "max_of(posts, gauge)" } } })],
    ["points", value({ formula: "interpolate(height, 0, 1, gauge, 2)" })],
    ["a replacement", value({ unit: "m", where: { h: "height" }, formula: "with(h, height, gauge)" })],
    ["a key", value({ unit: "kN", formula: "bands(height)" })],
    ["a key passed in two units", value({ unit: "kN", formula: "bands(gauge) + bands(height)" }, [BANDS])],
    ["a table's result", value({ unit: "N", formula: "bands(gauge)" })],
    ["a cell", value({ unit: "kN", formula: "bands(gauge)" }, [{ ...BANDS, rows: [["t > 0", "= t"]] }])],
    ["the sides of a check", check({ actual: "height", at_most: "gauge" })],
    ["the unit of a check", check({ unit: "mm", actual: "height", at_most: 600 })],
    ["holds", check({ holds: "height <= gauge" })],
  ])("finds a clash in %s", async (_, content) => {
    expect(await codes(content)).toEqual(["unit-mismatch"]);
  });

  test.each([
    { unit: "mm", formula: "gauge + 2" },
    { unit: "mm", formula: "0.5 * height + gauge" },
    { unit: "mm", formula: "height * sqrt(load)" },
    { unit: "kN", formula: "load^0.64" },
    { unit: "kNm", formula: "load * height * cos(tilt) * x" },
    { unit: "kPa", formula: "load / height^2" },
    { unit: "deg", formula: "atan(height / height) - tilt" },
    { unit: "kN", formula: "bands(1000 * height)" },
    { unit: "mm", formula: "gauge * height", empirical: ["height"] },
  ])("accepts $formula in $unit", async (v) => {
    expect(await codes(value(v))).toEqual([]);
  });

  test("a mark excuses only the name that it lists", async () => {
    const marked = (formula, empirical) => codes(value({ unit: "mm", formula, empirical }));
    expect(await marked("height + gauge + load", ["height"])).toEqual(["unit-mismatch"]);
    expect(await marked("gauge", ["height"])).toEqual(["unknown-name"]);
  });

  test("an unknown unit is one error", async () => {
    expect(await codes(value({ unit: "mmm", formula: "gauge" }))).toEqual(["unknown-unit"]);
  });

  test("a user that a change of unit leaves behind is found, even under a coefficient", async () => {
    const values = { v: { unit: "m", formula: "2 * height" }, w: { unit: "m", formula: "3 * v" } };
    const amend = (at, old, fresh) => ({ amend: "c1", at: `values/${at}`, old, new: fresh, reason: "Why." });
    const moved = [amend("v/unit", "m", "mm"), amend("v/formula", "2 * height", "2000 * height")];
    const drafted = (changes) => codes(forPosts({ values }, { amendments: [{ id: "a", changes }] }));
    expect(await drafted(moved)).toEqual(["unit-moved"]);
    expect(await drafted([...moved, amend("w/formula", "3 * v", "0.003 * v")])).toEqual([]);
  });
});

describe("at run time", () => {
  const judged = async (c, given) => (await toy(check(c)).query("c", given)).checks[0];
  const atMost = { unit: "mm", actual: "height", at_most: "gauge" };

  test("sides of one dimension are converted", async () => {
    expect(await judged(atMost, { height: 0.8, gauge: 300 })).toMatchObject({ status: "fail", actual: 800 });
    expect(await judged(atMost, { height: 0.25, gauge: 300 })).toMatchObject({ status: "pass", actual: 250 });
  });

  test.each([
    ["only once converted", { unit: "mm", actual: "gauge", at_most: "height" }],
    ["on unlike things", { actual: "height", at_most: "load" }],
    ["on a product of another dimension", { actual: "height", at_most: "load * height" }],
    ["on a product of another scale", { where: { h: { unit: "mm", formula: "height * x" } }, actual: "h", at_most: 9 }],
    ["on a ratio of two scales", { actual: "height / gauge", at_most: "x" }],
    ["beside a bound with no unit", { unit: "mm", actual: "height", at_most: "x" }],
    ["in a condition", { holds: "height <= gauge" }],
    ["under where", { where: { low: "height <= gauge" }, holds: "low" }],
    ["by not binding", { when: "height > gauge", holds: "false" }],
    ["on a wrong sum", { unit: "mm", actual: "height + gauge", at_most: 500 }],
  ])("a check does not pass %s", async (_, c) => {
    expect((await judged(c, { height: 0.8, gauge: 300, load: 5, x: 1 })).status).toBe("refer-to-society");
  });

  test("the calculator refuses a comparison of metres with millimetres", () => {
    const options = { rules: "toy@2020-01-01", inputs: ["height", "gauge"], values: ["v"] };
    const compare = calculator(toy(value({ formula: "height <= gauge" })).data, options);
    expect(() => compare({ height: 0.8, gauge: 300 })).toThrow("height is in m, and gauge is in mm");
  });

  test("a product that may be empirical keeps its number, with a note", async () => {
    const result = await toy(value({ unit: "mm", formula: "gauge * height" })).query("v", { gauge: 3, height: 2 });
    expect(result.values[0].value).toBe(6);
    expect(JSON.stringify(result.notes)).toContain("do not agree");
  });
});
