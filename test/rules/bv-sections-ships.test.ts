import { expect, test } from "vitest";
import { checkIn, checkShip, example, valueIn } from "../support.ts";

// Every expected number comes from separate arithmetic on the text of NR527.
const near = (actual, expected) => expect(actual / expected).toBeCloseTo(1, 4);

test.each(["research-ship.yaml", "icebreaker.yaml", "pc6-bulb.yaml"])("%s is complete, and passes", async (file) => {
  const result = await checkShip(example(file), "bv");
  expect(result.verdict).toBe("pass");
  expect(result.unresolved.filter(({ status }) => status !== "not-applicable")).toEqual([]);
});

test.each(
  ["research-ship.yaml", "icebreaker.yaml"].flatMap((file) =>
    ["2017-06-30", "2017-07-01", "2021-01-01", "2021-07-01"].map((date) => [file, date]),
  ),
)("%s has all that ClassNK needs on %s", async (file, date) => {
  expect((await checkShip(example(file), `classnk@${date}`)).verdict).toBe("pass");
});

test("the research ship's loads, accelerations and Polar Code figures", async () => {
  const result = await checkShip(example("research-ship.yaml"), "bv");
  near(valueIn(result, "bow_force"), 6784.265);
  near(valueIn(result, "required_thickness", "stem-plate"), 25.308);
  near(valueIn(result, "longitudinal_acceleration", "windlass"), 0.948249);
  near(valueIn(result, "vertical_acceleration", "windlass"), 2.357816);
  near(valueIn(result, "transverse_acceleration", "windlass"), 2.053499);
  near(valueIn(result, "icing_mass"), 86.625);
  near(valueIn(result, "icing_moment"), 1303.875);
  near(valueIn(result, "damage_length_forward"), 5.67);
  expect(valueIn(result, "required_survival_places")).toBe(159);
});

test("the icebreaker takes the icebreaker's branches", async () => {
  const result = await checkShip(example("icebreaker.yaml"), "bv");
  near(valueIn(result, "required_thickness", "stern-icebelt-plate"), 20.553);
  expect(checkIn(result, "engine_output")).toMatchObject({ status: "pass", required: 6000 });
  expect(checkIn(result, "fast_relief_speed")).toMatchObject({ status: "pass", required: 20 });
  expect(checkIn(result, "hatch_de_icing").status).toBe("not-applicable");
});

test("the PC6 takes the branches for a bulb, azimuth propulsion and a summer profile", async () => {
  const result = await checkShip(example("pc6-bulb.yaml"), "bv");
  near(valueIn(result, "bulb_force"), 6017.966);
  near(valueIn(result, "required_thickness", "stern-icebelt-plate"), 11.926);
  expect(valueIn(result, "polar_cat")).toBe("B");
  expect(checkIn(result, "cold_notation_for_class").status).toBe("not-applicable");
  expect(checkIn(result, "holding_torque").status).toBe("not-applicable");
  expect(checkIn(result, "fuel_tank_protection").status).toBe("pass");
});
