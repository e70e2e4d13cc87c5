import { expect, test } from "vitest";
import { testExamples } from "../../tools/authoring/lint/test.ts";
import { toy } from "./toy.ts";

const clause = (name, formula, expected) => ({
  values: { [name]: { formula } },
  examples: [{ given: { x: 1 }, expect: { [name]: expected } }],
});
const changes = [{ amend: "c1", at: "values/v/formula", old: "2 * x", new: "3 * x", reason: "Why." }];
const run = async (clauses, amendment) =>
  (await testExamples(toy({ clauses, amendments: [{ id: "a", changes, ...amendment }] }).data))[0];

test("examples that a draft outdates are told apart from those that were wrong before", async () => {
  const tested = await run([clause("v", "2 * x", 2), clause("w", "v + 1", 3), clause("u", "x", 5)]);
  expect(tested).toMatchObject({
    editions: 2,
    examples: 3,
    failed: 3,
    outdated: [{ amendment: "a", retires: ["c1/1", "c2/1"] }],
  });
  expect(tested.failures.map(({ owner, only }) => [owner, only])).toEqual([
    ["c1", "with a"],
    ["c2", "with a"],
    ["c3", undefined],
  ]);
});

test("retired examples give way to the amendment's own, which must hold", async () => {
  const own = (v) => ({ retires: ["c1"], examples: [{ given: { x: 1 }, expect: { v } }] });
  expect(await run([clause("v", "2 * x", 2)], own(3))).toMatchObject({ examples: 2, failed: 0 });
  expect(await run([clause("v", "2 * x", 2)], own(4))).toMatchObject({
    failed: 1,
    outdated: [],
    failures: [{ file: "editions/toy/a.yaml" }],
  });
});

test("an example starts from named ships, and states what differs", async () => {
  const ships = "format: 1\nexample_ships: { small: { x: 1, y: 10 }, tall: { y: 20, z: 100 } }";
  const examples = [
    { from: "small", given: { z: 300 }, expect: { v: 311 } },
    { from: ["small", "tall"], given: { x: 2 }, expect: { v: 122 } },
    { from: ["small", "tall"], given: { y: null }, expect: { v: "missing-input" } },
    { from: "smal", expect: { v: 0 } },
  ];
  const clauses = [{ values: { v: { formula: "x + y + z" } }, examples }];
  const [tested] = await testExamples(toy({ clauses, files: { "rules/vocabulary/ships.yaml": ships } }).data);
  expect(tested).toMatchObject({ examples: 4, failed: 1 });
  expect(tested.failures[0].message).toContain('no example ship "smal". Did you mean "small"?');
});

const zero = { given: { x: 0 }, expect: { v: 0 } };
const mixed = { values: { v: { formula: "2 * x" } }, examples: [zero, { given: { x: 1 }, expect: { v: 2 } }] };

test("one example is retired, and its neighbour goes on running", async () => {
  expect((await run([mixed])).outdated[0].retires).toEqual(["c1/2"]);
  const amendments = [{ id: "a", changes, retires: ["c1/2"] }];
  const [tested] = await testExamples(toy({ clauses: [mixed], amendments }).data, { rulebook: "toy", draft: "a" });
  expect(tested).toMatchObject({ examples: 1, retired: 1, failed: 0 });
});

test.each([
  [{ delete: "c1", at: "examples/1", old: zero }, 0, 1],
  [{ add: "c1", at: "examples/1", new: { ...zero, title: "Again" } }, 2, 1],
  [{ amend: "c1", at: "examples/2/expect/v", old: 2, new: 3 }, 2, 0],
])("a retired example is followed through a later amendment: %j", async (change, examples, retired) => {
  const amendments = [
    { id: "a", effective: "2019-01-01", changes, retires: ["c1/2"] },
    { id: "b", changes: [{ ...change, reason: "Why." }] },
  ];
  const [tested] = await testExamples(toy({ clauses: [mixed], amendments }).data, { rulebook: "toy", draft: "b" });
  expect(tested).toMatchObject({ examples, retired, failed: 0 });
});
