// Past a limit the refusal is clear, in a process with little memory. The time-out only catches a hang.
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, scratch } from "../support.ts";

const CAPPED = { env: { NODE_OPTIONS: "--max-old-space-size=300" }, timeout: 90_000 };
const bomb = Array.from({ length: 30 }, (_, n) => `a${n}: &a${n} [${Array(9).fill(n ? `*a${n - 1}` : "x")}]`).join(
  "\n",
);

test.each([
  ["size", () => "#".repeat(17 * 2 ** 20), "over the limit of 16 MB"],
  [
    "members",
    () => JSON.stringify({ plates: Array.from({ length: 100_001 }, (_, n) => ({ id: `P${n}` })) }),
    "more than 100000 members",
  ],
  ["aliases", () => bomb, "Use fewer aliases"],
  ["nesting", () => `name: ${"[".repeat(1_000_000)}`, "nests more than 40 levels"],
  ["unbroken YAML", () => `name: [${"1,".repeat(4_000_000)}]`, "not a list of members"],
])("a ship file past the limit on %s", (_limit, content, words) => {
  const { status, stderr } = cli(
    ["check", join(scratch({ "ship.yaml": content() }), "ship.yaml"), "--rules", "bv"],
    CAPPED,
  );
  expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
});

test("a formula past the limit on depth", () => {
  const clause = `{ id: deep, clause: x, title: Deep, values: { deep: { formula: "${"-(".repeat(100)}1${")".repeat(100)}" } } }`;
  const folder = scratch({ "rules/bv/deep.yaml": `format: 1\nclauses:\n  - ${clause}\n` });
  const { status, stderr } = cli(["query", "deep", "--rules", "bv", "--data", folder], CAPPED);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/deep\.yaml:3:\d+ the formula nests more than 60 levels/),
  ]);
});
