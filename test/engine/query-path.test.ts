import { expect, test } from "vitest";
import { pathTo } from "../../engine/answers/query/path.ts";
import { bears } from "../../engine/answers/result/contradictions.ts";
import { reachOfAll, slotsOfCheck } from "../../engine/answers/result/reach.ts";
import { compile } from "../../engine/interpreter/4-compile/compile.ts";
import { ask, data, valueIn } from "../support.ts";

function bearing(program, name) {
  const { reads } = pathTo(program, name, {}).narrowing;
  const checks = [...program.inputChecks.sheets.values()].flatMap((sheet) => [...sheet.checks.values()]);
  return checks.filter((check) => bears(check, { reads }));
}

test.each(data.rulebookIds)("a program for one name of %s has all of each input check that bears on it", (id) => {
  const rulebook = data.rulebook(id);
  const edition = data.edition(rulebook, []);
  const names = edition.clauses.flatMap(({ values, checks }) => Object.keys({ ...values, ...checks }));
  let seen = 0;
  for (const name of names.filter((_, index) => index % Number(process.env.NTH ?? 20) === 0)) {
    const program = compile(data.source, data.vocabulary, edition, [], name);
    const checks = bearing(program, name);
    const label = (check) => `${check.kind.id} ${check.name}`;
    expect(checks.map(label)).toEqual(bearing(data.program(edition), name).map(label));
    const slots = reachOfAll(checks.flatMap(slotsOfCheck));
    expect([...slots].filter(({ branches }) => branches?.length === 0).map((slot) => slot.name)).toEqual([]);
    seen += slots.size;
  }
  expect(seen).toBeGreaterThan(0);
});

test("a query owes nothing to the one before it", async () => {
  const force = (rules, given, options) =>
    ask("nonbow_force", rules, { polar_class: "PC5", displacement: 13687, ...given }, options);
  const first = await force("bv", {}, { asOf: "2026-02-01" });
  expect(valueIn(first, "nonbow_force")).toBeCloseTo(4.33 * 3.1 * 13687 ** 0.64, 6);
  first.remarks[0].subjects.push("stray");
  expect((await force("bv", {}, { asOf: "2026-02-01" })).remarks[0].subjects).toEqual([]);
  expect((await force("bv", {}, { asOf: "2020-02-01" })).verdict).toBe("incomplete");
  expect((await force("bv", { contract_date: "2026-05-01" }, { asOf: "2020-02-01" })).verdict).toBe("pass");
});
