import { expect, test } from "vitest";
import { problemsOf, toy } from "./toy.ts";

/** Values a0 to v, each made from the one before. */
function chain(length, link, reversed = false) {
  const values = Array.from({ length }, (_, index) => [`a${index}`, { formula: index ? link(`a${index - 1}`) : "x" }]);
  values.push(["v", { formula: `a${length - 1}` }]);
  return toy({ clauses: [{ values: Object.fromEntries(reversed ? values.reverse() : values) }] });
}

const deep = (name) => name + " + 1".repeat(55);
const twice = (name) => `with(${name}, x, 1) + with(${name}, x, 2)`;

test.each([false, true])("deep formulas in a long chain are refused with a place (reversed: %s)", (reversed) => {
  expect(problemsOf(chain(140, deep, reversed).load)[0]).toMatchObject({
    code: "too-deep",
    file: "rules/toy/all.yaml",
  });
});

test("a chain just inside the limit is worked out and explained", async () => {
  const { values } = await chain(15, deep, true).query("v", { x: 1 }, { explain: true });
  expect(values[0].value).toBe(1 + 14 * 55);
});

test("nested with is refused before its work doubles out of reach", async () => {
  expect(problemsOf(chain(60, twice).load)[0]).toMatchObject({ code: "too-large", file: "rules/toy/all.yaml" });
  expect((await chain(6, twice).query("v", { x: 0 })).values[0].value).toBe(3 * 2 ** 4);
});
