import fc from "fast-check";
import { expect, test } from "vitest";
import { plainFields, takeLists } from "../../engine/interpreter/1-read/yaml/quick.ts";
import { readYaml } from "../../engine/interpreter/1-read/yaml/read.ts";

const isId = (name) => name === "id";

/** Only a ship's lists are read apart, so a rule file shows what the library alone makes of a text. */
function outcome(text, kind) {
  try {
    return readYaml("f.yaml", text, kind, isId);
  } catch (error) {
    return error.problems;
  }
}

const PLAIN = ["1", "3.10", "-0", "+5", "007", "1e3", "1.", "true", "FALSE", "null", "yes", "DH36", "400 mm", "'a b'"];
const ODD = ["0x1F", "0o7", ".5", "-.inf", "~", "", "0,65", "a: b", "a #b", "a#b", '"a\\n"', "'it''s'", '"1"', "[1]"];
const RARE = ["*a", "&a 1", "!!str 1", "- a", "|", "Ø 5", "a\tb", '5"', "1_000", "2021-01-01", "}", '"a" b', "1:30"];
const mostly = (usual, ...others) =>
  fc.oneof({ weight: 14, arbitrary: fc.constantFrom(...usual) }, { weight: 1, arbitrary: fc.constantFrom(...others) });

const fields = fc.uniqueArray(
  fc.tuple(mostly(["id", "a", "b_1", "true"], "<<", "a b", "constructor", "a "), mostly(PLAIN, ...ODD, ...RARE)),
  { minLength: 1, maxLength: 3, selector: ([name]) => name },
);
const end = mostly(
  ["\n"],
  " \n",
  " # c\n",
  "#c\n",
  "\n\n",
  "\n# c\n",
  "\n   # c\n",
  "\n ",
  "\n      more\n",
  "\n---\n",
);
const entry = fc.tuple(fields, fc.boolean(), end, mostly([", "], ",", ",\n      ", ",\n", " ,\n  ", ", , "));
const list = fc
  .tuple(mostly(["  ", ""], " "), fc.array(entry, { minLength: 1, maxLength: 3 }))
  .map(([indent, entries]) =>
    entries
      .map(([pairs, inBraces, close, comma]) => {
        const written = pairs.map(([name, value]) => `${name}: ${value}`);
        return `${indent}- ${inBraces ? `{ ${written.join(comma)} }` : written.join(`${close}${indent}  `)}${close}`;
      })
      .join(""),
  );
const before = mostly(["", "name: x\n"], "note: |\n", 'note: "a\n', "note: [\n", "- a\n", "list: 1\n", "note:\n");
const after = mostly(["", "last: 2\n"], "  - 1\n", '"\n', "]\n", "list: 1\n", " x: 1\n", "more\n", "list:\n- a: 1\n");

test("a list that is read apart comes out as the library has it, and so does every fault", () => {
  let taken = 0;
  const agrees = (head, entries, tail) => {
    const text = `${head}list:\n${entries}${tail}`;
    taken += takeLists(text, isId).lists.size;
    expect(outcome(text, "ship")).toEqual(outcome(text, "rules"));
  };
  const numRuns = Number(process.env.RUNS ?? 1500);
  fc.assert(fc.property(before, list, after, agrees), { seed: 5, numRuns });
  expect(taken).toBeGreaterThan(numRuns / 3);
});

const item = mostly(PLAIN, ...ODD, ...RARE);
const content = fc.oneof(
  item.map((value) => ` ${value}`),
  fc
    .tuple(
      fc.array(item, { maxLength: 3 }),
      mostly([", "], ",", " , ", ",\n  ", " "),
      mostly(["]"], ",]", " ]", "] x", ""),
    )
    .map(([items, comma, close]) => ` [${items.join(comma)}${close}`),
  fc
    .tuple(fields, end, mostly(["  "], "", " ", "\t"))
    .map(([pairs, close, indent]) => pairs.map(([name, value]) => `${close}${indent}${name}: ${value}`).join("")),
);
const names = mostly(["id", "a", "b_1", "null", "c"], "<<", "a b", "constructor", "__proto__", " a", "- a");
const opening = mostly(["", "# c\n\n"], "---\n", " ", "\ufeff", "%YAML 1.1\n---\n", "\t\n");

test("so does a file of plain fields", () => {
  let taken = 0;
  const agrees = (head, lines, isEnded) => {
    const whole = head + lines.map(([name, value, close]) => `${name}:${value}${close}`).join("");
    const text = isEnded ? whole : whole.slice(0, -1);
    taken += Number(plainFields(text, isId) !== undefined);
    expect(outcome(text, "ship")).toEqual(outcome(text, "rules"));
  };
  const numRuns = Number(process.env.RUNS ?? 1500);
  const lines = fc.array(fc.tuple(names, content, end), { maxLength: 3 });
  fc.assert(fc.property(opening, lines, fc.boolean(), agrees), { seed: 5, numRuns });
  expect(taken).toBeGreaterThan(numRuns / 4);
});
