// Slips that must not cost a file, or give an answer to another question.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkDocument } from "../../tools/documents/text/check.ts";
import { writeText } from "../../tools/documents/writers/text.ts";
import { openRules } from "../../tools/frontends/library.ts";
import { toy } from "../engine/toy.ts";
import { ask, checkShip, cli, example, scratch, shipOf } from "../support.ts";

const FORCE = { polar_class: "PC5", displacement: 13687 };

describe("--output", () => {
  const files = {
    "ship.json": JSON.stringify({ ...FORCE, plates: "plates.csv" }),
    "plates.csv": "id,area,thickness\nP1,Mi,20\n",
  };
  const check = (cwd, ...more) => cli(["check", "ship.json", "--rules", "bv@2026-01-01", ...more], { cwd });

  test.each(Object.keys(files))("never replaces the input %s", (name) => {
    const cwd = scratch(files);
    expect(check(cwd, "--output", `./${name}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("would replace"),
    });
    expect(readFileSync(join(cwd, name), "utf8")).toBe(files[name]);
  });

  test("replaces an earlier result", () => {
    const cwd = scratch({ ...files, "result.csv": "old" });
    expect(check(cwd, "--output", "result.csv").status).toBe(3);
    expect(readFileSync(join(cwd, "result.csv"), "utf8")).toContain("P1");
  });

  test("does not write text under an ending that promises another form", () => {
    const cwd = scratch(files);
    expect(check(cwd, "--output", "report.png")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("html, docx, pdf"),
    });
    expect(readdirSync(cwd)).toHaveLength(2);
  });
});

describe("--data", () => {
  const query = (files) =>
    cli(["query", "nonbow_force", "polar_class=PC5", "displacement=13687", "--rules", "bv", "--data", scratch(files)]);

  test("warns of an amendment that lies where nothing reads it", () => {
    expect(query({ "editions/BV/new.yaml": "format: 1\n" }).stderr).toMatch(/new\.yaml warning.*"editions\/bv"/);
  });

  test("explains a folder that stands alone by accident", () => {
    const vocabulary = "format: 1\nsubjects:\n  ship: { title: Ship, root: true }\n";
    expect(query({ "rules/vocabulary/ship.yaml": vocabulary })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("stands alone"),
    });
  });
});

describe("query", () => {
  test.each([
    ["displacement=", /has no value/],
    ["polar-class=PC5", /Did you mean "polar_class"/],
    ["PC5", /not of the form input=value/],
  ])("refuses %s", (word, message) => {
    expect(cli(["query", "nonbow_force", word, "--rules", "bv"])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });

  test("takes the edition from ship.contract_date too", async () => {
    const result = await ask("nonbow_force", "bv", { ...FORCE, "ship.contract_date": "2015-01-01" });
    expect([result.edition.contract_date, result.verdict]).toEqual(["2015-01-01", "incomplete"]);
  });

  test("blames the input, and not the member, when the member's kind lacks it", async () => {
    const ship = shipOf({ plates: [{ id: "P1" }], frames: [{ id: "F1" }] });
    const asking = ask("required_grade", "bv@2026-01-01", { thickness: 30 }, { ship, subject: "F1" });
    await expect(asking).rejects.toThrow(/Unknown input "thickness"/);
  });

  test("says that a name is an input", async () => {
    await expect(ask("displacement", "bv@2026-01-01", {})).rejects.toThrow(/That is an input/);
  });
});

describe("a narrowed check", () => {
  test("says which values it could not compute", async () => {
    const { displacement: _, ...ship } = example("research-ship.yaml");
    const text = writeText(checkDocument(await checkShip(ship, "bv", { only: ["loads"] })), 200);
    expect(text).toMatch(/^[^\n]*values cannot be computed.*\nValues not computed\n.*Give\s+displacement/s);
  });

  test("says so, and why, when no check applies", async () => {
    const checks = { warm: { when: "heated", otherwise: "It is cold.", holds: "x > 1" } };
    const result = await toy({ clauses: [{ checks }] }).check({}, { only: ["general"] });
    expect(writeText(checkDocument(result), 100)).toMatch(/^[^\n]*no check applies.*It is cold/s);
  });
});

test("dates out of order are refused at a date", async () => {
  await expect(
    checkShip({ contract_date: "2026-03-01", option_exercised_date: "2020-01-01" }, "bv"),
  ).rejects.toMatchObject({ problems: [{ path: ["option_exercised_date"] }] });
});

test("editions takes a dated rulebook in place of a ship", () => {
  const { rulebooks } = JSON.parse(cli(["editions", "classnk@2018-01-01", "--format", "json"]).stdout);
  expect(rulebooks[0].amendments.map(({ binds }) => binds)).toEqual([true, false, false, false]);
});

describe("the library", () => {
  const rules = openRules();
  const ship = example("research-ship.yaml");

  test("shows the clauses under a number that is itself a clause", () => {
    const numbers = (clause) => rules.show({ rules: "rs@2019-07-24", clause }).clauses.map((each) => each.clause);
    expect(numbers("3.10.4")).toEqual(expect.arrayContaining(["3.10.4", "3.10.4.1", "3.10.4.10.1"]));
    expect(numbers("3.10.4.1")).not.toContain("3.10.4.10.1");
  });

  test("refuses a call without a rulebook, and takes a bare topic", async () => {
    await expect(rules.check(ship, undefined as never)).rejects.toMatchObject({ kind: "usage" });
    expect((await rules.check(ship, { rules: "bv", only: "plating" as never })).only).toEqual(["plating"]);
  });

  test("takes a Date only when its day is beyond doubt", async () => {
    const check = (date) => rules.check({ ...ship, contract_date: new Date(date) }, { rules: "bv" });
    expect((await check("2026-03-01")).edition.contract_date).toBe("2026-03-01");
    await expect(check("2026-01-01T00:00+02:00")).rejects.toThrow(/time of day/);
  });

  test("makes no calculator that would ignore the date of contract", () => {
    const inputs = ["contract_date", ...Object.keys(FORCE)];
    expect(() => rules.calculator({ rules: "classnk", inputs, values: ["nonbow_force"] })).toThrow(/one edition/);
  });
});
