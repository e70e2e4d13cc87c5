// Each ship fails, and then a slip would make it pass, or a flag would do so without a word.
import { describe, expect, test } from "vitest";
import { checkShip, example, valueIn } from "../support.ts";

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
  const off = { ...transom({}), shallow_water_speed: 1, rudder_steering: false, rudder_plate_thickness: 30 };
  const { verdict, assumptions, remarks } = await checkShip(off, "bv");
  expect(verdict).toBe("pass");
  expect(remarks.find(({ text }) => text.includes("on a transom")).subjects).toContain("stern-lower-plate");
  expect(assumptions.filter((text) => /^(shallow_water|rudder_steering) is no/.test(text))).toHaveLength(2);
});

test("an unbracketed longitudinal that stops short of its web frames leaves an assumption", async () => {
  const { remarks } = await checkShip(edited("frames", "mid-bilge-long", { span: 1.4 }), "classnk");
  expect(remarks.find(({ text }) => text.includes("between the web frames")).subjects).toEqual(["mid-bilge-long"]);
});

describe("a frame on its plate", () => {
  const linked = (plate, frame = {}) => ({
    ...edited("plates", "mid-icebelt-plate", plate),
    frames: edited("frames", "mid-icebelt-frame", { attached_plate: "mid-icebelt-plate", ...frame }).frames,
  });
  const factor = async (raw) => valueIn(await checkShip(raw, "bv"), "area_factor", "mid-icebelt-frame");

  // Tab 11, PC5: Ml 0.30, Mi 0.50, Sl 0.25.
  test("crosses the boundary that the plate crosses", async () => {
    expect(await factor(linked({ area: "Ml", adjacent_area: "Mi" }, { area: "Ml" }))).toBe(0.5);
    expect(await factor(linked({ area: "Ml" }, { area: "Ml" }))).toBe(0.3);
  });

  test("lies on the transom with it", async () => {
    const result = await checkShip(linked({ area: "Sl", on_transom: true }, { area: "Sl" }), "bv");
    const [plate, frame] = ["plate", "frame"].map((kind) => valueIn(result, "area_factor", `mid-icebelt-${kind}`));
    expect(frame).toBeGreaterThan(0.25);
    expect(frame).toBe(plate);
    const unsaid = result.remarks.find(({ text }) => text.includes("taken not to lie on a transom"));
    expect(unsaid.subjects).not.toContain("mid-icebelt-frame");
  });
});

test("a plate that runs off the bulb bears the bow's load too", async () => {
  const given = { ...example("pc6-bulb.yaml"), plates: undefined, frames: undefined, primary_members: undefined };
  const panel = { framing_angle: 90, spacing: 0.4, span: 0.6, yield_stress: 355, thickness: 20, area: "B" };
  const plates = [
    { ...panel, id: "bulb", on_bulb: true },
    { ...panel, id: "bow", on_bulb: false },
    { ...panel, id: "both", on_bulb: true, adjacent_area: "BIi" },
  ];
  const result = await checkShip({ ...given, plates }, "bv");
  const [bulb, bow, both] = plates.map(({ id }) => valueIn(result, "required_net_thickness", id));
  expect(bow).toBeGreaterThan(bulb);
  expect(both).toBe(bow);
});

test("a ship that runs astern must list its aft bow intermediate areas", async () => {
  const stern_stations = [3, 9, 15, 21].map((x) => ({
    id: `A${x}`,
    x_from_aft: x,
    waterline_angle: 40 - x,
    normal_frame_angle: 60 - x,
  }));
  const astern = { ...ship, icebreaking_astern: true, stern_stations };
  const gaps = async (raw) => (await checkShip(raw, "bv")).coverage.gaps.map(({ area, part }) => `${area} ${part}`);
  expect(await gaps(astern)).toEqual(expect.arrayContaining(["aft BIi plate", "aft BIl frame", "aft BIb plate"]));
  const aft = { ...ship.plates.find(({ area }) => area === "BIi"), id: "aft", x_from_aft: 30 };
  expect(await gaps({ ...astern, plates: [...ship.plates, aft] })).not.toContain("aft BIi plate");
  const none = { ...astern, absent_areas: ["aft BIi", "aft BIl", "aft BIb"] };
  expect(await gaps(none)).toContain("aft BIi undefined");
  expect(await gaps({ ...none, aft_intermediate_boundary: ship.stern_boundary })).toEqual([]);
});

describe.each(["bv", "classnk"])("under %s, a section that no mill rolls is checked as welded", (rules) => {
  const outstand = async (fields) => {
    const [{ id, area, span, spacing, attached_plate }] = ship.frames;
    const frame = { id, area, span, spacing, attached_plate, yield_stress: 355, corrosion_addition: 1, ...fields };
    const { checks } = await checkShip({ ...ship, frames: [frame] }, rules, { only: ["frames"] });
    return checks.find(({ name, subject }) => name === "flange_outstand" && subject === id);
  };

  // The limit is 155 / sqrt(355) = 8.23. The net flange is 1 mm thinner, and its outstand starts at mid-web.
  // bv takes the middle of the net web, and classnk that of the web as built.
  const halfWeb = (thickness) => (thickness - (rules === "bv" ? 1 : 0)) / 2;
  test.each([
    [{ profile: "L 900x350x24/24" }, (350 - halfWeb(24)) / 23],
    [{ profile: "L 876x24+350x24", welded: false }, (350 - halfWeb(24)) / 23],
    [{ profile: "L 280x280x8" }, (280 - halfWeb(8)) / 7],
    [{ profile: "T 900x24+330x18", welded: false }, 330 / 2 / 17],
  ])("%o fails", async (fields, ratio) => {
    expect(await outstand(fields)).toMatchObject({ status: "fail", actual: expect.closeTo(ratio, 6) });
  });

  test.each(["L 600x150x12.5/23", "L 200x200x16", "L 150x90x9"])("%s is rolled", async (profile) => {
    expect((await outstand({ profile })).status).toBe("not-applicable");
  });
});
