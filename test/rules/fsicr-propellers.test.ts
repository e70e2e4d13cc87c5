// Single numbers are worked examples in the clauses, and the reference ships have a test of their own.
import { expect, test } from "vitest";
import { sweep } from "../../tools/design/sweep.ts";
import { checkIn, checkShip, data, example, shipOf, valueIn } from "../support.ts";

const ship = example("baltic-ship.yaml");
const [line] = ship.propulsion_lines;
const withLines = (...lines) => ({ ...ship, propulsion_lines: lines.map((each) => ({ ...line, ...each })) });

test("the example's propeller passes, and names the regulations' fallbacks", async () => {
  const result = await checkShip(ship, "fsicr");
  expect(result.verdict).toBe("pass");
  expect(checkIn(result, "blade_strength", "main").status).toBe("pass");
  for (const fallback of ["Table 6-8", "Table 6-9", "Table 6-10", "bollard_pitch", "root_stress_factor", "sn_slope"])
    expect(result.assumptions.join()).toContain(fallback);
});

test("a ship that lists no line keeps the open item, and its verdict", async () => {
  const result = await checkShip({ ...ship, propulsion_lines: undefined }, "fsicr");
  expect([result.verdict, checkIn(result, "propeller_and_shafting").status]).toEqual(["pass", "manual"]);
});

test("a line passes on none of its inputs being left out that a check needs", async () => {
  const unchecked = ["chord_07", "leading_chord_08", "trailing_chord_08", "blade_fe_stress", "id"];
  for (const name of Object.keys(line).filter((each) => ![...unchecked, "nominal_torque"].includes(each)))
    expect((await checkShip(withLines({ [name]: null }), "fsicr")).verdict, name).toBe("incomplete");
});

test("the torque of a single line follows from the output and the speed, and that of two lines does not", async () => {
  // 5,400 kW at 120 rpm. Table 6-10 gives a controllable pitch propeller the whole of it.
  const single = await checkShip(withLines({ nominal_torque: null }), "fsicr");
  expect(valueIn(single, "engine_torque", "main")).toBeCloseTo(5400 / (2 * Math.PI * 2), 6);
  const two = await checkShip({ ...withLines({ nominal_torque: null }, { id: "wing" }), propellers: 2 }, "fsicr");
  expect(two.checks.flatMap(({ subject, missing = [] }) => (subject === "main" ? missing : []))).toContain(
    "nominal_torque",
  );
});

test("a bare 120 is no speed, and the message offers rpm", () => {
  expect(() => shipOf(withLines({ nominal_speed: 120 }))).toThrow('Did you mean "120 rpm"?');
});

test("each line may have its own propeller", async () => {
  const result = await checkShip({ ...withLines({}, { id: "wing", propeller_diameter: 4 }), propellers: 2 }, "fsicr");
  // 500 · 0.15 · 4.6 · 1.5 / (1 − 1.3/4.6), and 250 · 0.15 · 4².
  expect(valueIn(result, "forward_blade_force", "main")).toBeCloseTo(721.364, 3);
  expect(valueIn(result, "forward_blade_force", "wing")).toBeCloseTo(600, 9);
});

// Table 6-12 gives the mean of the sequence that Table 6-11 describes, so each table checks the other.
test.each([3, 4, 5, 6])("with %i blades, the two excitations have about the same mean", async (blades) => {
  const means = async (name) => {
    const over = ["rotation_angle=360..717:3", "excitation_case=1,2"];
    const { points } = await sweep(data, name, { rules: "fsicr", ship: shipOf(withLines({ blades })), over });
    return [0, 120].map((start) => points.slice(start, start + 120).reduce((sum, { value }) => sum + value, 0) / 120);
  };
  const [time, frequency] = [await means("milling_torque"), await means("harmonic_torque")];
  for (const index of [0, 1]) expect(Math.abs(time[index] / frequency[index] - 1)).toBeLessThan(0.07);
});

test("an older ship gets chapter 2, the name of its edition and the twenty-year limit, and never a pass", async () => {
  const old = { ...ship, contract_date: "2001-01-10", keel_date: "2002-02-01", delivery_date: "2003-06-01" };
  const weak = { ...old, engine_output: 3000, propulsion_lines: undefined };
  const before = await checkShip(weak, "fsicr", { asOf: "2022-12-31" });
  expect(before.verdict).toBe("incomplete");
  expect(checkIn(before, "edition").reason).toContain("Ice Class Rules of 1985");
  expect(checkIn(before, "forward_draught").status).toBe("pass");
  const after = await checkShip(weak, "fsicr", { asOf: "2023-01-01" });
  expect(checkIn(after, "twenty_year_output").status).toBe("fail");
  expect((await checkShip(old, "fsicr", { asOf: "2023-01-01" })).verdict).toBe("incomplete");
});

test("no numbered clause after chapter 1 is left as not held", () => {
  const { clauses } = data.edition(data.rulebook("fsicr"), []);
  expect(clauses.filter(({ clause, treatment }) => treatment === "not-held" && /^[2-8]/.test(clause))).toEqual([]);
});
