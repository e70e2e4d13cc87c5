import { describe, expect, test } from "vitest";
import { outlines } from "../../engine/answers/check/outline.ts";
import { ask, checkIn, checkShip, cli, data, example, shipOf, valueIn } from "../support.ts";

const BV = "bv@2026-01-01";

// The last clause under each two-level heading of NR527 R06: "1.1.6" stands for 1.1.1 to 1.1.6.
const LAST_CLAUSES = {
  "Sec 1": "1.1.6 1.2.2 1.3.3 1.4.1 1.5.1 1.6.2 2.1.1 3.1.1 4.1.2",
  "Sec 2": `1.1.6 1.2.1 2.1.6 2.2.2 3.1.2 4.1.9 4.2.1 4.3.8 4.4.4 4.5.2 4.6.2 5.1.2 5.2.3 5.3.3 5.4.2 5.5.1 6.1.1 6.2.3
    7.1.5 7.2.1 7.3.2 7.4.4 7.5.3 7.6.3 7.7.1 7.8.4 7.9.6 8.1.3 9.1.1 9.2.5 10.1.2`,
  "Sec 3": `1.1.4 1.2.1 1.3.1 2.1.1 2.2.1 2.3.1 3.1.1 3.2.1 3.3.2 4.1.1 4.2.4 5.1.2 5.2.3 5.3.2 6.1.1 6.2.3 7.1.3 7.2.9
    7.3.1 7.4.2 7.5.1`,
  "Sec 4": "1.1.3 1.2.4 1.3.2 2.1.1 2.2.4 3.1.2 3.2.2 3.3.2 3.4.2 3.5.3 3.6.2 3.7.3 3.8.3 3.9.2 4.1.5 4.2.1",
  "App 1": "1.1.1 1.2.1",
};

const research = () => example("research-ship.yaml");
const without = (ship, ...names) => Object.fromEntries(Object.entries(ship).filter(([name]) => !names.includes(name)));

test("show lists the Rule Note's 205 clauses, each once and in order", () => {
  const printed = Object.entries(LAST_CLAUSES).flatMap(([part, lasts]) =>
    lasts.split(/\s+/).flatMap((last) => {
      const [article, heading, count] = last.split(".");
      return Array.from({ length: Number(count) }, (_, index) => `${part}, ${article}.${heading}.${index + 1}`);
    }),
  );
  expect(printed).toHaveLength(205);
  const { stdout } = cli(["show", BV, "--format", "json"]);
  const shown = JSON.parse(stdout).clauses.filter(({ id }) => id !== "governing-cases");
  // Our own beam model follows the publisher's clauses.
  const beamModel = [1, 2, 3, 4].map((number) => `Beam model, ${number}`);
  expect(shown.map(({ clause }) => clause)).toEqual([...printed, ...beamModel]);
}, 60_000);

test.each([
  // class, Sec 1 Tab 1 (kW), Tab 2 (m), Tab 3; Sec 3 Tab 3, Tab 4 and Tab 5 (deg/s), 7.2.2 and 5.2.3 (h)
  ["PC1", 44000, 3.0, 4.0, "A", 5, 10, 40, 2, 0.5],
  ["PC2", 22000, 2.5, 3.0, "A", 5, 10, 40, 2, 0.5],
  ["PC3", 11000, 2.0, 2.5, "A", 3, 7.5, 20, 2, 0.5],
  ["PC4", 6000, 1.5, 2.0, "A", 3, 7.5, 20, 2, 0.5],
  ["PC5", undefined, 1.0, 1.5, "A", 3, 7.5, 20, 2, 0.5],
  ["PC6", undefined, 0.7, 1.0, "B", 1.5, 6, 15, 1, 0.5],
  ["PC7", undefined, 0.5, 0.7, "B", 1.5, 6, 15, 1, 1],
])("an icebreaker of class %s gets the printed figures", async (polar_class, ...printed) => {
  const ship = { polar_class, icebreaker: true, open_water_rudder_torque: 1, reversing_engine: true };
  const result = await checkShip(ship, BV);
  const names = [
    "required_engine_output",
    "typical_ice_from",
    "typical_ice_to",
    "polar_cat",
    "required_holding_torque",
    "required_relief_speed",
    "required_fast_relief_speed",
    "required_ice_boxes",
    "allowed_charging_time",
  ];
  expect(names.map((name) => valueIn(result, name))).toEqual(printed);
});

test("110% of the persons on board rounds up as whole-number arithmetic does", async () => {
  for (let persons = 1; persons <= 400; persons++) {
    const result = await ask("required_survival_places", BV, { abandonment: ["ice"], persons_on_board: persons });
    expect(valueIn(result, "required_survival_places")).toBe(Math.floor((11 * persons + 9) / 10));
  }
});

describe("obligations", () => {
  test("one gives the facts that triggered it, and its Polar Code paragraph", async () => {
    const result = await checkShip({ ...research(), highest_latitude: 82 }, "bv");
    expect(checkIn(result, "gnss_compass")).toMatchObject({
      status: "manual",
      facts: { highest_latitude: 82 },
      reference: "Polar Code I-A, 9.3.2",
    });
    expect(result.verdict).toBe("pass");
  });

  test("every one in Sec 4, 3 and 4 cites the Polar Code", async () => {
    const { checks } = await checkShip(research(), "bv");
    const open = checks.filter(({ clause, status }) => /^Sec 4, [34]\./.test(clause) && status === "manual");
    expect(open.length).toBeGreaterThan(30);
    expect(open.filter(({ reference }) => !reference?.startsWith("Polar Code"))).toEqual([]);
  });

  test("one that is not met fails the ship", async () => {
    const result = await checkShip({ ...research(), obligations: { echo_sounders: "not met" } }, "bv");
    expect(result.checks.filter(({ status }) => status === "fail").map(({ name }) => name)).toEqual(["echo_sounders"]);
    expect(result.verdict).toBe("fail");
  });

  test.each([
    "ice_accretion",
    "snow_accumulation",
    "ice_ingestion",
    "freezing_temperatures",
    "lowest_mdlt",
    "polar_service_temperature",
    "high_latitude",
    "highest_latitude",
    "extended_darkness",
    "extended_daylight",
    "abandonment",
    "rescue_days",
    "icebreaker_escort",
  ])("a ship that is silent on %s cannot pass", async (outcome) => {
    const result = await checkShip(without(research(), outcome), "bv", { only: ["polar-code"] });
    expect(result.verdict).toBe("incomplete");
  });
});

describe("a ship with no polar class", () => {
  const bare = without(research(), "polar_class", "polar_category", "machinery_parts", "oil_tanks", "obligations");

  test("is bound by Sec 4 alone when it declares category C", async () => {
    const ship = { ...bare, polar_category: "C", baltic_class: "IB", extended_ice_operation: false };
    const result = await checkShip(ship, "bv");
    const binding = result.checks.filter(({ status }) => status !== "not-applicable");
    expect(binding.filter(({ clause }) => /^Sec [23]/.test(clause))).toEqual([]);
    expect(checkIn(result, "hull_meets_other_class").status).toBe("manual");
    // Nothing fails, but this rulebook checks no member of such a ship.
    expect(binding.filter(({ status }) => status !== "pass" && status !== "manual")).toEqual([]);
    expect(result.verdict).toBe("incomplete");
  });

  test("is otherwise asked for its class", async () => {
    const result = await checkShip(bare, "bv");
    expect(checkIn(result, "holding_torque")).toMatchObject({ status: "missing-input", missing: ["polar_class"] });
    expect(result.verdict).toBe("incomplete");
  });
});

test("the manual's outline fills in values and marks the parts that do not apply", async () => {
  const sectionsOf = async (file) => (await outlines(data, shipOf(example(file)), { rules: "bv" }))[0].sections;
  const excluded = (sections) => sections.filter(({ status }) => status).map(({ heading }) => heading);

  const winter = await sectionsOf("research-ship.yaml");
  expect(winter.filter(({ level }) => level === 1)).toHaveLength(4);
  expect(winter.find(({ heading }) => heading === "2.1 System design").values[0]).toMatchObject({ value: -35 });
  expect(excluded(winter)).toEqual(["Chapter 1. Escorted operations", "Chapter 2. Convoy operations"]);

  expect(excluded(await sectionsOf("pc6-bulb.yaml"))).toEqual([
    "Chapter 2. Operation in low air temperatures",
    "2.1 System design",
    "Chapter 3. Communication and navigation capabilities in high latitudes",
    "5.1 Icing prevention and de-icing",
  ]);
});
