// Inputs on the command line, in place of those of the ship file.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { PACKAGE_ROOT } from "../../tools/files/disk/package.ts";
import { openShip } from "../../tools/files/sheets/ship.ts";
import { openRules } from "../../tools/frontends/library.ts";
import { starter } from "../../tools/operations/starter.ts";
import { cli, data, scratch, valueIn } from "../support.ts";

const rules = openRules();
const PANEL = {
  area: "Mi",
  framing_angle: 90,
  spacing: 0.4,
  span: 2,
  protected: true,
  material_class: "II",
  exposure: "weather",
};
const STEEL = { grade: "DH36", yield_stress: 355 };
const shipWith = (ship = {}, member = {}) => ({
  contract_date: "2026-03-01",
  polar_class: "PC6",
  displacement: 12000,
  ...ship,
  plates: [{ id: "P", ...PANEL, ...STEEL, thickness: 13, ...member }],
  frames: [
    {
      id: "F",
      ...PANEL,
      ...STEEL,
      profile: "T 200x10+60x12",
      attached_plate: "P",
      fixed_ends: 2,
      end_brackets: false,
      ...member,
    },
  ],
});
const OPTIONS = { rules: "bv", only: ["plating", "frames"] };

test.each([
  [{ spacing: "350 mm" }, {}, { spacing: 0.35 }],
  [{ grade: "AH32" }, {}, { grade: "AH32", yield_stress: 315 }],
  [{ yield_stress: "315" }, {}, { grade: "DH32", yield_stress: 315 }],
  [{ polar_class: "PC5" }, { polar_class: "PC5" }, {}],
])("check and size with %j give what the edited ship gives", async (given, ship, member) => {
  const [whatIf, edited] = [
    await rules.check(shipWith(), { ...OPTIONS, given }),
    await rules.check(shipWith(ship, member), OPTIONS),
  ];
  expect([whatIf.verdict, whatIf.values, whatIf.checks]).toEqual([edited.verdict, edited.values, edited.checks]);
  const sizes = async (source, more) =>
    (await rules.size(source, { rules: "bv", ...more })).members.map(({ after }) => after);
  expect(await sizes(shipWith(), { given })).toEqual(await sizes(shipWith(ship, member)));
});

test("a result says what was overridden, and on whom", async () => {
  const { overrides, cautions } = await rules.highest(shipWith(), {
    ...OPTIONS,
    given: { "plates.spacing": 0.35, displacement: 9000 },
  });
  expect(overrides).toEqual([
    { input: "displacement", value: 9000, unit: "t", subjects: ["ship"] },
    { input: "spacing", value: 0.35, unit: "m", list: "plates", subjects: ["P"] },
  ]);
  expect(cautions).toEqual(["This is a what-if, with displacement = 9000 t; spacing = 0.35 m on 1 of the plates."]);
});

test("a bare spacing, span or steel leaves the web frames' layout, the hull girder and the propeller alone", async () => {
  const ship = {
    ...shipWith(),
    primary_members: [{ id: "W", role: "web frame", area: "Mi", spacing: 2.4, span: 4, ...STEEL }],
    sections: [{ id: "S", yield_stress: 235 }],
    propulsion_lines: [{ id: "L", yield_stress: 250 }],
  };
  const changed = async (given) => {
    const { overrides } = await rules.check(ship, { ...OPTIONS, given });
    return [...new Set(overrides.flatMap(({ subjects }) => subjects))].sort();
  };
  expect(await changed({ spacing: 0.35, span: 1.8 })).toEqual(["F", "P"]);
  expect(await changed({ yield_stress: 390 })).toEqual(["F", "P", "W"]);
  expect(await changed({ grade: "EH40" })).toEqual(["F", "P", "W"]);
  expect(await changed({ "primary_members.spacing": 2, "sections.yield_stress": 315 })).toEqual(["S", "W"]);
});

test.each([
  { grade: "DH32", yield_stress: 690 },
  { yield_stress: 690, grade: "DH32" },
])("a grade and a yield stress that disagree are a contradiction in %j", async (given) => {
  const { checks } = await rules.check(shipWith(), { ...OPTIONS, given });
  expect(checks).toContainEqual(
    expect.objectContaining({ name: "grade_against_yield_stress", subject: "P", status: "fail" }),
  );
});

test.each([
  [{ x_from_aft: 120 }, ["attached_region_position"]],
  [{ area: "B" }, ["attached_region_area"]],
  [{ x_from_aft: 10, area: "Si" }, []],
])("a frame with %j is compared with the region of its plate", async (place, names) => {
  const ship = {
    contract_date: "2024-05-15",
    baltic_class: "IA",
    rule_length: 126,
    plates: [{ id: "P", region: "stern" }],
    frames: [{ id: "F", attached_plate: "P", ...place }],
  };
  const { checks } = await rules.check(ship, { rules: "fsicr" });
  expect(checks.filter(({ fields }) => fields).map(({ name }) => name)).toEqual(names);
});

test("an acknowledged blade stress records the blade that it is for", async () => {
  const ship = parse(readFileSync(join(PACKAGE_ROOT, "examples/baltic-ship.yaml"), "utf8"));
  const { checks } = await rules.check(ship, { rules: "fsicr", given: { blade_fe_stress: 20 } });
  const { compared } = checks.find(({ name }) => name === "fe_stress_possible");
  expect(compared).toMatchObject({ blade_fe_stress: 20, root_thickness: 0.215, root_chord: 0.95 });
});

test("another draught measures the hull again", async () => {
  const hull = JSON.stringify(join(PACKAGE_ROOT, "examples/hull.csv"));
  const text = (draught) => `{ contract_date: 2026-03-01, polar_class: PC5, hull_form: ${hull}, draught: ${draught} }`;
  const folder = scratch({ "deep.yaml": text(7.5), "ship.yaml": text(6.5) });
  const force = async (file, given) =>
    valueIn(await rules.check(join(folder, file), { rules: "bv", only: ["loads"], given }), "nonbow_force");
  expect(await force("ship.yaml", { draught: 7.5 })).toBe(await force("deep.yaml"));
  expect(await force("ship.yaml")).toBeLessThan(await force("deep.yaml"));
});

test("a ship that is sized under a what-if is written with it, and passes", () => {
  const cwd = scratch({ "ship.json": JSON.stringify(shipWith()) });
  const sized = cli(
    ["size", "ship.json", "spacing=0.5", "grade=AH32", "water=brackish", "-r", "bv", "--write", "out.yaml"],
    { cwd },
  );
  expect(sized.stdout).toMatch(/^PASS: This is a what-if/);
  const written = parse(readFileSync(join(cwd, "out.yaml"), "utf8"));
  expect(written).toMatchObject({ water: "brackish", plates: [{ spacing: 0.5 }], frames: [{ spacing: 0.5 }] });
  expect(written.plates[0].grade).toMatch(/32$/);
  expect(cli(["check", "out.yaml", "-r", "bv", "--only", "plating,frames"], { cwd }).status).toBe(0);
});

test("a starter has the inputs that are given, and they are not marked as samples", async () => {
  const given = { name: "Aurora", polar_class: "PC3", "frames.spacing": "350 mm" };
  const { text, workbook } = await starter(data, { rules: "bv" }, { ship: "s.yaml", workbook: "s.xlsx" }, given);
  expect(text).toMatch(/^polar_class: PC3 +# Polar class/m);
  const { ship } = await openShip(data.vocabulary, "s.yaml", Buffer.from(text), () => workbook);
  expect(ship).toMatchObject({
    name: "Aurora",
    rules: "bv",
    lists: { frames: [{ inputs: { spacing: 0.35 } }], plates: [{ inputs: { spacing: 0.4 } }] },
  });
});
