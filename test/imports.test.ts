// Files must not import each other in a circle, even for types alone. Biome checks the direction between folders.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../tools/files/disk/package.ts";

/** A value's formula reads other values, so the files of the evaluator call each other. */
const EVALUATOR = join("engine", "interpreter", "5-evaluate");

const importsOf = (file) =>
  [...readFileSync(join(PACKAGE_ROOT, file), "utf8").matchAll(/(?:from |import\()"(\.[^"]+\.tsx?)"/g)].map(([, path]) =>
    join(dirname(file), path),
  );

test("only the evaluator's own recursion makes a circle of imports", () => {
  const files = ["engine", "tools"].flatMap((folder) =>
    readdirSync(join(PACKAGE_ROOT, folder), { recursive: true })
      .filter((name) => /\.tsx?$/.test(name))
      .map((name) => join(folder, name)),
  );
  const visited = new Set();
  const circles = [];
  const visit = (file, path) => {
    if (path.includes(file)) circles.push(path.slice(path.indexOf(file)));
    if (visited.has(file)) return;
    visited.add(file);
    for (const next of importsOf(file)) visit(next, [...path, file]);
  };
  for (const file of files) visit(file, []);
  expect(circles.length).toBeGreaterThan(0);
  expect(circles.filter((circle) => circle.some((file) => dirname(file) !== EVALUATOR))).toEqual([]);
});
