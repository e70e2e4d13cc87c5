import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { editions, show } from "../../engine/answers/show/index.ts";
import { lint } from "../../tools/authoring/lint/lint.ts";
import { diff } from "../../tools/comparison/diff.ts";
import { problemsOf, toy, toyFiles } from "./toy.ts";

const file = (content) => stringify({ format: 1, ...content });
const step = (name, old, fresh, more) => ({
  amend: "c1",
  at: `values/${name}/formula`,
  old,
  new: fresh,
  reason: "Why.",
  ...more,
});
const family = (parents, departures, manifest, files) => ({
  clauses: [{ values: { v: { formula: 1 }, w: { formula: 10 } } }],
  amendments: [{ id: "P", effective: "2022-01-01", changes: parents }],
  files: {
    "editions/kid/rulebook.yaml": file({ id: "kid", title: "Kid", extends: "toy", ...manifest }),
    "editions/kid/K.yaml": file({ id: "K", title: "K", effective: "2020-01-01", changes: departures }),
    ...files,
  },
});
const valuesOn = async (book, rules) => (await book.check({}, { rules })).values.map(({ value }) => value);
const codes = async (written) => (await lint(toyFiles(written), { rulebook: "kid" })).map(({ code }) => code);

describe("a derived rulebook", () => {
  const book = toy(family([step("w", 10, 20)], [step("v", 1, 2)]));

  test("is its parent, edition for edition, with its departures", async () => {
    expect(await valuesOn(book, "kid@2021-01-01")).toEqual([2, 10]);
    expect(await valuesOn(book, "kid@2022-01-01")).toEqual([2, 20]);
    expect(await valuesOn(book, "toy@2022-01-01")).toEqual([1, 20]);
  });

  test("differs from its parent by those alone", async () => {
    const report = await diff(book.data, "toy@2022-01-01", "kid@2022-01-01");
    expect(report.amendments.map(({ id }) => id)).toEqual(["K"]);
    expect(report.changes).toMatchObject([{ reasons: [{ amendment: "K" }], parts: [{ old: 1, new: 2 }] }]);
  });

  test("is told of a collision, gives no number for it, and can settle it", async () => {
    const colliding = family([step("v", 1, 5)], [step("v", 1, 2)]);
    expect(await lint(toyFiles(colliding), { rulebook: "kid" })).toContainEqual(
      expect.objectContaining({ code: "collision", file: "editions/kid/K.yaml", only: "with P" }),
    );
    expect(await toy(colliding).query("v", {}, { rules: "kid@2022-01-01" })).toMatchObject({
      values: [],
      unresolved: [{ status: "not-held", reason: expect.stringContaining("Amendment P of toy collides") }],
    });
    const settled = toy(family([step("v", 1, 5)], [step("v", 1, 2, { until: "P" }), step("v", 5, 6, { since: "P" })]));
    expect([await valuesOn(settled, "kid@2021-01-01"), await valuesOn(settled, "kid@2022-01-01")]).toEqual([
      [2, 10],
      [6, 10],
    ]);
  });

  test("is told when its parent amends what it deletes", async () => {
    expect(await codes(family([step("v", 1, 5)], [{ delete: "c1", old: "1.1", reason: "Why." }]))).toContain(
      "hidden-amendment",
    );
  });

  test.each([
    ["tov", "unknown-name"],
    ["kid", "cycle"],
  ])("cannot extend %s", (parent, code) => {
    expect(problemsOf(() => toy(family([], [], { extends: parent })).data.rulebook("kid"))).toMatchObject([{ code }]);
  });
});

test("recorded corrections show, a parent's too", async () => {
  const records = [
    { date: "2020-01-01", reason: "First.", changes: ["base: published", "amendment P: published"] },
    { date: "2020-02-01", reason: "A slip.", changes: ["base: c1 changed"] },
    { date: "2020-03-01", reason: "Another.", changes: ["amendment P: changes to c1 changed"] },
  ];
  const { data } = toy(family([], [], {}, { "editions/published/toy.yaml": file({ records, fingerprints: {} }) }));
  const reasons = ({ corrections }) => corrections.map(({ reason, items }) => `${items}: ${reason}`);
  expect(reasons(show(data, { rules: "kid@2021-01-01", clause: "c1" }))).toEqual(["c1: A slip."]);
  expect(reasons(editions(data, { rules: "toy" })[0])).toEqual(["c1: A slip.", "c1: Another."]);
  expect(reasons(await diff(data, "toy@2022-01-01", "kid@2022-01-01"))).toEqual(["c1: A slip.", "c1: Another."]);
});
