import { describe, expect, test } from "vitest";
import { calculator } from "../../engine/answers/calculator/calculator.ts";
import { editions, show } from "../../engine/answers/show/index.ts";
import { readShip } from "../../engine/interpreter/2-validate/ship/read.ts";
import { combinations } from "../../engine/interpreter/6-select/combinations.ts";
import { lint } from "../../tools/authoring/lint/lint.ts";
import { diff } from "../../tools/comparison/diff.ts";
import { problemsOf, toy, toyFiles } from "./toy.ts";

const files = {
  "rules/vocabulary/days.yaml": `
format: 1
inputs:
  shed:
    built: { title: Built, type: date }
    height: { title: Height, unit: m }
    assessment_date: { title: Day of assessment, type: date }`,
};
const clauses = [
  { values: { v: { formula: 1 }, other: { formula: 7 } }, checks: { enough: { actual: "x", at_least: "v" } } },
];
const step = (old, fresh) => [{ amend: "c1", at: "values/v/formula", old, new: fresh, reason: "Why." }];
const content = (...amendments) => ({ files, clauses, amendments });
const A = { id: "A", effective: "2021-01-01", changes: step(1, 2) };
const BUILT = { ...A, binds: "all-ships", applies: { built: { at_least: "2021-01-01" } } };
const now = { rules: "toy", asOf: "2030-01-01" };
const v = async (book, given, options = now) => {
  const { values, unresolved } = await book.query("v", { signed: "2020-06-01", ...given }, options);
  return values[0]?.value ?? unresolved[0];
};
const errors = async (written) => (await lint(toyFiles(written))).filter(({ severity }) => severity === "error");

describe("a transitional amendment", () => {
  const book = toy(content(BUILT));

  test("binds by its date, on both sides of the day", async () => {
    expect([await v(book, { built: "2020-12-31" }), await v(book, { built: "2021-01-01" })]).toEqual([1, 2]);
    expect(await v(book, { built: "2021-01-01" }, { rules: "toy", asOf: "2020-12-31" })).toBe(1);
  });

  test("narrows the contracts that it binds, by inputs given with the question", async () => {
    const sized = toy(content({ ...A, applies: { height: { above: 3 }, any: [{ windy: true }, { grade: "IA" }] } }));
    const given = { signed: "2021-06-01", height: 4, grade: "IA" };
    expect(await v(sized, given)).toBe(2);
    expect(await v(sized, { ...given, height: 3 })).toBe(1);
    expect(await v(sized, { ...given, signed: "2020-06-01" })).toBe(1);
    expect(await v(sized, { ...given, grade: "IA Super" })).toMatchObject({ missing: ["windy"] });
  });

  test("binds from an anniversary", async () => {
    const aged = toy(content({ ...A, binds: "all-ships", when: "assessment_date >= add_years(built, 5)" }));
    const on = (asOf) => v(aged, { built: "2020-03-01" }, { rules: "toy", asOf });
    expect([await on("2025-02-28"), await on("2025-03-01")]).toEqual([1, 2]);
  });

  test("lists a default that decides it", async () => {
    const result = await toy(content({ ...A, applies: { heated: true } })).query("v", { signed: "2022-01-01" }, now);
    expect(result.assumptions).toEqual([expect.stringContaining("heated is not given")]);
  });

  test("without the date, leaves open what it would move, and no more", async () => {
    expect(await v(book, {})).toMatchObject({ status: "missing-input", missing: ["built"] });
    expect((await book.query("other", { signed: "2020-06-01" }, now)).values[0].value).toBe(7);
    const rows = async (x) => {
      const { verdict, checks } = await book.check({ signed: "2020-06-01", x }, now);
      return [verdict, ...checks.map(({ name, status }) => `${name} ${status}`)];
    };
    expect(await rows(1.5)).toEqual(["incomplete", "edition missing-input", "enough missing-input"]);
    expect(await rows(0.5)).toEqual(["fail", "edition missing-input", "enough fail"]);
  });

  test("without the date, leaves open a check that it alone has", async () => {
    const changes = [{ add: "c1", at: "checks/more", new: { holds: "x > 5" }, reason: "Why." }];
    const { checks } = await toy(content({ ...BUILT, changes })).query("more", { signed: "2020-06-01", x: 1 }, now);
    expect(checks).toMatchObject([{ name: "more", status: "missing-input", missing: ["built"] }]);
  });

  test("is explained by editions, and keeps a ship out of a change report", async () => {
    const ship = (more) => readShip(book.data.vocabulary, { signed: "2020-06-01", ...more });
    const standing = (more) => editions(book.data, { ...now, ship: ship(more) })[0].amendments[0];
    expect(standing({ built: "2022-01-01" })).toMatchObject({
      binds: true,
      why: expect.stringContaining("built is 2022-01-01"),
    });
    expect(standing()).toMatchObject({ binds: false, missing: ["built"] });
    const report = await diff(book.data, "toy@2020-01-01", "toy@2021-01-01", {
      ships: [{ label: "s", read: () => ship() }],
    });
    expect(report.ships[0].after.not_held).toContain("does not give built");
  });

  test("is decided at each call of a calculator", () => {
    const calculate = calculator(book.data, { ...now, inputs: ["built"], values: ["v"] });
    expect([calculate({ built: "2020-01-01" }), calculate({ built: "2022-01-01" })]).toEqual([{ v: 1 }, { v: 2 }]);
    expect(() => calculate({})).toThrow("does not give built");
  });

  test("is linted only with those that can bind the same ship", async () => {
    const sized = (id, x, changes) => ({ ...A, id, applies: { x }, changes });
    const written = content(
      sized("A", { below: 5 }, step(1, 2)),
      sized("B", { at_least: 5 }, step(1, 3)),
      sized("C", { above: 9 }, step(3, 4)),
    );
    const { data } = toy(written);
    expect(
      combinations(data.rulebook("toy"))
        .map((set) => set.map(({ id }) => id).join())
        .sort(),
    ).toEqual(["", "A", "B", "B,C"]);
    expect(await errors(written)).toEqual([]);
    expect(show(data, now).amendments.map(({ id }) => id)).toEqual(["A"]);
    expect(await v(toy(written), { signed: "2022-01-01" })).toMatchObject({ missing: ["x"] });
  });

  test.each([
    [{ applies: { biult: "2021-01-01" } }, "unknown-name"],
    [{ applies: { built: { at_least: 2021 } } }, "wrong-type"],
    [{ applies: { built: { after: "2021-01-01" } } }, "unknown-field"],
    [{ applies: { any: 5 } }, "bad-value"],
    [{ when: "built" }, "wrong-type"],
  ])("with the terms %j is refused", async (terms, code) => {
    const written = content({ ...A, ...terms });
    expect(await errors(written)).toMatchObject([{ code, file: "editions/toy/A.yaml" }]);
    await expect(v(toy(written), { signed: "2022-01-01" })).rejects.toThrow("editions/toy/A.yaml");
  });
});

describe("a corrigendum", () => {
  const C = { id: "0", effective: "2022-01-01", corrects: "A", changes: step(2, 3) };

  test("binds the ships of what it corrects, from its own day", async () => {
    const book = toy(content(A, C));
    const on = (signed, asOf) => v(book, { signed }, { rules: "toy", asOf });
    expect(await on("2021-06-01", "2021-12-31")).toBe(2);
    expect(await on("2021-06-01", "2022-01-01")).toBe(3);
    expect(await on("2020-06-01", "2022-01-01")).toBe(1);
    expect(show(book.data, now).clauses[0].history.map(({ corrects }) => corrects)).toEqual([undefined, "A"]);
  });

  test("follows an early adoption, and a transitional rule", async () => {
    const early = toy(content({ ...A, early_adoption: true }, C));
    expect((await early.check({ signed: "2020-06-01", early_adoption: "A" }, now)).values[0].value).toBe(3);
    const built = toy(content(BUILT, C));
    expect([await v(built, { built: "2020-01-01" }), await v(built, { built: "2021-01-01" })]).toEqual([1, 3]);
  });

  test("may be issued before that takes effect, and be quoted by a later amendment", async () => {
    expect(await v(toy(content(A, { ...C, effective: "2020-10-01" })), { signed: "2021-06-01" })).toBe(3);
    expect(await errors(content(A, C, { id: "B", effective: "2023-01-01", changes: step(3, 4) }))).toEqual([]);
  });

  test.each([
    [{ corrects: "Z" }, "unknown-name"],
    [{ binds: "all-ships" }, "bad-value"],
  ])("with %j is refused", (more, code) => {
    expect(problemsOf(toy(content(A, { ...C, ...more })).load)).toMatchObject([{ code }]);
  });
});

describe("amendments of one day", () => {
  const order = (...amendments) =>
    toy(content(...amendments))
      .data.rulebook("toy")
      .amendments.map(({ id }) => id);
  const idle = (id, more) => ({ ...A, id, changes: [], ...more });

  test("are in their declared order, else each after what it quotes, else by name", () => {
    expect(order(idle("A", { follows: "B" }), idle("B"))).toEqual(["B", "A"]);
    expect(order(idle("A", { changes: step(2, 3) }), idle("B", { changes: step(1, 2) }))).toEqual(["B", "A"]);
    expect(order(idle("A-corr"), idle("A"))).toEqual(["A", "A-corr"]);
  });

  test("must declare it where they meet", async () => {
    const codes = async (more) =>
      (await lint(toyFiles(content(A, idle("B", { changes: step(2, 3), ...more }))))).map(({ code }) => code);
    expect(await codes()).toContain("undeclared-order");
    expect(await codes({ follows: "A" })).not.toContain("undeclared-order");
  });

  test("cannot follow each other, or a later one", () => {
    const code = (...amendments) => problemsOf(() => order(...amendments)).map((each) => each.code);
    expect(code(idle("A", { follows: "B" }), idle("B", { follows: "A" }))).toEqual(["cycle"]);
    expect(code(idle("A", { follows: "B" }), idle("B", { effective: "2022-01-01" }))).toEqual(["bad-value"]);
  });

  test("a draft brings the draft that it is stacked on", async () => {
    const written = content({ id: "B", changes: step(1, 2) }, { id: "A", follows: "B", changes: step(2, 3) });
    expect(await v(toy(written), {}, { rules: "toy+A" })).toBe(3);
    expect(await errors(written)).toEqual([]);
  });
});

test("a pinned edition that is not the subject's own is a what-if", async () => {
  const book = toy({ ...content(A), manifest: { held_from: "2020-01-01" } });
  const edition = async (signed, day) => (await book.check({ signed, x: 5 }, { rules: `toy@${day}` })).edition;
  expect(await edition("1994-01-01", "2020-01-01")).toMatchObject({
    contract_date: "1994-01-01",
    pinned: "2020-01-01",
    what_if: expect.stringContaining("is not included"),
  });
  expect((await edition("2020-06-01", "2021-01-01")).what_if).toContain("lacks amendment A");
  expect((await edition("2021-06-01", "2021-01-01")).what_if).toBeUndefined();
});
