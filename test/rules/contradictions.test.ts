import { expect, test } from "vitest";
import { testInputChecks } from "../../tools/authoring/lint/input-checks.ts";
import { highest } from "../../tools/design/highest.ts";
import { size } from "../../tools/design/size.ts";
import { checkIn, checkShip, data, example, shipOf, valueIn } from "../support.ts";

const research = example("research-ship.yaml");
const baltic = example("baltic-ship.yaml");
const changed = (ship, list, id, fields) => ({
  ...ship,
  [list]: ship[list].map((each) => (each.id === id ? { ...each, ...fields } : each)),
});
const midPlate = (fields) => changed(research, "plates", "mid-icebelt-plate", fields);
const namesIn = ({ checks }) => checks.filter(({ fields }) => fields).map(({ name }) => name);
const sternStations = (first, step) =>
  research.stations.map(({ id, x_from_stem: _, ...angles }, index) => ({
    id: `aft-${id}`,
    x_from_aft: first + index * step,
    ...angles,
  }));

test("the worked examples of the input checks hold", async () => {
  const { examples, failures } = await testInputChecks(data);
  expect(failures).toEqual([]);
  expect(examples).toBeGreaterThan(100);
});

test.each(["research-ship", "icebreaker", "pc6-bulb", "baltic-ship", "rs-arc5"])("%s raises no alarm", async (name) => {
  for (const rules of data.rulebookIds)
    expect(namesIn(await checkShip(example(`${name}.yaml`), `${rules}@2026-06-01`))).toEqual([]);
});

const POLAR = [
  ["area_height", midPlate({ area: "Mb", thickness: 6, height_above_base: 7 })],
  ["area_position", midPlate({ adjacent_area: "Ml", x_from_aft: 118 })],
  ["area_neighbours", midPlate({ adjacent_area: "Mb" })],
  ["submerged_position", midPlate({ exposure: "submerged", height_above_base: 8 })],
  ["shell_exposure", midPlate({ exposure: "inboard" })],
  ["bow_station_count", { ...research, stations: research.stations.slice(3) }],
  [
    "bow_sampled",
    { ...research, stations: research.stations.map((each, index) => ({ ...each, x_from_stem: 58 + index })) },
  ],
  ["stern_sampled", { ...research, icebreaking_astern: true, stern_stations: sternStations(61, 1) }],
  ["block_coefficient", { ...research, displacement: 136.87 }],
  [
    "attached_plate_thickness",
    changed(research, "frames", "mid-icebelt-frame", { attached_plate: "mid-icebelt-plate", plate_thickness: 12 }),
  ],
];
const BALTIC = [
  ["region_area", changed(baltic, "plates", "P-mid", { area: "BIi" })],
  ["stem_region", changed(baltic, "plates", "P-bow", { on_stem: true })],
  ["waterlines_sampled", changed({ ...baltic, lower_ice_draught: null }, "waterlines", "LIWL", { draught: 7.39 })],
  ["pitch_agrees", { ...baltic, controllable_pitch: false }],
  ["least_shear_force", changed(baltic, "primary_members", "W-mid", { ice_shear_force: 10 })],
  ["modulus_possible", changed(baltic, "frames", "F-bow", { web_height: 40, fitted_modulus: 5000 })],
];

test.each([
  ...POLAR.flatMap((each) => [
    ["bv", ...each],
    ["classnk", ...each],
  ]),
  ...BALTIC.map((each) => ["fsicr", ...each]),
])("%s: %s bars a pass", async (rules, name, ship) => {
  const result = await checkShip(ship, rules);
  expect(namesIn(result)).toContain(name);
  expect(result.verdict).not.toBe("pass");
});

test("a check that bv had of its own keeps its name and status, and has one row", async () => {
  const { checks } = await checkShip(midPlate({ x_from_aft: 118 }), "bv");
  const rows = checks.filter(({ name, subject }) => name === "area_position" && subject === "mid-icebelt-plate");
  expect(rows).toMatchObject([{ status: "refer-to-society", clause: "Input check" }]);
});

test("the stem's brackets make a plate part of the stem", async () => {
  const ship = changed(research, "plates", "stem-plate", { on_stem: null, thickness: 21, stem_support_spacing: 1.5 });
  const result = await checkShip(ship, "bv");
  for (const name of ["shell_thickness", "stem_support_spacing"])
    expect(checkIn(result, name, "stem-plate").status).toBe("fail");
});

test("a double-ended ship has a bow intermediate area aft", async () => {
  const ship = midPlate({ area: null, x_from_aft: 26, height_above_base: 7 });
  const result = await checkShip({ ...ship, double_ended: true, stern_stations: sternStations(3, 6) }, "bv");
  expect(valueIn(result, "required_thickness", "mid-icebelt-plate")).toBeCloseTo(19.18, 2);
});

test("a frame reads the plate that it names", async () => {
  const named = {
    attached_plate: "mid-icebelt-plate",
    area: null,
    spacing: null,
    plate_thickness: null,
    plate_corrosion_addition: null,
  };
  const [own, read] = await Promise.all(
    [research, changed(research, "frames", "mid-icebelt-frame", named)].map((ship) => checkShip(ship, "bv")),
  );
  expect(checkIn(read, "frame_modulus", "mid-icebelt-frame")).toEqual(
    checkIn(own, "frame_modulus", "mid-icebelt-frame"),
  );
  expect(read.verdict).toBe("pass");
});

test("size and highest give no pass to a ship that contradicts itself", async () => {
  const ship = { ...midPlate({ area: "Mb", thickness: 6, height_above_base: 7 }), frames: [] };
  const sized = await size(data, shipOf(ship), { rules: "bv" });
  expect([sized.verdict, namesIn(sized)]).toEqual(["fail", ["area_height"]]);
  expect((await highest(data, shipOf(ship), { rules: "bv", only: ["plating"] })).highest).toBeNull();
});
