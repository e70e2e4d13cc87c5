import { expect, test } from "vitest";
import * as library from "../../tools/frontends/library.ts";
import { example, shortExample } from "../support.ts";

const rules = library.openRules();

test("the public surface is what the manual promises", () => {
  expect(Object.keys(library).sort()).toEqual(["IceRulesError", "openRules"]);
  expect(Object.keys(rules).sort()).toEqual([
    "calculator",
    "check",
    "diff",
    "editions",
    "highest",
    "history",
    "notice",
    "query",
    "show",
    "size",
    "sweep",
  ]);
});

test("a ship is a path or plain data", async () => {
  const fromFile = await rules.check("examples/research-ship.yaml", { rules: "bv" });
  expect(fromFile.verdict).toBe("pass");
  expect(await rules.check(shortExample("research-ship.yaml"), { rules: "bv" })).toEqual(fromFile);
});

test("a query's inputs override the ship's", async () => {
  const { values } = await rules.query("nonbow_force", {
    rules: "bv",
    ship: "examples/research-ship.yaml",
    given: { displacement: "20 kt" },
  });
  expect(values[0].value).toBeCloseTo(4.33 * 3.1 * 20000 ** 0.64, 6);
});

test("bad input is one class of error, with the path of the field", async () => {
  const error = await rules
    .check({ plates: [{ id: "P1", thickness: -3 }] }, { rules: "bv@2026-01-01" })
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(library.IceRulesError);
  expect(error).toMatchObject({ kind: "ship", problems: [{ code: "implausible", path: ["plates", 0, "thickness"] }] });
});

test("diff and size take the same ships", async () => {
  const { impact } = await rules.diff("classnk@2017-06-30", "classnk@2017-07-01", {
    ships: ["examples/icebreaker.yaml"],
  });
  expect(impact).toContainEqual(expect.objectContaining({ name: "area_factor", before: 0.6, after: 0.8 }));
  expect((await rules.size(example("research-ship.yaml"), { rules: "bv" })).verdict).toBe("pass");
});

test("highest and sweep answer as their commands do", async () => {
  expect((await rules.highest("examples/baltic-ship.yaml", { rules: "fsicr" })).highest).toBe("IA");
  const given = { polar_class: "PC5" };
  const { points } = await rules.sweep("nonbow_force", { rules: "bv", given, over: ["displacement=12000,20000"] });
  expect(points.map(({ value }) => value)).toEqual([12000, 20000].map((t) => expect.closeTo(4.33 * 3.1 * t ** 0.64)));
});
