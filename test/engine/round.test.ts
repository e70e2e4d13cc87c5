import fc from "fast-check";
import { round } from "mathjs";
import { expect, test } from "vitest";
import { calculator } from "../../engine/answers/calculator/calculator.ts";
import { outcome, problemsOf, withValue } from "./toy.ts";

test.each([
  ["round(2.5)", 3],
  ["round(-2.5)", -3],
  ["round(-0.4)", 0],
  ["round(1.005, 2)", 1.01],
  ["round(-1.005, 2)", -1.01],
  ["round(1234567.4994, 3)", 1234567.499],
])("%s is %d", async (formula, expected) => {
  expect(await outcome(formula)).toBe(expected);
});

test("the calculator rounds as mathjs does, ties included", () => {
  const options = { rules: "toy@2020-01-01", inputs: ["x", "y"], values: ["v"] };
  const rounded = calculator(withValue("round(x, y)").data, options);
  const agrees = (halves, places, y) => {
    const x = (5 * halves) / 10 ** places;
    expect(rounded({ x, y }).v).toBe(round(x, y) + 0);
  };
  const places = fc.integer({ min: 0, max: 6 });
  fc.assert(fc.property(fc.integer({ min: -1e6, max: 1e6 }), places, places, agrees), { seed: 1, numRuns: 2000 });
});

test("digits are a whole number, and come once", async () => {
  expect(await outcome("round(2.5, 0.5)")).toMatchObject({ status: "refer-to-society" });
  expect(problemsOf(withValue("round(x, 1, 2)").load)).toMatchObject([{ code: "wrong-arguments" }]);
});
