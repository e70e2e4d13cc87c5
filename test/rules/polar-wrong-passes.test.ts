// Each ship fails, and then a slip would make it pass, or a flag would do so without a word.
import { describe, expect, test } from "vitest";
import { checkShip, example } from "../support.ts";

const ship = example("research-ship.yaml");
const edited = (list, id, fields) => ({
  ...ship,
  [list]: ship[list].map((member) => (member.id === id ? { ...member, ...fields } : member)),
});
const thinPlate = (fields) => edited("plates", "mid-icebelt-plate", { thickness: 13, ...fields });
const weakDeck = (fields) => edited("sections", "midship", { deck_modulus: 1.9, ...fields });
const thinBow = (own) => ({ ...edited("plates", "bow-icebelt-plate", { thickness: 20 }), ...own });
const finer = ship.stations.map((station) => ({ ...station, waterline_angle: station.waterline_angle / 10 }));

describe.each(["bv", "classnk"])("under %s", (rules) => {
  test.each([
    ["span_against_spacing", "plating", thinPlate, { span: 0.22 }],
    ["still_water_moment_possible", "girder", weakDeck, { still_water_moment: -240 }],
    ["bow_widens", "plating", thinBow, { stations: finer }],
  ])("%s keeps a failing ship from passing", async (name, topic, make, slip) => {
    expect((await checkShip(make({}), rules, { only: [topic] })).verdict).toBe("fail");
    const { checks } = await checkShip(make(slip), rules, { only: [topic] });
    expect(checks.filter(({ status }) => status === "fail").map((row) => row.name)).toEqual([name]);
  });

  test("a double-ended ship does not pass on the ordinary stern", async () => {
    expect((await checkShip({ ...ship, double_ended: true }, rules, { only: ["plating"] })).verdict).toBe("incomplete");
  });
});

test("a flag that is taken out or switched off leaves an assumption", async () => {
  const transom = (fields) => edited("plates", "stern-lower-plate", fields);
  expect((await checkShip(transom({ on_transom: true }), "bv")).verdict).toBe("fail");
  const off = { ...transom({}), shallow_water_speed: 8, rudder_steering: false, rudder_plate_thickness: 8 };
  const { verdict, assumptions, remarks } = await checkShip(off, "bv");
  expect(verdict).toBe("pass");
  expect(remarks.find(({ text }) => text.includes("on a transom")).subjects).toContain("stern-lower-plate");
  expect(assumptions.filter((text) => /^(shallow_water|rudder_steering) is false/.test(text))).toHaveLength(2);
});
