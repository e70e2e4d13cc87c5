// What NR527 Sec 2 must do for any ship. Single numbers are worked examples in the clauses themselves.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ask, checkIn, checkShip, data, valueIn } from "../support.ts";

const RULES = "bv@2026-01-01";
const RUNS = { seed: 527, numRuns: 60 };
const AREAS = ["B", "BIi", "BIl", "BIb", "Mi", "Ml", "Mb", "Si", "Sl", "Sb"];

const hull = {
  polar_class: "PC5",
  displacement: 13687,
  length: 120,
  breadth: 21.7,
  fore_draught: 7.65,
  waterplane_area: 2200,
  bow_form: "icebreaking",
  stem_angle: 24,
  stations: [
    { id: "S1", x_from_stem: 3, waterline_angle: 34, normal_frame_angle: 52 },
    { id: "S2", x_from_stem: 9, waterline_angle: 29, normal_frame_angle: 44 },
    { id: "S3", x_from_stem: 15, waterline_angle: 23, normal_frame_angle: 35 },
    { id: "S4", x_from_stem: 21, waterline_angle: 15, normal_frame_angle: 24 },
  ],
};
const panel = { area: "Mi", spacing: 0.4, span: 2, framing_angle: 90, yield_stress: 355, protected: true };
const tee = {
  profile: "tee",
  web_height: 900,
  web_thickness: 60,
  flange_width: 300,
  flange_thickness: 30,
  plate_thickness: 40,
  fixed_ends: 2,
  end_brackets: false,
  web_frame_spacing: 1,
};

const anyClass = fc.constantFrom("PC1", "PC2", "PC3", "PC4", "PC5", "PC6", "PC7");
const anyPanel = fc.record({
  spacing: fc.constantFrom(0.3, 0.5, 0.8),
  span: fc.constantFrom(0.8, 1.5, 2.5),
  framing_angle: fc.constantFrom(0, 45, 90),
});

/** The three requirements of a plate and a frame at one place; 0 where it needs no strengthening. */
async function requirements(ship, place) {
  const plates = [{ id: "P", ...panel, thickness: 30, ...place }];
  const frames = [{ id: "F", ...panel, ...tee, ...place }];
  const { checks } = await checkShip({ ...hull, ...ship, plates, frames }, RULES, { only: ["plating", "frames"] });
  return ["shell_thickness", "frame_shear_area", "frame_modulus"].map((name) => {
    const { status, required } = checks.find((row) => row.name === name);
    expect(["pass", "fail", "not-applicable"]).toContain(status);
    // A frame short of shear area has no required modulus: none is enough.
    return status === "not-applicable" ? 0 : (required ?? Number.POSITIVE_INFINITY);
  });
}

function expectNoLess(higher, lower) {
  for (const [i, value] of higher.entries()) expect(value * (1 + 1e-9)).toBeGreaterThanOrEqual(lower[i]);
}

describe("coverage", () => {
  const edition = data.edition(data.rulebook("bv"), []);
  const numbers = (entries) => entries.map(({ clause }) => clause).filter((clause) => /^Sec 2, [^(]+$/.test(clause));

  test("each printed clause is held once", () => {
    // For each article, the number of clauses in each of its sub-articles.
    const printed = [
      [6, 1],
      [6, 2],
      [2],
      [9, 1, 8, 4, 2, 2],
      [2, 3, 3, 2, 1],
      [1, 3],
      [5, 1, 2, 4, 3, 3, 1, 4, 6],
      [3],
      [1, 5],
      [2],
    ];
    const expected = printed.flatMap((article, a) =>
      article.flatMap((count, b) => Array.from({ length: count }, (_, c) => `Sec 2, ${a + 1}.${b + 1}.${c + 1}`)),
    );
    expect(numbers(edition.clauses)).toEqual(expected);
  });

  test("Tab 1 to Tab 19 are held", () => {
    const expected = Array.from({ length: 19 }, (_, i) => `Sec 2, Tab ${i + 1}`);
    expect(numbers(edition.tables)).toEqual(expect.arrayContaining(expected));
  });
});

describe("members under more than one load", () => {
  test("crossing a boundary asks no less of a plate than either area, whichever is named first", async () => {
    const area = fc.constantFrom(...AREAS);
    const property = fc.asyncProperty(anyClass, anyPanel, area, area, async (polar_class, place, one, other) => {
      const at = (areas) => requirements({ polar_class }, { ...place, ...areas });
      const [both] = await at({ area: one, adjacent_area: other });
      expect((await at({ area: other, adjacent_area: one }))[0]).toBeCloseTo(both, 9);
      expectNoLess([both, both], [(await at({ area: one }))[0], (await at({ area: other }))[0]]);
    });
    await fc.assert(property, RUNS);
  });

  test("crossing a boundary asks no less of a frame than either area", async () => {
    const area = fc.constantFrom(...AREAS);
    const property = fc.asyncProperty(anyClass, anyPanel, area, area, async (polar_class, place, one, other) => {
      const at = (areas) => requirements({ polar_class }, { ...place, ...areas });
      const both = await at({ area: one, adjacent_area: other });
      expectNoLess(both, await at({ area: one }));
      expectNoLess(both, await at({ area: other }));
    });
    await fc.assert(property, {
      ...RUNS,
      examples: [
        ["PC7", { spacing: 0.8, span: 0.8, framing_angle: 0 }, "BIl", "BIb"],
        ["PC3", { spacing: 0.8, span: 0.8, framing_angle: 0 }, "Sl", "Sb"],
        ["PC7", { spacing: 0.8, span: 0.8, framing_angle: 0 }, "Ml", "BIb"],
        ["PC1", { spacing: 0.3, span: 2.5, framing_angle: 90 }, "Ml", "BIb"],
      ],
    });
  });

  test("shallow water never lowers a requirement, and loads every bottom area", async () => {
    const bottom = fc.constantFrom("BIb", "Mb", "Sb");
    const speed = fc.constantFrom(1, 8, 20);
    const property = fc.asyncProperty(anyClass, anyPanel, bottom, speed, async (polar_class, place, area, knots) => {
      const ship = { polar_class, shallow_water: true, shallow_water_speed: knots };
      const shallow = await requirements(ship, { ...place, area });
      expectNoLess(shallow, await requirements({ polar_class }, { ...place, area }));
      expect(Math.min(...shallow)).toBeGreaterThan(0);
    });
    await fc.assert(property, RUNS);
  });

  test("a bow member is asked whether it lies on the bulb only where that decides its result", async () => {
    // Separate arithmetic gives 18.82 mm on the bow and 20.79 mm on the bulb.
    const plates = ["B", "BIi"].map((area) => ({ id: area, ...panel, area, thickness: 20 }));
    const result = await checkShip({ ...hull, polar_class: "PC6", bulb: true, plates }, RULES);
    expect(checkIn(result, "shell_thickness", "B")).toMatchObject({ status: "missing-input", missing: ["on_bulb"] });
    expect(valueIn(result, "required_thickness", "B")).toBeCloseTo(18.8214, 4);
    expect(checkIn(result, "shell_thickness", "BIi").status).toBe("pass");
  });

  test("a frame with no on_bulb passes only if it passes both on and off the bulb", async () => {
    const seen = new Set();
    for (const web_height of [80, 150, 300, 450, 900]) {
      const frame = { ...panel, ...tee, area: "B", web_height, web_thickness: 20, flange_width: 120 };
      const frames = [
        { id: "open", ...frame },
        { id: "on", ...frame, on_bulb: true },
        { id: "off", ...frame, on_bulb: false },
      ];
      const result = await checkShip({ ...hull, polar_class: "PC6", bulb: true, frames }, RULES);
      const [open, on, off] = frames.map(({ id }) => checkIn(result, "frame_modulus", id).status);
      expect(open).toBe(on === off ? on : "missing-input");
      seen.add(open);
    }
    expect([...seen].sort()).toEqual(["fail", "missing-input", "pass"]);
  });
});

test("the plastic modulus with the axis in the web is the first moment of the net section about it", async () => {
  const size = (min, max) => fc.integer({ min, max });
  const property = fc.asyncProperty(size(500, 900), size(25, 40), size(100, 200), async (height, web, flange) => {
    const frame = { ...tee, web_height: height, web_thickness: web, flange_width: flange, plate_thickness: 25 };
    const result = await ask("plastic_modulus", RULES, { polar_class: "PC5", ...panel, ...frame });
    // Strips 1 mm high, from the outside of the plate. The plastic axis makes their first moment least.
    const widths = [...Array(23).fill(400), ...Array(height).fill(web - 1), ...Array(29).fill(flange)];
    const moments = widths.map((_, axis) =>
      widths.reduce((sum, width, z) => sum + width * Math.abs(z + 0.5 - axis), 0),
    );
    expect(result.values[0].value / (Math.min(...moments) / 1000)).toBeCloseTo(1, 4);
  });
  await fc.assert(property, { ...RUNS, numRuns: 15 });
});

test("plating and frames are decided from the inputs of the reference ships alone", async () => {
  const cases = JSON.parse(readFileSync(new URL("../fixtures/reference/bv-hull.json", import.meta.url), "utf8"));
  for (const { ship } of cases) {
    const result = await checkShip(ship, "bv", { only: ["plating", "frames"] });
    expect(
      result.checks.filter(({ status }) => !["pass", "fail", "not-applicable", "manual"].includes(status)),
    ).toEqual([]);
    expect(checkIn(result, "shell_thickness", "P1")).toBeDefined();
  }
});

test("a plate below the material class of Tab 4 fails, and its grade carries a warning", async () => {
  const plates = [
    { id: "P", ...panel, area: "BIi", thickness: 32, material_class: "I", exposure: "weather", grade: "DH" },
  ];
  const result = await checkShip({ ...hull, plates }, RULES, { only: ["materials"] });
  expect(valueIn(result, "required_grade", "P")).toBe("DH");
  expect(checkIn(result, "material_class", "P")).toMatchObject({ status: "fail", required: "II" });
  expect(result.notes.join()).toContain("Tab 4 asks for class II");
});
