// No command may cost the user a file: not an input, not a read-only file, and not by stopping half-way.
import { spawnSync } from "node:child_process";
import { chmodSync, linkSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lockFile } from "../../engine/interpreter/index.ts";
import { csvOf } from "../../tools/documents/sheets/export.ts";
import { writeHtml } from "../../tools/documents/writers/html.tsx";
import { PACKAGE_ROOT } from "../../tools/files/disk/package.ts";
import { writeWhole } from "../../tools/files/disk/write.ts";
import check from "../../tools/operations/check.ts";
import sweep from "../../tools/operations/sweep.ts";
import { binaryStl, halfHull } from "../../tools/project/bench/exact-hull.ts";
import { cli, data, scratch } from "../support.ts";
import { csv, offsets, PLAIN } from "./hull-support.ts";

const PARTICULARS = "contract_date: 2026-03-01\npolar_class: PC5\ndisplacement: 17000\ndraught: 7.5\n";
const DRAFT =
  "{ format: 1, id: A, title: A, changes: [{ amend: class_factors, row: PC5, column: C_C, old: 3.1, new: 3.2, reason: Why. }] }";
const FILES = {
  "ship.yaml": `${PARTICULARS}plates: plates.csv\n`,
  "plates.csv": "id,area,thickness,spacing,span,framing_angle,yield_stress\nP1,Mi,10,0.4,2,90,355\n",
  "profiles.csv": "id,profile\na,FB 300x25\n",
  "on-offsets.yaml": `${PARTICULARS}hull_form: { file: hull.csv }\n`,
  "hull.csv": csv(offsets(PLAIN, 21, 8)),
  "on-mesh.yaml": `${PARTICULARS}hull_form: base.stl\n`,
  "base.stl": binaryStl(halfHull(PLAIN, 24, 5)),
  "own/editions/bv/A.yaml": DRAFT,
};

/** Every file under a folder, with its content. */
const contentsOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [name, readFileSync(join(folder, name), "latin1")]),
  );

function expectRefused(cwd, line, words) {
  const before = contentsOf(cwd);
  const { status, stderr } = cli(line.split(" "), { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
  expect(contentsOf(cwd)).toEqual(before);
}

describe("no output replaces a file that the run has read", () => {
  test.each([
    "check on-offsets.yaml -r bv -o hull.csv",
    "check on-mesh.yaml -r bv -o base.stl",
    "query nonbow_force ship.yaml -r bv -o ship.yaml",
    "size ship.yaml -r bv --catalogue profiles.csv -o profiles.csv",
    "size ship.yaml -r bv --write ship.yaml -o plates.csv",
    "size ship.yaml -r bv+A --data own --write own/editions/bv/A.yaml",
    "highest ship.yaml -r bv -f json -o plates.csv",
    "sweep nonbow_force ship.yaml -r bv --over polar_class -o plates.csv",
    "outline ship.yaml -r bv -o ship.yaml",
    "editions on-mesh.yaml -r bv -o base.stl",
    "diff bv bv --ship ship.yaml -f text -o plates.csv",
    "hull base.stl --draught 7.5 -o base.stl",
    "show bv+A nonbow_force --data own -o own/editions/bv/A.yaml",
    "notice bv A --data own -f md -o own/editions/bv/A.yaml",
    "history bv nonbow-force --data own -f md -o own/editions/bv/A.yaml",
    "lint rs --data own -o own/rules/rs/more.yaml",
    "test rs --data own -o own/rules/rs/more.yaml",
  ])("%s", (line) => {
    const more = {
      "own/rules/rs/more.yaml": "format: 1\nclauses: [{ id: more, clause: x, title: More, text: More. }]\n",
    };
    expectRefused(scratch({ ...FILES, ...(line.includes("more.yaml") && more) }), line, "would replace");
  });

  test("init --force keeps a hull file that has the name of the ship file", () => {
    const cwd = scratch({ "hull.yaml": FILES["base.stl"] });
    expectRefused(cwd, "init hull.yaml -r bv --hull hull.yaml --class PC5 --draught 7.5 --force", "would replace");
  });

  test.each([symlinkSync, linkSync])("nor through a link", (link) => {
    const cwd = scratch(FILES);
    link(join(cwd, "plates.csv"), join(cwd, "other.csv"));
    expectRefused(cwd, "check ship.yaml -r bv -o other.csv", "this command reads plates.csv");
  });

  test("but size --write may replace its own ship file, which keeps its mode", () => {
    const cwd = scratch(FILES);
    chmodSync(join(cwd, "ship.yaml"), 0o666);
    expect(cli(["size", "ship.yaml", "-r", "bv", "--write", "./ship.yaml"], { cwd }).stderr).toContain("Wrote");
    expect(readFileSync(join(cwd, "ship.yaml"), "utf8")).toContain("id: P1");
    expect(statSync(join(cwd, "ship.yaml")).mode & 0o777).toBe(0o666);
  });

  test("and the ship is left alone if the table of sizes cannot be written", () => {
    expectRefused(scratch(FILES), "size ship.yaml -r bv --write ship.yaml -o missing/sizes.csv", "does not exist");
  });
});

describe("a read-only file is refused, and nothing else is written", () => {
  test.each([
    ["old.json", "check ship.yaml -r bv -o old.json"],
    ["old.json", "size ship.yaml -r bv --write old.json -o new.csv"],
    ["old.json", "size ship.yaml -r bv --write new.yaml -o old.json"],
    ["old.md", "notice classnk 2021-1-1 -o old.md"],
    ["old.md", "history bv nonbow-force -o old.md"],
    ["old.yaml", "init old.yaml -r bv --force"],
    ["old.xlsx", "init old.yaml -r bv --force"],
    ["site/workbench.js", "serve --export site"],
  ])("%s by %s", (file, line) => {
    const cwd = scratch({ ...FILES, [file]: "old" });
    chmodSync(join(cwd, file), 0o444);
    expectRefused(cwd, line, `${file} is read-only`);
  });

  test("the record of a published edition by lint --record", () => {
    const clause = (formula) =>
      `format: 1\nclauses: [{ id: a, clause: "1", title: A, values: { twice: { title: Twice, formula: ${formula} } } }]\n`;
    const cwd = scratch({
      "own/editions/mine/rulebook.yaml":
        "{ format: 1, id: mine, title: Mine, publication: Mine, held_from: 2020-01-01, held_to: 2020-01-01 }",
      "own/rules/mine/a.yaml": clause(2),
    });
    expect(cli(["lint", "mine", "--record", "First", "--data", "own"], { cwd }).stderr).toContain("Recorded in");
    writeWhole(join(cwd, "own/rules/mine/a.yaml"), clause(3));
    chmodSync(join(cwd, "own", lockFile("mine")), 0o444);
    expectRefused(cwd, "lint mine --record Second --data own", "is read-only");
  });

  test("a draft by amend --replace", () => {
    const cwd = scratch({ "own/editions/rs/A.yaml": "format: 1\nid: A\ntitle: A\nchanges: []\n" });
    cli(["amend", "rs", "--export", "copy.yaml"], { cwd });
    const copy = readFileSync(join(cwd, "copy.yaml"), "utf8");
    writeWhole(join(cwd, "copy.yaml"), copy.replace(/(\nclauses:\n.*?title: "?)/s, "$1New "));
    chmodSync(join(cwd, "own/editions/rs/A.yaml"), 0o444);
    expectRefused(cwd, "amend rs A --from copy.yaml --reason Why --replace --data own", "A.yaml is read-only");
  });
});

describe("amend", () => {
  const PATH = "own/editions/bv/A.yaml";
  const UPDATE = "amend bv A --update --data own";
  // The draft does not say which edition it was written for, so an update has that to add.
  const UNSTAMPED = `format: 1
id: A
title: A
changes:
  - { amend: class_factors, row: PC5, column: C_C, old: 3.1, new: 3.2, reason: Why. }
`;

  test("--update refuses a read-only draft", () => {
    const cwd = scratch({ [PATH]: UNSTAMPED });
    chmodSync(join(cwd, PATH), 0o444);
    expectRefused(cwd, UPDATE, "A.yaml is read-only");
  });

  test("--update replaces the draft and no other file, and keeps its mode", () => {
    const cwd = scratch({ [PATH]: UNSTAMPED });
    chmodSync(join(cwd, PATH), 0o660);
    expect(cli(UPDATE.split(" "), { cwd }).stdout).toContain("Updated");
    expect(contentsOf(cwd)).toEqual({ [PATH]: expect.stringContaining("written_for") });
    expect(statSync(join(cwd, PATH)).mode & 0o777).toBe(0o660);
  });

  test.each([PATH, "own", "ship.yaml"])("--export keeps %s, which exists", (target) => {
    expectRefused(scratch(FILES), `amend bv+A --export ${target} --data own`, "exists already");
  });

  test("--export leaves its folder, and no part of one beside it", () => {
    const cwd = scratch();
    expect(cli(["amend", "rs", "--export", "copy"], { cwd }).status).toBe(0);
    expect(readdirSync(cwd)).toEqual(["copy"]);
  });
});

describe("writing one file", () => {
  test.each([0o600, 0o664, 0o777])("keeps the mode %i of the file that it replaces", (mode) => {
    const file = join(scratch({ old: "old" }), "old");
    chmodSync(file, mode);
    writeWhole(file, "new");
    expect([readFileSync(file, "utf8"), statSync(file).mode & 0o777]).toEqual(["new", mode]);
  });

  test("leaves the earlier file if the content fails half-way", () => {
    const folder = scratch({ old: "old" });
    function* failing() {
      yield "half";
      throw new Error("no more");
    }
    expect(() => writeWhole(join(folder, "old"), failing())).toThrow("no more");
    expect(contentsOf(folder)).toEqual({ old: "old" });
  });

  test("refuses a folder", () => {
    const folder = scratch();
    mkdirSync(join(folder, "out"));
    expect(() => writeWhole(join(folder, "out"), "new")).toThrow("it is a folder");
  });

  test.each(["SIGINT", "SIGTERM"])("leaves no part file after %s, and the process still stops", (signal) => {
    const folder = scratch({ out: "old" });
    const script = `
      import { writeWhole } from "./tools/files/disk/write.ts";
      function* content() { yield "first "; process.kill(process.pid, "${signal}"); yield "second"; }
      writeWhole(process.argv[1], content());`;
    const args = ["--import", "tsx", "--input-type=module", "-e", script, join(folder, "out")];
    expect(spawnSync(process.execPath, args, { cwd: PACKAGE_ROOT }).signal).toBe(signal);
    expect(contentsOf(folder)).toEqual({ out: "first second" });
  });
});

describe("control characters in a user's text", () => {
  const NAME = "A\u001b[2J\u0007\u009b\u202e\rB";
  const CONTROL = /[^\P{Cc}\t\n\r]|\r(?!\n)|\u202e/u;
  const ship = { name: NAME, polar_class: "PC5", displacement: 17000 };
  const context = { data, version: "1" };

  test("do not reach CSV, and do not hide the start of a formula", () => {
    expect(csvOf([[NAME, "two\nlines", "\u0001=1+1"]])).toBe(`A [2J    B,"two\nlines",' =1+1\r\n`);
  });

  test("do not reach HTML or SVG", async () => {
    const rules = "bv@2026-01-01";
    const report = writeHtml(await (await check.run({ ship, rules }, context)).document("html"));
    const { document, exports } = await sweep.run(
      { name: "nonbow_force", ship, rules, over: ["polar_class"] },
      context,
    );
    expect(report).toContain("[2J");
    for (const text of [report, writeHtml(await document("html")), await exports.svg()])
      expect(text).not.toMatch(CONTROL);
  });
});
