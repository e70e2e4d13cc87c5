// Each ship fails, and then a slip or a lenient label would make it pass.
import { expect, test } from "vitest";
import { highest } from "../../tools/design/highest.ts";
import { checkIn, checkShip, data, example, shipOf } from "../support.ts";

const ship = example("baltic-ship.yaml");
const withLine = (fields, own = {}) => ({
  ...ship,
  ...own,
  propulsion_lines: [{ ...ship.propulsion_lines[0], ...fields }],
});
const withFrame = (fields) => ({
  ...ship,
  frames: [...ship.frames, { ...ship.frames[0], id: "X", web_height: 130, flange_width: 50, ...fields }],
});
const weakShaft = (fields) => withLine({ shaft_design_torque: 600, ...fields });
const shallow = (fields) =>
  withLine({ root_thickness: 0.165, blade_fe_stress: null, ...fields }, { baltic_class: "IB", propeller_draught: 5.1 });
const weakMechanism = (own) => withLine({ mechanism_failure_stress: 700 }, own);
const weakEngine = (own) => withLine({}, { propeller_type: "fixed", engine_output: 4900, ...own });
const responses = { first_order_response: 0, second_order_response: 0, vibratory_torque: 0, excitation_case: 4 };

test.each([
  ["simulated_torque_possible", weakShaft, { torsional_resonance: true, simulated_torque: 70 }],
  ["harmonic_response_possible", weakShaft, { torsional_resonance: true, ...responses }],
  ["engine_torque_agrees", weakShaft, { greatest_engine_torque: 260 }],
  ["ship_immersion_listed", shallow, { propeller_draught: 5.8 }],
  ["root_factor_override", shallow, { root_stress_factor: 1 }],
  ["mechanism_blade_failure", weakMechanism, { propeller_type: "fixed" }],
  ["ship_drive_listed", weakEngine, { electric_or_hydraulic_drive: true }],
  ["ice_zone_span", withFrame, { span_in_ice_zone: 0.3, height_above_base: 6.5 }],
  ["in_lieu_flange", withFrame, { plate_in_lieu: true }, ["in_lieu_height"]],
])("%s keeps a failing ship from passing", async (name, make, slip, others = []) => {
  expect((await checkShip(make({}), "fsicr")).verdict).toBe("fail");
  const { checks } = await checkShip(make(slip), "fsicr");
  expect(checks.filter(({ status }) => status === "fail").map((row) => row.name)).toEqual([name, ...others]);
});

const stresses = { thruster_position: "aft centreline", yield_stress: 355, nominal_stress: 200, peak_stress: 300 };
const cases = (names, size) => names.split(" ").map((id) => ({ id, load_case: id, ...size, ...stresses }));
const podded = {
  ...ship,
  azimuth_propulsion: true,
  thruster_impacts: cases("T1a T1b T2a T2b T3a T3b", { radius: 0.8 }),
  thruster_ridges: cases("T4a T4b T5a T5b", { projected_area: 12 }),
};
const gapsOf = async (raw, rules = "fsicr") => (await checkShip(raw, rules)).coverage.gaps.map(({ area }) => area);

test("a thruster's load case that is left out is a gap", async () => {
  expect((await checkShip(podded, "fsicr", { wholeShip: true })).verdict).toBe("pass");
  expect(await gapsOf({ ...podded, thruster_impacts: podded.thruster_impacts.slice(1) })).toEqual(["T1a"]);
  expect(await gapsOf({ ...podded, propulsion_lines: withLine({ ducted: true }).propulsion_lines })).toEqual(["T1c"]);
  expect(await gapsOf(withLine({ azimuth_propulsion: true }))).toContain("T5b");
  expect(await gapsOf({ ...podded, thruster_impacts: [] }, "classnk")).not.toContain("T1a");
});

test("a checked thruster is no strengthened member", async () => {
  const bare = (list) => list.map((each) => ({ ...each, region: "unstrengthened" }));
  const raw = { ...podded, plates: bare(ship.plates.slice(1)), frames: bare(ship.frames), primary_members: [] };
  expect((await checkShip(raw, "fsicr")).reason).toBe("no strengthened member was checked");
});

test("an old ship of class IB has the output of Annex II checked, whatever edition binds its hull", async () => {
  const old = {
    ...ship,
    baltic_class: "IB",
    contract_date: "1994-01-01",
    keel_date: "1995-01-01",
    engine_output: 3000,
  };
  // 0.9 · 1.1 · (0.22 · 15200 + 370), with f_3 at its floor of 1.
  const row = checkIn(await checkShip(old, "fsicr"), "existing_output");
  expect([row.status, row.required]).toEqual(["fail", expect.closeTo(3676.86, 2)]);
});

test("highest does not use a line's stresses above the class that they were worked out for", async () => {
  const result = await highest(data, shipOf({ ...ship, baltic_class: "IB" }), { rules: "fsicr", only: ["propellers"] });
  expect(result).toMatchObject({ highest: "IB", possible: "IA", verdict: "incomplete" });
  expect(result.warnings.join()).toContain("blade_fe_stress");
});

test("highest names no class from a topic that has no check", async () => {
  const result = await highest(data, shipOf(example("rs-arc5.yaml")), { rules: "rs", only: ["loads"] });
  expect([result.highest, result.verdict]).toEqual([null, "incomplete"]);
});

test("a longitudinal is checked on its total span, whatever its brackets", async () => {
  const longitudinal = ship.frames.find(({ id }) => id === "F-mid");
  const frame = { ...longitudinal, span: 1.5, web_frame_spacing: 2.1, web_height: 180, web_thickness: 10 };
  const result = await checkShip({ ...ship, frames: [frame] }, "fsicr");
  // Formulas 4.1 to 4.4 for the midbody of class IA, then formula 4.10, all with l = 2.1 m.
  const k = Math.sqrt(15200 * 5400) / 1000;
  const p = ((8 * k + 214) / 1000) * 0.85 * Math.sqrt(0.6 / 2.1) * 5.6;
  const area = ((Math.sqrt(3) * (1 - (0.2 * 0.3) / 0.4) * 2.16 * p * 0.3 * 2.1) / (2 * 355)) * 1e4;
  expect(checkIn(result, "frame_shear_area", "F-mid")).toMatchObject({
    status: "fail",
    actual: 18,
    required: expect.closeTo(area, 6),
  });
});
