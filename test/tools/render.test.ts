import fc from "fast-check";
import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import { describe, expect, test } from "vitest";
import { Explainer } from "../../engine/answers/explain/explain.ts";
import { parseFormula } from "../../engine/interpreter/1-read/formula/parse.ts";
import { printTree } from "../../engine/interpreter/1-read/formula/tree.ts";
import { Run } from "../../engine/interpreter/5-evaluate/run.ts";
import { selectEdition } from "../../engine/interpreter/6-select/select.ts";
import { StatusBadge } from "../../tools/documents/render/badge.tsx";
import { Derivation } from "../../tools/documents/render/derivation.tsx";
import { table } from "../../tools/documents/render/document.ts";
import { formsOf } from "../../tools/documents/render/equation.ts";
import { MathFormula } from "../../tools/documents/render/math.tsx";
import { renderPage } from "../../tools/documents/render/page.tsx";
import { texOf, texPieces } from "../../tools/documents/render/tex.ts";
import { inline, writeMarkdown } from "../../tools/documents/writers/markdown.ts";
import { data, shipOf } from "../support.ts";

const r = String.raw;
const tight = (tex) => tex.replace(/\{\}| /g, "");
const textOf = (html) => html.replace(/<[^>]*>/g, "").replaceAll("\u00a0", " ");

describe("TeX", () => {
  test.each([
    ["a - (b - c)", "a-(b-c)"],
    ["a - -b", "a-(-b)"],
    ["(a + b) * c", r`(a+b)\cdotc`],
    ["-a * b", r`-a\cdotb`],
    ["-(a + b)", "-(a+b)"],
    ["-a^2", "-a^{2}"],
    ["(-a)^2", "(-a)^{2}"],
    ["(a^2)^3", "(a^{2})^{3}"],
    ["(a / b)^2", r`\left(\frac{a}{b}\right)^{2}`],
    ["a^(1 / 3)", "a^{1/3}"],
    ["a / (b / c)", r`\frac{a}{b/c}`],
    ["1 / (a / b * c)", r`\frac{1}{(a/b)\cdotc}`],
    ["1 / (a / (b * c))", r`\frac{1}{a/(b\cdotc)}`],
    ["sqrt(a) + cbrt(b)", r`\sqrt{a}+\sqrt[3]{b}`],
    ["sin(30)^2", r`(\text{sin}(30\text{°}))^{2}`],
    ["20 < a <= 70", r`20\lta\le70`],
    ["1e-9", r`1\times10^{-9}`],
  ])("%s", (formula, expected) => expect(tight(texOf(parseFormula(formula)))).toBe(expected));

  test.each([
    ["s", "s"],
    ["b", "b"],
    ["F_NonBow", r`F_{\text{NonBow}}`],
    ["σ_y", r`σ_{\text{y}}`],
    ["PPF_s", r`\text{PPF}_{\text{s}}`],
    ["C_F_sea", r`C_{\text{F,sea}}`],
    ["polar_class", r`\text{polar class}`],
  ])("the symbol %s", (symbol, expected) => expect(texOf({ kind: "name", name: symbol })).toBe(expected));

  test("a long formula is set in short pieces that lose no term", () => {
    const terms = Array.from({ length: 30 }, (_, index) => 1000.5 + index);
    const tree = parseFormula(`sqrt((${terms.slice(0, 15).join(" + ")}) / max(${terms.slice(15).join(", ")}))^2`);
    const pieces = texPieces(tree, 40);
    expect(
      pieces
        .join(" ")
        .match(/\d{4}\.5/g)
        .map(Number),
    ).toEqual(terms);
    for (const piece of pieces) expect(piece.match(/\d{4}\.5/g)?.length ?? 0).toBeLessThanOrEqual(6);
    expect(renderToString(h(MathFormula, { tree })).match(/<math/g).length).toBeGreaterThan(4);
  });

  test("any text in a formula or a symbol is set, and stays text", () => {
    const hostile = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.string({ unit: fc.constantFrom(..."\\{}^_$%&#~<>\"'`′ /a", "\\href", "<script>") }),
    );
    const property = fc.property(hostile, (text) => {
      const html = renderToString([
        h(MathFormula, { tree: { kind: "literal", value: text } }),
        h(MathFormula, { tree: { kind: "name", name: text } }),
      ]);
      for (const [, tag] of html.matchAll(/<\/?([^\s>]*)/g)) expect(tag).toMatch(/^(span|m[a-z]+)$/);
      expect(html).not.toContain("href=");
    });
    fc.assert(property, { seed: 6, numRuns: 300 });
  });
});

describe("substituted forms", () => {
  const numbers = (written, substituted) => {
    const [symbolic, filled] = [parseFormula(written), parseFormula(substituted)];
    return formsOf({ written: symbolic, symbolic, substituted: filled }, false).map(printTree);
  };

  test("drop a branch that was not taken, but keep a comparison of numbers", () => {
    expect(numbers('p == "x" ? a : b + c', '"y" == "x" ? a : 1 + 2')).toEqual(["1 + 2"]);
    expect(numbers('one_of(p, "x", "y") ? a + b : c', 'one_of("y", "x", "y") ? 1 + 2 : c')).toEqual(["1 + 2"]);
    expect(numbers('p != "x" ? a : b + c', '"x" != "x" ? a : 1 + 2')).toEqual(["1 + 2"]);
    expect(numbers("a < 5 ? a : b", "3 < 5 ? 3 : b")).toEqual(["3 < 5 ? 3 : b"]);
  });

  test("count the terms of a long list that they leave out", () => {
    const terms = Array.from({ length: 100 }, (_, index) => index);
    expect(numbers("max_of(list, a)", `max(${terms})`)[0]).toMatch(/, 11, and 88 more\)$/);
  });
});

describe("Markdown", () => {
  test.each([
    ["<b>x</b>", r`\<b\>x\</b\>`],
    ["[a](http://b)", r`\[a\](http\://b)`],
    ["a|b\n# c", r`a\|b \# c`],
    ["*a* _b_ $c$ &amp;", r`\*a\* \_b\_ \$c\$ \&amp;`],
    ["- a", r`\- a`],
    ["1. a", r`1\. a`],
    ["web_height", "web_height"],
    ["-1.5", "-1.5"],
  ])("%j", (text, expected) => expect(inline(text)).toBe(expected));

  test("a table escapes its cells", () => {
    const blocks = table(["Id", "t"], [["a|b", "1"]], { right: [1] });
    expect(writeMarkdown({ kind: "", title: "T", blocks })).toBe("# T\n\n| Id | t |\n| --- | --: |\n| a\\|b | 1 |\n");
  });
});

test("a page escapes its title and forbids scripts and fetching", () => {
  const page = renderPage("</title><script>", "", "<img>");
  expect(page).not.toMatch(/<script|<img/);
  expect(page).toContain("default-src 'none'");
});

test("a badge says its status in words", () => {
  expect(textOf(renderToString(h(StatusBadge, { status: "not-held" })))).toBe("? not included");
});

test("a derivation opens down to the inputs", () => {
  const { rulebook, amendments } = selectEdition(data, { rules: "bv@2026-01-01" });
  const program = data.program(data.edition(rulebook, amendments));
  const run = new Run(program, shipOf({ polar_class: "PC5", displacement: 13687 }));
  const step = new Explainer().step(run.root, program.root.values.get("nonbow_force"));
  const shown = (open) => textOf(renderToString(h(Derivation, { step, open })));
  // 4.33 * 3.10 * 13687^0.64
  expect(shown(0)).toContain("5957.8 kN");
  expect(shown(0)).not.toContain("given");
  expect(shown(9)).toMatch(/13687 tDisplacement[^·]*· given/);
  expect(shown(9)).toContain("row PC5");
});
