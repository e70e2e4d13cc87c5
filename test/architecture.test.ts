// What docs/architecture.md promises of the layout.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../tools/files/disk/package.ts";

const textOf = (...path) => readFileSync(join(PACKAGE_ROOT, ...path), "utf8");
const core = ["1-read/formula", "4-compile", "5-evaluate"].flatMap((folder) =>
  readdirSync(join(PACKAGE_ROOT, "engine/interpreter", folder)).map((name) => [folder, name]),
);

test("from formula to outcome is under 3,000 lines, and the page names each file", () => {
  const lines = core.reduce((sum, path) => sum + textOf("engine/interpreter", ...path).split("\n").length, 0);
  expect(lines).toBeLessThan(3000);
  expect(core.filter(([, name]) => !textOf("docs/architecture.md").includes(`\`${name}\``))).toEqual([]);
});

test("the engine has at most twelve doors", () => {
  const files = readdirSync(join(PACKAGE_ROOT, "engine"), { recursive: true });
  expect(files.filter((name) => name.endsWith("index.ts")).length).toBeLessThanOrEqual(12);
});
