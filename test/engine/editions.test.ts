import { describe, expect, test } from "vitest";
import { editions, show } from "../../engine/answers/show/index.ts";
import { combinations } from "../../engine/interpreter/6-select/combinations.ts";
import { data, shipOf } from "../support.ts";
import { problemsOf, toy } from "./toy.ts";

const clauses = [{ values: { v: { formula: 'factors(grade, "p") * 10' } } }, { text: "Old." }];
const tables = [{ id: "factors", row_keys: ["grade"], columns: ["p", "q"], rows: [["IA", 1, 5]] }];
const amendment = (id, effective, changes, more = {}) => ({
  id,
  effective,
  changes: changes.map((each) => ({ reason: "Why.", ...each })),
  ...more,
});
const formulaChange = {
  amend: "c1",
  at: "values/v/formula",
  old: 'factors(grade,"p")*10',
  new: 'factors(grade, "p") * 100',
};

const book = toy({
  clauses,
  tables,
  manifest: { held_from: "2000-01-01" },
  amendments: [
    amendment("a", "2010-01-01", [
      { amend: "factors", row: "IA", column: "p", old: 1, new: 2 },
      { delete: "c2", old: "1.2" },
      { renumber: "c1", old: "1.1", new: "1.10" },
    ]),
    amendment("b", "2012-01-01", [formulaChange], { early_adoption: true }),
    amendment("c", "2014-01-01", [{ add: "factors", row: "IA Super", new: [7, 8] }], { binds: "all-ships" }),
    amendment("d", undefined, [{ add: "c3", new: { clause: "2", title: "New", values: { w: { formula: "v + 1" } } } }]),
  ],
});

test.each([
  ["2009-12-31", "2009-12-31", [], [], 10],
  ["2010-01-01", "2010-01-01", [], ["a"], 20],
  ["2011-12-31", "2013-12-31", [], ["a"], 20],
  ["2011-12-31", "2014-01-01", [], ["a", "c"], 20],
  ["2012-01-01", "2030-01-01", [], ["a", "b", "c"], 200],
  ["2005-01-01", "2012-01-01", ["b"], ["b"], 100],
  ["2005-01-01", "2011-12-31", ["b"], [], 10],
])("a contract of %s, as of %s, adopting %j, gets %j", async (signed, asOf, early_adoption, ids, value) => {
  const result = await book.check({ signed, grade: "IA", early_adoption }, { rules: "toy", asOf });
  expect([result.amendments.map(({ id }) => id), result.values[0].value]).toEqual([ids, value]);
});

test("only an amendment that allows it can be adopted early", async () => {
  await expect(book.check({ signed: "2005-01-01", early_adoption: ["a"] }, { rules: "toy" })).rejects.toThrow(
    'only these can: "b"',
  );
});

test("a draft applies only when it is named", async () => {
  await expect(book.query("w", { grade: "IA" }, { rules: "toy" })).rejects.toThrow("no value or check");
  expect((await book.query("w", { grade: "IA" }, { rules: "toy+d" })).values[0].value).toBe(201);
});

test("asking a new edition leaves the old one as it was", async () => {
  const at = (date) => book.query("v", { grade: "IA" }, { rules: `toy@${date}`, explain: true });
  const first = structuredClone(await at("2009-01-01"));
  expect((await at("2020-01-01")).values).toMatchObject([{ value: 200, clause: "1.10" }]);
  expect(await at("2009-01-01")).toEqual(first);
  expect(Object.isFrozen(book.data.rulebook("toy").base.get("factors").item.rows[0])).toBe(true);
});

test("an edition that is not held is never replaced, and a ship needs a date", async () => {
  const result = await book.check({ signed: "1999-12-31", grade: "IA" }, { rules: "toy" });
  expect(result).toMatchObject({
    verdict: "incomplete",
    values: [],
    checks: [{ status: "not-held", reason: expect.stringContaining("toy@2000-01-01") }],
  });
  await expect(book.check({}, { rules: "toy" })).rejects.toThrow("follows from signed");
  await expect(book.check({}, { rules: "toy@2021-02-30" })).rejects.toThrow("not a day of the calendar");
});

test("the combinations are those that some ship can get", () => {
  const sets = combinations(book.data.rulebook("toy")).map((set) => set.map(({ id }) => id).join(""));
  expect(sets.sort()).toEqual(["", "a", "ab", "abc", "abcd", "ac", "b", "bc", "c"]);
});

test("show gives each clause's history, and what was deleted", () => {
  const shown = show(book.data, { rules: "toy@2020-01-01" });
  expect(shown.clauses).toMatchObject([
    {
      clause: "1.10",
      history: [
        { kind: "renumbered", was: "1.1" },
        { kind: "amended", amendment: "b" },
      ],
    },
  ]);
  expect(shown.deleted).toMatchObject([{ id: "c2", clause: "1.2" }]);
  expect(show(book.data, { rules: "toy@2020-01-01", clause: "v" })).toMatchObject({
    tables: [{ id: "factors" }],
    deleted: [],
  });
});

describe("a change that does not fit its base is refused", () => {
  test.each([
    [{ amend: "factors", row: "IA", column: "p", old: 1.5, new: 2 }, "stale-old", "expects 1.5, but the edition has 1"],
    [{ ...formulaChange, old: "x * 10" }, "stale-old", 'expects "x * 10", but the edition has "factors('],
    [{ renumber: "c1", old: "1.10", new: "2" }, "stale-old", 'expects "1.10", but the edition has "1.1"'],
    [{ delete: "c2" }, "bad-change", 'needs "old"'],
    [{ add: "c1" }, "stale-old", "already"],
    [{ ...formulaChange, at: "values/v/formular" }, "unknown-name", 'Did you mean "formula"?'],
    [{ ...formulaChange, new: "nothing" }, "unknown-name", '"nothing"'],
    [{ add: "c1", at: "values/v/unti", new: "m" }, "unknown-field", 'Did you mean "unit"?'],
    [{ add: "c1", at: "__proto__/polluted", new: true }, "unknown-field", "__proto__"],
  ])("%j", (change, code, words) => {
    const problems = problemsOf(toy({ clauses, tables, amendments: [amendment("a", "2010-01-01", [change])] }).load);
    expect(problems).toMatchObject([{ code, file: "editions/toy/a.yaml", message: expect.stringContaining(words) }]);
    expect({}.polluted).toBeUndefined();
  });
});

describe("the date of contract follows IACS PR No.29", () => {
  const dateOf = (more) =>
    editions(data, { rules: "classnk", ship: shipOf({ contract_date: "2016-08-01", ...more }) })[0].contract_date;

  test.each([
    [{}, "2016-08-01"],
    [{ option_exercised_date: "2017-08-01" }, "2016-08-01"],
    [{ option_exercised_date: "2017-08-02" }, "2017-08-02"],
    [{ added_to_contract_date: "2017-07-01" }, "2017-07-01"],
    [{ added_to_contract_date: "2017-07-01", option_exercised_date: "2018-07-01" }, "2017-07-01"],
    [{ type_changed_date: "2016-09-01", option_exercised_date: "2016-10-01" }, "2016-09-01"],
    [{ type_changed_date: "2019-01-01", option_exercised_date: "2018-01-01" }, "2019-01-01"],
  ])("%j gives %s", (more, date) => {
    expect(dateOf(more)).toBe(date);
  });

  test("and refuses an option before its contract", () => {
    expect(() => dateOf({ option_exercised_date: "2016-07-31" })).toThrow("before its contract");
  });
});
