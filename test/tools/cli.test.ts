import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../tools/files/disk/package.ts";
import { CLI, cli, example, scratch } from "../support.ts";

const FORCE = ["query", "nonbow_force", "polar_class=PC5", "displacement=13687", "--rules", "bv@2026-01-01"];

function shipFile(change) {
  const ship = structuredClone(example("research-ship.yaml"));
  change(ship);
  return join(scratch({ "ship.json": JSON.stringify(ship) }), "ship.json");
}

describe("check", () => {
  test("leads with the verdict, and fits the terminal", () => {
    const { status, stdout } = cli(["check", "examples/research-ship.yaml", "--rules", "bv"], {
      env: { COLUMNS: "100" },
    });
    expect([status, stdout.slice(0, 5)]).toEqual([0, "PASS:"]);
    expect(stdout.split("\n").filter((line) => line.length > 100)).toEqual([]);
  });

  test("exits 1 and shows first what fails", () => {
    const file = shipFile((ship) => Object.assign(ship.plates[1], { id: "thin\u001b[2J", thickness: 8 }));
    const { status, stdout } = cli(["check", file, "--rules", "bv"]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^FAIL:.*\nFails\n[^\n]*\n {2}thin \[2J +Shell plate thickness/s);
  });

  test("exits 3 when an input is absent, and still gives the values", () => {
    const { status, stdout } = cli([
      "check",
      shipFile((ship) => delete ship.plates[1].thickness),
      "--rules",
      "bv",
      "--format",
      "json",
    ]);
    const { verdict, checks, values } = JSON.parse(stdout);
    expect([status, verdict]).toEqual([3, "incomplete"]);
    expect(checks.find((row) => row.status === "missing-input").missing).toEqual(["thickness"]);
    expect(values).toContainEqual(
      expect.objectContaining({ name: "nonbow_force", subject: "ship", unit: "kN", clause: "Sec 2, 4.4.1" }),
    );
  });

  test("tells a 2025 ship that its edition is not included, and how to ask anyway", () => {
    const file = shipFile((ship) => Object.assign(ship, { contract_date: "2025-12-31" }));
    const { status, stdout } = cli(["check", file, "--rules", "bv"]);
    expect([status, stdout.replace(/\s+/g, " ")]).toEqual([
      3,
      expect.stringMatching(/is not included.*--rules bv@2026-01-01/),
    ]);
    expect(cli(["check", file, "--rules", "bv@2026-01-01"]).status).toBe(0);
  });

  test("sums up briefly what a hull-only ship still lacks", () => {
    const [{ ship }] = JSON.parse(readFileSync(join(PACKAGE_ROOT, "test/fixtures/reference/bv-hull.json"), "utf8"));
    const { stdout } = cli(["check", join(scratch({ "s.json": JSON.stringify(ship) }), "s.json"), "--rules", "bv"]);
    const wanted = /Needs inputs\n(.*?)\n\n/s.exec(stdout)[1];
    expect(wanted).toMatch(/machinery, \d+ checks/);
    expect(wanted.split("\n").length).toBeLessThan(20);
  });

  test.each([
    ["html", "<!doctype html>"],
    ["md", "# "],
    ["xlsx", "PK"],
    ["csv", "shell_thickness"],
    ["json", '"verdict": "pass"'],
  ])("writes %s by the ending of the file", (ending, mark) => {
    const file = join(scratch(), `out.${ending}`);
    expect(cli(["check", "examples/research-ship.yaml", "--rules", "bv", "--output", file])).toMatchObject({
      status: 0,
      stdout: "",
    });
    expect(readFileSync(file, "utf8")).toContain(mark);
  });
});

describe("query", () => {
  test("derives the force from the table and the clause", () => {
    const { status, stdout } = cli([...FORCE, "--explain"]);
    expect(status).toBe(0);
    for (const part of ["5957.8 kN", "Sec 2, 4.4.1", "Tab 8: row PC5", "4.33 * 3.1 * 13687^0.64"])
      expect(stdout).toContain(part);
  });

  test("names all that is missing at once", () => {
    const { status, stdout } = cli(["query", "nonbow_force", "--rules", "bv", "--format", "json"]);
    expect([status, JSON.parse(stdout).unresolved[0].missing.sort()]).toEqual([3, ["displacement", "polar_class"]]);
  });

  test("follows an edited class factor on the next run, and writes nothing", () => {
    const folder = scratch();
    for (const part of ["rules", "tables", "editions"])
      cpSync(join(PACKAGE_ROOT, part), join(folder, part), { recursive: true });
    const before = readdirSync(folder, { recursive: true });
    const force = () => JSON.parse(cli([...FORCE, "--data", folder, "--format", "json"]).stdout).values[0].value;
    expect(force()).toBeCloseTo(4.33 * 3.1 * 13687 ** 0.64, 6);
    const table = join(folder, "tables/bv/class-factors.yaml");
    writeFileSync(table, readFileSync(table, "utf8").replace(/(PC5,\s*)3\.10/, "$13.20"));
    expect(force()).toBeCloseTo(4.33 * 3.2 * 13687 ** 0.64, 6);
    expect(readdirSync(folder, { recursive: true })).toEqual(before);
  });
});

test.each([
  [["chek"], "Did you mean check?"],
  [["check", "examples/research-ship.yaml"], "--rules"],
  [["check", "absent.yaml", "--rules", "bv"], "absent.yaml cannot be read"],
  [["check", "examples", "--rules", "bv"], "it is a folder"],
  [["check", "examples/research-ship.yaml", "--rules", "dnv"], "The rulebooks are: bv, classnk"],
  [["check", "examples/research-ship.yaml", "--rules", "bv", "--as-of", "2026-02-30"], "not a day of the calendar"],
  [["check", "examples/research-ship.yaml", "--rules", "bv", "--only", "hul"], 'Did you mean "hull"?'],
  [["check", "examples/research-ship.yaml", "--rules", "bv", "--output", "absent/out.txt"], "cannot be written"],
  [["check", "examples/research-ship.yaml", "--rules", "bv", "--data", "docs"], "not a folder that holds"],
  [["query", "nonbow_forse", "--rules", "bv"], 'Did you mean "nonbow_force"?'],
  [["query", "nonbow_force", "polar_class=PC8", "--rules", "bv"], "Use one of: PC1"],
  [["query", "required_thickness", "spacing=400", "--rules", "bv"], 'Did you mean "400 mm"?'],
  [["query", "required_thickness", "spacing=400", "mm", "--rules", "bv"], "Quote a value"],
  [["show", "bv", "99.9"], "no clause"],
])("%j is refused with its mend", (args, words) => {
  expect(cli(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(words) });
});

test("a refusal leaves an existing output file as it was", () => {
  const folder = scratch({ "out.txt": "earlier", "ship.yaml": "polar_clas: PC5\n" });
  const { stderr } = cli(["check", join(folder, "ship.yaml"), "--rules", "bv", "--output", join(folder, "out.txt")]);
  expect(stderr).toMatch(/ship\.yaml:1:1 .*Did you mean "polar_class"\?/);
  expect([readFileSync(join(folder, "out.txt"), "utf8"), readdirSync(folder).length]).toEqual(["earlier", 2]);
});

test("a query reads a draft that changes a worked example", () => {
  const draft = `format: 1
id: trial
title: A trial
changes:
  - { amend: class_factors, row: PC5, column: C_C, old: 3.1, new: 6.2, reason: A trial. }
  - { amend: nonbow-aspect-ratio, at: examples/1/source, old: The text, new: Sec 2, reason: A trial. }
`;
  const folder = scratch({ "editions/bv/trial.yaml": draft });
  const force = (...more) => JSON.parse(cli([...FORCE, ...more, "--format", "json"]).stdout).values[0].value;
  expect(force("--rules", "bv@2026-01-01+trial", "--data", folder)).toBeCloseTo(2 * force(), 6);
});

test("a closed pipe ends quietly", () => {
  const { stdout, stderr } = spawnSync(
    "sh",
    ["-c", '"$@" | head -c 1', "sh", ...CLI, "show", "bv", "--format", "json"],
    { encoding: "utf8" },
  );
  expect([stdout, stderr]).toEqual(["{", ""]);
});

test("the manual's outline has the ship's values, and marks what does not apply", () => {
  const { stdout } = cli([
    "outline",
    shipFile((ship) => Object.assign(ship, { high_latitude: false, highest_latitude: 70 })),
    "--rules",
    "bv",
  ]);
  expect(stdout).toContain("**13687 t**");
  expect(stdout).toMatch(/high latitudes\n\n\*\*Does not apply/);
});

test("editions says why each amendment binds a ship or not", () => {
  const file = shipFile((ship) => Object.assign(ship, { contract_date: "2018-05-01" }));
  const [{ amendments }] = JSON.parse(
    cli(["editions", file, "--rules", "classnk", "--as-of", "2022-01-01", "--format", "json"]).stdout,
  ).rulebooks;
  expect(amendments.map(({ binds }) => binds)).toEqual([true, false, false, true]);
  expect(amendments[2].why).toContain("early_adoption");
});
