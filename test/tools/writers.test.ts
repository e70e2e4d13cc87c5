import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { h } from "preact";
import { describe, expect, test } from "vitest";
import { show } from "../../engine/answers/show/describe.ts";
import { parseFormula } from "../../engine/interpreter/1-read/formula/parse.ts";
import { selectEdition, selectedProgram } from "../../engine/interpreter/6-select/select.ts";
import { formula, marked, note, paragraph, section, table } from "../../tools/documents/render/document.ts";
import { editionDocument } from "../../tools/documents/rules-view/edition.ts";
import { writeHtml } from "../../tools/documents/writers/html.tsx";
import { writeMarkdown } from "../../tools/documents/writers/markdown.ts";
import { drawPictures } from "../../tools/documents/writers/raster.ts";
import { writeText } from "../../tools/documents/writers/text.ts";
import { writeWord } from "../../tools/documents/writers/word.ts";
import { findBrowser, printPdf } from "../../tools/files/disk/pdf.ts";
import { json } from "../../tools/frontends/cli/output.ts";
import { printedEdition } from "../../tools/publication/edition.ts";
import { cli, data, scratch } from "../support.ts";
import { BROWSER } from "./workbench-support.ts";

const documentOf = (blocks, title = "Trial") => ({ kind: "Report", title, footer: title, blocks });
const partsOf = async (document) => unzipSync(await writeWord(document, await drawPictures(document)));
const bodyOf = async (document) => strFromU8((await partsOf(document))["word/document.xml"]);
const math = (text) => formula(parseFormula(text));

const drawing = h("svg", { viewBox: "0 0 200 50" }, h("text", { y: 20 }, "σ ✓"));
const SAMPLE = documentOf(
  section(
    "Plating",
    [
      paragraph(["At least ", marked("12", "old"), marked("14", "new"), " mm."]),
      { type: "paragraph", text: math("a / b"), mark: "old" },
      { type: "paragraph", text: math("sqrt(a)"), mark: "new" },
      ...table(["Class", ["Factor", note("Tab 3")]], [["PC1", "–"], { cells: ["PC2", "0.5"], mark: "new" }]),
      { type: "picture", caption: "A sketch", drawings: [drawing], instead: [paragraph("In words.")] },
    ],
    { revision: { author: "Amendment 1", date: "2027-01-01" } },
  ),
);

test("text and Markdown keep the marks, and give a picture in words", () => {
  const text = writeText(SAMPLE, 60);
  for (const part of ["At least [-12-]{+14+} mm.", "- a / b", "+ sqrt(a)", "Factor (Tab 3)", "In words."])
    expect(text).toContain(part);
  expect(text).toMatch(/\+ +PC2 +0\.5/);
  const markdown = writeMarkdown(SAMPLE);
  for (const part of [
    "## Plating",
    "<del>12</del><ins>14</ins>",
    "<del>$`\\frac{a}{b}`$</del>",
    "| PC1 | – |",
    "In words.",
  ])
    expect(markdown).toContain(part);
});

describe("Word", () => {
  test("has headings, tables, pictures and equations of its own", async () => {
    const parts = await partsOf(SAMPLE);
    const body = strFromU8(parts["word/document.xml"]);
    for (const part of ['w:val="Heading1"', "<w:tblHeader/>", "<m:f>", "<m:rad>", 'descr="A sketch"'])
      expect(body).toContain(part);
    const [picture] = Object.keys(parts).filter((name) => name.endsWith(".png"));
    const header = Buffer.from(parts[picture]);
    expect(header.readUInt32BE(16) / header.readUInt32BE(20)).toBeCloseTo(200 / 50, 1);
  });

  test("a redline is tracked changes, under the amendment's name and day", async () => {
    const body = await bodyOf(SAMPLE);
    const by = 'w:id="\\d+" w:author="Amendment 1" w:date="2027-01-01T00:00:00Z"';
    expect(body).toMatch(new RegExp(`<w:del ${by}><w:r><w:delText[^>]*>12<.*?<w:ins ${by}><w:r><w:t[^>]*>14<`));
    expect(body).toMatch(new RegExp(`<w:del ${by}><m:oMath><m:f>.*<w:ins ${by}><m:oMath><m:rad>`));
    expect(body).toMatch(new RegExp(`<w:trPr>(<w:\\w+/>)*<w:ins ${by}/>`));
    const ids = [...body.matchAll(/<w:(?:ins|del) w:id="(\d+)"/g)].map(([, id]) => id);
    expect(new Set(ids).size).toBe(ids.length);
  });

  test.each(data.rulebookIds)("sets every formula of %s", async (rules) => {
    const program = selectedProgram(data, selectEdition(data, { rules }));
    const body = await bodyOf(
      editionDocument(printedEdition(data.source, program, show(data, { rules })), { logic: "names" }),
    );
    expect(body.match(/<m:oMath>/g).length).toBeGreaterThan(20);
    expect(body).not.toMatch(/undefined|\[object|<m:t[^>]*>[^<]*\\/);
  });
});

test("any text stays text in a page and in Word", async () => {
  const odd = fc.string({
    unit: fc.constantFrom(..."\\{}^_$%&#~<>\"'`′ /a\u0000\ufffe", "\ud800", "</style>", "<w:p>"),
  });
  const texts = fc.sample(odd, { seed: 3, numRuns: 100 });
  const call = (value) => formula({ kind: "call", name: "max", args: [{ kind: "literal", value }] });
  const document = documentOf(
    texts.map((text) => paragraph([text, call(text)])),
    texts.join(""),
  );
  const body = await bodyOf(document);
  expect(body.match(/<w:p>/g)).toHaveLength(102);
  expect(body).not.toMatch(/[\p{Cc}\ufffe]/u);
  expect(writeHtml(document).match(/<\/style>/g)).toHaveLength(1);
});

describe("PDF", () => {
  test("without a browser, the message says how to print the HTML", () => {
    expect(() => findBrowser({ PATH: scratch({}) }, "linux")).toThrow(/none was found.*FILE\.html.*print it/);
    expect(() => printPdf("<p>", join(scratch({}), "none"))).toThrow(/printed no PDF.*FILE\.html/);
  });

  test.skipIf(!BROWSER)("the ending of the output file picks it", () => {
    const folder = scratch({});
    const { status } = cli(["show", "bv", "Sec 2, 4.4.1", "--output", "rules.pdf"], { cwd: folder });
    expect(status).toBe(0);
    expect(readFileSync(join(folder, "rules.pdf"), "latin1")).toMatch(/^%PDF-/);
  });
});

test.each([
  [[{ name: "a" }, { name: '},{"name":' }, { name: "b},{" }]],
  [[{ name: "a", fields: [{ name: "x" }, { name: "y" }] }, { name: "b" }]],
  [["a", 1, { id: "b" }]],
])("JSON has each row on a line of its own: %j", (rows) => {
  const lines = [...json({ rows })].join("").split("\n").slice(2, -3);
  expect(lines.map((line) => JSON.parse(line.replace(/,$/, "")))).toEqual(rows);
});
