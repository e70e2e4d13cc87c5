import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { lint } from "../../tools/authoring/lint/lint.ts";
import { checkToolData } from "../../tools/authoring/tool-data.ts";
import { PACKAGE_ROOT } from "../../tools/files/disk/package.ts";
import { readRuleFiles } from "../../tools/files/disk/rules.ts";
import { toyFiles } from "../engine/toy.ts";
import { CLI, cli, scratch, withStatuses } from "../support.ts";

const SLOW = 240_000;
const read = (...path) => readFileSync(join(...path), "utf8");

/** A folder whose `own/` holds the toy rulebook and stands alone, and a way to run commands there. */
function toyFolder(clauses, more = {}) {
  const { "rules/vocabulary/shed.yaml": words, ...rest } = toyFiles({ clauses });
  const files = Object.entries({ ...rest, "rules/vocabulary/ship.yaml": words, ...more });
  const cwd = scratch(Object.fromEntries(files.map(([file, text]) => [`own/${file}`, text])));
  return { cwd, run: (...args) => cli([...args, "--data", "own"], { cwd }) };
}
const doubling = (v) => [{ values: { v: { formula: "2 * x" } }, examples: [{ given: { x: 1 }, expect: { v } }] }];

test(
  "the shipped data has no findings, its locks aside",
  async () => {
    const findings = await lint(readRuleFiles().files, { checkMore: checkToolData });
    expect(findings.filter(({ code }) => !["unrecorded", "published-changed"].includes(code))).toEqual([]);
  },
  SLOW,
);

test("the data of sizing and of pictures is checked too", async () => {
  const files = {
    "rules/design/d.yaml": "format: 1\nnote: []\n",
    "rules/figures/f.yaml": "format: 1\ncharts: [{ title: C, for: post, along: hieght, panels: [[v]] }]\n",
  };
  const findings = await lint(toyFiles({ clauses: doubling(2), files }), { checkMore: checkToolData });
  expect(findings.filter(({ severity }) => severity === "error").map(({ file, code }) => [file, code])).toEqual([
    ["rules/design/d.yaml", "unknown-field"],
    ["rules/figures/f.yaml", "unknown-name"],
  ]);
});

test.skipIf(process.platform === "win32")(
  "the tutorial works as written, in an empty folder",
  () => {
    const blocks = [...read(PACKAGE_ROOT, "docs/write-an-amendment.md").matchAll(/^```sh\n(.*?)^```/gms)];
    const bin = scratch({ icerules: `#!/bin/sh\nexec ${CLI.map((word) => `'${word}'`).join(" ")} "$@"\n` });
    chmodSync(join(bin, "icerules"), 0o755);
    const cwd = scratch();
    const { status, stdout, stderr } = spawnSync(
      "sh",
      ["-ec", blocks.map(([, block]) => withStatuses(block)).join("")],
      {
        cwd,
        encoding: "utf8",
        env: { ...process.env, PATH: bin + delimiter + process.env.PATH },
      },
    );
    expect(status, stderr).toBe(0);
    expect(stdout).toMatch(/Examples that passed before \S*2027-1 fail/);
    // 4.33 × 3.1 × 13687^0.64, and 4.5 × 3.3 × 13687^0.64.
    expect(stdout).toMatch(/Design ice force[a-z ]* +ship +5957\.8 kN +6591\.2 kN/);
    expect(stdout).toMatch(/Shell plate thickness +P1 +pass +fail/i);
    expect(read(cwd, "changes.html")).toContain("New ice trials.");
    expect(read(cwd, "my-rules/editions/published/bv.yaml")).toContain("amendment 2027-1: published");
    expect(existsSync(join(PACKAGE_ROOT, "editions/bv/2027-1.yaml"))).toBe(false);
    const [, schema] = /\$schema=(.*)/.exec(read(cwd, "my-rules/editions/bv/2027-1.yaml"));
    expect(JSON.parse(read(fileURLToPath(schema))).title).toBe("Amendment");
  },
  SLOW,
);

test(
  "lint exits by severity, and the lock holds until a correction is recorded",
  () => {
    const { cwd, run } = toyFolder(doubling(2), { "tables/toy/t.yaml.txt": "" });
    expect(run("lint", "toy")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/own.tables.toy.t.yaml.txt:1:1 warning stray-file/),
    });
    expect(run("lint", "toy", "--strict").status).toBe(1);
    expect(run("lint", "toy", "--record", " ").status).toBe(2);
    expect(run("lint", "toy", "--record", "First.").status).toBe(0);
    const [clauses, lock] = [join(cwd, "own/rules/toy/all.yaml"), read(cwd, "own/editions/published/toy.yaml")];
    writeFileSync(clauses, read(clauses).replace("2 * x", "2 * nowhere"));
    const refused = run("lint", "toy", "--record", "Second.", "--format", "json");
    expect(refused.status).toBe(1);
    expect(JSON.parse(refused.stdout)).toMatchObject({ verdict: "fail", errors: 2, warnings: 1 });
    expect(read(cwd, "own/editions/published/toy.yaml")).toBe(lock);
  },
  SLOW,
);

test(
  "test exits with 1 on a failing example",
  () => {
    expect(toyFolder(doubling(3)).run("test")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("c1: v: expected 3, got 2."),
    });
  },
  SLOW,
);

test(
  "amend writes over nothing unasked, and reads a copy in a folder",
  () => {
    const { cwd, run } = toyFolder(doubling(2));
    const refuses = (words, ...args) =>
      expect(run("amend", "toy", ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
    expect(run("amend", "toy", "d").status).toBe(0);
    refuses("exists already", "d");
    refuses("cannot be an amendment's id", "../d");
    expect(run("amend", "toy", "--export", "copy").status).toBe(0);
    const clauses = join(cwd, "copy/rules/all.yaml");
    writeFileSync(clauses, read(clauses).replace("2 * x", "x + x"));
    refuses("exists already", "--export", "copy");
    expect(run("amend", "toy", "d", "--from", "copy").stdout).toContain("2 * x → x + x");
    refuses("--replace", "d", "--from", "copy");
    expect(readdirSync(join(cwd, "own/editions/toy"))).toEqual(["d.yaml", "rulebook.yaml"]);
    expect(cli(["amend", "bv", "d"], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--data"),
    });
  },
  SLOW,
);

test("a query under a draft gives the draft's number, and refuses one that breaks what it does not ask about", () => {
  const ask = (formula) => {
    const change = {
      amend: "nonbow-force",
      at: "values/nonbow_force/cases/1/formula",
      old: "4.33 * C_C * D^0.64",
      new: formula,
      reason: "Trials.",
    };
    const draft = JSON.stringify({ format: 1, id: "t", title: "T", changes: [change] });
    const rules = ["--rules", "bv@2026-01-01+t", "--data", scratch({ "editions/bv/t.yaml": draft })];
    return (...words) => cli(["query", ...words, "polar_class=PC5", ...rules, "--format", "json"]);
  };
  const { stdout } = ask("4.5 * C_C * D^0.64")("nonbow_force", "displacement=13687");
  expect(JSON.parse(stdout).values[0].value).toBeCloseTo(4.5 * 3.1 * 13687 ** 0.64, 6);
  const { status, stderr } = ask("4.5 * nonbow_line_load")("polar_cat");
  expect(status).toBe(2);
  expect(stderr).toContain("need each other");
});
