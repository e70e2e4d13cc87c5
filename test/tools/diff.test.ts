import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { diff } from "../../tools/comparison/diff.ts";
import { merged } from "../../tools/documents/diff/compare.ts";
import { changeDocument } from "../../tools/documents/diff/document.ts";
import { numbered } from "../../tools/documents/diff/wording.ts";
import { writeHtml } from "../../tools/documents/writers/html.tsx";
import { writeMarkdown } from "../../tools/documents/writers/markdown.ts";
import { plainText, writeText } from "../../tools/documents/writers/text.ts";
import { cli, data, example, scratch, shipOf } from "../support.ts";

const EDITIONS = ["classnk@2017-06-30", "classnk@2017-07-01"];
const ship = (changes = {}) => ({ ...example("icebreaker.yaml"), ...changes });
const reportOn = (...ships) => diff(data, ...EDITIONS, { ships: ships.map(shipOf) });
const diffHtml = (report) => writeHtml(changeDocument(report));
const diffMarkdown = (report, options) => writeMarkdown(changeDocument(report, options));
const diffText = (report, { width }) => writeText(changeDocument(report), width);

describe("the formats", () => {
  test("text fits the terminal, and names the cause above what it moves", async () => {
    const text = diffText(await reportOn(ship()), { width: 100 });
    expect(text).toMatch(/Caused by Annex 1, 3\.3\.5, .*Table 3\.3\.5-2, .*\n(.+\n)*.*Required.* +stern-icebelt-plate/);
    expect(text.split("\n").filter((line) => line.length > 100)).toEqual([]);
  });

  test("a page has the revision table, a typeset redline and the effects, and needs no other file", async () => {
    const html = diffHtml(await reportOn(ship()));
    expect([...html.matchAll(/<h2>\d\s(.*?)</g)].map(([, heading]) => heading)).toEqual([
      "Changes",
      "Effect on ships",
      "Amended text",
      "Editorial changes",
      "Renumbered only",
      "Transcription notes",
      "Recorded corrections",
    ]);
    expect(html).toMatch(/<del><span class="formula"><math.*<ins><span class="formula"><math/);
    expect(html).not.toMatch(/<script|<link|src=|href="[^#]/);
    for (const [, anchor] of html.matchAll(/href="#(.*?)"/g)) expect(html).toContain(`id="${anchor}"`);
  });

  test("the revision table of the RS circular has its 25 numbers", async () => {
    const { changes } = await diff(data, "rs@2019-07-23", "rs@2019-07-24");
    const rows = numbered(changes).flatMap((number, index) =>
      number ? [[`${number}`, changes[index].reasons[0].item]] : [],
    );
    expect(rows).toEqual(Array.from({ length: 25 }, (_, index) => [`${index + 1}`, `${index + 1}`]));
  });

  test("a ship's name stays text", async () => {
    const report = await reportOn(ship({ name: "<img src=x> | \u001b[2J" }), ship());
    expect(diffHtml(report)).not.toContain("<img");
    expect(diffMarkdown(report)).toContain("\\<img src=x\\> \\|");
    expect(diffText(report, { width: 100 })).not.toContain("\u001b");
  });

  test("a fleet's list is cut short and says so, unless all is asked for", async () => {
    const report = await reportOn(...Array(4).fill(ship()));
    expect(diffMarkdown(report)).toMatch(/and \d+ more\. Add --all/);
    expect(diffMarkdown(report, { all: true })).not.toContain("--all");
  });

  test("rulebooks that share no result are not said to agree", async () => {
    const report = await diff(data, "rs", "fsicr", { ships: [shipOf(ship())] });
    expect(diffMarkdown(report)).toContain("there is none to compare");
  });

  test("prose differs by whole words", () => {
    const { text } = merged("It is at least 0.45 L long.", "It is at least 0.48 L long.");
    expect(plainText(text)).toBe("It is at least [-0.45-]{+0.48+} L long.");
  });
});

describe("the command", () => {
  test("takes files and folders, each ship once, and is silent off a terminal", () => {
    const text = JSON.stringify(ship());
    const folder = scratch({ "fleet/a.json": text, "fleet/b.yaml": text, "fleet/notes.txt": "", "c.json": text });
    const ships = ["--ship", "fleet", "fleet/a.json", "--ship", "c.json"];
    const { status, stdout, stderr } = cli(["diff", ...EDITIONS, ...ships, "--format", "json"], { cwd: folder });
    expect([status, stderr]).toEqual([0, ""]);
    const report = JSON.parse(stdout);
    expect(report.ships.map((each) => each.ship)).toEqual([join("fleet", "a.json"), join("fleet", "b.yaml"), "c.json"]);
    const numbers = report.changes.map(({ clause }) => clause);
    expect(numbers).toEqual(expect.arrayContaining(report.impact.flatMap(({ causes }) => causes)));
  });

  test("names the place of a fault in a ship file, and reports the rest of the fleet", () => {
    const folder = scratch({ "good.json": JSON.stringify(ship()), "worse.yaml": "name: W\npolar_class: PC9\n" });
    const { status, stdout, stderr } = cli(["diff", ...EDITIONS, "--ship", "."], { cwd: folder });
    expect([status, stdout]).toEqual([2, expect.stringContaining("good.json")]);
    expect(stderr).toMatch(/^The report leaves out 1 of 2 ships:\nworse\.yaml:2:14 /);
  });

  test("ends with status 3 when a ship's edition is not held", () => {
    const folder = scratch({ "old.json": JSON.stringify(ship({ contract_date: "2020-01-01" })) });
    const { status, stdout } = cli(["diff", "bv", "bv@2026-01-01", "--ship", "old.json"], { cwd: folder });
    expect(status).toBe(3);
    expect(stdout.replace(/\s+/g, " ")).toMatch(
      /is not compared\. The edition .* is not included.* ask for bv@2026-01-01/,
    );
  });

  test("tries an editor's draft", () => {
    const draft = `format: 1
id: trial
title: Trial
changes:
  - { amend: class_factors, row: PC4, column: C_C, old: 4.5, new: 4.95, reason: A tenth more. }
`;
    const folder = scratch({ "editions/bv/trial.yaml": draft });
    const editions = ["bv@2026-01-01", "bv@2026-01-01+trial"];
    const { stdout } = cli(["diff", ...editions, "--data", folder, "--ship", "examples/icebreaker.yaml", "-f", "json"]);
    const force = JSON.parse(stdout).impact.find(({ name }) => name === "nonbow_force");
    expect(force.percent).toBeCloseTo(10, 9);
    expect(force.cause_ids).toEqual(["class_factors"]);
  });
});
