// How json-rules-engine is used, and the traps in it.
import { Engine } from "json-rules-engine";
import { expect, test, vi } from "vitest";
import { calculator } from "../../engine/answers/calculator/index.ts";
import { synchronously } from "../../engine/interpreter/5-evaluate/synchronously.ts";
import { toy } from "./toy.ts";

const statusUnder = async (applies, given) =>
  (await toy({ clauses: [{ applies, checks: { c: { holds: "true" } } }] }).query("c", given)).checks[0].status;

/** An amendment with these conditions changes v from 1 to 2. */
const amended = (applies) => {
  const changes = [{ amend: "c1", at: "values/v/formula", old: 1, new: 2, reason: "Why." }];
  return toy({
    clauses: [{ values: { v: { formula: 1 } } }],
    amendments: [{ id: "A", effective: "2020-01-01", applies, changes }],
  });
};

test.each([
  ["a text is not found inside a longer one", { grade: "IA Super" }, { grade: "IA" }, "not-applicable"],
  ["nor the longer one in the shorter", { grade: "IA" }, { grade: "IA Super" }, "not-applicable"],
  ["texts that look like numbers stay texts", { grade: "3.1" }, { grade: "3.10" }, "not-applicable"],
  ["an unknown fact does not pass a negative test", { grade: { not: ["IA"] } }, {}, "missing-input"],
  ["nor a negative test of numbers", { x: { not: [1, 2] } }, {}, "missing-input"],
  ["a negative test of numbers tries each", { x: { not: [1, 2] } }, { x: 2 }, "not-applicable"],
  ["equal numbers have the tolerance", { x: [1, 20.2] }, { x: 18.1 + 2.1 }, "pass"],
  ["bounds have the tolerance", { x: { at_most: 20.2 } }, { x: 18.1 + 2.1 }, "pass"],
  ["strict bounds have it too", { x: { below: 1.8 } }, { x: 0.72 / 0.4 }, "not-applicable"],
  ["dates of one year are ordered", { signed: { above: "2021-03-01" } }, { signed: "2021-11-01" }, "pass"],
  ["a list has one of the choices", { uses: { has: ["bikes", "tools"] } }, { uses: ["tools"] }, "pass"],
  ["a list lacks the choice", { uses: { has: "bikes" } }, { uses: ["tools"] }, "not-applicable"],
  ["an unknown fact cannot save a failed test", { x: 1, windy: true }, { x: 2 }, "not-applicable"],
  ["nor undo an alternative that holds", { any: [{ windy: true }, { x: 2 }] }, { x: 2 }, "pass"],
  ["but it leaves the last alternative open", { any: [{ windy: true }, { x: 1 }] }, { x: 2 }, "missing-input"],
])("%s, for a clause and for an amendment", async (_, applies, given, status) => {
  expect(await statusUnder(applies, given)).toBe(status);
  const { values, unresolved } = await amended(applies).query("v", given, { rules: "toy" });
  expect(values[0]?.value ?? unresolved[0].status).toBe({ pass: 2, "not-applicable": 1 }[status] ?? status);
});

test("the library is given the facts themselves, even inside a synchronous call", () => {
  const run = vi.spyOn(Engine.prototype, "run");
  const calculate = calculator(amended({ y: { above: 5 } }).data, { rules: "toy", inputs: ["y"], values: ["v"] });
  expect([calculate({ y: 4.25 }).v, calculate({ y: 6.25 }).v]).toEqual([1, 2]);
  expect(run.mock.calls.slice(-2)).toEqual([[{ y: 4.25 }], [{ y: 6.25 }]]);
  run.mockRestore();
});

test("checks that overlap do not disturb each other", async () => {
  const numbers = Array.from({ length: 20 }, (_, z) => z);
  const statuses = await Promise.all(numbers.map((z) => statusUnder({ z: { at_least: 10 } }, { z })));
  expect(statuses).toEqual(numbers.map((z) => (z >= 10 ? "pass" : "not-applicable")));
});

test("a fact cannot have a path", () => {
  const { load } = toy({ clauses: [{ applies: { x: { path: "$.y" } }, checks: { c: { holds: "true" } } }] });
  expect(load).toThrow(/unknown test "path"/);
});

test("the global Promise is restored, whatever happens", () => {
  const native = Promise;
  expect(synchronously(() => Promise.resolve(1).then((one) => one + 1))).toBe(2);
  expect(() => synchronously(() => Promise.reject(new Error("refused")))).toThrow("refused");
  expect(() => synchronously(() => JSON.parse("{"))).toThrow(SyntaxError);
  expect(() => synchronously(async () => 1)).toThrow("did not finish at once");
  expect(Promise).toBe(native);
});
