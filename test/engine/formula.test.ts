import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseFormula, sameFormula } from "../../engine/interpreter/1-read/formula/parse.ts";
import { printTree } from "../../engine/interpreter/1-read/formula/tree.ts";
import { outcome, problemsOf, toy, withValue } from "./toy.ts";

describe("refused at load, with file and line", () => {
  test.each([
    // mathjs would read these as units or constants.
    ...["s", "b", "t", "h", "L", "E", "phi", "e", "i"].map((name) => [`2 * ${name}`, "unknown-name"]),
    [" ", "syntax"],
    ["x +", "syntax"],
    ["x / 2 y", "forbidden-construct"],
    ["2(x)", "forbidden-construct"],
    ["x = 3", "forbidden-construct"],
    ["f(a) = a", "forbidden-construct"],
    ["x; y", "forbidden-construct"],
    ["[1, 2]", "forbidden-construct"],
    ["{ a: 1 }", "forbidden-construct"],
    ["x!", "forbidden-construct"],
    ["5%", "forbidden-construct"],
    ["1:3", "forbidden-construct"],
    ["x # + 1", "forbidden-construct"],
    ["Infinity", "forbidden-construct"],
    ["x.constructor", "forbidden-construct"],
    ['x["constructor"]', "forbidden-construct"],
    ['config("number")', "unknown-name"],
    ['evaluate("1")', "unknown-name"],
    ["constructor(1)", "unknown-name"],
    ["__proto__", "unknown-name"],
    ["height", "unknown-name"],
    ["v + 1", "cycle"],
    ['grade == "IB"', "unknown-choice"],
    ['one_of(grade, "IA", "ia")', "unknown-choice"],
    ["grade + 1", "wrong-type"],
    ["grade == 3.1", "wrong-type"],
    ['grade < "IA"', "wrong-type"],
    ["x ? 1 : 2", "wrong-type"],
    ['heated ? 1 : "IA"', "wrong-type"],
    ["sqrt(1, 2)", "wrong-arguments"],
    ["given(x + 1)", "wrong-arguments"],
    [`${"(".repeat(1500)}1${")".repeat(1500)}`, "too-deep"],
    [`1${" + 1".repeat(2000)}`, "too-large"],
  ])("%#: %.30s", (formula, code) => {
    expect(problemsOf(withValue(formula).load)).toMatchObject([{ code, file: "rules/toy/all.yaml", line: 8 }]);
  });

  test("all at once, with a suggestion and the whole loop", () => {
    const values = { a: { formula: "b" }, b: { formula: "a" }, c: { formula: "heeted" }, x: { formula: 1 } };
    const messages = problemsOf(toy({ clauses: [{ values }] }).load).map(({ message }) => message);
    expect(messages).toEqual([
      expect.stringContaining("already an input"),
      expect.stringContaining("a → b → a"),
      expect.stringContaining('Did you mean "heated"?'),
    ]);
  });

  test("cases that leave a gap", () => {
    expect(problemsOf(withValue({ cases: [{ when: "x > 1", formula: 1 }] }).load)).toMatchObject([
      { code: "bad-body" },
    ]);
  });

  test("a chain of values too long to evaluate", () => {
    const values = Object.fromEntries(
      Array.from({ length: 400 }, (_, n) => [`v${n}`, { formula: n ? `v${n - 1} + 1` : "x" }]),
    );
    expect(problemsOf(toy({ clauses: [{ values }] }).load)[0].code).toBe("too-deep");
  });
});

test.each([
  ["sin(30)", 0.5],
  ["atan(1)", 45],
  ["-2^2", -4],
  ["2^-1", 0.5],
  ["ceil(1.1 * 100)", 110],
  ["floor(0.3 / 0.1)", 3],
  ["interpolate(45, 20, 10, 70, 20)", 15],
  ["interpolate(20, 20, 10, 70, x)", 10],
  ['days_between("2020-02-28", add_years("2020-02-29", 1))', 366],
])("%s is %d", async (formula, expected) => {
  expect(await outcome(formula)).toBeCloseTo(expected, 12);
});

test.each([
  ["0.72 / 0.4 < 1.8", false],
  ["0.72 / 0.4 >= 1.8", true],
  ["18.1 + 2.1 <= 20.2", true],
  ["20.2 == 18.1 + 2.1", true],
  ["20.2001 <= 20.2", false],
  ["1 < 2 <= 2", true],
  ['grade == "3.1"', true],
  ['grade == "3.10"', false],
  ['has(uses, "bikes")', false],
  ["x > 1 and false", false],
  ["x > 1 or true", true],
  ["given(heated)", false],
])("%s is %s", async (formula, expected) => {
  expect(await outcome(formula, { grade: "3.1", uses: ["tools"] })).toBe(expected);
});

test.each([
  "sqrt(-1)",
  "(-0.2)^0.61",
  "min(1 / 0, 20)",
  "0 / 0 > 1 ? 1 : 2",
  "1 / cos(90)",
  "ln(0)",
  "10^400",
  "interpolate(5, 0, 0, 1, 1)",
])("%s stops the value and names its clause", async (formula) => {
  expect(await outcome(formula)).toMatchObject({ status: "refer-to-society", reason: expect.stringContaining("1.1") });
});

test("spacing and needless brackets are no difference", () => {
  expect(sameFormula("a*(b^2)+0.50", "a * b^2 + 0.5")).toBe(true);
  expect(sameFormula("a - (b - c)", "a - b - c")).toBe(false);
});

test("a printed tree parses back to itself", () => {
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("a", "2", "0.5", '"t"', "true"),
      fc
        .tuple(tie("formula"), fc.constantFrom("+", "-", "*", "/", "^", "<", "==", "and", "or"), tie("formula"))
        .map(([a, op, b]) => `(${a} ${op} ${b})`),
      fc.tuple(fc.constantFrom("-", "not ", "sqrt"), tie("formula")).map(([op, a]) => `(${op}(${a}))`),
      fc.tuple(tie("formula"), tie("formula"), tie("formula")).map(([a, b, c]) => `(${a} ? ${b} : ${c})`),
    ),
  }));
  const holds = (text) => void expect(parseFormula(printTree(parseFormula(text)))).toEqual(parseFormula(text));
  fc.assert(fc.property(formula, holds), { seed: 1, numRuns: 500 });
});
