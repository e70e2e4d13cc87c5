import { describe, expect, test } from "vitest";
import { calculator } from "../../engine/answers/calculator/calculator.ts";
import { outcome, problemsOf, toy, withValue } from "./toy.ts";

const files = {
  "rules/vocabulary/days.yaml": `
format: 1
inputs:
  shed:
    built: { title: Built, type: date }
    assessment_date: { title: Day of assessment, type: date }`,
};

describe("dates", () => {
  test.each([
    ['signed < "2020-03-02"', true],
    ['signed < "2020-03-01"', false],
    ['signed == "2020-03-01"', true],
    ['"2019-12-31" < signed <= "2020-03-01"', true],
    ["add_years(signed, 1) > signed", true],
    ["year_of(signed)", 2020],
    ['signed > "2021-01-01" ? signed : "2021-01-01"', "2021-01-01"],
  ])("%s", async (formula, expected) => expect(await outcome(formula, { signed: "2020-03-01" })).toBe(expected));

  test.each(['signed < "2021-02-30"', "signed < 2021", 'signed == "soon"', 'grade < "IA"'])("refuses %s", (formula) =>
    expect(problemsOf(withValue(formula).load)).toMatchObject([{ code: "wrong-type" }]),
  );

  test("a clause applies by a date, and asks for one that is absent", async () => {
    const applies = { built: { at_least: "2020-06-01" } };
    const book = toy({ files, clauses: [{ applies, checks: { c: { holds: true } } }] });
    const status = async (given) => (await book.query("c", given)).checks[0].status;
    expect(await status({ built: "2020-06-01" })).toBe("pass");
    expect(await status({ built: "2020-05-31" })).toBe("not-applicable");
    expect(await status({})).toBe("missing-input");
  });

  test("formulas read the day of assessment", async () => {
    const values = { due: { formula: "assessment_date >= add_years(built, 5)" } };
    const book = toy({ files, clauses: [{ values }] });
    const built = "2020-06-01";
    expect((await book.check({ built }, { asOf: "2025-05-31" })).values[0].value).toBe(false);
    expect((await book.query("due", { built }, { asOf: "2025-06-01" })).values[0].value).toBe(true);
    expect((await book.query("due", { built, assessment_date: "2025-06-01" })).edition.as_of).toBe("2025-06-01");
    const due = calculator(book.data, { rules: "toy@2025-06-01", inputs: ["built"], values: ["due"] });
    expect([due({ built }), due({ built: "2020-06-02" })]).toEqual([{ due: true }, { due: false }]);
  });

  test("a calculator orders dates", () => {
    const { data } = toy({ files, clauses: [{ values: { late: { formula: 'built > "2020-06-01"' } } }] });
    const late = calculator(data, { rules: "toy", inputs: ["built"], values: ["late"] });
    expect([late({ built: "2020-06-02" }), late({ built: "2020-06-01" })]).toEqual([{ late: true }, { late: false }]);
  });
});

describe("a subject older than the edition held", () => {
  const governing_edition = { formula: 'built < "2000-01-01" ? "rules of 1985" : "rules of 2000"' };
  const book = toy({
    files,
    manifest: { held_from: "2020-01-01" },
    clauses: [
      { binds: "all-ships", values: { governing_edition }, checks: { always: { actual: "x", at_least: 2 } } },
      { checks: { lately: { actual: "x", at_least: 0 } } },
    ],
  });
  const old = { signed: "1994-01-01", built: "1995-01-01", x: 3 };
  const rows = ({ checks }) => checks.map(({ name, status }) => `${name} ${status}`);

  test("is checked against the clauses for all, and told its edition", async () => {
    const result = await book.check(old, { rules: "toy" });
    expect(rows(result)).toEqual(["edition not-held", "always pass"]);
    expect(result.verdict).toBe("incomplete");
    expect(result.checks[0].reason).toContain("falls under the rules of 1985");
    expect((await book.check({ ...old, x: 1 }, { rules: "toy" })).verdict).toBe("fail");
  });

  test("gets no answer from any other clause", async () => {
    expect(rows(await book.query("always", old, { rules: "toy" }))).toEqual(["edition not-held", "always pass"]);
    expect(rows(await book.query("lately", old, { rules: "toy" }))).toEqual(["edition not-held"]);
  });
});
