import { describe, expect, test } from "vitest";
import { programFingerprint, shipFingerprint } from "../../engine/answers/result/fingerprint.ts";
import { Run } from "../../engine/interpreter/5-evaluate/run.ts";
import { loadRules } from "../../engine/interpreter/6-select/rule-data.ts";
import { selectEdition } from "../../engine/interpreter/6-select/select.ts";
import { groupsOf, isCheck, workedIds } from "../../tools/documents/report/order.ts";
import { writeHtml } from "../../tools/documents/writers/html.tsx";
import { writeMarkdown } from "../../tools/documents/writers/markdown.ts";
import { plainText } from "../../tools/documents/writers/text.ts";
import { figuresOf } from "../../tools/figures/figures.ts";
import { loadFigures } from "../../tools/figures/schema.ts";
import check from "../../tools/operations/check.ts";
import { checkShip, data, example, shipOf } from "../support.ts";

const reportOf = (raw, rules, options = {}, ruleData = data) =>
  check
    .run({ ship: () => shipOf(raw), rules, asOf: "2026-06-01", ...options }, { data: ruleData, version: "9.8.7" })
    .then((answer) => answer.document("html"));
const sectionOf = (report, title) => report.blocks.find((block) => plainText(block.title).endsWith(` ${title}`));
const rowsIn = ({ blocks = [], rows = [] } = {}) => [
  ...rows.map(({ cells }) => cells.map(plainText)),
  ...blocks.flatMap(rowsIn),
];
const workedIn = (report) => sectionOf(report, "Calculations").blocks.filter(({ type }) => type === "section");
const figuresIn = async (raw, rules, options) => {
  const result = await checkShip(raw, rules, { asOf: "2026-06-01", ...options });
  return figuresOf(data, new Run(programOf(rules, data, shipOf(raw)), shipOf(raw)), result);
};
const programOf = (rules, ruleData = data, ship = undefined) => {
  const { rulebook, amendments } = selectEdition(ruleData, { rules, asOf: "2026-06-01" }, ship);
  return ruleData.program(ruleData.edition(rulebook, amendments));
};

const EXAMPLES = [
  ["research-ship.yaml", "bv"],
  ["research-ship.yaml", "classnk"],
  ["icebreaker.yaml", "bv"],
  ["pc6-bulb.yaml", "bv"],
  ["baltic-ship.yaml", "fsicr"],
  ["rs-arc5.yaml", "rs"],
];

describe.each(EXAMPLES)("%s under %s", (file, rules) => {
  test("every listed value and computed check has a line, and every open item closes the report", async () => {
    const report = await reportOf(example(file), rules, { all: true });
    const { values, checks, remarks } = report.result;
    const lines = workedIn(report).flatMap((worked) =>
      rowsIn(worked).map(([clause, title]) => {
        const [, subject = worked.title.split(": ")[1] ?? "ship", own] = /^(?:For ([^ :]+): )?(.*)/.exec(title);
        return `${subject} ${clause} ${own}`;
      }),
    );
    const computed = checks.filter(({ status, declared }) => ["pass", "fail"].includes(status) && !declared);
    for (const { subject, title = "", clause } of [...values, ...computed])
      expect(lines).toContain(`${subject} ${clause} ${title}`);

    const open = rowsIn(sectionOf(report, "Open manual items"));
    const manual = checks.filter(({ status }) => status === "manual");
    expect(new Set(open.map(([, , text]) => text.split(" ").at(-1)))).toEqual(new Set(manual.map(({ name }) => name)));
    expect(rowsIn(sectionOf(report, "Assumptions and errata"))).toHaveLength(remarks.length);
    for (const text of [writeHtml(report), writeMarkdown(report)]) {
      expect(text).not.toMatch(/undefined|NaN|\[object/);
      for (const part of [
        "icerules 9.8.7",
        "no product of a classification society",
        shipFingerprint(shipOf(example(file))),
        programFingerprint(programOf(rules, data, shipOf(example(file)))),
      ])
        expect(text).toContain(part);
    }
  });

  test("each step comes once, after all that it uses", async () => {
    const ship = shipOf(example(file));
    const result = await checkShip(example(file), rules, { asOf: "2026-06-01" });
    const run = new Run(programOf(rules, data, ship), ship);
    const seen = new Set();
    for (const entry of [...groupsOf(run, result, workedIds(run, result, true))].flatMap(({ entries }) => entries)) {
      const uses = (isCheck(entry) ? entry.parts : [entry]).flatMap((step) => step.uses);
      expect(uses.filter((step) => step.kind === "value" && !seen.has(step)).map(({ name }) => name)).toEqual([]);
      expect(seen.has(entry)).toBe(false);
      seen.add(entry);
    }
    expect(seen.size).toBeGreaterThan(20);
  });
});

test("a formula is given with its clause, its symbols, its numbers and its result", async () => {
  const report = await reportOf(example("research-ship.yaml"), "bv", { only: ["loads"] });
  const line = writeMarkdown(report)
    .split("\n")
    .find((each) => each.includes("`F_{\\text{NonBow}} ="));
  // 4.33 * 3.10 * 13687^0.64 = 5957.8
  expect(line.replace(/\{\}| /g, "")).toMatch(
    /^\|Sec2,4\.4\.1.*4\.33\\cdotC_.*=4\.33\\cdot3\.1\\cdot13687\^\{0\.64\}.*\*\*5957\.8kN\*\*/,
  );
  expect(writeMarkdown(report)).toMatch(/\*\* Only loads checked/);
});

describe("pictures", () => {
  test("a region shows the worst of its members, in words as well as in colour", async () => {
    const ship = example("research-ship.yaml");
    ship.plates.find(({ area }) => area === "Ml").thickness = 8;
    delete ship.plates.find(({ area }) => area === "Sb").span;
    const report = await reportOf(ship, "bv", { only: ["plating"] });
    const figures = await figuresIn(ship, "bv", { only: ["plating"] });
    expect(figures.map(({ title }) => title)).toEqual(["Hull areas"]);
    const verdicts = Object.fromEntries(figures[0].regions.map(({ name, verdict }) => [name, verdict]));
    expect(verdicts).toMatchObject({ B: "pass", Ml: "fail", Sb: "incomplete", Mb: undefined });
    expect(writeHtml(report)).toMatch(/aria-label="Hull areas: [^"]*Ml \d\.\d{3} ✗/);
  });

  test("the moment is drawn between the sections too", async () => {
    const ship = example("research-ship.yaml");
    const chart = (await figuresIn(ship, "bv", { only: ["girder"] })).at(-1);
    const { curve } = chart.panels[1][0];
    const at = (share) => curve.find(({ x }) => Math.abs(x - share * ship.length) < 1e-6).y;
    // The distribution rises in a straight line to its peak amidships, and is 0.3 at 0.95 L.
    expect(at(0.1) / at(0.5)).toBeCloseTo(0.2, 9);
    expect(at(0.95) / at(0.5)).toBeCloseTo(0.3, 9);
    expect(at(1)).toBeCloseTo(0, 6);
  });

  test("a rulebook gets only the pictures that it has values for", async () => {
    const figures = await figuresIn(example("baltic-ship.yaml"), "fsicr");
    expect(figures.map(({ title }) => title)).toEqual(["Hull regions", "Governing frames"]);
  });

  test("every name that a picture declares is in some rulebook", () => {
    const programs = data.rulebookIds.map((id) => programOf(id));
    const has = (kind, name) =>
      programs.some(({ scopes }) => scopes.get(kind)?.values.has(name) || scopes.get(kind)?.inputs.has(name));
    const files = loadFigures(data.source, []);
    const wanted = files.flatMap(({ profiles = [], charts = [] }) => [
      ...profiles.flatMap((rule) => rule.for.map((kind) => [kind, rule.value])),
      ...charts.flatMap((rule) => [rule.along, ...rule.panels.flat()].map((name) => [rule.for, name])),
      ...charts.flatMap(({ curve_to = [] }) => curve_to.map((name) => ["ship", name])),
    ]);
    expect(wanted.length).toBeGreaterThan(10);
    expect(wanted.filter(([kind, name]) => !has(kind, name))).toEqual([]);
  });

  test("a faulty declaration is refused with its place", async () => {
    const faulty = loadRules({ ...data.source.files, "rules/figures/own.yaml": "format: 1\ncharts:\n  - title: A\n" });
    await expect(reportOf(example("rs-arc5.yaml"), "rs", {}, faulty)).rejects.toMatchObject({
      problems: expect.arrayContaining([expect.objectContaining({ file: "rules/figures/own.yaml", line: 3 })]),
    });
  });
});

test("a long list is worked out for the members that govern, and tabled for all", async () => {
  const ship = example("research-ship.yaml");
  const plate = ship.plates.find(({ area }) => area === "Mi");
  ship.plates = Array.from({ length: 100 }, (_, index) => ({
    ...plate,
    id: `p${index}`,
    thickness: index === 77 ? 9 : 30,
  }));
  const worked = (report) => workedIn(report).filter(({ title }) => /: p\d+$/.test(title));
  const report = await reportOf(ship, "bv", { only: ["plating"] });
  expect(worked(report)).toHaveLength(15);
  expect(rowsIn(worked(report).find(({ title }) => title.endsWith("p77"))).at(-1)[2]).toContain("FAIL");
  expect(rowsIn(sectionOf(report, "Results by member")).filter(([id]) => /^p\d+$/.test(id))).toHaveLength(200);
  expect(worked(await reportOf(ship, "bv", { only: ["plating"], all: true }))).toHaveLength(100);
});

test("an edition that is not held gives a report that says so, and computes nothing", async () => {
  const report = await reportOf({ ...example("research-ship.yaml"), contract_date: "2020-01-01" }, "bv");
  expect(report.blocks.flatMap(({ title }) => (title ? plainText(title) : []))).toEqual(["1 Edition", "2 The ship"]);
  expect(writeMarkdown(report)).not.toContain("Rules fingerprint");
  for (const text of [writeHtml(report), writeMarkdown(report)])
    expect(text).toMatch(/INCOMPLETE[\s\S]*contract of 2020-01-01 is not included/);
});

test("the edition's section says why each amendment applies or does not", async () => {
  const ship = { ...example("research-ship.yaml"), contract_date: "2019-05-01" };
  const text = writeMarkdown(await reportOf(ship, "classnk", { only: ["plating"] }));
  expect(text).toContain("| 2017-07-01 | yes | the contract, 2019-05-01, is on or after 2017-07-01 |");
  expect(text).toMatch(/\| 2021-01-01 \| no \| the contract, 2019-05-01, is before 2021-01-01/);
});

test("hostile names and ids stay text", async () => {
  const hostile = '"></title></style><script>alert(1)</script><img src=x> | `a` $b$ [c](http://d)\n# e';
  const ship = { ...example("research-ship.yaml"), name: hostile };
  for (const list of ["stations", "plates", "frames", "sections"]) ship[list][0].id = `${hostile} ${list}`;
  ship.plates[0].thickness = 8;
  const report = await reportOf(ship, "bv");
  const html = writeHtml(report);
  expect(html).toContain("&lt;script>alert(1)");
  expect(html).not.toMatch(/<script|<img|<link|src="|url\(/);
  expect(html.match(/<\/style>/g)).toHaveLength(1);
  const markdown = writeMarkdown(report);
  expect(markdown).toContain("\\<script\\>");
  expect(markdown).not.toMatch(/(?<!\\)<(script|img)|(?<!\\)\[c|^# e| \| \\?`a|(?<!\\)\$b/m);
});

describe("fingerprints", () => {
  test("a ship's follows its values, and not how they are written", () => {
    const of = (raw) => shipFingerprint(shipOf(raw));
    const plain = of({ length: 120, breadth: 20, plates: [{ id: "a", spacing: 0.4 }] });
    expect(of({ plates: [{ spacing: "400 mm", id: "a" }], breadth: 20, length: 120 })).toBe(plain);
    expect(of({ length: 120, breadth: 20, plates: [{ id: "a", spacing: 0.401 }] })).not.toBe(plain);
    expect(of({ obligations: { a: "met" } })).not.toBe(of({ obligations: { a: "not met" } }));
  });

  test("an edition's follows its tables and amendments, and not its examples", () => {
    const { files } = data.source;
    const of = (rules, ruleData) => programFingerprint(programOf(rules, ruleData));
    const edited = (file, from, to) => {
      expect(files[file]).toMatch(from);
      return loadRules({ ...files, [file]: files[file].replace(from, to) });
    };
    expect(of("classnk@2020-12-31")).not.toBe(of("classnk@2021-01-01"));
    expect(of("fsicr", edited("tables/fsicr/ice-heights.yaml", /0\.35\b/, "0.36"))).not.toBe(of("fsicr"));
    expect(of("bv", edited("rules/vocabulary/ship.yaml", /default: sea/, "default: brackish"))).not.toBe(of("bv"));
    expect(of("fsicr", edited("rules/fsicr/regions.yaml", /region_overlap: 4\.8/, "region_overlap: 9"))).toBe(
      of("fsicr"),
    );
  });
});

test("the title block comes from the ship file, and is no unread input", async () => {
  const report = await reportOf({ ...example("research-ship.yaml"), document_number: "D-7", revision: 2 }, "bv", {
    only: ["plating"],
  });
  expect(writeMarkdown(report)).toMatch(
    /Project \| Document number \| Revision \| Prepared by \| Checked by \|\n.*\n.* \| \*\*D-7\*\* \| \*\*2\*\* \|/,
  );
  expect(report.footer).toMatch(/^Document number D-7 · Revision 2/);
  expect(report.result.assumptions.join()).not.toContain("document_number");
});

test("the summary goes by topic, hull first", async () => {
  const summary = sectionOf(await reportOf(example("research-ship.yaml"), "bv"), "Summary");
  const topics = summary.blocks.filter(({ type }) => type === "section");
  expect(topics.map(({ title }) => title).slice(0, 2)).toEqual(["Hull", "Machinery"]);
  expect(
    rowsIn(topics[0])
      .slice(0, 2)
      .map(([first]) => first),
  ).toEqual(["Plating", "Shell plate thickness"]);
});

test("the frame that governs is sketched first, as it is built", async () => {
  const ship = example("research-ship.yaml");
  Object.assign(ship.frames[5], {
    profile: "angle",
    web_height: 150,
    web_thickness: 9,
    flange_width: 70,
    flange_thickness: 12,
  });
  const { sketches } = (await figuresIn(ship, "bv", { only: ["frames"] })).find(({ type }) => type === "sketches");
  expect(sketches[0]).toMatchObject({
    id: ship.frames[5].id,
    shape: "angle",
    web: [150, 9],
    flange: [70, 12],
    fails: true,
  });
});

test("a contradiction is reported with both fields, and with the reason that acknowledges it", async () => {
  const ship = example("research-ship.yaml");
  Object.assign(ship.plates[1], { grade: "DH32", yield_stress: 355 });
  const rowOf = async (raw) => rowsIn(sectionOf(await reportOf(raw, "bv", { only: ["plating"] }), "ship file"))[0];
  const [what, subject, standing] = await rowOf(ship);
  expect([subject, standing]).toEqual([ship.plates[1].id, "FAIL"]);
  expect(what).toMatch(/grade = DH32.*yield_stress = 355/);
  const name = /\((\w+)\)$/.exec(what)[1];
  expect((await rowOf({ ...ship, acknowledged: { [name]: "Mill certificate 12." } }))[2]).toContain(
    "Mill certificate 12.",
  );
});

describe("a ship of more than 5,000 members", () => {
  const plate = (n) => ({
    id: `P${n}`,
    area: "Mi",
    thickness: n === 4000 ? 5 : 40,
    spacing: 0.4,
    span: 2,
    framing_angle: 90,
    yield_stress: 355,
  });
  const raw = { polar_class: "PC5", displacement: 17000, plates: Array.from({ length: 5001 }, (_, n) => plate(n)) };
  const request = { ship: () => shipOf(raw), rules: "bv@2026-01-01", only: ["plating"] };
  const answerTo = (more) => check.run({ ...request, ...more }, { data, version: "1" });

  test("has only its governing members in Word, and the report says so", async () => {
    const results = sectionOf(await (await answerTo()).document("docx"), "Results by member");
    const ids = new Set(rowsIn(results).map(([id]) => id));
    expect([ids.size, ids.has("P4000")]).toEqual([15, true]);
    expect(plainText(results.blocks[0].text)).toMatch(/5001 members.*only the 15.*workbook/);
  });

  test("is refused a report that works out every member", async () => {
    await expect((await answerTo({ all: true })).document("html")).rejects.toThrow("works out at most 5000");
  });
});
