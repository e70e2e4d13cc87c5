// A typed figure that the rest of the ship file contradicts, and sound ships that must not be stopped.
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { acknowledgementLine } from "../../engine/answers/result/index.ts";
import { checkIn, checkShip, example, valueIn } from "../support.ts";

const baltic = example("baltic-ship.yaml");
const icebreaker = example("icebreaker.yaml");
const changed = (ship, list, id, fields) => ({
  ...ship,
  [list]: ship[list].map((each) => (each.id === id ? { ...each, ...fields } : each)),
});
const contradictions = ({ checks }) => checks.filter(({ fields, acknowledged }) => fields && !acknowledged);
const namesIn = (result) => contradictions(result).map(({ name }) => name);
const twinScrew = changed({ ...baltic, propellers: 2, installed_power: 12000 }, "propulsion_lines", "main", {
  position: "wing",
});
const twoStroke = changed({ ...baltic, propeller_type: "fixed" }, "propulsion_lines", "main", {
  direct_two_stroke: true,
  vibratory_torque: 90,
});

test.each([
  ["output_of_lines", twinScrew],
  ["engine_reverses", twoStroke],
  ["propeller_draught_agrees", { ...baltic, propeller_draught: 7.4 }],
  ["attached_plate_region", changed(baltic, "frames", "F-rudder", { region: "stern", attached_plate: "P-rudder" })],
  ["ice_zone_span", changed(baltic, "frames", "F-bow", { height_above_base: 7.95, span_in_ice_zone: 0 })],
  ["stem_plate_spacing", changed(baltic, "plates", "P-stem", { spacing: 0.35, bracket_spacing: 0.6 })],
  ["primary_member_span", changed(baltic, "primary_members", "S-bow", { span: 0.21 })],
  ["shear_area_possible", changed(baltic, "primary_members", "W-mid", { fitted_shear_area: 71.5 })],
  ["slot_depth", changed(baltic, "primary_members", "W-mid", { penetrating_frame_height: 0 })],
  ["web_frames_apart", changed(baltic, "primary_members", "W-mid", { web_frame_spacing: 0.7 })],
  ["air_starting_agrees", { ...baltic, air_starting: false, consecutive_starts: 2 }],
])("fsicr: %s bars a pass", async (name, ship) => {
  const result = await checkShip(ship, "fsicr");
  expect([result.verdict, namesIn(result)]).toEqual(["fail", [name]]);
});

test.each([
  ["damage_stability_method_off", { ice_damage_survival_factor: 0.8 }],
  ["hydraulic_steering_off", { hydraulic_steering: false, actuator_design_pressure: 215 }],
  ["rudder_off", { rudder_steering: false, rudder_plate_thickness: 8 }],
  ["ice_accretion_off", { ice_accretion: false, icing_allowance: 8 }],
  ["working_pressure_possible", { actuator_working_pressure: 19 }],
])("bv: %s bars a pass", async (name, fields) => {
  const result = await checkShip({ ...icebreaker, ...fields }, "bv");
  expect([result.verdict, namesIn(result)]).toEqual(["fail", [name]]);
});

test("a consequence that is left out is worked out", async () => {
  const twin = await checkShip({ ...twinScrew, engine_output: null }, "fsicr");
  // P = 2 × 2π × 2 × 430 kW gives k = 12.817, c_d = (6 k + 518) / 1000 and 18.45 mm.
  expect(valueIn(twin, "required_thickness", "P-bow")).toBeCloseTo(18.45, 2);
  const reversing = await checkShip({ ...twoStroke, reversing_engine: null }, "fsicr");
  expect(checkIn(reversing, "consecutive_starts")).toMatchObject({ status: "fail", required: 12 });
  const slots = await checkShip(
    changed(baltic, "primary_members", "W-mid", { penetrating_frame_height: null }),
    "fsicr",
  );
  expect(valueIn(slots, "shear_area", "W-mid")).toBeCloseTo(((650 - 212) * 11) / 100, 9);
});

describe("a sound ship is not stopped", () => {
  test("by a bow that is blunt under the polar rules only", async () => {
    const wide = changed({ ...baltic, polar_class: "PC7" }, "waterlines", "UIWL", {
      waterline_angle: 32,
      buttock_angle: 40,
    });
    const plate = { area: "B", on_stem: true, stem_support_spacing: 0.35, stem_support_thickness: 12 };
    expect(namesIn(await checkShip(changed(wide, "plates", "P-bow", plate), "fsicr"))).toEqual([]);
  });

  test("by equipment aft of the rudder stock", async () => {
    const result = await checkShip(changed(icebreaker, "equipment", "towing-winch", { x_from_aft: -1 }), "bv");
    const row = result.unresolved.find(({ name }) => name === "vertical_acceleration");
    expect([namesIn(result), row.status]).toEqual([[], "refer-to-society"]);
  });

  test("by a switch that hides no failure, or a feature of no size", async () => {
    const result = await checkShip(
      { ...icebreaker, ice_damage_survival_factor: 1, ice_accretion: false, icing_allowance: 0 },
      "bv",
    );
    expect(result.verdict).toBe("pass");
    expect(result.assumptions).toContain(
      "damage_stability_method is deterministic, so no check uses ice_damage_survival_factor.",
    );
  });
});

describe("an acknowledgement", () => {
  const steel = (grade, yield_stress) => changed(baltic, "plates", "P-bow", { grade, yield_stress });

  test("covers the values that it was given for, and no others", async () => {
    const [row] = contradictions(await checkShip(steel("DH40", 355), "fsicr"));
    const { acknowledged } = parse(acknowledgementLine(row).replace("REASON", "Designed for 355"));
    expect(acknowledged.grade_against_yield_stress["P-bow"].values).toEqual({ grade: "DH40", yield_stress: 355 });
    expect((await checkShip({ ...steel("DH40", 355), acknowledged }, "fsicr")).verdict).toBe("pass");
    const [stands] = contradictions(await checkShip({ ...steel("DH32", 690), acknowledged }, "fsicr"));
    expect(stands.reason).toContain("does not count, because it is for grade = DH40, yield_stress = 355");
  });

  test("from a release still counts, with a note, under the name of a guard that a formula has replaced", async () => {
    const acknowledged = {
      pitch_agrees: "Meant",
      air_starting_agrees: "Unused",
      astern_off: "Unused",
      ice_zone_span: { F: "Unused" },
    };
    const { verdict, notes } = await checkShip({ ...baltic, controllable_pitch: false, acknowledged }, "fsicr");
    expect([verdict, notes.join()]).toEqual(["pass", expect.stringContaining("pitch_agrees records no values")]);
  });
});
