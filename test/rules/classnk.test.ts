import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkIn, checkShip, cli, scratch, valueIn } from "../support.ts";

const panel = { area: "Si", spacing: 0.4, span: 2, framing_angle: 90, yield_stress: 355 };
const plate = { ...panel, id: "P1", thickness: 30 };
const polar = {
  polar_class: "PC4",
  length: 120,
  rule_length: 125,
  waterline_length: 124,
  fp_offset: 1,
  draught: 8,
  displacement: 13687,
  bow_form: "icebreaking",
  stem_angle: 24,
  stations: [{ id: "S1", x_from_stem: 4, waterline_angle: 30, normal_frame_angle: 45 }],
  plates: [plate],
};
const impact = { id: "T1", load_case: "T3a", pod_diameter: 0.8 };
const block = { speed: 2, ice_block_mass: 5460, ice_block_thickness: 1, dynamic_factor: 1.2 };
const baltic = { baltic_class: "IA", service_speed: 12, thruster_impacts: [{ ...impact, ...block }] };
// 1.2 × 34.5 × √0.4 × (5460 × 2²)^0.333
const LATERAL_IMPACT = 729.46;

const contracted = (ship, contract_date, asOf = "2022-06-01") =>
  checkShip({ ...ship, contract_date }, "classnk", { asOf });
const applied = (result) => result.amendments.map(({ id }) => id);
const unresolved = (result, name) => result.unresolved.find((row) => row.name === name);

describe("the day before an amendment, and the day itself", () => {
  test("2017-07-01 gives an icebreaker its own area factors, and renumbers the plating clause", async () => {
    const before = await contracted({ ...polar, icebreaker: true }, "2017-06-30");
    const after = await contracted({ ...polar, icebreaker: true }, "2017-07-01");
    expect([before, after].map((each) => valueIn(each, "area_factor", "P1"))).toEqual([0.6, 0.8]);
    expect([before, after].map((each) => checkIn(each, "shell_thickness", "P1").clause)).toEqual([
      "Annex 1, 3.5.1",
      "Annex 1, 3.4.1",
    ]);
    expect(before.notes.join("\n")).toContain("no Icebreaker notation");
    expect(after.notes.join("\n")).not.toContain("no Icebreaker notation");
  });

  test("2021-01-01 measures from the stem, along the ice length", async () => {
    const before = await contracted(polar, "2020-12-31");
    const after = await contracted(polar, "2021-01-01");
    expect(valueIn(before, "damage_length_forward")).toBeCloseTo(0.045 * 124, 9);
    expect(valueIn(after, "damage_length_forward")).toBeCloseTo(0.045 * 120, 9);
    const shape = (x) => 0.097 - 0.68 * (x / 120 - 0.15) ** 2;
    expect(valueIn(after, "bow_force") / valueIn(before, "bow_force")).toBeCloseTo(shape(4) / shape(3), 9);
  });

  test("2021-06-30 frees class ID from the least rudder speed", async () => {
    const ship = { ...baltic, baltic_class: "ID" };
    expect(valueIn(await contracted(ship, "2021-06-29"), "rudder_design_speed")).toBe(14);
    expect(valueIn(await contracted(ship, "2021-06-30"), "rudder_design_speed")).toBe(12);
  });

  test("2021-07-01 gives even an old ship a contact area from its pod", async () => {
    const before = await contracted(baltic, "2010-01-01", "2021-06-30");
    const after = await contracted(baltic, "2010-01-01", "2021-07-01");
    expect(unresolved(before, "impact_load")).toMatchObject({ status: "missing-input", missing: ["contact_area"] });
    expect(applied(after)).toEqual(["2021-1-2"]);
    expect(valueIn(after, "impact_load", "T1")).toBeCloseTo(LATERAL_IMPACT, 1);
  });
});

test("the change report traces an icebreaker's thicker stern plating to the new table", () => {
  const ship = join(scratch({ "ship.json": JSON.stringify({ ...polar, icebreaker: true }) }), "ship.json");
  const { stdout } = cli(["diff", "classnk@2017-06-30", "classnk@2017-07-01", "--ship", ship, "--format", "json"]);
  const row = JSON.parse(stdout).impact.find(({ name }) => name === "required_net_thickness");
  expect(row.after / row.before).toBeCloseTo(Math.sqrt(0.8 / 0.6), 9);
  expect(row.causes).toContain("Annex 1, Table 3.3.5-2");
}, 30_000);

describe("which amendments bind", () => {
  test("a ship of 2018, assessed in 2022, gets 2017-1 and 2021-1-2 alone", async () => {
    expect(applied(await contracted(polar, "2018-03-01"))).toEqual(["2017-1", "2021-1-2"]);
  });

  test.each([
    ["2015-01-01", ["2021-1-1", "2021-1-2"]],
    ["2018-03-01", ["2017-1", "2021-1-1", "2021-1-2"]],
  ])("a ship of %s may adopt 2021-1-1 early", async (date, amendments) => {
    const result = await contracted({ ...baltic, baltic_class: "ID", early_adoption: ["2021-1-1"] }, date);
    expect(applied(result)).toEqual(amendments);
    expect(valueIn(result, "rudder_design_speed")).toBe(12);
    expect(checkIn(result, "rudder_ice_belt").status).toBe("not-applicable");
  });

  test("asking a newer edition leaves the older one as it was", async () => {
    const first = await checkShip({ ...polar, icebreaker: true }, "classnk@2017-06-30");
    const newer = await checkShip({ ...polar, icebreaker: true }, "classnk@2021-07-01");
    expect(newer.values).not.toEqual(first.values);
    expect(await checkShip({ ...polar, icebreaker: true }, "classnk@2017-06-30")).toEqual(first);
  });
});

describe("which chapters bind", () => {
  test("a ship with no class is asked for its polar class", async () => {
    const result = await contracted({ ...polar, polar_class: undefined }, "2022-01-01");
    expect(result.verdict).toBe("incomplete");
    expect(checkIn(result, "shell_thickness", "P1").missing).toContain("polar_class");
  });

  test("a Baltic ship is spared Annex 1, but its plates do not pass unread", async () => {
    const result = await contracted({ ...baltic, plates: [plate] }, "2022-01-01");
    expect(checkIn(result, "ice_class_scantlings").status).toBe("not-held");
    expect(valueIn(result, "required_net_thickness", "P1")).toBeUndefined();
    const verified = await contracted(
      { ...baltic, plates: [plate], ice_class_scantlings_verified: true },
      "2022-01-01",
    );
    expect([result.verdict, verified.verdict]).toEqual(["incomplete", "incomplete"]);
  });
});

describe("the warning on the exponent 0.64", () => {
  test.each([
    [{ bow_form: "vertical", stem_angle: 85 }, true],
    [{ bulb: true }, true],
    [{}, false],
  ])("for a PC6 bow with %o: %s", async (bow, warned) => {
    const result = await contracted({ ...polar, polar_class: "PC6", ...bow }, "2022-01-01");
    expect(valueIn(result, "bow_force")).toBeGreaterThan(0);
    expect(result.notes.some((note) => note.includes("0.47"))).toBe(warned);
  });
});

describe("a member across the bow's boundary", () => {
  const frame = {
    ...panel,
    profile: "flat",
    web_height: 450,
    web_thickness: 36,
    plate_thickness: 30,
    fixed_ends: 2,
    end_brackets: true,
    corrosion_addition: 2,
    plate_corrosion_addition: 3,
  };
  // "aft" has the patch of BIi with the bow's factor, as 3.3.5-2 asks of a member that lies in both.
  const places = {
    bow: { area: "B" },
    aft: { area: "BIi", agreed_area_factor: 1 },
    both: { area: "B", adjacent_area: "BIi" },
    reversed: { area: "BIi", adjacent_area: "B" },
  };
  const members = (member, prefix) => Object.entries(places).map(([id, at]) => ({ ...member, ...at, id: prefix + id }));

  test.each([
    [8, "aft"],
    [45, "bow"],
  ])("with a waterline angle of %d° takes the %s requirement", async (waterline_angle, governing) => {
    const stations = [{ ...polar.stations[0], waterline_angle }];
    const ship = { ...polar, stations, plates: members(plate, "P"), frames: members(frame, "F") };
    const result = await contracted(ship, "2022-01-01");
    for (const [name, prefix] of [
      ["required_net_thickness", "P"],
      ["required_shear_area", "F"],
      ["required_plastic_modulus", "F"],
    ]) {
      const of = (id) => valueIn(result, name, prefix + id);
      expect(of("both")).toBe(of(governing));
      expect(of("reversed")).toBe(of("both"));
      expect(of("both")).toBe(Math.max(of("bow"), of("aft")));
    }
  });
});

describe("the Finnish-Swedish tables", () => {
  const bare = { ...baltic, thruster_impacts: [{ ...impact, thruster_position: "aft centreline" }] };

  test("are not used unasked", async () => {
    expect(unresolved(await contracted(bare, "2022-01-01"), "impact_load").status).toBe("not-held");
  });

  test("stand in on request, and are named", async () => {
    const result = await contracted({ ...bare, use_fsicr_tables: true }, "2022-01-01");
    expect(valueIn(result, "impact_load", "T1")).toBeCloseTo(LATERAL_IMPACT, 1);
    expect(result.notes.join("\n")).toMatch(/Table 6-17 of the Finnish-Swedish/);
    expect(result.notes.join("\n")).toMatch(/Table 6-18 or 6-19 of the Finnish-Swedish/);
  });

  test("give way to the ship's own figures", async () => {
    const result = await contracted({ ...baltic, baltic_class: "IA Super", use_fsicr_tables: true }, "2022-01-01");
    expect(valueIn(result, "impact_load", "T1")).toBeCloseTo(LATERAL_IMPACT, 1);
    expect(result.notes.join("\n")).not.toContain("Finnish-Swedish");
  });
});

test.each([
  ["2022-01-01", { framing_angle: 90 }, "Annex 1, 3.4.3"],
  ["2022-01-01", { framing_angle: 20 }, "Annex 1, 3.4.4"],
  ["2022-01-01", { framing_angle: 45 }, "Annex 1, 3.4.2"],
  ["2022-01-01", { framing_angle: 0, area: "Sb" }, "Annex 1, 3.4.3"],
  ["2016-01-01", { framing_angle: 0 }, "Annex 1, 3.5.4"],
])("contracted on %s, a frame with %o cites %s", async (date, place, clause) => {
  const frames = [{ ...panel, id: "F1", web_frame_spacing: 2, ...place }];
  const result = await contracted({ ...polar, frames }, date);
  expect(checkIn(result, "frame_shear_area", "F1").clause).toBe(clause);
  expect(checkIn(result, "frame_modulus", "F1").clause).toBe(clause);
  expect(result.values.find(({ name }) => name === "required_shear_area").clause).toBe(clause);
});
