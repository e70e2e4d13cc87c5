import fc from "fast-check";
import { expect, test } from "vitest";
import { checkIn, checkShip, example, valueIn } from "../support.ts";

const ship = example("baltic-ship.yaml");
const run = (changes = {}, rules = "fsicr", options = {}) => checkShip({ ...ship, ...changes }, rules, options);

// The figures are from separate arithmetic on the published formulas.
test.each([
  ["required_engine_output", "ship", 4613.81],
  ["waterline_output", "LIWL", 3623.69],
  ["required_thickness", "P-stem", 21.1977],
  ["required_thickness", "P-mid", 17.054],
  ["required_thickness", "P-rudder", 14.5796],
  ["required_section_modulus", "F-bow", 318.708],
  ["section_modulus", "F-bow", 359.479],
  ["required_shear_area", "F-mid", 20.5674],
  ["required_section_modulus", "S-bow", 681.827],
  ["web_frame_load", "W-mid", 584.471],
])("%s of %s in the example ship", async (name, subject, expected) => {
  expect(valueIn(await run(), name, subject) / expected).toBeCloseTo(1, 4);
});

test.each([
  ["shell_thickness", "P-stem", "4.7"],
  ["shell_thickness", "P-bow", "4.3.2"],
  ["frame_modulus", "F-bow", "4.4.2.1"],
  ["frame_shear_area", "F-mid", "4.4.3"],
  ["stringer_modulus", "S-bow", "4.5.1"],
])("%s of %s cites %s", async (name, subject, clause) => {
  expect(checkIn(await run(), name, subject).clause).toBe(clause);
});

test("a web frame's required modulus cites the clause on web frames", async () => {
  const { values } = await run();
  expect(values.find((row) => row.name === "required_section_modulus" && row.subject === "W-mid").clause).toBe("4.6.2");
});

test("one waterline gives an output but no pass", async () => {
  const result = await run({ waterlines: ship.waterlines.slice(1) });
  expect(valueIn(result, "required_engine_output")).toBeGreaterThan(1000);
  expect(result.verdict).toBe("incomplete");
});

test("class ID gets no thickness, no output and no pass", async () => {
  const result = await run({ baltic_class: "ID" });
  expect(result.verdict).toBe("incomplete");
  expect(checkIn(result, "shell_thickness", "P-bow").status).toBe("refer-to-society");
  expect(checkIn(result, "engine_output").status).toBe("refer-to-society");
});

test("the edition starts with contracts of 5 July 2021", async () => {
  expect((await run({ contract_date: "2021-07-05" })).verdict).toBe("pass");
  expect((await run({ contract_date: "2021-07-04" })).verdict).toBe("incomplete");
});

test("an old keel date cannot lower the output of a newly contracted ship", async () => {
  const result = await run({ baltic_class: "IC", keel_date: "1995-01-01" });
  expect(checkIn(result, "engine_output").status).toBe("refer-to-society");
});

test("an existing IB ship follows Annex II and needs no waterlines", async () => {
  const old = {
    contract_date: "1994-01-01",
    keel_date: "1995-01-01",
    baltic_class: "IB",
    displacement: 9000,
    breadth: 19,
    propeller_type: "fixed",
    stem_angle: 60,
    engine_output: 2600,
  };
  const result = await checkShip(old, "fsicr@2021-07-05", { only: ["engine-output"] });
  expect(valueIn(result, "required_engine_output")).toBeCloseTo(2511.46, 1);
  expect(result.verdict).toBe("pass");
});

test("a higher class, or a region nearer the bow, never needs a thinner plate", async () => {
  const regions = ["stern", "midbody", "bow"];
  const sizes = fc.record({
    displacement: fc.integer({ min: 500, max: 200000 }),
    engine_output: fc.integer({ min: 1000, max: 60000 }),
    spacing: fc.integer({ min: 25, max: 90 }).map((cm) => cm / 100),
    framing_angle: fc.constantFrom(0, 90),
  });
  const rising = (list) => expect(list).toEqual([...list].sort((a, b) => a - b));
  const property = fc.asyncProperty(sizes, async ({ spacing, framing_angle, ...size }) => {
    const plates = regions.map((region) => ({ id: region, region, spacing, framing_angle, yield_stress: 315 }));
    const byClass = [];
    for (const baltic_class of ["IC", "IB", "IA", "IA Super"]) {
      const result = await run({ ...size, baltic_class, plates }, "fsicr", { only: ["plating"] });
      byClass.push(regions.map((region) => valueIn(result, "required_thickness", region)));
    }
    expect(byClass.flat().every((thickness) => thickness > 2)).toBe(true);
    for (const row of byClass) rising(row);
    for (const column of regions.keys()) rising(byClass.map((row) => row[column]));
  });
  await fc.assert(property, { seed: 8, numRuns: 25 });
});
