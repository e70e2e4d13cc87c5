import fc from "fast-check";
import { expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { locator } from "../../engine/interpreter/1-read/yaml/locate.ts";
import { piecesOf } from "../../engine/interpreter/1-read/yaml/pieces.ts";
import { readYaml } from "../../engine/interpreter/1-read/yaml/read.ts";
import { problemsOf } from "./toy.ts";

const read = (text) => readYaml("f.yaml", text, "ship", (name) => name === "id");
const entries = (prefix, count) =>
  Array.from({ length: count }, (_, n) => `  - { <<: *base, id: ${prefix}${n}, size: ${n} }\n`).join("");
const long = `base: &base { kind: x }\nfirst: # remark\n${entries("a", 4000)}\nmiddle: 1\nsecond:\n${entries("b", 4000)}last: 2\n`;

test("a long file, read in pieces, is what the library reads whole", () => {
  expect(piecesOf(long).length).toBeGreaterThan(4);
  expect(read(long)).toEqual(parse(long, { merge: true, maxAliasCount: -1 }));
});

test("text that looks like entries never draws a cut", () => {
  const text = fc
    .array(fc.constantFrom("- a", "\n", "  ", "key:", "#", '"', "'", "x".repeat(9000)), { maxLength: 12 })
    .map((parts) => parts.join(""));
  const holds = (texts, indentSeq) => {
    const data = { note: texts.join("\n"), list: texts.map((each) => ({ each, nested: [each] })), more: texts };
    const written = stringify(data, { indentSeq });
    expect(read(written)).toEqual(parse(written));
  };
  fc.assert(fc.property(fc.array(text, { minLength: 20, maxLength: 30 }), fc.boolean(), holds), {
    seed: 3,
    numRuns: 15,
  });
});

test.each([
  [["first", 0, "size"], 3],
  [["first", 3999, "size"], 4002],
  [["middle"], 4004],
  [["second", 0], 4006],
  [["second", 2500, "absent"], 6506],
  [["last"], 8006],
])("%j is found on line %d", (path, line) => {
  expect(locator("f.yaml", long)(path).line).toBe(line);
});

test.each([
  ["a fault deep in a long file", long.replace("id: b3000,", "id: b3000, ]"), "yaml", 7006],
  ["a field repeated in a later piece", `${long}middle: 3\n`, "duplicate-field", 8007],
  ["a field repeated in JSON", '{"a": "x:\\"y",\n"a": 2}', "duplicate-field", 2],
  [
    "an alias bomb",
    Array.from({ length: 12 }, (_, n) => `a${n}: &a${n} [${Array(9).fill(n ? `*a${n - 1}` : "x")}]`).join("\n"),
    "too-large",
    7,
  ],
  ["an alias of itself", "a: &a [*a]", "yaml", 1],
  ["deep brackets", `a: ${"[".repeat(100000)}`, "too-deep", 1],
  ["deep lists", "- ".repeat(100000), "too-deep", 1],
  ["deep indentation", Array.from({ length: 100 }, (_, n) => `${" ".repeat(n)}a:`).join("\n"), "too-deep", 42],
  ["a huge unbroken text", `a: [${"1, ".repeat(1_000_000)}]`, "too-large", 1],
  ["a file over the limit", "#".repeat(17 * 2 ** 20), "too-large", 1],
])("%s is refused", (_what, text, code, line) => {
  expect(problemsOf(() => read(text))).toMatchObject([{ code, line }]);
});

test("an id keeps its spelling, and __proto__ is only a name", () => {
  for (const text of ["id: 3.10\n__proto__: { a: 1 }", '{"id": 3.10, "__proto__": {"a": 1}}']) {
    expect(Object.entries(read(text))).toEqual([
      ["id", "3.10"],
      ["__proto__", { a: 1 }],
    ]);
  }
});
