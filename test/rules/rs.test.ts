// Expected loads: the formulas and tables of Circular Letter 314-47-1249c, worked separately in Python.
import { describe, expect, test } from "vitest";
import { ask, checkIn, checkShip, example, valueIn } from "../support.ts";

const LOADS = ["bow_pressure", "bow_patch_height", "bow_patch_width"];
const station = (x, alpha, more = {}) => ({
  id: `S${x}`,
  x_from_stem: x,
  waterline_angle: alpha,
  frame_angle: 2,
  ...more,
});
const STATIONS = [station(0, 36), station(5, 30), station(15, 20)];
const SHIP = {
  contract_date: "2020-03-01",
  rs_class: "Arc5",
  length: 100,
  displacement: 30000,
  stringer_spacing: 9,
  recommended_hull_form: true,
  stations: STATIONS,
};
const run = (changes = {}) => checkShip({ ...SHIP, ...changes }, "rs");
const statusIn = (result, name, subject = "ship") =>
  result.unresolved.find((row) => row.name === name && row.subject === subject)?.status;

function expectValues(result, names, expected, subject = "ship") {
  for (const [i, name] of names.entries()) expect(valueIn(result, name, subject) / expected[i], name).toBeCloseTo(1, 6);
}

describe("entry into force", () => {
  test("a contract of the day before has none of the circular's values", async () => {
    const result = await run({ contract_date: "2019-07-23" });
    expect(result.amendments).toEqual([]);
    expect(result.values).toEqual([]);
    expect(result.verdict).toBe("incomplete");
  });

  test.each([...LOADS, "shape_factor_v", "shape_factor_u", "annual_wear", "required_stem_area"])(
    "%s names the text that is not held on the day before",
    async (name) => {
      const result = await ask(name, "rs@2019-07-23", {});
      expect([...result.unresolved, ...result.checks]).toMatchObject([
        { status: "not-held", reason: expect.stringContaining("RS Part II") },
      ]);
    },
  );

  test("a contract of the day itself has them", async () => {
    const result = await run({ contract_date: "2019-07-24" });
    expect(result.amendments.map(({ id }) => id)).toEqual(["314-47-1249c"]);
    expectValues(result, LOADS, [7196.1083, 2, 5.170016]);
  });
});

describe("3.10.3.8", () => {
  // Neither x nor α is zero, so every cell of the four tables counts.
  test.each([
    ["Ice1", 3000, 1319.0825, 0.85566, 3.3663892],
    ["Ice1", 30000, 1349.1247, 0.85566, 6.8960598],
    ["Ice2", 3000, 1725.2971, 1.05456, 3.9037227],
    ["Ice2", 30000, 1788.0073, 1.05456, 7.9706333],
    ["Ice3", 3000, 2074.1927, 1.294, 3.4828704],
    ["Ice3", 30000, 2231.0957, 1.294, 7.8764738],
    ["Arc4", 30000, 3885.6587, 1.5, 5.426808],
    ["Arc5", 30000, 6972.6538, 2.0, 5.1204932],
    ["Arc6", 30000, 12414.207, 3.7, 5.202187],
    ["Arc7", 30000, 18912.345, 4.8, 4.7617074],
  ])("%s at %d t", async (rs_class, displacement, ...expected) => {
    expectValues(await run({ rs_class, displacement, stations: [station(10, 28)] }), LOADS, expected);
  });

  test.each([
    ["Ice1", 1000, 1933.1807, 1.48395, 2.4040937],
    ["Ice1", 5000, 1974.6897, 1.48395, 3.9371839],
    ["Ice1", 5001, 2079.1732, 1.48395, 3.8716159],
    ["Ice2", 5000, 2587.2397, 1.8264, 4.6685337],
    ["Ice2", 5001, 2769.2653, 1.8264, 4.5799207],
    ["Ice3", 5000, 3125.8578, 2.146, 4.4014127],
    ["Ice3", 5001, 3475.884, 2.146, 4.4837845],
    ["Ice3", 200000, 3543.1989, 2.146, 15.207507],
  ])("the ends of the fits, and the jump between them: %s at %d t", async (rs_class, displacement, ...expected) => {
    expectValues(await run({ rs_class, displacement }), LOADS, expected);
  });

  test.each([
    ["Ice1 under 1,000 t", { rs_class: "Ice1", displacement: 999 }],
    ["Ice3 over 200,000 t", { rs_class: "Ice3", displacement: 200001 }],
    ["Arc8", { rs_class: "Arc8" }],
    ["Arc9", { rs_class: "Arc9" }],
    ["an icebreaker", { icebreaker: true }],
    ["α of 3°", { bow_form: "vertical", stations: [station(0, 3)] }],
    ["a vertical bow with sloping stations", { bow_form: "vertical", stations: [station(0, 30, { frame_angle: 6 })] }],
  ])("%s goes to the Register", async (_, changes) => {
    const result = await run(changes);
    expect(LOADS.map((name) => statusIn(result, name))).toEqual(LOADS.map(() => "refer-to-society"));
  });

  test("a negative u_l is not hidden by the other stations", async () => {
    const result = await run({ rs_class: "Ice2", stations: [station(0, 85), station(5, 30)] });
    expect(statusIn(result, "bow_patch_width")).toBe("refer-to-society");
  });

  test.each([
    [0, false, true],
    [5, false, true],
    [5.1, false, false],
    [30, true, true],
  ])("β = %d°, bulb %s: applies is %s", async (frame_angle, bulb, applies) => {
    const result = await run({ bulb, stations: [station(0, 36, { frame_angle })] });
    if (applies) expectValues(result, LOADS, [7196.1083, 2, 5.170016]);
    else expect(statusIn(result, "bow_pressure")).toBe("not-held");
  });

  test("sloping stations are left out, with a warning", async () => {
    const result = await run({ stations: [station(0, 36, { frame_angle: 20 }), ...STATIONS.slice(1)] });
    expectValues(result, LOADS, [6966.2678, 2, 5.0042579]);
    expect(result.notes.join()).toContain("may be higher");
  });

  test("the bulb has its own pressure and its own cap on the height", async () => {
    const bulb_sections = [{ id: "B1", x_from_stem: 0, waterline_angle: 50 }];
    const result = await run({ bulb: true, bulb_sections, bulb_platform_spacing: 1.2 });
    expectValues(result, ["bulb_pressure", "bulb_patch_height", "bow_pressure"], [7502.1788, 1.2, 7196.1083]);
    expect(statusIn(await run({ bulb: true }), "bulb_pressure")).toBe("refer-to-society");
  });

  describe("intermediate regions", () => {
    const names = ["region_pressure", "region_patch_height", "region_patch_width"];
    const stations = STATIONS.map((each, i) => ({ ...each, intermediate_region: i === 0 ? 1 : 2 }));

    test("each takes its own largest factors", async () => {
      const result = await run({ rs_class: "Ice2", stations });
      expectValues(result, names, [2795.1846, 1.8264, 5.1984053], "S0");
      for (const id of ["S5", "S15"]) expectValues(result, names, [2187.6177, 1.39644, 8.2884836], id);
    });

    test("an Arc ship needs a bulb for them", async () => {
      expectValues(await run({ bulb: true, stations }), names, [6966.2678, 2, 5.0042579], "S15");
      expect(statusIn(await run({ stations }), "region_pressure", "S15")).toBe("refer-to-society");
    });
  });
});

test("Ice1 to Ice3 count sections only up to 0.58 b", async () => {
  const stations = [station(10, 25, { frame_angle: 30 }), station(20, 18, { frame_angle: 10 })];
  const names = ["largest_shape_factor_v", "largest_shape_factor_u", "design_angle_a"];
  expectValues(
    await run({ rs_class: "Ice2", stations, ice_region_distance: 30 }),
    names,
    [0.6323848, 0.6353582, 27.62113],
  );
  expect(statusIn(await run({ rs_class: "Ice2", stations }), names[0])).toBe("not-held");
});

test("a ship that gives every stand-in and meets every obligation is still incomplete", async () => {
  const obligations = { coating_approval: "met", least_wear_allowance: "met", coating_records: "met" };
  const result = await checkShip({ ...example("rs-arc5.yaml"), obligations }, "rs");
  expect(result.verdict).toBe("incomplete");
  expect(checkIn(result, "bulb_shell_thickness", "bulb").status).toBe("pass");
  const open = result.checks.filter(({ status }) => !["pass", "not-applicable"].includes(status));
  expect(open).toMatchObject([
    { name: "ice_framing", status: "not-held" },
    { name: "ice_plating", status: "not-held" },
    { name: "stem_thickness", status: "not-held" },
  ]);
});
