import fc from "fast-check";
import { expect, test } from "vitest";
import { checkShip, valueIn } from "../support.ts";

const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);

const station = fc.record({ waterline_angle: between(10, 50), normal_frame_angle: between(11, 75) });
// Side areas only: the two texts treat longitudinally framed bottom plating differently.
const plate = fc.record({
  area: fc.constantFrom("B", "BIi", "BIl", "Mi", "Ml", "Si", "Sl"),
  spacing: between(0.25, 1),
  span: between(1, 4),
  framing_angle: fc.oneof(fc.constantFrom(0, 90), between(0, 90)),
  yield_stress: fc.constantFrom(235, 315, 355),
});
const ships = fc
  .record({
    polar_class: fc.constantFrom("PC1", "PC2", "PC3", "PC4", "PC5", "PC6", "PC7"),
    icebreaker: fc.boolean(),
    length: between(50, 320),
    displacement: fc.oneof(between(1000, 20000), between(20000, 300000)),
    stem_angle: between(15, 70),
    stations: fc.array(station, { minLength: 4, maxLength: 4 }),
    plates: fc.array(plate, { minLength: 3, maxLength: 3 }),
  })
  .map((ship) => ({
    ...ship,
    bow_form: "icebreaking",
    stations: ship.stations.map((each, i) => ({ ...each, id: `S${i}`, x_from_stem: (ship.length * (i + 0.5)) / 20 })),
    plates: ship.plates.map((each, i) => ({ ...each, id: `P${i}` })),
  }));

const LOADS = ["force", "line_load", "patch_width", "patch_height", "average_pressure"];
const COMPARED = [
  ...LOADS.flatMap((load) => [`bow_${load}`, `nonbow_${load}`]).map((name) => [name, "ship"]),
  ["bow_pressure", "ship"],
  ...["P0", "P1", "P2"].map((id) => ["required_net_thickness", id]),
];

// The societies print one method in different units, so only their rounded constants set them apart.
test("BV and ClassNK agree within 0.2% on icebreaking-bow loads, non-bow loads and net plating", async () => {
  const agree = async (ship) => {
    const only = ["loads", "plating"];
    const bv = await checkShip(ship, "bv@2026-01-01", { only });
    const classnk = await checkShip(ship, "classnk@2021-07-01", { only });
    for (const [name, subject] of COMPARED) {
      const ratio = valueIn(bv, name, subject) / valueIn(classnk, name, subject);
      expect(Math.abs(ratio - 1), `${name} of ${subject}`).toBeLessThan(0.002);
    }
  };
  await fc.assert(fc.asyncProperty(ships, agree), { seed: 527, numRuns: 150 });
});
