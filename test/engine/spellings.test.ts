import { describe, expect, test } from "vitest";
import { formatLimit, formatResult } from "../../engine/common/numbers.ts";
import { parseShip } from "../../engine/interpreter/2-validate/ship/parse.ts";
import { readShip } from "../../engine/interpreter/2-validate/ship/read.ts";
import { applySizes, size } from "../../tools/design/index.ts";
import { openRuleData } from "../../tools/files/disk/rules.ts";
import { openShip } from "../../tools/files/sheets/ship.ts";
import { ask, checkIn, checkShip, data, scratch, shipOf, valueIn } from "../support.ts";

const member = (list, fields, ship = {}) => shipOf({ ...ship, [list]: [{ id: "M", ...fields }] }).lists[list][0].inputs;

const SHIP = { contract_date: "2026-03-01", polar_class: "PC6", icebreaker: false, displacement: 12000 };
const PANEL = { area: "Mi", framing_angle: 90, spacing: 0.4, span: 2, protected: true };
const PLATE = { id: "P", ...PANEL, thickness: 13, material_class: "II", exposure: "weather" };
const FRAME = { id: "F", ...PANEL, plate_thickness: 16, fixed_ends: 2, end_brackets: false, yield_stress: 355 };

/** The thickness that NR527 Sec 2 requires of PLATE at a yield stress of 315 N/mm², which comes to 13.376 mm. */
function thicknessAt315() {
  const force = 4.33 * 2.4 * 12000 ** 0.64;
  const width = force / (9.451 * 1.17 * force ** 0.61);
  const height = width / 3.6;
  const [areaFactor, peakFactor, addition] = [0.45, 1.8 - 0.4, 2];
  const pressure = (areaFactor * peakFactor * force) / (width * height);
  return (15.8 * 0.4 * Math.sqrt(pressure / 315)) / (1 + 0.4 / (2 * height)) + addition;
}

describe("grades", () => {
  test.each(["plates", "frames", "primary_members", "exposed_parts", "sections"])("of %s", (list) => {
    for (const grade of ["D36", "dh 36", "KD36", "VL D36", "NV D36", "AB/DH36", "LR DH36", "BV-DH36", "LR Grade DH36"])
      expect(member(list, { grade })).toEqual({ grade: "DH", full_grade: "DH36" });
    expect(member(list, { grade: "Grade A" })).toEqual({ grade: "A", full_grade: "A" });
    expect(member(list, { grade: "EH" })).toEqual({ grade: "EH" });
    for (const grade of ["AB", "DH35", "S355"]) expect(() => member(list, { grade })).toThrow("Use one of");
  });

  test("a grade gives the yield stress, and keeps its strength in the result", async () => {
    const result = await checkShip({ ...SHIP, plates: [{ ...PLATE, grade: "DH32" }] }, "bv");
    expect(valueIn(result, "required_thickness", "P")).toBeCloseTo(thicknessAt315(), 9);
    expect(checkIn(result, "steel_grade", "P").actual).toBe("DH32");
  });

  test.each(["bv", "classnk", "fsicr"])("DH32 is not 355 N/mm² steel under %s", async (rules) => {
    const plates = [{ ...PLATE, grade: "DH32", yield_stress: 355 }];
    const result = await checkShip({ ...SHIP, baltic_class: "IC", plates }, rules, { only: ["plating"] });
    expect(checkIn(result, "grade_against_yield_stress", "P")).toMatchObject({
      status: "fail",
      fields: [{ value: "DH32" }, { value: 355 }],
    });
  });

  test.each([
    ["FH32", "AH32", 13.5],
    ["FH40", "AH40", 12.5],
    ["F", "B", 15.5],
  ])("sizing turns %s into %s", async (grade, least, thickness) => {
    const raw = { ...SHIP, plates: [{ ...PLATE, grade }] };
    const { members } = await size(data, shipOf(raw), { rules: "bv" });
    expect(members[0].after.inputs).toEqual({ thickness, grade: least });
    expect(applySizes(data.vocabulary, raw, members).plates).toEqual([{ ...PLATE, thickness, grade: least }]);
  });

  test("a grade that is given replaces the ship's strength too", async () => {
    const ship = shipOf({ ...SHIP, plates: [{ ...PLATE, grade: "DH40" }] });
    expect((await ask("required_thickness", "bv", { grade: "DH" }, { ship })).unresolved[0].missing).toEqual([
      "yield_stress",
    ]);
  });
});

test("a yield stress or a grade that is given changes the other", async () => {
  const ship = shipOf({ ...SHIP, plates: [{ ...PLATE, grade: "DH36", yield_stress: 355 }] });
  for (const given of [{ yield_stress: 315 }, { grade: "A32" }]) {
    const { values, checks } = await ask("required_thickness", "bv", given, { ship });
    expect([values[0].value, checks]).toEqual([expect.closeTo(thicknessAt315(), 9), []]);
  }
  expect((await ask("steel_grade", "bv", { grade: "E" }, { ship })).verdict).toBe("pass");
  expect((await ask("steel_grade", "bv", { grade: "E", yield_stress: 355 }, { ship })).verdict).toBe("fail");
});

describe("classes", () => {
  test.each(
    Object.entries({
      "1A": "IA",
      "Ice-1A": "IA",
      "1A Super": "IA Super",
      "1AS": "IA Super",
      "IA*": "IA Super",
      "ICE-1A*": "IA Super",
      "ice class 1 c": "IC",
    }),
  )("%s", (baltic_class, read) => expect(shipOf({ baltic_class }).inputs.baltic_class).toBe(read));

  test.each([{ baltic_class: "IA+" }, { baltic_class: "IASu" }, { rs_class: "Arc" }, { polar_class: "PCI" }])(
    "%j gets no suggestion, which could be a weaker class",
    (raw) => expect(() => shipOf(raw)).toThrow(/"\. Use one of/),
  );
});

test.each([
  ["thickness", '1"', 25.4],
  ["thickness", "5/8 in", 15.875],
  ["thickness", "⅝″", 15.875],
  ["spacing", '16"', 0.4064],
  ["spacing", "16 inches", 0.4064],
  ["spacing", "15 3/4 in", 0.40005],
  ["spacing", '15-3/4"', 0.40005],
  ["span", "6' 6 1/2\"", 1.9939],
  ["yield_stress", "51 ksi", 351.6326],
  ["yield_stress", "51,000.0 psi", 351.6326],
  ["yield_stress", "355e6 Pa", 355],
])("%s: %s", (name, written, value) => expect(member("plates", { [name]: written })[name]).toBeCloseTo(value, 4));

test("a long ton is 2,240 lb, and a ton is refused", () => {
  expect(shipOf({ displacement: "10000 long tons" }).inputs.displacement).toBeCloseTo(10160.469, 3);
  expect(() => shipOf({ displacement: "10000 tons" })).toThrow('cannot be in "tons"');
});

describe("profiles", () => {
  const bulb = { profile: "bulb", overall_depth: 200, web_thickness: 10 };
  const angle = {
    profile: "angle",
    overall_depth: 200,
    flange_width: 90,
    web_thickness: 9,
    flange_thickness: 14,
    welded: false,
  };
  const tee = { profile: "tee", web_height: 300, web_thickness: 10, flange_width: 100, flange_thickness: 15 };
  const DH36 = { grade: "DH", full_grade: "DH36" };

  test.each([
    ["HP 200x10", bulb],
    ["HP200*10", bulb],
    ["Bulb 200x10 mm (VL D36)", { ...bulb, ...DH36 }],
    ["200x10 HP DH36", { ...bulb, ...DH36 }],
    ["L 200x90x9/14", angle],
    ["L200x90x9x14, D36", { ...angle, ...DH36 }],
    ["L 200x90x9", { ...angle, flange_thickness: 9 }],
    [
      "L 6x4x1/2 in",
      { ...angle, overall_depth: 152.4, flange_width: 101.6, web_thickness: 12.7, flange_thickness: 12.7 },
    ],
    ["300x10W+100x15F", tee],
    ["T 300x10 W + 100x15 F DH36", { ...tee, ...DH36 }],
    ["300x10W+100x15F F", { ...tee, grade: "F", full_grade: "F" }],
  ])("%s", (profile, inputs) => expect(member("frames", { profile })).toEqual(inputs));

  test.each([
    [{ profile: "HP 200x10 AH36", grade: "AH40" }, 'has grade AH36, but grade is given as "AH40"'],
    [{ profile: "T 300x10+100x15F" }, 'cannot be in "F"'],
    [{ profile: "HP 200x10x12" }, "does not give the sizes"],
    [{ profile: "HP 200x10 S355" }, 'cannot be in "S355"'],
  ])("refuses %j", (fields, message) => expect(() => member("frames", fields)).toThrow(message));

  test("the first figure of a tee is the web, as the result says, unless the ship declares overall depths", async () => {
    const frames = [{ ...FRAME, profile: "T 400x15+120x20" }];
    const run = (ship) => checkShip({ ...SHIP, ...ship }, "bv", { only: ["frames"] });
    const [web, overall] = [await run({ frames }), await run({ frames, profile_depths: "overall" })];
    expect(web.assumptions).toContainEqual(expect.stringContaining("is the web alone"));
    expect(overall.values).toEqual((await run({ frames: [{ ...FRAME, profile: "T 380x15+120x20" }] })).values);
    expect(overall.values).not.toEqual(web.values);
  });

  test("a bulb flat is sized as the lightest bulb flat that passes", async () => {
    const frame = (profile) => ({ ...SHIP, frames: [{ ...FRAME, profile }] });
    const [{ after }] = (await size(data, shipOf(frame("HP 430x20")), { rules: "bv" })).members;
    const fails = async (profile) => (await checkShip(frame(profile), "bv", { only: ["frames"] })).verdict === "fail";
    expect(after.inputs.profile).toBe("bulb");
    expect(await fails(after.label)).toBe(false);
    expect(await fails(`HP ${after.inputs.overall_depth - 20}x${after.inputs.web_thickness}`)).toBe(true);
  });
});

describe("frame numbers", () => {
  const frame_spacings = [
    { from: -5, to: 20, spacing: "600 mm" },
    { from: 20, to: 150, spacing: 0.8 },
  ];
  const ship = { frame_spacings, frame_zero: 3, length: 120 };

  // 3 + 20 × 0.6 + 100 × 0.8 = 95.
  test.each(
    Object.entries({ "#120": 95, "Fr.120+300": 95.3, "frame 120 - 0.25 m": 94.75, "FR #10.5": 9.3, "#-4": 0.6 }),
  )("%s", (x_from_aft, metres) => expect(member("plates", { x_from_aft }, ship)).toEqual({ x_from_aft: metres }));

  test("a distance from the stem is measured back from the length", () =>
    expect(shipOf({ ...ship, bow_boundary: "#120" }).inputs).toEqual({ length: 120, bow_boundary: 25 }));

  test.each([
    ["#120", {}, "needs frame_spacings"],
    ["#151", ship, "does not run from 0 to 151"],
    ["Fr.120-130", ship, "is ambiguous"],
    ["Fr.120+0.3", ship, "is ambiguous"],
    [
      "#10",
      { frame_spacings: [{ ...frame_spacings[0], to: 18 }, frame_spacings[1]] },
      "does not end where the next starts",
    ],
  ])("refuses %s", (x_from_aft, own, message) => expect(() => member("plates", { x_from_aft }, own)).toThrow(message));
});

describe("a point that may part thousands", () => {
  const open = async (text, sheet = "") =>
    (await openShip(data.vocabulary, "a.yaml", Buffer.from(text), () => Buffer.from(sheet))).ship;

  test.each([
    ["displacement: 52.500"],
    ["Displacement [t]: 52.500"],
    ["displacement: 52.500 t"],
    ['{ "displacement": 52.500 }'],
    ["sections: [{ id: S, still_water_moment: -640.000 }]"],
    ["sections: a.csv", "id,still_water_moment [kNm]\nS,-640.000"],
    ["sections: a.csv", "id;still_water_moment;deck_modulus\nS;-640,000;3,2"],
  ])("%s is in doubt", async (text, sheet) => expect((await open(text, sheet)).doubts).toHaveLength(1));

  test.each([
    "draught: 7.650",
    "displacement: 52.5",
    "displacement: 52.5000",
    "displacement: 52.500 kt",
    "displacement: 52500",
  ])("%s is not", async (text) => expect((await open(text)).doubts).toBeUndefined());

  test("it is no pass until it is settled or acknowledged", async () => {
    const raw = { ...SHIP, displacement: "52.500", plates: [{ ...PLATE, thickness: 30, yield_stress: 355 }] };
    const verdict = async (more) => (await checkShip({ ...raw, ...more }, "bv", { only: ["plating"] })).verdict;
    expect(await verdict()).toBe("fail");
    expect(await verdict({ acknowledged: { ambiguous_number: "A launch." } })).toBe("pass");
    const query = (given) => ask("nonbow_force", "bv", given, { ship: shipOf(raw) });
    expect((await query({ displacement: "60.000" })).checks).toMatchObject([
      { reason: expect.stringContaining("60000 t or 60 t") },
    ]);
    expect((await query({ displacement: "52500" })).checks).toEqual([]);
  });
});

describe("text in a ship file", () => {
  test("remarks are allowed", () =>
    expect(shipOf({ Remarks: "rev B", plates: [{ id: "P", notes: ["new"] }] }).lists.plates).toEqual([
      { id: "P", inputs: {} },
    ]));

  test("a value that # has cut is told of, and a comment is not", () => {
    const text =
      "name: Hull #412\nlength: 120 #2 revision\nbulb: no # as built\nplates: #shell\n  - id: 'A #1'\n    x_from_aft: #120";
    expect(parseShip("a", text).notes).toEqual([
      expect.stringMatching(/^a:1 name is cut short to "Hull".*"Hull #412"/),
      expect.stringMatching(/^a:6 x_from_aft is left blank/),
    ]);
    expect(() => parseShip("a", "plates:\n  - { id: P, x_from_aft: #120 }\n")).toThrow("a:2 x_from_aft is left blank");
  });

  test("# in single quotes is text", () => {
    const rows = Array.from({ length: 50 }, (_, n) => `- { id: 'P #${n}' }`);
    expect(readShip(data.vocabulary, parseShip("a", `plates:\n${rows.join("\n")}`).raw).lists.plates[49].id).toBe(
      "P #49",
    );
  });

  test("long JSON may have numbers for ids, and a long list of bare numbers is refused unparsed", () => {
    const long = `{ "remarks": "${"x".repeat(2 ** 21)}", "plates": [{ "id": 3.10 }] }`;
    expect(parseShip("a", long).raw.plates).toEqual([{ id: "3.10" }]);
    expect(() => parseShip("a", `plates: [${"1,".repeat(1e6)}]`)).toThrow("not a list of members");
  });
});

test("a limit is printed on its safe side", () => {
  expect(formatLimit(11.8303, true, 12, "mm")).toEqual(["11.831 mm", "12 mm"]);
  expect(formatLimit(42.72589, false, 40)).toEqual(["42.725", "40"]);
  expect(formatLimit(11.8303, true, 11.8305)).toEqual(["11.8303", "11.8305"]);
  expect(formatLimit(18.1 + 2.1, true, 20.2)).toEqual(["20.2", "20.2"]);
  expect(formatLimit(123456.2, true, 2e5)).toEqual(["123457", "200000"]);
  expect(formatResult({ name: "required_thickness", value: 11.8303 })).toBe("11.831");
});

test("an editor's older copy of a vocabulary file still opens, and its declarations prevail", () => {
  const old = "format: 1\ninputs: { plate: { thickness: { title: Thickness, unit: mm, range: [1, 900] } } }";
  const { vocabulary } = openRuleData(scratch({ "rules/vocabulary/hull.yaml": old }));
  const [plate] = readShip(vocabulary, { plates: [{ id: "P", thickness: 800, grade: "D36" }] }).lists.plates;
  expect(plate.inputs).toEqual({ thickness: 800, grade: "DH", full_grade: "DH36" });
});
