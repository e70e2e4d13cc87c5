import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applySizes } from "../../tools/design/apply.ts";
import { size } from "../../tools/design/size.ts";
import { checkIn, checkShip, data, example, shipOf, valueIn } from "../support.ts";

const FRAME_CHECKS = [
  "frame_shear_area",
  "frame_modulus",
  "web_slenderness",
  "web_thickness",
  "flange_width",
  "flange_outstand",
];
const SIZING_CHECKS = ["shell_thickness", "steel_grade", "steel_grade_both_tables", ...FRAME_CHECKS];
const SLOW = 120_000;

async function sized(raw, rules, options = {}) {
  const result = await size(data, shipOf(raw), { rules, ...options });
  const members = Object.fromEntries(result.members.map((member) => [member.id, member]));
  return { result, members, ship: applySizes(data.vocabulary, raw, [...result.members, ...result.updates]) };
}

const unmet = (result, id) =>
  result.checks
    .filter((row) => row.subject === id && SIZING_CHECKS.includes(row.name))
    .filter(({ status }) => status !== "pass" && status !== "not-applicable")
    .map(({ name, status }) => `${name}: ${status}`);

const steel = { yield_stress: 355, material_class: "II", exposure: "weather", protected: true };
const corrosion = { corrosion_addition: 2 };
const PLATE = { id: "P", area: "Mi", framing_angle: 90, spacing: 0.4, span: 2, ...steel, ...corrosion };
const FRAME = {
  ...PLATE,
  id: "F",
  fixed_ends: 2,
  end_brackets: false,
  web_frame_spacing: 2,
  plate_corrosion_addition: 2,
};
const polar = (plates, frames, more = {}) => ({
  ...example("research-ship.yaml"),
  primary_members: [],
  plates,
  frames,
  ...more,
});
const baltic = (plates, frames, more = {}) => ({
  ...example("baltic-ship.yaml"),
  primary_members: [],
  plates,
  frames,
  ...more,
});

const layout = {
  framing_angle: fc.constantFrom(0, 90),
  spacing: fc.integer({ min: 30, max: 70 }).map((cm) => cm / 100),
  span: fc.integer({ min: 15, max: 35 }).map((dm) => dm / 10),
  yield_stress: fc.constantFrom(235, 315, 355),
};
const polarShips = fc
  .tuple(
    fc.record({
      polar_class: fc.constantFrom("PC1", "PC2", "PC3", "PC4", "PC5", "PC6", "PC7"),
      displacement: fc.integer({ min: 4000, max: 60000 }),
    }),
    fc.record({
      ...layout,
      framing_angle: fc.constantFrom(0, 45, 90),
      area: fc.constantFrom("B", "BIi", "BIl", "Mi", "Ml", "Si"),
      exposure: fc.constantFrom("weather", "submerged"),
      material_class: fc.constantFrom("II", "III"),
    }),
  )
  .map(([ship, member]) => polar([{ ...PLATE, ...member }], [{ ...FRAME, ...member }], ship));
const balticShips = fc
  .tuple(
    fc.record({
      baltic_class: fc.constantFrom("IA Super", "IA", "IB", "IC"),
      displacement: fc.integer({ min: 4000, max: 90000 }),
    }),
    fc.record({ ...layout, region: fc.constantFrom("bow", "midbody", "stern") }),
  )
  .map(([ship, member]) =>
    baltic([{ id: "P", ...member }], [{ id: "F", ...member, end_condition: "continuous", end_brackets: true }], ship),
  );

describe.each([
  ["bv", polarShips],
  ["classnk", polarShips],
  ["fsicr", balticShips],
])("under %s", (rules, ships) => {
  test("sized members pass, and a plate one step thinner fails", { timeout: SLOW }, async () => {
    let settled = 0;
    const property = fc.asyncProperty(ships, async (raw) => {
      const { members, ship } = await sized(raw, rules);
      if (members.P.status === "blocked") {
        // Thick mild steel can have no permitted grade. Then the toughest fails at the least thickness, too.
        const required = valueIn(await checkShip(raw, rules, { only: ["plating"] }), "required_thickness", "P");
        const plates = [{ ...raw.plates[0], thickness: Math.ceil(2 * required) / 2, grade: "FH" }];
        expect(unmet(await checkShip({ ...raw, plates }, rules, { only: ["hull"] }), "P")).toContain(
          "steel_grade: fail",
        );
        expect(members.P.unmet[0].name).toBe("steel_grade");
        return;
      }
      const after = await checkShip(ship, rules, { only: ["hull"] });
      for (const { id, status } of Object.values(members)) {
        expect(status).toMatch(/^(partly-)?sized$/);
        // Only the grade of very thick steel may be left open, and then it is said to be.
        expect(unmet(after, id)).toEqual(
          status === "sized" ? [] : expect.arrayContaining(["steel_grade: refer-to-society"]),
        );
        expect(unmet(after, id).filter((line) => !line.startsWith("steel_grade"))).toEqual([]);
        settled += Number(status === "sized");
      }
      const [plate] = ship.plates;
      expect(plate.thickness).toBe(Math.ceil(2 * valueIn(after, "required_thickness", "P") - 1e-8) / 2);
      expect(ship.frames[0].plate_thickness).toBe(plate.thickness);
      const thinner = await checkShip({ ...ship, plates: [{ ...plate, thickness: plate.thickness - 0.5 }] }, rules, {
        only: ["hull"],
      });
      expect(checkIn(thinner, "shell_thickness", "P").status).toBe("fail");
    });
    await fc.assert(property, { seed: 6, numRuns: 20 });
    expect(settled).toBeGreaterThan(24);
  });

  test("the frame is the lightest of a catalogue that passes a plain check", { timeout: SLOW }, async () => {
    const catalogue = [150, 250, 400, 600, 900].flatMap((web_height) =>
      [10, 15, 22, 32].flatMap((web_thickness) => [
        { profile: "flat", web_height, web_thickness },
        ...[70, 110, 170].map((flange_width) => ({
          profile: "tee",
          web_height,
          web_thickness,
          flange_width,
          flange_thickness: web_thickness + 3,
        })),
      ]),
    );
    const area = (row) => row.web_height * row.web_thickness + (row.flange_width ?? 0) * (row.flange_thickness ?? 0);
    const property = fc.asyncProperty(ships, async (raw) => {
      const { members, ship } = await sized(raw, rules, { catalogue });
      const base = { ...raw.frames[0], plate_thickness: ship.plates[0].thickness, grade: "FH" };
      const frames = catalogue.map((row, index) => ({ ...base, ...row, id: `C${index}` }));
      const all = await checkShip({ ...ship, frames }, rules, { only: ["hull"] });
      const least = Math.min(...frames.filter(({ id }) => unmet(all, id).length === 0).map(area));
      expect(members.F.after ? area(members.F.after.inputs) : Infinity).toBe(least);
    });
    await fc.assert(property, { seed: 7, numRuns: 8 });
  });
});

test.each([
  ["research-ship.yaml", "bv"],
  ["research-ship.yaml", "classnk"],
  ["icebreaker.yaml", "bv"],
  ["pc6-bulb.yaml", "bv"],
  ["baltic-ship.yaml", "fsicr"],
])("%s passes %s once sized, and sizing it again changes nothing", { timeout: SLOW }, async (file, rules) => {
  const raw = example(file);
  // The typed stresses of its web frames hold only for the plates and frames as built.
  if (file === "research-ship.yaml") raw.primary_members = [];
  const { result, ship } = await sized(raw, rules);
  expect(result.verdict).toBe("pass");
  // The hull girder's section properties are results from elsewhere, which the new sizes may put out of date.
  expect((await checkShip({ ...ship, sections: raw.sections }, rules)).verdict).toBe("pass");
  expect((await sized(ship, rules)).ship).toEqual(ship);
});

test("the default range reaches the bow of a large PC1 ship", async () => {
  const bow = { area: "B", spacing: 0.5, span: 3.5 };
  const { members } = await sized(
    polar([{ ...PLATE, ...bow }], [{ ...FRAME, ...bow }], { polar_class: "PC1", displacement: 120000 }),
    "bv",
  );
  expect([members.P.status, members.F.status]).toEqual(["sized", "sized"]);
});

test("mass per m² is that of the plate, or of the profile over its spacing", async () => {
  const frame = { ...FRAME, profile: "T 400x15+120x20", plate_thickness: 25 };
  const { members } = await sized(polar([{ ...PLATE, thickness: 25 }], [frame]), "bv");
  expect(members.P.before.measure).toBeCloseTo(196.25, 9);
  expect(members.F.before.measure).toBeCloseTo(164.85, 9);
  expect(members.F.before.label).toBe("tee 400x15+120x20");
});

describe("the grade", () => {
  test.each([235, 355])("is the table's for the new thickness, at %i N/mm²", async (yield_stress) => {
    const { ship } = await sized(polar([{ ...PLATE, yield_stress, thickness: 45, grade: "FH" }], []), "bv");
    const [plate] = ship.plates;
    expect(plate.grade).toBe(valueIn(await checkShip(ship, "bv"), "required_grade", "P"));
    expect(plate.grade.endsWith("H")).toBe(yield_stress > 235);
  });

  test("is not claimed when an input for it is missing", async () => {
    const { result, members, ship } = await sized(polar([{ ...PLATE, exposure: null, grade: "AH" }], []), "bv");
    expect(members.P).toMatchObject({
      status: "partly-sized",
      unmet: [{ name: "steel_grade", missing: ["exposure"] }],
    });
    expect(members.P.after.inputs.grade).toBeUndefined();
    expect(ship.plates[0].grade).toBe("AH");
    expect(result.verdict).toBe("incomplete");
  });

  test("that runs out makes way for a heavier profile of thinner steel", async () => {
    const catalogue = [
      { id: "thick", profile: "FB 300x52" },
      { id: "thin", profile: "T 500x28+200x30" },
    ];
    const raw = polar([PLATE], [FRAME]);
    expect((await sized(raw, "classnk", { catalogue })).members.F).toMatchObject({
      status: "sized",
      catalogue_id: "thin",
    });
    expect((await sized(raw, "classnk", { catalogue: catalogue.slice(0, 1) })).members.F).toMatchObject({
      status: "partly-sized",
      catalogue_id: "thick",
    });
  });
});

describe("the attached plate", () => {
  const thick = { ...PLATE, thickness: 30 };
  const frame = { ...FRAME, plate_thickness: 30 };

  test("is the one that a frame names, wherever it lies", async () => {
    const { ship, result } = await sized(
      polar([thick, { ...thick, id: "Q", area: "Sl" }], [{ ...frame, attached_plate: "Q" }]),
      "bv",
    );
    expect(ship.plates[1].thickness).toBeLessThan(ship.plates[0].thickness);
    expect(ship.frames[0].plate_thickness).toBe(ship.plates[1].thickness);
    expect(result.warnings.join()).not.toMatch(/attached_plate/);
  });

  test("must exist if it is named", async () => {
    await expect(sized(polar([thick], [{ ...frame, attached_plate: "P9" }]), "bv")).rejects.toThrow(
      /frame F: attached_plate "P9" is no plate/,
    );
  });

  test("is the thinnest of several that match, and the frame passes on each", async () => {
    const { ship, result } = await sized(polar([thick, { ...thick, id: "Q", yield_stress: 235 }], [frame]), "bv");
    const [thinner, thicker] = ship.plates.map(({ thickness }) => thickness);
    expect(thinner).toBeLessThan(thicker);
    expect(ship.frames[0].plate_thickness).toBe(thinner);
    expect(result.warnings.join()).toMatch(/F: the plate is in doubt/);
    expect(
      unmet(await checkShip({ ...ship, frames: [{ ...ship.frames[0], plate_thickness: thicker }] }, "bv"), "F"),
    ).toEqual([]);
  });

  test("is never thickened on a match that disagreed as built", async () => {
    const { ship } = await sized(polar([thick], [{ ...frame, plate_thickness: 12 }]), "bv");
    expect(ship.plates[0].thickness).toBeGreaterThan(12);
    expect(ship.frames[0].plate_thickness).toBe(12);
  });

  test("stays as given, with a warning, when no plate matches", async () => {
    const { ship, result } = await sized(polar([{ ...thick, area: "Si" }], [frame]), "bv");
    expect(ship.frames[0].plate_thickness).toBe(30);
    expect(result.warnings.join()).toMatch(/F: no listed plate matches/);
  });

  test("that a web frame names is taken, though sizing leaves that plate as it is", async () => {
    const { ship: raw } = await sized(example("baltic-ship.yaml"), "fsicr");
    Object.assign(raw.primary_members[1], { attached_plate: "P-stern", plate_thickness: 40 });
    expect((await sized(raw, "fsicr")).ship.primary_members[1].plate_thickness).toBe(raw.plates[3].thickness);
  });

  test("also changes under a web frame, whose fitted modulus then goes", async () => {
    const raw = example("baltic-ship.yaml");
    raw.primary_members[1].fitted_modulus = 99999;
    const { ship, members, result } = await sized(raw, "fsicr");
    expect(members["W-mid"]).toMatchObject({
      status: "follows",
      changes: { plate_thickness: ship.plates[2].thickness, fitted_modulus: null },
    });
    expect(result.checks.some(({ subject }) => subject === "W-mid")).toBe(true);
    const { web_height, flange_thickness = 0 } = shipOf(ship).lists.frames[1].inputs;
    expect(ship.primary_members[1].penetrating_frame_height).toBe(web_height + flange_thickness);
  });
});

test("nothing of the old profile survives", async () => {
  const raw = example("baltic-ship.yaml");
  Object.assign(raw.frames[0], { fitted_modulus: 99999, fitted_shear_area: 999, flange_offset: 10, welded: false });
  const { ship, members } = await sized(raw, "fsicr", {
    catalogue: [{ profile: "FB 60x9" }, { profile: "FB 300x25" }],
  });
  const { profile, web_height, web_thickness, ...rest } = ship.frames[0];
  expect([profile, web_height, web_thickness, members["F-bow"].catalogue_id]).toEqual(["flat", 300, 25, "2"]);
  expect(Object.keys(rest).filter((name) => /flange|fitted|welded/.test(name))).toEqual([]);
});

test.each([
  ["FB 100x10", "frame_shear_area"],
  ["FB 600x16", "web_slenderness"],
  ["T 500x24+100x25", "flange_width"],
])("a catalogue of %s alone is blocked by %s", async (profile, name) => {
  const frame = { ...FRAME, profile: "FB 300x25", plate_thickness: 20 };
  const { result, members, ship } = await sized(polar([], [frame]), "bv", { catalogue: [{ profile }] });
  expect([result.verdict, members.F.status, members.F.unmet[0].name]).toEqual(["fail", "blocked", name]);
  expect(ship.frames).toEqual([frame]);
});

test.each([
  [[], /must list from 1/],
  [[{ id: "a", profile: "tee", web_height: 300, web_thickness: 12 }], /entry a: needs flange_width, flange_thickness/],
  [[{ profile: "flat", web_height: 300, web_thickness: 20, flange_width: 90 }], /a flat bar has no flange/],
  [[{ profile: "FB 300x25", span: 2 }], /span is no part of a size/],
])("a bad catalogue is refused: %j", async (catalogue, message) => {
  await expect(sized(polar([PLATE], [FRAME]), "bv", { catalogue })).rejects.toThrow(message);
});

test("a member that needs no strengthening is left as it is", async () => {
  const raw = polar(
    [{ ...PLATE, area: "Mb", thickness: 11 }],
    [{ ...FRAME, area: "Mb", profile: "FB 100x10", plate_thickness: 12 }],
  );
  const { members, ship } = await sized(raw, "bv");
  expect([members.P.status, members.F.status]).toEqual(["not-needed", "not-needed"]);
  expect(members.P.reason).toMatch(/no ice strengthening/);
  expect(ship).toEqual(raw);
});

test.each([
  ["bv", { span: null }, "missing-input"],
  ["classnk", { corrosion_addition: null }, "not-held"],
])("under %s, %j leaves a plate undecided", async (rules, change, status) => {
  const { result, members } = await sized(polar([{ ...PLATE, thickness: 30, ...change }], []), rules);
  expect(members.P).toMatchObject({ status: "undecided", changes: {}, unmet: [{ status }] });
  expect(result.verdict).toBe("incomplete");
});

test("a rulebook without the checks, or a ship without members, is no pass", async () => {
  const { result, members } = await sized(polar([PLATE], [], { rs_class: "Arc5" }), "rs");
  expect([result.verdict, members.P.status]).toEqual(["incomplete", "undecided"]);
  expect((await sized(polar([], []), "bv")).result.verdict).toBe("incomplete");
});

test("checks that rest on the members are made again", async () => {
  const stem = {
    ...PLATE,
    area: "B",
    thickness: 10,
    on_stem: true,
    stem_support_spacing: 0.5,
    stem_support_thickness: 6,
  };
  const { result, members } = await sized(
    polar([stem, { ...PLATE, id: "S", area: "Si" }], [], { rudder_plate_thickness: 5 }),
    "bv",
  );
  expect(members.P.status).toBe("sized");
  const failed = result.checks.filter(({ status }) => status === "fail");
  expect(failed.map(({ subject }) => subject)).toEqual(["ship", "P"]);
  expect(failed[1]).toMatchObject({ name: "stem_support_thickness", required: members.P.changes.thickness / 2 });
  expect(result.verdict).toBe("fail");
});

test("members sized together get what each gets alone", { timeout: SLOW }, async () => {
  const frames = [
    {},
    { span: 3 },
    { yield_stress: 235 },
    { corrosion_addition: 4 },
    { adjacent_area: "B" },
    { web_angle: 60 },
    { exposure: "submerged" },
    {},
  ].map((change, index) => ({ ...FRAME, plate_thickness: 22, ...change, id: `F${index}` }));
  const together = await sized(polar([], frames), "bv");
  for (const [index, frame] of frames.entries())
    expect((await sized(polar([], [frame]), "bv")).ship.frames[0]).toEqual(together.ship.frames[index]);
});
